import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { run, scratchFolder, shell } from '@logdog/tools/processes';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();
const TOKEN = 's3cr3t/t0ken+"é"&=x';
const PEM = '-----BEGIN KEY-----\nMIIEvQIBADANBgkq\nhkiG9w0BAQEFAASC\nAg\n-----END KEY-----\n';

/** Checks that the echo is what is logged, and gives that. */
async function masked(prefix, script, env = { TOKEN }) {
  const flags = Object.keys(env).flatMap((name) => ['--mask-env', name]);
  const { bytes, stdout } = await server.logdog(shell(prefix, script, ...flags), { env });
  expect(await server.logged(prefix)).toBe(stdout);
  return bytes.toString();
}

it('holds back the start of a secret, and nothing before it, for as long as it takes (S1)', async () => {
  const butler = server.spawn(['run', '--prefix', 's1', '--mask-env', 'TOKEN', 'cat'], {
    env: { TOKEN },
  });
  butler.child.stdin.write(`token: ${TOKEN.slice(0, 5)}`);
  await expect.poll(() => server.soFar('s1', 'stdout')).toBe('token: ');
  for (const byte of Buffer.from(`${TOKEN.slice(5)}!\n`)) {
    butler.child.stdin.write(Buffer.of(byte));
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  butler.child.stdin.end();
  expect([(await butler.done).stdout, await server.logged('s1')]).toEqual([
    'token: ***!\n',
    'token: ***!\n',
  ]);
});

it('masks a secret of several lines, with LF or CRLF, whole or a line at a time (S2)', async () => {
  const script = `printf %s "$KEY"; printf %s "$KEY" | sed 's/$/\\r/'; echo "$KEY" | sed -n 's/^/> /; 2p'`;
  expect(await masked('s2', script, { KEY: PEM })).toBe('***\n***\r\n> ***\n');
});

it('masks it in base64 at each alignment, in a URL, and in JSON (S3)', async () => {
  const script = `for user in '' u: us: use:; do printf %s "$user$TOKEN" | base64; done
    '${process.execPath}' -p 'const { TOKEN } = process.env; [encodeURIComponent(TOKEN), new URLSearchParams({ t: TOKEN }), JSON.stringify([TOKEN])].join(" ")'`;
  expect(await masked('s3', script)).toBe('***\ndTp***\ndXM6***\ndXNlOn***\n*** t=*** ["***"]\n');
});

it('masks secrets that overlap, or hold one another (S4)', async () => {
  expect(
    await masked('s4', 'echo abcdefgh, 1abcdef2, abcdef, abcde', {
      A: 'abcdef',
      B: 'defgh',
      C: '1abcdef2',
    }),
  ).toBe('***, ***, ***, abcde\n');
});

it('masks the last bytes of a stream, but not a mere beginning there (S5)', async () => {
  expect([
    await masked('s5', 'printf "a $TOKEN"'),
    await masked('s5-part', 'printf "a s3cr"'),
  ]).toEqual(['a ***', 'a s3cr']);
});

it('warns of a value that is too short, or not there, and runs the command', async () => {
  const { stdout, stderr } = await server.logdog(
    shell('short', 'echo abc', '--mask-env', 'A', '--mask-env', 'UNSET'),
    { env: { A: 'abc' } },
  );
  expect([stdout, stderr]).toEqual([
    'abc\n',
    expect.stringMatching(/A is under 4 bytes.*\n.*UNSET is empty/),
  ]);
});

it.each([
  ['CRLF and a byte-order mark', Buffer.from('\ufefffirst-one\r\n\r\n  sécond-one \r\n')],
  ['a legacy code page', Buffer.from('first-one\nsécond-one', 'latin1')],
  ['UTF-16', Buffer.from('\ufefffirst-one\nsécond-one', 'utf16le')],
])('masks each line of a file with %s', async (_what, content) => {
  const file = join(scratchFolder(), 'secrets');
  writeFileSync(file, content);
  expect(
    (await server.logdog(['run', '--mask-file', file, 'echo', 'sécond-one, first-one'])).stdout,
  ).toBe('***, ***\n');
});

it('learns from ::add-mask:: lines, for every stream, and lets only GitHub see them', async () => {
  const script =
    'echo "::add-mask::$V"; echo "not ::add-mask::this"; read x; echo "got $V, this" >&2';
  for (const [prefix, GITHUB_ACTIONS, echoed] of [
    ['plain', '', '***'],
    ['github', 'true', 'fresh-value'],
  ]) {
    const butler = server.spawn(shell(prefix, script), {
      env: { V: 'fresh-value', GITHUB_ACTIONS },
    });
    await butler.sees('stdout', /this/);
    butler.child.stdin.end('\n');
    expect((await butler.done).stdout).toBe(`::add-mask::${echoed}\nnot ::add-mask::this\n`);
    expect([await server.logged(prefix), await server.logged(prefix, 'stderr')]).toEqual([
      '::add-mask::***\nnot ::add-mask::this\n',
      'got ***, this\n',
    ]);
  }
});

it('keeps it from the spool, and from all that is recorded of the run', async () => {
  const [spool, cwd, secret] = [scratchFolder(), scratchFolder(), 'hunter2-hunter2'];
  const flags = [
    '--mask-env',
    'S',
    '--host',
    '127.0.0.1:1',
    '--spool',
    spool,
    '--tag',
    `k=${secret}`,
    '--file',
    '*.log',
  ];
  const options = { cwd, env: { S: secret, LOGDOG_TOKEN: 'our-own-token' } };
  const ends = [
    await server.logdog(
      shell(
        `p/${secret}`,
        `echo ${secret} $LOGDOG_TOKEN | tee ${secret}.log; echo $S >&2`,
        ...flags,
      ),
      options,
    ),
    await server.logdog(['run', ...flags, `no-such-${secret}`], options),
  ];
  const stored = readdirSync(spool).map(
    (name) => name + gunzipSync(readFileSync(join(spool, name))).toString('latin1'),
  );
  const all = [...stored, ...ends.flatMap(({ stdout, stderr }) => [stdout, stderr])].join();
  expect(all).toMatch(/echo \*\*\* [^]*no-such-\*\*\*/);
  expect(all).not.toMatch(/hunter2|our-own-token/);
});

it('masks on stderr what stdout has just declared, even behind a slow reader', async () => {
  const script = `seq 30000; for n in $(seq 200); do echo step >&2; echo "::add-mask::$V$n."; echo "$V$n." >&2; done`;
  await run(
    ['sh', '-c', `${LOGDOG_IN_SHELL} run --prefix race sh -c '${script}' | (sleep 1; cat)`],
    {
      env: { V: 'fresh-value', LOGDOG_HOST: server.url },
    },
  );
  expect(await server.logged('race', 'stderr')).toBe('step\n***\n'.repeat(200));
});

it('shares secrets between an inner butler and the outer one', async () => {
  const script = `${LOGDOG_IN_SHELL} run --prefix in sh -c 'echo ::add-mask::$V'; echo later $V
    ${LOGDOG_IN_SHELL} run --no-join --prefix unjoined sh -c 'echo $S'`;
  const { stderr } = await server.logdog(shell('outer', script, '--mask-env', 'S'), {
    env: { V: 'fresh-value', S: 'outer-secret' },
  });
  expect(stderr).not.toContain('not masked');
  expect([
    await server.logged('outer'),
    await server.logged('outer', 'in/stdout'),
    await server.logged('unjoined'),
  ]).toEqual(['::add-mask::***\nlater ***\n***\n', '::add-mask::***\n', '***\n']);
});

it('masks each of 10,000 declared secrets (H8), and everything once there are too many', async () => {
  const declare = (first, last) => `seq -f ::add-mask::key-%g-of-many ${first} ${last}`;
  const script = `${declare(1, 10_000)}; echo key-1-of-many key-10000-of-many key-0-of-many; read x
    ${declare(10_001, 26_000)}; echo key-26000-of-many; echo key-26000-of-many >&2; exit 4`;
  const butler = server.spawn(shell('too-many', script));
  await butler.sees('stdout', /\n\*\*\* \*\*\* key-0-of-many\n/);
  butler.child.stdin.end('\n');
  const { code, stdout, stderr } = await butler.done;
  const logged = (await server.logged('too-many')) + (await server.logged('too-many', 'stderr'));
  expect([code, (stdout + stderr + logged).match(/key-[1-9]/)]).toEqual([4, null]);
  expect((await server.runOf('too-many')).warning).toContain('25,000 lines or 2 MiB of secrets');
});

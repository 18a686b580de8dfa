import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { frameHead } from '@logdog/wire';
import { expect, it } from 'vitest';
import { LOGDOG, LOGDOG_BUTLER, run, scratchFolder, shell } from '@logdog/tools/processes';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();
const frame = (text) => Buffer.concat([frameHead(Buffer.byteLength(text)), Buffer.from(text)]);
const header = (json) => Buffer.concat([Buffer.from('BTLR1\x1e'), frame(JSON.stringify(json))]);
const namesOf = async (prefix) => (await server.streamsOf(prefix)).map(({ name }) => name);

it('has an inner run and an inner stream join the outer run, masked by both (W9)', async () => {
  const inner = `${LOGDOG_IN_SHELL} run --quiet --prefix step --mask-env B`;
  const script = `${inner} sh -c 'echo $A $B; echo $B | "$@" stream --name deep; exit 3' sh ${LOGDOG_IN_SHELL}; echo "inner: $?"
    ${inner} --merge echo again; ${LOGDOG_IN_SHELL} run --no-join --prefix apart true; env | grep ^LOGDOG_[SC] | sort`;
  const { stdout } = await server.logdog(shell('w9', script, '--mask-env', 'A'), {
    env: { A: 'outer-secret', B: 'inner-secret' },
  });
  expect(stdout).toMatch(
    /^inner: 3\nLOGDOG_COORDINATOR_HOST=127.0.0.1:\d+\nLOGDOG_STREAM_PREFIX=w9\nLOGDOG_STREAM_PROJECT=default\nLOGDOG_STREAM_SERVER_PATH=unix:\/.*\n$/,
  );
  expect(await namesOf('w9')).toEqual([
    'stderr',
    'stdout',
    'step/deep',
    'step/stderr',
    'step/stdout',
    'step/stdout-2',
  ]);
  expect(
    await Promise.all(
      ['stdout', 'deep', 'stdout-2'].map((name) => server.logged('w9', `step/${name}`)),
    ),
  ).toEqual(['*** ***\n', '***\n', 'again\n']);
  expect((await server.runOf('apart')).status).toBe('succeeded');
  expect(existsSync(/unix:(.*)\/socket/.exec(stdout)[1])).toBe(false);
});

it('starts a run of its own if the outer butler has gone', async () => {
  await server.logdog(shell('orphan', 'echo hi'), {
    env: { LOGDOG_STREAM_SERVER_PATH: 'unix:/no/such/socket' },
  });
  expect(await server.logged('orphan')).toBe('hi\n');
});

it('keeps streams that a command opens, writes and leaves at once, before the butler has seen them (W11)', async () => {
  const script = `const path = process.env.LOGDOG_STREAM_SERVER_PATH.slice(5);
    console.log('ready');
    require('fs').readSync(0, Buffer.alloc(1));
    let left = 50;
    for (const data of JSON.parse(process.argv[1])) require('net').connect(path).write(Buffer.from(data, 'hex'), () => --left || process.exit(console.log(process.pid)));`;
  const streams = Array.from({ length: 50 }, (_, at) =>
    Buffer.concat([header({ name: `s${at}` }), Buffer.from(`${at}\n`)]).toString('hex'),
  );
  const done = join(scratchFolder(), 'done');
  const butler = server.spawn([
    'run',
    '--prefix',
    'w11',
    process.execPath,
    '-e',
    `process.on('exit', () => require('fs').writeFileSync('${done}', '')); ${script}`,
    JSON.stringify(streams),
  ]);
  await butler.sees('stdout', /ready/);
  butler.child.kill('SIGSTOP');
  butler.child.stdin.write('x');
  await expect.poll(() => existsSync(done)).toBe(true);
  await butler.kill('SIGCONT');
  expect([(await namesOf('w11')).length, await server.logged('w11', 's49')]).toEqual([52, '49\n']);
});

it('keeps each of more streams than it has descriptors for, or says in the run that it has not (H12)', async () => {
  const names = Array.from({ length: 55 }, (_, at) => `s${at}`);
  const streams = names.map((name) =>
    Buffer.concat([header({ name }), Buffer.from(name)]).toString('hex'),
  );
  // Each writer holds its streams open until the butler has had time to see them all.
  const writer = `const path = process.env.LOGDOG_STREAM_SERVER_PATH.slice(5);
    for (const data of process.argv.slice(1)) require('net').connect(path).on('error', () => {}).write(Buffer.from(data, 'hex'));
    setTimeout(process.exit, 1500);`;
  const script = `echo ${streams.join(' ')} | xargs -n 28 -P 2 "$0" -e "$1"`;
  const args = [...LOGDOG, ...shell('h12', script), process.execPath, writer];
  const { code } = await run(['sh', '-c', 'ulimit -n 64; exec "$@"', 'sh', ...args], {
    env: { LOGDOG_HOST: server.url },
  });

  const { status, warning } = await server.runOf('h12');
  const refused = [...warning.matchAll(/The stream "(.*?)" is not logged/g)].map(
    ([, name]) => name,
  );
  const kept = (await namesOf('h12')).filter((name) => names.includes(name));
  expect([code, status, [...kept, ...refused].sort()]).toEqual([0, 'succeeded', names.toSorted()]);
  expect(await Promise.all(kept.map((name) => server.soFar('h12', name)))).toEqual(kept);
  expect(kept.length).toBeGreaterThan(15);
});

it("puts an inner butler's warning in the outer run, where every reader finds it", async () => {
  const inner = `${LOGDOG_IN_SHELL} run --prefix step --file '*.log' -- sh -c 'echo hi; : >"$(printf "\\377.log")"'`;
  await server.logdog(shell('warned', inner), { cwd: scratchFolder() });
  const warning = expect.stringContaining('names that are not UTF-8');
  expect(await namesOf('warned')).toEqual(['stderr', 'stdout', 'step/stderr', 'step/stdout']);
  expect(await server.runOf('warned')).toMatchObject({ status: 'succeeded', warning });
  expect(await (await fetch(`${server.url}/logs/default/warned?format=lite`)).text()).toEqual(
    warning,
  );
  for (const args of [
    ['cat', 'default/warned/+/stdout'],
    ['cat', '--errors', 'default/warned/+/stdout'],
    ['grep', 'hi', 'default/warned'],
    ['ls', 'default/warned'],
    ['ls', 'default'],
  ])
    expect([args, await server.logdog(args)]).toMatchObject([args, { code: 0, stderr: warning }]);
});

it('serves the protocol, a byte at a time too, and refuses by closing', async () => {
  const path = join(scratchFolder(), 'socket');
  const butler = server.spawn([
    'serve',
    '--prefix',
    'served',
    '--tag',
    'k=run',
    '--tag',
    'solo',
    '--socket',
    path,
  ]);
  await butler.sees('stdout', new RegExp(`LOGDOG_STREAM_SERVER_PATH=unix:${path}\n`));
  const send = async (parts, { isRefused } = {}) => {
    const socket = connect(path)
      .on('error', () => {})
      .resume();
    for (const part of parts)
      await new Promise((resolve) => socket.write(part, () => setTimeout(resolve, 1)));
    if (!isRefused) socket.end();
    if (!socket.closed) await once(socket, 'close').catch(() => {});
  };
  await send(
    [
      ...header({ NAME: 'slow', Tags: { k: 'own' }, timestamp: '0001-01-01T00:00:00Z', other: 1 }),
      0x61,
    ].map((byte) => Buffer.of(byte)),
  );
  await send([
    Buffer.concat([
      header({ name: 'grams', type: 'datagram', contentType: 'x/y' }),
      frame('a'),
      frame(''),
      frame('bc'),
      Buffer.of(0x80),
    ]),
  ]);
  const bad = [
    Buffer.from('GET / HTTP/1.1\r\n'),
    header({}),
    header([]),
    header({ name: 'slow' }),
    header({ name: 'a', type: 'Text' }),
    header({ name: 'a', tags: { _: '' } }),
    header({ name: 'a', timestamp: 'now' }),
  ];
  for (const bytes of bad) await send([bytes], { isRefused: true });
  connect(path)
    .on('error', () => {})
    .write(Buffer.concat([header({ name: 'open' }), Buffer.from('unended')]));
  await expect.poll(() => server.soFar('served', 'open')).toBe('unended');

  const { code, stderr } = await butler.kill('SIGTERM');
  expect([code, stderr.match(/was refused/g).length, existsSync(path)]).toEqual([
    0,
    bad.length,
    false,
  ]);
  expect(await server.streamsOf('served')).toMatchObject([
    { name: 'grams', type: 'datagram', contentType: 'x/y' },
    { name: 'open' },
    { name: 'slow', type: 'text', tags: { k: 'own', solo: '' } },
  ]);
  expect((await server.logdog(['cat', '--frames', 'default/served/+/grams'])).stdout).toBe(
    '\x01a\x00\x02bc',
  );
  expect([await server.logged('served', 'slow'), (await server.runOf('served')).status]).toEqual([
    'a',
    'ended',
  ]);
});

it('is offered by the server as one small file, which needs nothing beside it', async () => {
  const bytes = Buffer.from(await (await fetch(`${server.url}/butler.mjs`)).arrayBuffer());
  expect(bytes.length).toBeLessThan(1_000_000);
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'butler.mjs'), bytes);
  const butler = (...args) =>
    run([process.execPath, 'butler.mjs', ...args], { cwd, env: { S: 'a-secret' } });
  const script = 'echo $S | tee out.log; exit 3';
  expect(
    (
      await butler(
        ...shell('one-file', script, '--mask-env', 'S', '--file', '*.log', '--timeout', '1m'),
      )
    ).code,
  ).toBe(3);
  expect([
    await server.logged('one-file'),
    await server.logged('one-file', 'files/out.log'),
  ]).toEqual(['***\n', '***\n']);
  const launched = await run(['sh', 'butler.mjs', ...shell('one-file-sh', 'echo $NODE_OPTIONS')], {
    cwd,
    env: { NODE_OPTIONS: '--no-such-flag' },
  });
  expect([launched.code, await server.logged('one-file-sh')]).toEqual([0, '--no-such-flag\n']);
  for (const flag of ['--pty', '--pubsub'])
    expect(await butler('run', flag, 'true')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/logdog package/),
    });
  await butler(...shell('one-file-late', 'echo late', '--host', '127.0.0.1:1'));
  expect((await butler('flush', '--redirect')).stdout).toContain('one-file-late');
});

it("has the original butler's front register, send and exit as that does, where that would hang", async () => {
  const butler = (prefix, ...args) =>
    run([
      ...LOGDOG_BUTLER,
      '-project',
      'default',
      '-prefix',
      prefix,
      '-coordinator-host',
      new URL(server.url).host,
      '-output',
      'logdog,prefix-expiration=1h',
      ...args,
    ]);
  const script = `printf 'x\\n\\342\\202'; echo passed >&2; exit 3`;
  expect(
    await butler(
      'front',
      '-tag',
      'k=v',
      'run',
      '-stdout',
      'name=out,"tag=a=b,c"',
      'sh',
      '-c',
      script,
    ),
  ).toMatchObject({ code: 3, stdout: '', stderr: 'passed\n' });
  expect([await server.logged('front', 'out'), await server.streamsOf('front')]).toMatchObject([
    'x\n\xe2\x82',
    [{ tags: { k: 'v', a: 'b,c' } }],
  ]);
  expect(await butler('front', 'run', 'echo', 'never')).toMatchObject({
    code: 250,
    stdout: '',
    stderr: expect.stringContaining('exists already'),
  });
});

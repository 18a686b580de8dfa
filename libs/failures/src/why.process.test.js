// `logdog why`, `cat --errors` and the last words of a failed `logdog run`, against a real server.

import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { scratchFolder, shell } from '@logdog/tools/processes';
import { listed, startUp } from '@logdog/tools/servers';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';
import { expect, it, onTestFinished } from 'vitest';

const server = sharedServer();
const FAILS = 'seq 3; echo "a.c:1:1: error: boom" >&2; exit 2';
const why = async (path) =>
  JSON.parse((await server.logdog(['why', '--json', `default/${path}`])).stdout);

it('says how a run ended, and shows its cause among its streams', async () => {
  const { code, stderr } = await server.logdog(shell('why', FAILS));
  const link = `${server.url}/logs/default/why#stderr:L1`;
  expect(code).toBe(2);
  // The butler waits only briefly, so on a busy machine it may rightly say nothing.
  expect(stderr).toMatch(
    new RegExp(`boom\n(logdog: The likeliest cause: a.c:1:1: error: boom\nlogdog: ${link}\n)?$`),
  );
  expect(await why('why')).toMatchObject({
    ending: { kind: 'exit code' },
    cause: { stream: 'stderr', line: 1, text: 'a.c:1:1: error: boom' },
    basis: 'report',
    url: link,
  });
  expect((await server.logdog(['why', link])).stdout).toMatch(
    /^default\/why failed with exit code 2 after .*\n\n {2}a.c:1:1: error: boom +stderr:1\n/,
  );
  expect((await why('why/+/stdout')).cause).toMatchObject({ stream: 'stdout' });
  expect(await server.logdog(['cat', '--errors', 'default/why'])).toMatchObject({
    stdout: 'stderr:1:a.c:1:1: error: boom\n',
    stderr: 'logdog: 1 error line; the likeliest cause is line 1 of stderr.\n',
  });
  expect(
    JSON.parse((await server.logdog(['cat', '--errors', '--json', 'default/why'])).stdout),
  ).toEqual({
    ...{ stream: 'default/why/+/stderr', line: 1, text: 'a.c:1:1: error: boom', isCause: true },
  });
});

it.each([
  ['succeeded', 'echo "error: harmless"', [], null],
  ['exit code', 'exit 1', [], { line: null, text: expect.stringContaining('printed nothing') }],
  ['exit code', 'echo "--- FAIL: TestOutOfMemoryError/out of memory"; exit 1', [], { line: 1 }],
  ['signal', 'echo Linking; kill -9 $$', [], { text: 'Linking' }],
  ['time-out', 'echo Waiting; sleep 60', ['--timeout', '1s'], { text: 'Waiting' }],
  ['out of memory', 'echo "FATAL ERROR: JavaScript heap out of memory"; exit 134', [], { line: 1 }],
])('tells of a run that ends in: %s (G2)', async (kind, script, flags, cause) => {
  const prefix = `ending/${randomBytes(4).toString('hex')}`;
  await server.logdog(shell(prefix, script, ...flags));
  expect(await why(prefix)).toMatchObject({ ending: { kind }, cause });
});

it('answers while a run is live', async () => {
  const butler = server.spawn(shell('live', 'echo "--- FAIL: TestA"; read x'));
  await butler.sees('stdout', /FAIL/);
  await butler.sees('stderr', /http/);
  await expect
    .poll(() => why('live'))
    .toMatchObject({ ending: { kind: 'running' }, cause: { line: 1 } });
  butler.child.stdin.end('\n');
  await butler.done;
  expect((await why('live')).cause).toBeNull();
});

it.each([[''], ['--quiet']])(
  'names the inner run that failed, with the flags %j (G7)',
  async (flag) => {
    const inner = (name, script) =>
      `${LOGDOG_IN_SHELL} run ${flag} --prefix ${name} -- sh -c '${script}'`;
    await server.logdog(
      shell(
        `outer${flag}`,
        `${inner('lint', 'echo "Error: no cache"; seq 30')}; ${inner('unit', FAILS)}`,
      ),
    );
    expect(await why(`outer${flag}`)).toMatchObject({
      step: 'unit',
      cause: { stream: 'unit/stderr', line: 1 },
    });
  },
);

it('blames no inner run that succeeded, nor one whose failure the outer run got over', async () => {
  const inner = (name, script) =>
    `${LOGDOG_IN_SHELL} run --quiet --prefix ${name} -- sh -c '${script}'`;
  const [passes, fails] = [
    inner('lint', 'echo "l.c:1: error: old"'),
    inner('unit', 'echo Schema is stale; exit 1'),
  ];
  await server.logdog(shell('blame/1', `${fails}; ${passes}; exit 1`));
  await server.logdog(
    shell('blame/2', `${passes}; ${fails}; echo 'Error: the token has expired'; exit 1`),
  );
  expect(await why('blame/1')).toMatchObject({ step: 'unit', cause: { text: 'Schema is stale' } });
  expect((await why('blame/2')).cause.stream).toBe('stdout');
});

it('finds a new line far from the end of a long log', async () => {
  const script =
    'seq 2000 | sed s/^/page\\ /; [ -z "$BAD" ] || echo page 7 differs; seq 2000 | sed s/^/page\\ /; [ -z "$BAD" ]';
  for (const BAD of ['', '1'])
    await server.logdog(shell(`new/x${BAD}`, script, '--quiet'), { env: { BAD } });
  await expect
    .poll(() => why('new/x1'))
    .toMatchObject({ basis: 'novelty', cause: { line: 2001 }, base: 'default/new/x' });
});

it('looks in the files of a run whose output says nothing', async () => {
  const file = join(scratchFolder(), 'test.log');
  await server.logdog(
    shell('filed', `echo Testing; echo 'KeyError: cart' >${file}; exit 1`, '--file', file),
  );
  expect((await why('filed')).cause).toMatchObject({
    stream: expect.stringContaining('test.log'),
    text: 'KeyError: cart',
  });
});

it.each([
  ['junk', () => randomBytes(4e6), expect.any(Number)],
  ['long', () => `${'x'.repeat(30e6)}\nerror: after it\n`, 2],
  ['flood', () => 'a.c:1:1: error: again\n'.repeat(1e6), expect.any(Number)],
])('gives a short answer for %s', async (prefix, input, line) => {
  await server.logdog(shell(prefix, 'cat; exit 1', '--quiet'), { input: input() });
  await server.archived(`default/${prefix}`);
  const { cause, excerpt } = await why(prefix);
  expect(cause.line).toEqual(line);
  expect(excerpt.map(({ text }) => text).join('').length).toBeLessThanOrEqual(40_000);
});

it('lets no control character of a log reach the terminal', async () => {
  await server.logdog(
    shell('controls', String.raw`printf 'error: \302\233 2J\n'; exit 1`, '--quiet'),
  );
  for (const flags of [['why'], ['why', '--json'], ['cat', '--errors']])
    expect((await server.logdog([...flags, 'default/controls'])).stdout).toMatch(
      /^[^\x9b]*error: \\[^\x9b]*$/,
    );
});

it("keeps the command's exit code when the server never says why", async () => {
  const proxy = createServer((asked, answer) => {
    if (asked.url.includes('/why/')) return;
    const { method, headers } = asked;
    asked.pipe(
      request(server.url + asked.url, { method, headers }, (got) =>
        got.pipe(answer.writeHead(got.statusCode, got.headers)),
      ),
    );
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  const { code, stderr } = await server.logdog(
    shell('mute', FAILS, '--host', `http://127.0.0.1:${proxy.address().port}`),
  );
  expect([code, stderr]).toEqual([2, expect.stringMatching(/boom\n$/)]);
});

it('tells the cause to a butler whose token may only write', async () => {
  const guarded = await startUp({
    config: {
      access: { admins: [listed('admin')] },
      projects: { default: { writers: [listed('writer')] } },
    },
  });
  const env = { LOGDOG_TOKEN: 'writer' };
  let count = 0;
  await expect
    .poll(async () => (await guarded.logdog(shell(`own/${++count}`, FAILS), { env })).stderr)
    .toMatch(/cause: a.c:1:1: error: boom\n.*#stderr:L1\n$/);
  expect((await guarded.logdog(['why', 'default/own/1'], { env })).stderr).toContain(
    'may not read',
  );
});

import { lines } from '@logdog/tools/corpus';
import { stopAll } from '@logdog/tools/processes';
import { startServer } from '@logdog/tools/servers';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';

/** Each test stops it and starts it again. Those that kill it come last, as that leaves work for the next start. */
let server;
async function startAfresh() {
  server = await startServer();
  await server.expectKills();
}
beforeAll(startAfresh);
afterEach(async ({ task }) => {
  if (task.result.state !== 'fail') return;
  await stopAll();
  await startAfresh();
});
afterAll(stopAll);

it('stops in good order though it has followers, and butlers carry on after', async () => {
  const butler = server.spawn(['stream', '--prefix', 'calm', '--max-wait', '100']);
  butler.child.stdin.write('before\n');
  await butler.sees('stderr', /logdog: http/);
  const follower = server.spawn(['cat', 'default/calm/+/stdin']);
  await follower.sees('stdout', /before/);
  const { code, stderr } = await server.process.kill('SIGTERM');
  expect(code).toBe(0);
  const logged = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([logged[0], logged.at(-1)]).toMatchObject([
    { severity: 'INFO', message: 'Serving', time: expect.stringMatching(/^\d{4}-.*Z$/) },
    { severity: 'INFO', message: 'Stopped' },
  ]);
  expect(logged.filter(({ severity }) => severity === 'ERROR')).toEqual([]);
  butler.child.stdin.end('after\n');
  server = await server.again();
  const followed = await follower.done;
  expect(followed, followed.stderr).toMatchObject({ code: 0, stdout: 'before\nafter\n' });
});

it('delivers everything to a server that starts after the command', async () => {
  await server.process.kill('SIGTERM');
  const butler = server.spawn(['run', '--prefix', 'early', '--max-wait', '100', 'echo', 'hi']);
  await butler.sees('stdout', /hi/);
  server = await server.again();
  expect((await butler.done).stderr).toContain('/logs/default/early\n');
  expect((await server.logdog(['cat', 'default/early/+/stdout'])).stdout).toBe('hi\n');
});

it('loses no line and repeats none when the server is killed mid-run, and followers carry on (O2)', async () => {
  const butler = server.spawn(['run', '--prefix', 'o2', '--quiet', '--max-wait', '100', 'cat']);
  await butler.sees('stderr', /logdog: http/);
  const follower = server.spawn(['cat', 'default/o2/+/stdout']);
  const step = 150_000;
  for (let round = 0; round < 3; round++) {
    // Killed as soon as the first of these lines is back, with the rest on their way.
    const before = lines(1, round * step).length;
    butler.child.stdin.write(lines(round * step + 1, (round + 1) * step - 10));
    await expect.poll(() => follower.now().bytes.length, { interval: 1 }).toBeGreaterThan(before);
    await server.process.kill('SIGKILL');
    butler.child.stdin.write(lines((round + 1) * step - 9, (round + 1) * step));
    server = await server.again();
  }
  butler.child.stdin.end();

  const expected = lines(1, 3 * step);
  expect(await butler.done).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('Not delivered'),
  });
  const followed = await follower.done;
  expect([followed.code, followed.stdout === expected]).toEqual([0, true]);
  await server.archived('default/o2');
  expect((await server.logdog(['cat', 'default/o2/+/stdout'])).stdout === expected).toBe(true);
});

it('has all that it acknowledged, and archives it, if it is killed the moment a run ends', async () => {
  const flags = ['--prefix', 'acked', '--quiet', '--max-wait', '100'];
  await server.logdog(['run', ...flags, 'seq', '1000000']);
  await server.process.kill('SIGKILL');
  server = await server.again();
  await server.archived('default/acked');
  expect(
    (await server.logdog(['cat', 'default/acked/+/stdout'])).stdout === lines(1, 1_000_000),
  ).toBe(true);
});

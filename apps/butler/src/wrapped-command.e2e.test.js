import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { lines } from '@logdog/tools/corpus';
import { LOGDOG, run, scratchFolder, shell, stopAll } from '@logdog/tools/processes';
import { startServer } from '@logdog/tools/servers';

let server;
beforeAll(async () => {
  server = await startServer();
});
afterAll(stopAll);

const logged = async (prefix, name = 'stdout') =>
  (await server.logdog(['cat', `default/${prefix}/+/${name}`])).stdout;
const runOf = async (prefix) =>
  (await server.ls('default')).find(({ path }) => path === `default/${prefix}`);

it('logs and echoes every line, records the run, and exits with its code (W1)', async () => {
  const script = 'seq 300000; echo oops >&2; exit 7';
  const { code, stdout, stderr } = await server.logdog(
    shell('w1', script, '--tag', 'a=b', '--tag', 'solo'),
  );
  expect([code, stderr]).toEqual([7, `logdog: ${server.url}/logs/default/w1\noops\n`]);
  expect([
    stdout === lines(1, 300_000),
    (await logged('w1')) === stdout,
    await logged('w1', 'stderr'),
  ]).toEqual([true, true, 'oops\n']);
  const recorded = await runOf('w1');
  expect(recorded).toMatchObject({
    status: 'failed',
    exitCode: 7,
    command: ['sh', '-c', script],
    host: hostname(),
    tags: { a: 'b', solo: '' },
  });
  expect(Date.parse(recorded.ended) - Date.parse(recorded.started)).toBe(recorded.durationMs);
});

it('ends though a child still holds the output, and says so (W2)', async () => {
  const { code, stdout, stderr } = await server.logdog(shell('w2', 'sleep 600 & echo $!'));
  // No output would make that id 0, which stands for the test runner's whole group.
  expect(stdout).toMatch(/^[1-9]\d*\n$/);
  process.kill(Number(stdout));
  expect([code, stderr]).toEqual([0, expect.stringContaining('still holds its output')]);
  expect(await logged('w2')).toBe(stdout);
  expect(await runOf('w2')).toMatchObject({
    status: 'succeeded',
    warning: expect.stringContaining('still holds'),
  });
});

it('gives the command real pipes, and its input (W3, W8)', async () => {
  await server.logdog(shell('w3', 'cat >/dev/stdout; echo b >/dev/stderr', '--quiet'), {
    input: 'a\n',
  });
  expect([await logged('w3'), await logged('w3', 'stderr')]).toEqual(['a\n', 'b\n']);
});

it('needs no temporary folder for that', async () => {
  await server.logdog(shell('no-tmp', 'echo a >/dev/stdout'), { env: { TMPDIR: '/nonexistent' } });
  expect(await logged('no-tmp')).toBe('a\n');
});

it('keeps the order of both outputs when merging (W4)', async () => {
  await server.logdog(
    shell('w4', 'for n in $(seq 1 2 1000); do echo $n; echo $((n+1)) >&2; done', '--merge'),
  );
  expect(await logged('w4')).toBe(lines(1, 1000));
  expect(await server.ls('default/w4')).toHaveLength(1);
});

it.each(['SIGTERM', 'SIGINT'])('passes on %s, and logs the last words (W5)', async (signal) => {
  const script = `process.on('${signal}', () => (console.log('bye'), process.exit(5))); console.log('ready'); process.stdin.resume()`;
  const butler = server.spawn(['run', '--prefix', signal, process.execPath, '-e', script]);
  await butler.sees('stdout', /ready/);
  expect((await butler.kill(signal)).code).toBe(5);
  expect(await logged(signal)).toBe('ready\nbye\n');
});

it('records the signal that killed the command (W6)', async () => {
  expect((await server.logdog(shell('w6', 'kill -TERM $$'))).code).toBe(143);
  expect(await runOf('w6')).toMatchObject({ status: 'failed', exitCode: 143, signal: 'SIGTERM' });
});

it('exits as a shell would if the command cannot start (W7)', async () => {
  const file = join(scratchFolder(), 'plain');
  writeFileSync(file, '');
  for (const [program, exitCode, why] of [
    ['no-such-command', 127, 'not found'],
    [file, 126, 'not executable'],
  ]) {
    const { code, stderr } = await server.logdog(['run', '--prefix', `w7-${exitCode}`, program]);
    expect([code, stderr]).toEqual([exitCode, expect.stringContaining(why)]);
    expect(await runOf(`w7-${exitCode}`)).toMatchObject({
      exitCode,
      error: expect.stringContaining(why),
    });
  }
});

it('runs under a new prefix if its own is taken (W10)', async () => {
  await server.logdog(shell('w10', 'echo first'));
  const { stderr } = await server.logdog(shell('w10', 'echo second'));
  const [, prefix] = /is taken.*\n.*\/logs\/default\/(.*)\n/.exec(stderr);
  expect([await logged('w10'), await logged(prefix)]).toEqual(['first\n', 'second\n']);
});

it('lets the command know when the reader of its echo has gone', async () => {
  const env = { LOGDOG_HOST: server.url };
  const { stdout } = await run(
    ['sh', '-c', '"$@" run --prefix yes yes | head -n 2', 'sh', ...LOGDOG],
    { env },
  );
  expect([stdout, (await runOf('yes')).signal]).toEqual(['y\ny\n', 'SIGPIPE']);
});

it('lets a command that opens /dev/stdout know that too', async () => {
  const script = `"$@" run --prefix opens sh -c 'while :; do echo a >/dev/stdout; done' | head -n 1`;
  await run(['sh', '-c', script, 'sh', ...LOGDOG], { env: { LOGDOG_HOST: server.url } });
  expect((await runOf('opens')).signal).toBe('SIGPIPE');
});

it('ends at a signal though nobody reads its echo', async () => {
  const butler = server.spawn(['run', '--prefix', 'unread', 'seq', '10000000']);
  await butler.sees('stdout', /^1\n/);
  butler.child.stdout.pause();
  await server.spawn(['cat', 'default/unread/+/stdout']).sees('stdout', /\n20000\n/);
  butler.child.kill('SIGTERM');
  expect(await once(butler.child, 'exit')).toEqual([143, null]);
  expect(await runOf('unread')).toMatchObject({ status: 'failed', signal: 'SIGTERM' });
});

it('dies of SIGINT if the command did, so that a shell stops too', async () => {
  const butler = server.spawn(shell('ctrl-c', 'echo ready; exec sleep 600'));
  await butler.sees('stdout', /ready/);
  expect((await butler.kill('SIGINT')).code).toBe('SIGINT');
  expect((await runOf('ctrl-c')).exitCode).toBe(130);
});

it('keeps the last lines for an echo that is read long after the command has ended', async () => {
  const script = '"$@" run --prefix slow seq 25000 | (sleep 3; cat)';
  const { stdout, stderr } = await run(['sh', '-c', script, 'sh', ...LOGDOG], {
    env: { LOGDOG_HOST: server.url },
  });
  expect([stdout === lines(1, 25_000), (await logged('slow')) === stdout]).toEqual([true, true]);
  expect(stderr).not.toContain('still holds');
});

it('records only the start of a huge command line', async () => {
  await server.logdog(['run', '--prefix', 'huge', 'true', ...Array(8).fill('é'.repeat(20_000))]);
  const { status, command } = await runOf('huge');
  expect([status, command.length, command[1].at(-1)]).toEqual(['succeeded', 2, '…']);
});

it.runIf(process.platform === 'linux')(
  'does not take its own copy of a pipe for an inherited one, when Node runs it directly',
  async () => {
    const script = 'readlink /proc/$$/fd/* | grep -cxF "$(readlink /proc/$$/fd/3)"';
    // The command's descriptor 3 is the butler's stdout, so any further copy of that pipe would be counted.
    const { stdout } = await run(
      ['sh', '-c', '"$@" 3>&1 | cat', 'sh', ...LOGDOG, 'run', 'sh', '-c', script],
      {
        env: { LOGDOG_HOST: server.url },
      },
    );
    expect(stdout).toBe('1\n');
  },
);

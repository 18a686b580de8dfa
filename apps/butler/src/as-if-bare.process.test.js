// Signals, and what --pty and --timeout add. The tests of inheritance and of neighbours compare a wrapped
// command with a bare one, and wrapped-command.e2e.test.js has the rest.

import { expect, it } from 'vitest';
import { lines } from '@logdog/tools/corpus';
import { LOGDOG, run, scratchFolder, shell } from '@logdog/tools/processes';
import { shellsFor } from './test-bare-or-wrapped.js';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();
const onLinux = it.runIf(process.platform === 'linux');
const { inShell } = shellsFor(server);

/** A process that has ended, and that nobody has reaped, does not count. */
async function isRunning(pid) {
  expect(pid.trim()).toMatch(/^[1-9]\d*$/);
  const { stdout } = await run([
    'sh',
    '-c',
    `cat /proc/$0/stat || echo ") $(ps -o state= -p $0)"`,
    pid.trim(),
  ]);
  return /\) +[A-Y]/.test(stdout);
}

it.each([
  ['SIGTERM', []],
  ['SIGINT', []],
  ['SIGTERM', ['--pty']],
])('gives %s once to the command and to its children, with %j (W5)', async (signal, flags) => {
  const prefix = `w5-${signal}${flags.length}`;
  const child = `process.on('${signal}', () => (console.log('child'), setTimeout(process.exit, 200))); console.log('ready'); setInterval(() => {}, 1e6)`;
  const butler = server.spawn(
    shell(
      prefix,
      `trap 'wait; echo bye; exit 5' TERM INT; '${process.execPath}' -e "${child}" & wait`,
      ...flags,
    ),
  );
  await butler.sees('stdout', /ready/);
  expect((await butler.kill(signal)).code).toBe(5);
  expect((await server.logged(prefix)).replaceAll('\r', '')).toBe('ready\nchild\nbye\n');
});

it('loses none of the last lines on a terminal, though its echo is slow (W1)', async () => {
  const { stdout, stderr } = await inShell(
    `{ ${LOGDOG_IN_SHELL} run --pty --prefix w1 sh -c 'seq 300000; exit 7'; echo $? >&2; } | (sleep 1; cat)`,
  );
  expect(stderr).toMatch(/^logdog: http\S+\n7\n$/);
  expect([
    stdout === lines(1, 300_000).replaceAll('\n', '\r\n'),
    (await server.logged('w1')) === stdout,
  ]).toEqual([true, true]);
});

it('gives a terminal of its own, with a size, and leaves piped input as it is (W8)', async () => {
  const script = 'test -t 1 && test -t 2 && stty size </dev/tty; od -An -c | tr -d " "; echo $TERM';
  const env = { TERM: undefined, COLUMNS: '91', LINES: '33' };
  expect(
    (await server.logdog(shell('size', script, '--pty'), { env, input: '\x03\x04' })).stdout,
  ).toBe('33 91\r\n003004\r\nxterm-256color\r\n');
  expect((await server.logdog(['run', '--pty', 'no-such-command'])).code).toBe(127);
});

it("takes the size, the keys and the changes of size of the user's terminal", async () => {
  const { spawn } = await import('@lydell/node-pty');
  const script = `trap 'stty size' WINCH; stty size; until read x; do :; done; echo "got $x"; exec sleep 600`;
  const env = { PATH: process.env.PATH, LOGDOG_HOST: server.url, XDG_STATE_HOME: scratchFolder() };
  const terminal = spawn(LOGDOG[0], [LOGDOG[1], ...shell('keys', script, '--pty')], {
    cols: 70,
    rows: 20,
    env,
  });
  let shown = '';
  terminal.onData((data) => (shown += data));
  const exited = new Promise((resolve) => terminal.onExit(resolve));
  await expect.poll(() => shown).toContain('20 70');
  terminal.resize(120, 40);
  await expect.poll(() => shown).toContain('40 120');
  terminal.write('hello\r');
  await expect.poll(() => shown).toContain('got hello');
  terminal.write('\x03');
  expect((await exited).exitCode).toBe(130);
  expect(await server.runOf('keys')).toMatchObject({ signal: 'SIGINT' });
});

it('ends a command on a terminal whose echo has no reader', async () => {
  expect((await inShell(`${LOGDOG_IN_SHELL} run --pty --prefix head yes | head -n 1`)).stdout).toBe(
    'y\r\n',
  );
  expect((await server.runOf('head')).status).toBe('failed');
});

it('kills a child that outlives its command after a --timeout', async () => {
  const script = `(trap '' TERM; exec sleep 600) & echo $!; wait`;
  const { code, stdout } = await server.logdog(shell('stubborn', script, '--timeout', '0.5'));
  expect([code, await isRunning(stdout)]).toEqual([124, false]);
});

it.each([[[]], [['--pty']]])(
  'takes the command with it if it is killed, with %j',
  async (flags) => {
    const script = `trap '' HUP; sleep 600 & sleep 0.3; echo $$ $!; wait`;
    const butler = server.spawn(shell(`killed${flags.length}`, script, ...flags));
    const [, ...pids] = await butler.sees('stdout', /(\d+) (\d+)\s/);
    await butler.kill('SIGKILL');
    await expect.poll(() => Promise.all(pids.map(isRunning))).toEqual([false, false]);
  },
);

it.each(['SIGALRM', 'SIGUSR1'])('passes on %s, and goes on', async (signal) => {
  const script = `trap 'echo got; exit 6' ${signal.slice(3)}; echo ready; sleep 600 & wait`;
  const butler = server.spawn(shell(signal, script));
  await butler.sees('stdout', /ready/);
  expect(await butler.kill(signal)).toMatchObject({ code: 6, stdout: 'ready\ngot\n' });
});

it('stops a command and its children at its --timeout, logs their last words, and records why', async () => {
  const child = `trap 'echo child; exit' TERM; sleep 600 & wait`;
  const script = `trap 'wait; echo bye; exit 0' TERM; (${child}) & wait`;
  const { code } = await server.logdog(shell('slow', script, '--timeout', '1'));
  expect([code, await server.logged('slow')]).toEqual([124, 'child\nbye\n']);
  expect(await server.runOf('slow')).toMatchObject({
    status: 'failed',
    exitCode: 124,
    error: expect.stringContaining('--timeout of 1.0s'),
  });
  expect((await server.logdog(shell('quick', 'exit 3', '--timeout', '1h'))).code).toBe(3);
});

onLinux(
  'reserves no vast range of addresses under ulimit -v, where that could end it',
  async () => {
    const script = `seq 1000000; grep VmSize /proc/$PPID/status >&2`;
    const { code, stdout, stderr } = await inShell(
      `ulimit -v 30000000; ${LOGDOG_IN_SHELL} run -- sh -c '${script}'`,
    );
    expect([code, stdout === lines(1, 1_000_000)]).toEqual([0, true]);
    expect(Number(/VmSize:\s*(\d+)/.exec(stderr)[1])).toBeLessThan(5_000_000);
  },
);

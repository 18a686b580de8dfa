// What our programs share with the processes around them, they must leave as it is: while they run,
// and after they have gone.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawn as spawnOnTerminal } from '@lydell/node-pty';
import { beforeAll, describe, expect, it } from 'vitest';
import { lines } from '@logdog/tools/corpus';
import {
  atStop,
  LOGDOG_BUTLER,
  LOGDOG_CAT,
  scratchFolder,
  shell,
  start,
} from '@logdog/tools/processes';
import { LAUNCHED, shellsFor } from './test-bare-or-wrapped.js';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();
const { inShell } = shellsFor(server);
const onLinux = describe.runIf(process.platform === 'linux');
const inQuotes = (words) => `'${words.join("' '")}'`;
const until = (condition) => `until ${condition}; do sleep 0.02; done`;

/** Larger than any pipe or socket holds, so that a reader of it stays until that has been read. */
beforeAll(() => server.logdog(shell('long', 'seq 300000', '--quiet')));

onLinux('the flags of a shared pipe or socket', () => {
  const original = `${inQuotes(LOGDOG_BUTLER)} -project p -output log -log-level info`;
  /** Each prints something once it has set up its streams, and stays until its stdin ends or it is read. */
  const PROGRAMS = {
    run: () => `${LOGDOG_IN_SHELL} run -- sh -c 'echo started; cat'`,
    'run --pty': () => `${LOGDOG_IN_SHELL} run --pty -- sh -c 'echo started; cat'`,
    stream: () => `${LOGDOG_IN_SHELL} stream`,
    serve: () => `${LOGDOG_IN_SHELL} serve`,
    cat: () => `${LOGDOG_IN_SHELL} cat default/long/+/stdout`,
    grep: () => `${LOGDOG_IN_SHELL} grep --limit 100000 1 default/long`,
    'logdog_butler run': () => `${original} run -forward-stdin sh -c 'echo started; cat'`,
    'logdog_butler stream': () => `${original} stream`,
    'logdog-cat': () => `${inQuotes(LOGDOG_CAT)} -host ${server.url} cat default/long/+/stdout`,
  };
  const flagsOf = (pid) =>
    [0, 1, 2].map(
      (fd) => /flags:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/fdinfo/${fd}`, 'utf8'))[1],
    );

  it.each(
    Object.keys(PROGRAMS).flatMap((name) => [
      [name, 'pipe'],
      [name, 'socket'],
    ]),
  )('stay as they are beside %s, on a %s', async (name, kind) => {
    // The neighbour is the shell, which has the same three descriptors, and stops itself to be looked at.
    const neighbour = `exec 9<&0; echo $$ >ids; kill -STOP $$; ${PROGRAMS[name]()} <&9 & echo $! >>ids; wait; : >ended; kill -STOP $$`;
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'neighbour'), neighbour);
    writeFileSync(join(cwd, 'ids'), '');
    const script =
      kind === 'pipe'
        ? 'cat | { sh neighbour 2>&1 >&3 3>&- | cat >&2; } 3>&1 | cat'
        : 'sh neighbour';
    const { child, now } = start(['sh', '-c', script], { cwd, env: { LOGDOG_HOST: server.url } });
    const ids = () =>
      readFileSync(join(cwd, 'ids'), 'utf8')
        .match(/[1-9]\d*/g)
        ?.map(Number) ?? [];
    const isStopped = () => /\) T /.test(readFileSync(`/proc/${ids()[0]}/stat`, 'utf8'));
    await expect.poll(() => ids().length === 1 && isStopped()).toBe(true);
    const before = flagsOf(ids()[0]);

    child.stdout.once('data', () => child.stdout.pause());
    child.stdin.write('input\n');
    process.kill(ids()[0], 'SIGCONT');
    await expect.poll(() => now().stdout + now().stderr).toMatch(/started|http|LOGDOG_|1|stdin/);
    // Time for it to begin reading, and to close its first connection, at which Node looks at stderr.
    await new Promise((resolve) => setTimeout(resolve, 100));
    const during = flagsOf(ids()[0]);

    child.stdin.end();
    child.stdout.removeAllListeners('data').resume();
    if (name === 'serve') process.kill(ids()[1], 'SIGTERM');
    await expect.poll(isStopped).toBe(true);
    expect([during, flagsOf(ids()[0])]).toEqual([before, before]);
    process.kill(ids()[0], 'SIGCONT');
  });

  it('let a neighbour write on beside a butler inside a butler (H1)', async () => {
    const script = `${LAUNCHED} run -- sh -c ': >up; ${until('[ -e done ]')}' & ${until('[ -e up ]')}; seq 300000; code=$?; : >done; wait; exit $code`;
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'script'), script);
    const { code } = await inShell(`${LAUNCHED} run --quiet --prefix h1 -- sh script`, { cwd });
    expect([code, (await server.logged('h1')) === lines(1, 300_000)]).toEqual([0, true]);
  });

  it('are kept as a neighbour sets them, and cost no byte when that is non-blocking', async () => {
    const setFlag = 'dd oflag=nonblock count=0 status=none';
    const { stdout, stderr } = await inShell(
      `{ ${LAUNCHED} run -- sh -c ': >up; ${until('[ -e set ]')}; seq 300000' & ${until('[ -e up ]')}
        ${setFlag}; : >set; wait; grep flags /proc/self/fdinfo/3 3>&1 >&2; } | { ${until('[ -e set ]')}; sleep 0.2; cat; }`,
    );
    expect([stdout === lines(1, 300_000), stderr]).toEqual([
      true,
      expect.stringMatching(/\t04001\n$/),
    ]);
  });
});

onLinux('the other end of a pipe', () => {
  it('sees the end when the command closes its stdin, its stdout or another descriptor', async () => {
    const command = `sh -c 'exec <&- >&- 3>&-; ${until('[ -e in -a -e out -a -e other ]')}'`;
    const { code } = await inShell(
      `mkfifo a b c; { yes >a; : >in; } & { cat b; : >out; } & { cat c; : >other; } &
      exec ${LAUNCHED} run --timeout 30 -- ${command} <a >b 3>c`,
    );
    expect(code).toBe(0);
  });

  it('frees a lock when the command closes its file', async () => {
    const { stdout } = await inShell(
      `exec 5>lock; flock 5; ${LAUNCHED} run -- sh -c 'exec 5>&-; ${until('[ -e freed ]')}' &
      exec 5>&-; flock lock touch freed; wait $!; echo $?`,
    );
    expect(stdout).toBe('0\n');
  });

  it('is not closed under a daemon that the command leaves behind (W2)', async () => {
    const daemon = `(${until('[ -e gone ]')}; seq 100000 && : >alive) &`;
    const { code } = await inShell(
      `${LAUNCHED} run -- sh -c '${daemon}' && : >gone && timeout 30 sh -c '${until('[ -e alive ]')}'`,
    );
    expect(code).toBe(0);
  });

  it('ends `stream` at a signal, though nothing comes on its stdin', async () => {
    const butler = server.spawn(['stream', '--prefix', 'silent'], {
      env: { UV_THREADPOOL_SIZE: '1' },
    });
    butler.child.stdin.write('one\n');
    await expect.poll(() => server.soFar('silent', 'stdin')).toBe('one\n');
    expect((await butler.kill('SIGTERM')).code).toBe(143);
  });
});

onLinux('a terminal', () => {
  /** Runs a script on a terminal of its own, and gives what that has shown by the end. */
  async function onTerminal(script) {
    const cwd = scratchFolder();
    const env = { PATH: process.env.PATH, LOGDOG_HOST: server.url, XDG_STATE_HOME: cwd };
    const terminal = spawnOnTerminal('sh', ['-c', `${script}\necho the end; exec sleep 60`], {
      cwd,
      env,
    });
    atStop(() => terminal.kill('SIGKILL'));
    let shown = '';
    terminal.onData((data) => (shown += data));
    await expect.poll(() => shown).toContain('the end');
    return shown.match(/^(modes|got) \S+/gm);
  }
  const MODES = 'echo modes $(stty -g </dev/tty) >/dev/tty';

  it.each([
    ['the command', `${LAUNCHED} run -- sh -c 'stty -echo; ${MODES}'`],
    [
      'a pager after cat',
      `${LAUNCHED} cat default/long/+/stdout | { read x; stty -echo </dev/tty; ${MODES}; cat >/dev/null; }`,
    ],
    [
      'a pager after run --pty',
      `${LAUNCHED} run --pty seq 300000 | { read x; stty -echo </dev/tty; ${MODES}; cat >/dev/null; }`,
    ],
  ])('keeps its modes as %s sets them', async (_, script) => {
    const [before, set, after] = await onTerminal(`${MODES}; ${script}; ${MODES}`);
    expect([after, set === before]).toEqual([set, false]);
  });

  it('has its modes as before once two butlers with --pty have overlapped', async () => {
    const butler = (name, waitsFor) =>
      `${LAUNCHED} run --pty -- sh -c ': >${name}; ${until(`[ -e ${waitsFor} ]`)}'`;
    const [before, after] = await onTerminal(
      `${MODES}; { ${butler('first', 'second')}; : >gone; } </dev/tty &
      ${until('[ -e first ]')}; ${butler('second', 'gone')}; ${MODES}`,
    );
    expect(after).toBe(before);
  });

  it('is left to the foreground by a butler with --pty in the background', async () => {
    const [before, during] = await onTerminal(
      `set -m; ${MODES}; ${LAUNCHED} run --pty -- sh -c ': >up; ${until('[ -e seen ]')}' &
      ${until('[ -e up ]')}; ${MODES}; : >seen; wait`,
    );
    expect(during).toBe(before);
  });

  it('gives the command each signal once, whether it is sent to the butler or to its group (W5)', async () => {
    const command = `for (const name of ['SIGINT', 'SIGTERM', 'SIGUSR2']) process.on(name, () => {
        console.log('got ' + name);
        require('fs').appendFileSync('count', 'x');
        if (name === 'SIGUSR2') process.exit();
      });
      require('fs').writeFileSync('count', '');
      setInterval(() => {}, 1e6);`;
    // A signal waits for the command to have had the last, and for the butler's three children.
    const sent = ['INT $!', 'INT -$!', 'TERM $!', 'TERM -$!', 'USR2 $!'].map(
      (signal, at) =>
        `${until(`[ -e count ] && [ $(wc -c <count) -ge ${at} ]`)}; sleep 0.2
        ${until('[ $(wc -w </proc/$!/task/$!/children) -ge 3 ]')}; kill -${signal}`,
    );
    const got = await onTerminal(
      `set -m; ${LAUNCHED} run -- '${process.execPath}' -e "${command}" &\n${sent.join('\n')}; wait`,
    );
    expect(got.join()).toBe('got SIGINT,got SIGINT,got SIGTERM,got SIGTERM,got SIGUSR2');
  });
});

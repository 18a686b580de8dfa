// The guards that keep a test from harming the machine. Each process that misbehaves here has a small
// bound of its own, in case the guard is what is broken.

import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { JOURNAL } from './journal.js';
import { commandOf, descendantsOf } from './process-table.js';
import { run, scratchFolder, start, stopAll } from './processes.js';
import { signalGroup, signalProcess } from './signals.js';
import { needTool } from './tools.js';

afterEach(stopAll);

const IS_LINUX = process.platform === 'linux';
const asUser = process.getuid() === 0 ? [] : ['--map-current-user'];
const HAS_NAMESPACES =
  spawnSync('unshare', [...asUser, '-pf', '--mount-proc', 'true']).status === 0;

const node = (script) => [process.execPath, '--input-type=module', '-e', script];
const holding = (megabytes) =>
  node(`globalThis.held = Buffer.alloc(${megabytes}e6, 1); setTimeout(() => {}, 50_000)`);

/** A command that can be told from every other by its arguments. */
function sleeper() {
  const command = `sleep 100.${randomInt(1e9)}`;
  // Every process but the kernel's own descends from the parent of the first, which has the id 0.
  return { command, isRunning: () => descendantsOf([0]).map(commandOf).includes(command) };
}

function contained(command, env) {
  const TEST_JOURNAL = join(scratchFolder(), 'journal');
  const script = join(import.meta.dirname, 'contain.js');
  return {
    ...start([process.execPath, script, 'trial', ...command], { env: { TEST_JOURNAL, ...env } }),
    journal: () => readFileSync(TEST_JOURNAL, 'utf8'),
  };
}

/** Signals are noted, and none is sent. */
function mockSignals() {
  const kill = vi.spyOn(process, 'kill').mockReturnValue(true);
  onTestFinished(() => kill.mockRestore());
  return kill;
}

describe('a signal', () => {
  it.each([0, -1, 1, NaN, undefined, '7'])('never goes to the id %s', (pid) => {
    const kill = mockSignals();
    signalProcess(pid, 0);
    signalGroup({ pid, exitCode: null, signalCode: null }, 0);
    expect(kill).not.toHaveBeenCalled();
  });

  it("never goes to a group whose leader's id has been reused", () => {
    const kill = mockSignals();
    signalGroup({ pid: 77, exitCode: 0, signalCode: null }, 'SIGCONT');
    signalGroup({ pid: 88, exitCode: null, signalCode: null }, 'SIGCONT');
    expect(kill.mock.calls).toEqual([
      [77, 0],
      [-88, 'SIGCONT'],
    ]);
  });

  it('never goes to a program that failed to start', async () => {
    const { child, done } = start(['no-such-program']);
    expect(child.kill(0)).toBe(false);
    await expect(done).rejects.toThrow('ENOENT');
  });
});

describe('a program that a test starts', () => {
  const flood = ['sh', '-c', 'head -c 5000000 /dev/zero; echo end'];

  it('is killed if it prints too much', async () => {
    await expect(run(flood, { maxBytes: 1e6 })).rejects.toThrow('stdout passed 1000000 bytes');
  });

  it('may print any amount if only the end is kept', async () => {
    const { code, stdout } = await run(flood, { maxBytes: 1e6, keepBytes: 1000 });
    expect([code, stdout.endsWith('end\n'), stdout.length < 1e6]).toEqual([0, true, true]);
  });

  it.runIf(IS_LINUX)('is stopped along with what it started in another session', async () => {
    const { command, isRunning } = sleeper();
    start(['sh', '-c', `setsid ${command} & wait`]);
    await expect.poll(isRunning).toBe(true);
    await stopAll();
    await expect.poll(isRunning).toBe(false);
  });

  it.runIf(IS_LINUX)('ends when its starter is killed', async () => {
    const { command, isRunning } = sleeper();
    const starter = start(
      node(`import { killOrphans, start } from '${import.meta.dirname}/processes.js';
        killOrphans();
        start(['no-such-program']);
        start('${command}'.split(' '));
        console.log('started');`),
    );
    await starter.sees('stdout', /started/);
    expect(isRunning()).toBe(true);
    await starter.kill('SIGKILL');
    await expect.poll(isRunning).toBe(false);
  });
});

it('has the name of the running test in the journal', ({ task }) => {
  expect(readFileSync(JOURNAL, 'utf8').slice(-100_000)).toContain(`guards.test.js > ${task.name}`);
});

describe.runIf(IS_LINUX)('a suite', () => {
  it('inherits the same limits, signals, environment and user as it would bare', async () => {
    const script = `cat /proc/self/limits; grep -E '^(Sig[BI]|Umask|Uid)' /proc/self/status; env | sort`;
    const env = { TEST_JOURNAL: join(scratchFolder(), 'journal') };
    const bare = await run(['sh', '-c', `${script}; exit 7`], { env });
    const { code, stdout } = await contained(['sh', '-c', `${script}; exit 7`], env).done;
    expect([code, stdout]).toEqual([7, bare.stdout]);
  });

  it('fails if one process holds too much, even one whose end nobody checks', async () => {
    const suite = contained(['sh', '-c', '"$@"; true', 'sh', ...holding(150)], {
      TEST_PROCESS_MB: '100',
    });
    const stderr = expect.stringMatching(/Killed the \d+ MB in ".*held.*", as a process may hold/);
    expect(await suite.done).toMatchObject({ code: 1, stderr });
    expect(suite.journal()).toMatch(/free: \d+ MB of memory/);
  });

  it('fails if its processes hold too much together', async () => {
    const script = '{ "$@"; kill $$; } & { "$@"; kill $$; } & wait';
    const { code, stderr } = await contained(['sh', '-c', script, 'sh', ...holding(60)], {
      TEST_SUITE_MB: '110',
    }).done;
    expect([code > 0, stderr]).toEqual([true, expect.stringContaining('a suite may hold 110 MB')]);
  });

  it('is killed if it takes too long', async () => {
    const { code, stderr } = await contained(['sleep', '100'], { TEST_MINUTES: '0.005' }).done;
    expect([code, stderr]).toEqual([137, expect.stringContaining('after 0.005 minutes')]);
  });

  it.each(['SIGINT', 'SIGTERM'])('can clean up at %s', async (signal) => {
    const suite = contained(
      node(`process.on('${signal}', () => setTimeout(process.exit, 100, 5));
        console.log('ready');
        setTimeout(() => {}, 50_000);`),
    );
    await suite.sees('stdout', /ready/);
    expect((await suite.kill(signal)).code).toBe(5);
  });

  it('runs where the system gives no namespace', async () => {
    const PATH = scratchFolder();
    symlinkSync(needTool('sh'), join(PATH, 'sh'));
    const stderr = expect.stringContaining('no PID namespace');
    const result = await contained(['sh', '-c', 'exit 7'], { PATH }).done;
    expect(result).toMatchObject({ code: 7, stderr });
  });

  describe.runIf(HAS_NAMESPACES)('in a namespace', () => {
    it.each([
      ['ends', (suite) => suite.child.stdin.end()],
      ['is killed', (suite) => suite.child.kill('SIGKILL')],
    ])('leaves no orphan when it %s', async (_how, end) => {
      const { command, isRunning } = sleeper();
      const suite = contained(['sh', '-c', `(setsid ${command} >/dev/null 2>&1 &); read x`]);
      await expect.poll(isRunning).toBe(true);
      end(suite);
      await expect.poll(isRunning).toBe(false);
    });

    it('sees only its own processes, and has its orphans reaped', async () => {
      const script = `orphan=$(sleep 0.1 >/dev/null & echo $!)
        while [ -e /proc/$orphan ]; do sleep 0.05; done
        cd /proc; echo [0-9]*`;
      expect((await contained(['sh', '-c', script]).done).stdout).toBe('1 2\n');
    });
  });
});

// Real `logdog` processes, for tests and benchmarks. Whoever starts one calls `stopAll`.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { collect } from './output.js';
import { descendantsOf } from './process-table.js';
import { guardKill, holdsItsId, signalGroup, signalProcess } from './signals.js';

export const ROOT = join(import.meta.dirname, '../..');
export const LOGDOG = [process.execPath, join(ROOT, 'dist/logdog.cjs')];
export const LOGDOG_BUTLER = [process.execPath, join(ROOT, 'dist/logdog_butler.js')];
export const LOGDOG_CAT = [process.execPath, join(ROOT, 'dist/logdog-cat.js')];

const running = new Set();
const folders = [];
const closers = [];
let wantsWatchdog = false;
let watchdog;
let stateHome;

/** What would change a test's result, such as the signs of a CI system. */
const NOT_INHERITED =
  /^(LOGDOG_|npm_|NX_|INIT_CWD|FORCE_COLOR|GOOGLE_|CLOUDSDK_|GITHUB_|GITLAB_|BUILDKITE|JENKINS_)|_EMULATOR_HOST$/;

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'logdog-test-')));
  return folders.at(-1);
}

/**
 * Starts a program in a session of its own, so that it is alike with or without a terminal. Of each
 * output it keeps about the last `keepBytes`. If it would have to keep more than `maxBytes`, it kills
 * the program, and `done` is rejected.
 */
export function start([program, ...args], { env, stdio = 'pipe', cwd = tmpdir(), ...limits } = {}) {
  const clean = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const child = spawn(program, args, {
    env: {
      ...Object.fromEntries(clean),
      XDG_STATE_HOME: (stateHome ??= scratchFolder()),
      XDG_CONFIG_HOME: stateHome,
      // Loading certificates triples the time that Node takes to start, and only npm needs them.
      ...(program !== 'npm' && { NODE_EXTRA_CA_CERTS: undefined }),
      ...env,
    },
    stdio,
    cwd,
    detached: true,
  });
  guardKill(child);
  let flood;
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) =>
    collect(child[name], limits, (maxBytes) => {
      flood = new Error(`${program} was killed, as its ${name} passed ${maxBytes} bytes.`);
      killWhole([child]);
    }),
  );
  child.stdin?.on('error', () => {});
  const now = () => {
    const bytes = stdout();
    let text;
    return {
      bytes,
      // Many callers want only the bytes, and there can be tens of megabytes of them.
      get stdout() {
        return (text ??= bytes.toString('latin1'));
      },
      stderr: stderr().toString(),
    };
  };
  const done = once(child, 'close').then(([code, signal]) => {
    if (flood) throw flood;
    return Object.assign(now(), { code: code ?? signal });
  });
  const started = {
    child,
    done,
    now,
    kill(signal) {
      child.kill(signal);
      return done;
    },
    /** Signals its whole group, as a terminal does. */
    killGroup(signal) {
      signalGroup(child, signal);
      return done;
    },
    /** Resolves with the match once the output has one, and fails if the program ends first. */
    async sees(output, pattern) {
      for (let isOver = false, searched; ;) {
        const bytes = { stdout, stderr }[output]();
        const match = bytes !== searched && pattern.exec(now()[output]);
        searched = bytes;
        if (match) return match;
        if (isOver)
          throw new Error(`${program} ended without printing ${pattern}:\n${now().stderr}`);
        isOver = await Promise.race([done.then(() => true), sleep(10, false)]);
      }
    },
  };
  running.add(started);
  tellWatchdog();
  child.on('exit', tellWatchdog);
  done.finally(() => running.delete(started)).catch(() => {});
  return started;
}

/** Kills children, their groups, and what they have started in other groups, as a butler does. */
function killWhole(children) {
  const descendants = descendantsOf(children.filter(holdsItsId).map(({ pid }) => pid));
  for (const child of children) signalGroup(child, 'SIGKILL');
  for (const pid of descendants) signalProcess(pid, 'SIGKILL');
  // An orphan that still holds one of these would keep `done` waiting.
  for (const pipe of children.flatMap(({ stdio }) => stdio ?? [])) pipe?.destroy();
}

/** Of a program that is still running, on Linux. */
export function peakResidentBytes({ child }) {
  return 1024 * /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1];
}

/** Sets how large a file a running program may write, on Linux: a number of bytes, or "unlimited". */
export function limitFileSize({ child }, bytes) {
  return spawnSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:`]);
}

/** From now on, what is started ends with this process, even if that is killed. */
export function killOrphans() {
  wantsWatchdog = true;
}

/** The watchdog is a shell that kills the last groups it was told of when its input ends. */
function tellWatchdog() {
  if (!wantsWatchdog) return;
  if (!watchdog) {
    const script = 'while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -9 $groups';
    watchdog = spawn('/bin/sh', ['-c', script], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    });
    watchdog.unref();
    watchdog.stdin.on('error', () => {}).unref();
  }
  const leaders = [...running].map(({ child }) => child).filter(holdsItsId);
  watchdog.stdin.write(`${leaders.map(({ pid }) => -pid).join(' ')}\n`);
}

/** Has `stopAll` call a function too. */
export function atStop(close) {
  closers.push(close);
}

/** Runs a program to its end. */
export function run(command, { input, ...options } = {}) {
  const { child, done } = start(command, options);
  child.stdin?.end(input);
  return done;
}

export async function stopAll() {
  try {
    for (const close of closers.splice(0)) await close();
  } finally {
    // A test that has timed out runs on, and may start more while these end.
    while (running.size > 0) {
      const all = [...running];
      killWhole(all.map(({ child }) => child));
      await Promise.allSettled(all.map(({ done }) => done));
    }
  }
  stateHome = undefined;
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

// Below the ports that the kernel hands out, and apart for each test worker, so that a server's port
// is still free when it starts again.
let nextPort = 20_000 + 2000 * Number(process.env.VITEST_POOL_ID ?? 0);

export async function isFree(port) {
  const probe = createServer().listen(port, '127.0.0.1');
  if (!(await once(probe, 'listening').catch(() => false))) return false;
  await once(probe.close(), 'close');
  return true;
}

/** The port after it is free too, for a server's gRPC. */
export async function freePort() {
  for (;;) {
    const port = (nextPort += 2) - 2;
    if ((await isFree(port)) && (await isFree(port + 1))) return port;
  }
}

/** The arguments that log a line of shell under a prefix. */
export const shell = (prefix, script, ...flags) => [
  'run',
  '--prefix',
  prefix,
  ...flags,
  '--',
  'sh',
  '-c',
  script,
];

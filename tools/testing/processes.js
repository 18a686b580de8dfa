// Real `logdog` processes, for tests and benchmarks. Whoever starts one calls `stopAll`.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const ROOT = join(import.meta.dirname, '../..');
export const LOGDOG = [process.execPath, join(ROOT, 'dist/logdog.js')];

const running = new Set();
const folders = [];

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'logdog-test-')));
  return folders.at(-1);
}

/** Starts a program in a session of its own, so that it is alike with or without a terminal. */
export function start([program, ...args], { env, stdio = 'pipe', cwd } = {}) {
  const clean = Object.entries(process.env).filter(
    ([name]) => !/^(LOGDOG_|npm_|NX_|INIT_CWD|FORCE_COLOR)/.test(name),
  );
  const child = spawn(program, args, {
    env: { ...Object.fromEntries(clean), ...env },
    stdio,
    cwd,
    detached: true,
  });
  const chunks = { stdout: [], stderr: [] };
  for (const name of ['stdout', 'stderr'])
    child[name]?.on('data', (chunk) => chunks[name].push(chunk));
  child.stdin?.on('error', () => {});
  const now = () => {
    const bytes = Buffer.concat(chunks.stdout);
    return {
      bytes,
      stdout: bytes.toString('latin1'),
      stderr: Buffer.concat(chunks.stderr).toString(),
    };
  };
  const done = once(child, 'close').then(([code, signal]) => ({ code: code ?? signal, ...now() }));
  const started = {
    child,
    done,
    now,
    kill(signal) {
      child.kill(signal);
      return done;
    },
    /** Resolves with the match once the output has one, and fails if the program ends first. */
    async sees(output, pattern) {
      for (let isOver = false; ;) {
        const match = pattern.exec(now()[output]);
        if (match) return match;
        if (isOver)
          throw new Error(`${program} ended without printing ${pattern}:\n${now().stderr}`);
        isOver = await Promise.race([done.then(() => true), sleep(10, false)]);
      }
    },
  };
  running.add(started);
  done.finally(() => running.delete(started)).catch(() => {});
  return started;
}

/** Runs a program to its end. */
export function run(command, { input, ...options } = {}) {
  const { child, done } = start(command, options);
  child.stdin?.end(input);
  return done;
}

export async function stopAll() {
  for (const { child, done } of running) {
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It ended by itself.
    }
    // A command that a butler had started ends with these.
    for (const pipe of child.stdio) pipe?.destroy();
    await done.catch(() => {});
  }
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

// Below the ports that the kernel hands out, and apart for each test worker, so that a server's port
// is still free when it starts again.
let nextPort = 20_000 + 1000 * Number(process.env.VITEST_POOL_ID ?? 0);

async function freePort() {
  for (;;) {
    const probe = createServer().listen(nextPort++, '127.0.0.1');
    if (!(await once(probe, 'listening').catch(() => false))) continue;
    const { port } = probe.address();
    await once(probe.close(), 'close');
    return port;
  }
}

/** Starts `logdog up`, and gives the client commands that talk to it. */
export async function startServer({
  data = scratchFolder(),
  port,
  env,
  wrapper = [],
  flags = [],
} = {}) {
  port ??= await freePort();
  const server = start(
    [...wrapper, ...LOGDOG, 'up', '--data', data, '--port', String(port), ...flags],
    {
      env,
    },
  );
  const [, url] = await server.sees('stderr', /"url":"(.*?)"/);
  const withHost = (options) => ({ ...options, env: { LOGDOG_HOST: url, ...options?.env } });
  const logdog = (args, options) => run([...LOGDOG, ...args], withHost(options));
  const ls = async (path) => {
    const { bytes } = await logdog(['ls', '--json', path]);
    return bytes
      .toString()
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  };
  return {
    url,
    data,
    logdog,
    ls,
    process: server,
    spawn: (args, options) => start([...LOGDOG, ...args], withHost(options)),
    /** Starts it again on the same folder and port, once it has been stopped. */
    again: (changes) => startServer({ data, port, env, flags, ...changes }),
    /** Resolves with a run's streams once all are archived. */
    async archived(path) {
      for (;;) {
        const streams = await ls(path);
        if (streams.length > 0 && streams.every(({ state }) => state === 'archived'))
          return streams;
        await sleep(20);
      }
    },
    async metric(name) {
      const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
      return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
    },
  };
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

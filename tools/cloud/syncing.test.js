// Killing a process cannot show that its data had left the kernel's cache. The order of its system calls can.
// It is of `logdog up`, and is in this suite for strace.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it } from 'vitest';
import { scratchFolder, stopAll } from '../testing/processes.js';
import { startUp } from '../testing/servers.js';
import { needTool } from '../testing/tools.js';

afterEach(stopAll);

/** Each call's text, and the lines of the trace at which it began and ended. */
function callsIn(trace) {
  const [calls, unfinished] = [[], new Map()];
  for (const [at, line] of trace.split('\n').entries()) {
    const [, thread, text = ''] = /^(\d+) +(.*)/.exec(line) ?? [];
    if (text.startsWith('<...')) Object.assign(unfinished.get(thread) ?? {}, { end: at });
    else calls.push({ text, start: at, end: text.endsWith('<unfinished ...>') ? Infinity : at });
    if (text.endsWith('<unfinished ...>')) unfinished.set(thread, calls.at(-1));
  }
  return calls;
}

/** Each step is the first such call of all, or with `next` the first from there on, and must begin after the last has ended. */
function expectInOrder(calls, steps) {
  let end = -1;
  for (const step of steps) {
    const pattern = step.next ?? step;
    const call = calls.find(({ text, start }) => pattern.test(text) && (!step.next || start > end));
    expect(call?.start, String(pattern)).toBeGreaterThan(end);
    ({ end } = call);
  }
}

it('syncs a block before it acknowledges it, and an archive before the catalog points at it', async () => {
  const trace = join(scratchFolder(), 'trace');
  const traced = 'trace=write,writev,pwrite64,pwritev,fsync,fdatasync,link,linkat';
  // Slow syncs, so that one which was not waited for could not come first by luck.
  const slow = 'inject=fsync,fdatasync:delay_enter=100000';
  const server = await startUp({
    wrapper: [
      needTool('strace'),
      '--seccomp-bpf',
      '-fy',
      '-s',
      '70000',
      '-e',
      traced,
      '-e',
      slow,
      '-o',
      trace,
    ],
  });
  await fetch(`${server.url}/api/v1/raw/p/a/+/s`, { method: 'PUT', body: 'an upload' });
  await server.archived('p/a');
  const butler = server.spawn(['stream', '--prefix', 'b']);
  butler.child.stdin.write('a bundle');
  await server
    .spawn(['cat', (await butler.sees('stderr', /logdog: http/)) && 'default/b/+/stdin'])
    .sees('stdout', /a bundle/);
  butler.child.stdin.end();
  await butler.done;
  await server.process.killGroup('SIGTERM');

  const calls = callsIn(readFileSync(trace, 'latin1'));
  const synced = (file) => ({ next: new RegExp(`^f(data)?sync\\(\\d+<[^>]*${file}>`) });
  const stagedWith = (text) => [new RegExp(`staging/journal>.*${text}`), synced('staging/journal')];
  expectInOrder(calls, [...stagedWith('an upload'), /HTTP\/1.1 201/]);
  const written = calls.find(({ text }) => /staging\/journal>.*a bundle/.test(text));
  expectInOrder(
    calls.filter(({ start }) => start >= written.start),
    [...stagedWith('a bundle'), /HTTP\/1.1 204/],
  );
  expectInOrder(calls, [
    /_unfinished\/[\w-]+>.*an upload/,
    synced('_unfinished/[\\w-]+'),
    /^link.*\.zst"/,
    synced('archives/\\w\\w'),
    synced('archives'),
    /catalog\.mdb>.*-1\.zst/,
  ]);
});

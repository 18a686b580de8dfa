// The files that both sides are sent, and the one program that sends them.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchFolder } from '../../testing/processes.js';
import { needTool } from '../../testing/tools.js';
import { succeeded } from '../measure.js';

/** How many times over the log is stored. */
export const COPIES = 6;

/** About equal pieces of so many copies, each of whole lines. */
export function cut(bytes, count, copies = 1) {
  const all = Buffer.concat(Array(copies).fill(bytes));
  const edge = (at) => at && (all.indexOf('\n', (at * all.length) / count) + 1 || all.length);
  return Array.from({ length: count }, (_, at) => all.subarray(edge(at), edge(at + 1)));
}

/** Synced now, or a server's own syncs would wait for them. */
export function save(contents, folder = scratchFolder()) {
  return contents.map((bytes, at) => {
    writeFileSync(join(folder, String(at)), bytes, { flush: true });
    return join(folder, String(at));
  });
}

export const curl = (...args) => [needTool('curl'), '-sS', '--fail', '--noproxy', '*', ...args];

/** Each request is `[file, url]`. */
export function send(requests, atOnce, flags) {
  const parallel = ['--parallel', '--parallel-immediate', '--parallel-max', String(atOnce)];
  // Thousands of requests would not fit on a command line.
  const [list] = save([
    requests.map(([file, url]) => `upload-file = "${file}"\nurl = "${url}"\n`).join(''),
  ]);
  return succeeded(
    run(
      curl(
        '--fail-early',
        '--no-progress-meter',
        '-H',
        'Expect:',
        ...parallel,
        ...flags,
        '-K',
        list,
      ),
    ),
  );
}

export async function ask(url, options) {
  const answer = await fetch(url, options);
  if (!answer.ok) throw new Error(`${url} answers ${answer.status}: ${await answer.text()}`);
  return answer;
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

// Makes more cases out of the labelled ones, so that the trees do not lean on how one CI system frames a build.

import { judged } from '../ranking/lines.ts';
import { MARKS } from '../ranking/marks.ts';

const ENDINGS = [
  '',
  '',
  '##[error]Process completed with exit code 1.\nPost job cleanup.\n[command]/usr/bin/git version\ngit version 2.43.0\nCleaning up orphan processes\n',
  'Cleaning up project directory and file based variables\nERROR: Job failed: exit code 1\n',
];

/** Errors of the kind that builds print and then get over. */
const DECOYS = [
  'error: retrying in 2 seconds',
  'Error: connect ECONNREFUSED 127.0.0.1:5432',
  'curl: (7) Failed to connect to localhost port 8080: Connection refused',
  "rm: cannot remove 'build': No such file or directory",
  'fatal: No names found, cannot describe anything.',
  'Error response from daemon: No such container: db',
  'ERROR: cache not found, building from scratch',
  'java.net.SocketTimeoutException: Read timed out\n\tat java.base/java.net.Socket.read(Socket.java:966)',
  'Traceback (most recent call last):\n  File "<string>", line 1, in <module>\nModuleNotFoundError: No module named \'uvloop\'',
  'conftest.c:2:10: fatal error: sys/event.h: No such file or directory\nchecking for kqueue... no',
  'TypeError: expected a string\n    at parse (src/parse.js:4:11)',
];

/** Returns a case's lines as its failed command would print them with no CI system, or undefined if it has none. */
export function withoutRunner({ lines, causes }) {
  const all = judged(lines);
  const first = all.findIndex(({ line }) => causes.has(line));
  const end = all.findIndex((line, at) => at > first && MARKS.lastWord(line));
  if (first < 0 || end < 0) return undefined;
  const start = all.findLastIndex((line, at) => at < first && MARKS.lastWord(line)) + 1;
  return lines
    .slice(start, end)
    .filter((_, at) => !MARKS.passedStep(all[start + at]))
    .map((line) => ({ ...line, isFolded: false }));
}

/** Returns a sample's case after the harmless output `before`, and with one of the endings that runners add. */
export function staged(sample, before, pick) {
  const ending = ENDINGS[pick % ENDINGS.length];
  const opening =
    ending.startsWith('##') && pick % 8 < 4
      ? ['##[group]Run ./ci.sh', './ci.sh', '##[endgroup]']
      : [];
  const decoys = DECOYS.filter((_, at) => (pick >> (at + 3)) % 8 === 0).flatMap((each) =>
    each.split('\n'),
  );
  const gap = 1 + ((pick >> 2) % 30);
  const head = [...before.slice(0, -gap), ...decoys, ...before.slice(-gap), ...opening];
  const shifted = (numbers) => new Set([...numbers].map((line) => line + head.length));
  return {
    ...sample,
    log: Buffer.concat([
      Buffer.from(head.map((line) => `${line}\n`).join('')),
      sample.log,
      Buffer.from(ending),
    ]),
    choices: sample.choices.map(shifted),
    causes: shifted(sample.causes),
  };
}

/** Returns stretches of a case's log that came before its failure, in steps that passed. */
export function harmlessOutput({ lines, causes }) {
  const all = judged(lines);
  const first = all.findIndex((line) => causes.has(line.line) || MARKS.lastWord(line));
  const end = all.findLastIndex((line, at) => at < first && MARKS.passedStep(line));
  return all
    .slice(0, Math.max(0, end))
    .filter((line) => !MARKS.passedStep(line))
    .map(({ text }) => text);
}

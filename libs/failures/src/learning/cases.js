// Labelled failures, read as a server would read them.

import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KnownLines } from '@logdog/search';
import { Outliner, textOf } from '@logdog/text';
import { Renderer, TextReader } from '@logdog/text/lines';
import { readLines } from '../reading.ts';

export const FOLDS = 5;
const FACTS = { contentType: 'text/plain' };
/** A line with nothing but colours, a time or spaces does not count in a label. */
// eslint-disable-next-line no-control-regex
const NOISE = /\x1b\[[0-9;?]*[A-Za-z]|^\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z|\s/g;

export const hashOf = (text) => createHash('sha256').update(text).digest().readUInt32LE(4);
const numbersOf = ([first, last]) =>
  Array.from({ length: last + 1 - first }, (_, at) => first + at);

function sourceOf(log) {
  const entries = [
    { index: 0, prefixIndex: 0, sequence: 0, timeOffsetUs: 0, data: Buffer.from(log) },
  ];
  const [reader, outliner, renderer] = [
    new TextReader(FACTS),
    new Outliner({}),
    new Renderer(FACTS),
  ];
  for (const passage of [...reader.push(entries), ...reader.end()]) outliner.push(passage);
  outliner.end();
  renderer.push(entries);
  const [outline, rows] = [outliner.outlineOf(reader), renderer.end()];
  return { outline, rows, rangeAt: async () => ({ first: 1, next: outline.lines + 1, rows }) };
}

/** Returns the lines that the ranking would be given. `passed` is the log of the last good run, if there is one. */
export async function linesOf(log, passed) {
  const lines = await readLines([sourceOf(log)]);
  if (!passed) return lines;
  const { rows } = sourceOf(passed);
  const known = KnownLines.forLines(rows.length);
  for (const { spans } of rows) known.add(textOf(spans));
  return lines.map((line) => ({ ...line, isKnown: !known.isNew(line.text) }));
}

/** Each of `choices` is a set of line numbers that tells the whole story. `causes` are the right first lines. */
function labelled(log, choices, causes) {
  const texts = log.toString().split('\n');
  const sets = choices.map(
    (spans) =>
      new Set(spans.flatMap(numbersOf).filter((line) => texts[line - 1]?.replace(NOISE, ''))),
  );
  return { choices: sets, causes: new Set(causes ?? sets.flatMap((each) => [...each])) };
}

/** Reads a folder of the public sets, whose labels.jsonl has a `set`, a `project`, a `log` and its `lines` for each case. */
export function publicCases(folder) {
  const labels = join(folder, 'labels.jsonl');
  if (!existsSync(labels))
    throw new Error(`${labels} is missing: name a folder of labelled failures.`);
  return readFileSync(labels, 'utf8')
    .trim()
    .split('\n')
    .map((row) => {
      const { set, project, log: name, lines, passed } = JSON.parse(row);
      const log = readFileSync(join(folder, name));
      // A LogChunks label is one chunk, which is listed at each place where it stands.
      const choices = set === 'logchunks' ? lines.map((span) => [span]) : [lines];
      return {
        set,
        project,
        name,
        log,
        passed: passed && readFileSync(join(folder, passed)),
        ...labelled(log, choices),
      };
    });
}

/** Reads our own logs. The first word of a log's name, such as `cargo`, is taken for its project. */
export function sampleCases(folder) {
  return JSON.parse(readFileSync(join(folder, 'labels.json'), 'utf8')).map(
    ({ log: name, cause, excerpt }) => {
      const log = readFileSync(join(folder, name));
      return {
        set: 'samples',
        project: name.split('-')[0],
        name,
        log,
        ...labelled(log, [excerpt], cause),
      };
    },
  );
}

/** Reads our logs of whole CI scripts, which are noisy on purpose. They share their noise, so they count as one project. */
export function scriptCases(folder) {
  return JSON.parse(readFileSync(join(folder, 'labels.json'), 'utf8')).map(
    ({ log: name, cause, passed }) => {
      const log = readFileSync(join(folder, name));
      const choices = cause.map((line) => [[line, line]]);
      return {
        set: 'scripts',
        project: 'scripts',
        name,
        log,
        passed: passed && readFileSync(join(folder, passed)),
        ...labelled(log, choices),
      };
    },
  );
}

/** Returns whether the cause is a right one, and the share of the labelled lines that the excerpt shows. */
export function marksOf({ causes, choices }, { cause, excerpt }) {
  const shares = choices.map(
    (wanted) =>
      excerpt.filter(({ line }) => wanted.has(line)).length /
      Math.max(1, Math.min(wanted.size, 40)),
  );
  return { cause: Number(causes.has(cause?.line)), excerpt: Math.max(...shares) };
}

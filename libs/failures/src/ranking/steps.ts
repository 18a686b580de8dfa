import { type Column, columnOf, nearest } from './columns.ts';
import type { JudgedLine } from './lines.ts';
import { MARKS } from './marks.ts';

/** A step runs up to the line at which a runner says how it ended, or else to the end of the log. */
export interface Steps {
  /** For each line, the index at which its step starts, and the index of the line that ends it. */
  starts: Int32Array;
  ends: Int32Array;
  /** 1 for a line whose step failed, as the last step has if no runner says otherwise. */
  failed: Column;
  /** 1 for a line in which GitHub Actions shows a step's script and settings, before the step runs. */
  script: Column;
}

export function stepsOf(lines: JudgedLine[]): Steps {
  const { length } = lines;
  const borders = Float32Array.from(lines, (line) =>
    Number(MARKS.lastWord(line) || MARKS.passedStep(line)),
  );
  const starts = nearest(borders, -1).map((at) => at + 1);
  const ends = nearest(borders, 1).map((at) => (at < 0 ? length : at));
  const hasRunner = lines.some(MARKS.lastWord);
  const failed = columnOf(length, (at) => {
    const end = lines[ends[at] ?? length];
    return end ? MARKS.lastWord(end) && !/^Done\./.test(end.words) : !hasRunner;
  });
  return { starts, ends, failed, script: scriptsOf(lines) };
}

/** A group that a build makes for itself can have the same heading, but has no settings. */
function scriptsOf(lines: JudgedLine[]): Column {
  const script = new Float32Array(lines.length);
  let [start, hasSettings] = [-1, false];
  for (const [at, { words }] of lines.entries()) {
    if (words.startsWith('##[group]Run ')) [start, hasSettings] = [at, false];
    hasSettings ||= /^(?:shell: |with:$)/.test(words);
    if (words !== '##[endgroup]') continue;
    if (start >= 0 && hasSettings) script.fill(1, start, at + 1);
    start = -1;
  }
  return script;
}

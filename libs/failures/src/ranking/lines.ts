import { judge, type Judgement } from '@logdog/text';

/** Only the start of a line is judged, so that a long line costs no more. */
const JUDGED_CHARACTERS = 600;

/** One of the lines that have been read to explain a failure. They are in the log's order, and may have gaps. */
export interface LogLine {
  /** The index of the line's stream, and its number there. */
  source: number;
  line: number;
  /** Roughly how many lines, of all the streams together, come up to this one. */
  position: number;
  /** The line's place among the entries of all the run's streams. */
  order: number;
  text: string;
  isRed: boolean;
  /** The line is in a group that the CI system folds away. */
  isFolded: boolean;
  /** Whether the last good run printed the line too. It is absent if there is no such run. */
  isKnown?: boolean;
}

export type JudgedLine = LogLine & Judgement;

/** An error that the last good run printed too is no report of a failure, whatever its shape. */
export function judged(lines: LogLine[]): JudgedLine[] {
  return lines.map((line) => {
    const judgement = judge(line.text.slice(0, JUDGED_CHARACTERS));
    if (line.isKnown && judgement.weight > 1)
      Object.assign(judgement, { weight: 0, shape: undefined });
    return Object.assign(judgement, line);
  });
}

/** Returns how many lines of the log lie between two of the lines that were read, from their indexes. */
export const between = (lines: LogLine[], from: number, to: number) =>
  (lines[to]?.position ?? 0) - (lines[from]?.position ?? 0);

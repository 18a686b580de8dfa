// The JSON of `/api/v1/why`, which the viewer, `logdog why` and a failed `logdog run` read.

/** What an answer rests on, and how to say that to a person. */
export const BASES = {
  report: "a tool's report of a failure",
  novelty: 'a line that the last good run did not print',
  wording: 'how the line reads and where it stands',
  ending: 'how the run ended: this is the last thing that it printed',
  guess: 'a guess, as no line tells of a failure',
};
export type Basis = keyof typeof BASES;

/** Returns what to call a cause, which says so if it is less than that. */
export const labelOf = (basis?: Basis) =>
  basis === 'ending' ? 'last output' : basis === 'guess' ? 'best guess' : 'likeliest cause';

export const ENDINGS = [
  'running',
  'succeeded',
  'unknown',
  'exit code',
  'signal',
  'time-out',
  'out of memory',
  'error',
  'lost',
] as const;

export interface Ending {
  kind: (typeof ENDINGS)[number];
  /** The same as the end of a sentence about the run, such as "failed with exit code 2". */
  text: string;
}

export interface WhyLine {
  stream: string;
  line: number;
  text: string;
}

export interface Why<Run = unknown> {
  run: Run;
  ending: Ending;
  /** It is null for a run that succeeded. For a run that printed nothing, it has only a text, which says so. */
  cause: WhyLine | { stream: null; line: null; text: string } | null;
  basis?: Basis;
  /** The tool whose report has the cause. */
  tool?: string;
  /** The inner run that printed the cause. */
  step?: string;
  excerpt: WhyLine[];
  /** The path of the last good run, if it was compared with this one. */
  base?: string;
  /** Part of the log is missing, so the true cause may be too. */
  isIncomplete?: boolean;
  /** The page of the run, at the cause. */
  url: string;
}

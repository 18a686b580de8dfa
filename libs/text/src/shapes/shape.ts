// The word "error" alone means little: most of its uses in a build are in file names, flags and quoted source. So
// a failure is known by the shape that its tool gives to a report.

export type Role =
  /** The line says what went wrong. */
  | 'cause'
  /** The line names a test or a task that failed, and the reason is printed elsewhere. */
  | 'mention'
  /** The line often says what went wrong, but it also occurs in builds that pass. */
  | 'possible'
  /** The line only says that something before it failed. */
  | 'outcome'
  /** A CI system's runner says that a step failed. */
  | 'last word';

export interface Shape {
  /** The tool that prints this shape, or the family of tools. */
  tool: string;
  role: Role;
  /** Any program can print this shape, and many go on after it. */
  isGeneral?: boolean;
  /** The main line names a test, so its numbers tell one failure from another. */
  namesTest?: boolean;
  /** The same shape, further indented just below, names the subtest that made this test fail. */
  hasSubtests?: boolean;
  /** Matches the report's main line, without its indent, time or level. The patterns below do see a line's indent. */
  line: RegExp;
  /** Matches the lines that belong to the report, just above its main line and just below it. */
  above?: RegExp;
  below?: RegExp;
}

export const INDENTED = /^\s/;
/** Matches any line, up to the end of a paragraph. */
export const PARAGRAPH = /^/;
/** Matches the lines of a unified diff. */
export const DIFF = /^[-+ @\\]|^index \w/;

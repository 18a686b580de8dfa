// The lines of a stack trace, which belong to the record before them.

import { withoutLabels } from './labels.ts';

const TRACE_LINE = new RegExp(
  [
    // The frames of most languages, and the source that they quote.
    String.raw`^[ \t]+\S`,
    // The exception itself, in Java, .NET, JavaScript and Python.
    String.raw`^(?:[\w$]+[.:]{1,2})*\w*(?:Error|Exception|Throwable|Interrupt|Exit)(?: \[\w+\]| \(0x\w+\))?(?::|$)`,
    // The headings inside a trace.
    String.raw`^(?:Caused by|Traceback \(most|During handling of|The above exception|[Ss]tack ?(?:back)?trace:|--- End of )`,
    // Go's frames, PHP's, and Ruby's.
    String.raw`^(?:goroutine \d+ \[|created by |[\w/-]+\.[\w./*()[\]-]+(?:\(.*\))?$|#\d+ (?:/|\{main\})|\S+\.rb:\d+:in )`,
  ].join('|'),
);

/** Only the start of a line is examined, so that a long line costs no more. */
export const isTraceLine = (line: string) =>
  TRACE_LINE.test(withoutLabels(line.slice(0, 400)).text);

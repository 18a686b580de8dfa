// What any program prints when it fails: exceptions, crashes, and the complaints of the shell.

import { INDENTED, type Shape } from './shape.ts';

export const PROGRAMS: Shape[] = [
  {
    tool: 'exception',
    role: 'cause',
    line: /^(?:Caused by: |Uncaught |Unhandled exception\. )?(?:[\w$]+[.:\\]+)*(?:[A-Z]\w*)?(?:Error|Exception|Timeout)(?: \[\w+\])?(?:: |$)|^Exception in thread |^\*\* \(\w+Error\) /,
    // Python prints the frames first, and Node the source.
    above: /^Traceback \(most|^ {2}File "|^ {4}(?!at )\S|^\s+[~^]+$/,
    below: /^\s|^Caused by: /,
  },
  { tool: 'Node', role: 'cause', line: /^Cannot find (?:module|package) '/, below: INDENTED },
  { tool: 'Ruby', role: 'cause', line: /^\S+:\d+:in [`'].*\([\w:]+\)$/, below: /^\s+from / },
  { tool: 'Go', role: 'cause', line: /^panic: /, below: /^\s|^goroutine |^\[signal|^\S+\(.*\)$/ },
  {
    tool: 'Rust',
    role: 'cause',
    line: /^thread .* panicked at /,
    above: /^---- .* ----$/,
    below: /^(?!note: run with|stack backtrace|test |failures:)/,
  },
  {
    tool: 'sanitizer',
    role: 'cause',
    line: /^\S*(?:ERROR|WARNING|SUMMARY): \w+Sanitizer|: runtime error: /,
    below: /^\s|^(?:READ|WRITE) |^0x/,
  },
  {
    tool: 'crash',
    role: 'cause',
    line: /Assertion .* failed\.$|(?:^|: |\d )(?:Segmentation fault|Killed)(?: |$)|\(core dumped\)|No space left on device|^FATAL ERROR: |^terminate called /,
    below: INDENTED,
  },
  {
    tool: 'shell',
    role: 'cause',
    line: /^\S+: (?:line )?\d+: .*(?:unbound variable|parameter not set|[Ss]yntax error|[Bb]ad substitution)/,
  },
  { tool: 'jq', role: 'cause', line: /^(?:jq: )?parse error: |^jq: error/ },
  { tool: 'curl', role: 'possible', line: /^curl: \(\d+\) / },
  { tool: 'Python', role: 'possible', line: /^Traceback \(most recent call last\)/ },
  {
    tool: 'shell',
    role: 'possible',
    line: /^[\w./-]+: (?:.*: )?(?:cannot |failed to |(?:command )?not found$|No such file|Permission denied|Connection refused|No module named |.*timed out|.*\(HTTP [45]\d\d\))/,
  },
  {
    tool: 'program',
    role: 'possible',
    line: /^(?:FATAL|ERROR|Error)[:!] |^error (?:[A-Z]|during )/,
    below: INDENTED,
  },
  // JSON and logfmt that cannot be parsed, as when a line is cut short.
  {
    tool: 'logger',
    role: 'possible',
    line: /^\{.*"(?:severity|level)": ?(?:"(?:error|fatal|critical|panic)"|[56]0\b)|^(?:\w+=(?:"[^"]*"|\S*) ){0,3}level=(?:error|fatal|panic)\b/i,
  },
];

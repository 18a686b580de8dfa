import { SEVERITIES, type Severity } from '@logdog/base/severities';

// eslint-disable-next-line no-control-regex
const COLOURS = /\x1b\[[\d;]{0,16}m/g;

const SPELLINGS: [Severity, RegExp][] = [
  ['DEBUG', /^(d|debug|dbg|t|trace\d?|trc|fine|finer|finest|verbose)$/i],
  ['INFO', /^(i|info|inf|information|informational|config)$/i],
  ['NOTICE', /^(n|notice)$/i],
  ['WARNING', /^(w|warn|warning|wrn)$/i],
  ['ERROR', /^(e|err|error|eror|severe)$/i],
  ['CRITICAL', /^(c|crit|critical|f|fatal|ftl|d?panic)$/i],
  ['ALERT', /^(a|alert)$/i],
  ['EMERGENCY', /^(emerg|emergency)$/i],
  ['DEFAULT', /^default$/i],
];

/** pino and bunyan count from 10, for trace, to 60. */
const BY_TENS: (Severity | undefined)[] = [
  undefined,
  'DEBUG',
  'DEBUG',
  'INFO',
  'WARNING',
  'ERROR',
  'CRITICAL',
];

/** Syslog counts down, from 7 for debug. */
export const syslogSeverity = (priority: number) => SEVERITIES[8 - (priority % 8)];

/** Takes a severity's name, or pino's or Google's number. Numbers under 10 vary by logger, so they are ignored. */
export function severityOf(value: unknown): Severity | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  // Some loggers pad or colour a level, or put it in brackets or before a colon. Go's slog adds an offset to it.
  const text = String(value)
    .replace(COLOURS, '')
    .normalize('NFKC')
    .replace(/^[\s[<]{1,9}|[\s\]>:.]{1,9}$|(?<=[A-Z])[+-]\d{1,2}$/g, '');
  if (!/^\d+$/.test(text)) return SPELLINGS.find(([, spelling]) => spelling.test(text))?.[0];
  const number = Number(text);
  return number >= 100 ? SEVERITIES[number / 100] : BY_TENS[Math.floor(number / 10)];
}

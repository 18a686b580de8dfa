// Spans of time before or after now, as git, systemd and Go spell them: `2.weeks.ago`, `-1h 30min`, `1h30m`.

const DAY_MS = 86_400_000;

/** The names of each unit, and its length. Months and years go by the calendar, as in git. */
const UNITS: [names: RegExp, length: { ms?: number; months?: number }][] = [
  // Only its case tells systemd's month from a minute.
  [/^M$/, { months: 1 }],
  [/^(ns|nsec)$/i, { ms: 1e-6 }],
  [/^([uµμ]s|usec)$/i, { ms: 1e-3 }],
  [/^(ms|msec|millisecond)s?$/i, { ms: 1 }],
  [/^(s|secs?|seconds?)$/i, { ms: 1000 }],
  [/^(m|mins?|minutes?)$/i, { ms: 60_000 }],
  [/^(h|hrs?|hours?)$/i, { ms: 3_600_000 }],
  [/^(d|days?)$/i, { ms: DAY_MS }],
  [/^(w|wks?|weeks?)$/i, { ms: 7 * DAY_MS }],
  [/^(mo|months?)$/i, { months: 1 }],
  [/^(y|yrs?|years?)$/i, { months: 12 }],
];

const COUNTS = 'one two three four five six seven eight nine ten'.split(' ');
const TERM = new RegExp(
  String.raw`(?:(\d{1,9}(?:\.\d{1,9})?)[ ._]*|(an?|last|${COUNTS.join('|')})[ ._]+)([a-zµμ]+)[ .,_]*(?:and )?`,
  'giy',
);

/** A day that the earlier or later month lacks becomes its last. */
function monthsFrom(ms: number, months: number): number {
  const date = new Date(ms);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

/** Returns the moment that a span leads to from `nowMs`. It leads back, unless it has a `+` or ends in `left`. */
export function parseAge(text: string, nowMs: number): number | undefined {
  const [, sign, span = '', word] = /^([+-]?)(.*?)(ago|left)?$/i.exec(text) ?? [];
  const direction = sign === '+' || word?.toLowerCase() === 'left' ? 1 : -1;
  let [moment, read] = [nowMs, 0];
  for (const [term, digits, spelt = '', unit = ''] of span.matchAll(TERM)) {
    const count = Number(digits ?? Math.max(1, COUNTS.indexOf(spelt.toLowerCase()) + 1));
    const length = UNITS.find(([names]) => names.test(unit))?.[1];
    const months = count * (length?.months ?? 0);
    if (!length || !Number.isInteger(months)) return undefined;
    if (months > 0) moment = monthsFrom(moment, direction * months);
    moment += direction * count * (length.ms ?? 0);
    read += term.length;
  }
  return read > 0 && read === span.length ? Math.max(0, Math.round(moment)) : undefined;
}

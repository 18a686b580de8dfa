// The ways that logs spell a time. A time with no zone is taken as UTC, and 01/02/2030 is not guessed at.

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const DAY_MS = 86_400_000;

const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?(?: ?(?<half>[ap])m)?`;
const ZONE = String.raw`(?: ?(?:z|utc|gmt))?(?: ?(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d)?(?: [a-z]{3,4})?)?`;
const WEEKDAY = String.raw`(?:[a-z]{3,9},? )?`;
const FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?:[t :_]${CLOCK}${ZONE})?`,
  String.raw`${WEEKDAY}(?<day>\d\d?)[-/ ](?<month>[a-z]{3,9})[-/ ](?<year>\d{4})(?:[t :]${CLOCK}${ZONE})?`,
  String.raw`${WEEKDAY}(?<month>[a-z]{3,9}) +(?<day>\d\d?),? (?<year>\d{4})(?:,?[t ]${CLOCK}${ZONE})?`,
  String.raw`${WEEKDAY}(?<month>[a-z]{3,9}) +(?<day>\d\d?) ${CLOCK}(?: utc| gmt)?(?: (?<year>\d{4}))?`,
].map((form) => new RegExp(`^${form}$`, 'i'));

/** Converts an epoch count of s, ms, µs or ns to milliseconds. Only one of those units gives a plausible date. */
function sinceEpoch(count: number): number | undefined {
  if (!(count >= 1e8 && count < 1e20)) return undefined;
  return count < 1e11 ? count * 1000 : count / (count < 1e14 ? 1 : count < 1e17 ? 1e3 : 1e6);
}

/** Returns milliseconds since 1970. A time with no year falls in the twelve months up to a day after `nearMs`. */
export function timeMsOf(value: unknown, nearMs: number): number | undefined {
  if (typeof value === 'number') return sinceEpoch(value);
  if (typeof value !== 'string' || value.length > 64) return undefined;
  if (/^\d+(\.\d+)?$/.test(value)) return sinceEpoch(Number(value));
  for (const form of FORMS) {
    const parts = form.exec(value.trim())?.groups;
    if (parts) return fromParts(parts, nearMs);
  }
  return undefined;
}

function fromParts(parts: Record<string, string | undefined>, nearMs: number): number | undefined {
  const { month: name = '', fraction = '', half, sign } = parts;
  const count = (part: string) => Number(parts[part] ?? 0);
  const month =
    (Number(name) || MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1) - 1;
  const hour = half ? (count('hour') % 12) + 12 * Number(/p/i.test(half)) : count('hour');
  if (month < 0 || month > 11 || hour > 23 || count('minute') > 59 || count('second') > 60)
    return undefined;
  const offset = (sign === '-' ? -1 : 1) * (60 * count('hours') + count('minutes'));
  const clockMs =
    1000 * (60 * (60 * hour + count('minute') - offset) + count('second')) +
    Number(fraction.padEnd(3, '0').slice(0, 3));
  const dayIn = (year: number) => Date.UTC(year, month, count('day'));
  const latest = new Date(nearMs + DAY_MS).getUTCFullYear();
  const dayMs = dayIn(
    parts.year ? count('year') : latest - Number(dayIn(latest) > nearMs + DAY_MS),
  );
  return new Date(dayMs).getUTCMonth() === month ? dayMs + clockMs : undefined;
}

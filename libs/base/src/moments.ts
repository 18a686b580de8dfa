// The times that people type, in the spellings of git, journalctl and kubectl. A time with no zone is in UTC, as in
// logs, so that it means the same to a command, to the server and to the viewer.

import { parseAge } from './ages.ts';
import { timeMsOf } from './times.ts';

export const MOMENT_FORMS =
  "an age like 90s, 1h30m or '2 days ago'; today or yesterday; or a time like 2030-01-31 or '2030-01-31 14:25 +0100', which is in UTC if it has no zone";

const DAY_MS = 86_400_000;
const MAX_CHARACTERS = 100;
const END_MS = Date.UTC(10_000, 0);

const RFC_3339 = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d))?$/i;
/** A "+" that was not escaped in a URL has become a space. */
const LOST_PLUS = /(?<=:\d\d(?:\.\d+)?)(?: {1,2}(?=\d\d:\d\d$)| {2}(?=[01]\d[0134][05]$))/;

const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');
const WEEKDAY = WEEKDAYS.map((name) => `${name}|${name.slice(0, 3)}`).join('|');
const DAYS_FROM_TODAY: Record<string, number> = { yesterday: -1, today: 0, tomorrow: 1 };
const NAMED_CLOCKS: Record<string, string> = { midnight: '00:00', noon: '12:00' };

const DAY = String.raw`yesterday|today|tomorrow|(?:last[ .])?(?:${WEEKDAY})`;
const CLOCK = String.raw`midnight|noon|\d\d?(?::\d\d){1,2}(?:\.\d+)?(?: ?[ap]m)?|\d\d? ?[ap]m`;
const DAY_AND_CLOCK = new RegExp(`^(?<day>${DAY})?[ .]?(?:at )?(?<clock>${CLOCK})?$`, 'i');

/** The hours by which some zones are ahead of UTC. An abbreviation that several zones use, such as CST, is left out. */
// prettier-ignore
const ZONE_HOURS: Record<string, number> = {
  ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3, jst: 9, kst: 9,
  aest: 10, aedt: 11, nzst: 12, nzdt: 13, edt: -4, est: -5, cdt: -5, mdt: -6, mst: -7, pdt: -7, pst: -8,
};

/** An offset, with any name or comment after it; an abbreviation; or a zone like Europe/Berlin. */
const ZONE = new RegExp(
  String.raw`(?:(?<=[ m]|:[\d.]+)(?:utc|gmt)?(?<sign>[+-])(?<hours>[01]\d):?(?<minutes>[0-5]\d)(?: \(?[a-z]{3,5}\)?)?| (?<short>${Object.keys(ZONE_HOURS).join('|')})| (?<name>[a-z]+/[\w/+-]+))$`,
  'i',
);

function fromRfc3339(text: string): number | undefined {
  const [, day] = RFC_3339.exec(text) ?? [];
  // Date would take the 31st of February for a day in March.
  if (!day || !(new Date(day).toJSON() as string | null)?.startsWith(day)) return undefined;
  return Date.parse(text.toUpperCase());
}

/** Reads seconds since 1970. They need an `@` unless they have the length of a recent time. Git adds an offset. */
function fromEpoch(text: string): number | undefined {
  const [, seconds] =
    /^(?:@|(?=\d{9,10}\b))(\d{1,11}(?:\.\d{1,9})?)(?: [+-]\d{4})?$/.exec(text) ?? [];
  return seconds === undefined ? undefined : Math.round(1000 * Number(seconds));
}

/** Returns the date of a day that is named by a word. A weekday is the last one before today. */
function dateOf(day: string, nowMs: number): string {
  const weekday = WEEKDAYS.findIndex((name) => day.includes(name.slice(0, 3)));
  const days = DAYS_FROM_TODAY[day] ?? -1 - ((new Date(nowMs).getUTCDay() - weekday + 6) % 7);
  return new Date(nowMs + days * DAY_MS).toJSON().slice(0, 10);
}

/** Reads a day, a time of day or both, as if in UTC. */
function fromWallClock(text: string, nowMs: number): number | undefined {
  const { day, clock } = DAY_AND_CLOCK.exec(text.toLowerCase())?.groups ?? {};
  if (day ?? clock) {
    const time = (NAMED_CLOCKS[clock ?? 'midnight'] ?? clock)?.replace(/^\d+(?= ?[ap])/, '$&:00');
    return timeMsOf(`${dateOf(day ?? 'today', nowMs)} ${time}`, nowMs);
  }
  const date = text
    .replace(new RegExp(`^(?:${WEEKDAY}),? `, 'i'), '')
    .replace(/^(\d\d?) ([a-z]+)$/i, '$2 $1')
    .replace(/^[a-z]+ \d\d?$/i, '$& 00:00');
  // A log's time may be a bare number, but a typed one like 203001311425 is too easily misread.
  return /^\d+(\.\d+)?$/.test(date) ? undefined : timeMsOf(date, nowMs);
}

/** Returns how far the clocks of a named zone are ahead of UTC at some moment, or NaN if there is no such zone. */
function offsetMsIn(timeZone: string, ms: number): number {
  try {
    // Sweden writes a time as ISO 8601 does.
    const shown = new Date(ms).toLocaleString('sv-SE', { timeZone });
    return Date.parse(`${shown}Z`) - 1000 * Math.floor(ms / 1000);
  } catch {
    return NaN;
  }
}

function fromCalendar(text: string, nowMs: number): number | undefined {
  const zone = ZONE.exec(text);
  const {
    sign,
    short = '',
    hours = ZONE_HOURS[short.toLowerCase()] ?? 0,
    minutes = 0,
    name,
  } = zone?.groups ?? {};
  const fixedMs = (sign === '-' ? -60_000 : 60_000) * (60 * Number(hours) + Number(minutes));
  const offsetMsAt = (ms: number) => (name ? offsetMsIn(name, ms) : fixedMs);
  const nowThereMs = nowMs + offsetMsAt(nowMs);
  if (Number.isNaN(nowThereMs)) return undefined;
  const wallMs = fromWallClock(text.slice(0, zone?.index).trim(), nowThereMs);
  // The offset is looked up twice, as the clocks may change between the first guess and the moment itself.
  return wallMs === undefined ? undefined : wallMs - offsetMsAt(wallMs - offsetMsAt(wallMs));
}

/** Parses a time, a day or an age into milliseconds since 1970. A day stands for its start. */
export function parseMoment(typed: string, nowMs: number): number | undefined {
  if (typed.length > MAX_CHARACTERS) return undefined;
  const text = typed.trim().replace(LOST_PLUS, '+').replace(/\s+/g, ' ');
  if (text.toLowerCase() === 'now') return nowMs;
  const ms =
    fromRfc3339(text) ?? fromEpoch(text) ?? parseAge(text, nowMs) ?? fromCalendar(text, nowMs);
  return ms !== undefined && Math.abs(ms) <= END_MS ? ms : undefined;
}

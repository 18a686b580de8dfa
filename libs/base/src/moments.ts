const UNIT_MS: Record<string, number> = {
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
  w: 7 * 86_400_000,
};

const DATE = String.raw`\d{4}-\d\d-\d\d`;
// A "+" that was not escaped in a URL has become a space.
const RFC_3339 = new RegExp(
  String.raw`^(${DATE})(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+ ]\d\d:\d\d))?$`,
  'i',
);

export const MOMENT_FORMS =
  'a time like 2030-01-31T14:25:00Z, a day like 2030-01-31, or an age like 90s, 15m, 2h or 7d';

/** Parses a time, a day or an age into milliseconds since 1970. A day starts at midnight UTC. */
export function parseMoment(text: string, nowMs: number): number | undefined {
  const [, count, unit = ''] = /^(\d{1,9})([smhdw])$/.exec(text) ?? [];
  if (count) return Math.max(0, nowMs - Number(count) * (UNIT_MS[unit] ?? 0));
  const [, day] = RFC_3339.exec(text) ?? [];
  // Date would take the 31st of February for a day in March.
  if (!day || !(new Date(day).toJSON() as string | null)?.startsWith(day)) return undefined;
  const ms = Date.parse(text.toUpperCase().replace(' ', '+'));
  return Number.isNaN(ms) ? undefined : ms;
}

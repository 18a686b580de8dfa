/** Formats a span of time as `hh:mm:ss.mmm`. */
export function clock(spanMs: number): string {
  const two = (count: number) => String(Math.floor(count)).padStart(2, '0');
  const ms = Math.floor(spanMs);
  return `${two(ms / 3_600_000)}:${two((ms / 60_000) % 60)}:${two((ms / 1000) % 60)}.${String(ms % 1000).padStart(3, '0')}`;
}

/** Formats a moment as the time of day in the user's zone. */
export const localClock = (timeMs: number) =>
  clock((timeMs - 60_000 * new Date(timeMs).getTimezoneOffset()) % 86_400_000);

// What CI systems and loggers put before a program's own words.

const TIME = String.raw`(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?`;
/** A time, bare or in brackets with a word or two; or a step of `docker build`. */
const STAMP = String.raw`(?:${TIME}|\[(?:\w+:? )?${TIME}(?: \w+)?\]|#\d+ [\d.]+)`;
const LEVEL = String.raw`\[?(TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|SEVERE|CRITICAL|FATAL)(?:\]| +-(?= )|(?=[ \t]))`;

const STAMPS = new RegExp(String.raw`^\ufeff?(?:${STAMP}[ \t]+)*`);
const LEVEL_FIRST = new RegExp(`^${LEVEL}`);

export const stampLength = (text: string) => STAMPS.exec(text)?.[0].length ?? 0;

/** Splits a line into the level that a logger gave it, if any, and the program's own words. */
export function splitPrefix(text: string): { level?: string; words: string } {
  const rest = text.slice(stampLength(text));
  const [prefix = '', level] = LEVEL_FIRST.exec(rest) ?? [];
  return { level, words: rest.slice(prefix.length).trim() };
}

/** Returns the time in a line's own timestamp. For a log that was sent later, that is the best time there is. */
export function stampedMs(text: string): number | undefined {
  const [time] = /\d{4}-\d\d-\d\dT[\d:.]+Z/.exec(text.slice(0, stampLength(text))) ?? [];
  return Date.parse(time ?? '') || undefined;
}

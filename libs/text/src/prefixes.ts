// What CI systems and loggers put before a program's own words.

const TIME = String.raw`(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?`;
/** A time, bare or in brackets with a word or two; or a step of `docker build`. */
const STAMP = String.raw`(?:${TIME}|\[(?:\w+:? )?${TIME}(?: \w+)?\]|#\d+ [\d.]+)`;
const LEVEL = String.raw`\[?(TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|SEVERE|CRITICAL|FATAL)(?:\]| +-(?= )|(?=[ \t]))`;

const STAMPS = new RegExp(String.raw`^\ufeff?(?:${STAMP}[ \t]+)*`);
/** The same, but it leaves the program's indent, and also takes the job and the step that `gh run view --log` prints. */
const OWN_START = new RegExp(
  String.raw`^(?:[^\t]{1,200}\t[^\t]{1,200}\t(?=\ufeff?\d{4}-))?\ufeff?(?:[ \t]*${STAMP}(?:[ \t]|$))*`,
);
const LEVEL_FIRST = new RegExp(`^ {0,8}${LEVEL} ?`);
/** The name that Turborepo, pnpm or Lerna puts before the output of one package's script. */
const PACKAGE = /^[@\w][\w/.-]{0,100}[: ](?:build|test|lint|check|type-?check)[\w:-]{0,40}:(?: |$)/;

export const stampLength = (text: string) => STAMPS.exec(text)?.[0].length ?? 0;

/**
 * Takes the times off a line, and then the name of a package's script, which gives `levelled`. It then takes off the
 * level that a logger gave the line, if any, which gives `indented`.
 */
export function splitPrefix(text: string): { level?: string; levelled: string; indented: string } {
  const levelled = text.replace(OWN_START, '').replace(PACKAGE, '');
  const [prefix = '', level] = LEVEL_FIRST.exec(levelled) ?? [];
  return { level, levelled, indented: levelled.slice(prefix.length) };
}

/** Returns the time in a line's own timestamp. For a log that was sent later, that is the best time there is. */
export function stampedMs(text: string): number | undefined {
  const [time] = /\d{4}-\d\d-\d\dT[\d:.]+Z/.exec(text.slice(0, stampLength(text))) ?? [];
  return Date.parse(time ?? '') || undefined;
}

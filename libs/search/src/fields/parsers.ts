// Turns a line into fields, when it is read. What is stored stays the bytes that were written.

import { hasCode, invalidArgument, quote } from '@logdog/base';
import {
  type Fields,
  type Format,
  FORMATS,
  groupsOf,
  MAX_PARSED_CHARACTERS,
  normalised,
  recordIn,
  withoutLabels,
} from '@logdog/text';
import { needsUnicode, parseRegex } from '../regex/syntax.ts';
import { withinMs } from '../regex/time-limit.ts';

/** The stream tag that holds the value of `--parser`. */
export const PARSER_TAG = 'logdog.parser';
export interface Parser {
  /** `nearMs` is about when the line was written, for a time that has no year. */
  parse(text: string, nearMs: number): Fields | undefined;
  /** The parser is a user's own pattern, which could take any amount of time. */
  isPattern: boolean;
}

const ALIASES: Record<string, string> = { apache2: 'apache', pino: 'json', bunyan: 'json' };
const NAMED = new Map<string, Format[]>([
  ['auto', Object.values(FORMATS)],
  ...Object.entries(FORMATS).map(([name, format]): [string, Format[]] => [name, [format]]),
  ['text', []],
]);

function patternFormat(source: string): Format {
  if (!/\(\?<[^=!]/.test(source)) {
    const mend = source.includes('(?P<')
      ? 'write (?<name>…), with no P'
      : `name one of ${[...NAMED.keys()].join(', ')}, or give a pattern with named groups, like ^(?<level>\\w+): (?<message>.*)`;
    throw invalidArgument(`The parser ${quote(source)} is unknown: ${mend}.`);
  }
  parseRegex(source, { kind: 'parser', text: source });
  const pattern = new RegExp(source, needsUnicode(source) ? 'su' : 's');
  return (text) => groupsOf(pattern, text);
}

/** Adds what a line's wrapper or labels say, where the line does not say otherwise. */
export function withDefaults(own: Fields, around: object, nearMs: number): Fields {
  return { ...own, ...normalised({ ...around }, nearMs), ...own };
}

/** Takes a parser's name or a pattern. `auto` judges each line alone, so a title or stack trace misleads no other. */
export function parserNamed(given = 'auto'): Parser {
  const name = given.toLowerCase().replace('-', '_');
  const named = NAMED.get(Object.hasOwn(ALIASES, name) ? (ALIASES[name] ?? '') : name);
  const formats = named ?? [patternFormat(given)];
  function parseText(line: string): Fields | undefined {
    // Files that were joined have byte-order marks inside, which count as spaces here.
    const text = named ? line.trim() : line;
    for (const format of formats) {
      const fields = format(text, name === 'auto');
      if (fields) return fields;
    }
    return undefined;
  }
  /** Finds a record behind any timestamp, as the list of a log's errors does. */
  function parseRecordIn(line: string): Fields | undefined {
    const record = named && /[{=]/.test(line) && recordIn(line);
    return record && record !== line ? parseText(record) : undefined;
  }
  return {
    isPattern: !named,
    parse(line, nearMs) {
      if (line.length > MAX_PARSED_CHARACTERS) return undefined;
      const own = parseText(line);
      if (own) return normalised(own, nearMs);
      const { text, fields: labels } = withoutLabels(line);
      const inner = (labels && parseText(text)) ?? parseRecordIn(line);
      return inner && withDefaults(normalised(inner, nearMs), labels ?? {}, nearMs);
    },
  };
}

/** Returns the parser that a stream's tag names. Any writer can set the tag, so an invalid one means `auto`. */
export function parserOf(tags: Record<string, string>): Parser {
  try {
    return parserNamed(tags[PARSER_TAG]);
  } catch (error) {
    if (hasCode(error, 'INVALID_ARGUMENT')) return parserNamed();
    throw error;
  }
}

/** Parses lines on a server's main thread. Returns undefined if a pattern takes longer than `limitMs`. */
export function parseAll(
  parser: Parser,
  lines: string[],
  nearMs: number,
  limitMs: number,
): (Fields | undefined)[] | undefined {
  const work = () => lines.map((line) => parser.parse(line, nearMs));
  return parser.isPattern ? withinMs(limitMs, work) : work();
}

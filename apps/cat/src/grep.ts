// `logdog grep`: turns grep's flags into searches, one for each path.

import { hasCode, invalidArgument, messageOf, tell } from '@logdog/base';
import { locate } from '@logdog/client';
import type { PatternOptions } from '@logdog/search/matched-parts';
import type { SearchEnd } from '@logdog/text';
import { parseGlobPath } from './glob-path.ts';
import { MatchPrinter } from './match-printer.ts';
import { patternsIn, warnOfBlanks } from './pattern-files.ts';
import { asTime, type QueryParameters, queryString } from './query-string.ts';
import { EXIT_ERROR, Searcher, type SearchFlags, withErrorExitCode } from './searcher.ts';

/** The patterns travel in a URL, and a server takes 64 KiB for that and the headers. */
const MAX_ENCODED_PATTERNS = 56_000;
const NO_LINE: PatternOptions = { pattern: '(?!)' };

/** The flags that an older server lacks, by their parameters. */
const NEWER_FLAGS: Record<string, string> = {
  syntax: '-G and -P',
  wholeLines: '-x',
  invert: '-v',
  maxCount: '-m',
  nameRule: '--include and --exclude',
};

export interface GrepFlags extends SearchFlags {
  file?: string[];
  fixedStrings?: boolean;
  basicRegexp?: boolean;
  perlRegexp?: boolean;
  ignoreCase?: boolean;
  wordRegexp?: boolean;
  lineRegexp?: boolean;
  maxCount?: number;
  onlyMatching?: boolean;
  /** The globs of `--include`, and after a `!` those of `--exclude`. */
  nameRules?: string[];
  /** In milliseconds since 1970. */
  since?: number;
  until?: number;
  tag?: string[];
  status?: string[];
  where?: string;
  parser?: string;
}

async function patternOptionsOf(typed: string[], flags: GrepFlags): Promise<PatternOptions> {
  let patterns = typed;
  for (const path of flags.file ?? []) {
    const lines = await patternsIn(path);
    if (!flags.lineRegexp && flags.messages !== false) warnOfBlanks(path, lines);
    patterns = patterns.concat(lines);
  }
  if (flags.maxCount === 0) return NO_LINE;
  if (patterns.length === 0) return flags.invertMatch ? { pattern: '' } : NO_LINE;
  const pattern = [...new Set(patterns)].join('\n');
  if (!pattern && flags.invertMatch && !flags.lineRegexp) {
    if (!flags.where) return NO_LINE;
    throw invalidArgument(
      '-v inverts only the pattern: to invert the filter, write NOT before it.',
    );
  }
  if (queryString({ pattern }).length > MAX_ENCODED_PATTERNS)
    throw invalidArgument(
      `The patterns are too long for one search: give fewer at a time, or pipe "logdog grep '' PATH" into grep.`,
    );
  return {
    pattern,
    isFixed: flags.fixedStrings,
    syntax: flags.basicRegexp ? 'basic' : flags.perlRegexp ? 'perl' : undefined,
    ignoreCase: flags.ignoreCase,
    wholeWords: flags.wordRegexp,
    wholeLines: flags.lineRegexp,
    isInverted: flags.invertMatch,
  };
}

function parametersOf(sought: PatternOptions, flags: GrepFlags): QueryParameters {
  const { isFixed: fixed, wholeWords: words, isInverted: invert, ...same } = sought;
  const { where, parser, tag, status, nameRules: nameRule } = flags;
  const [since, until] = [flags.since, flags.until].map(asTime);
  return {
    ...{ ...same, fixed, words, invert, where, parser, tag, status, since, until, nameRule },
    maxCount: flags.maxCount || undefined,
    // These flags print something of a stream even if it has no match.
    unmatched: flags.count || flags.filesWithoutMatch ? 'streams' : 'none',
  };
}

async function searchIn(
  searcher: Searcher,
  address: string,
  parameters: QueryParameters,
  flags: GrepFlags,
): Promise<SearchEnd> {
  const { connection, path } = locate(address, flags);
  const { project, prefix, name } = parseGlobPath(path);
  try {
    return await searcher.search(connection, `search/${project}`, { ...parameters, prefix, name });
  } catch (error) {
    const [, unknown = ''] = /no parameter "(\w+)"/.exec(messageOf(error)) ?? [];
    // An older server lacks this parameter, and gives every event.
    if (unknown === 'unmatched' && parameters.unmatched)
      return searchIn(searcher, address, { ...parameters, unmatched: undefined }, flags);
    if (Object.hasOwn(NEWER_FLAGS, unknown))
      throw invalidArgument(`The server is too old for ${NEWER_FLAGS[unknown]}: upgrade it.`);
    throw error;
  }
}

export function grep(patterns: string[], addresses: string[], flags: GrepFlags): Promise<number> {
  return withErrorExitCode(async () => {
    const hasSeveral = addresses.length > 1;
    if (flags.cursor && hasSeveral)
      throw invalidArgument('A cursor belongs to one path: name only that path with --cursor.');
    const sought = await patternOptionsOf(patterns, flags);
    // GNU grep prints nothing if no line could be selected, not even counts.
    if (sought === NO_LINE && !flags.filesWithoutMatch) return 1;
    const parts = flags.onlyMatching
      ? new (await import('./matched-parts.ts')).MatchedParts(sought)
      : undefined;
    const searcher = new Searcher(flags, new MatchPrinter(flags, parts));
    const parameters = parametersOf(sought, flags);

    let last: { end: SearchEnd; address: string } | undefined;
    let hasBadPath = false;
    for (const address of addresses) {
      try {
        last = { end: await searchIn(searcher, address, parameters, flags), address };
        if (last.end.cutShort) break;
      } catch (error) {
        if (!hasCode(error, 'NOT_FOUND', 'PERMISSION_DENIED', 'FAILED_PRECONDITION')) throw error;
        if (flags.messages !== false) tell(messageOf(error));
        hasBadPath = true;
      }
    }
    if (!last) return EXIT_ERROR;
    const howToGoOn = hasSeveral ? `search ${last.address} alone, with` : undefined;
    const hasMatch = searcher.finish(last.end, howToGoOn);
    if (hasBadPath && !(flags.quiet && hasMatch)) return EXIT_ERROR;
    if (hasMatch) return 0;
    if (!sought.isFixed && !sought.syntax && !flags.quiet && sought.pattern.includes('\\|'))
      tell(
        'No line matches. In this pattern \\| stands for the sign itself: for "or", write |, or add -G.',
      );
    return 1;
  });
}

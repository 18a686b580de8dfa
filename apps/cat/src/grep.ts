// `logdog grep` and `logdog diff`: the server searches, and these print what it finds.

import {
  counted,
  hasCode,
  invalidArgument,
  LogDogError,
  messageOf,
  print,
  printable,
  quote,
  tell,
} from '@logdog/base';
import { type Connection, type HostFlag, locate, readJsonLines } from '@logdog/client';
import { formatPath, parseTreePath } from '@logdog/names';
import type { SearchEnd, SearchEvent, SearchTotals } from '@logdog/text';
import { noTotals } from '@logdog/text/found';
import { REST_ROOT } from '@logdog/wire';
import { parseGlobPath } from './glob-path.ts';
import { MatchPrinter, type PrintFlags } from './match-printer.ts';
import { asTime, type QueryParameters, queryString } from './query-string.ts';

const EXIT_ERROR = 2;

interface Flags extends HostFlag, PrintFlags {
  name?: string;
  limit?: number;
  timeout?: number;
  cursor?: string;
  stats?: boolean;
}

export interface GrepFlags extends Flags {
  ignoreCase?: boolean;
  fixedStrings?: boolean;
  wordRegexp?: boolean;
  /** In milliseconds since 1970. */
  since?: number;
  until?: number;
  tag?: string[];
  status?: string[];
  where?: string;
  parser?: string;
}

export function grep(pattern: string, address: string, flags: GrepFlags): Promise<number> {
  return withErrorExitCode(async () => {
    const { connection, path } = locate(address, flags);
    const { project, prefix, name } = parseGlobPath(path);
    const { ignoreCase, fixedStrings: fixed, tag, status, where, parser } = flags;
    const [since, until] = [flags.since, flags.until].map(asTime);
    const parameters = {
      pattern,
      ignoreCase,
      fixed,
      words: flags.wordRegexp,
      where,
      parser,
      tag,
      status,
      since,
      until,
      prefix,
      name,
    };
    const searchWith = (unmatched?: string) =>
      search(connection, `search/${project}`, { ...parameters, unmatched }, flags);
    // A count is printed for every stream, even if it is 0.
    const { hasMatch } = await searchWith(flags.count ? 'streams' : 'none').catch(
      (error: unknown) => {
        // An older server lacks the parameter, and gives every event.
        if (messageOf(error).includes(`no parameter ${quote('unmatched')}`)) return searchWith();
        throw error;
      },
    );
    if (hasMatch) return 0;
    if (!fixed && !flags.quiet && pattern.includes('\\|'))
      tell('No line matches. In this pattern \\| stands for the sign itself: for "or", write |.');
    return 1;
  });
}

export function diff(
  address: string,
  baseAddress: string | undefined,
  flags: Flags & { values?: boolean },
): Promise<number> {
  return withErrorExitCode(async () => {
    const { connection, path } = locate(address, flags);
    const { project, prefix, name } = runIn(path);
    const base = baseAddress === undefined ? undefined : runIn(locate(baseAddress, flags).path);
    if (base && base.project !== project)
      throw invalidArgument(
        `The base is in the project ${quote(base.project)}: name a run of ${project}, as ${project}/<prefix>.`,
      );
    const { hasMatch: isNew, hasChangedValues } = await search(
      connection,
      `diff/${formatPath({ project, prefix })}`,
      { name, base: base?.prefix, values: flags.values },
      flags,
    );
    if (!isNew) tell('No line is new.');
    if (hasChangedValues)
      tell('Some lines differ only in a number or a version: --values shows them.');
    return Number(isNew);
  });
}

function runIn(path: string) {
  const parsed = parseTreePath(path);
  if (!parsed.prefix)
    throw invalidArgument(`The path ${quote(path)} names no run: write project/prefix.`);
  return parsed;
}

/** Reports an error and returns exit code 2, because 1 means "no match" for grep and "new lines" for diff. */
async function withErrorExitCode(work: () => Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof LogDogError) || hasCode(error, 'CANCELLED')) throw error;
    tell(error.message);
    return EXIT_ERROR;
  }
}

/** Prints the matches, and returns whether there were any. Without `--timeout`, it outlasts server deadlines. */
async function search(
  connection: Connection,
  route: string,
  wanted: QueryParameters,
  flags: Flags,
): Promise<{ hasMatch: boolean; hasChangedValues?: boolean }> {
  if (wanted.name && flags.name)
    throw invalidArgument('The path names streams already: leave out --name.');
  const printer = new MatchPrinter(flags);
  const limit = flags.quiet ? 1 : flags.limit;
  const parameters = {
    ...wanted,
    ...printer.parameters,
    name: wanted.name || flags.name,
    timeout: flags.timeout,
  };
  const totals = noTotals();
  let end: SearchEnd | undefined;
  do {
    const query = queryString({
      ...parameters,
      limit: limit && limit - totals.matches,
      cursor: end?.next ?? flags.cursor,
    });
    end = undefined;
    for await (const events of readJsonLines<SearchEvent<{ path: string; prefix: string }>>(
      connection,
      `${REST_ROOT}/${route}?${query}`,
    )) {
      await print(events.map((event) => printer.textOf(event)).join(''));
      end = events.find((event) => event.kind === 'end') ?? end;
    }
    if (!end)
      throw new LogDogError(
        'UNAVAILABLE',
        'The server stopped before the search had ended: try again.',
      );
    for (const [key, count] of Object.entries(end.totals ?? {}))
      totals[key as keyof SearchTotals] += count as number;
  } while (end.cutShort === 'deadline' && flags.timeout === undefined);
  await print(printer.end());

  if (totals.streams === 0 && !end.cutShort && !flags.quiet && !flags.cursor)
    tell('No text stream passes those filters, so nothing was searched.');
  if (totals.unparsed > 0)
    tell(`${counted(totals.unparsed, 'line')} had no fields for --where to look at.`);
  if (flags.stats)
    tell(
      `Searched ${counted(totals.streams, 'stream')} of ${counted(totals.runs, 'run')}, and fetched ${totals.fetchedBlocks.toLocaleString('en-US')} of ${counted(totals.blocks, 'block')}.${totals.indexedRuns > 0 ? ` The index covered ${counted(totals.indexedRuns, 'run')}.` : ''}`,
    );
  const stopped = printable(
    `${end.message ?? ''}${end.next ? ` To go on, add --cursor ${end.next}` : ''}`,
  );
  if (end.cutShort && end.cutShort !== 'limit') throw new LogDogError('ABORTED', stopped);
  if (end.cutShort && !flags.quiet) tell(stopped);
  if (printer.problems > 0 && !(flags.quiet && totals.matches > 0))
    throw new LogDogError(
      'DATA_LOSS',
      `${counted(printer.problems, 'stream')} could not be searched whole.`,
    );
  return { hasMatch: totals.matches > 0, hasChangedValues: end.hasChangedValues };
}

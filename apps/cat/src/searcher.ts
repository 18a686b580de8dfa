// What `logdog grep` and `logdog diff` share: the server searches, and this prints what it finds.

import {
  counted,
  hasCode,
  invalidArgument,
  LogDogError,
  print,
  printable,
  tell,
} from '@logdog/base';
import { type Connection, type HostFlag, readJsonLines } from '@logdog/client';
import type { SearchEnd, SearchEvent, SearchTotals } from '@logdog/text';
import { noTotals } from '@logdog/text/found';
import { REST_ROOT } from '@logdog/wire';
import { MatchPrinter, type PrintFlags } from './match-printer.ts';
import { type QueryParameters, queryString } from './query-string.ts';

export const EXIT_ERROR = 2;

export interface SearchFlags extends HostFlag, PrintFlags {
  name?: string;
  limit?: number;
  timeout?: number;
  cursor?: string;
  stats?: boolean;
}

/** Reports an error and returns exit code 2, because 1 means "no match" for grep and "new lines" for diff. */
export async function withErrorExitCode(work: () => Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof LogDogError) || hasCode(error, 'CANCELLED')) throw error;
    tell(error.message);
    return EXIT_ERROR;
  }
}

export class Searcher {
  /** The totals of all its searches. */
  readonly totals = noTotals();

  constructor(
    private readonly flags: SearchFlags,
    private readonly printer = new MatchPrinter(flags),
  ) {}

  /** Prints the matches of one search. Without `--timeout`, it outlasts server deadlines. */
  async search(connection: Connection, route: string, wanted: QueryParameters): Promise<SearchEnd> {
    const { flags, printer, totals } = this;
    if (wanted.name && flags.name)
      throw invalidArgument('The path names streams already: leave out --name.');
    const limit = flags.quiet ? 1 : flags.limit;
    const parameters = {
      ...wanted,
      ...printer.parameters,
      name: wanted.name || flags.name,
      timeout: flags.timeout,
    };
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
    await print(printer.end(Boolean(end.cutShort)));
    return end;
  }

  /** Says what there is to say after the last search, and returns whether there was a match. Throws if there was trouble. */
  finish(end: SearchEnd, howToGoOn = 'add'): boolean {
    const { flags, printer, totals } = this;
    if (totals.streams === 0 && !end.cutShort && !flags.quiet && !flags.cursor)
      tell('No text stream passes those filters, so nothing was searched.');
    if (totals.unparsed > 0)
      tell(`${counted(totals.unparsed, 'line')} had no fields for --where to look at.`);
    if (flags.stats)
      tell(
        `Searched ${counted(totals.streams, 'stream')} of ${counted(totals.runs, 'run')}, and fetched ${totals.fetchedBlocks.toLocaleString('en-US')} of ${counted(totals.blocks, 'block')}.${totals.indexedRuns > 0 ? ` The index covered ${counted(totals.indexedRuns, 'run')}.` : ''}`,
      );
    const stopped = printable(
      `${end.message ?? ''}${end.next ? ` To go on, ${howToGoOn} --cursor ${end.next}` : ''}`,
    );
    if (end.cutShort && end.cutShort !== 'limit') throw new LogDogError('ABORTED', stopped);
    if (end.cutShort && !flags.quiet) tell(stopped);
    if (printer.problems > 0 && !(flags.quiet && totals.matches > 0))
      throw new LogDogError(
        'DATA_LOSS',
        `${counted(printer.problems, 'stream')} could not be searched whole.`,
      );
    return totals.matches > 0;
  }
}

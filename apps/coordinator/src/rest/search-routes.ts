// Searching, and comparing a run with an earlier one. Both answer with a line of JSON for each event, as it is found.

import { asField } from '@logdog/base';
import type { SearchEvent } from '@logdog/render';
import { Matcher, type Query } from '@logdog/search';
import { type Environment, Outflow, toPublicError } from '@logdog/service';
import { KEEP_ALIVE_MS } from '@logdog/wire';
import { toRead, toReadAll, toSearch } from '../access/needs.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { runView } from '../catalog/views.ts';
import { periodMs } from '../reading/stream-search.ts';
import type { Baselines } from '../searching/baselines.ts';
import { parseCursor, stopsIn } from '../searching/scope.ts';
import { Search, type SearchParts, type SearchWanted, type Told } from '../searching/search.ts';
import { RUN_FILTERS, statesOf } from './catalog-routes.ts';
import { count, flag, glob, prefixName, text, type Values } from './parameters.ts';
import { type Exchange, type Route, route } from './route.ts';
import { runJson } from './shapes.ts';

const MEDIA_TYPE = 'application/x-ndjson';
const USUAL_TIMEOUT_SECONDS = 30;
const MAX_CONTEXT = 1000;
/** A write for each event would cost as much as to scan a small log. */
const HELD = { ms: 20, characters: 64 * 1024 };

export const MATCHING = {
  pattern: text('A JavaScript regular expression, which is tried on each line as people see it.'),
  fixed: flag('The pattern is plain text.'),
  ignoreCase: flag('Letter case does not count.'),
  words: flag('The pattern must match whole words.'),
  where: text("A filter on the lines' fields, like `severity>=ERROR httpRequest.status=500`."),
  parser: text("A format or a pattern with named groups, in the place of each stream's own."),
};

const SHOWING = {
  name: glob('Only streams whose name matches.'),
  before: count('So many lines of context before each match.', 0, MAX_CONTEXT),
  after: count('And after it.', 0, MAX_CONTEXT),
  sample: count(
    'Give only so many matches of each stream, with no context, and count the rest.',
    0,
  ),
  first: flag('Leave each stream at its first match.'),
  width: count('The most characters of a line, from around its first match.', 1),
  fields: flag('Give the fields of each line that has them.'),
  limit: count('Stop after giving so many matches.', 1),
  timeout: count(`Stop after so many seconds. The default is ${USUAL_TIMEOUT_SECONDS}.`, 1, 600),
  cursor: text('The `next` of an answer that was cut short, with the same parameters.'),
};

const ANSWERS = {
  200: {
    description:
      'An object a line, with blank lines while there is no news. By `kind`: `run` (`run`, a Run), for each run that is searched; `line` (`stream`, `line`, `text`, and any `marks`, `isContext`, `offset`, `cut` and `fields`); `stream` (`stream`, `count`, and any `isIncomplete` or `problem`), after its lines; and last `end` (`totals`, and if it was cut short, `cutShort`, `message` and `next`). An answer with no `end` was cut off.',
    content: MEDIA_TYPE,
  },
};

/** It refuses a part that is wrong, by its name. */
export function queryOf(given: Values<typeof MATCHING>, nowMs: number): Query {
  const { pattern, fixed: isFixed, ignoreCase, words: wholeWords, where, parser } = given;
  const parts = {
    pattern: { pattern, isFixed, ignoreCase, wholeWords },
    where: { where },
    parser: { parser },
  };
  for (const [field, part] of Object.entries(parts))
    asField(field, () => new Matcher({ ...part, nowMs }, { tags: {}, nearMs: 0 }));
  return { ...parts.pattern, where, parser, nowMs };
}

function wantedOf(query: Query, given: Values<typeof SHOWING>): SearchWanted {
  const {
    sample,
    before,
    after,
    width,
    fields,
    first,
    limit = Infinity,
    timeout = USUAL_TIMEOUT_SECONDS,
  } = given;
  const showing = {
    width,
    withFields: fields,
    matches: sample ?? Infinity,
    ...(sample === undefined && { before, after }),
  };
  return { query, showing, isFirstEnough: first, limit, timeoutMs: 1000 * timeout };
}

export function searchRoutes(
  catalog: Catalog,
  baselines: Baselines,
  parts: SearchParts,
  { clock, logger }: Pick<Environment, 'clock' | 'logger'>,
): Route[] {
  async function send(
    events: AsyncIterable<Told>,
    { reply, baseUrl }: Exchange<unknown>,
  ): Promise<void> {
    const out = new Outflow(reply.raw);
    const lineOf = (event: Told[number]) =>
      `${JSON.stringify('run' in event ? { ...event, run: runJson(event.run, baseUrl) } : event)}\n`;
    out.start({ 'content-type': MEDIA_TYPE });
    out.keepAlive('\n', KEEP_ALIVE_MS);
    let held = '';
    let timer: NodeJS.Timeout | undefined;
    const flush = () => {
      const text = held;
      clearTimeout(timer);
      [held, timer] = ['', undefined];
      return out.write(text);
    };
    try {
      for await (const told of events) {
        held += told.map(lineOf).join('');
        // A reader who has gone is noticed by the search.
        if (held.length < HELD.characters && !reply.raw.writableNeedDrain)
          timer ??= setTimeout(() => void flush().catch(() => undefined), HELD.ms);
        else await flush();
      }
    } catch (error) {
      if (out.signal.aborted) throw error;
      const { message } = toPublicError(error, logger);
      held += lineOf({ kind: 'end', cutShort: 'error', message } satisfies SearchEvent);
    }
    await flush();
    out.end();
  }
  const cursorOf = (given?: string) => (given ? parseCursor(given) : undefined);

  return [
    route({
      id: 'search',
      needs: ({ project }, { prefix }) => toSearch(toRead({ project, prefix })),
      method: 'GET',
      kind: 'search',
      target: 'project',
      group: 'Searching',
      summary: "Search the text of a project's runs, newest first",
      description:
        'Live streams are searched as far as they have come. The work stops if the caller leaves.',
      parameters: {
        ...MATCHING,
        prefix: glob('Only this run, or else the runs in this folder, or those that match.'),
        ...RUN_FILTERS,
        ...SHOWING,
      },
      answers: ANSWERS,
      async handle(exchange) {
        const {
          path: { project },
          given,
          signal,
        } = exchange;
        const nowMs = clock.nowMs();
        const search = new Search(parts, wantedOf(queryOf(given, nowMs), given));
        const scope = {
          project,
          prefix: given.prefix,
          name: given.name,
          tags: given.tag,
          states: statesOf(given.status),
          ...periodMs(given),
        };
        await send(
          search.through(await stopsIn(catalog, scope, nowMs, cursorOf(given.cursor)), signal),
          exchange,
        );
      },
    }),
    route({
      id: 'diff',
      needs: (path) => toSearch(toReadAll(path)),
      method: 'GET',
      kind: 'diff',
      target: 'run',
      group: 'Searching',
      summary: 'Find the lines of a run that an earlier one did not print',
      description:
        'The first event is `base` (`run`, and any `isPartial`). Then it is a search, whose matches are the new lines.',
      parameters: {
        base: prefixName(
          'The prefix of the run to compare with. The default is the last successful run of the same job.',
        ),
        ...SHOWING,
      },
      answers: ANSWERS,
      async handle(exchange) {
        const { path, given, signal } = exchange;
        const nowMs = clock.nowMs();
        const base = await baselines.baseOf(await catalog.getRun(path), given.base);
        const stops = await stopsIn(
          catalog,
          { ...path, name: given.name },
          nowMs,
          cursorOf(given.cursor),
        );
        async function* events(): AsyncGenerator<Told> {
          const known = await baselines.linesOf(base);
          yield [{ kind: 'base', run: runView(base, nowMs), isPartial: known.isFull || undefined }];
          yield* new Search(parts, wantedOf({ known: known.memory, nowMs }, given)).through(
            stops,
            signal,
          );
        }
        await send(events(), exchange);
      },
    }),
  ];
}

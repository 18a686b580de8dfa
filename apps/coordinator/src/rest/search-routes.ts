// The REST routes that search runs and compare them. Both send a line of JSON for each event, as it is found.

import type { Clock } from '@logdog/base';
import { periodMs } from '@logdog/catalog';
import { StreamedAnswer } from '@logdog/http';
import { type SearchEvents, UNMATCHED, USUAL_TIMEOUT_SECONDS } from '@logdog/query';
import { SYNTAXES } from '@logdog/search';
import { type Logger, toPublicError } from '@logdog/telemetry';
import type { SearchEvent } from '@logdog/text';
import { KEEP_ALIVE_MS, type logdog } from '@logdog/wire';
import type { Methods } from '../methods/methods.ts';
import { runFilters, statesOf } from './catalog-routes.ts';
import { choice, count, flag, glob, prefixName, repeatable, text } from './parameters.ts';
import { type Exchange, type Route, route } from './route.ts';
import { runJson } from './shapes.ts';

const MEDIA_TYPE = 'application/x-ndjson';
const MAX_CONTEXT = 1000;
/** Events are batched up to these limits, as a write for each would cost as much as scanning a small log. */
const BATCH = { ms: 20, characters: 64 * 1024 };

export const MATCHING = {
  pattern: text(
    'A regular expression, which is tried on each line as people see it. If it has several lines, any of them may match.',
  ),
  syntax: choice(
    "The default is `extended`: JavaScript's, with the word boundaries and classes of `grep -E`. The others are those of `grep -G` and `grep -P`.",
    SYNTAXES,
  ),
  fixed: flag('The pattern is plain text.'),
  ignoreCase: flag('Letter case does not count.'),
  words: flag('The pattern must match whole words.'),
  wholeLines: flag('The pattern must match whole lines.'),
  invert: flag('The lines that do not match the pattern are the matches.'),
  where: text("A filter on the lines' fields, like `severity>=ERROR httpRequest.status=500`."),
  parser: text("A format or a pattern with named groups, in the place of each stream's own."),
};

const SHOWING = {
  name: glob('Only streams whose name matches.'),
  nameRule: repeatable(
    text(
      "A shell's glob of the streams to search, or with a `!` before it of those to leave out. It may match a name's last segment, unless it starts with `/`. The last rule that matches decides, as with grep's `--include` and `--exclude`.",
    ),
  ),
  before: count('So many lines of context before each match.', 0, MAX_CONTEXT),
  after: count('And after it.', 0, MAX_CONTEXT),
  sample: count(
    'Give only so many matches of each stream, with no context, and count the rest.',
    0,
  ),
  first: flag('Leave each stream at its first match.'),
  maxCount: count('Or after so many.', 1),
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

export function searchRoutes(methods: Methods, clock: Clock, logger: Logger): Route[] {
  /** An indexed run is the same object in each search, so its event is formatted once. */
  const runLines = new WeakMap<logdog.Run, { baseUrl: string; line: string }>();

  function lineOf(event: SearchEvents[number], baseUrl: string): string {
    if (!('run' in event)) return `${JSON.stringify(event)}\n`;
    const known = runLines.get(event.run);
    if (known?.baseUrl === baseUrl) return known.line;
    const line = `${JSON.stringify({ ...event, run: runJson(event.run, baseUrl) })}\n`;
    if (event.kind === 'run') runLines.set(event.run, { baseUrl, line });
    return line;
  }

  async function send(
    events: AsyncIterable<SearchEvents>,
    { reply, baseUrl }: Exchange<unknown>,
  ): Promise<void> {
    const out = new StreamedAnswer(reply.raw);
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
      for await (const found of events) {
        held += found.map((event) => lineOf(event, baseUrl)).join('');
        // A failed timed flush is ignored, as the search itself notices a reader who has gone.
        if (held.length < BATCH.characters && !reply.raw.writableNeedDrain)
          timer ??= setTimeout(() => void flush().catch(() => undefined), BATCH.ms);
        else await flush();
      }
    } catch (error) {
      if (out.signal.aborted) throw error;
      const { message } = toPublicError(error, logger);
      held += lineOf({ kind: 'end', cutShort: 'error', message } satisfies SearchEvent, baseUrl);
    }
    await flush();
    out.end();
  }

  return [
    route({
      id: 'search',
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
        ...runFilters(clock),
        ...SHOWING,
        unmatched: choice(
          'What to say of each run that has no match, and nothing wrong with it: `all` its events, which is the default; only those of its `streams`; its start, with `times`, in an event `unmatched` (`startedMs`, a list); or `none`, which is far quicker among many runs.',
          UNMATCHED,
        ),
      },
      answers: ANSWERS,
      async handle(exchange) {
        const { path, given, arrival } = exchange;
        const filters = { tags: given.tag, states: statesOf(given.status), ...periodMs(given) };
        await send(
          await methods.search({ ...given, ...filters, project: path.project }, arrival),
          exchange,
        );
      },
    }),
    route({
      id: 'diff',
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
        values: flag(
          'A line is new too if only a number or a version in it has changed. It then has `was`, the line as the base printed it. Without this, `end` has `hasChangedValues` if there are such lines.',
        ),
        ...SHOWING,
      },
      answers: ANSWERS,
      async handle(exchange) {
        const { path, given, arrival } = exchange;
        await send(await methods.diff({ ...path, ...given }, arrival), exchange);
      },
    }),
  ];
}

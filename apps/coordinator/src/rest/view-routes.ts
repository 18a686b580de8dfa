// What the viewer and `logdog cat --errors` read. libs/render/src/view.ts has the JSON.

import { asField, badField, type Clock } from '@logdog/base';
import { checkName } from '@logdog/names';
import { MAX_COUNTER, MAX_OUTPUT_STREAMS } from '@logdog/wire';
import { toRead, toReadAll } from '../access/needs.ts';
import type { Anchor } from '../viewing/row-window.ts';
import type { Views } from '../viewing/views.ts';
import { choice, count, flag, matching, prefixName, repeatable, text } from './parameters.ts';
import { type Exchange, type Route, route } from './route.ts';
import { MATCHING, queryOf } from './search-routes.ts';
import { runJson } from './shapes.ts';

const USUAL_WIDTH = 8192;

const VIEWING = { method: 'GET', target: 'run', group: '', summary: '', answers: {} } as const;
const stream = repeatable(text("The streams to show together. The default is the run's output."));
const place = (description: string) =>
  matching(
    description,
    /^[1-9]\d{0,14}(,[1-9]\d{0,14})*$/,
    'give a line of each stream, like 12,40',
  );
const lines = (description: string) =>
  matching(
    description,
    /^(\d\d?:\d{1,15}(,|$))*$/,
    'give a stream and a line for each, like 0:12,1:40',
  );

const numbersIn = (list = '') => list.split(/[,:]/).filter(Boolean).map(Number);
const linesOf = (source: number, list = '') =>
  list
    .split(',')
    .map(numbersIn)
    .flatMap(([own, line = 0]) => (own === source ? line : []));

function viewingOf({
  path,
  given: { stream: names },
  caller,
  signal,
}: Exchange<{ stream: string[] }>) {
  if (names.length > MAX_OUTPUT_STREAMS)
    throw badField('stream', `Over ${MAX_OUTPUT_STREAMS} streams are named: show fewer together.`);
  for (const name of names) asField('stream', () => checkName(name, 'stream name'));
  return { path, names, caller, signal };
}

export function viewRoutes(views: Views, clock: Clock): Route[] {
  return [
    route({
      ...VIEWING,
      id: 'viewRows',
      needs: (path, { diff }) => (diff ? toReadAll : toRead)(path),
      kind: 'rows',
      parameters: {
        stream,
        at: place('Around this place.'),
        line: count('Or around this line, of the stream whose place in the list is `source`.', 1),
        source: count('From 0.', 0, MAX_OUTPUT_STREAMS - 1),
        share: count('Or so many millionths of the way through.', 0, 1e6),
        before: count('How many rows before it.', 0, 1000),
        after: count('How many from it on.', 0, 2000),
        width: count('The most characters of a row.', 1, 1024 * 1024),
        fold: choice('Which groups to fold.', ['usual', 'all', 'none']),
        open: lines('Groups to open whatever `fold` says.'),
        shut: lines('Groups to fold.'),
        known: place('Only groups that end before this place are folded as usual.'),
        unlike: text('Wait for a while, if this is still the version.'),
        ...MATCHING,
        diff: flag('Look for the lines that are new.'),
        base: prefixName('Since this run, in the place of the last that succeeded.'),
        only: flag('Leave out the lines that are not looked for.'),
      },
      async handle(exchange) {
        const {
          at,
          line,
          source = 0,
          share = 0,
          before = 0,
          after = 0,
          width = USUAL_WIDTH,
          fold = 'usual',
          open,
          shut,
          known,
          unlike,
          pattern,
          where,
          diff: isDiff = false,
          base,
          only,
        } = exchange.given;
        const finding =
          pattern || where || isDiff
            ? { query: queryOf(exchange.given, clock.nowMs()), isOnly: only ?? false, isDiff, base }
            : undefined;
        const anchor: Anchor = at
          ? { place: numbersIn(at) }
          : line
            ? { source, line }
            : { share: share / 1e6 };
        const foldingOf = (each: number) => ({
          mode: finding?.isOnly ? 'none' : fold,
          open: linesOf(each, open),
          shut: finding?.isOnly ? [] : linesOf(each, shut),
          knownLines: (numbersIn(known)[each] ?? MAX_COUNTER) - 1,
        });
        const view = await views.rows(viewingOf(exchange), {
          anchor,
          before,
          after,
          width,
          foldingOf,
          unlike,
          finding,
        });
        return { ...view, run: runJson(view.run, exchange.baseUrl) };
      },
    }),
    route({
      ...VIEWING,
      id: 'viewErrors',
      needs: toRead,
      kind: 'errors',
      parameters: { stream },
      handle: (exchange) => views.errors(viewingOf(exchange)),
    }),
  ];
}

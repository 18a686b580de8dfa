// The REST routes that the viewer and `logdog cat --errors` read. libs/text/src/view.ts defines their JSON.

import type { Anchor } from '@logdog/query';
import { MAX_COUNTER, MAX_OUTPUT_STREAMS } from '@logdog/wire';
import type { Methods } from '../methods/methods.ts';
import {
  choice,
  count,
  flag,
  matching,
  prefixName,
  repeatable,
  text,
  type Values,
} from './parameters.ts';
import { type Route, route } from './route.ts';
import { MATCHING } from './search-routes.ts';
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

const RANGE = {
  line: count('A line, of the stream whose place in the list is `source`.', 1),
  source: count('From 0.', 0, MAX_OUTPUT_STREAMS - 1),
  throughLine: count('The other end of a range of lines, in the stream `throughSource`.', 1),
  throughSource: count('From 0.', 0, MAX_OUTPUT_STREAMS - 1),
};
const FINDING = {
  ...MATCHING,
  diff: flag('Look for the lines that are new.'),
  base: prefixName('Since this run, in the place of the last that succeeded.'),
  only: flag('Leave out the lines that are not looked for.'),
};

function endsIn({ line, source = 0, throughLine, throughSource = source }: Values<typeof RANGE>) {
  const through = throughLine ? { source: throughSource, line: throughLine } : undefined;
  return line ? { source, line, through } : undefined;
}

function findingIn(given: Values<typeof FINDING>) {
  const { pattern, where, diff: isDiff = false, only: isOnly = false } = given;
  return pattern || where || isDiff ? { ...given, isOnly, isDiff } : undefined;
}

const numbersIn = (list = '') => list.split(/[,:]/).filter(Boolean).map(Number);
const linesOf = (source: number, list = '') =>
  list
    .split(',')
    .map(numbersIn)
    .flatMap(([own, line = 0]) => (own === source ? line : []));

export function viewRoutes(methods: Methods): Route[] {
  return [
    route({
      ...VIEWING,
      id: 'viewRows',
      kind: 'rows',
      parameters: {
        stream,
        at: place('Around this place.'),
        ...RANGE,
        share: count('Or so many millionths of the way through.', 0, 1e6),
        before: count('How many rows before it.', 0, 1000),
        after: count('How many from it on.', 0, 2000),
        width: count('The most characters of a row.', 1, 1024 * 1024),
        fold: choice('Which groups to fold.', ['usual', 'all', 'none']),
        open: lines('Groups to open whatever `fold` says.'),
        shut: lines('Groups to fold.'),
        known: place('Only groups that end before this place are folded as usual.'),
        unlike: text('Wait for a while, if this is still the version.'),
        sampleFields: flag('Say whether the log has structured lines, from a sample of it.'),
        ...FINDING,
      },
      async handle({ path, given, arrival, baseUrl }) {
        const { at, share = 0, fold = 'usual', open, shut, known } = given;
        const { before = 0, after = 0, width = USUAL_WIDTH, unlike } = given;
        const finding = findingIn(given);
        const anchor: Anchor = at
          ? { place: numbersIn(at) }
          : (endsIn(given) ?? { share: share / 1e6 });
        const foldingOf = (each: number) => ({
          mode: finding?.isOnly ? 'none' : fold,
          open: linesOf(each, open),
          shut: finding?.isOnly ? [] : linesOf(each, shut),
          knownLines: (numbersIn(known)[each] ?? MAX_COUNTER) - 1,
        });
        const wanted = {
          anchor,
          before,
          after,
          width,
          foldingOf,
          unlike,
          finding,
          samplesFields: given.sampleFields,
        };
        const view = await methods.viewRows({ path, names: given.stream, ...wanted }, arrival);
        return { ...view, run: runJson(view.run, baseUrl) };
      },
    }),
    route({
      ...VIEWING,
      id: 'viewText',
      kind: 'text',
      parameters: { stream, ...RANGE, ...FINDING },
      handle({ path, given, arrival }) {
        const start = endsIn(given);
        const ends = start && [start, start.through ?? start];
        return methods.viewText(
          { path, names: given.stream, ends, finding: findingIn(given) },
          arrival,
        );
      },
    }),
    route({
      ...VIEWING,
      id: 'viewErrors',
      kind: 'errors',
      parameters: { stream, cause: flag('With `false`, the likeliest cause is not looked for.') },
      handle: ({ path, given, arrival }) =>
        methods.viewErrors({ path, names: given.stream, wantsCause: given.cause ?? true }, arrival),
    }),
  ];
}

import { linesBefore, type RowSource, textsOf, type ViewedStreams } from '@logdog/query';
import {
  type ErrorList,
  gistOf,
  judge,
  MAX_PARSED_CHARACTERS,
  type Outline,
  recordIn,
  type ViewError,
} from '@logdog/text';
import { endingOf } from './ending.ts';
import type { Diagnosis } from './examiner.ts';

const MAX_TEXT_LENGTH = 200;
/** So many of a stream's first records, and as many of its last, are read again for their messages. */
const RECORDS_AT_EACH_END = 25;

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Estimates a line's place among the entries of its run, from the nearest checkpoint or error before it. */
function orderNear({ checkpoints, errors, lines, lastOrder }: Outline, line: number): number {
  if (line === lines) return lastOrder;
  return Math.max(
    0,
    ...[checkpoints, errors].map(
      (known) => known.findLast((each) => each.line <= line)?.order ?? 0,
    ),
  );
}

/** An outline has only the start of a long record, and a message often comes last. This puts the message in its place. */
async function showMessages(errors: ViewError[], source: RowSource): Promise<void> {
  const records = errors.filter(({ text }) => recordIn(text) !== undefined);
  records.splice(RECORDS_AT_EACH_END, Math.max(0, records.length - 2 * RECORDS_AT_EACH_END));
  const lines = records.map(({ line }) => line);
  const texts = await textsOf(source, lines, MAX_PARSED_CHARACTERS);
  for (const [at, error] of records.entries()) {
    const whole = texts[at] ?? '';
    const gist = gistOf(whole);
    if (gist !== whole) error.text = gist.slice(0, MAX_TEXT_LENGTH);
  }
}

/** Lists the error lines of some streams in the order written. A failed run's cause is listed even if it has no such shape. */
export async function errorListOf(
  { run, streams, sources }: ViewedStreams,
  finding?: Diagnosis['finding'],
): Promise<ErrorList> {
  const outlines = sources.map(({ outline }) => outline);
  const found = outlines.flatMap(({ errors }, source) =>
    errors.map(({ line, order, weight, text }) => ({ source, line, order, weight, text })),
  );
  let count = sum(outlines.map(({ errorCount }) => errorCount));

  const shown = finding?.echo ?? finding?.cause;
  const source = streams.findIndex(({ name }) => name === shown?.stream);
  const isCause = (error: { source: number; line: number }) =>
    error.source === source && error.line === shown?.line;
  const hasFailed = !['succeeded', 'running', 'unknown'].includes(endingOf(run).kind);
  if (shown && outlines[source] && hasFailed && !found.some(isCause)) {
    const { weight, words } = judge(shown.text);
    found.push({
      source,
      line: shown.line,
      order: orderNear(outlines[source], shown.line),
      weight,
      text: words.slice(0, MAX_TEXT_LENGTH),
    });
    count = Math.max(count, found.length);
  }

  const errors = found
    .sort((a, b) => a.order - b.order || a.source - b.source || a.line - b.line)
    .map(({ order, ...error }) => ({
      ...error,
      position: sum(
        outlines.map((each, at) => (at === error.source ? error.line : linesBefore(each, order))),
      ),
    }));
  for (const [at, rows] of sources.entries())
    await showMessages(
      errors.filter((error) => error.source === at),
      rows,
    );
  const cause = errors.findIndex(isCause);
  const isElsewhere =
    hasFailed && finding && !streams.some(({ name }) => name === finding.cause.stream);
  return {
    errors,
    count,
    cause: cause < 0 ? undefined : cause,
    basis: cause >= 0 || isElsewhere ? finding?.basis : undefined,
    elsewhere: isElsewhere ? { ...finding.cause, step: finding.step } : undefined,
  };
}

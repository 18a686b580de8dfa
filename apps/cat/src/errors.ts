// `logdog cat --errors`: prints the error lines that the viewer lists, in the format of `grep -n -C`.

import { buffer } from 'node:stream/consumers';
import { counted, invalidArgument, printLines, quote, tell } from '@logdog/base';
import type { Connection } from '@logdog/client';
import { formatPath, type StreamPath } from '@logdog/names';
import { type ErrorList, textOf, type View } from '@logdog/text';
import { REST_ROOT } from '@logdog/wire';
import type { RunWarnings } from './run-warnings.ts';

const MAX_ROWS = 2000;

/** Prints the errors that the stream has so far, without following it. Returns false if part of it is missing. */
export async function printErrors(
  connection: Connection,
  path: StreamPath,
  warnings: RunWarnings,
  context = 3,
): Promise<boolean> {
  const { project, prefix, name } = path;
  async function get<T>(kind: string, query = ''): Promise<T> {
    const route = `${REST_ROOT}/${kind}/${formatPath({ project, prefix })}?stream=${name}${query}`;
    return JSON.parse((await buffer(connection.get(route))).toString()) as T;
  }
  const { run, streams } = await get<View<{ warning?: string }>>('rows');
  const [stream] = streams;
  if (stream?.type && stream.type !== 'text')
    throw invalidArgument(`The stream ${quote(formatPath(path))} is not text: leave out --errors.`);
  const { errors, count, cause } = await get<ErrorList>('errors');

  const ranges: { first: number; last: number }[] = [];
  for (const { line } of errors) {
    const range = ranges.at(-1);
    if (range && line - context <= range.last + 1) range.last = line + context;
    else ranges.push({ first: Math.max(1, line - context), last: line + context });
  }
  for (const [at, { first, last }] of ranges.entries()) {
    if (at > 0) await printLines(['--']);
    for (let line = first; line <= last;) {
      const after = Math.min(MAX_ROWS, last + 1 - line);
      const { rows, next, atEnd } = await get<View>('rows', `&fold=none&at=${line}&after=${after}`);
      const shown = rows.filter((row) => row.line <= last);
      await printLines(
        shown.map(
          (row) => `${row.line}${row.isError ? ':' : '-'}${textOf(row.spans)}${row.cut ? '…' : ''}`,
        ),
      );
      line = atEnd ? Infinity : (next[0] ?? Infinity);
    }
  }

  const likeliest = errors[cause ?? -1];
  tell(
    likeliest
      ? `${counted(count, 'error line')}; the likeliest cause is line ${likeliest.line}.`
      : `No error lines were found in ${name}${name === 'stdout' ? ': try stderr too' : ''}.`,
  );
  if (count > errors.length)
    tell(`Only ${errors.length} of them, the first and the last, are shown.`);
  warnings.tell(formatPath({ project, prefix }), run.warning);
  if (stream?.isIncomplete) tell(`${formatPath(path)} is incomplete.`);
  return !stream?.isIncomplete;
}

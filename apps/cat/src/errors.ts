// `logdog cat --errors`: prints the error lines that the viewer lists, in the format of `grep -n -C`.

import { counted, invalidArgument, printLines, quote, tell } from '@logdog/base';
import type { Connection } from '@logdog/client';
import { formatPath, type TreePath } from '@logdog/names';
import { type ErrorList, textOf, type View, type ViewRow } from '@logdog/text';
import { labelOf } from '@logdog/text/why';
import { REST_ROOT } from '@logdog/wire';
import { escapeC1, escapedJson } from './match-printer.ts';
import type { RunWarnings } from './run-warnings.ts';

const MAX_ROWS = 2000;

type Get = <T>(kind: string, query: string) => Promise<T>;

/** Yields the rows around some lines of a stream. A batch that follows a gap, or is the first, has `isAfterGap`. */
async function* rowsAround(
  get: Get,
  name: string,
  lines: number[],
  context: number,
): AsyncGenerator<{ rows: ViewRow[]; isAfterGap: boolean }> {
  const ranges: { first: number; last: number }[] = [];
  for (const line of lines.toSorted((a, b) => a - b)) {
    const range = ranges.at(-1);
    if (range && line - context <= range.last + 1) range.last = line + context;
    else ranges.push({ first: Math.max(1, line - context), last: line + context });
  }
  for (const { first, last } of ranges) {
    for (let line = first; line <= last;) {
      const after = Math.min(MAX_ROWS, last + 1 - line);
      const { rows, next, atEnd } = await get<View>(
        'rows',
        `stream=${name}&fold=none&at=${line}&after=${after}`,
      );
      yield { rows: rows.filter((row) => row.line <= last), isAfterGap: line === first };
      line = atEnd ? Infinity : (next[0] ?? Infinity);
    }
  }
}

/** Prints the errors that a stream, or a run's output, has so far. Returns false if part of it is missing. */
export async function printErrors(
  connection: Connection,
  path: TreePath,
  warnings: RunWarnings,
  { json, context = json ? 0 : 3 }: { json?: boolean; context?: number },
): Promise<boolean> {
  const runPath = formatPath({ project: path.project, prefix: path.prefix });
  const get: Get = (kind, query) => connection.getJson(`${REST_ROOT}/${kind}/${runPath}?${query}`);
  const wanted = path.name ? `stream=${path.name}` : '';
  const { run, streams } = await get<View<{ warning?: string }>>('rows', wanted);
  if (path.name && streams.some(({ type = 'text' }) => type !== 'text'))
    throw invalidArgument(`The stream ${quote(formatPath(path))} is not text: leave out --errors.`);
  const {
    errors,
    count,
    cause: causeAt = -1,
    basis,
    elsewhere,
  } = await get<ErrorList>('errors', wanted);

  const listed = errors.map(({ source, line }) => ({ stream: streams[source]?.name ?? '', line }));
  const cause = listed[causeAt] ?? elsewhere;
  if (cause && causeAt < 0) listed.push(cause);
  let isFirst = true;
  for (const name of new Set(listed.map(({ stream }) => stream))) {
    const lines = new Set(listed.flatMap(({ stream, line }) => (stream === name ? line : [])));
    const format = ({ line, spans, cut }: ViewRow) => {
      const [text, mark] = [textOf(spans) + (cut ? '…' : ''), lines.has(line) ? ':' : '-'];
      if (!json) return `${path.name ? '' : name + mark}${line}${mark}${escapeC1(text)}`;
      const isCause = (name === cause?.stream && line === cause.line) || undefined;
      return escapedJson({
        stream: `${runPath}/+/${name}`,
        line,
        text,
        isCause,
        isContext: !lines.has(line) || undefined,
      });
    };
    for await (const { rows, isAfterGap } of rowsAround(get, name, [...lines], context)) {
      await printLines([...(isAfterGap && !isFirst && !json ? ['--'] : []), ...rows.map(format)]);
      isFirst = false;
    }
  }

  const place = cause && `line ${cause.line}${path.name ? '' : ` of ${cause.stream}`}`;
  const verdict = `the ${labelOf(basis)} is ${place ?? ''}`;
  const others = Math.max(count, listed.length) - Number(errors[causeAt]?.weight === 0);
  const found =
    others > 0
      ? counted(others, 'error line')
      : `No error lines were found in ${path.name || runPath}`;
  tell(
    `${found}${place ? `; ${verdict}` : ''}${others === 0 && path.name === 'stdout' ? ': try stderr too' : ''}.`,
  );
  if (count > errors.length)
    tell(`Only ${errors.length} of them, the first and the last, are shown.`);
  warnings.tell(runPath, run.warning);
  const incomplete = streams.filter(({ isIncomplete }) => isIncomplete);
  for (const { name } of incomplete) tell(`${runPath}/+/${name} is incomplete.`);
  return incomplete.length === 0;
}

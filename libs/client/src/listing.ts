import { type logdog, type Method, METHODS } from '@logdog/wire';
import type { Connection } from './connection.ts';

/** Yields each page of a list, from any method that pages with a `next` token. */
export async function* pages<
  Q,
  QF extends { next?: string | null },
  R extends { next: string },
  RF,
>(
  connection: Pick<Connection, 'call'>,
  method: Method<Q, QF, R, RF>,
  request: NoInfer<QF>,
): AsyncGenerator<R> {
  let next = '';
  do {
    const page = await connection.call(method, { ...request, next });
    yield page;
    ({ next } = page);
  } while (next);
}

/** One level of the tree of projects, runs and streams, a page at a time. */
export async function* browse(
  connection: Connection,
  path: string,
  { includePurged = false } = {},
): AsyncGenerator<logdog.BrowseResponse.Node[]> {
  for await (const { nodes } of pages(connection, METHODS.browse, { path, includePurged }))
    yield nodes;
}

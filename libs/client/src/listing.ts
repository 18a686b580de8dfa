import type { RunPath } from '@logdog/names';
import { type logdog, METHODS } from '@logdog/wire';
import type { Connection } from './connection.ts';

/** One level of the tree of projects, runs and streams, a page at a time. */
export async function* browse(
  connection: Connection,
  path: string,
  { includePurged = false } = {},
): AsyncGenerator<logdog.BrowseResponse.Node[]> {
  let next = '';
  do {
    const page = await connection.call(METHODS.browse, { path, next, includePurged });
    yield page.nodes;
    next = page.next;
  } while (next);
}

export type StreamFilters = Pick<
  logdog.QueryRequest.$Properties,
  'contentType' | 'streamType' | 'tags' | 'purged'
>;

/** The streams of a run whose names match a glob, as the server reads it, and the filters. */
export async function* query(
  connection: Connection,
  { project, prefix }: RunPath,
  glob: string,
  filters: StreamFilters,
): AsyncGenerator<logdog.QueryResponse.Stream> {
  const request = { ...filters, project, path: `${prefix}/+/${glob}`, state: true };
  let next = '';
  do {
    const page = await connection.call(METHODS.query, { ...request, next });
    yield* page.streams;
    next = page.next;
  } while (next);
}

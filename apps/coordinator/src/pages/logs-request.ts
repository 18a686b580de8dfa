import type { IncomingHttpHeaders } from 'node:http';
import { LogDogError, quote } from '@logdog/base';
import { type Caller, outputStreams, type Run } from '@logdog/catalog';
import { checkName, formatPath, parseTreePath, type TreePath } from '@logdog/names';
import { MAX_COUNTER, MAX_OUTPUT_STREAMS } from '@logdog/wire';

/** A parsed request for `/logs/…`. docs/api.md explains each part. */
export interface LogsRequest {
  caller: Caller;
  path: TreePath;
  format: 'viewer' | 'lite' | 'full' | 'raw' | 'blocks';
  follow: boolean;
  /** The streams to show in place of a run's output streams. */
  streams: string[];
  /** The first entry wanted of each stream. */
  from?: number[];
  /** The first line wanted. It counts from 0 here, but from 1 in the URL. */
  line?: number;
  tail?: number;
  runId?: string;
  /** The cursor of a listing. */
  next?: string;
}

function bad(name: string, value: string, mend: string): LogDogError {
  return new LogDogError('INVALID_ARGUMENT', `The parameter ${name} is ${quote(value)}: ${mend}.`);
}

function toCount(name: string, value: string, least: number): number {
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= MAX_COUNTER) {
    return Number(value);
  }
  throw bad(name, value, `give a whole number from ${least}`);
}

function formatOf(
  given: string | undefined,
  { accept = '', cookie = '', 'user-agent': agent = '' }: IncomingHttpHeaders,
): LogsRequest['format'] {
  if (given === 'raw' || given === 'blocks' || given === 'lite' || given === 'full') return given;
  if (given === undefined && /^(curl|wget|python-urllib)(\/|$)/i.test(agent)) return 'raw';
  // Only a browser asks for HTML by name, and any other program could not run the viewer.
  if (given === undefined && accept.includes('text/html')) return 'viewer';
  return /(^|;\s*)html-mode=full(;|$)/.test(cookie) ? 'full' : 'lite';
}

export function parseLogsRequest(
  path: string,
  query: URLSearchParams,
  headers: IncomingHttpHeaders,
): Omit<LogsRequest, 'caller'> {
  const parameter = <T>(name: string, parse: (value: string) => T) => {
    const value = query.get(name);
    return value === null ? undefined : parse(value);
  };
  const follow = query.get('follow') ?? 'true';
  if (!/^(true|false)$/.test(follow)) throw bad('follow', follow, 'give true or false');
  const streams = query.getAll('stream');
  if (streams.length > MAX_OUTPUT_STREAMS)
    throw bad('stream', streams.join(), `name at most ${MAX_OUTPUT_STREAMS}`);
  for (const name of streams) checkName(name, 'stream name');
  return {
    path: parseTreePath(path),
    format: formatOf(query.get('format')?.toLowerCase(), headers),
    follow: follow === 'true',
    streams,
    from: parameter('from', (value) => value.split('.').map((part) => toCount('from', part, 0))),
    line: parameter('line', (value) => toCount('line', value, 1) - 1),
    tail: parameter('tail', (value) => toCount('tail', value, 0)),
    runId: parameter('run', String),
    next: parameter('next', String),
  };
}

/** Returns the path under `/logs/` for an original LogDog link, `/v/?s=<path>`. A glob leads to its folder. */
export function oldViewerTarget(query: URLSearchParams): string {
  // A "+" that was not escaped has become a space.
  const path = (query.get('s') ?? '').replaceAll(' ', '+').replace(/(^|\/)[^/*]*\*.*/s, '');
  query.delete('s');
  return formatPath(parseTreePath(path)) + (query.size > 0 ? `?${query.toString()}` : '');
}

export function namesWanted({ path, streams }: LogsRequest, run: Run): string[] {
  return path.name ? [path.name] : streams.length > 0 ? streams : outputStreams(run);
}

// The viewer's client for the server's API.

/** The path prefix under which a proxy serves LogDog, or ''. */
export const BASE = document.documentElement.dataset.base ?? '';

export const HAS_RULES = 'hasRules' in document.documentElement.dataset;

/** Returns the URL of the account page, which sends the user back to the current page after signing in. */
export const accountUrl = () =>
  `${BASE}/auth/?next=${encodeURIComponent(location.href.slice(location.origin.length + BASE.length))}`;

export interface Step {
  name: string;
  command: string[];
  attempt: number;
  streams: string[];
  status: 'running' | 'succeeded' | 'failed' | 'lost';
  exitCode: number | null;
  signal?: string;
  timeoutMs?: number;
  timedOut?: boolean;
  started?: string;
  durationMs?: number;
}

export interface Run {
  id: string;
  prefix: string;
  path: string;
  status: 'running' | 'succeeded' | 'failed' | 'lost' | 'expired' | 'ended';
  command: string[];
  exitCode: number | null;
  signal?: string;
  error?: string;
  warning?: string;
  host?: string;
  tags: Record<string, string>;
  started?: string;
  serverStarted?: string;
  durationMs?: number;
  signature?: string;
  cause?: { stream: string | null; line: number | null; text: string };
  tests?: { passed: number; failed: number; skipped: number; flaky: number };
  steps?: Step[];
  omittedSteps?: number;
}

/** Whether a run may still print more. A lost run can resume. */
export const isOpenEnded = (status: Run['status']) => status === 'running' || status === 'lost';

export interface Stream {
  name: string;
  type: string;
  bytes?: number;
}

/** The most streams that the server shows together. */
export const MAX_SHOWN_STREAMS = 8;

export class ApiError extends Error {
  /** A status of 0 means that the server did not answer. */
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  get isTransient(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export type Query = Record<string, string | number | string[] | undefined>;

export function queryString(query: Query): string {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, String(value)]),
  );
  // Slashes, colons and commas are safe in a query, and a shared URL is easier to read with them unescaped.
  const text = new URLSearchParams(pairs).toString().replace(/%(2F|3A|2C)/g, decodeURIComponent);
  return text && `?${text}`;
}

const apiUrl = (route: string, query: Query = {}) => `${BASE}/api/v1/${route}${queryString(query)}`;
export const pageUrl = (path: string, query: Query = {}) =>
  `${BASE}/logs/${path}${queryString(query)}`;

/** Longer than the server's longest wait, so a request that takes this long has a dead connection. */
const SILENCE_MS = 60_000;

const unreachable = () => Promise.reject(new ApiError(0, 'The server cannot be reached.'));

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new ApiError(0, "The answer was not LogDog's: a proxy may be in the way.");
  }
}

async function fetchOk(url: string, init: RequestInit): Promise<Response> {
  const answer = await fetch(url, init).catch(unreachable);
  if (answer.ok) return answer;
  if (answer.status === 401 && HAS_RULES) location.replace(accountUrl());
  const type = answer.headers.get('content-type') ?? '';
  const text = await answer.text().catch(unreachable);
  if (type.includes('problem+json'))
    throw new ApiError(answer.status, (JSON.parse(text) as { detail: string }).detail);
  if (type.startsWith('text/plain')) throw new ApiError(answer.status, text.slice(0, 500));
  // Such a "not found" is from a proxy that has lost the server, and says nothing of what the server has.
  const status = answer.status === 404 ? 0 : answer.status;
  throw new ApiError(status, `The answer was HTTP ${answer.status}.`);
}

async function fetchText(
  url: string,
  init: RequestInit & { signal: AbortSignal },
): Promise<string> {
  const signal = AbortSignal.any([init.signal, AbortSignal.timeout(SILENCE_MS)]);
  return (await fetchOk(url, { ...init, signal })).text().catch(unreachable);
}

/** Fetches newline-delimited JSON, and yields the values in batches as they arrive. Blank lines are skipped. */
export async function* getLines<T>(
  route: string,
  query: Query,
  signal: AbortSignal,
): AsyncGenerator<T[]> {
  const { body } = await fetchOk(apiUrl(route, query), { signal });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  for (
    let held = '', more;
    (more = (await reader?.read().catch(unreachable))?.value) !== undefined;
  ) {
    const lines = (held + more).split('\n');
    held = lines.pop() ?? '';
    yield lines.filter(Boolean).map((line) => parsed(line) as T);
  }
}

export async function get<T>(route: string, query: Query, signal: AbortSignal): Promise<T> {
  return parsed(await fetchText(apiUrl(route, query), { signal })) as T;
}

/** Returns a page of the names of the folders directly below a path, in order. Fails if there is nothing at the path. */
export async function foldersIn(path: string, cursor: string | undefined, signal: AbortSignal) {
  const text = await fetchText(`${BASE}/prpc/logdog.Runs/Browse`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/json' },
    body: JSON.stringify({ path, next: cursor, foldersOnly: true }),
    signal,
  });
  const { nodes = [], next } = parsed(text.slice(text.indexOf('\n'))) as {
    nodes?: { path: string }[];
    next?: string;
  };
  return { items: nodes.map((node) => node.path.slice(path.length + 1)), next };
}

/** Loads up to `pages` pages of a list. `next` is set if the list goes on. */
export async function loadPages<T>(
  pages: number,
  load: (cursor?: string) => Promise<{ items: T[]; next?: string }>,
) {
  const items: T[] = [];
  let next: string | undefined;
  for (let page = 0; page === 0 || (next && page < pages); page++) {
    const found = await load(next);
    items.push(...found.items);
    ({ next } = found);
  }
  return { items, next };
}

/** Returns the runs that started last in a project, or in one of its folders. */
export async function latestRuns(project: string, folder: string, signal: AbortSignal) {
  const query = { prefix: folder ? `${folder}/**` : undefined, order: 'started' };
  return (await get<{ runs: Run[] }>(`runs/${project}`, query, signal)).runs;
}

/** Sleeps, for at least 10 seconds in a hidden tab. Ends early on abort, or when the tab's visibility changes. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const over = new AbortController();
    const timer = setTimeout(end, document.hidden ? Math.max(ms, 10_000) : ms);
    function end() {
      clearTimeout(timer);
      over.abort();
      resolve();
    }
    signal.addEventListener('abort', end, over);
    document.addEventListener('visibilitychange', end, over);
  });
}

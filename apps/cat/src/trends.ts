// `logdog failures` and `logdog tests`: the server counts, and these print its pages.

import {
  align,
  counted,
  duration,
  invalidArgument,
  printable,
  printLines,
  quote,
  tell,
} from '@logdog/base';
import { type HostFlag, locate } from '@logdog/client';
import { formatPath, parseTreePath } from '@logdog/names';
import type { Failure, FailureList, TestHistory, TestList } from '@logdog/text';
import { REST_ROOT } from '@logdog/wire';
import { escapedJson } from './match-printer.ts';
import { asTime, type QueryParameters, queryString } from './query-string.ts';

const TABLE_ROWS = 50;
const PAGE_ROWS = 500;

interface Flags extends HostFlag {
  /** In milliseconds since 1970. */
  since?: number;
  tag?: string[];
  limit?: number;
  json?: boolean;
}

/** Returns the pages that hold the rows to print. There is always one. */
async function fetchPages<Page extends { next?: string }>(
  route: string,
  address: string,
  flags: Flags,
  more: QueryParameters = {},
): Promise<[Page, ...Page[]]> {
  const { connection, path: given } = locate(address, flags);
  const path = parseTreePath(given);
  if (!path.project || path.name)
    throw invalidArgument(
      `${quote(given)} is not a project, a folder or a run: give one that "logdog ls" lists.`,
    );
  if (flags.limit === 0) throw invalidArgument('--limit is 0: give 1 or more.');
  let left = flags.limit ?? (flags.json ? Infinity : TABLE_ROWS);
  const fetchPage = (cursor?: string) => {
    const limit = Math.min(left, PAGE_ROWS);
    left -= limit;
    const query = queryString({
      ...more,
      since: asTime(flags.since),
      tag: flags.tag,
      limit,
      cursor,
    });
    return connection.getJson<Page>(`${REST_ROOT}/${route}/${formatPath(path)}?${query}`);
  };
  const pages: [Page, ...Page[]] = [await fetchPage()];
  for (let cursor; left > 0 && (cursor = pages.at(-1)?.next);) pages.push(await fetchPage(cursor));
  return pages;
}

async function printRows<Row extends object>(
  rows: Row[],
  total: number,
  flags: Flags,
  columns: Record<string, (row: Row) => string | number>,
): Promise<void> {
  const cells = rows.map((row) =>
    Object.values(columns).map((cell) => printable(String(cell(row)).replaceAll('\t', ' '))),
  );
  if (rows.length > 0)
    await printLines(flags.json ? rows.map(escapedJson) : align([Object.keys(columns), ...cells]));
  if (total > rows.length && flags.limit === undefined && !flags.json)
    tell(
      `These are the first ${rows.length} of ${total.toLocaleString('en-US')}: --limit shows more.`,
    );
}

export async function failures(address: string, flags: Flags): Promise<void> {
  const pages = await fetchPages<FailureList>('failures', address, flags);
  const [{ total, isPartial }] = pages;
  const notesOf = ({ flaky, defaultBranch }: Failure) =>
    [flaky && 'flaky', defaultBranch && `on ${defaultBranch}`].filter(Boolean).join(', ') || '-';
  await printRows(
    pages.flatMap((page) => page.failures),
    total,
    flags,
    {
      SIGNATURE: (row) => row.signature,
      RUNS: (row) => row.count,
      FIRST: (row) => row.firstRun,
      LAST: (row) => row.lastRun,
      NOTES: notesOf,
      CAUSE: ({ test, text }) => (test ? `${test}: ${text}` : text),
    },
  );
  if (total === 0)
    tell(
      flags.since !== undefined || flags.tag
        ? 'No failed run passes those filters.'
        : 'No run has failed there.',
    );
  if (isPartial)
    tell('With those filters only the latest runs are counted: add --since, or use one filter.');
}

export async function tests(
  address: string,
  flags: Flags & { flaky?: boolean; slow?: boolean },
): Promise<void> {
  const { flaky, slow } = flags;
  const pages = await fetchPages<TestList>('tests', address, flags, { flaky, slow });
  const [{ total, runs, isPartial, notes }] = pages;
  const timeOf = ({ durationMs, formerDurationMs }: TestHistory) =>
    `${durationMs === undefined ? '-' : duration(durationMs)}${formerDurationMs === undefined ? '' : ` (was ${duration(formerDurationMs)})`}`;
  await printRows(
    pages.flatMap((page) => page.tests),
    total,
    flags,
    {
      PASSED: (row) => row.passed,
      FAILED: (row) => row.failed,
      FLAKY: (row) => row.flakyCount,
      TIME: timeOf,
      TEST: (row) => row.name,
    },
  );
  for (const note of notes) tell(printable(note));
  if (runs === 0) tell('No run there has a test report: add --junit to "logdog run".');
  else if (total === 0)
    tell(`No test is ${flaky ? 'flaky' : slow ? 'slow' : 'reported'} in ${counted(runs, 'run')}.`);
  if (isPartial) tell(`Only the latest ${counted(runs, 'run')} are counted.`);
}

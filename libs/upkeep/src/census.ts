// Gauges that no event could update: a run becomes lost just by time passing, and a queue may be Google's.
// They are counted when the metrics are scraped, and seldom, as each read costs money.

import { type Clock, messageOf, systemClock, within } from '@logdog/base';
import { ARCHIVE_STREAM, type Catalog, runView } from '@logdog/catalog';
import type { RunPath } from '@logdog/names';
import type { QueueAdmin } from '@logdog/tasks';
import type { Logger, Metrics } from '@logdog/telemetry';
import { logdog } from '@logdog/wire';
import pMap from 'p-map';

const { State } = logdog.Run;
const { FAILED } = logdog.ListTasksResponse.Task.State;

const HOUR_MS = 3_600_000;
const RUNS_EVERY_MS = 300_000;
const BACKLOG_EVERY_MS = 60_000;
/** Counting stops at this many tasks, and at this many open runs in each project. */
const MAX_COUNTED = 2000;
const READS_AT_ONCE = 8;
/** A scrape waits this long for a count. A slower count is reported by the next scrape. */
const SCRAPE_WAIT_MS = 1000;

export function addCensus(
  catalog: Catalog,
  queues: QueueAdmin,
  clock: Clock,
  logger: Logger,
  metrics: Metrics,
): void {
  function addGauge(
    name: string,
    help: string,
    everyMs: number,
    count: () => Promise<Record<string, number>>,
  ): void {
    let dueMs = -Infinity;
    const gauge = metrics.gauge(name, help, ['state'], async () => {
      if (clock.nowMs() >= dueMs) await within(systemClock, SCRAPE_WAIT_MS, recount());
    });
    async function recount() {
      dueMs = Infinity;
      try {
        for (const [state, value] of Object.entries(await count())) gauge.set({ state }, value);
      } catch (error) {
        // Clear the gauge, or a stale figure would pass for a current one.
        gauge.reset();
        logger.warn({ metric: name, reason: messageOf(error) }, 'A metric could not be counted');
      }
      dueMs = clock.nowMs() + everyMs;
    }
  }

  addGauge(
    'logdog_runs',
    'Of the runs begun in the last day, those running, and those lost in the last hour.',
    RUNS_EVERY_MS,
    () => countRuns(catalog, clock.nowMs()),
  );
  addGauge(
    'logdog_archive_backlog',
    'Tasks that are to archive a stream: pending, or failed for good.',
    BACKLOG_EVERY_MS,
    () => countBacklog(queues),
  );
}

/** Counts the running and the recently lost runs. It reads only runs that have not ended. */
async function countRuns(catalog: Catalog, nowMs: number) {
  const counts = { running: 0, lost: 0 };
  const search = { states: [State.RUNNING, State.LOST], sinceMs: nowMs - 24 * HOUR_MS };
  for await (const project of catalog.projects().children('')) {
    const open: RunPath[] = [];
    for await (const { prefix } of catalog.runs.newest(project, search)) {
      if (open.push({ project, prefix }) === MAX_COUNTED) break;
    }
    const count = async (path: RunPath) => {
      const run = await catalog.findRun(path);
      // The original LogDog's butler never says that its run has ended, so its runs are not counted.
      if (!run?.status) return;
      const { state } = runView(run, nowMs);
      if (state === State.RUNNING) counts.running++;
      if (state === State.LOST && run.lastSeenMs > nowMs - HOUR_MS) counts.lost++;
    };
    await pMap(open, count, { concurrency: READS_AT_ONCE });
  }
  return counts;
}

async function countBacklog(queues: QueueAdmin) {
  const counts = { pending: 0, failed: 0 };
  const request = new logdog.ListTasksRequest({ queue: ARCHIVE_STREAM.queue });
  do {
    const { tasks, next } = await queues.listTasks(request);
    for (const { state } of tasks) counts[state === FAILED ? 'failed' : 'pending']++;
    request.next = next;
  } while (request.next && counts.pending + counts.failed < MAX_COUNTED);
  return counts;
}

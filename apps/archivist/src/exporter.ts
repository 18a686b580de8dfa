import { createHash } from 'node:crypto';
import { hasCode, isTransient, LogDogError, messageOf } from '@logdog/base';
import { formatPath } from '@logdog/names';
import { parserOf } from '@logdog/search';
import {
  Archive,
  type ArchiveStore,
  decodeBlock,
  type ExportedLog,
  fillsAny,
  type LogSink,
  MAX_RECORDED_GAPS,
} from '@logdog/storage';
import { type ExecutionInfo, FatalTaskError, IgnoreTask } from '@logdog/tasks';
import type { Counter, Logger, Metrics } from '@logdog/telemetry';
import { type CoordinatorServices, type Entry, logdog, logpb, timestampMs } from '@logdog/wire';
import { payloadSplitter } from './export-fields.ts';
import { toPayloads } from './export-records.ts';

type Task = logdog.store.ExportStreamTask;

const DEFAULT_LOG_ID = 'luci-logs';
const LOG_ID_TAG = 'luci.CloudLogExportID';
/** This tag is not worth exporting as a label. */
const VIEWER_TAG = 'logdog.viewer_url';

/** Copies archived text streams to Cloud Logging, in the same form as the original LogDog does. */
export class Exporter {
  private readonly records: Counter;

  constructor(
    private readonly coordinator: Pick<CoordinatorServices, 'loadStream'>,
    private readonly archives: ArchiveStore,
    private readonly logSink: LogSink | undefined,
    metrics: Metrics,
    private readonly logger: Logger,
  ) {
    this.records = metrics.counter(
      'logdog_exported_records_total',
      'Records made for Cloud Logging. Those of a failed attempt count again.',
    );
  }

  /** Every attempt starts from the beginning, and gives each record the same id and time as earlier attempts. */
  async export(task: Task, info: ExecutionInfo): Promise<void> {
    const { project, id, runId } = task;
    const { state, desc: encoded } = await this.coordinator
      .loadStream(new logdog.LoadStreamRequest({ project, id, runId, desc: true }))
      .catch((error: unknown) => {
        throw hasCode(error, 'NOT_FOUND') ? new IgnoreTask('Its run has been deleted.') : error;
      });
    if (!state?.archive || state.purged) throw new IgnoreTask('The stream is hidden.');
    const desc = logpb.LogStreamDescriptor.decode(encoded);
    try {
      await this.copy(task, desc, state.archive, info);
    } catch (error) {
      // An archive that is not found has just been replaced or deleted: the next attempt sees which.
      if (!isTransient(error) && !hasCode(error, 'NOT_FOUND'))
        throw new FatalTaskError(messageOf(error));
      const stream = formatPath({ project, prefix: desc.prefix, name: desc.name });
      this.logger.warn({ stream, reason: messageOf(error) }, 'An export will be tried again');
      throw error;
    }
  }

  private async copy(
    task: Task,
    desc: logpb.LogStreamDescriptor,
    { name, storedBytes }: logdog.ArchiveRecord,
    { etaMs, signal }: ExecutionInfo,
  ): Promise<void> {
    const { archives, logSink } = this;
    if (!logSink) {
      const message = `No project of this config has exportTo: give the archivist the coordinator's.`;
      throw new LogDogError('UNAVAILABLE', message);
    }
    const entries = newEntries(await Archive.open(archives, name, storedBytes), task, signal);
    const log = describe(task, desc);
    const series = task.generation > 1 ? `${log.trace}/${task.generation}.` : `${log.trace}/`;
    const originMs = desc.timestamp ? timestampMs(desc.timestamp) : 0;
    const { records: counter } = this;
    const partsOf = payloadSplitter(parserOf(desc.tags));
    async function* records() {
      let count = 0;
      for await (const { text, timeOffsetUs } of toPayloads(entries)) {
        // A butler's clock can be wrong, and Cloud Logging refuses what is over a day ahead.
        const timeMs = Math.max(0, Math.min(originMs + timeOffsetUs / 1000, etaMs));
        for (const part of partsOf(text, timeMs)) {
          counter.inc();
          yield { id: `${series}${count++}`, timeMs, ...part };
        }
      }
    }
    await logSink.write(log, records(), signal);
  }
}

/** Yields the entries that the task's generation was the first to hold. `archive` may be a later generation. */
async function* newEntries(
  archive: Archive,
  task: Task,
  signal: AbortSignal,
): AsyncGenerator<Entry> {
  // If the list of gaps is full, all later entries count as new: a repeat is better than a loss.
  const before = task.gapsBefore.map(
    ({ firstIndex, entryCount }, at) =>
      new logpb.Gap({
        firstIndex,
        entryCount: at === MAX_RECORDED_GAPS - 1 ? undefined : entryCount,
      }),
  );
  for await (const { summary, bytes } of archive.blocks(0)) {
    signal.throwIfAborted();
    if (task.generation > 1 && !fillsAny(summary, before)) continue;
    for (const entry of await decodeBlock(bytes)) {
      const alone = { firstIndex: entry.index, entryCount: 1 };
      if ((task.generation === 1 || fillsAny(alone, before)) && !fillsAny(alone, task.gaps))
        yield entry;
    }
  }
}

function describe(
  { project, realm, destination }: Task,
  { prefix, name, tags }: logpb.LogStreamDescriptor,
): ExportedLog {
  const asked = tags[LOG_ID_TAG] ?? '';
  const others = Object.entries(tags).filter(([key]) => key !== VIEWER_TAG && key !== 'realm');
  return {
    destination,
    // Cloud Logging would refuse any other character.
    logId: /^[\w.-][\w./-]{0,510}$/.test(asked) ? asked : DEFAULT_LOG_ID,
    resource: {
      type: 'generic_task',
      labels: {
        project_id: project,
        namespace: prefix,
        location: name,
        job: 'cloud-logging-export',
      },
    },
    labels: [['realm', `${project}:${realm}`], ...others.sort(([a], [b]) => (a < b ? -1 : 1))],
    trace: createHash('sha256')
      .update(project + prefix + name)
      .digest('hex'),
  };
}

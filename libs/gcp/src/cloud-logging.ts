import type { protos } from '@google-cloud/logging';
import { LogDogError } from '@logdog/base';
import type { Access } from '@logdog/names';
import type { ExportedLog, ExportedRecord, LogSink } from '@logdog/storage';
import { toTimestamp } from '@logdog/wire';
import {
  type BackendError,
  type CallOptions,
  type Context,
  hasStatus,
  Service,
} from './backend.ts';

type Request = protos.google.logging.v2.IWriteLogEntriesRequest;

/** The part that we use of a client for which the package has no types. */
interface LoggingClient {
  initialize(): Promise<unknown>;
  close(): Promise<void>;
  writeLogEntries(request: Request, options: CallOptions): Promise<unknown>;
}

const MAX_LABELS = 64;
/** Well under the 10 MB that a request may have, and the 4 MiB that gRPC servers take by default. */
const MAX_REQUEST_BYTES = 3 * 1024 * 1024;
const MAX_REQUEST_ENTRIES = 1000;
/** The quota is per minute, so we wait for it. Failing would start the stream again, and spend more quota. */
const QUOTA_WAIT = { ms: 20_000, times: 30 };

/** Uses the low-level v2 client, as the high-level one tries to detect a resource, and adds an entry of its own. */
export class CloudLogging implements LogSink {
  private readonly service: Service<LoggingClient>;

  constructor(access: Access, context: Context = {}) {
    // Each log names its own project. The client is given a project only so that it does not look for one.
    const backend = { project: 'logdog', access };
    this.service = Service.overGrpc('Cloud Logging', backend, context, async (options) => {
      const library = await import('@google-cloud/logging');
      const v2 = library.v2 as { LoggingServiceV2Client: new (options: object) => LoggingClient };
      return new v2.LoggingServiceV2Client(options);
    });
  }

  async write(
    log: ExportedLog,
    records: AsyncIterable<ExportedRecord>,
    signal: AbortSignal,
  ): Promise<void> {
    const { destination, logId, resource, trace } = log;
    const common = {
      logName: `projects/${destination}/logs/${encodeURIComponent(logId)}`,
      resource,
      labels: Object.fromEntries(log.labels.slice(0, MAX_LABELS)),
      partialSuccess: true,
    };
    const refusals: (BackendError | undefined)[] = [];
    const entries: protos.google.logging.v2.ILogEntry[] = [];
    let bytes = 0;
    for await (const record of records) {
      const { id: insertId, timeMs, text: textPayload, spanId } = record;
      // The label limit covers log and entry together. A line may not override the log's labels, such as its realm.
      const own = (record.labels ?? [])
        .filter(([key]) => !Object.hasOwn(common.labels, key))
        .slice(0, Math.max(0, MAX_LABELS - log.labels.length));
      entries.push({
        ...{ insertId, textPayload, spanId, trace: record.trace ?? trace },
        timestamp: toTimestamp(timeMs),
        severity: record.severity as protos.google.logging.v2.ILogEntry['severity'],
        labels: own.length > 0 ? Object.fromEntries(own) : undefined,
      });
      bytes += Buffer.byteLength([textPayload, record.trace, spanId, own].join(''));
      if (bytes < MAX_REQUEST_BYTES && entries.length < MAX_REQUEST_ENTRIES) continue;
      refusals.push(await this.send({ ...common, entries: entries.splice(0) }, signal));
      bytes = 0;
    }
    if (entries.length > 0) refusals.push(await this.send({ ...common, entries }, signal));
    const cause = refusals.find(Boolean);
    if (!cause) return;
    const message = `Cloud Logging refused some entries (${cause.detail}): read the stream from LogDog.`;
    throw new LogDogError('INVALID_ARGUMENT', message, { cause });
  }

  /** Fails unless the project would take an entry. None is written. */
  async check(destination: string): Promise<void> {
    const request = {
      logName: `projects/${destination}/logs/logdog-doctor`,
      resource: { type: 'global' },
      entries: [{ textPayload: 'A trial.' }],
      dryRun: true,
    };
    await this.service.call('WriteLogEntries', (client, options) =>
      client.writeLogEntries(request, options),
    );
  }

  close(): Promise<void> {
    return this.service.close();
  }

  /** Returns the error if some of the entries were refused. The other entries have been accepted. */
  private async send(request: Request, signal: AbortSignal): Promise<BackendError | undefined> {
    for (let waits = 0; ; waits++) {
      signal.throwIfAborted();
      try {
        await this.service.call('WriteLogEntries', (client, options) =>
          client.writeLogEntries(request, options),
        );
        return undefined;
      } catch (error) {
        if (hasStatus(error, 'INVALID_ARGUMENT')) return error;
        if (!hasStatus(error, 'RESOURCE_EXHAUSTED') || waits === QUOTA_WAIT.times) throw error;
        await this.service.clock.sleep(QUOTA_WAIT.ms, signal);
      }
    }
  }
}

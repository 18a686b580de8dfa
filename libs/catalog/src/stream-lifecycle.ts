import { type Clock, invalidArgument, LogDogError, quote } from '@logdog/base';
import { type Config, exportDestination } from '@logdog/config';
import { checkName, checkProject, parseHashId } from '@logdog/names';
import type { Transaction } from '@logdog/storage';
import type { Tasks } from '@logdog/tasks';
import {
  checkDescriptor,
  type CoordinatorServices,
  decodeSent,
  encode,
  HEARTBEAT_MS,
  logdog,
  logpb,
  MAX_COUNTER,
  PROTO_VERSION,
  StreamType,
  toDuration,
} from '@logdog/wire';
import type { Catalog } from './catalog.ts';
import type { Expiry } from './expiry.ts';
import { isFinal, keyOf, pathOf, type Run, type Stream } from './records.ts';
import { checkSecret, checkStatus } from './runs.ts';
import {
  aboutStream,
  CLEAN_STAGING,
  EXPORT_STREAM,
  queueArchival,
  queueDigest,
  SECOND_CLEAN_UP_MS,
} from './task-classes.ts';

/** Takes streams from registered to ended to archived. Each step commits together with the task it leads to. */
export class StreamLifecycle implements CoordinatorServices {
  constructor(
    private readonly catalog: Catalog,
    private readonly expiry: Expiry,
    private readonly tasks: Tasks,
    private readonly clock: Clock,
    private readonly config: Config,
  ) {}

  async registerStream(
    request: logdog.RegisterStreamRequest,
  ): Promise<logdog.RegisterStreamResponse> {
    const { project, protoVersion, terminalIndex } = request;
    checkProject(project);
    if (protoVersion !== PROTO_VERSION) {
      throw invalidArgument(
        `The version ${quote(protoVersion)} is unknown: send "${PROTO_VERSION}".`,
      );
    }
    const desc = decodeSent(logpb.LogStreamDescriptor, request.desc);
    checkName(desc.prefix, 'prefix');
    checkDescriptor(desc);

    return this.catalog.transact(async (tx) => {
      const run = await this.ownRun(tx, { project, prefix: desc.prefix, secret: request.secret });
      // Collectors repeat this call as bundles come, so it is the sign of life of the original LogDog's butler.
      // Any other butler sends heartbeats, and its bundles need no commit unless one of those is late.
      if (this.expiry.touch(tx, run, run.status ? 1.5 * HEARTBEAT_MS : undefined))
        this.catalog.putRun(tx, run);
      const key = keyOf(run, desc.name);
      let stream = await this.catalog.findStream(key, tx);
      if (!stream) {
        const now = this.nowMs();
        const fields = { ...key, project, desc, createdMs: now, updatedMs: now };
        stream = new logdog.store.StreamRecord(fields) as Stream;
        this.catalog.countStream(tx, run);
        await this.catalog.addStream(tx, run, stream);
        if (terminalIndex >= 0) this.end(tx, run, stream, toEntryCount(terminalIndex));
      } else if (stream.provisional || (stream.expired && !isFinal(stream))) {
        this.resume(tx, run, stream, desc);
      }
      return new logdog.RegisterStreamResponse({ id: key.id, state: stateOf(run, stream) });
    });
  }

  loadStream(request: logdog.LoadStreamRequest): Promise<logdog.LoadStreamResponse> {
    return this.catalog.transact(async (tx) => {
      const { run, stream } = await this.find(tx, request);
      return new logdog.LoadStreamResponse({
        state: stateOf(run, stream),
        desc: request.desc ? encode(logpb.LogStreamDescriptor, stream.desc) : undefined,
        age: toDuration((this.nowMs() - stream.updatedMs) * 1000),
        archivalKey: isFinal(stream) ? undefined : Buffer.from('1'),
      });
    });
  }

  async terminateStream(request: logdog.TerminateStreamRequest): Promise<void> {
    const entryCount = request.endedEmpty ? 0 : toEntryCount(request.terminalIndex);
    await this.catalog.transact(async (tx) => {
      const { run, stream } = await this.find(tx, request);
      checkSecret(run, request.secret);
      const least = stream.archive?.endIndex ?? 0;
      if (stream.entryCount == null && entryCount >= least)
        return this.end(tx, run, stream, entryCount);
      if (stream.entryCount === entryCount) return;
      const message = `The stream ${quote(pathOf(stream))} has ${stream.entryCount == null ? `at least ${least}` : `already ended with ${stream.entryCount}`} entries, not ${entryCount}: end a stream once, at its last.`;
      throw new LogDogError('FAILED_PRECONDITION', message);
    });
  }

  async archiveStream(request: logdog.ArchiveStreamRequest): Promise<void> {
    const { archive } = request;
    await this.catalog.transact(async (tx) => {
      const { run, stream } = await this.find(tx, request);
      const generation = stream.archive?.generation ?? 0;
      if (isFinal(stream)) return;
      // Accepting another format would send readers to objects that they cannot read, and would empty staging.
      if (!archive?.name) {
        throw invalidArgument(
          'The request describes no archive in our format: leave archiving to our archivist, and bring in finished archives with logdog import.',
        );
      }
      if (archive.generation <= generation) return;
      if (
        archive.generation > generation + 1 ||
        (archive.gaps.length === 0 && archive.entryCount !== stream.entryCount)
      ) {
        const message = `That archive does not fit the stream ${quote(pathOf(stream))}: load it again.`;
        throw new LogDogError('FAILED_PRECONDITION', message);
      }
      this.queueExport(tx, run, stream, archive);
      if (run.hasPartialDigest) queueDigest(this.tasks, tx, run);
      await this.catalog.usage.add(
        tx,
        stream,
        archive.storedBytes - (stream.archive?.storedBytes ?? 0),
      );
      stream.archive = archive;
      this.save(tx, run, stream);
      if (!isFinal(stream)) return;
      const { runId, id } = stream;
      const options = { delayMs: SECOND_CLEAN_UP_MS, ...aboutStream(stream) };
      this.tasks.add(tx, CLEAN_STAGING, { runId, id, generation: archive.generation }, options);
    });
  }

  async updateRun(request: logdog.UpdateRunRequest): Promise<void> {
    const { status } = request;
    if (!status) throw invalidArgument('The request has no status: send one.');
    checkStatus(status);
    await this.catalog.transact(async (tx) => {
      const run = await this.ownRun(tx, request);
      const isLater = !run.status || status.revision > run.status.revision;
      if (isLater) {
        this.catalog.setStatus(tx, run, status);
        queueDigest(this.tasks, tx, run);
      }
      if (this.expiry.touch(tx, run) || isLater) this.catalog.putRun(tx, run);
    });
  }

  private queueExport(tx: Transaction, { realm }: Run, stream: Stream, next: logdog.ArchiveRecord) {
    const { config, tasks } = this;
    const { project, runId, id, desc, archive } = stream;
    const destination = exportDestination(config, project);
    if (!destination || desc.streamType !== StreamType.TEXT || next.logBytes === 0) return;
    const { generation, gaps } = next;
    const fields = { project, runId, id, realm, destination, generation, gaps };
    tasks.add(tx, EXPORT_STREAM, { ...fields, gapsBefore: archive?.gaps }, aboutStream(stream));
  }

  /** Reopens an expired or provisional stream. More entries may come, so readers wait at its gaps again. */
  private resume(tx: Transaction, run: Run, stream: Stream, desc: logpb.LogStreamDescriptor): void {
    if (stream.provisional) Object.assign(stream, { desc, provisional: false });
    stream.expired = false;
    this.save(tx, run, stream);
    if (stream.entryCount != null) queueArchival(this.tasks, tx, stream);
  }

  private end(tx: Transaction, run: Run, stream: Stream, entryCount: number): void {
    stream.entryCount = entryCount;
    this.save(tx, run, stream);
    queueArchival(this.tasks, tx, stream);
  }

  private save(tx: Transaction, run: Run, stream: Stream): void {
    stream.updatedMs = this.nowMs();
    this.catalog.putStream(tx, run, stream);
  }

  private async ownRun(
    tx: Transaction,
    claim: { project: string; prefix: string; secret: Uint8Array },
  ): Promise<Run> {
    const run = await this.catalog.getRun(claim, 'FAILED_PRECONDITION', tx);
    checkSecret(run, claim.secret);
    return run;
  }

  private async find(
    tx: Transaction,
    request: { project: string; id: string; runId: string },
  ): Promise<{ run: Run; stream: Stream }> {
    const { project } = request;
    checkProject(project);
    const id = parseHashId(request.id);
    const runId = request.runId || (await this.catalog.findRunId(project, id, tx));
    const stream = runId ? await this.catalog.findStream({ runId, id }, tx) : undefined;
    const run = stream && (await this.catalog.findRunOf(stream, tx));
    if (stream && run) return { run, stream };
    throw new LogDogError(
      'NOT_FOUND',
      `There is no stream ${id}: register it first, unless its run has been deleted.`,
    );
  }

  private nowMs(): number {
    return Math.floor(this.clock.nowMs());
  }
}

function toEntryCount(terminalIndex: number): number {
  if (terminalIndex >= 0 && terminalIndex <= MAX_COUNTER) return terminalIndex + 1;
  throw invalidArgument(`The terminal index is ${terminalIndex}: send one from 0 to 2^52.`);
}

function stateOf({ secret }: Run, stream: Stream): logdog.InternalLogStreamState {
  return new logdog.InternalLogStreamState({
    protoVersion: PROTO_VERSION,
    secret,
    runId: stream.runId,
    terminalIndex: (stream.entryCount ?? 0) - 1,
    endedEmpty: stream.entryCount === 0,
    archived: isFinal(stream),
    archive: stream.archive,
    expired: stream.expired,
    purged: stream.purged,
  });
}

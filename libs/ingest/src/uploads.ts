import { setMaxListeners } from 'node:events';
import {
  asField,
  badField,
  type Clock,
  counted,
  discard,
  giveWay,
  hasCode,
  LogDogError,
  messageOf,
  steadyClock,
  Wakeup,
} from '@logdog/base';
import {
  type BatchSource,
  Bundler,
  ENTRY_BYTES,
  type OutgoingStream,
  Sender,
} from '@logdog/bundler';
import type { Run } from '@logdog/catalog';
import { checkName, checkRealm, type StreamPath, type Tags } from '@logdog/names';
import {
  checkContentType,
  checkDescriptor,
  decodeEntries,
  entryTime,
  FrameReader,
  HEARTBEAT_MS,
  logpb,
  StreamType,
  timestampMs,
  toTimestamp,
} from '@logdog/wire';
import type { Intake } from './intake.ts';
import type { UploadedRuns, UploadEnd, UploadKind } from './uploaded-runs.ts';

/** The most that one upload buffers. Past it, the body is not read until the stores have caught up. */
const MAX_HELD_BYTES = 8 * 1024 * 1024;
/** Concurrent uploads share `bytes` of buffer, but each gets at least `leastBytes`, which keeps it moving. */
const SHARED = { bytes: 32 * 1024 * 1024, leastBytes: 256 * 1024 };
/** How long an upload waits while the stores accept nothing. */
const MAX_WAIT_MS = 30_000;
/** How long an upload waits while a quota or a limit holds its project back. */
const HELD_BACK_WAIT_MS = 600_000;
const STOPPING_WAIT_MS = 1000;
/** A file that arrives within this time makes one bundle, and so is staged and compressed only once. */
const FIRST_BUNDLE_WAIT_MS = 100;
/** An entry this large still fits Pub/Sub beside a full bundle. The original LogDog's butler stays under it. */
const MAX_IMPORTED_ENTRY_BYTES = 5_500_000;

/** A request's body. Once the signal is aborted, reading it fails with the signal's reason. */
type Body = (signal: AbortSignal) => AsyncIterable<Buffer>;

export interface StreamUpload extends StreamPath {
  realm: string;
  streamType: StreamType;
  contentType: string;
  tags: Tags;
  body: Body;
}

export interface ArchiveUpload {
  project: string;
  /** Replaces the prefix that the archive names. */
  prefix?: string;
  realm: string;
  body: Body;
}

interface UploadWriter {
  bundler: Bundler;
  stream: OutgoingStream;
  /** Sends what has been added, and resolves once there is room for more. */
  pace: () => Promise<void>;
}

/** Takes streams that come as the body of a request, and bundles them as a butler would. */
export class Uploads {
  private readonly stopping = new AbortController();
  private readonly running = new Set<Promise<unknown>>();

  constructor(
    private readonly runs: UploadedRuns,
    private readonly intake: Intake,
    private readonly clock: Clock,
  ) {
    setMaxListeners(0, this.stopping.signal);
  }

  /** Uploads raw bytes or framed datagrams. If it is cut short, what arrived is kept, with a gap for the rest. */
  async write({ project, prefix, name, realm, body, ...fields }: StreamUpload): Promise<void> {
    asField('realm', () => checkRealm(realm));
    asField('contentType', () => checkContentType(fields.contentType));
    const timestamp = toTimestamp(this.clock.nowMs());
    const desc = new logpb.LogStreamDescriptor({ ...fields, prefix, name, timestamp });
    await this.upload(
      project,
      desc,
      { imported: false, realm },
      async ({ bundler, stream, pace }) => {
        const frames = desc.streamType === StreamType.DATAGRAM ? new FrameReader() : undefined;
        for await (const chunk of body(this.stopping.signal)) {
          for (const data of frames ? framesIn(frames, chunk) : [chunk])
            bundler.write(stream, data);
          // The bundler has copied the chunk, but the frame reader keeps a view of any unfinished frame.
          if (!frames) discard(chunk);
          await pace();
        }
        if (frames?.isBetweenFrames === false)
          throw badField(
            'body',
            'The body ends inside a datagram: put the length of each before it, as a varint.',
          );
        bundler.end(stream);
        return {};
      },
    );
  }

  /** Imports an original LogDog `logstream.entries`. If it is cut short, the stream stays open for another try. */
  async import({ project, prefix, realm, body }: ArchiveUpload): Promise<StreamPath> {
    asField('realm', () => checkRealm(realm));
    if (prefix !== undefined) asField('prefix', () => checkName(prefix, 'prefix'));
    const frames = archiveFrames(body(this.stopping.signal));
    const { value: first } = await frames.next();
    const desc = notAnArchive('does not start with a descriptor', () => {
      const found = logpb.LogStreamDescriptor.decode(first ?? Buffer.alloc(0));
      checkDescriptor(found);
      checkName((found.prefix = prefix ?? found.prefix), 'prefix');
      return found;
    });
    const originMs = desc.timestamp ? timestampMs(desc.timestamp) : 0;

    await this.upload(
      project,
      desc,
      { imported: true, realm },
      async ({ bundler, stream, pace }) => {
        const end = { endedMs: originMs, hasGaps: false };
        let next = 0;
        for await (const frame of frames) {
          const entry = notAnArchive(
            `is damaged after ${counted(next, 'entry', 'entries')}`,
            () => {
              const [found] = decodeEntries(desc.streamType, [frame]);
              if (!found || found.index < next) throw new Error('its entries are out of order');
              return found;
            },
          );
          end.hasGaps ||= entry.index > next;
          next = entry.index + 1;
          end.endedMs = timestampMs(entryTime(originMs, entry));
          bundler.addEncoded(stream, entry.index, frame);
          await pace();
        }
        bundler.end(stream);
        return end;
      },
    );
    return { project, prefix: desc.prefix, name: desc.name };
  }

  /** Ends the uploads that are under way, and keeps what has arrived of them. */
  async stop(): Promise<void> {
    this.stopping.abort(
      new LogDogError(
        'UNAVAILABLE',
        'The server was stopped before the end: repeat an import, or send any other upload under a new name.',
      ),
    );
    await Promise.allSettled(this.running);
  }

  private get roomBytes(): number {
    return Math.min(MAX_HELD_BYTES, Math.max(SHARED.leastBytes, SHARED.bytes / this.running.size));
  }

  private async upload(
    project: string,
    desc: logpb.LogStreamDescriptor,
    how: UploadKind,
    fill: (writer: UploadWriter) => Promise<UploadEnd>,
  ): Promise<void> {
    checkDescriptor(desc);
    this.stopping.signal.throwIfAborted();
    const uploading = this.runs.begin(project, desc, how).then((run) => this.send(run, desc, fill));
    this.running.add(uploading);
    await uploading.finally(() => this.running.delete(uploading));
  }

  private async send(
    run: Run,
    desc: logpb.LogStreamDescriptor,
    fill: (writer: UploadWriter) => Promise<UploadEnd>,
  ): Promise<void> {
    const { clock } = this;
    // Prefix indexes start at the run's age in microseconds, so a later upload is shown after an earlier one.
    const firstPrefixIndex = Math.max(0, Math.floor(1000 * (clock.nowMs() - run.createdMs)));
    const bundler = new Bundler(clock, firstPrefixIndex);
    const firstBundle = new Wakeup();
    const sender = this.senderOf(run, bundler, () =>
      firstBundle.waitAtMost(steadyClock, FIRST_BUNDLE_WAIT_MS),
    );
    void this.sendHeartbeats(run, desc.name, sender.stopped);

    const stream = bundler.addStream(desc);
    let error: unknown;
    const keepFirstError = (thrown: unknown) => void (error ??= thrown);
    const pace = async () => {
      if (bundler.heldBytes >= Math.min(this.roomBytes, this.intake.ownBundleBytes))
        firstBundle.raise();
      if (bundler.heldBytes > ENTRY_BYTES) await giveWay();
      await this.waitFor(sender, () => bundler.heldBytes < this.roomBytes);
    };
    const end = await fill({ bundler, stream, pace }).catch(keepFirstError);
    firstBundle.raise();
    await this.waitFor(sender, () => sender.isDone).catch(keepFirstError);
    sender.stop();
    const isSent = sender.isDone;
    // A stream counts only the entries that have been taken from its bundler.
    while (!bundler.isEmpty) bundler.take(MAX_HELD_BYTES);
    if (isSent && !this.stopping.signal.aborted)
      await this.intake.waitForStream(run, desc.name, stream, end?.hasGaps);
    const conflict = hasCode(sender.lastError, 'FAILED_PRECONDITION')
      ? await this.runs.explainRefusal(run, desc.name, sender.lastError)
      : undefined;
    error = conflict ?? error;
    const entryCount = stream.ended && !conflict ? stream.entryCount : undefined;
    const message = error === undefined ? undefined : messageOf(error);
    await this.runs.end(run, desc.name, { ...end, entryCount, error: message });
    if (error !== undefined) throw error as Error;
  }

  private senderOf(
    { project, prefix, secret }: Run,
    bundler: Bundler,
    prepare: () => Promise<void>,
  ): Sender {
    const { clock } = this;
    let gatherMs = 0;
    const sender: Sender = new Sender(bundlerSource(bundler), {
      clock,
      prepare,
      bundleBytes: () => this.intake.ownBundleBytes,
      gatherMs: () => gatherMs,
      attemptsAt: (batch) => async () => {
        const content = { project, prefix, secret, ...batch, timeMs: clock.nowMs() };
        ({ gatherMs } = await this.intake.publishOwn(content));
        sender.noteProgress();
      },
    });
    return sender;
  }

  /** Sends what is due and waits for the condition. Fails if the stores refuse, or accept nothing for too long. */
  private async waitFor(sender: Sender, condition: () => boolean): Promise<void> {
    const maxWaitMs = () => {
      if (this.stopping.signal.aborted) return STOPPING_WAIT_MS;
      return hasCode(sender.lastError, 'RESOURCE_EXHAUSTED') ? HELD_BACK_WAIT_MS : MAX_WAIT_MS;
    };
    sender.schedule();
    if (await sender.waitFor(() => !sender.isStopped && condition(), maxWaitMs)) return;
    const { lastError: cause } = sender;
    if (cause instanceof LogDogError) throw cause;
    throw new LogDogError('UNAVAILABLE', 'The stores take nothing: see what /readyz says.', {
      cause,
    });
  }

  /** Records heartbeats, so that a quiet upload is not taken for lost. One failed heartbeat does no harm. */
  private async sendHeartbeats(run: Run, name: string, over: AbortSignal): Promise<void> {
    for (;;) {
      await this.clock.sleep(HEARTBEAT_MS, over);
      if (over.aborted) return;
      await this.runs.recordHeartbeat(run, name).catch(() => undefined);
    }
  }
}

function bundlerSource(bundler: Bundler): BatchSource {
  return {
    has: (bytes = 0) => (bytes > 0 ? bundler.queuedBytes >= bytes : !bundler.isEmpty),
    take(maxBytes) {
      const batch = bundler.take(maxBytes);
      return { batch, delivered: () => batch.release() };
    },
  };
}

function* framesIn(frames: FrameReader, chunk: Buffer): Generator<Buffer> {
  try {
    yield* frames.push(chunk);
  } catch (error) {
    throw badField('body', messageOf(error));
  }
}

async function* archiveFrames(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  const frames = new FrameReader(MAX_IMPORTED_ENTRY_BYTES);
  for await (const chunk of chunks)
    yield* notAnArchive('has a frame that cannot be read', () => [...frames.push(chunk)]);
  if (!frames.isBetweenFrames)
    throw badField('body', 'The archive ends inside a frame: send a whole logstream.entries.');
}

function notAnArchive<T>(fault: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const why = messageOf(error).replace(/: [^:]*\.$/, '');
    throw badField(
      'body',
      `The archive ${fault} (${why}): send a logstream.entries, as the original wrote it.`,
    );
  }
}

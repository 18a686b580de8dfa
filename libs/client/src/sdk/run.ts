import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { isMainThread } from 'node:worker_threads';
import {
  backgroundClock,
  invalidArgument,
  LogDogError,
  messageOf,
  quote,
  tell,
} from '@logdog/base';
import { formatPath, pageUrl, parseHost, type RunPath } from '@logdog/names';
import { describeLoss, describeSpooling } from '../delivery.ts';
import { type Destination, openDestination } from '../destination.ts';
import { environmentSecrets } from '../environment-secrets.ts';
import { inNamespace } from '../local-run.ts';
import { type MaskedWriter, TOO_SHORT } from '../masking-sink.ts';
import type { Delivery, RunEnd } from '../sink.ts';
import { Spool } from '../spool.ts';
import type * as Api from './api.d.ts';
import { keepingAlive } from './keep-alive.ts';
import { LogBuffer } from './log-buffer.ts';
import { loggerOn } from './logger.ts';
import { validateName } from './names.ts';

/** `openRun` waits this long for the server to confirm the run's name. */
const NAME_WAIT_MS = 2000;
export const JSON_LINES = 'application/x-ndjson; charset=utf-8';

const openRuns = new Set<Run>();

/** Closes the open runs when the program has nothing left to do. There is still time to wait for the server. */
function closeAtEnd(code: number): void {
  for (const run of openRuns) void run.close(isMainThread ? { exitCode: code } : {});
}

/** Spools the open runs after `process.exit` or an uncaught exception, when the last lines matter most. */
function spoolAtExit(code: number): void {
  const end = isMainThread ? { exitCode: code } : { exitCode: 0, exitUnknown: true };
  for (const run of openRuns) run.closeNow(end);
}

/** A stream or logger that has a buffer of its own, which must be drained before the run closes. */
interface Buffered {
  drain(): Promise<unknown>;
  drainNow(): void;
}

class Run implements Api.Run {
  private readonly namespace: string;
  private readonly buffers = new Set<Buffered>();
  private readonly names = new Set<string>();
  private closing: Promise<Api.Delivery> | undefined;

  constructor(
    private readonly destination: Destination,
    private readonly host: () => string,
    private readonly warn: (message: string) => void,
    prefix: string | undefined,
  ) {
    this.namespace = this.isJoined ? inNamespace(process.env.LOGDOG_NAMESPACE, prefix) : '';
    if (openRuns.add(this).size === 1) process.on('beforeExit', closeAtEnd).on('exit', spoolAtExit);
  }

  get isJoined(): boolean {
    return !this.destination.writer;
  }

  get project(): string {
    return this.path.project;
  }

  get prefix(): string {
    return this.path.prefix;
  }

  get url(): string {
    return this.host() && this.prefix && pageUrl(this.host(), this.path);
  }

  pathOf(name: string): string {
    return formatPath({ ...this.path, name: inNamespace(this.namespace, name) });
  }

  textStream(name: string, options?: Api.StreamOptions): Writable {
    return this.writable(this.open(name, 'text', options));
  }

  binaryStream(name: string, options?: Api.StreamOptions): Writable {
    return this.writable(this.open(name, 'binary', options));
  }

  datagramStream(name: string, options?: Api.StreamOptions): Api.DatagramStream {
    const stream = this.open(name, 'datagram', options);
    return {
      send: async (datagram) => keepingAlive(stream.write(Buffer.from(datagram))),
      end: () => void stream.end(),
    };
  }

  logger(name = 'log', options: Api.LoggerOptions & Api.StreamOptions = {}): Api.Logger {
    const stream = this.open(name, 'text', { contentType: JSON_LINES, ...options });
    const output = { ...stream, takesProto: true, end: () => void stream.end() };
    const buffer = new LogBuffer(output, options, backgroundClock);
    this.buffers.add(buffer);
    return loggerOn(buffer, { labels: options.labels });
  }

  addMask(secret: string): boolean {
    return this.destination.sink.secrets.add(secret);
  }

  close({ exitCode, error }: { exitCode?: number; error?: string } = {}): Promise<Api.Delivery> {
    const close = async () => {
      await Promise.allSettled([...this.buffers].map((each) => each.drain()));
      const delivery = await this.destination.sink.close({
        exitCode: exitCode ?? 0,
        exitUnknown: exitCode === undefined,
        error,
      });
      await this.destination.connection?.close();
      if (openRuns.delete(this) && openRuns.size === 0)
        process.off('beforeExit', closeAtEnd).off('exit', spoolAtExit);
      return this.report(delivery);
    };
    return (this.closing ??= keepingAlive(close()));
  }

  closeNow(end: RunEnd): void {
    for (const each of this.buffers) each.drainNow();
    const delivery = this.destination.sink.closeNow(end);
    if (delivery) this.report(delivery);
  }

  private report(delivery: Delivery): Api.Delivery {
    const { finished: isWhole, spool, lost } = delivery;
    const loss = describeLoss(delivery);
    if (spool) this.warn(describeSpooling(spool, delivery.error));
    if (loss) this.warn(loss);
    return { delivered: isWhole && !loss, spool, lost };
  }

  private get path(): RunPath {
    const { LOGDOG_STREAM_PROJECT: project = '', LOGDOG_STREAM_PREFIX: prefix = '' } = process.env;
    return this.destination.writer?.path ?? { project, prefix };
  }

  private open(
    name: string,
    type: Api.StreamType,
    { contentType, tags }: Api.StreamOptions = {},
  ): MaskedWriter {
    if (this.closing)
      throw new LogDogError('FAILED_PRECONDITION', 'The run has been closed: open a new one.');
    validateName(name);
    if (this.names.has(name))
      throw new LogDogError(
        'ALREADY_EXISTS',
        `The run has a stream ${quote(name)} already: choose another name.`,
      );
    const stream = this.destination.sink.openStream({
      name: inNamespace(this.namespace, name),
      type,
      contentType,
      tags,
      // An outer run may have the name from another program, and cannot tell us so.
      renameIfTaken: this.isJoined,
    });
    this.names.add(name);
    return stream;
  }

  private writable(stream: MaskedWriter): Writable {
    const writable = new Writable({
      writev(chunks, done) {
        const data = chunks.map(({ chunk }) => chunk as Buffer);
        keepingAlive(
          stream.write(data.length === 1 && data[0] ? data[0] : Buffer.concat(data)),
        ).then(() => done(), done);
      },
      final: (done) => void stream.end().then(() => done()),
      destroy: (error, done) => void stream.end().then(() => done(error)),
    });
    const buffered = {
      drain: () => finished(writable.end()),
      drainNow() {
        // `writableBuffer` is undocumented, but Node has long had it.
        const { writableBuffer = [] } = writable as { writableBuffer?: { chunk: Buffer }[] };
        for (const { chunk } of writableBuffer) stream.write(chunk).catch(() => undefined);
      },
    };
    this.buffers.add(buffered);
    return writable.once('close', () => this.buffers.delete(buffered));
  }
}

/** The outer butler gives only a host and port. */
function outerHost(): string {
  const { LOGDOG_COORDINATOR_HOST: host = '', LOGDOG_HOST: usual } = process.env;
  return /^[^/]+$/.test(host) ? parseHost(usual || host) : '';
}

/** Checks the options for callers without types. An unset variable in `mask` is the usual mistake. */
function checkOptions({ mask = [], tags = {}, maxWaitMs = 0 }: Api.RunOptions): void {
  const areStrings = (values: unknown) =>
    Array.isArray(values) && values.every((each) => typeof each === 'string');
  if (!areStrings(mask))
    throw invalidArgument('The option mask is not an array of strings: check that each is set.');
  if (!areStrings(Object.values(tags))) throw invalidArgument('A tag is not a string: convert it.');
  if (!(maxWaitMs >= 0))
    throw invalidArgument('The option maxWaitMs is negative, or no number: give 0 or more.');
}

export const openRun: typeof Api.openRun = (options) =>
  openRunOf(process.argv[1] ?? 'node', options);

/** Opens a run. `subject` names the program, and goes into the default prefix. */
export async function openRunOf(subject: string, options: Api.RunOptions = {}): Promise<Api.Run> {
  checkOptions(options);
  const {
    host,
    token,
    project,
    realm,
    prefix,
    tags,
    join,
    maxWaitMs,
    mask = [],
    onWarning: warn = tell,
  } = options;
  const secrets = environmentSecrets();
  secrets.add(token ?? '');
  for (const secret of mask) if (!secrets.add(secret)) warn(`A value to mask ${TOO_SHORT}`);
  let publicHost: string | undefined;
  const destination = await openDestination({
    ...{ host, token, project, realm, prefix, tags, join, maxWaitMs, secrets, warn },
    subject,
    renameIfTaken: true,
    spool: new Spool(options.spool),
    clock: backgroundClock,
    isBackground: true,
    onRegistered: (run) => (publicHost = run.url.slice(0, -pageUrl('', run).length)),
    onDeleted: (error) => warn(`No longer logging. ${messageOf(error)}`),
  });
  if (destination.writer) await keepingAlive(destination.writer.firstAttempt(NAME_WAIT_MS));
  return new Run(
    destination,
    () => publicHost ?? destination.connection?.host ?? outerHost(),
    warn,
    prefix,
  );
}

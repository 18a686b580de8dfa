import { setImmediate } from 'node:timers/promises';
import { type Clock, counted, LogDogError, messageOf, tell } from '@logdog/base';
import type * as Api from './api.d.ts';

const KIB = 1024;
/** The most failures that may wait for the `onError` callback. Later ones are only counted. */
const MAX_UNREPORTED = 100;

export class OverflowError extends LogDogError {
  constructor(limit: number) {
    super(
      'RESOURCE_EXHAUSTED',
      `An entry was dropped, as ${limit} bytes are waiting: log less, or raise bufferBytes.`,
    );
  }
}

export class OversizedEntryError extends LogDogError {
  constructor(bytes: number, limit: number) {
    super(
      'INVALID_ARGUMENT',
      `An entry of ${bytes} bytes was dropped: keep each to ${limit}, or raise entryBytes.`,
    );
  }
}

/** Where a logger's lines go. */
export interface LogOutput {
  takesProto: boolean;
  /** Resolves when there is room for more. */
  write(lines: Buffer): Promise<void>;
  /** Resolves once all that has been written is stored. */
  stored(options?: { mayGather?: boolean }): Promise<void>;
  end(): void;
}

/** Buffers the lines of a logger and its children, and writes them to the output in order. */
export class LogBuffer {
  private lines: Buffer[] = [];
  private lineBytes = 0;
  /** The batches that are waiting for their turn to be written. */
  private readonly batches: Buffer[] = [];
  /** The bytes of all lines that the output has not taken yet, including those in `batches`. */
  private waitingBytes = 0;
  private delay: AbortController | undefined;
  private writing = Promise.resolve();
  private isChecking = false;
  private isUnchecked = false;
  private reporting = Promise.resolve();
  private failures = { count: 0, last: undefined as unknown };
  private unreported = 0;
  private isInCallback = false;
  private isClosed = false;

  constructor(
    readonly output: LogOutput,
    private readonly options: Api.LoggerOptions,
    readonly clock: Clock,
  ) {}

  /** Throws if the line cannot be taken. */
  add(line: Buffer): void {
    const {
      entryBytes = 256 * KIB,
      bufferBytes = 64 * KIB * KIB,
      countThreshold = 1000,
      byteThreshold = KIB * KIB,
      delayMs = 100,
    } = this.options;
    if (this.isClosed)
      throw new LogDogError(
        'FAILED_PRECONDITION',
        'The logger has been closed: log before that, or to a new one.',
      );
    if (line.length > entryBytes) throw new OversizedEntryError(line.length, entryBytes);
    if (this.waitingBytes + line.length > bufferBytes) throw new OverflowError(bufferBytes);
    this.lines.push(line);
    this.lineBytes += line.length;
    this.waitingBytes += line.length;
    if (this.lines.length >= countThreshold || this.lineBytes >= byteThreshold)
      return this.sendAndCheck();
    if (this.delay) return;
    const { signal } = (this.delay = new AbortController());
    void this.clock.sleep(delayMs, signal).then(() => signal.aborted || this.sendAndCheck());
  }

  /** Adds a line and waits until it is stored. A failure is thrown to the caller, and does not go to `onError`. */
  async addAndStore(line: Buffer): Promise<void> {
    if (this.lines.length > 0) this.sendAndCheck();
    this.add(line);
    await this.send();
    await this.output.stored();
  }

  /** Passes a failure to `onError`, one failure at a time. An error from the callback itself is ignored. */
  report(thrown: unknown): void {
    const { onError = (error: Error) => tell(error.message) } = this.options;
    this.failures = { count: this.failures.count + 1, last: thrown };
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    // A callback that logs the error, and fails at that, would otherwise call itself for ever.
    if (this.isInCallback || this.unreported >= MAX_UNREPORTED) return;
    this.unreported++;
    const call = () => {
      this.unreported--;
      this.isInCallback = true;
      try {
        return onError(error);
      } finally {
        this.isInCallback = false;
      }
    };
    // Wait a turn of the event loop, so that a callback which logs asynchronously cannot starve the program either.
    this.reporting = this.reporting
      .then(() => setImmediate())
      .then(call)
      .catch(() => undefined);
  }

  async flush(): Promise<void> {
    await this.send()
      .then(() => this.output.stored())
      .catch((error: unknown) => this.report(error));
    await this.reporting;
    const { count, last } = this.failures;
    this.failures = { count: 0, last: undefined };
    if (count === 0) return;
    const code = last instanceof LogDogError ? last.code : 'UNKNOWN';
    throw new LogDogError(
      code,
      `Logging has had ${counted(count, 'failure')} since the last flush. The last: ${messageOf(last)}`,
      { cause: last },
    );
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    await this.flush().finally(() => this.output.end());
  }

  /** Writes what is buffered, for a run that is closing. The run itself reports what was not delivered. */
  async drain(): Promise<void> {
    this.isClosed = true;
    await this.send().catch((error: unknown) => this.report(error));
  }

  /** Writes what is buffered without waiting, for a process that is exiting. The output takes data at once. */
  drainNow(): void {
    const rest = Buffer.concat([...this.batches.splice(0), ...this.lines.splice(0)]);
    if (rest.length > 0) this.output.write(rest).catch(() => undefined);
  }

  private send(): Promise<void> {
    this.delay?.abort();
    const batch = Buffer.concat(this.lines);
    this.batches.push(batch);
    [this.lines, this.lineBytes, this.delay] = [[], 0, undefined];
    const sending = this.writing
      .then(() => (this.batches.shift()?.length ? this.output.write(batch) : undefined))
      .finally(() => (this.waitingBytes -= batch.length));
    this.writing = sending.catch(() => undefined);
    return sending;
  }

  /** Sends the buffer, and checks that it is stored. One check runs at a time, and covers all earlier batches. */
  private sendAndCheck(): void {
    const check = async () => {
      this.isUnchecked = true;
      if (this.isChecking) return;
      this.isChecking = true;
      while (this.isUnchecked) {
        this.isUnchecked = false;
        await this.output
          .stored({ mayGather: true })
          .catch((error: unknown) => this.isClosed || this.report(error));
      }
      this.isChecking = false;
    };
    this.send().then(check, (error: unknown) => this.report(error));
  }
}

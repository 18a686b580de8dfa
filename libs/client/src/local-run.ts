import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { type Clock, LogDogError, messageOf, quote, within } from '@logdog/base';
import { parseHost, type Tags } from '@logdog/names';
import { encodeHandshake, frameHead, socketPathOf, type StepNews } from '@logdog/wire';
import {
  checkWrite,
  type Delivery,
  Descriptors,
  endedEarly,
  type Sink,
  type StreamOptions,
  type StreamWriter,
} from './sink.ts';

/** A butler closes its side once it has read all of a stream. We wait this long for that, so as not to exit first. */
const CLOSE_WAIT_MS = 2000;

export const STREAM_SERVER_VARIABLE = 'LOGDOG_STREAM_SERVER_PATH';
/** Holds the stream server's address too, if that butler is ours and so learns secrets from `::add-mask::` lines. */
export const OUR_SERVER_VARIABLE = 'LOGDOG_MASKING_SERVER';

/** A stream's name with the namespace before it. */
export const inNamespace = (...parts: (string | undefined)[]) => parts.filter(Boolean).join('/');

interface LocalStream {
  name: string;
  socket: Socket;
  lostBytes: number;
  /** Resolves once everything sent so far has been written, or has failed. */
  written: Promise<unknown>;
  closed: Promise<unknown>;
}

/** Streams that join the run of the butler that this process runs under, through its local socket. */
export class LocalRun implements Sink {
  readonly learnsSecrets = process.env[OUR_SERVER_VARIABLE] === process.env[STREAM_SERVER_VARIABLE];
  private readonly descriptors: Descriptors;
  private readonly streams: LocalStream[] = [];
  private spare: Socket | undefined;
  private error: unknown;

  /** With no path, as for the address `null`, everything is thrown away. */
  constructor(
    private readonly path: string | undefined,
    private readonly clock: Clock,
    tags?: Tags,
  ) {
    this.descriptors = new Descriptors(tags);
  }

  /**
   * Returns undefined unless the environment names a butler that is still listening. It also does so if the caller
   * names another server or project than that butler's, as a test suite may, since the caller means to write there.
   */
  static async find(
    wanted: { host?: string; project?: string; tags?: Tags },
    clock: Clock,
  ): Promise<LocalRun | undefined> {
    const {
      LOGDOG_COORDINATOR_HOST: itsHost = '',
      LOGDOG_STREAM_PROJECT: itsProject,
      LOGDOG_HOST,
    } = process.env;
    const { host = LOGDOG_HOST, project, tags } = wanted;
    if (host && /^[^/]+$/.test(itsHost) && new URL(parseHost(host)).host !== itsHost)
      return undefined;
    if (project && itsProject && project !== itsProject) return undefined;
    const address = process.env[STREAM_SERVER_VARIABLE];
    if (!address || address === 'null')
      return address ? new LocalRun(undefined, clock, tags) : undefined;
    try {
      const run = new LocalRun(socketPathOf(address), clock, tags);
      // The original's butler complains of a connection that says nothing, so this one is kept for the first stream.
      await once((run.spare = run.connect()), 'connect');
      run.spare.unref();
      return run;
    } catch {
      return undefined;
    }
  }

  openStream(options: StreamOptions): StreamWriter {
    const desc = this.descriptors.add(options, this.clock.nowMs());
    const { name, tags, contentType } = desc;
    if (!this.path)
      return {
        write: async (data) => checkWrite(desc, false, data),
        stored: async () => undefined,
        end: () => undefined,
      };
    const socket = (this.spare ?? this.connect()).unref();
    this.spare = undefined;
    const stream: LocalStream = {
      name,
      socket,
      lostBytes: 0,
      written: Promise.resolve(),
      closed: new Promise((resolve) => socket.on('close', resolve)),
    };
    this.streams.push(stream);
    let hasEnded = false;
    let isRefused = false;
    const refused = (cause?: unknown) => {
      isRefused = true;
      const why = cause ? ` (${messageOf(cause)})` : '';
      this.error ??= new LogDogError(
        'ABORTED',
        `The outer butler closed the stream ${quote(name)}${why}: check that it still runs, and that the name is free.`,
      );
    };
    socket
      .on('error', refused)
      .on('end', () => hasEnded || refused())
      .resume();

    const send = (parts: Buffer[], dataBytes: number) =>
      (stream.written = new Promise<void>((resolve) => {
        socket.write(Buffer.concat(parts), (error) => {
          if (error) stream.lostBytes += dataBytes;
          resolve();
        });
      }));
    void send(
      [
        encodeHandshake({
          ...options,
          name,
          tags,
          contentType,
          step: this.learnsSecrets ? options.step : undefined,
        }),
      ],
      0,
    );
    return {
      async write(data) {
        checkWrite(desc, hasEnded, data);
        await send(
          options.type === 'datagram' ? [frameHead(data.length), data] : [data],
          data.length,
        );
      },
      stored: async () => {
        await stream.written;
        if (isRefused) throw this.error;
      },
      end() {
        hasEnded = true;
        socket.end();
      },
    };
  }

  /** Our butler takes the warning from the handshake. Any other butler keeps it as a stream. */
  record(warning: string): void {
    if (!this.path) return;
    const name = inNamespace(
      process.env.LOGDOG_NAMESPACE,
      `warning-${randomBytes(4).toString('hex')}`,
    );
    const stream = this.openStream({ name, warning });
    void stream.write(Buffer.from(`${warning}\n`));
    stream.end();
  }

  /** Only our own butler is told, since any other would open a stream. */
  recordStep(step: StepNews): void {
    const { name } = step;
    if (!this.path || !this.learnsSecrets) return;
    const socket = this.connect().resume();
    const written = new Promise<void>((resolve) =>
      socket.on('close', resolve).end(encodeHandshake({ name, step }), resolve),
    );
    this.streams.push({
      name,
      socket,
      lostBytes: 0,
      written,
      closed: new Promise((resolve) => socket.on('close', resolve)),
    });
  }

  async close(): Promise<Delivery> {
    this.spare?.destroy();
    for (const { socket } of this.streams) socket.ref().removeAllListeners('end').end();
    await Promise.all(this.streams.map(({ written }) => written));
    await within(this.clock, CLOSE_WAIT_MS, Promise.all(this.streams.map(({ closed }) => closed)));
    this.abandon();
    const lost = this.streams
      .filter(({ lostBytes }) => lostBytes > 0)
      .map(({ name, lostBytes }) => ({ name, bytes: lostBytes }));
    return { finished: !this.error, isEndKept: lost.length > 0, lost, error: this.error };
  }

  /** Data that the kernel has accepted still reaches the butler, so it does not count as lost. */
  closeNow(): Delivery {
    const lost = this.streams
      .map(({ name, socket, lostBytes }) => ({ name, bytes: lostBytes + socket.writableLength }))
      .filter(({ bytes }) => bytes > 0);
    return {
      finished: lost.length === 0,
      isEndKept: true,
      lost,
      error: this.error ?? endedEarly(),
    };
  }

  abandon(): void {
    for (const { socket } of this.streams) socket.destroy();
  }

  private connect(): Socket {
    return connect(this.path ?? '').on('error', () => undefined);
  }
}

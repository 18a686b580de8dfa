import { createReadStream, fstatSync, openSync, ReadStream } from 'node:fs';
import { Socket } from 'node:net';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { hasCode, invalidArgument, printable, messageOf, quote, tell } from '@logdog/base';
import { inNamespace, type MaskedWriter, type MaskingSink, type RunEnd } from '@logdog/client';
import { toSegment } from '@logdog/names';
import { packingOf } from '@logdog/text/packings';
import { FrameReader, type StreamTypeName } from '@logdog/wire';
import { type OpenRun, openRun, URL_WAIT_MS, type WriteFlags } from './open-run.ts';
import { catchSignals, stoppingSignals, exitCodeOf } from './signals.ts';

const READ_BYTES = 1024 * 1024;

export interface StreamFlags extends WriteFlags {
  name?: string;
  type?: StreamTypeName;
  contentType?: string;
  unpack?: boolean;
}

export function openFile(path: string): Readable {
  let why = 'it is a folder';
  try {
    const fd = openSync(path, 'r');
    const stats = fstatSync(fd);
    // Reading an idle pipe as a file would block a thread, which no signal could interrupt.
    if (stats.isFIFO()) return new Socket({ fd, readable: true, writable: false });
    if (!stats.isDirectory()) return createReadStream('', { fd, highWaterMark: READ_BYTES });
  } catch (error) {
    why = hasCode(error, 'ENOENT') ? 'there is no such file' : messageOf(error);
  }
  throw invalidArgument(`Cannot read ${quote(path)} (${why}): check the path.`);
}

export const streamNameOf = (path: string | undefined) =>
  path ? toSegment(basename(path), 'file:') : 'stdin';

/** The name of the stream for a file inside a tar or a zip, which keeps the file's folders. */
const nameOfInner = (path: string) =>
  path
    .split('/')
    .filter((part) => part && part !== '.')
    .map((part) => toSegment(part, 'file:'))
    .join('/');

/** Opens a packed input as far as its first file, so that an input that cannot be unpacked starts no run. */
async function openPacked(input: Readable, path: string | undefined) {
  const { unpack, cannotUnpack } = await import('./unpack.ts');
  const explain = (error: unknown): never => {
    input.destroy();
    throw cannotUnpack(path ?? 'stdin', error);
  };
  const files = unpack(
    { name: basename(path ?? 'stdin'), data: input },
    input instanceof ReadStream ? path : undefined,
  );
  const first = await files.next().catch(explain);
  if (first.done)
    throw invalidArgument(
      `${quote(path ?? 'stdin')} holds no file: check that it is the right one.`,
    );
  return { first: first.value, others: files, explain };
}

/** Returns the exit code: 0 only if the server has all of the input. */
export async function streamInput(file: string | undefined, flags: StreamFlags): Promise<number> {
  const path = file === '-' ? undefined : file;
  const { type, contentType } = flags;
  const fileInput = path === undefined ? undefined : openFile(path);
  const packed = flags.unpack ? await openPacked(fileInput ?? process.stdin, path) : undefined;
  const name = flags.name ?? (packed ? nameOfInner(packed.first.name) : streamNameOf(path));

  let run: OpenRun | undefined;
  let open: (name: string, renameIfTaken: boolean) => MaskedWriter;
  let stream: MaskedWriter;
  try {
    const { sink, writer } = (run = await openRun(flags, {
      subject: name,
      outputStreams: [name],
      needsSpool: !(fileInput instanceof ReadStream),
    }));
    const namespace = writer ? '' : inNamespace(process.env.LOGDOG_NAMESPACE, flags.prefix);
    open = (own, renameIfTaken) =>
      sink.openStream({ name: inNamespace(namespace, own), type, contentType, renameIfTaken });
    stream = open(name, !flags.name);
    // Only a file waits for registration. A pipe's writer must not be blocked or broken, whatever the server does.
    if (fileInput instanceof ReadStream) await writer?.registered();
    else await writer?.unrefused(URL_WAIT_MS);
  } catch (error) {
    run?.sink.abandon();
    fileInput?.destroy();
    throw error;
  }

  const input = fileInput ?? process.stdin;
  const sendUnpacked = async ({ first, others }: NonNullable<typeof packed>) => {
    await copy(first.data, stream, type === 'datagram');
    await stream.end();
    for await (const { name: own, data } of others) {
      await copy(data, (stream = open(nameOfInner(own), true)), type === 'datagram');
      await stream.end();
    }
  };
  const { end, releaseSignals } = await untilSignal(input, run.sink, () =>
    packed
      ? sendUnpacked(packed).catch(packed.explain)
      : copy(
          (type ?? 'text') === 'text' ? warningIfPacked(input, path) : input,
          stream,
          type === 'datagram',
        ),
  );
  if (end.error) {
    tell(end.error);
    if (type !== 'datagram') stream.markCut?.();
  }
  const delivered = await run.finish(end);
  releaseSignals();
  return end.exitCode || (delivered ? 0 : 1);
}

async function* warningIfPacked(
  input: AsyncIterable<Buffer>,
  path = 'The input',
): AsyncGenerator<Buffer> {
  let isFirst = true;
  for await (const chunk of input) {
    const packing = isFirst && packingOf(chunk);
    if (packing)
      tell(
        `${printable(path)} is packed with ${packing}, so it is stored as it is and cannot be searched: add --unpack to store its text.`,
      );
    isFirst = false;
    yield chunk;
  }
}

async function copy(
  input: AsyncIterable<Buffer>,
  stream: MaskedWriter,
  isFramed: boolean,
): Promise<void> {
  const frames = new FrameReader();
  for await (const chunk of input) {
    for (const data of isFramed ? frames.push(chunk) : [chunk]) await stream.write(data);
  }
  if (!frames.isBetweenFrames)
    throw new Error(
      'The input ends inside a datagram: put the length of each before it, as a varint.',
    );
}

/** Sends the input until its end or a signal. Until `releaseSignals` is called, a later signal abandons the sink. */
export function sendInput(
  input: Readable,
  stream: MaskedWriter,
  isFramed: boolean,
  sink: Pick<MaskingSink, 'abandon'>,
) {
  return untilSignal(input, sink, () => copy(input, stream, isFramed));
}

async function untilSignal(
  input: Readable,
  sink: Pick<MaskingSink, 'abandon'>,
  send: () => Promise<void>,
): Promise<{ end: RunEnd; releaseSignals: () => void }> {
  let end: RunEnd | undefined;
  const releaseSignals = catchSignals(stoppingSignals(), (signal) => {
    if (end) return sink.abandon();
    end = { exitCode: exitCodeOf(signal), signal };
    input.destroy();
  });
  try {
    await send();
    end ??= { exitCode: 0 };
  } catch (error) {
    end ??= { exitCode: 1, error: `The rest of the input was not read. ${messageOf(error)}` };
  }
  return { end, releaseSignals };
}

import { createReadStream, fstatSync, openSync, ReadStream } from 'node:fs';
import { Socket } from 'node:net';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { hasCode, invalidArgument, messageOf, quote, tell } from '@logdog/base';
import { inNamespace, type MaskedWriter, type MaskingSink, type RunEnd } from '@logdog/client';
import { toSegment } from '@logdog/names';
import { FrameReader, type StreamTypeName } from '@logdog/wire';
import { type OpenRun, openRun, URL_WAIT_MS, type WriteFlags } from './open-run.ts';
import { catchSignals, stoppingSignals, exitCodeOf } from './signals.ts';

const READ_BYTES = 1024 * 1024;

export interface StreamFlags extends WriteFlags {
  name?: string;
  type?: StreamTypeName;
  contentType?: string;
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

/** Returns the exit code: 0 only if the server has all of the input. */
export async function streamInput(file: string | undefined, flags: StreamFlags): Promise<number> {
  const path = file === '-' ? undefined : file;
  const { name = streamNameOf(path), type, contentType } = flags;
  const fileInput = path === undefined ? undefined : openFile(path);
  let run: OpenRun | undefined;
  let stream: MaskedWriter;
  try {
    run = await openRun(flags, {
      subject: name,
      outputStreams: [name],
      needsSpool: !(fileInput instanceof ReadStream),
    });
    const namespace = run.writer ? '' : inNamespace(process.env.LOGDOG_NAMESPACE, flags.prefix);
    stream = run.sink.openStream({
      name: inNamespace(namespace, name),
      type,
      contentType,
      renameIfTaken: !flags.name,
    });
    // Only a file waits for registration. A pipe's writer must not be blocked or broken, whatever the server does.
    if (fileInput instanceof ReadStream) await run.writer?.registered();
    else await run.writer?.unrefused(URL_WAIT_MS);
  } catch (error) {
    run?.sink.abandon();
    fileInput?.destroy();
    throw error;
  }

  const { end, releaseSignals } = await sendInput(
    fileInput ?? process.stdin,
    stream,
    type === 'datagram',
    run.sink,
  );
  if (end.error) tell(end.error);
  const delivered = await run.finish(end);
  releaseSignals();
  return end.exitCode || (delivered ? 0 : 1);
}

/** Sends the input until its end or a signal. Until `releaseSignals` is called, a later signal abandons the sink. */
export async function sendInput(
  input: Readable,
  stream: MaskedWriter,
  isFramed: boolean,
  sink: Pick<MaskingSink, 'abandon'>,
): Promise<{ end: RunEnd; releaseSignals: () => void }> {
  let end: RunEnd | undefined;
  const releaseSignals = catchSignals(stoppingSignals(), (signal) => {
    if (end) return sink.abandon();
    end = { exitCode: exitCodeOf(signal), signal };
    input.destroy();
  });
  try {
    const frames = new FrameReader();
    for await (const chunk of input as AsyncIterable<Buffer>) {
      for (const data of isFramed ? frames.push(chunk) : [chunk]) await stream.write(data);
    }
    if (!frames.isBetweenFrames)
      throw new Error(
        'The input ends inside a datagram: put the length of each before it, as a varint.',
      );
    end ??= { exitCode: 0 };
  } catch (error) {
    end ??= { exitCode: 1, error: `The rest of the input was not read. ${messageOf(error)}` };
  }
  return { end, releaseSignals };
}

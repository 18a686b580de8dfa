import { createReadStream, fstatSync, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { hasCode, LogDogError, messageOf, quote, tell } from '@logdog/base';
import type { RunEnd, StreamWriter } from '@logdog/client';
import { toSegment } from '@logdog/names';
import { FrameReader, type StreamTypeName } from '@logdog/wire';
import { openRun, reportDelivery, type WriteFlags } from './open-run.ts';
import { catchSignals, ENDING_SIGNALS, exitCodeOf } from './signals.ts';

const READ_BYTES = 1024 * 1024;

export interface StreamFlags extends WriteFlags {
  name?: string;
  type?: StreamTypeName;
  contentType?: string;
}

function openFile(path: string): Readable {
  let why = 'it is a folder';
  try {
    const fd = openSync(path, 'r');
    const stats = fstatSync(fd);
    // Read as a file, a quiet pipe would hold a thread that no signal can free.
    if (stats.isFIFO()) return new Socket({ fd, readable: true, writable: false });
    if (!stats.isDirectory()) return createReadStream('', { fd, highWaterMark: READ_BYTES });
  } catch (error) {
    why = hasCode(error, 'ENOENT') ? 'there is no such file' : messageOf(error);
  }
  throw new LogDogError('INVALID_ARGUMENT', `Cannot read ${quote(path)} (${why}): check the path.`);
}

/** Returns the exit code: 0 only if the server has all of the input. */
export async function streamInput(file: string | undefined, flags: StreamFlags): Promise<number> {
  const path = file === '-' ? undefined : file;
  const { name = path ? toSegment(basename(path), 'file:') : 'stdin', type, contentType } = flags;
  const fileInput = path === undefined ? undefined : openFile(path);
  const run = openRun(flags, { subject: name, outputStreams: [name] });
  let stream: StreamWriter;
  try {
    stream = run.openStream({ name, type, contentType });
    // There is no build to protect here, so nothing is read until it has somewhere to go.
    await run.registered();
  } catch (error) {
    run.abandon();
    fileInput?.destroy();
    throw error;
  }

  const input = fileInput ?? process.stdin;
  let end: RunEnd | undefined;
  const releaseSignals = catchSignals(ENDING_SIGNALS, (signal) => {
    if (end) return run.abandon();
    end = { exitCode: exitCodeOf(signal), signal };
    input.destroy();
  });
  try {
    await send(input, stream, type === 'datagram');
    end ??= { exitCode: 0 };
  } catch (error) {
    end ??= { exitCode: 1, error: messageOf(error) };
    if (end.error) tell(end.error);
  }
  const delivered = reportDelivery(await run.close(end));
  releaseSignals();
  return end.exitCode || (delivered ? 0 : 1);
}

async function send(input: Readable, stream: StreamWriter, isFramed: boolean): Promise<void> {
  const frames = new FrameReader();
  for await (const chunk of input as AsyncIterable<Buffer>) {
    for (const data of isFramed ? frames.push(chunk) : [chunk]) {
      if (await stream.write(data)) continue;
      throw new Error('The server takes nothing more, so the rest was not read: send it again.');
    }
  }
  if (!frames.isBetweenFrames) {
    throw new Error(
      'The input ends inside a datagram: put the length of each before it, as a varint.',
    );
  }
}

import { FrameReader, LF, MAX_FRAME_BYTES } from '@logdog/wire';
import type { Connection } from './connection.ts';

/** An event holds a block, which at worst is a full block plus the largest entry, and does not compress. */
const MAX_EVENT_BYTES = 2 * MAX_FRAME_BYTES;

/** Yields the messages of a response that is made of frames, as they arrive. */
export async function* readEvents<M>(
  connection: Pick<Connection, 'get'>,
  route: string,
  type: { decode(bytes: Uint8Array): M },
): AsyncGenerator<M> {
  const frames = new FrameReader(MAX_EVENT_BYTES);
  for await (const chunk of connection.get(route)) {
    for (const frame of frames.push(chunk)) yield type.decode(frame);
  }
}

/** Yields the values of a response that has JSON on each line that is not blank, a batch at a time. */
export async function* readJsonLines<T>(
  connection: Pick<Connection, 'get'>,
  route: string,
): AsyncGenerator<T[]> {
  let held: Buffer[] = [];
  for await (const chunk of connection.get(route)) {
    const end = chunk.lastIndexOf(LF) + 1;
    if (end > 0) {
      const lines = Buffer.concat([...held, chunk.subarray(0, end)])
        .toString()
        .split('\n');
      held = [];
      yield lines.filter(Boolean).map((line) => JSON.parse(line) as T);
    }
    held.push(chunk.subarray(end));
  }
}

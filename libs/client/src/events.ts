import { FrameReader, MAX_FRAME_BYTES } from '@logdog/wire';
import type { Connection } from './connection.ts';

/** A block can be a full one and then the largest entry, with nothing gained by compression. */
const MAX_EVENT_BYTES = 2 * MAX_FRAME_BYTES;

/** The messages of an answer that is made of frames, as they come. */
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

import type { StreamPath } from '@logdog/names';
import {
  decodeEntries,
  type Entry,
  isDropNotice,
  joinData,
  METHODS,
  splitGetResponse,
  StreamType,
} from '@logdog/wire';
import type { Connection } from './connection.ts';

/** A stream's last entry, or its last whole datagram. Empty if there is none yet. */
export async function readLatest(connection: Connection, stream: StreamPath): Promise<Buffer> {
  const request = { project: stream.project, path: `${stream.prefix}/+/${stream.name}` };
  const tail = await connection.callForBytes(METHODS.tail, { ...request, state: true });
  const { head, entries } = splitGetResponse(tail);
  const type = head.desc?.streamType ?? StreamType.TEXT;

  // The largest datagram fits one answer.
  const get = async (index: number, logCount: number): Promise<Entry[]> => {
    if (index < 0) return [];
    const bytes = await connection.callForBytes(METHODS.get, { ...request, index, logCount });
    return decodeEntries(type, splitGetResponse(bytes).entries);
  };

  // An empty stream is shown as an empty entry, which for binary would not even be valid.
  let [last] = head.state?.empty ? [] : decodeEntries(type, entries);
  while (last && (isDropNotice(last) || last.fragment?.last === false)) {
    [last] = await get(last.index - (last.fragment?.index ?? 0) - 1, 1);
  }
  if (!last?.fragment) return last?.data ?? Buffer.alloc(0);
  return joinData(await get(last.index - last.fragment.index, last.fragment.index + 1));
}

import type { StreamPath } from '@logdog/names';
import {
  decodeEntries,
  type Entry,
  isDropNotice,
  joinData,
  type logdog,
  METHODS,
  splitGetResponse,
  StreamType,
} from '@logdog/wire';
import type { Connection } from './connection.ts';

/**
 * Reads a stream's last entry, or its last whole datagram as one entry, if there is any yet. `isStale` says whether
 * a later entry is known to be missing.
 */
export async function readLatest(
  connection: Pick<Connection, 'callForBytes'>,
  stream: StreamPath,
): Promise<{ entry?: Entry; isStale: boolean; head: logdog.GetResponse }> {
  const request = { project: stream.project, path: `${stream.prefix}/+/${stream.name}` };
  const tail = await connection.callForBytes(METHODS.tail, { ...request, state: true });
  const { head, entries } = splitGetResponse(tail);
  const type = head.desc?.streamType ?? StreamType.TEXT;

  // Even the largest datagram fits in one response, so this needs no paging.
  const get = async (index: number, logCount: number): Promise<Entry[]> => {
    if (index < 0) return [];
    const bytes = await connection.callForBytes(METHODS.get, { ...request, index, logCount });
    return decodeEntries(type, splitGetResponse(bytes).entries);
  };

  // An empty stream is shown as an empty entry, which for binary would not even be valid.
  let [last] = head.state?.empty ? [] : decodeEntries(type, entries);
  const reached = last?.index ?? -1;
  const end = head.state?.empty ? -1 : (head.state?.terminalIndex ?? -1);
  const isStale =
    reached < end || Boolean(head.state?.gaps.some(({ firstIndex }) => firstIndex > reached));
  while (last) {
    const first = last.index - (last.fragment?.index ?? 0);
    const parts = last.fragment?.last ? await get(first, last.index - first + 1) : [last];
    const data = joinData(parts);
    const isWhole =
      !last.fragment ||
      (parts[0]?.index === first &&
        parts.at(-1)?.index === last.index &&
        data.length === last.fragment.size);
    if (isWhole && !isDropNotice(last))
      return { entry: { ...last, data, fragment: undefined }, isStale, head };
    // In a stream with gaps, Get may answer with a later entry than was asked for.
    last = (await get(first - 1, 1)).find(({ index }) => index < first);
  }
  return { isStale, head };
}

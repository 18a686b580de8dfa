import { StreamType } from '@logdog/wire';
import { encodeBlocks } from './blocks.ts';

/** One block of the entries from `first` to `last`, each of which is its own number as a line. */
export async function blockOf(first, last) {
  const entries = Array.from({ length: last - first + 1 }, (_, at) => {
    const index = first + at;
    return {
      index,
      prefixIndex: index,
      sequence: index,
      timeOffsetUs: 0,
      data: Buffer.from(`${index}\n`),
    };
  });
  const [block] = await encodeBlocks(StreamType.TEXT, entries);
  return block;
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const spanOf = ({ firstIndex, entryCount }) => [firstIndex, firstIndex + entryCount - 1];

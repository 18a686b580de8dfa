import { giveWay } from '@logdog/base';
import { type Entry, StreamType } from '@logdog/wire';
import { type Block, decodeBlock, encodeBlocks, fullness } from './blocks.ts';

/** A block that is fuller than this costs a reader little beside its bytes, and is left as it is. */
const MAX_FULLNESS = 1 / 16;

/** Only the summaries of text count lines. For any other type of stream, a block is encoded in one and the same way. */
const isText = ({ summary }: Block) => summary.lineCount > 0 || summary.endsMidLine;

/**
 * Takes blocks of one stream, sorted by their last entry, and returns blocks with the same entries. Small blocks that
 * follow each other are joined. A damaged block is passed on as it is, for readers to report.
 */
export async function mergeBlocks(blocks: readonly Block[]): Promise<Block[]> {
  const type = blocks.some(isText) ? StreamType.TEXT : StreamType.BINARY;
  const merged: Block[] = [];
  let [pending, pendingBytes] = [[] as Entry[], 0];
  const flush = async () => {
    merged.push(...(await encodeBlocks(type, pending)));
    [pending, pendingBytes] = [[], 0];
  };
  for (const block of blocks) {
    await giveWay();
    const { firstIndex, byteCount, entryCount } = block.summary;
    const entries =
      fullness(byteCount, entryCount) <= MAX_FULLNESS &&
      (await decodeBlock(block.bytes).catch(() => undefined));
    if (!entries) {
      merged.push(block);
      continue;
    }
    const first = pending[0]?.index ?? firstIndex;
    const isJoined = first <= firstIndex && firstIndex <= first + pending.length;
    if (!isJoined || fullness(pendingBytes, pending.length) >= 1) await flush();
    const next = (pending.at(-1)?.index ?? -1) + 1;
    for (const entry of entries) if (entry.index >= next) pending.push(entry);
    pendingBytes += byteCount;
  }
  await flush();
  return merged;
}

import { BLOCK_BYTES, decodeBlock, encodeBlocks } from '@logdog/storage';
import { FatalTaskError } from '@logdog/tasks';
import { StreamType } from '@logdog/wire';
import { expect, it } from 'vitest';
import { compact } from './compact.ts';

/** Ten entries fill a block. */
const entry = (index) => ({
  index,
  prefixIndex: index,
  sequence: 0,
  timeOffsetUs: 0,
  data: Buffer.alloc(Math.ceil(BLOCK_BYTES / 10), index),
});

async function compacted(entryCount, ...spans) {
  const staged = [];
  for (const [first, last] of spans) {
    const entries = Array.from({ length: last - first + 1 }, (_, at) => entry(first + at));
    staged.push(...(await encodeBlocks(StreamType.BINARY, entries)));
  }
  const shapes = [];
  let next = 0;
  for await (const block of compact(StreamType.BINARY, entryCount, staged)) {
    for (const { index, data } of await decodeBlock(block.bytes)) {
      expect([index, data.equals(entry(next).data)]).toEqual([next++, true]);
    }
    shapes.push(`${staged.includes(block) ? 'copied' : 'made'} ${block.summary.entryCount}`);
  }
  expect(next).toBe(entryCount);
  return shapes;
}

it('copies full blocks, and a last small one', async () => {
  expect(await compacted(21, [0, 9], [10, 19], [20, 20])).toEqual([
    'copied 10',
    'copied 10',
    'copied 1',
  ]);
});

it('merges small blocks', async () => {
  expect(await compacted(14, [0, 3], [4, 7], [8, 11], [12, 12], [13, 13])).toEqual([
    'made 12',
    'made 2',
  ]);
});

it('joins a small block to a full one, and then copies again', async () => {
  expect(await compacted(21, [0, 0], [1, 10], [11, 20])).toEqual(['made 11', 'copied 10']);
});

it('trims overlaps, and entries past the end', async () => {
  expect(await compacted(20, [0, 9], [5, 14], [15, 24])).toEqual(['copied 10', 'made 5', 'made 5']);
});

it('never merges across a gap', async () => {
  const blocks = await Promise.all(
    [0, 1, 5, 6].map((index) => encodeBlocks(StreamType.BINARY, [entry(index)])),
  );
  const spans = [];
  for await (const { summary } of compact(StreamType.BINARY, Infinity, blocks.flat()))
    spans.push([summary.firstIndex, summary.entryCount]);
  expect(spans).toEqual([
    [0, 2],
    [5, 2],
  ]);
});

it('fails for good at a damaged block', async () => {
  const [block] = await encodeBlocks(StreamType.BINARY, [entry(0)]);
  block.bytes[20] ^= 1;
  await expect(compact(StreamType.BINARY, 1, [block]).next()).rejects.toThrow(FatalTaskError);
});

import { joinData, StreamType } from '@logdog/wire';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BLOCK_BYTES, decodeBlock, encodeBlocks, MAX_BLOCK_ENTRIES } from './blocks.ts';
import { blockOf } from './test-entries.js';

const counter = fc.oneof(fc.nat(3), fc.integer({ min: 0, max: 2 ** 52 }));
const entry = fc.record(
  {
    prefixIndex: counter,
    sequence: counter,
    timeOffsetUs: fc.integer({ min: -(2 ** 52), max: 2 ** 52 }),
    data: fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    fragment: fc.record({ index: fc.nat(), size: counter, last: fc.boolean() }),
    dropped: fc.record({ bytes: counter, lines: counter }),
  },
  { requiredKeys: ['prefixIndex', 'sequence', 'timeOffsetUs', 'data'] },
);

const entriesOf = (count, data) =>
  Array.from({ length: count }, (_, index) => ({
    index,
    prefixIndex: index,
    sequence: index,
    data,
    timeOffsetUs: index * 5000,
  }));

it('gives back every entry as it was', async () => {
  await fc.assert(
    fc.asyncProperty(counter, fc.array(entry), async (first, parts) => {
      const entries = parts.map((part, at) => ({ ...part, index: first + at }));
      const blocks = await encodeBlocks(StreamType.DATAGRAM, entries);
      const decoded = await Promise.all(blocks.map(({ bytes }) => decodeBlock(bytes)));
      expect(decoded.flat()).toEqual(entries);
    }),
  );
});

it('sums up text without its data', async () => {
  const [{ summary }] = await encodeBlocks(StreamType.TEXT, entriesOf(2, Buffer.from('a\r\nb')));
  expect(summary).toMatchObject({ entryCount: 2, lineCount: 2, byteCount: 8, endsMidLine: true });
});

it('cuts entries into blocks of about equal size, none of them small', async () => {
  const entries = entriesOf(43, Buffer.alloc(BLOCK_BYTES / 10 + 0.4, 'x'));
  const blocks = await encodeBlocks(StreamType.BINARY, entries);
  expect(blocks.map(({ summary }) => summary.entryCount)).toEqual([11, 11, 11, 10]);
});

it('spends under 8 bytes on an entry, and puts only so many in a block (B8)', async () => {
  const entries = entriesOf(200_000, Buffer.from('x'));
  const blocks = await encodeBlocks(StreamType.BINARY, entries);
  expect(Math.max(...blocks.map(({ summary }) => summary.entryCount))).toBe(MAX_BLOCK_ENTRIES);
  expect(blocks.reduce((sum, { bytes }) => sum + bytes.length, 0) / entries.length).toBeLessThan(8);
  const decoded = await Promise.all(blocks.map(({ bytes }) => decodeBlock(bytes)));
  expect(joinData(decoded.flat()).toString()).toBe('x'.repeat(200_000));
});

it('notices any flipped bit, and any cut', async () => {
  const { bytes } = await blockOf(0, 5);
  for (let at = 0; at < bytes.length; at++) {
    await expect(decodeBlock(bytes.subarray(0, at))).rejects.toMatchObject({ code: 'DATA_LOSS' });
    for (let bit = 0; bit < 8; bit++) {
      const flipped = Buffer.from(bytes);
      flipped[at] ^= 1 << bit;
      await expect(decodeBlock(flipped)).rejects.toMatchObject({ code: 'DATA_LOSS' });
    }
  }
});

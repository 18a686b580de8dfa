import { expect, it, vi } from 'vitest';
import { blockOf, collect, spanOf } from '../test-entries.js';

export function stagingStoreContract(open) {
  const stream = { runId: 'aa', id: 'bb' };
  const neighbours = [
    { runId: 'aa', id: 'bbb' },
    { runId: 'ab', id: 'bb' },
  ];
  const spans = async (staging, from, key = stream) =>
    (await collect(staging.list(key, from))).map(spanOf);

  it('keeps blocks exactly, through a restart', async () => {
    const { staging, reopen } = await open();
    const blocks = [await blockOf(0, 2), await blockOf(3, 9)];
    await staging.put(stream, blocks);
    const again = (await reopen()).staging;
    const summaries = await collect(again.list(stream, 0));
    expect(summaries.map(({ lineCount, byteCount }) => [lineCount, byteCount])).toEqual([
      [3, 6],
      [7, 14],
    ]);
    const read = await again.get(stream, summaries.toReversed());
    expect(read.map((block) => block.bytes)).toEqual([blocks[1].bytes, blocks[0].bytes]);
  });

  it('lists by last index, with gaps and overlaps', async () => {
    const { staging } = await open();
    const far = 2 ** 40;
    for (const [first, last] of [
      [far, far],
      [255, 256],
      [0, 9],
      [5, 9],
      [3, 4],
    ]) {
      await staging.put(stream, [await blockOf(first, last)]);
    }
    const listed = await spans(staging, 9);
    expect(listed.map(([, last]) => last)).toEqual([9, 9, 256, far]);
    expect(listed).toEqual(
      expect.arrayContaining([
        [0, 9],
        [5, 9],
      ]),
    );
  });

  it('lists more blocks than fit any page', async () => {
    const { staging } = await open();
    const blocks = await Promise.all(
      Array.from({ length: 1300 }, (_, at) => blockOf(2 * at, 2 * at)),
    );
    await staging.put(stream, blocks);
    expect(await spans(staging, 0)).toEqual(blocks.map(({ summary }) => spanOf(summary)));
    await staging.remove(stream);
    expect(await spans(staging, 0)).toEqual([]);
  });

  it('keeps one of two blocks in one place, whole', async () => {
    const { staging } = await open();
    const block = await blockOf(0, 1);
    const other = { summary: { ...block.summary, byteCount: 99 }, bytes: Buffer.from('other') };
    for (const each of [block, other]) await staging.put(stream, [each]);
    const [summary, more] = await collect(staging.list(stream, 0));
    const [kept] = await staging.get(stream, [summary]);
    expect([kept.bytes, more]).toEqual([
      (summary.byteCount === 99 ? other : block).bytes,
      undefined,
    ]);
  });

  it('keeps any bytes, such as those that look like a number or are not UTF-8', async () => {
    const { staging } = await open();
    const values = [
      Buffer.from([0, 0, 0, 0, 0, 0, 0, 7]),
      Buffer.from([0xff, 0xfe, 0, 0xc3]),
      Buffer.alloc(5_000_000, 'abc\xff', 'latin1'),
    ];
    const summaries = await Promise.all(
      values.map(async (_, at) => (await blockOf(at, at)).summary),
    );
    await staging.put(
      stream,
      values.map((bytes, at) => ({ summary: summaries[at], bytes })),
    );
    const read = await staging.get(stream, summaries);
    expect(read.map(({ bytes }, at) => bytes.equals(values[at]))).toEqual([true, true, true]);
  });

  it('removes one stream, and no other', async () => {
    const { staging } = await open();
    const block = await blockOf(0, 1);
    for (const key of [stream, ...neighbours]) await staging.put(key, [block]);
    await staging.remove(stream);
    await staging.remove(stream);
    expect(await staging.get(stream, [block.summary])).toEqual([undefined]);
    expect(await staging.get(neighbours[0], [])).toEqual([]);
    for (const key of neighbours) expect(await spans(staging, 0, key)).toEqual([[0, 1]]);
  });

  it('keeps what has not been removed when it is scrubbed', async () => {
    const { staging } = await open();
    for (const key of [stream, ...neighbours]) await staging.put(key, [await blockOf(0, 1)]);
    await staging.remove(stream);
    await staging.scrub(stream.runId);
    for (const key of neighbours) expect(await spans(staging, 0, key)).toEqual([[0, 1]]);
  });

  it('removes just the blocks that it is given', async () => {
    const { staging } = await open();
    const blocks = [await blockOf(0, 3), await blockOf(2, 3)];
    await staging.put(stream, blocks);
    await staging.remove(stream, []);
    await staging.remove(stream, [blocks[1].summary]);
    expect(await spans(staging, 0)).toEqual([[0, 3]]);
    expect(await staging.get(stream, [blocks[1].summary])).toEqual([undefined]);
  });

  it('names each stream that has blocks once', async () => {
    const { staging } = await open();
    const blocks = [await blockOf(0, 0), await blockOf(1, 1)];
    for (const key of [stream, ...neighbours]) await staging.put(key, blocks);
    expect(await collect(staging.streams())).toEqual([stream, ...neighbours]);
    expect(await collect(staging.streams('aa'))).toEqual([stream, neighbours[0]]);
    expect(await collect(staging.streams('a'))).toEqual([]);
  });

  it('tells a watcher of blocks that it can then list, until it leaves', async () => {
    const { staging } = await open();
    const seen = [];
    const gone = vi.fn();
    const leave = staging.watch(stream, () => spans(staging, 0).then((now) => seen.push(now)));
    staging.watch(stream, gone)();
    await staging.put(stream, [await blockOf(0, 1)]);
    await expect.poll(() => seen).toContainEqual([[0, 1]]);
    // Put a block beyond a gap, and then the block that fills the gap.
    for (const [index, count] of [
      [3, 2],
      [2, 3],
    ]) {
      await staging.put(stream, [await blockOf(index, index)]);
      await expect.poll(() => seen.at(-1)).toHaveLength(count);
    }
    leave();
    expect(gone).not.toHaveBeenCalled();
  });
}

import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeRange, encodeBlocks, endIndex, isSound, storedBlocks } from '@logdog/storage';
import { blockOf, collect } from '@logdog/storage/contracts';
import { encode, logdog, StreamType } from '@logdog/wire';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openDataFolder } from '../data-folder.ts';
import { openLmdb } from '../disk/lmdb.ts';
import { openTestPorts, testFolder } from '../test-folder.js';
import { folderAt } from './folder.ts';
import { FileStagingStore } from './store.ts';

const keyOf = (number) => ({ runId: `a${number}`, id: 'b' });
const [A, B] = [keyOf(1), keyOf(2)];
const upTo = (count) => [...Array(count).keys()];
/** Under these limits every block goes to its stream's file, or else none does. */
const HOMES = { 'a1-b': { directBytes: 0 }, journal: { streamBlocks: Infinity } };

async function open(limits, path = testFolder()) {
  const [folder, warnings] = [folderAt(path), []];
  const warn = (message) => warnings.push(message);
  const staging = await FileStagingStore.open(folder, { limits, warn });
  onTestFinished(() => staging.close());
  const contents = () => readdirSync(path).map((name) => readFileSync(join(path, name), 'latin1'));
  return {
    ...{ staging, folder, path, warnings },
    contents: () => contents().join(''),
    sizeOf: (name) => statSync(join(path, name)).size,
    reopen: () => staging.close().then(() => open(limits, path)),
  };
}

/** Reads a stream of `blockOf`'s entries as a reader would, and returns the numbers that they hold. */
async function numbersIn(staging, key) {
  const numbers = [];
  let from = 0;
  for await (const block of storedBlocks({ staging, key }, { from, skipGaps: true })) {
    const entries = isSound(block.bytes) ? await decodeRange(block.bytes, { from }) : [];
    numbers.push(...entries.map(({ data }) => Number(data.toString())));
    from = endIndex(block.summary);
  }
  return numbers;
}

async function drip(staging, key, indexes) {
  for (const index of indexes) await staging.put(key, [await blockOf(index, index)]);
}

async function blockWith(index, text) {
  const entry = {
    index,
    prefixIndex: index,
    sequence: 0,
    timeOffsetUs: 0,
    data: Buffer.from(text),
  };
  return encodeBlocks(StreamType.BINARY, [entry], { isInterim: true });
}

it('writes the blocks of many streams together', async () => {
  const { staging, folder } = await open();
  const [write, block] = [vi.spyOn(folder, 'write'), await blockOf(0, 0)];
  await Promise.all(upTo(500).map((at) => staging.put(keyOf(at), [block])));
  expect(write).toHaveBeenCalledOnce();
  expect(await collect(staging.streams())).toHaveLength(500);
});

it("merges a live stream's blocks, while readers miss nothing", async () => {
  const { staging, reopen } = await open({ streamBlocks: 16 });
  let written = 0;
  async function keepReading() {
    while (written < 400) {
      const [least, numbers] = [written, await numbersIn(staging, A)];
      expect(numbers).toEqual(upTo(Math.max(least, numbers.length)));
      await new Promise(setImmediate);
    }
  }
  async function keepWriting() {
    for (; written < 400; written++) await drip(staging, A, [written]);
  }
  await Promise.all([keepReading(), keepWriting()]);
  await expect.poll(async () => (await collect(staging.list(A, 0))).length).toBeLessThan(25 + 16);
  expect(await numbersIn((await reopen()).staging, A)).toEqual(upTo(400));
});

it('goes on in the merged block when the blocks that a reader has listed are merged', async () => {
  const { staging } = await open({ streamBlocks: 20 });
  await drip(staging, A, upTo(19));
  const get = staging.get.bind(staging);
  vi.spyOn(staging, 'get').mockImplementationOnce(async (...args) => {
    await drip(staging, A, [19]);
    await expect.poll(() => collect(staging.list(A, 0))).toHaveLength(1);
    return get(...args);
  });
  expect(await numbersIn(staging, A)).toEqual(upTo(20));
});

it('merges repeats, but not across a gap, and keeps a damaged block as it is', async () => {
  const { staging } = await open({ streamBlocks: 6 });
  const damaged = { ...(await blockOf(9, 9)), bytes: Buffer.from('damaged') };
  const spans = [
    [0, 2],
    [1, 3],
    [4, 4],
    [6, 6],
    [7, 8],
  ];
  await staging.put(A, [...(await Promise.all(spans.map((each) => blockOf(...each)))), damaged]);
  const listed = async () =>
    (await collect(staging.list(A, 0))).map((each) => [each.firstIndex, each.lineCount]);
  await expect.poll(listed).toEqual([
    [0, 5],
    [6, 3],
    [9, 1],
  ]);
  expect((await staging.get(A, [damaged.summary]))[0].bytes).toEqual(damaged.bytes);
});

it('keeps the journal small however many streams stay open', async () => {
  const { staging, sizeOf, reopen } = await open({ journalBytes: 10_000, rewriteBytes: 1000 });
  for (const index of upTo(3))
    await Promise.all(upTo(100).map((at) => drip(staging, keyOf(at), [index])));
  await expect.poll(() => sizeOf('journal')).toBeLessThan(21_000);
  const again = (await reopen()).staging;
  for (const at of upTo(100)) expect(await numbersIn(again, keyOf(at))).toEqual([0, 1, 2]);
});

it('gives the room back by itself after a burst, and loses nothing that is written meanwhile', async () => {
  const { staging, path, sizeOf, reopen } = await open();
  const burst = upTo(300).map((at) => keyOf(100 + at));
  for (const index of upTo(3))
    await Promise.all(
      burst.map(async (key) => staging.put(key, await blockWith(index, 'x'.repeat(4000)))),
    );
  await staging.put(B, [{ ...(await blockOf(0, 0)), bytes: Buffer.alloc(3e6) }]);
  expect(sizeOf('journal')).toBeGreaterThan(3e6);
  await Promise.all([
    ...[B, ...burst].map((key) => staging.remove(key)),
    drip(staging, A, upTo(50)),
  ]);
  await expect
    .poll(() => readdirSync(path).length === 2 && sizeOf('journal'))
    .toSatisfy((size) => size && size < 300_000);
  const again = (await reopen()).staging;
  expect([await collect(again.streams()), await numbersIn(again, A)]).toEqual([[A], upTo(50)]);
});

describe.each(Object.entries(HOMES))('with its blocks in the file %s', (name, limits) => {
  it('erases what is removed, of a whole stream or a part, even after a restart', async () => {
    let store = await open(limits);
    const [secret, kept] = [await blockWith(0, 'hunter2'), await blockWith(1, 'harmless')];
    await store.staging.put(A, [...secret, ...kept]);
    await store.staging.put(B, await blockWith(0, 'swordfish'));
    expect(store.contents()).toMatch(/hunter2[^]*swordfish/);
    await store.staging.remove(A, [secret[0].summary]);
    await store.staging.scrub(A.runId);
    expect(store.contents()).not.toContain('hunter2');
    await store.staging.remove(B);
    store = await store.reopen();
    await store.staging.scrub(B.runId);
    expect(store.contents()).not.toContain('swordfish');
    expect((await store.staging.get(A, [kept[0].summary]))[0].bytes).toEqual(kept[0].bytes);
  });

  it('drops a last write that is torn in any way, and takes it again', async () => {
    const { staging, path, sizeOf } = await open(limits);
    await drip(staging, A, [0, 1]);
    const start = sizeOf(name);
    await drip(staging, A, [2]);
    await staging.close();
    const whole = readFileSync(join(path, name));
    const tears = upTo(whole.length - start).flatMap((at) => [
      whole.subarray(0, start + at),
      // The marker is no part of what is checked.
      Buffer.from(whole).fill(0xee, start + at, start + Math.max(9, at + 1)),
    ]);
    for (const bytes of tears.filter((each) => !each.equals(whole))) {
      writeFileSync(join(path, name), bytes);
      rmSync(join(path, 'closed'));
      const store = await open(limits, path);
      expect(await collect(store.staging.list(A, 0))).toHaveLength(2);
      await drip(store.staging, A, [2, 3]);
      const again = await store.reopen();
      expect([await numbersIn(again.staging, A), again.warnings]).toEqual([upTo(4), []]);
      await again.staging.close();
    }
  });

  it('loses only the write that has a damaged byte, and never in silence', async () => {
    const { staging, path, sizeOf } = await open(limits);
    await drip(staging, A, [0]);
    const start = sizeOf(name);
    await drip(staging, A, [1]);
    const end = sizeOf(name);
    await drip(staging, A, [2, 3]);
    await staging.close();
    const whole = readFileSync(join(path, name));
    for (let at = start + 8; at < end; at++) {
      writeFileSync(join(path, name), Buffer.from(whole).fill(whole[at] ^ 0x41, at, at + 1));
      const store = await open(limits, path);
      expect(await numbersIn(store.staging, A)).toEqual([0, 2, 3]);
      // A block that is still listed fails its own checksum, which its readers report.
      const isListed = (await collect(store.staging.list(A, 0))).length === 4;
      expect(store.warnings).toEqual(isListed ? [] : [expect.stringContaining('damaged bytes')]);
      await store.staging.close();
    }
  });

  it('loses only the first write if the start of the file is wiped', async () => {
    const { staging, path, reopen } = await open(limits);
    await drip(staging, A, upTo(4));
    writeFileSync(join(path, name), readFileSync(join(path, name)).fill(0, 0, 40));
    const again = await reopen();
    expect(await numbersIn(again.staging, A)).toEqual([1, 2, 3]);
    expect(again.warnings).toEqual([expect.stringContaining('damaged bytes')]);
  });

  it('does not take damage in the last write for a tear, if it was closed in good order', async () => {
    const { staging, path } = await open(limits);
    await staging.put(A, [await blockOf(0, 0), await blockOf(1, 1)]);
    await staging.close();
    const bytes = readFileSync(join(path, name));
    writeFileSync(join(path, name), bytes.fill(0, bytes.length - 1));
    const again = (await open(limits, path)).staging;
    const blocks = await again.get(A, await collect(again.list(A, 0)));
    expect(blocks.map((block) => isSound(block.bytes))).toEqual([true, false]);
  });

  it('does not bring a removed stream back from a write that failed, and yet reached the disk', async () => {
    const { staging, folder, reopen } = await open(limits);
    const { write } = folder;
    vi.spyOn(folder, 'write').mockImplementationOnce((...args) =>
      write(...args).then(() => Promise.reject(new Error('EIO'))),
    );
    await expect(drip(staging, A, [0])).rejects.toThrow('EIO');
    await staging.remove(A);
    expect(await collect((await reopen()).staging.streams())).toEqual([]);
  });

  it('refuses a write while its disk is full, and then recovers', async () => {
    const { staging, folder, reopen } = await open(limits);
    await drip(staging, A, [0]);
    const { write } = folder;
    vi.spyOn(folder, 'write').mockImplementationOnce(async (file, offset, parts) => {
      await write(file, offset, [...parts.slice(0, -1), Buffer.alloc(500)]);
      throw new Error('ENOSPC');
    });
    await expect(drip(staging, A, [1])).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    expect(await numbersIn(staging, A)).toEqual([0]);
    vi.mocked(folder.write).mockRejectedValueOnce(new Error('ENOSPC'));
    await expect(staging.check()).rejects.toThrow('cannot be written (ENOSPC)');
    await staging.check();
    await drip(staging, A, [1]);
    const again = await reopen();
    expect([await numbersIn(again.staging, A), again.warnings]).toEqual([[0, 1], []]);
  });
});

it('does not take a log for frames of its own after a torn write', async () => {
  const other = await open();
  await drip(other.staging, B, [0, 1]);
  const { staging, path, sizeOf, reopen } = await open();
  const start = sizeOf('journal');
  await staging.put(A, await blockWith(0, readFileSync(join(other.path, 'journal'))));
  writeFileSync(
    join(path, 'journal'),
    readFileSync(join(path, 'journal')).fill(0, start, start + 20),
  );
  expect(await collect((await reopen()).staging.streams())).toEqual([]);
});

it('carries over what an older format had staged, though the move is cut off', async () => {
  const folder = testFolder();
  const [catalog, old] = ['catalog.mdb', 'staging.mdb'].map((name) => openLmdb(join(folder, name)));
  const blocks = await Promise.all(upTo(5000).map((index) => blockOf(index, index)));
  await old.transaction(() => {
    for (const { runId, id } of [A, B])
      for (const { summary, bytes } of blocks) {
        const place = [summary.firstIndex, 1].map((each) => each.toString(16).padStart(14, '0'));
        const keyIn = (part) => Buffer.from([runId, id, part, ...place].join('/'));
        old.putSync(keyIn('summary'), encode(logdog.store.BlockSummary, summary));
        old.putSync(keyIn('data'), bytes);
      }
  });
  await Promise.all([catalog.close(), old.close()]);
  writeFileSync(join(folder, 'logdog-format'), '1\n');

  const { put } = FileStagingStore.prototype;
  const spy = vi.spyOn(FileStagingStore.prototype, 'put');
  spy.mockImplementationOnce(put).mockRejectedValueOnce(new Error('It has died.'));
  await expect(openDataFolder(folder)).rejects.toThrow(/nothing is lost: make room.*It has died/);
  spy.mockRestore();
  const { staging } = await openTestPorts(folder);
  for (const key of [A, B]) expect(await numbersIn(staging, key)).toEqual(upTo(5000));
  expect(readdirSync(folder).filter((name) => name.startsWith('staging.'))).toEqual([]);
});

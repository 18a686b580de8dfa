// The promises of ports.ts, as tests for every backend. Each suite takes a function that opens
// empty ports for the running test and gives them, with a `reopen` that opens the same data anew.

import { encodeBundle, openBundle } from '@logdog/wire';
import { expect, it, vi } from 'vitest';
import { keysUnder, scanAll } from './keys.ts';
import { MAX_KEY_BYTES } from './ports.ts';
import { blockOf, collect, spanOf } from './test-entries.js';

const bytes = (text) => Buffer.from(text);

export function databaseContract(open) {
  const put = (database, ...keys) =>
    database.transact(async (tx) => keys.forEach((key) => tx.put(key, bytes(key))));
  const keysOf = (rows) => rows.map(({ key }) => key);

  it('keeps any bytes, through a restart', async () => {
    const { database, reopen } = await open();
    const values = [
      Buffer.alloc(0),
      Buffer.from([0, 255, 254]),
      Buffer.alloc(8, 0),
      Buffer.alloc(900_000, 7),
    ];
    await database.transact(async (tx) => values.forEach((value, at) => tx.put(`k${at}`, value)));
    const again = (await reopen()).database;
    for (const [at, value] of values.entries())
      expect((await again.get(`k${at}`)).equals(value)).toBe(true);
    expect(await again.get('other')).toBeUndefined();
  });

  it('takes the longest key, and refuses a longer one whole', async () => {
    const { database } = await open();
    const longest = 'k'.repeat(MAX_KEY_BYTES);
    await put(database, longest);
    expect(await database.get(longest)).toEqual(bytes(longest));
    await expect(put(database, 'short', `${longest}k`)).rejects.toThrow();
    expect(await database.get('short')).toBeUndefined();
  });

  it('scans a half-open range in the order of UTF-8, up to a limit', async () => {
    const { database } = await open();
    await put(database, 'b/😀', 'b/～', 'b/a', 'b/B', 'b/', 'b0', 'a');
    expect(keysOf(await database.scan(keysUnder('b/'), 10))).toEqual([
      'b/',
      'b/B',
      'b/a',
      'b/～',
      'b/😀',
    ]);
    expect(await database.scan({ start: 'b/B', end: 'z' }, 1)).toEqual([
      { key: 'b/B', value: bytes('b/B') },
    ]);
    expect(keysOf(await collect(scanAll(database, { start: 'a', end: 'b0' }, 2)))).toHaveLength(6);
  });

  it('shows a transaction its own writes, and others none until the commit', async () => {
    const { database } = await open();
    await put(database, 'old');
    await database.transact(async (tx) => {
      tx.put('new', bytes('1'));
      tx.delete('old');
      expect([await tx.get('new'), await tx.get('old')]).toEqual([bytes('1'), undefined]);
      expect(await database.get('new')).toBeUndefined();
    });
    expect(keysOf(await database.scan({ start: 'a', end: 'z' }, 10))).toEqual(['new']);
  });

  it('commits nothing of work that throws', async () => {
    const { database } = await open();
    const action = vi.fn();
    const failing = database.transact(async (tx) => {
      tx.put('a', bytes('1'));
      tx.afterCommit(action);
      throw new Error('no');
    });
    await expect(failing).rejects.toThrow('no');
    expect(await database.get('a')).toBeUndefined();
    expect(action).not.toHaveBeenCalled();
  });

  it('loses no update among rivals, and acts once after each commit', async () => {
    const { database } = await open();
    const action = vi.fn();
    const increment = () =>
      database.transact(async (tx) => {
        const count = Number((await tx.get('count')) ?? 0) + 1;
        tx.put('count', bytes(String(count)));
        tx.afterCommit(action);
        return count;
      });
    const counts = await Promise.all(Array.from({ length: 8 }, increment));
    expect(counts.sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(action).toHaveBeenCalledTimes(8);
  });

  it('lets only one of two commit, if each relies on what the other writes', async () => {
    const { database } = await open();
    const claim = (mine, theirs) =>
      database.transact(async (tx) => {
        if (!(await tx.get(theirs))) tx.put(mine, bytes('1'));
      });
    await Promise.all([claim('a', 'b'), claim('b', 'a')]);
    expect(await database.scan({ start: 'a', end: 'z' }, 10)).toHaveLength(1);
  });

  it('tells a watcher of a write that it can then read, until it leaves', async () => {
    const { database } = await open();
    const seen = [];
    const gone = vi.fn();
    const leave = database.watch('a', () => database.get('a').then((value) => seen.push(value)));
    database.watch('a', gone)();
    await put(database, 'a');
    await expect.poll(() => seen).toContainEqual(bytes('a'));
    leave();
    expect(gone).not.toHaveBeenCalled();
  });
}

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
    const blocks = await Promise.all(Array.from({ length: 1300 }, (_, at) => blockOf(at, at)));
    await staging.put(stream, blocks);
    expect(await spans(staging, 0)).toEqual(blocks.map(({ summary }) => spanOf(summary)));
    await staging.remove(stream);
    expect(await spans(staging, 0)).toEqual([]);
  });

  it('keeps the first of two blocks in one place', async () => {
    const { staging } = await open();
    const block = await blockOf(0, 1);
    await staging.put(stream, [block]);
    await staging.put(stream, [{ summary: block.summary, bytes: bytes('other') }]);
    expect(await spans(staging, 0)).toEqual([[0, 1]]);
    expect((await staging.get(stream, [block.summary]))[0].bytes).toEqual(block.bytes);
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
    leave();
    expect(gone).not.toHaveBeenCalled();
  });
}

export function archiveStoreContract(open) {
  const name = 'ab/cd.zst';
  const absent = { code: 'NOT_FOUND' };
  async function* content(...parts) {
    for (const part of parts) yield typeof part === 'function' ? await part() : bytes(part);
  }

  it('reads any range, through a restart', async () => {
    const { archives, reopen } = await open();
    expect(await archives.put(name, content('0123', '456789'))).toBe(10);
    const again = (await reopen()).archives;
    const ranges = [
      [0, 10],
      [3, 2],
      [8, 100],
      [10, 1],
    ];
    const read = await Promise.all(ranges.map((range) => again.read(name, ...range)));
    expect(read.map(String)).toEqual(['0123456789', '34', '89', '']);
    expect(URL.canParse(again.url(name))).toBe(true);
  });

  it('keeps the first object of a name', async () => {
    const { archives } = await open();
    const sizes = await Promise.all([
      archives.put(name, content('a')),
      archives.put(name, content('bb')),
    ]);
    const kept = await archives.read(name, 0, 9);
    expect(sizes).toEqual([kept.length, kept.length]);
    expect(await archives.put(name, content('ccc'))).toBe(kept.length);
    expect(await archives.read(name, 0, 9)).toEqual(kept);
  });

  it('shows nothing of an object that is unfinished, or whose content fails', async () => {
    const { archives } = await open();
    const failing = async () => {
      await expect(archives.read(name, 0, 1)).rejects.toMatchObject(absent);
      throw new Error('source failed');
    };
    await expect(archives.put(name, content('half', failing))).rejects.toThrow('source failed');
    await expect(archives.read(name, 0, 1)).rejects.toMatchObject(absent);
  });

  it('lists finished objects by the start of their names', async () => {
    const { archives } = await open();
    const names = ['ab/cd-1.zst', 'ab/ce-1.zst', 'ac/cd-1.zst'];
    for (const each of names) await archives.put(each, content('a'));
    const list = async (prefix) => (await collect(archives.list(prefix))).sort();
    await archives.put(
      name,
      content(async () => (expect(await list('')).toEqual(names), bytes('a'))),
    );
    expect(await Promise.all(['ab/cd-', 'ac', 'zz/'].map(list))).toEqual([
      [names[0]],
      [names[2]],
      [],
    ]);
  });

  it('deletes, and again', async () => {
    const { archives } = await open();
    await archives.put(name, content('a'));
    await archives.delete(name);
    await archives.delete(name);
    await expect(archives.read(name, 0, 1)).rejects.toMatchObject(absent);
  });
}

export function transportContract(open) {
  const bundleFor = async (prefix) => {
    const content = { project: 'p', prefix, secret: bytes('s'), timeMs: 0, streams: [] };
    return openBundle(Buffer.concat(await encodeBundle(content, false)));
  };

  it('brings each bundle to the handler as it was sent', async () => {
    const { transport } = await open();
    const sent = [await bundleFor('a'), await bundleFor('b')];
    const taken = new Map();
    const leave = transport.subscribe(
      async ({ prefix, message }) => void taken.set(prefix, message),
    );
    await Promise.all(sent.map((bundle) => transport.publish(bundle)));
    await expect
      .poll(() => [taken.get('a'), taken.get('b')])
      .toEqual(sent.map(({ message }) => message));
    expect(transport.topic).toMatch(/^projects\/[^/]+\/topics\/[^/]+$/);
    await leave();
  });

  it('loses no bundle that it took, while the handler is away or failing', async () => {
    const { transport } = await open();
    const bundle = await bundleFor('a');
    const publish = () =>
      transport.publish(bundle).then(
        () => true,
        () => false,
      );
    let isPublished = await publish();
    const handler = vi.fn().mockRejectedValueOnce(new Error('busy')).mockResolvedValue();
    const leave = transport.subscribe(handler);
    while (!isPublished) isPublished = await publish();
    await expect.poll(() => handler.mock.calls.length).toBeGreaterThanOrEqual(2);
    await leave();
  });

  it('waits for a running handler before it leaves', async () => {
    const { transport } = await open();
    const events = [];
    let finish;
    const leave = transport.subscribe(() => new Promise((resolve) => (finish = resolve)));
    const publishing = transport.publish(await bundleFor('a'));
    await expect.poll(() => finish).toBeDefined();
    const leaving = leave().then(() => events.push('left'));
    await new Promise(setImmediate);
    events.push('handled');
    finish();
    await Promise.all([leaving, publishing]);
    expect(events).toEqual(['handled', 'left']);
  });
}

import { Catalog, keyOf } from '@logdog/catalog';
import { news, testServer } from '@logdog/logdog/testing';
import { blockOf } from '@logdog/storage/contracts';
import { expect, it, vi } from 'vitest';
import { seekLastBytes, seekStart } from './seek.ts';
import { StreamReader } from './stream-reader.ts';

/** A live stream whose entries are each a line, in blocks of two. The blocks in `missing` never came. */
async function liveStream(entries, missing = () => false) {
  const { environment, newRun } = await testServer();
  const { staging, archives, database } = environment;
  await (await newRun()).send([news()]);
  const catalog = new Catalog(database);
  const stream = await catalog.findStream(
    keyOf(await catalog.getRun({ project: 'p', prefix: 'a' }), 's'),
  );
  const firsts = Array.from({ length: entries / 2 }, (_, at) => 2 * at).filter(
    (at) => !missing(at),
  );
  // So many blocks at once go to the stream's file as they are, as they would stay in Bigtable.
  await staging.put(stream, await Promise.all(firsts.map((at) => blockOf(at, at + 1))));
  const listed = { blocks: 0 };
  const list = staging.list.bind(staging);
  vi.spyOn(staging, 'list').mockImplementation(async function* (...args) {
    for await (const summary of list(...args)) yield (listed.blocks++, summary);
  });
  return { reader: new StreamReader(catalog, staging, archives), stream, listed };
}

it('finds the end of a long live stream, or a line in it, from a few of its blocks', async () => {
  const { reader, stream, listed } = await liveStream(40_000);
  expect(await seekStart(reader, stream, { tail: 100 })).toEqual({ index: 39_898, line: 39_900 });
  expect(await seekStart(reader, stream, { line: 12_345 })).toEqual({
    index: 12_344,
    line: 12_345,
  });
  expect(await seekLastBytes(reader, stream, 6001)).toEqual({ index: 38_998, bytes: 6012 });
  expect(listed.blocks).toBeLessThan(3000);
  expect(await seekLastBytes(reader, stream, 1e9)).toEqual({ index: 0, bytes: 228_890 });
});

it('starts before a gap only for a line that may be in it', async () => {
  const { reader, stream } = await liveStream(6000, (at) => at >= 1000 && at < 3000);
  const indexOf = async (line) => (await seekStart(reader, stream, { line })).index;
  expect(await Promise.all([999, 2000, 3000, 3001, 9000].map(indexOf))).toEqual([
    998, 1000, 1000, 3000, 6000,
  ]);
});

it('walks a live stream only once to find its last block before a gap', async () => {
  const { reader, stream, listed } = await liveStream(6000, (at) => at === 5990);
  const lastOf = async (skipGaps) => (await reader.lastSummary(stream, skipGaps)).firstIndex;
  expect(await lastOf(false)).toBe(5988);
  listed.blocks = 0;
  expect([await lastOf(true), await lastOf(false)]).toEqual([5998, 5988]);
  expect(listed.blocks).toBeLessThan(30);
});

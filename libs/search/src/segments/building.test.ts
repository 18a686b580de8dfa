import { createHash } from 'node:crypto';
import { Archive, encodeArchive, encodeBlocks } from '@logdog/storage';
import { StreamType } from '@logdog/wire';
import { expect, it } from 'vitest';
import { gramsOf } from '../grams.ts';
import { buildSegments } from './building.ts';
import { INDEX_VERSION, pageOfGram, SEGMENT_LIMITS } from './layout.ts';
import { Segment, slotsWith } from './segment.ts';

async function runWith(place, data) {
  const entry = { index: 0, prefixIndex: 0, sequence: 0, timeOffsetUs: 0, data: Buffer.from(data) };
  const parts = [];
  const blocks = await encodeBlocks(StreamType.TEXT, [entry]);
  for await (const part of encodeArchive({ project: 'p', entryCount: 1 }, blocks)) parts.push(part);
  const stream = { name: 's', facts: { contentType: 'text/plain' }, archive: Buffer.concat(parts) };
  return {
    place,
    prefix: place,
    known: { state: 0, tags: {}, hasWarning: false, streams: [stream] },
  };
}

async function segmentOf(added, old = []) {
  const order = { project: 'p', limits: SEGMENT_LIMITS, old, added, removedPlaces: [] };
  const [{ bytes }] = await buildSegments(order);
  return Object.assign(await Segment.open(Archive.of(bytes)), { bytes });
}

const noise = (seed, outputLength) =>
  createHash('shake128', { outputLength }).update(seed).digest();

it('leads from each gram to its streams, over many pages and after a merge', async () => {
  const texts = ['a', 'b', 'c'].map((seed) => noise(seed, 15_000).toString('base64url'));
  const [a, b, c] = await Promise.all(texts.map((text, at) => runWith('abc'[at], text)));
  const segment = await segmentOf([b], [(await segmentOf([c, a])).bytes]);
  const { gramPages } = segment.head;
  expect(gramPages).toBeGreaterThan(5);
  const pages = await Promise.all([...Array(gramPages).keys()].map((page) => segment.grams(page)));
  const grams = texts.map((text) => new Set(gramsOf(text)));
  const wrong = [...grams[0], ...grams[1], ...gramsOf('absent words')].filter((gram) => {
    const expected = grams.flatMap((own, at) => (own.has(gram) ? 2 * at + 1 : []));
    return slotsWith(pages[pageOfGram(gram, gramPages)], gram).join() !== expected.join();
  });
  expect(wrong).toEqual([]);
});

it('never skips a stream of noise, one that is packed, or one that is damaged', async () => {
  const runs = [noise('n', 100_000), Buffer.from('1f8b0800', 'hex'), 'damaged\n', 'sound\n'];
  const added = await Promise.all(runs.map((data, at) => runWith(String(at), data)));
  added[2].known.streams[0].archive[20] ^= 1;
  expect((await segmentOf(added)).head.unskippable).toEqual([1, 3, 5]);
});

it('has a new version whenever the same log gets other grams', async () => {
  const log =
    'Segmentation fault: libc.so.6\ner\x1b[31mror\x1b[m 2065\nxxxm\rboo\nab\bc\x1b[1Adef\n';
  const [{ slots }] = await (await segmentOf([await runWith('a', log)])).unpack();
  const hash = createHash('sha256').update(slots[1].toSorted().join()).digest('hex').slice(0, 12);
  expect([INDEX_VERSION, hash]).toEqual([1, '3a76cabf4f0b']);
});

import { openTestPorts } from '@logdog/embedded/testing';
import { FilterBuilder, scan, scanArchives } from '@logdog/search';
import { filtersSection } from '@logdog/sections';
import { Archive, encodeArchive, encodeBlocks } from '@logdog/storage';
import { TextReader } from '@logdog/text/lines';
import { countLines, logpb, StreamType } from '@logdog/wire';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ArchiveBatches } from './archive-batches.ts';
import { StreamScans } from './stream-scans.ts';

/** Each as it is written, and as it is seen. */
const WORDS = [
  ...['error', 'ERROR', 'boom', 'linking', '2065', 'café', ' ', ': ', '\n', '\n', '\n'].map(
    (word) => [word, word],
  ),
  ['\r\n', '\n'],
  ['er\x1b[31mror\x1b[m', 'error'],
  ['\nspoon\r\x1b[Kboo\n', '\nboo\n'],
];
const ENCODINGS = {
  'text/plain': (text) => Buffer.from(text),
  'text/plain; marked': (text) => Buffer.from(`\ufeff${text}`),
  'text/plain; wide': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'text/plain; charset=windows-1252': (text) => Buffer.from(text, 'latin1'),
};
const PATTERNS = [
  'error: boom',
  'boom',
  'errorerror',
  'linking|2065',
  '^boom$',
  'spoon',
  'café',
  'n.*g ?2065',
  '^$',
];

const CASE = fc.record({
  words: fc.array(fc.constantFrom(...WORDS), { maxLength: 60, size: 'max' }),
  contentType: fc.constantFrom(...Object.keys(ENCODINGS)),
  entrySizes: fc.array(fc.integer({ min: 1, max: 14 }), { minLength: 1, maxLength: 5 }),
  pattern: fc.constantFrom(...PATTERNS),
  ignoreCase: fc.boolean(),
  before: fc.constantFrom(0, 0, 1, 3),
  after: fc.constantFrom(0, 0, 2),
});

/** Blocks of two entries, each of a few bytes, so that most lines straddle some. */
async function store(archives, name, { words, contentType, entrySizes }, hasFilters) {
  const bytes = ENCODINGS[contentType](words.map(([written]) => written).join(''));
  const entries = [];
  for (let at = 0, index = 0; at < bytes.length; index++) {
    const sequence = countLines(bytes.subarray(0, at));
    const data = bytes.subarray(at, (at += entrySizes[index % entrySizes.length]));
    entries.push({ index, prefixIndex: index, sequence, timeOffsetUs: 0, data });
  }
  const desc = new logpb.LogStreamDescriptor({ contentType });
  const [reader, filters] = [new TextReader(desc), new FilterBuilder()];
  const sections = async () => {
    filters.add(reader.end());
    return hasFilters ? [{ ...filtersSection, bytes: filters.finish(reader) }] : [];
  };
  async function* blocks() {
    for (let at = 0; at < entries.length; at += 2) {
      filters.add(reader.push(entries.slice(at, at + 2)), { storedBytes: 10_000, logBytes: 0 });
      yield* await encodeBlocks(StreamType.TEXT, entries.slice(at, at + 2));
    }
  }
  const head = { project: 'p', desc, entryCount: entries.length };
  const size = await archives.put(name, encodeArchive(head, blocks(), sections));
  return { ...head, updatedMs: 0, archive: (await Archive.open(archives, name, size)).record() };
}

function plainGrep({ words, pattern, ignoreCase, before, after }) {
  const lines = words
    .map(([, seen]) => seen)
    .join('')
    .split('\n');
  if (lines.at(-1) === '') lines.pop();
  const isMatch = lines.map((line) => new RegExp(pattern, ignoreCase ? 'i' : '').test(line));
  return lines.flatMap((line, at) =>
    isMatch.slice(Math.max(0, at - after), at + before + 1).includes(true)
      ? `${at + 1}${isMatch[at] ? ':' : '-'}${line}`
      : [],
  );
}

it('finds what a plain grep of the shown text does, with filters and without (R6, R7, B7)', async () => {
  const { archives } = await openTestPorts();
  const scans = new StreamScans(undefined, archives);
  const totals = [false, true].map(() => ({ blocks: 0, fetchedBlocks: 0 }));
  let made = 0;
  const property = fc.asyncProperty(CASE, async (given) => {
    const { pattern, ignoreCase, before, after } = given;
    for (const hasFilters of [false, true]) {
      const found = [];
      for await (const { lines } of scans.scan({
        stream: await store(archives, `a/${made++}.zst`, given, hasFilters),
        query: { pattern, ignoreCase, nowMs: 0 },
        showing: { matches: Infinity, before, after },
        scanner: { scan },
        totals: totals[Number(hasFilters)],
      }))
        found.push(
          ...lines.map(({ line, text, isContext }) => `${line}${isContext ? '-' : ':'}${text}`),
        );
      expect([hasFilters, found]).toEqual([hasFilters, plainGrep(given)]);
    }
  });
  await fc.assert(property, { numRuns: 150 });
  expect(totals[0].fetchedBlocks).toBe(totals[0].blocks);
  expect(totals[1].fetchedBlocks).toBeLessThan(0.8 * totals[1].blocks);
});

it('finds the same in small archives that share a task', async () => {
  const { archives } = await openTestPorts();
  const scans = new StreamScans(undefined, archives);
  let [made, tasks] = [0, 0];
  const scanner = { scanArchives: (take) => (tasks++, scanArchives(take())) };
  const property = fc.asyncProperty(fc.array(CASE, { minLength: 3, maxLength: 3 }), async (all) => {
    const [{ pattern, ignoreCase, before, after }] = all;
    const query = { pattern, ignoreCase, nowMs: 0 };
    const batches = new ArchiveBatches(scanner, {
      query,
      showing: { matches: Infinity, before, after },
    });
    const streams = await Promise.all(all.map((each) => store(archives, `a/${made++}.zst`, each)));
    const results = await Promise.all(streams.map((stream) => scans.scanSmall(stream, batches)));
    expect(
      results.map(({ lines }) =>
        lines.map(({ line, text, isContext }) => `${line}${isContext ? '-' : ':'}${text}`),
      ),
    ).toEqual(all.map(({ words }) => plainGrep({ ...all[0], words })));
  });
  await fc.assert(property, { numRuns: 40 });
  expect(tasks).toBe(made / 3);
});

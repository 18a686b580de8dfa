// Gives each parser of our own what is nearly right. It must answer, or refuse with an error of ours.
// `npm run fuzz` tries many more, and SEED=n others.

import { readFileSync, writeFileSync } from 'node:fs';
import { crc32, gunzipSync, gzipSync } from 'node:zlib';
import { LogDogError } from '@logdog/base';
import { Spool } from '@logdog/client';
import { testFolder } from '@logdog/embedded/testing';
import { compileGlob } from '@logdog/names';
import { FilterBuilder, Matcher } from '@logdog/search';
import { filtersSection } from '@logdog/sections';
import { Archive, decodeBlock, encodeArchive, encodeBlocks } from '@logdog/storage';
import { Outliner, textOf } from '@logdog/text';
import { Renderer, shownText, TextReader } from '@logdog/text/lines';
import {
  countLines,
  decodeHandshake,
  decodeStream,
  encodeHandshake,
  encodePlainBundle,
  frameHead,
  FrameReader,
  logdog,
  logpb,
  openBundle,
  StreamType,
} from '@logdog/wire';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { collect, newsOf } from '../test-server.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
const NOTHING = Buffer.alloc(0);
/** The edges of varints, and of lengths. */
const NASTY = [
  '00',
  '7f',
  '80',
  'ff',
  'ffffffff0f',
  'ffffffffffffffffff01',
  '8080808080808080808001',
  'ffffff7f',
].map((hex) => Buffer.from(hex, 'hex'));

/** The sample with a few parts replaced, removed or put in. A text's parts are its own signs. */
function mutationsOf(sample) {
  const bytes = Buffer.from(sample);
  const own = fc
    .tuple(fc.nat(bytes.length), fc.nat(12))
    .map(([at, count]) => bytes.subarray(at, at + count));
  const part = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 1 }),
    fc.constantFrom(NOTHING, ...NASTY),
    own,
  );
  const edit = fc.record({
    at: fc.noBias(fc.nat(bytes.length)),
    removed: fc.constantFrom(0, 1, 'as many', 'as many', 5, Infinity),
    part,
  });
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (now, { at, removed, part }) =>
          Buffer.concat([
            now.subarray(0, at),
            part,
            now.subarray(at + (removed === 'as many' ? part.length : removed)),
          ]),
        bytes,
      ),
    );
}

/** A checksum would stop nearly every mutation before it met the parser. This is a skippable frame of ours. */
function sealed(magic, payload, after = NOTHING) {
  const out = Buffer.concat([Buffer.alloc(12), payload, after]);
  out.writeUInt32LE(magic, 0);
  out.writeUInt32LE(4 + payload.length, 4);
  out.writeUInt32LE(crc32(out.subarray(12), crc32(out.subarray(0, 8))), 8);
  return out;
}
const split = (frame) => [
  frame.subarray(12, 8 + frame.readUInt32LE(4)),
  frame.subarray(8 + frame.readUInt32LE(4)),
];

const streams = [
  newsOf(['a\r\nb', { data: '\n', dropped: { bytes: 5, lines: 1 } }], {
    entryCount: 2,
    tags: { k: 'v' },
  }),
  newsOf([{ data: 'ab', fragment: { index: 0, size: 3, last: false } }], {
    name: 'd',
    streamType: StreamType.DATAGRAM,
  }),
];
const batch = { streams, status: new logpb.RunStatus({ revision: 1, command: ['make'] }) };
const BUNDLE = Buffer.concat(
  encodePlainBundle({ ...batch, project: 'p', prefix: 'a', secret: Buffer.alloc(4), timeMs: 0 }),
);
const entries = [0, 1, 2].map((index) => ({
  index,
  prefixIndex: index,
  sequence: 30 * index,
  timeOffsetUs: index,
  data: Buffer.from('some words\n'.repeat(30)),
}));
const [BLOCK] = await encodeBlocks(StreamType.TEXT, entries);
const [BLOCK_HEADER, BLOCK_FRAME] = split(BLOCK.bytes);
const [textReader, filters] = [new TextReader({ contentType: '' }), new FilterBuilder()];
filters.add(textReader.push(entries), { storedBytes: 1000, logBytes: 0 });
const head = { project: 'p', desc: new logpb.LogStreamDescriptor(), entryCount: 4 };
const ARCHIVE = await collect(
  encodeArchive(head, [BLOCK], async () => [
    { ...filtersSection, bytes: filters.finish(textReader) },
  ]),
);
const TERMINAL =
  '::group::a\n\x1b[1;38;5;200;48;2;1;2;3mé\x1b[m\r\x1b[2K\x1b[3A\x1b[9C\x1b7x\x1b8\b\x1b]8;;http://a\x07b\x1b]8;;\x1b\\\n\x1b[2Ja.c:1: error: b\n::endgroup::\n';

async function readArchive(index) {
  const framed = sealed(0x184d2a5c, index);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(framed.length);
  const bytes = Buffer.concat([...ARCHIVE.slice(0, -1), framed, sealed(0x184d2a5d, length)]);
  const archive = await Archive.open(
    { read: async (_, at, count) => bytes.subarray(at, at + count) },
    'a',
    bytes.length,
  );
  archive.record();
  await archive.section(filtersSection);
  for await (const block of archive.blocks(0)) await decodeBlock(block.bytes);
}

/** However it is cut, it must be drawn alike, and no escape may be left in it. */
function render(bytes) {
  const rowsIn = (size) => {
    const facts = { contentType: 'text/plain' };
    const [renderer, reader, outliner] = [
      new Renderer(facts),
      new TextReader(facts),
      new Outliner({}),
    ];
    for (let [at, index, sequence] = [0, 0, 0]; at < bytes.length; at += size, index++) {
      const data = bytes.subarray(at, at + size);
      const entries = [{ index, prefixIndex: index, sequence, timeOffsetUs: 0, data }];
      sequence += countLines(data);
      renderer.push(entries);
      for (const passage of reader.push(entries)) outliner.push(passage);
    }
    outliner.end();
    return renderer.end().map(({ spans }) => textOf(spans));
  };
  expect(rowsIn(3)).toEqual(rowsIn(Infinity));
  expect(rowsIn(Infinity).join('') + shownText(bytes)).not.toContain('\x1b');
}

const matcher = (query) => new Matcher({ ...query, nowMs: 0 }, { tags: {}, nearMs: 0 });
const LINES = [
  '{"level":50,"time":"2030-01-01T00:00:00Z","timestamp":{"seconds":1},"a":[1,{"b":12345678901234567890}]}',
  'ts=1893456000 level=info msg="a \\"b\\""',
  '<11>1 2030-01-01T00:00:00Z h a 1 - [x y="z"] m',
  'h - u [01/Jan/2030:00:00:00 +0000] "GET / HTTP/1.1" 200 1 "-" "c"',
];

const TARGETS = [
  [
    'frames',
    Buffer.concat([frameHead(200), Buffer.alloc(200), frameHead(0), frameHead(1), Buffer.alloc(1)]),
    (bytes) => {
      const read = (chunks, reader = new FrameReader()) =>
        chunks.flatMap((chunk) => [...reader.push(chunk)]);
      expect(read([bytes])).toEqual(read([...bytes].map((byte) => Buffer.of(byte))));
    },
  ],
  [
    'a bundle',
    BUNDLE,
    async (bytes) => {
      for (const encoded of (await openBundle(bytes)).streams) {
        const { desc, entries } = decodeStream(encoded);
        // What is taken must come back.
        const blocks = await encodeBlocks(desc.streamType, entries);
        const stored = (await Promise.all(blocks.map((block) => decodeBlock(block.bytes)))).flat();
        expect(stored.map(({ index, data }) => [index, data])).toEqual(
          entries.map(({ index, data }) => [index, data]),
        );
      }
    },
  ],
  ['a block', BLOCK.bytes, async (bytes) => expect(await decodeBlock(bytes)).toEqual(entries)],
  [
    "a block's header",
    BLOCK_HEADER,
    (bytes) => decodeBlock(sealed(0x184d2a5b, bytes, BLOCK_FRAME)),
  ],
  [
    "a block's zstd frame",
    BLOCK_FRAME,
    (bytes) => decodeBlock(sealed(0x184d2a5b, BLOCK_HEADER, bytes)),
  ],
  ["an archive's index", split(ARCHIVE.at(-1))[0], readArchive],
  [
    'a handshake',
    encodeHandshake({ name: 'a', type: 'text', timestampMs: 0, tags: { k: 'v' } }).subarray(7),
    decodeHandshake,
  ],
  ['terminal output', TERMINAL, render],
  [
    'a glob',
    'a/**/b*c/**',
    (bytes) =>
      ['original', 'segments'].map((dialect) => compileGlob(String(bytes), dialect)('a/x/bbc/d')),
  ],
  [
    'a filter',
    'severity>=ERROR (a.b:"c\\"" OR NOT time<1h) -d~\'(e|f)+\'',
    (bytes) => matcher({ where: String(bytes) }).matches(LINES[0]),
  ],
  [
    'a pattern',
    String.raw`^.*(?<n>a|b{2,3})[^\]c-d]\p{L}(?=e)\1+?$`,
    (bytes) => matcher({ pattern: String(bytes), wholeWords: true }).matches('abbxée'),
  ],
  ...LINES.map((line, at) => [
    `a structured line (${at})`,
    line,
    (bytes) => JSON.stringify(matcher({}).fieldsOf(String(bytes))),
  ]),
];

async function fuzz(sample, parse) {
  await parse(Buffer.from(sample));
  const property = fc.asyncProperty(mutationsOf(sample), async (bytes) => {
    try {
      await parse(bytes);
    } catch (error) {
      if (!(error instanceof LogDogError) || error.code === 'INTERNAL') throw error;
    }
  });
  await expect(fc.assert(property, { numRuns: RUNS })).resolves.toBeUndefined();
}

it.each(TARGETS)('%s', { timeout: 60_000 + 20 * RUNS }, (_name, sample, parse) =>
  fuzz(sample, parse),
);

it('a file of the spool', { timeout: 60_000 + 20 * RUNS }, async () => {
  const spool = new Spool({ folder: testFolder() });
  const run = new logdog.store.SpooledRun({
    formatVersion: 1,
    host: 'h',
    registration: new logdog.RegisterPrefixRequest({ project: 'p', prefix: 'a' }),
  });
  const name = await spool.put(Spool.newKey('h', 0), 0, await Spool.pack(run, batch));
  await fuzz(gunzipSync(readFileSync(spool.pathOf(name))), (bytes) => {
    writeFileSync(spool.pathOf(name), gzipSync(bytes));
    return spool.read(name);
  });
});

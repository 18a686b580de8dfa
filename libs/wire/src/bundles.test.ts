import { readdirSync, readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeStream, encodeBundle, openBundle } from './bundles.ts';
import { encodeEntry, joinData, StreamType } from './entries.ts';
import { frameHead, FrameReader } from './frames.ts';
import { logpb } from './generated/messages.js';
import { encode } from './messages.ts';

describe("the Go butler's bundles", () => {
  async function read(prefix) {
    const folder = new URL(`vectors/${prefix}/`, import.meta.url);
    const streams = {};
    for (const file of readdirSync(folder)) {
      const bundle = await openBundle(readFileSync(new URL(file, folder)));
      expect(bundle).toMatchObject({
        project: 'demo',
        prefix,
        secret: Buffer.from([...Array(36).keys()]),
      });
      for (const { desc, entries, entryCount } of bundle.streams.map((each) =>
        decodeStream(each),
      )) {
        const stream = (streams[desc.name] ??= { desc, entries: [] });
        stream.entryCount ??= entryCount;
        for (const entry of entries) stream.entries[entry.index] = entry;
      }
    }
    for (const stream of Object.values(streams)) {
      expect(stream.entries).toHaveLength(stream.entryCount);
      stream.text = joinData(stream.entries).toString('latin1');
    }
    return streams;
  }

  function datagrams({ entries }) {
    const whole = [];
    for (const { sequence, data } of entries) whole[sequence] = (whole[sequence] ?? '') + data;
    return whole;
  }

  it.each([
    ['text', 'stdout', 'one\ntwo\r\n\nthree\rfour'],
    ['invalid-utf8', 'stdout', 'x\xff\xfe\x00y\ncaf\xc3\xa9\n'],
    ['unfinished-lines', 'stdout', 'a\r\ncaf\xc3\xa9 au lait\n'],
    ['compressed', 'stdout', Array.from({ length: 5000 }, (_, n) => `${n + 1}\n`).join('')],
    ['split-line', 'long', `${'x'.repeat(6_000_000)}\n`],
  ])('%s', async (prefix, name, content) => {
    const streams = await read(prefix);
    expect(Object.keys(streams)).toEqual([name]);
    expect(streams[name].text === content).toBe(true);
  });

  it('carry tags', async () => {
    expect((await read('text')).stdout.desc.tags).toEqual({ job: 'demo' });
  });

  it('binary-and-datagrams', async () => {
    const { 'steps/one/image': image, events } = await read('binary-and-datagrams');
    expect(image.desc).toMatchObject({ streamType: StreamType.BINARY, tags: { kind: 'picture' } });
    expect(image.text).toBe(String.fromCharCode(...Array(256).keys()).repeat(4));
    expect(datagrams(events)).toEqual(['{"a":1}', '', '{"b":2}']);
  });

  it('split-datagram', async () => {
    const { big } = await read('split-datagram');
    const [first, second] = datagrams(big);
    expect([first === '0123456789'.repeat(600_000), second]).toEqual([true, 'end']);
    expect(big.entries.at(-2).fragment).toMatchObject({ size: 6_000_000, last: true });
  });
});

const desc = { name: 's', contentType: 'text/plain', timestamp: { seconds: 1 } };
const entry = (index, text) =>
  encodeEntry(StreamType.TEXT, {
    index,
    prefixIndex: 0,
    sequence: 0,
    timeOffsetUs: 0,
    data: Buffer.from(text),
  });

describe('our bundles', () => {
  const stream = fc.record({ texts: fc.array(fc.string({ size: 'medium' })), ended: fc.boolean() });

  it("are the original's, as protobufjs reads them", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(stream), fc.boolean(), async (sent, compress) => {
        const streams = sent.map(({ texts, ended }) => ({
          desc,
          entries: texts.map((text, index) => entry(index, text)),
          entryCount: ended ? texts.length : undefined,
        }));
        const content = { project: 'p', prefix: 'a', secret: Buffer.from('s'), timeMs: 1, streams };
        const message = Buffer.concat(await encodeBundle(content, compress));

        const [head, body] = new FrameReader().push(message);
        const isZlib = head.toString('hex') === '080110011a0131';
        if (!isZlib) expect(head.toString('hex')).toBe('08011a0131');
        const payload = isZlib ? inflateSync(body) : body;
        expect(isZlib).toBe(compress && payload.length >= 860);
        const theirs = logpb.ButlerLogBundle.decode(payload).entries.map((each) => ({
          texts: each.logs.map(({ text }) => Buffer.from(text.lines[0].value).toString()),
          ended: each.endedEmpty || (each.terminal && each.terminalIndex === each.logs.length - 1),
        }));
        const ours = (await openBundle(message)).streams
          .map((each) => decodeStream(each))
          .map((each) => ({
            texts: each.entries.map(({ data }) => data.toString()),
            ended: each.entryCount === each.entries.length,
          }));
        expect(theirs).toEqual(sent);
        expect(ours).toEqual(sent);
      }),
    );
  });
});

describe('a bad bundle', () => {
  const frames = (...parts) =>
    Buffer.concat(parts.flatMap((part) => [frameHead(part.length), part]));
  const metadata = (fields) =>
    encode(logpb.ButlerMetadata, { type: 1, protoVersion: '1', ...fields });
  const body = (fields) => encode(logpb.ButlerLogBundle, { project: 'p', prefix: 'a', ...fields });
  const refused = (why) => ({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(why) });

  it.each([
    ['two whole frames', Buffer.alloc(0)],
    ['two whole frames', frames(metadata(), body()).subarray(0, -1)],
    ['two whole frames', frames(metadata(), body(), body())],
    ['version is "2"', frames(metadata({ protoVersion: '2' }), body())],
    ['content type is 0', frames(metadata({ type: 0 }), body())],
    ['compression 7', frames(metadata({ compression: 7 }), body())],
    ['zlib data is bad', frames(metadata({ compression: 1 }), body())],
    ['inflates past', frames(metadata({ compression: 1 }), deflateSync(Buffer.alloc(11 << 20)))],
    ['over 4096 streams', frames(metadata(), body({ entries: Array(4097).fill({}) }))],
    ['project "P"', frames(metadata(), body({ project: 'P' }))],
    ['prefix ""', frames(metadata(), body({ prefix: '' }))],
  ])('is refused: %s', async (why, message) => {
    await expect(openBundle(message)).rejects.toMatchObject(refused(why));
  });

  const logs = (...indexes) => indexes.map((index) => logpb.LogEntry.decode(entry(index, 'x')));
  it.each([
    ['no descriptor', {}],
    ['stream name "a b"', { desc: { ...desc, name: 'a b' } }],
    ['unknown type 9', { desc: { ...desc, streamType: 9 } }],
    ['content type', { desc: { ...desc, contentType: '' } }],
    ['timestamp', { desc: { ...desc, timestamp: { seconds: 2 ** 50 } } }],
    ['tag key "_"', { desc: { ...desc, tags: { _: '' } } }],
    ['not consecutive', { desc, logs: logs(0, 2) }],
    ['ended empty', { desc, logs: logs(0), endedEmpty: true }],
    ['past 2^52', { desc, terminal: true, terminalIndex: 2 ** 60 }],
  ])('has its stream refused: %s', (why, fields) => {
    const bytes = encode(logpb.ButlerLogBundle.Entry, fields);
    expect(() => decodeStream(bytes)).toThrow(expect.objectContaining(refused(why)));
  });
});

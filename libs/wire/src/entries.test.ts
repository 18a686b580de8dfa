import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeEntries, encodeEntry, joinData, StreamType } from './entries.ts';
import { logpb } from './generated/messages.js';
import { encode, toDuration } from './messages.ts';

// Long runs take lengths past one and two bytes of varint.
const text = fc
  .array(
    fc.oneof(
      fc.constantFrom('\n', '\r', '\r\n', 'a', '\xff', '\0', '\x12'),
      fc
        .oneof(fc.integer({ min: 118, max: 132 }), fc.integer({ min: 16_372, max: 16_388 }))
        .map((n) => 'x'.repeat(n)),
    ),
  )
  .map((parts) => Buffer.from(parts.join(''), 'latin1'));
const counter = fc.oneof(fc.nat(3), fc.integer({ min: 0, max: 2 ** 52 }));
const textEntry = fc.record(
  {
    index: counter,
    prefixIndex: counter,
    sequence: counter,
    timeOffsetUs: fc.integer({ min: -(2 ** 52), max: 2 ** 52 }),
    data: text,
    dropped: fc.record({ bytes: counter, lines: counter }),
  },
  {
    requiredKeys: ['index', 'prefixIndex', 'sequence', 'timeOffsetUs', 'data'],
    noNullPrototype: true,
  },
);

/** The slow, obvious way: a protobufjs message for each line. */
function reference({ index, prefixIndex, sequence, timeOffsetUs, data, dropped }) {
  const lines = (data.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? ['']).map((line) => {
    const [delimiter] = /\r?\n$|$/.exec(line);
    return {
      value: Buffer.from(line.slice(0, line.length - delimiter.length), 'latin1'),
      delimiter,
    };
  });
  const timeOffset = toDuration(timeOffsetUs);
  return encode(logpb.LogEntry, {
    streamIndex: index,
    prefixIndex,
    sequence,
    timeOffset,
    dropped,
    text: { lines },
  });
}

const plain = (entry) =>
  JSON.stringify(
    { ...entry, data: entry.data.toString('hex') },
    Object.keys(entry).concat('bytes', 'lines').sort(),
  );
const decodeHex = (type, hex) => decodeEntries(type, [Buffer.from(hex.replaceAll(' ', ''), 'hex')]);

describe('the direct codec', () => {
  it('writes what protobufjs writes, but for the order of fields', () => {
    fc.assert(
      fc.property(textEntry, (entry) => {
        const direct = encodeEntry(StreamType.TEXT, entry);
        const reordered = encode(logpb.LogEntry, logpb.LogEntry.decode(direct));
        expect(reordered.equals(reference(entry))).toBe(true);
        expect(direct.length).toBe(reordered.length);
      }),
      { numRuns: 500 },
    );
  });

  it('reads what protobufjs writes', () => {
    fc.assert(
      fc.property(fc.array(textEntry), (entries) => {
        const decoded = decodeEntries(StreamType.TEXT, entries.map(reference));
        expect(decoded.map(plain)).toEqual(entries.map(plain));
        expect(joinData(decoded).equals(Buffer.concat(entries.map(({ data }) => data)))).toBe(true);
      }),
    );
  });

  it('agrees with protobufjs on any damaged message that it takes', () => {
    const damage = fc.array(
      fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 0x0a, 0x12, 0x18, 0x80, 0xff)),
      { maxLength: 2 },
    );
    let taken = 0;
    fc.assert(
      fc.property(damage, (changes) => {
        const data = Buffer.from('one\r\n\ntwo\nthree');
        const bytes = reference({ index: 1, prefixIndex: 2, sequence: 3, timeOffsetUs: 4, data });
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        let decoded;
        try {
          [decoded] = decodeEntries(StreamType.TEXT, [bytes]);
        } catch {
          return;
        }
        taken++;
        const { lines } = logpb.LogEntry.decode(bytes).text;
        const parts = lines.flatMap(({ value, delimiter }) => [
          Buffer.from(value),
          Buffer.from(delimiter),
        ]);
        expect(decoded.data).toEqual(Buffer.concat(parts));
      }),
      { numRuns: 3000 },
    );
    expect(taken).toBeGreaterThan(500);
  });

  it('reads fields in any order, and passes over unknown ones', () => {
    // A line of: delimiter CRLF, unknown field 3, value "hi". Then unknown field 2 of Text.
    const [entry] = decodeHex(StreamType.TEXT, '520e 0a0a 12020d0a 1807 0a026869 1001');
    expect(entry.data.toString()).toBe('hi\r\n');
  });

  it('encodes more lines than its scratch space starts with', () => {
    const entry = {
      index: 0,
      prefixIndex: 0,
      sequence: 0,
      timeOffsetUs: 0,
      data: Buffer.alloc(20_000, '\n'),
    };
    expect(encodeEntry(StreamType.TEXT, entry).equals(reference(entry))).toBe(true);
  });
});

it('carries binary data and fragments of datagrams', () => {
  const entry = {
    index: 1,
    prefixIndex: 2,
    sequence: 3,
    timeOffsetUs: -4,
    data: Buffer.from([0, 255]),
  };
  const fragment = { ...entry, fragment: { index: 0, size: 9, last: false } };
  for (const [type, sent] of [
    [StreamType.BINARY, entry],
    [StreamType.DATAGRAM, fragment],
  ]) {
    expect(decodeEntries(type, [encodeEntry(type, sent)])).toEqual([sent]);
  }
});

it.each([
  [StreamType.TEXT, '5205 0a03 0a010a', 'LF inside'],
  [StreamType.TEXT, '5200', 'has no lines'],
  [StreamType.TEXT, '5205 0a03 12017c', 'delimiter other than'],
  [StreamType.TEXT, '5204 0a02 0a05', 'cut short'],
  [StreamType.TEXT, '5a03 120178', 'does not hold text'],
  [StreamType.BINARY, '5202 0a00', 'does not hold binary'],
  [StreamType.BINARY, '5a00', 'is empty'],
  [StreamType.DATAGRAM, '', 'does not hold datagram'],
  [StreamType.DATAGRAM, '18ffffffffffffffffff01 6200', 'past 2^52'],
])('refuses an entry that is not valid (%#)', (type, hex, why) => {
  expect(() => decodeHex(type, hex)).toThrow(why);
});

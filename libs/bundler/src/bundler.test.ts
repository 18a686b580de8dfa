import { TestClock } from '@logdog/base/testing';
import { decodeEntries, joinData, StreamType, totalBytes, toTimestamp } from '@logdog/wire';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Bundler, ENTRY_BYTES, FULL_BUNDLE_BYTES, SHARE_ENTRY_MS } from './bundler.ts';

function setUp() {
  const clock = new TestClock();
  const bundler = new Bundler(clock);
  const sent = {};
  const take = () => {
    const batch = bundler.take(FULL_BUNDLE_BYTES);
    for (const { desc, entries, entryCount } of batch.streams) {
      sent[desc.name].entries.push(...decodeEntries(desc.streamType, entries));
      sent[desc.name].entryCount ??= entryCount;
    }
    batch.secured();
    batch.release();
    return batch;
  };
  return {
    clock,
    bundler,
    take,
    add(name, streamType = StreamType.TEXT) {
      sent[name] = { entries: [] };
      return bundler.addStream({
        name,
        streamType,
        tags: {},
        timestamp: toTimestamp(clock.nowMs()),
      });
    },
    drain() {
      while (!bundler.isEmpty) take();
      return sent;
    },
  };
}
const textsOf = ({ entries }) => entries.map(({ data }) => data.toString());

it('keeps every byte, and their order across streams, however writes and sends fall', () => {
  const data = fc.tuple(
    fc.constantFrom('a', '\n', 'line\r\n', '\xff'),
    fc.constantFrom(1, 3, 50_000),
  );
  const step = fc.record({ to: fc.nat(1), data, waitMs: fc.nat(80), send: fc.boolean() });
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const { clock, bundler, add, take, drain } = setUp();
      const streams = [add('text'), add('binary', StreamType.BINARY)];
      const written = [];
      for (const { to, data, waitMs, send } of steps) {
        written.push(Buffer.from(data[0].repeat(data[1]), 'latin1'));
        bundler.write(streams[to], written.at(-1));
        clock.advance(waitMs);
        if (send) take();
      }
      for (const stream of streams) bundler.end(stream);
      const { text, binary } = drain();

      const all = [...text.entries, ...binary.entries].sort(
        (a, b) => a.prefixIndex - b.prefixIndex,
      );
      expect(joinData(all).equals(Buffer.concat(written))).toBe(true);
      for (const { entries, entryCount } of [text, binary]) {
        expect(entries.map(({ index }) => index)).toEqual([...Array(entryCount).keys()]);
        for (const [at, { sequence, data }] of entries.entries()) {
          const before = joinData(entries.slice(0, at)).toString('latin1');
          expect(sequence).toBe(
            entries === text.entries ? before.split('\n').length - 1 : before.length,
          );
          expect(data.length).toBeLessThanOrEqual(ENTRY_BYTES);
        }
      }
      expect([bundler.heldBytes, ...streams.map(({ unsafeBytes }) => unsafeBytes)]).toEqual([
        0, 0, 0,
      ]);
    }),
    { numRuns: 50 },
  );
});

it('lets writes that wait together share an entry, with the time of the first (B8)', () => {
  const { clock, bundler, add, drain } = setUp();
  const stream = add('s');
  for (const [text, waitMs] of [
    ['a', SHARE_ENTRY_MS],
    ['b', 1],
    ['c', 0],
  ]) {
    bundler.write(stream, Buffer.from(text));
    clock.advance(waitMs);
  }
  const { s } = drain();
  expect(textsOf(s)).toEqual(['ab', 'c']);
  expect(s.entries.map(({ timeOffsetUs }) => timeOffsetUs)).toEqual([
    0,
    (SHARE_ENTRY_MS + 1) * 1000,
  ]);
});

it('ends a full entry with a line where it can', () => {
  const { bundler, add, drain } = setUp();
  bundler.write(add('s'), Buffer.from(`${'x'.repeat(999)}\n`.repeat(300)));
  expect(textsOf(drain().s).map((text) => text.length)).toEqual([131_000, 131_000, 38_000]);
});

it('bounds a bundle by its encoded size, and sends the ends with the last', () => {
  const { bundler, add, take } = setUp();
  const stream = add('s');
  bundler.write(stream, Buffer.alloc(1024 * 1024, '\n'));
  bundler.end(stream);
  bundler.setLastStatus(() => ({ ended: {} }));
  const [first, last] = [take(), take()];
  expect(totalBytes(first.streams[0].entries)).toBeLessThan(FULL_BUNDLE_BYTES + 6 * ENTRY_BYTES);
  expect([first.status, first.streams[0].entryCount]).toEqual([undefined, undefined]);
  expect([last.status, last.streams[0].entryCount]).toEqual([{ ended: {} }, 8]);
});

it('sends datagrams whole, or as fragments', () => {
  const { bundler, add, drain } = setUp();
  const stream = add('s', StreamType.DATAGRAM);
  const size = ENTRY_BYTES + 1;
  for (const bytes of [1, 0, size]) bundler.write(stream, Buffer.alloc(bytes));
  expect(
    drain().s.entries.map(({ sequence, data, fragment }) => [sequence, data.length, fragment]),
  ).toEqual([
    [0, 1, undefined],
    [1, 0, undefined],
    [2, ENTRY_BYTES, { index: 0, size, last: false }],
    [2, 1, { index: 1, size, last: true }],
  ]);
});

it('drops the oldest data, tells of that on the entry after it, and adds one for a drop at the end', () => {
  const { bundler, add, take, drain, clock } = setUp();
  const [stream, other] = [add('s'), add('other')];
  const write = (text, to = stream) => {
    bundler.write(to, Buffer.from(text));
    clock.advance(1000);
  };
  write('a\n');
  take();
  write('b\n');
  write('e', other);
  write('c\n');
  write('d\n'.repeat(500));
  bundler.dropDownTo(1400);
  bundler.end(other);
  const sent = drain();
  expect(sent.s.entries.map(({ index, data, dropped }) => [index, data.length, dropped])).toEqual([
    [0, 2, undefined],
    [1, 1000, { bytes: 4, lines: 2 }],
  ]);
  expect(sent.other).toMatchObject({
    entries: [{ data: { length: 0 }, dropped: { bytes: 1, lines: 0 } }],
    entryCount: 1,
  });
});

it('never drops a part of a datagram', () => {
  const { bundler, add, take, drain } = setUp();
  const stream = add('s', StreamType.DATAGRAM);
  for (const bytes of [FULL_BUNDLE_BYTES + 2 * ENTRY_BYTES, 3 * ENTRY_BYTES, 1])
    bundler.write(stream, Buffer.alloc(bytes));
  take();
  bundler.dropDownTo(bundler.queuedBytes - 1);
  const { entries } = drain().s;
  expect(entries.slice(-2)).toMatchObject([
    { fragment: { last: true }, sequence: 0 },
    { dropped: { bytes: 3 * ENTRY_BYTES }, sequence: 1 },
  ]);
  expect(joinData(entries).length).toBe(FULL_BUNDLE_BYTES + 2 * ENTRY_BYTES + 1);
});

import { countLines } from '@logdog/wire';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LineCutter, MAX_PIECE_BYTES } from './line-cutter.ts';

const START = { index: 0, skip: 0, line: 0, offset: 0 };
const bytesOf = ({ raw, text, ending }) =>
  Buffer.concat([raw.length > 0 ? raw : Buffer.from(text), Buffer.from(ending)]);

function entriesOf(data, sizes) {
  const entries = [];
  for (let at = 0, index = 0; at < data.length; index++) {
    const sequence = countLines(data.subarray(0, at));
    entries.push({
      index,
      sequence,
      timeOffsetUs: 0,
      data: data.subarray(at, (at += sizes[index % sizes.length])),
    });
  }
  return entries;
}

/** Each line, with the position after it. A live reader flushes after every entry. */
function cut(entries, start, isLive) {
  const cutter = new LineCutter(start, 0);
  const found = [];
  const take = (lines) => {
    for (const line of lines) found.push({ line, position: cutter.position });
  };
  for (const entry of entries.slice(start.index)) {
    take(cutter.push(entry));
    if (isLive) take(cutter.flush(false));
  }
  take(cutter.flush(true));
  return found;
}

const texts = (...more) =>
  fc
    .array(
      fc.constantFrom(
        ...['a', '\n', '\r', '\r\n', 'é', '€', '🐕'].map((each) => Buffer.from(each)),
        ...more,
      ),
    )
    .map((parts) => Buffer.concat(parts));
const anyBytes = texts(Buffer.of(0xff), Buffer.of(0xe2), Buffer.of(0x82));
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

it('gives the lines that splitting at LF gives, from any line on, however the entries fall', () =>
  fc.assert(
    fc.property(anyBytes, sizes, fc.nat(3), (data, cuts, line) => {
      const obvious = (data.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? []).map((text, at) => [
        at + 1,
        text,
      ]);
      const found = cut(entriesOf(data, cuts), { ...START, line }, false);
      expect(found.map(({ line }) => [line.number, bytesOf(line).toString('latin1')])).toEqual(
        obvious.slice(line),
      );
    }),
  ));

it('resumes after any piece with just the rest, at the right offset', () =>
  fc.assert(
    fc.property(anyBytes, sizes, fc.boolean(), (data, cuts, isLive) => {
      const entries = entriesOf(data, cuts);
      let done = 0;
      for (const { line, position } of cut(entries, START, true)) {
        expect(line.offset).toBe(done - (data.subarray(0, done).lastIndexOf('\n') + 1));
        done += bytesOf(line).length;
        const rest = cut(entries, position, isLive).map((each) => each.line);
        expect(Buffer.concat(rest.map(bytesOf))).toEqual(data.subarray(done));
        if (rest[0]) expect(rest[0].number).toBe(1 + countLines(data.subarray(0, done)));
      }
      expect(done).toBe(data.length);
    }),
  ));

it('never splits a character or CRLF between the pieces of a live line (B2)', () =>
  fc.assert(
    fc.property(texts(), sizes, (data, cuts) => {
      const lines = cut(entriesOf(data, cuts), START, true).map(({ line }) => line);
      expect(lines.filter(({ raw }) => raw.length > 0)).toEqual([]);
      expect(lines.map(({ text, ending }) => text + (ending && '\n')).join('')).toBe(
        data.toString().replaceAll('\r\n', '\n'),
      );
    }),
  ));

it('gives a long line in pieces of bounded size (B4)', () => {
  const data = Buffer.from(`${'€'.repeat(300_000)}\nx`);
  const lines = cut(entriesOf(data, [700_001]), START, false).map(({ line }) => line);
  expect(lines.map(({ number }) => number)).toEqual([1, 1, 1, 1, 2]);
  expect(Math.max(...lines.map((line) => bytesOf(line).length))).toBeLessThanOrEqual(
    MAX_PIECE_BYTES,
  );
  expect(lines.map(({ text, ending }) => text + ending).join('')).toBe(data.toString());
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { textOf } from '../spans.ts';
import { entriesOf, outlineOf, render } from '../test-logs.js';
import { readerStateAt, TextReader } from './text-reader.ts';
import { WholeLines } from './whole-lines.ts';

const TIME = '2026-01-02T03:04:05.678901234Z';
const docker = (log, stream = 'stdout') => `${JSON.stringify({ log, stream, time: TIME })}\n`;
const cri = (text, tag = 'F', stream = 'stdout') => `${TIME} ${stream} ${tag} ${text}\n`;

/** Each line as `number:text`. The reader's state is copied between entries, as it is between threads. */
function linesOf(entries, contentType = 'text/plain', start = {}) {
  const [whole, lines] = [new WholeLines(), []];
  let state = readerStateAt(start);
  const take = (chunks) => {
    for (const { line, data } of chunks)
      for (const [at, text] of data.toString().replace(/\n$/, '').split('\n').entries())
        lines.push(`${line + at}:${text}`);
  };
  for (const entry of entries) {
    take(whole.push(new TextReader({ contentType }, state).push([entry])));
    state = structuredClone(state);
  }
  take([...whole.push(new TextReader({ contentType }, state).end()), ...whole.end()]);
  return lines;
}
const rowsOf = (entries, options) =>
  render(entries, options).map(({ line, spans }) => `${line}:${textOf(spans)}`);

it.each([
  ["Docker's JSON (I2)", docker('a <b>\n') + docker('é\n', 'stderr'), ['1:a <b>', '2:é']],
  [
    "Docker's JSON with attributes",
    '{"log":"a\\n","stream":"stdout","attrs":{"k":"v"},"time":"x"}',
    ['1:a'],
  ],
  ['CRI (I3)', cri('a') + cri('') + `${TIME} stderr F\n` + cri('b'), ['1:a', '2:', '3:', '4:b']],
  ["CRI-O's times", '2026-01-02T03:04:05.678901234+01:00 stdout F a\n', ['1:a']],
  [
    'plain lines among wrapped ones',
    `==> a.log <==\n${cri('a')}2026\n{\n`,
    ['1:==> a.log <==', '2:a', '3:2026', '4:{'],
  ],
  ['a split line', docker('a') + docker('b') + docker('c\n') + docker('d\n'), ['1:abc', '4:d']],
  ['a split line saved with CRLF', (cri('a', 'P') + cri('b')).replaceAll('\n', '\r\n'), ['1:ab']],
  [
    'split lines of two streams',
    cri('a', 'P') +
      cri('x', 'P', 'stderr') +
      cri('y', 'F', 'stderr') +
      cri('z', 'F', 'stderr') +
      cri('b') +
      cri('c'),
    ['1:ab', '2:xy', '4:z', '6:c'],
  ],
  [
    'a split line that never ends',
    `${cri('a', 'P')}plain\n${cri('b', 'P')}`,
    ['1:a', '2:plain', '3:b'],
  ],
  [
    "a log shipper's record",
    '{"log":"a","stream":"stdout","time":"x","pod":"p"}\n',
    ['1:{"log":"a","stream":"stdout","time":"x","pod":"p"}'],
  ],
  ['a wrapper that is cut off', '{"log":"a', ['1:{"log":"a']],
  [
    'UTF-16 with LF bytes inside characters (F7)',
    Buffer.from('\ufeff上上\n😀\n\u0a0a', 'utf16le'),
    ['1:上上', '2:😀', '3:\u0a0a'],
  ],
  [
    'wrappers in big-endian UTF-16',
    Buffer.from(`\ufeff${cri('上', 'P')}${cri('b')}`, 'utf16le').swap16(),
    ['1:上b'],
  ],
])('reads %s, however it is cut into entries', (_, log, expected) => {
  for (const sizes of [[Infinity], [1], [2], [3, 50]]) {
    expect(linesOf(entriesOf(log, sizes))).toEqual(expected);
    expect(rowsOf(entriesOf(log, sizes))).toEqual(expected);
  }
});

it('joins a character that a runtime split, and one of a multi-byte charset that an entry split', () => {
  const log = Buffer.from(cri('caf\xc3', 'P') + cri('\xa9'), 'latin1');
  expect(linesOf(entriesOf(log))).toEqual(['1:café']);
  const japanese = Buffer.from([0x82, 0xa0, 0x0a, 0x82, 0xa2]);
  expect(linesOf(entriesOf(japanese, [1]), 'text/plain; charset=shift_jis')).toEqual([
    '1:あ',
    '2:い',
  ]);
});

it('gives a range of lines, and leaves out the rest of a line that began before it', () => {
  const entries = entriesOf(`${cri('a', 'P')}${cri('b')}${cri('c', 'P')}${cri('d')}e\n`, [7]);
  expect(linesOf(entries, '', { firstLine: 2, endLine: 4 })).toEqual(['3:cd']);
});

it('holds no more than a few megabytes of a split line', () => {
  const reader = new TextReader({ contentType: '' });
  const lengths = entriesOf(cri('x'.repeat(16_384), 'P').repeat(600), [100_000])
    .flatMap((entry) => reader.push([entry]))
    .flatMap(({ data }) => data.length || []);
  expect(lengths).toHaveLength(2);
  expect(Math.max(...lengths)).toBeLessThan(4.3e6);
});

it('numbers wrapped lines alike for search, the outline, and rendering from any checkpoint', () => {
  const part = fc.oneof(
    fc.nat(1200).map((count) => docker('é上 line\n').repeat(count)),
    fc.nat(1200).map((count) => (cri('one ', 'P') + cri('two')).repeat(count)),
    fc.nat(1200).map((count) => 'plain 上\n'.repeat(count)),
    fc.constantFrom(
      cri('open ', 'P'),
      cri('error: boom', 'F', 'stderr'),
      docker('tail'),
      '2026-01\n',
    ),
  );
  let checkpointsTried = 0;
  fc.assert(
    fc.property(
      fc.array(part, { minLength: 5, maxLength: 12 }),
      fc.array(fc.integer({ min: 999, max: 9000 }), { minLength: 1 }),
      fc.constantFrom('utf8', 'utf16le'),
      (parts, sizes, charset) => {
        const entries = entriesOf(Buffer.from(`\ufeff${parts.join('')}`, charset), sizes);
        const lines = linesOf(entries).map((each) => each.trimEnd());
        const { checkpoints, encoding, errors, lines: count } = outlineOf(entries);
        checkpointsTried += checkpoints.length;
        const rows = [undefined, ...checkpoints].flatMap((from, at) => {
          const to = checkpoints[at];
          return rowsOf(entries.slice(from?.index, to && to.index + 1), { encoding, from, to });
        });
        expect(rows.join('\n') === lines.join('\n')).toBe(true);
        expect(errors.map(({ line, text }) => `${line}:${text}`)).toEqual(
          lines.filter((each) => each.includes('boom')),
        );
        expect(count).toBe(parts.join('').split('\n').length - 1);
      },
    ),
    { numRuns: 25 },
  );
  expect(checkpointsTried).toBeGreaterThan(10);
});

it('does not hold one stream back for a progress bar on the other', () => {
  const log = cri('50%', 'P', 'stderr') + cri('compiled').replace(':05.', ':07.');
  const passages = new TextReader({ contentType: 'text/plain' }).push(entriesOf(log));
  expect(passages.map(({ data }) => data.toString()).join('')).toBe('50%\ncompiled\n');
});

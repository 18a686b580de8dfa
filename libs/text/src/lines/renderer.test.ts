import fc from 'fast-check';
import { expect, it } from 'vitest';
import { contrast } from '../colours.ts';
import { BOLD, PAGE_COLOURS, readableColours, textOf, UNDERLINE, withLinks } from '../index.ts';
import { RGB } from '../style.ts';
import { entriesOf, plain, render } from '../test-logs.js';
import { Renderer } from './renderer.ts';
import { shownText } from './shown.ts';

it.each([
  ['10%\r50%\r100%\n', ['100%']],
  ['long text\rab\r\n', ['abng text']],
  ['long text\rab\x1b[K\n\n', ['ab', '']],
  ['abc\x1b[2Kd', ['   d']],
  ['abcd\b\b\x1b[1K', ['   d']],
  ['a\x1b[3Cb\x1b[1Gc', ['c   b']],
  ['a: 1\nb: 1\n\x1b[2A\x1b[2K\ra: 2\r\x1b[2Bdone\n', ['a: 2', 'b: 1', 'done']],
  ['one\ntwo\n\x1b7\x1b[2Aun\x1b8three', ['une', 'two', 'three']],
  [`top\n${'x'.repeat(200)}\n\x1b[2A\x1b[Jnew\n`, ['top', 'new']],
  ['before\n\x1b[H\x1b[2Jafter\n', ['before', 'after']],
  ['\x1b]0;title\x07a\x1b(Bb\x1b[?25lc\x1b[>4;2md\x1b_x\x1b\\e\x07', ['abcde']],
  ['a\x1b[31\nb\x1b]8;;cut off\nc\x1b[3', ['a', 'b', 'c']],
  [Buffer.from('x\xff\0y\n\xe2\x82', 'latin1'), ['x\ufffd\ufffdy', '\ufffd']],
  [Buffer.from('\ufeffé上\r\n😀', 'utf16le'), ['é上', '😀']],
  [Buffer.from('\ufeffé\nb', 'utf16le').swap16(), ['é', 'b']],
  ['\ufeffmarked', ['marked']],
])('shows %j as a terminal would', (input, rows) => {
  expect(plain(input)).toEqual(rows);
  expect(render(entriesOf(input, [1])).map(({ spans }) => textOf(spans))).toEqual(rows);
});

it('reads the charset of a content type, and takes an unknown one for UTF-8 (B7)', () => {
  expect(
    plain(Buffer.from('caf\xe9 \x80', 'latin1'), {
      contentType: 'text/plain; charset=Windows-1252',
    }),
  ).toEqual(['café €']);
  expect(plain('é', { contentType: 'text/plain; charset=none' })).toEqual(['é']);
});

it('numbers a row by the line that drew it, and keeps the cursor to the last hundred', () => {
  expect(render(entriesOf('a\n1\n1\n\x1b[2A\x1b[J2\n2\nb')).map(({ line }) => line)).toEqual([
    1, 4, 5, 6,
  ]);
  expect(plain(`${'.\n'.repeat(150)}\x1b[999A!`).indexOf('!')).toBe(51);
});

it('knows every kind of colour, and links only to the web (V3, V4)', () => {
  const link = (url) => `\x1b]8;id=1;${url}\x1b\\`;
  const input = `\x1b[1;31ma\x1b[22;38;5;208;44mb\x1b[0;4:3;38:2::1:2:3mc\x1b[m${link('https://a.example')}d${link('javascript:alert(1)')}e (see http://b.example/x).`;
  expect(withLinks(render(entriesOf(input))[0].spans)).toEqual([
    { text: 'a', style: { fg: 1, flags: BOLD } },
    { text: 'b', style: { fg: 208, bg: 4 } },
    { text: 'c', style: { fg: RGB + 0x010203, flags: UNDERLINE } },
    { text: 'd', style: { link: 'https://a.example' } },
    { text: 'e (see ' },
    { text: 'http://b.example/x', style: { link: 'http://b.example/x' } },
    { text: ').' },
  ]);
});

it('makes any pair of colours readable, in both themes', () => {
  const colour = fc.option(fc.oneof(fc.nat(255), fc.integer({ min: RGB, max: 2 * RGB - 1 })));
  const rgb = (css) => [...Buffer.from(css.slice(1), 'hex')];
  fc.assert(
    fc.property(
      fc.record({ fg: colour, bg: colour, flags: fc.nat(63) }),
      fc.constantFrom('light', 'dark'),
      (style, theme) => {
        const { text, background = `#${PAGE_COLOURS[theme].background.toString(16)}` } =
          readableColours(style, theme);
        expect(contrast(rgb(text), rgb(background))).toBeGreaterThanOrEqual(4.5);
      },
    ),
    { numRuns: 2000 },
  );
});

it('gives a finished row early, and again if it is drawn over, and never holds a long line whole', () => {
  const renderer = new Renderer({ contentType: '' });
  let index = 0;
  const after = (input, which) => {
    renderer.push([{ ...entriesOf(input)[0], index: index++ }]);
    return renderer.take(which).map(({ spans }) => textOf(spans));
  };
  expect([
    after('a\nb\nc', 'finished'),
    after('\n\x1b[3AA\r\x1b[3B', 'finished'),
    after('d', 'all'),
  ]).toEqual([['a', 'b'], ['c'], ['A', 'd']]);
  const taken = Array.from({ length: 150 }, () => after('x'.repeat(70_000), 'settled'));
  expect(taken.flat().join('').length).toBeGreaterThan(3_000_000);
});

it('gives an erased last row the number of the line that draws it anew', () => {
  const rows = render(entriesOf('start\n10%\n\x1b[1A\x1b[2Kerror\nend\n'));
  expect(rows.map(({ line, spans }) => `${line} ${textOf(spans)}`)).toEqual([
    '1 start',
    '3 error',
    '4 end',
  ]);
});

it('bounds what a link that is never closed, or a row that is redrawn without end, can cost', () => {
  const [first, second] = render(
    entriesOf(`\x1b]8;;http://a.example\x07${'\x1b[1ma\x1b[mb'.repeat(500)}\nc`),
  );
  expect([first.spans.filter(({ style }) => style?.link).length, second.spans]).toEqual([
    64,
    [{ text: 'c' }],
  ]);
  expect(render(entriesOf(`${'\x1b[31ma\x1b[32mb'.repeat(4000)}\rx`))[0].spans).toHaveLength(2);
});

it('goes on after a character that a legacy encoding left unfinished', () => {
  const rows = render(entriesOf(Buffer.from('a\x8f\xa1\nok\n', 'latin1'), [3, 1, 9]), {
    contentType: 'text/plain; charset=euc-jp',
  });
  expect(rows.map(({ spans }) => textOf(spans))).toEqual([
    expect.stringMatching(/^a\ufffd+$/),
    'ok',
  ]);
});

const UP_AND_ERASE = '\x1b[1A\x1b[2K';

it.each([
  [`keep me\n${'x'.repeat(200)}\n${UP_AND_ERASE.repeat(3)}done\n`, ['keep me', 'done']],
  [`keep me\n${'x'.repeat(80)}\r\n${UP_AND_ERASE}done\r\n`, ['keep me', 'done']],
  [
    `keep me\n${'上'.repeat(41)}\n${UP_AND_ERASE.repeat(2)}done\nmore\n`,
    ['keep me', 'done', 'more'],
  ],
  [
    `keep me\n${'\t'.repeat(9)}${'x'.repeat(9)}\n${UP_AND_ERASE.repeat(2)}done\n`,
    ['keep me', 'done'],
  ],
  [`${'x'.repeat(200)}\n${UP_AND_ERASE}done\n`, ['x'.repeat(160), 'done']],
  [
    `${'x'.repeat(100)}\rab\r\n${'y'.repeat(170)}\n`,
    [`${'x'.repeat(80)}ab${'x'.repeat(18)}`, 'y'.repeat(170)],
  ],
  [`a\nb\nc\n\x1b[3A${'z'.repeat(90)}`, ['z'.repeat(90), 'c']],
])('draws %j as a terminal of 80 columns did (F1)', (input, rows) => {
  for (const sizes of [[Infinity], [1]])
    expect(
      render(entriesOf(input, sizes), { tags: { 'logdog.columns': '80' } }).map(({ spans }) =>
        textOf(spans),
      ),
    ).toEqual(rows);
});

it.each([
  ['上上上\rab\n', ['ab上上']],
  ['上上\ra\n', ['a 上']],
  ['abcde\r上\n', ['上cde']],
  ['e\u0301e\u0301x\rab\n', ['abx']],
  ['a😀b\b\b\b--\n', ['a--b']],
  ['\x1b[8mha:////4Kx9AAAA\x1b[0m[Pipeline] sh\n', ['[Pipeline] sh']],
  ['a\x1b[1;8mb\x1b[28mc\x1b[8md\ne\x1b[38;5;8mf', ['ac', 'ef']],
])('gives wide letters their cells, and leaves out concealed text, in %j (F2)', (input, rows) => {
  expect(plain(input)).toEqual(rows);
  expect(shownText(Buffer.from(input)).toString().trimEnd().split('\n')).toEqual(rows);
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { textOf } from './index.ts';
import { outlineOf, entriesOf, render } from './test-logs.js';
import { WordFinder } from './word-finder.ts';

const weightOf = (line) => outlineOf(entriesOf(`${line}\n`)).errors[0]?.weight ?? 0;

it.each([
  'src/a.c:7:3: error: expected ";"',
  '\x1b[1ma.cc:1:10: \x1b[31mfatal error: \x1b[0mno such header',
  `${'\rdownloading 10%'.repeat(100)}\r\x1b[Kutil.c:7: error: boom\r\r`,
  'error[E0308]: mismatched types',
  'src/a.ts(3,1): error TS2322: no',
  'src/a.ts:3:1 - error TS2322: no',
  'a.obj : error LNK2019: unresolved',
  './main.go:9:2: undefined: x',
  "a.o: in main: undefined reference to `f'",
  '  12:5  error  Unexpected any  no-explicit-any',
  '[ERROR] /src/A.java:[3,9] cannot find symbol',
  '--- FAIL: TestA (0.00s)',
  'FAILED tests/a.py::test_b - assert 1 == 2',
  ' FAIL  src/a.test.ts > adds',
  '  ● suite › adds',
  '[  FAILED  ] Suite.Case (0 ms)',
  'test a::b ... FAILED',
  'not ok 3 - adds',
  '2030-01-31T14:25:01.123Z KeyError: 1',
  'Caused by: java.io.IOException: gone',
  "thread 'main' panicked at src/main.rs:2:5:",
  '#8 1.204 panic: runtime error',
  'sh: line 1:  9 Segmentation fault  ./a',
  '::error file=a.js,line=1::Missing',
  "##teamcity[testFailed name='a']",
])('takes %j for a cause', (line) => expect(weightOf(line)).toBe(3));

it.each([
  [2, "cp: cannot stat 'a': No such file or directory"],
  [2, 'sh: 1: cmake: not found'],
  [2, '12:00:01    ERROR - the disk is away'],
  [2, 'fatal: not a git repository'],
  [1, 'make[2]: *** [Makefile:3: all] Error 2'],
  [1, '##[error]Process completed with exit code 1.'],
  [1, 'npm error code 1'],
  [0, 'cc -Werror=format -c error.c -o error.o'],
  [0, '   31 |     error: String,'],
  [0, '+ echo "error: no luck"'],
  [0, 'a.c:1:1: warning: this error: is not'],
  [0, 'make: [clean] Error 1 (ignored)'],
  [0, '10 passed, 0 failed, 0 errors'],
  [0, '  if-no-files-found: error'],
  [0, "called with {'pattern': 'x: error: '}"],
  [0, '[2030-01-31T14:25:01Z] DEBUG error: retrying'],
  [0, 'not ok 4 - later # TODO'],
  [2, '{"level":50,"msg":"no db"}'],
  [2, '{"time":1, "severity": "ERROR"}'],
  [2, 'time="a b" level=error msg=boom'],
  [0, '{"level":500,"error":null,"kind":"error"}'],
  [0, 'npm install --log-level=error'],
])('gives a weight of %i to %j', (weight, line) => expect(weightOf(line)).toBe(weight));

it('keeps the first and the last errors of a flood, and one in a last line with no ending', () => {
  const { errors, errorCount, lines } = outlineOf(
    entriesOf(`${'error: again\n'.repeat(2999)}error: last`, [7]),
  );
  expect([errorCount, lines, errors.length, errors[0].line, errors.at(-1).text]).toEqual([
    3000,
    3000,
    1000,
    1,
    'error: last',
  ]);
});

it('finds the groups of each CI system, nested or never closed (V6)', () => {
  const log = [
    '2030-01-31T14:25:00.0Z ##[group]Outer',
    '::group::Inner',
    '::endgroup::',
    "##teamcity[blockOpened name='It|'s left open']",
    '2030-01-31T14:25:09.0Z ##[endgroup]',
    '\x1b[0Ksection_start:100:a[collapsed=true]\r\x1b[0KFirst',
    '\x1b[0Ksection_end:130:a\r\x1b[0K\x1b[0Ksection_start:130:b\r\x1b[0KSecond',
    'section_end:131:b\r\x1b[0KJob done',
    'travis_fold:start:git\r\x1b[0K',
    'travis_fold:end:git\r',
    '::endgroup::',
    '--- a/file',
    '::group::Never closed',
  ].join('\n');
  expect(outlineOf(entriesOf(log)).groups).toMatchObject([
    { line: 1, lastLine: 5, title: 'Outer', durationMs: 9000 },
    { line: 2, lastLine: 3, title: 'Inner' },
    { line: 4, lastLine: 5, title: "It's left open" },
    { line: 6, lastLine: 6, title: 'First', durationMs: 30_000, isExpanded: false },
    { line: 7, lastLine: 7, title: 'Second', isExpanded: true },
    { line: 9, lastLine: 10, title: 'git' },
    { line: 13, lastLine: 0 },
  ]);
  expect(outlineOf(entriesOf('--- A\nx\n+++ B\n'), { ci: 'buildkite' }).groups).toMatchObject([
    { line: 1, lastLine: 2, title: 'A' },
    { line: 3, isExpanded: true },
  ]);
});

it('has checkpoints from which the rows are just those of a rendering from the start (V2)', () => {
  const part = fc.oneof(
    fc.nat(1500).map((count) => 'é上 line\n'.repeat(count)),
    fc.constantFrom(
      '\x1b[31m',
      '\x1b[1;48;2;1;2;3m',
      '\x1b[m',
      '5%\r',
      '\x1b7',
      '\x1b8',
      `${'x'.repeat(400)}\n`,
    ),
    fc.nat(120).map((count) => `\x1b[${count}Aover\r\x1b[${count}B`),
    fc
      .nat(9)
      .map(
        (count) =>
          `${'bar\n'.repeat(count)}${`\x1b[${count}A\x1b[J${'bar\n'.repeat(count)}`.repeat(300)}`,
      ),
  );
  const brief = (rows) =>
    rows
      .map(({ line, spans }) => `${line} ${textOf(spans)} ${JSON.stringify(spans[0]?.style)}`)
      .join('\n');
  let checkpointsTried = 0;
  fc.assert(
    fc.property(
      fc.array(part, { minLength: 10, maxLength: 30 }),
      fc.array(fc.integer({ min: 99, max: 9000 }), { minLength: 1 }),
      fc.constantFrom('utf8', 'utf16le'),
      (parts, sizes, charset) => {
        const entries = entriesOf(Buffer.from(`\ufeff${parts.join('')}`, charset), sizes);
        const { checkpoints, encoding } = outlineOf(entries);
        checkpointsTried += checkpoints.length;
        const stretches = [undefined, ...checkpoints].flatMap((from, at) => {
          const to = checkpoints[at];
          return render(entries.slice(from?.index, to && to.index + 1), { encoding, from, to });
        });
        expect(brief(stretches) === brief(render(entries))).toBe(true);
      },
    ),
    { numRuns: 40 },
  );
  expect(checkpointsTried).toBeGreaterThan(30);
});

it('finds a word wherever a plain search does', () => {
  const words = ['ababa', 'bbbab', 'aabbaab'];
  const finder = new WordFinder(words);
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom('a', 'b', 'c'), size: 'medium' }),
      fc.nat(9),
      (text, from) => {
        const end = Math.max(0, text.length - 2);
        const view = new DataView(new TextEncoder().encode(text).buffer);
        expect(finder.isIn(view, from, end)).toBe(
          words.some((word) => text.slice(from, end).includes(word)),
        );
      },
    ),
    { numRuns: 500 },
  );
});

it('ends a stretch even where the log never stops drawing over itself', () => {
  expect(outlineOf(entriesOf(`\x1b8${'\n'.repeat(50)}`.repeat(2500))).checkpoints).toHaveLength(2);
});

it.each([
  ['web-1  | a.c:1: error: boom', 'a.c:1: error: boom'],
  ['[pod/web-7d/app] 2026-01-02T03:04:05.678901234Z KeyError: 1', 'KeyError: 1'],
  [`{"__CURSOR":"${'x'.repeat(900)}","PRIORITY":"3","MESSAGE":"no db"}`, 'no db'],
  ['{"@t":"2026-01-02T03:04:05Z","@l":"Fatal","@mt":"no db"}', 'no db'],
  ['db-1 | {"t":{"$date":"2026-01-02T03:04:05Z"},"s":"E","msg":"no db"}', 'no db'],
  [`\x1b[8mha:////${'A'.repeat(3000)}\x1b[0mERROR: no db`, 'ERROR: no db'],
  ['{"PRIORITY":"6","MESSAGE":"ready"}', undefined],
  ['\x1b[8merror: hidden\x1b[0m', undefined],
])('finds the error inside %j', (line, text) => {
  expect(outlineOf(entriesOf(`${line}\n`)).errors[0]?.text).toBe(text);
});

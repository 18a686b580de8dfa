import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ReportReader } from './report-reader.ts';

const sample = (name) => readFileSync(join(import.meta.dirname, '../samples', `${name}.xml`));

function read(xml, pieceBytes = 65_536) {
  const [reader, bytes] = [new ReportReader(), Buffer.from(xml)];
  for (let at = 0; at < bytes.length; at += pieceBytes)
    reader.push(bytes.subarray(at, at + pieceBytes));
  return reader.end();
}
const suite = (inside) => `<testsuite>${inside}</testsuite>`;

it.each([
  ['pytest', 'tests.test_cart.test_totals', undefined],
  ['pytest-reruns', 'tests.test_cart.test_totals', 'flaky'],
  ['jest', 'cart totals', undefined],
  ['vitest', 'cart.test.mjs › cart > totals', 'passed'],
  ['node', 'cart.totals', undefined],
  ['surefire', 'shop.CartTest.totals', 'flaky'],
  ['gradle', 'shop.CartTest.totals()', 'failed'],
  ['gradle-retries', 'shop.CartTest.totals()', 'flaky'],
  ['gradle-merged', 'shop.CartTest.totals()', 'flaky'],
  ['gotestsum', 'example.com/shop/cart.TestTotals/two_items', 'flaky'],
  ['ctest', 'totals', 'passed'],
])('reads what %s wrote, in pieces of any size', (tool, name, wobbles) => {
  const { results, problem } = read(sample(tool));
  const find = (word) => results.find(({ title }) => title.toLowerCase().includes(word));
  expect([
    problem,
    ...['adds', 'totals', 'crashes', 'later', 'wobbles'].map((word) => find(word)?.outcome),
  ]).toEqual([...[undefined, 'passed', 'failed', 'failed', 'skipped', wobbles]]);
  const totals = find('totals');
  expect(totals).toMatchObject({ name, message: expect.stringMatching(/3|4|toBe/) });
  expect(sample(tool).toString().split('\n')[totals.line - 1]).toContain('<failure');
  expect(read(sample(tool), 7).results).toEqual(results);
});

it('takes no two Jest tests of one name for a rerun, and no missing program for a skip', () => {
  const outcomeOf = (tool, name) =>
    read(sample(tool)).results.find((each) => each.name === name).outcome;
  expect([outcomeOf('jest', 'cart twin'), outcomeOf('ctest', 'missing')]).toEqual([
    'failed',
    'failed',
  ]);
});

it.each(['test', 'adds'])('takes no two tests of one name in the class %j for a rerun', (owner) => {
  const test = (inside) => `<testcase classname="${owner}" name="adds">${inside}</testcase>`;
  expect(read(suite(test('<failure/>') + test(''))).results).toMatchObject([{ outcome: 'failed' }]);
});

it('names a test by its class or else its suite, and skips one that was not run', () => {
  const { results } = read(`<testsuites>
    <testsuite name="a"><testcase name="t"/><testcase classname="User" name="createsUser"/></testsuite>
    <testsuite name="b"><testcase name="t" status="notrun"/></testsuite></testsuites>`);
  expect(results.map(({ name, outcome }) => `${name} ${outcome}`)).toEqual([
    'a.t passed',
    'User.createsUser passed',
    'b.t skipped',
  ]);
});

it('gives the error of a module that could not be collected', () =>
  expect(read(sample('pytest-collection-error')).results).toMatchObject([
    { outcome: 'failed', message: expect.stringContaining('ImportError') },
  ]));

it('reads a report as editors and other systems save it, and any number as a time', () => {
  const plain = read(sample('gradle')).results;
  expect(read(`\ufeff${sample('gradle').toString().replaceAll('\n', '\r\n')}`).results).toEqual(
    plain,
  );
  const times = ['1,234.5', '0,25', '-1', 'NaN', '1e99'].map(
    (time, at) => `<testcase name="${at}" time="${time}"/>`,
  );
  expect(read(suite(times.join(''))).results.map(({ durationMs }) => durationMs)).toEqual([
    1_234_500,
    250,
    0,
    0,
    2 ** 31,
  ]);
});

it('keeps a long or coloured message short and harmless', () => {
  const message = `\x1b[31mboom\x1b[0m &#27;[1m${'x'.repeat(1e6)}`;
  const [result] = read(
    suite(`<testcase name="a"><failure message="${message}"/></testcase>`),
  ).results;
  expect(result.message).toMatch(/^boom &#27;\[1mx{100,300}$/);
});

const LAUGHS = `<!DOCTYPE a [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;"><!ENTITY c SYSTEM "file:///etc/passwd">]>`;

it.each([
  ['is empty', ''],
  ['is not well-formed', sample('surefire').subarray(0, 3000)],
  ['is not well-formed XML in UTF-8', Buffer.from(`\ufeff${suite('')}`, 'utf16le')],
  ['is not well-formed', '{"tests": []}'],
  ['is not a JUnit report, as it starts with <coverage>', '<coverage/>'],
  ['declares entities', LAUGHS + suite('<testcase name="&b;&c;"/>')],
  ['nests over 100', suite('<a>'.repeat(1e5))],
  ['has over 50,000 tests', suite('<testcase name="a"/>'.repeat(100_001))],
])('says that a report %s', (words, xml) =>
  expect(read(xml)).toEqual({ results: [], problem: expect.stringContaining(words) }),
);

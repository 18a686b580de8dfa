// Guards the ranking's quality, on logs that real tools printed for us, and on the kinds of log that mislead it.

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { linesOf, marksOf, sampleCases, scriptCases } from '../learning/cases.js';
import { MODEL } from './model.ts';
import { rank } from './ranking.ts';

const SAMPLES = sampleCases(join(import.meta.dirname, '../../samples'));
const ranked = async (log, { passed, interruption } = {}) =>
  rank(await linesOf(log, passed), MODEL, interruption);
const causeOf = async (...args) => (await ranked(...args)).cause.text;
const sample = (name) => SAMPLES.find((each) => each.name === `${name}.log`).log.toString();
const work = (count, verb = 'Compiling') =>
  Array.from({ length: count }, (_, at) => `${verb} module-${at}\n`).join('');

describe.each(SAMPLES)('$name', (each) => {
  it('has its cause found by its shape, and its block shown', async () => {
    const ranking = await ranked(each.log);
    const { cause, excerpt } = marksOf(each, ranking);
    expect({ cause, basis: ranking.basis }, ranking.cause.text).toEqual({
      cause: 1,
      basis: 'report',
    });
    expect(excerpt).toBeGreaterThanOrEqual(0.75);
  });
});

it('finds nearly all of the same causes after harmless errors, and before a clean-up (G1, G12)', async () => {
  const before = `##[group]Run ./ci.sh\nshell: /bin/bash\n##[endgroup]\nerror: retrying\n${work(900)}Error: cache entry is stale\n${work(900, 'Linking')}`;
  const after = `##[error]Process completed with exit code 1.\nPost job cleanup.\nError: no container to stop\n${work(700, 'Removing')}`;
  const missed = [];
  for (const { name, log, causes } of SAMPLES) {
    const all = (before + log + after).replace(/^(?=.|\n)/gm, '2030-01-31T14:25:01.1234567Z ');
    const { cause } = await ranked(all);
    if (!causes.has(cause.line - (before.split('\n').length - 1)))
      missed.push(`${name}: ${cause.text}`);
  }
  expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(SAMPLES.length / 20);
});

it('takes the test that fails for the cause, and not an error that was retried (G1)', async () => {
  const log = `error: retrying\n${work(5)}--- FAIL: TestPay (0.00s)\n    pay_test.go:9: got 3\nFAIL\n`;
  expect(await causeOf(log)).toContain('TestPay');
});

it.each([
  ['E   assert 3 == 4', 'def test_a():\n>       assert 3 == 4\nE   assert 3 == 4\n'],
  ['go: module example.com/gone: 404 Not Found', 'go: module example.com/gone: 404 Not Found\n'],
  [
    'OrderTest > pays java.lang.NullPointerException: cart',
    'OrderTest > pays java.lang.NullPointerException: cart\n',
  ],
])('finds %s far from either end (G3, F3)', async (cause, report) =>
  expect(await causeOf(work(3000) + report + work(3000, 'Removing'))).toBe(cause),
);

it("prefers the user's own line to those of system headers (G10)", async () =>
  expect(await causeOf(sample('gxx-no-operator'))).toMatch(/^main\.cpp:2:\d+: error/));

it.each([
  '##[error]Process completed with exit code 1.',
  'ERROR: Job failed: exit code 1',
  'The command "./deploy" exited with 1.',
  'Exited with code exit status 1',
  '🚨 Error: The command exited with status 1',
  "Build step 'Execute shell' marked build as failure",
])('takes %j for the cause only if the step printed nothing else (G12)', async (lastWord) => {
  const script =
    '##[group]Run ./deploy\n./deploy || echo "error: no luck"\nshell: /usr/bin/bash -e {0}\n##[endgroup]\n';
  expect(
    await causeOf(`${script}The quota of this account is used up\n${lastWord}\nCleaning up\n`),
  ).toContain('quota');
  expect(await causeOf(`${script}${lastWord}\nCleaning up\n`)).toBe(lastWord);
});

it('shows what a run that was stopped was doing, unless it had just failed (G2)', async () => {
  const log = `a.c:1:1: error: an old one\n${work(190)}fatal: No names found\n${work(9)}Waiting for the database\n`;
  const { cause, basis, excerpt } = await ranked(log, { interruption: 'stopped' });
  expect([cause.text, basis]).toEqual(['Waiting for the database', 'ending']);
  expect(excerpt.map(({ line }) => line)).toEqual(expect.arrayContaining([190, 201, 202]));
  expect(await causeOf(`${log}panic: no database\n`, { interruption: 'stopped' })).toBe(
    'panic: no database',
  );
});

it('says that it only guesses when no line tells of a failure', async () =>
  expect(await ranked(`${work(30)}Packing files\n`)).toMatchObject({ basis: 'guess' }));

it('passes over an error that the last good run printed too', async () => {
  const usual =
    'Error: connect ECONNREFUSED 127.0.0.1:4317\n    at TCP.afterConnect (node:net:1:1)\n';
  const log = `${work(20)}The schema has no table called orders\n${work(3, 'Closing')}${usual}`;
  expect(await causeOf(log)).toContain('ECONNREFUSED');
  const passed = work(20) + work(3, 'Closing') + usual.replace('4317', '4400');
  expect(await causeOf(log, { passed })).toContain('no table');
});

it('has nothing to say of blank lines', async () => expect(await ranked('\n  \n')).toBeUndefined());

it('finds the cause of nearly every script that prints harmless errors on its way (G1)', async () => {
  const [scripts, missed] = [scriptCases(join(import.meta.dirname, '../../samples/scripts')), []];
  for (const { name, log, passed, causes } of scripts) {
    const { cause } = await ranked(log, { passed });
    if (!causes.has(cause.line)) missed.push(`${name}: ${cause.text}`);
  }
  expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(scripts.length / 6);
});

it('takes the one new line for the cause, however mildly it reads', async () => {
  const passed = 'page rendered\n'.repeat(100);
  const log = `${'page rendered\n'.repeat(30)}page differs from its golden copy\n${'page rendered\n'.repeat(70)}`;
  expect(await ranked(log, { passed })).toMatchObject({ basis: 'novelty', cause: { line: 31 } });
});

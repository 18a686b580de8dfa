import { expect, it } from 'vitest';
import { formatRange, parseRange, parseTypedRange } from './run/line-ranges.ts';
import { runNameOf, streamGlobOf, tagOf } from './shell/typed.ts';

const RECENT = [
  { tags: { branch: 'topic', default_branch: 'main', os: 'linux', nightly: '' } },
  { tags: { branch: 'deadbeef', commit: '4f2a91c'.padEnd(40, '0') } },
];

it.each([
  ['main', 'branch=main'],
  [' "topic" ', 'branch=topic'],
  ['deadbeef', 'branch=deadbeef'],
  ['an/old-branch', 'branch=an/old-branch'],
  ['linux', 'os=linux'],
  ['nightly', 'nightly'],
  ['4f2a', 'commit=4f2a'],
  ['9be03d7', 'commit=9be03d7'],
  ['os = mac', 'os=mac'],
  ['branch: dev', 'branch=dev'],
  ['other=a=b', 'other=a=b'],
  ['other=', 'other'],
])('takes the tag %j for %s', (typed, tag) => expect(tagOf(typed, RECENT)).toBe(tag));

it.each([
  ['test.log', '**/test.log'],
  [' ./out/*.log', '**/out/*.log'],
  ['out/', '**/out/**'],
  ['**/x', '**/x'],
  ['web/ci/1/+/stderr', '**/stderr'],
  [' ', undefined],
])('takes the stream %j for %s', (typed, glob) => expect(streamGlobOf(typed)).toBe(glob));

it.each([
  ['ci/1 ', 'ci/1'],
  ['web/ci/1/+/stdout', 'web/ci/1'],
  ['https://example.com/logdog/logs/web/logs/1?find=a/b#L2', 'web/logs/1'],
  ['logdog://example.com/web/ci/1/%2B/stdout', 'web/ci/1'],
  ['', undefined],
])('takes the run %j for %s', (typed, name) => expect(runNameOf(typed)).toBe(name));

it.each([
  ['1,812', 'L1812'],
  ['l12', 'L12'],
  ['20 - 12', 'L12-L20'],
  ['#stderr:L3', 'stderr:L3'],
  ['stderr line 3', 'stderr:L3'],
  ['stderr 300', 'stderr:L300'],
  ['files/a-2.log:41:', 'files/a-2.log:L41'],
  ['L5-stderr:L3', 'L5-stderr:L3'],
])('takes the line %j for %s', (typed, hash) => {
  expect(formatRange(parseTypedRange(typed))).toBe(hash);
  expect(parseRange(hash)).toEqual(parseTypedRange(typed));
});

it.each(['', '0', 'boom', '-3'])('takes %j for no line', (typed) =>
  expect(parseTypedRange(typed)).toBeUndefined(),
);

import { expect, it } from 'vitest';
import { normaliseKeepingValues } from './varying.ts';

it.each([
  ['2031-05-06T07:08:09.123Z start', '2031-12-30T23:59:01.9Z start'],
  ['Mon Jan  6 07:08:09 UTC 2031', 'Tue Feb 11 17:18:19 UTC 2032'],
  ['[06/May/2031:07:08:09 +0000] GET /', '[17/Jun/2032:17:18:19 +0000] GET /'],
  ['12 passed in 0.53s', '12 passed in 1m2.5s'],
  ['real 0m1.20s, Time: 1.5', 'real 0m31.02s, Time: 12.25'],
  ['Downloaded a.jar (12 kB at 450 kB/s)', 'Downloaded a.jar (12 kB at 1.2 MB/s)'],
  ['[ 45%] Building a.o [3/90]', '[ 47%] Building a.o [12/90]'],
  ['Receiving objects:  45% (9/20)', 'Receiving objects:  50% (10/20)'],
  [
    'Listening on 10.0.0.7:4123, localhost:80, pid 77',
    'Listening on 10.0.1.19:5000, localhost:81, pid 912',
  ],
  ['a.c:7:3: warning; a.ts(1,2); line 9', 'a.c:19:1: warning; a.ts(30,4); line 12'],
  ['#5 0.345 at 4f2a91c, seed 12, job 8812345', '#7 12.010 at 9be03d7, seed 998, job 8812399'],
])('sees no change of value from %j to %j', (one, other) =>
  expect(normaliseKeepingValues(one)).toBe(normaliseKeepingValues(other)),
);

it.each([
  ['Python 3.11.4', 'Python 3.12.0'],
  ['0 problems', '9 problems'],
  ['lib 1.2.3.4', 'lib 1.2.4.0'],
  ['12 passed in 0.53s', '11 passed in 0.53s'],
  ['FROM node:20', 'FROM node:22'],
  ['FROM ghcr.io/acme/base:1.2', 'FROM ghcr.io/acme/base:1.3'],
  ['Downloading requests-2.31.0.tar.gz', 'Downloading requests-2.32.0.tar.gz'],
  ['Chrome 120.0.6099.109', 'Chrome 120.0.6099.129'],
  ['certifi 2024.2.2', 'certifi 2024.6.2'],
  ['TOTAL 81%', 'TOTAL 79%'],
])('sees one from %j to %j (G8)', (one, other) =>
  expect(normaliseKeepingValues(one)).not.toBe(normaliseKeepingValues(other)),
);

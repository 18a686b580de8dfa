// Signatures on our samples of real tools' logs, and the version that stored digests carry.

import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DIGEST_VERSION } from './digests.ts';
import { linesOf, sampleCases } from './learning/cases.js';
import { MODEL } from './ranking/model.ts';
import { rank } from './ranking/ranking.ts';
import { hashOfTraits } from './signature.ts';

const SAMPLES = sampleCases(join(import.meta.dirname, '../samples'));
const traitsOf = async (log) => rank(await linesOf(log), MODEL).traits.texts;
const signatures = () =>
  Promise.all(SAMPLES.map(async ({ log }) => hashOfTraits(await traitsOf(log))));

it('gives each sample a signature of its own, but for one failure in two formats (G5)', async () => {
  const all = await signatures();
  expect(
    SAMPLES.filter((_, at) => all.indexOf(all[at]) !== all.lastIndexOf(all[at])).map(
      ({ name }) => name,
    ),
  ).toEqual(['go-test-failure.log', 'go-test-json.log']);
});

it("keeps each sample's signature when its lines move, its times change, and a runner stamps it (G4)", async () => {
  for (const { name, log } of SAMPLES) {
    const again = log
      .toString()
      .replace(/(?<=\w\.[a-z]{1,4}(?::|:\[|\(|", line | on line | line ))\d+/g, (line) =>
        String(Number(line) + 117),
      )
      .replace(/\d+\.\d+(?= ?m?s\b)/g, '71.35')
      .replace(/^(?=.)/gm, '2031-05-06T07:08:09.1234567Z ');
    expect(await traitsOf(again), name).toEqual(await traitsOf(log));
  }
});

it.each([
  ['Error: listen EADDRINUSE 127.0.0.1:41233', 'Error: listen EADDRINUSE 10.2.0.14:5000'],
  [
    'Error: pod web-7d9f8b6c4-x2k4p is not ready after 30s',
    'Error: pod web-5b86d7f9c-9qz1m is not ready after 1m5s',
  ],
  [
    '/home/runner/work/shop/shop/a.c:7:1: error: no',
    '/builds/x7Zq/0/acme/shop/a.c:19:4: error: no',
  ],
  [
    'C:\\agent\\_work\\1\\s\\a.cs(7,1): error CS0103: no',
    'D:\\a\\shop\\a.cs(9,5): error CS0103: no',
  ],
  [
    "Error: cannot open '/tmp/pytest-of-ann/pytest-3/test_a0/db'",
    "Error: cannot open '/tmp/pytest-of-bo/pytest-41/test_a1/db'",
  ],
  ["cp: cannot stat './build.oVUurO/app.tar'", "cp: cannot stat './build.Qx7bbA/app.tar'"],
  ["OSError: cannot open './build-0omfyh8n/a'", "OSError: cannot open './build-k_2zzpq1/a'"],
  ['Error: pod web-x2kp: not found', 'Error: pod web-q9zm: not found'],
])('takes %j and %j for one failure (G4)', async (one, other) =>
  expect(await traitsOf(one)).toEqual(await traitsOf(other)),
);

it.each([
  [
    'curl: (22) The requested URL returned error: 403',
    'curl: (22) The requested URL returned error: 503',
  ],
  ['src/a.ts(1,1): error TS2322: no', 'src/b.ts(1,1): error TS2322: no'],
  ["a.c: undefined reference to `base64Encode'", "a.c: undefined reference to `utf8Decode'"],
  ['FAILED a.py::test_pay[1] - AssertionError', 'FAILED a.py::test_pay[2] - AssertionError'],
  [
    '___ test_a ___\n\n>   assert x\nE   AssertionError',
    '___ test_b ___\n\n>   assert x\nE   AssertionError',
  ],
  [
    '  1) Cart\n       adds:\n     AssertionError: 3 == 4',
    '  1) Cart\n       totals:\n     AssertionError: 3 == 4',
  ],
  [
    './check-schema\nmake: *** [Makefile:2: all] Error 1',
    './check-links\nmake: *** [Makefile:2: all] Error 1',
  ],
])('takes %j and %j for two failures (G5)', async (one, other) =>
  expect(await traitsOf(one)).not.toEqual(await traitsOf(other)),
);

it.each([
  ['error[E0308]: mismatched types\n --> @.rs:1:19\n  |', 'cart', 'billing'],
  ['error[E0308]: mismatched types\n --> a.rs:1:19\n  |\n  | ^^^ expected `@`', 'i32', 'String'],
  ['A.java:1: error: cannot find symbol\n@();\n^\n  symbol:   method @()', 'price', 'user'],
  ["/ci/@.js\n  1:5  error  Expected '==='  eqeqeq\n\n✖ 1 problem (1 error)", 'cart', 'billing'],
  ['FAIL ./@.test.js\n  ✕ renders\n\n  ● renders\n\n    expect(a).toBe(b)', 'Header', 'Footer'],
  ["FAIL a.test.js\n  ● Test suite failed to run\n\n    Cannot find module './@'", 'cart', 'pay'],
  [
    '___ test_a ___\n\n>   assert x\nE   assert 0\n\ntest_@.py:2: AssertionError',
    'users',
    'orders',
  ],
  ["___ test_a ___\n\n>   load()\nE   KeyError: '@'", 'user', 'price'],
  ['E   assert 2 == 1\n/ci/a.py:3: assert 2 == 1\nFAILED a.py::test_@ - assert 2 == 1', 'a', 'b'],
  [
    'ERROR: test_a (a.T.test_a)\nTraceback (most recent call last):\n  File "a.py", line 4, in test_a\n    load()\nKeyError: \'@\'',
    'user',
    'price',
  ],
  [
    'java.lang.RuntimeException: no start\n\tat A.main(A.java:1)\nCaused by: java.lang.Exception: no @\n\tat A.main(A.java:1)',
    'database',
    'licence',
  ],
  [
    'Error: no start\n    at main (/ci/a.js:1:7) {\n  [cause]: Error: no @\n}',
    'database',
    'licence',
  ],
  ["ModuleNotFoundError: No module named '@'", 'h5py', 'w3lib'],
  ['s.sh: line 2: @: command not found', 'k3sctl', 's3cmd'],
  ["cp: cannot stat './build-@/app.tar'", 'client', 'server'],
])('tells two failures apart by the @ in %j (G5)', async (log, one, other) =>
  expect(await traitsOf(log.replaceAll('@', one))).not.toEqual(
    await traitsOf(log.replaceAll('@', other)),
  ),
);

it('names the test that stands above a cause', async () => {
  const { traits } = rank(
    await linesOf('___ test_a ___\n\n>   assert x\nE   AssertionError'),
    MODEL,
  );
  expect(traits.test).toBe('test_a');
});

it('has a new version of the digests whenever the weights or a signature change', async () => {
  const hash = createHash('sha256').update(JSON.stringify([MODEL, await signatures()]));
  expect(
    [DIGEST_VERSION, hash.digest('hex').slice(0, 12)],
    'Raise DIGEST_VERSION, and put both here.',
  ).toEqual([1, 'aae4e7d87d93']);
});

// The stored form of one run's tests.

import { counted } from '@logdog/base';
import type { StoredDigest } from '@logdog/catalog';
import { compress, decompress } from '@logdog/storage';
import { asBuffer, encode, logdog } from '@logdog/wire';
import type { Reported, ReportedTest } from './test-reports.ts';

const { TestResults } = logdog.store;
const { PASSED, FAILED, SKIPPED, FLAKY } = TestResults.Outcome;
const OUTCOMES = { passed: PASSED, failed: FAILED, skipped: SKIPPED, flaky: FLAKY };

/** This is under Datastore's limit on a record. */
const MAX_RECORD_BYTES = 1_000_000;
const MAX_MESSAGES = 100;

const hasFailed = ({ outcome }: ReportedTest) => outcome === 'failed' || outcome === 'flaky';

async function recordOf(tests: ReportedTest[]): Promise<logdog.store.TestResults> {
  const names = Buffer.from(tests.map(({ name }) => name).join('\n'));
  const messages = tests.flatMap((test, at) =>
    hasFailed(test) ? [[at, test.message] as const] : [],
  );
  return new TestResults({
    names: await compress(names),
    namesBytes: names.length,
    outcomes: tests.map(({ outcome }) => OUTCOMES[outcome]),
    durationsMs: tests.map(({ durationMs }) => durationMs),
    messages: Object.fromEntries(messages.slice(0, MAX_MESSAGES)),
  });
}

export async function packResults({
  tests,
  note,
}: Reported): Promise<Pick<StoredDigest, 'tests' | 'results'>> {
  let results = await recordOf(tests);
  for (let room = tests.length; encode(TestResults, results).length > MAX_RECORD_BYTES;) {
    room >>= 1;
    const kept = new Set(
      [...tests.filter(hasFailed), ...tests.filter((each) => !hasFailed(each))].slice(0, room),
    );
    results = await recordOf(tests.filter((each) => kept.has(each)));
    note = `Only ${counted(room, 'test')} are followed across runs, as their names are so long: shorten them.`;
  }
  const count = (outcome: ReportedTest['outcome']) =>
    tests.filter((each) => each.outcome === outcome).length;
  const flaky = count('flaky');
  return {
    results,
    tests: new logdog.Run.Tests({
      passed: count('passed') + flaky,
      failed: count('failed'),
      skipped: count('skipped'),
      flaky,
      note,
    }),
  };
}

export async function namesIn({
  names,
  namesBytes,
  outcomes,
}: logdog.store.TestResults): Promise<string[]> {
  return outcomes.length > 0
    ? (await decompress(asBuffer(names), namesBytes)).toString().split('\n')
    : [];
}

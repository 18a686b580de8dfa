import { appendFileSync } from 'node:fs';

/** Adds a line for each test to the file named by TEST_TALLY, from which CI counts all suites. */
export default class TallyReporter {
  onTestCaseResult(test) {
    if (process.env.TEST_TALLY) appendFileSync(process.env.TEST_TALLY, `${test.result().state}\n`);
  }
}

import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const END_TO_END = 'tools/e2e/*.test.js';
const ON_EMULATORS = 'libs/gcp/src/*.cloud.test.ts';
/** It needs npm's registry, which the rest of its folder runs without. */
const IMAGE = 'tools/deploy/image.test.js';

// The limits only catch a hang. No test measures time: that is for the benchmark.
const project = (name, include, testTimeout, exclude = []) => ({
  test: {
    name,
    include,
    exclude: ['**/node_modules/**', ...exclude],
    testTimeout,
    hookTimeout: testTimeout,
    setupFiles: ['tools/testing/setup.js'],
    expect: { requireAssertions: true, poll: { timeout: testTimeout / 2, interval: 20 } },
  },
});

/** These take minutes, much of it in waiting, so they must not be the last to start. */
const SLOW = /\/(outages|upkeep|kills|nginx|go-clients)\.test\.js$/;

class SlowFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => Number(SLOW.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    sequence: { sequencer: SlowFirst },
    reporters: ['default', './tools/testing/tally-reporter.js'],
    projects: [
      project('unit', ['{apps,libs}/*/src/**/*.test.ts'], 60_000, [ON_EMULATORS]),
      project('e2e', [END_TO_END], 120_000),
      // What does not depend on where the server keeps its logs, and so runs on only one of them.
      project('clients', ['tools/{clients,faults,frozen,testing}/*.test.js'], 120_000),
      // A coordinator that is killed can leave a lock in Datastore for a minute.
      project('cloud', [ON_EMULATORS, END_TO_END, 'tools/{cloud,faults}/*.test.js'], 300_000, [
        'tools/e2e/one-process.test.js',
      ]),
      project('interop', ['tools/interop/*.test.js'], 300_000),
      project('deploy', ['tools/deploy/*.test.js'], 120_000, [IMAGE]),
      project('image', [IMAGE], 600_000),
      project('corpus', ['tools/corpus/*.test.js'], 300_000),
      project('browser', ['tools/browser/*.test.js'], 120_000),
      project('workspace', ['tools/workspace/*.test.js'], 600_000),
    ],
  },
});

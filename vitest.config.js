import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** A test lies beside what it tests, and its name says what it needs. */
const ofKind = (kind) => `{apps,libs}/*/src/**/*.${kind}.test.{js,ts}`;
const END_TO_END = ofKind('e2e');
const ON_EMULATORS = 'libs/gcp/src/*.cloud.test.ts';
/** It needs npm's registry, which the rest of its folder runs without. */
const IMAGE = 'tools/deploy/image.test.js';

// The files of each of these two lists share workers, as loading their code takes longer than most of
// their tests. So they must put back any global that they change. The lists are apart because a
// server's logger turns on async hooks, and those slow every promise in the process from then on.
const OF_SERVERS = [ofKind('server'), '{apps/task-server,libs/gcp,libs/config}/src/*.test.ts'];
const OF_LIBRARIES = [
  'apps/archivist/src/**/*.test.ts',
  'libs/{catalog,failures,query,reading,embedded,names,text,search,tasks}/src/**/*.test.ts',
];

// The limits only catch a hang. No test measures time: that is for the benchmark.
const project = (name, include, testTimeout, { exclude = [], interval = 100, ...more } = {}) => ({
  test: {
    name,
    include,
    exclude: ['**/node_modules/**', ...exclude],
    testTimeout,
    hookTimeout: testTimeout,
    setupFiles: ['tools/testing/setup.js'],
    // Many polls start a process or ask a server, and so take CPU from what they are waiting for.
    expect: { requireAssertions: true, poll: { timeout: testTimeout / 2, interval } },
    ...more,
  },
});

const unit = (name, include, more) =>
  project(name, include, 60_000, {
    interval: 20,
    // These tests make much short-lived garbage, and many buffers.
    execArgv: ['--max-semi-space-size=64', '--heap-growing-percent=100'],
    ...more,
  });

/** These take longest, some of them in waiting, so they start first and in this order. */
const SLOW = [
  ...['go-clients', 'nginx', 'outages', 'kills', 'spool', 'floods', 'one-process', 'upkeep'],
  ...['browsers', 'pubsub.cloud', 'docs', 'installing', 'round-trip', 'simulation'],
];

class SlowFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => {
      const at = SLOW.findIndex((name) => moduleId.includes(`/${name}.`));
      return at < 0 ? SLOW.length : at;
    };
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    sequence: { sequencer: SlowFirst },
    reporters: ['default', './tools/testing/tally-reporter.js'],
    projects: [
      unit('unit', ['{apps,libs}/*/src/**/*.test.ts'], {
        exclude: [...OF_SERVERS, ...OF_LIBRARIES],
      }),
      unit('unit-servers', OF_SERVERS, { exclude: [ON_EMULATORS], isolate: false }),
      unit('unit-libraries', OF_LIBRARIES, { exclude: OF_SERVERS, isolate: false }),
      project('e2e', [END_TO_END], 120_000),
      // What does not depend on where the server keeps its logs, and so runs on only one of them.
      project(
        'clients',
        [ofKind('process'), 'tools/{bench,faults,frozen,testing}/*.test.js'],
        120_000,
      ),
      // A coordinator that is killed can leave a lock in Datastore for a minute.
      project('cloud', [ON_EMULATORS, END_TO_END, 'tools/{cloud,faults}/*.test.js'], 300_000),
      project('interop', ['tools/interop/*.test.js'], 300_000),
      project('deploy', ['tools/deploy/*.test.js'], 120_000, { exclude: [IMAGE] }),
      project('image', [IMAGE], 600_000),
      project('corpus', ['tools/corpus/*.test.js'], 300_000),
      project('browser', [ofKind('browser')], 120_000),
      project('workspace', ['tools/workspace/*.test.js'], 600_000),
    ],
  },
});

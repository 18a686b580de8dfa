import { defineConfig } from 'vitest/config';

// The limits only catch a hang. No test measures time: that is for the benchmark.
const project = (name, include, testTimeout) => ({
  test: {
    name,
    include,
    testTimeout,
    hookTimeout: testTimeout,
    setupFiles: ['tools/testing/setup.js'],
    expect: { requireAssertions: true, poll: { timeout: testTimeout / 2, interval: 20 } },
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    reporters: ['default', './tools/testing/tally-reporter.js'],
    projects: [
      project('unit', ['{apps,libs}/*/src/**/*.test.ts'], 60_000),
      project('e2e', ['tools/e2e/*.test.js'], 120_000),
      project('corpus', ['tools/corpus/*.test.js'], 300_000),
      project('browser', ['tools/browser/*.test.js'], 120_000),
      project('workspace', ['tools/workspace/*.test.js'], 600_000),
    ],
  },
});

// Export to Cloud Logging, with Google's client against a local gRPC server.

import { createHash } from 'node:crypto';
import { STATUS_CODES } from '@logdog/base';
import { startLoggingServer } from '@logdog/gcp/testing';
import { news, newsOf, testServer } from '@logdog/logdog/testing';
import { parseEmulator } from '@logdog/names';
import { encodeEntry, METHODS, StreamType } from '@logdog/wire';
import { expect, it } from 'vitest';

const DAY_MS = 86_400_000;

async function setUp(project = 'p') {
  const logging = await startLoggingServer();
  const cloud = { logging: { emulator: parseEmulator(logging.address) } };
  const server = await testServer({
    config: { projects: { [project]: { exportTo: 'logs' } }, cloud },
  });
  const requests = () => logging.calls.map(({ request }) => request);
  const entries = () => requests().flatMap((request) => request.entries);
  return { logging, server, requests, entries, run: await server.newRun('a/b', { realm: 'ci' }) };
}

it('exports a text stream as the original does, and adds no entry of its own', async () => {
  const { run, requests } = await setUp();
  const tags = { branch: 'main', realm: 'forged', 'logdog.viewer_url': 'http://x' };
  await run.send([
    news({ span: [0, 1], entryCount: 2, tags, timestamp: { seconds: 1_800_000_000 } }),
  ]);
  await run.archived();
  const trace = createHash('sha256').update('pa/bs').digest('hex');
  expect(requests().map((request) => request.toJSON())).toEqual([
    {
      logName: 'projects/logs/logs/luci-logs',
      partialSuccess: true,
      labels: { realm: 'p:ci', branch: 'main' },
      resource: {
        type: 'generic_task',
        labels: { project_id: 'p', namespace: 'a/b', location: 's', job: 'cloud-logging-export' },
      },
      entries: [0, 1].map((n) => ({
        insertId: `${trace}/${n}`,
        trace,
        textPayload: `${n}`,
        timestamp: { seconds: '1800000000', nanos: 0 },
      })),
    },
  ]);
});

it("keeps a structured line's severity, labels and trace, and the text around it", async () => {
  const { run, entries } = await setUp();
  const line = JSON.stringify({
    level: 50,
    trace_id: 't1',
    'logging.googleapis.com/labels': { shard: 3 },
  });
  await run.send([newsOf([`a title\n${line}\n  at main\n  at start\n`], { entryCount: 1 })]);
  await run.archived();
  expect(entries().map((entry) => entry.toJSON())).toMatchObject([
    { textPayload: 'a title' },
    { textPayload: line, severity: 'ERROR', labels: { shard: '3' }, trace: 't1' },
    { textPayload: '  at main\n  at start' },
  ]);
  expect(new Set(entries().map(({ insertId }) => insertId)).size).toBe(3);
});

it.each([
  ['ci/tests', 'ci%2Ftests'],
  ['not valid', 'luci-logs'],
  ['x'.repeat(512), 'luci-logs'],
])('takes the log id from a tag, if it can be one (%#)', async (tag, logId) => {
  const { run, requests } = await setUp();
  await run.send([news({ span: [0, 0], entryCount: 1, tags: { 'luci.CloudLogExportID': tag } })]);
  await run.archived();
  expect(requests()[0].logName).toBe(`projects/logs/logs/${logId}`);
});

it('exports nothing of another project, nor a binary, empty or hidden stream', async () => {
  const [other, own] = [await setUp('other'), await setUp()];
  await other.run.send([news({ span: [0, 0], entryCount: 1 })]);
  await own.run.send([
    news({ span: [0, 0], entryCount: 1 }),
    news({ name: 'binary', span: [0, 0], entryCount: 1, streamType: StreamType.BINARY }),
    news({ name: 'empty', entryCount: 0 }),
  ]);
  await own.server.connection.call(METHODS.setPurged, { ...own.run.at('s'), purged: true });
  for (const { run, requests } of [other, own]) {
    await run.archived();
    expect(requests()).toEqual([]);
  }
});

it('archives while Cloud Logging fails, and later sends the same records', async () => {
  const { logging, server, run, requests } = await setUp();
  logging.answer = () => ({ code: STATUS_CODES.PERMISSION_DENIED });
  // From a butler whose clock is a year ahead.
  const timestamp = { seconds: (server.clock.nowMs() + 365 * DAY_MS) / 1000 };
  await run.send([news({ span: [0, 2], entryCount: 3, timestamp })]);
  await run.archived();
  expect(server.logs).toContainEqual(
    expect.objectContaining({ message: 'An export will be tried again' }),
  );
  logging.answer = () => ({});
  await server.pass(60_000);
  expect(requests().length).toBeGreaterThan(1);
  expect(requests().at(-1)).toEqual(requests()[0]);
  expect(Number(requests()[0].entries[0].timestamp.seconds) * 1000).toBeLessThan(
    server.clock.nowMs(),
  );
  expect(server.scheduler.succeeded.map(({ classId }) => classId)).toContain('export-stream');
});

it('gives up, and keeps the task, if Cloud Logging refuses the entries', async () => {
  const { logging, server, run } = await setUp();
  logging.answer = () => ({ code: STATUS_CODES.INVALID_ARGUMENT });
  await run.send([news({ span: [0, 0], entryCount: 1 })]);
  await run.archived();
  expect(server.scheduler.failed).toMatchObject([{ classId: 'export-stream' }]);
});

it('exports what fills a gap when it comes, and nothing twice', async () => {
  const { server, run, entries } = await setUp();
  await run.send([news({ span: [0, 1] })]);
  await run.send([news({ span: [4, 4], entryCount: 5 })]);
  await server.pass(DAY_MS + 600_000);
  await run.send([news({ span: [1, 3] })]);
  await server.pass(1000);
  expect(entries().map(({ textPayload }) => textPayload)).toEqual(['0', '1', '4', '2', '3']);
  expect(new Set(entries().map(({ insertId }) => insertId)).size).toBe(5);
});

it("keeps to Cloud Logging's limits with the longest lines and the most tags", async () => {
  const { run, logging, requests, entries } = await setUp();
  const tags = Object.fromEntries(
    Array.from({ length: 100 }, (_, at) => [`k${at}`, 'v'.repeat(650)]),
  );
  const data = Buffer.concat([Buffer.alloc(200_000, 0xff), Buffer.from('\n')]);
  for (const first of [0, 45]) {
    const long = Array.from({ length: 45 }, (_, at) => first + at).map((index) =>
      encodeEntry(StreamType.TEXT, {
        index,
        prefixIndex: index,
        sequence: index,
        timeOffsetUs: 0,
        data,
      }),
    );
    await run.send([{ ...news({ tags }), entries: long }]);
  }
  await run.send([news({ tags, span: [90, 2600], entryCount: 2601 })]);
  await run.archived();
  expect(entries()).toHaveLength(2601);
  expect(Math.max(...logging.calls.map(({ bytes }) => bytes))).toBeLessThan(4 * 2 ** 20);
  for (const { labels, entries: batch } of requests()) {
    const largest = Math.max(...batch.map(({ textPayload }) => Buffer.byteLength(textPayload)));
    expect(largest + JSON.stringify(labels).length).toBeLessThan(250_000);
    expect([Object.keys(labels).length, labels.realm, batch.length <= 1000]).toEqual([
      64,
      'p:ci',
      true,
    ]);
  }
});

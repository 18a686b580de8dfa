import { news, newsOf, testServer } from '@logdog/logdog/testing';
import { expect, it, onTestFinished, vi } from 'vitest';

it('archives small logs while more large ones wait than can be written at once', async () => {
  const server = await testServer();
  const { archives } = server.environment;
  const run = await server.newRun();
  const put = archives.put.bind(archives);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  onTestFinished(release);
  const spy = vi
    .spyOn(archives, 'put')
    .mockImplementation((...args) => held.then(() => put(...args)));
  for (let at = 0; at < 10; at++)
    await run.send([newsOf(['x'.repeat(300_000)], { name: `large${at}`, entryCount: 1 })]);
  server.tasks.start();
  await expect.poll(() => spy.mock.calls).toHaveLength(4);

  spy.mockImplementation(put);
  await run.send([news({ span: [0, 0], entryCount: 1 })]);
  await expect.poll(async () => (await run.stateOf()).archive).toBeTruthy();
  expect(await server.metric('logdog_archived_streams_total')).toBe(1);
  release();
  await expect.poll(() => server.metric('logdog_archived_streams_total')).toBe(11);
});

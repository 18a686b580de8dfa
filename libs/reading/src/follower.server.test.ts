import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { news, numbered, testServer } from '@logdog/logdog/testing';
import { joinData } from '@logdog/wire';
import { describe, expect, it, vi } from 'vitest';

const textOf = ({ value }) => joinData(value.entries).toString();
const ended = (streams) => ({ status: { revision: 2, ended: { seconds: 2 }, streams } });

describe('a reader', () => {
  it('does not notice archival while it waits at the end (R2)', async () => {
    const run = await (await testServer()).newRun();
    await run.send([news({ span: [0, 1] })]);
    const reader = run.follow();
    expect(textOf(await reader.next())).toBe(numbered(0, 1));
    await run.send([news({ span: [2, 3], entryCount: 4 })]);
    await run.archived();
    expect(textOf(await reader.next())).toBe(numbered(2, 3));
    expect((await reader.next()).done).toBe(true);
  });

  it.each([
    ['cat', (run) => run.text({ follow: false })],
    [
      'Get',
      async (run) =>
        (await run.get({ nonContiguous: true })).logs
          .map(({ streamIndex }) => `${streamIndex}\n`)
          .join(''),
    ],
  ])('carries on in the archive when staging goes from under it: %s (R2)', async (_name, read) => {
    const server = await testServer();
    const run = await server.newRun();
    for (const span of [
      [0, 1],
      [2, 3],
    ])
      await run.send([news({ span })]);
    const { staging } = server.environment;
    const get = staging.get.bind(staging);
    vi.spyOn(staging, 'get').mockImplementationOnce(async (stream, blocks) => {
      const [first] = await get(stream, blocks);
      await run.send([news({ span: [4, 5], entryCount: 6 })]);
      await server.pass();
      return [first, ...(await get(stream, blocks.slice(1)))];
    });
    expect(await read(run)).toBe(numbered(0, 5));
  });

  it('is pushed to: it reads nothing while the stream is quiet, and leaves nothing behind', async () => {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([news({ span: [0, 0] })]);
    const reader = run.follow();
    await reader.next();
    await expect.poll(() => server.metric('logdog_readers')).toBe(1);
    const list = vi.spyOn(server.environment.staging, 'list');
    server.clock.advance(3_600_000);
    await (await server.newRun('other')).send([news({ span: [0, 0] })]);
    expect(list).not.toHaveBeenCalled();
    await run.send([news({ span: [1, 1] })]);
    expect(textOf(await reader.next())).toBe('1\n');
    await reader.return();
    await expect.poll(() => server.metric('logdog_readers')).toBe(0);
  });

  it('waits for a stream while it may still come, and no longer', async () => {
    const server = await testServer();
    const run = await server.newRun();
    const [promised, never] = [run.text({}, 's'), run.text({}, 'never').catch((error) => error)];
    await expect.poll(() => server.metric('logdog_readers')).toBe(2);
    await run.send([], ended([{ name: 's', terminalIndex: 1 }]));
    expect(await never).toMatchObject({ code: 'NOT_FOUND' });
    await run.send([news({ span: [0, 1], entryCount: 2 })]);
    expect(await promised).toBe(numbered(0, 1));
  });

  it('waits for a stream through a restart', async () => {
    const first = await testServer();
    const { secret, text } = await first.newRun();
    const reading = text();
    await expect.poll(() => first.metric('logdog_readers')).toBe(1);
    const second = await first.restart();
    await second.openRun('a', secret).send([news({ span: [0, 0], entryCount: 1 })]);
    expect(await reading).toBe('0\n');
  });

  it("knows from the run's last status that a tail is missing", async () => {
    const run = await (await testServer()).newRun();
    await run.send([news({ span: [0, 1] })], ended([{ name: 's', terminalIndex: 5 }]));
    expect(await run.story({ follow: false })).toBe('0\n1\n[missing 2-5]');
  });

  it('gets any lines, staged or archived (R1)', async () => {
    const run = await (await testServer()).newRun();
    for (const span of [
      [0, 2],
      [3, 3],
      [2, 9],
    ])
      await run.send([news({ span })]);
    const ranges = () =>
      Promise.all(
        [
          { lines: { first: 4, last: 5 } },
          { lines: { first: 10 } },
          { lines: { first: 11 } },
          { tail: 7 },
          { tail: 0 },
          { tail: 99 },
        ].map((options) => run.text({ follow: false, ...options })),
      );
    const expected = [numbered(3, 4), '9\n', '', numbered(3, 9), '', numbered(0, 9)];
    expect(await ranges()).toEqual(expected);
    await run.send([news({ entryCount: 10 })]);
    await run.archived();
    expect(await ranges()).toEqual(expected);
  });

  it('is told of an archive that is gone', async () => {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([news({ span: [0, 9], entryCount: 10 })]);
    await run.archived();
    const file = fileURLToPath((await run.stateOf()).archive.streamUrl);
    rmSync(file);
    await expect(run.text()).rejects.toThrow('is gone: restore');
    const url = `${server.url}/logs/p/a/+/s`;
    expect((await fetch(`${url}?format=raw`)).status).toBe(500);
    expect(await (await fetch(url)).text()).toMatch(/<footer>.*is gone: restore/);
  });
});

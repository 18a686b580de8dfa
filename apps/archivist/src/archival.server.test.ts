import { collect, news, numbered, testServer } from '@logdog/logdog/testing';
import { describe, expect, it, vi } from 'vitest';

describe('archival', () => {
  it.each([
    ['before the archive is written', 'archives', 'put'],
    ['before staging is cleaned', 'staging', 'remove'],
  ])('is finished after a restart, if it stopped %s', async (_when, port, method) => {
    const first = await testServer();
    const { secret, send, stagingKey } = await first.newRun();
    const failing = vi.spyOn(first.environment[port], method).mockRejectedValue(new Error('crash'));
    await send([news({ span: [0, 3], entryCount: 4 })]);
    await first.pass();
    expect(failing).toHaveBeenCalled();
    const key = await stagingKey();

    const second = await first.restart();
    const run = second.openRun('a', secret);
    await run.archived();
    expect(await collect(second.environment.staging.list(key, 0))).toEqual([]);
    expect(await run.text()).toBe(numbered(0, 3));
  });

  it('cleans up once more, for a repeat that was staged too late', async () => {
    const server = await testServer();
    const run = await server.newRun();
    const { staging } = server.environment;
    const put = vi.spyOn(staging, 'put');
    await run.send([news({ span: [0, 3], entryCount: 4 })]);
    const key = await run.stagingKey();
    await server.pass();

    await run.send([news({ span: [0, 3], entryCount: 4 })]);
    expect(put).toHaveBeenCalledOnce();
    await staging.put(...put.mock.calls[0]);
    await server.pass(15 * 60_000 - 1);
    expect(await collect(staging.list(key, 0))).toHaveLength(1);
    await server.pass(1);
    expect(await collect(staging.list(key, 0))).toEqual([]);
  });
});

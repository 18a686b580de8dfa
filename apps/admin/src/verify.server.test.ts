import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LogDogError } from '@logdog/base';
import { collect, news, testServer } from '@logdog/logdog/testing';
import { METHODS } from '@logdog/wire';
import { expect, it, vi } from 'vitest';
import { adminCommands } from './index.ts';

const HOUR = 3_600_000;

/** An archive of three blocks, as its entries have gaps between them. */
async function setUp() {
  const server = await testServer();
  const run = await server.newRun();
  for (const span of [
    [0, 1],
    [3, 4],
    [6, 7],
  ])
    await run.send([news({ span, entryCount: 8 })]);
  await server.scheduler.run({ stopAfter: { id: 'expire-run' } });
  await run.archived();
  const file = fileURLToPath((await run.stateOf()).archive.streamUrl);
  const faults = async (path) =>
    (await server.verify(path)).filter((line) => !line.startsWith('INCOMPLETE'));
  return { server, run, file, faults };
}

it('names a damaged block, and the rest of its stream can still be read', async () => {
  const { server, run, file, faults } = await setUp();
  expect(await faults()).toEqual([]);
  const bytes = readFileSync(file);
  bytes[bytes.indexOf('3\n4\n')] ^= 1;
  writeFileSync(file, bytes);

  for (const path of ['', 'p', 'p/a', 'p/a/+/s']) {
    expect(await faults(path)).toEqual([
      expect.stringMatching(
        /^DAMAGE p\/a\/\+\/s: The block at byte \d+ of .*zst is damaged \(entries 3-4, lines 4-5\)\.$/,
      ),
    ]);
  }
  expect(await run.story()).toBe('0\n1\n[missing 2][damaged 3-4][missing 5]6\n7\n');
  expect(await (await fetch(`${server.url}/logs/p/a/+/s?format=raw`)).text()).toBe('0\n1\n6\n7\n');
  expect((await run.get()).logs).toHaveLength(2);
  await expect(run.get({ index: 2 })).rejects.toThrow('Entries 3-4 are in a damaged block');
  expect((await run.get({ nonContiguous: true })).logs).toHaveLength(4);
});

it("notices an archive that is gone, cut short, or another stream's", async () => {
  const { server, file, faults } = await setUp();
  const other = await server.newRun('b');
  for (const span of [
    [0, 1],
    [3, 4],
    [6, 7],
  ])
    await other.send([news({ span, entryCount: 8 })]);
  await server.scheduler.run();
  writeFileSync(file, readFileSync(fileURLToPath((await other.stateOf()).archive.streamUrl)));
  expect(await faults()).toEqual([
    expect.stringContaining('is not the one that the catalog describes'),
  ]);
  writeFileSync(file, readFileSync(file).subarray(0, -5));
  expect(await faults()).toEqual([expect.stringContaining('cannot be read')]);
  rmSync(file);
  expect([await faults(), await faults('p/b')]).toEqual([[expect.stringContaining('is gone')], []]);
  await expect(server.verify('p/c')).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

it('finds orphans', async () => {
  const { server, run, file, faults } = await setUp();
  const { staging } = server.environment;
  await run.send([news({ name: 'open', span: [0, 0] })]);
  const key = await run.stagingKey('open');
  await staging.put(
    { runId: 'dead', id: 'beef' },
    await staging.get(key, await collect(staging.list(key, 0))),
  );
  writeFileSync(file.replace('-1.zst', '-7.zst'), '');
  mkdirSync(join(server.folder, 'archives/zz'));
  writeFileSync(join(server.folder, 'archives/zz/Stray copy.zst'), '');
  const found = await faults();
  expect(found).toHaveLength(3);
  for (const subject of ['-7.zst', 'Stray copy.zst', 'staging/dead/beef'])
    expect(found.join()).toContain(subject);
  expect(await faults('p/a')).toEqual([expect.stringContaining('-7.zst')]);
});

it('names a damaged staged block, whose task then fails for good and can be retried', async () => {
  const server = await testServer();
  const run = await server.newRun();
  const { staging } = server.environment;
  const put = staging.put.bind(staging);
  vi.spyOn(staging, 'put').mockImplementationOnce((key, [block]) =>
    put(key, [{ ...block, bytes: block.bytes.fill(0, 20, 22) }]),
  );
  await run.send([news({ span: [0, 1], entryCount: 2 })]);
  await server.pass(HOUR);
  expect(await server.verify()).toEqual([
    expect.stringContaining('in staging is damaged (entries 0-1'),
  ]);
  const call = (method, fields) =>
    server.connection.call(METHODS[method], { queue: 'archive', ...fields });
  const failed = {
    classId: 'archive-stream',
    title: 'p/a/+/s',
    attempts: 1,
    lastError: expect.stringContaining('damaged'),
  };
  expect((await call('listTasks', { onlyFailed: true })).tasks).toMatchObject([failed]);
  expect(server.logs).toContainEqual(
    expect.objectContaining({ severity: 'ERROR', title: 'p/a/+/s' }),
  );

  await staging.remove(await run.stagingKey());
  await run.send([news({ span: [0, 1] })]);
  expect((await call('retryTasks')).count).toBe(1);
  await run.archived();
});

it('says why, if a store fails in the middle of the check', async () => {
  const { server } = await setUp();
  vi.spyOn(server.environment.staging, 'list').mockImplementation(() => {
    throw new LogDogError('UNAVAILABLE', 'Staging is away: wait for it.');
  });
  const verify = adminCommands().find((each) => each.name() === 'verify');
  await expect(verify.parseAsync([server.url], { from: 'user' })).rejects.toMatchObject({
    code: 'UNAVAILABLE',
    message: 'The check is not complete. Staging is away: wait for it.',
  });
});

it.each(['EMFILE', 'EIO', 'EACCES'])("does not take a store's %s for damage", async (code) => {
  const { server, faults } = await setUp();
  const read = vi.spyOn(server.environment.archives, 'read');
  read.mockRejectedValue(Object.assign(new Error(code), { code }));
  const { text } = await server.rest('verify');
  expect(text).toContain(`cannot be read just now (${code}), which is no sign of damage`);
  expect(text).not.toContain('.zst');
  read.mockRestore();
  expect(await faults()).toEqual([]);
});

// Attempts at one archival that overlap, as when a lease runs out or Cloud Tasks pushes twice.

import { collect, news, numbered, testServer } from '@logdog/logdog/testing';
import { METHODS } from '@logdog/wire';
import { expect, it, vi } from 'vitest';

const DAY = 86_400_000;
const never = new Promise(() => {});

/** A stream whose archival is due, and the means to start archivists that stall where told. */
async function setUp({ expired = false } = {}) {
  const server = await testServer();
  const run = await server.newRun();
  for (const span of [
    [0, 3],
    [4, 5],
  ])
    await run.send([news({ span })]);
  if (expired) await server.scheduler.run({ stopAfter: { id: 'expire-run' } });
  else await run.send([news({ entryCount: 6 })]);
  const { archives, staging, tasks } = server.environment;
  const { task } = await server.tasks.runner('archive').queue.peek();
  const put = archives.put.bind(archives);
  const spy = vi.spyOn(archives, 'put');

  /** Resolves once it has stalled. It goes on when `until` resolves, which for a dead one is never. */
  async function archivist(where, until) {
    let done;
    await new Promise((stalled) => {
      const stallAt = (place) => place === where && (stalled(), until);
      spy.mockImplementationOnce(async (name, content) => {
        await stallAt('before writing');
        async function* slowly() {
          for await (const part of content) {
            yield part;
            await stallAt('mid-write');
          }
        }
        const size = await put(name, slowly());
        await stallAt('after writing');
        return size;
      });
      done = tasks.execute(task.payload, { attempt: 0, signal: new AbortController().signal });
    });
    return { done };
  }

  async function expectOneArchive(text) {
    expect([await run.story(), await server.verify()]).toEqual([text, []]);
    expect([(await collect(archives.list(''))).length, await collect(staging.streams())]).toEqual([
      1,
      [],
    ]);
  }
  return { server, run, archivist, expectOneArchive };
}

function gate() {
  let open;
  return { until: new Promise((resolve) => (open = resolve)), open };
}

const PLACES = ['before writing', 'mid-write', 'after writing'];

it.each(PLACES)('leaves one correct archive and no orphan if one of two dies %s', async (where) => {
  const { server, archivist, expectOneArchive } = await setUp();
  const rival = gate();
  const { done } = await archivist('mid-write', rival.until);
  await archivist(where, never);
  rival.open();
  expect((await done).outcome).toBe('done');
  await server.pass();
  await expectOneArchive(numbered(0, 5));
});

it.each(PLACES)('is not upset by one that stalled %s and wakes when all is over', async (where) => {
  const { server, archivist, expectOneArchive } = await setUp();
  const late = gate();
  const { done } = await archivist(where, late.until);
  await server.pass();
  late.open();
  expect((await done).outcome).toBe('done');
  await expectOneArchive(numbered(0, 5));
});

it.each(PLACES)(
  'loses no entry that comes while an expired stream is archived: %s',
  async (where) => {
    const { server, run, archivist, expectOneArchive } = await setUp({ expired: true });
    const late = gate();
    const { done } = await archivist(where, late.until);
    await run.send([news({ span: [6, 7] })]);
    late.open();
    await done;
    expect(await run.story({ follow: false })).toBe(numbered(0, 7));
    await run.send([news({ entryCount: 8 })]);
    await server.pass();
    await expectOneArchive(numbered(0, 7));
  },
);

it.each(PLACES)(
  'leaves no orphan if one stalled %s wakes after two newer archives',
  async (where) => {
    const { server, run, archivist, expectOneArchive } = await setUp({ expired: true });
    const late = gate();
    const { done } = await archivist(where, late.until);
    await server.pass(DAY);
    await run.send([news({ span: [6, 7], entryCount: 8 })]);
    await server.pass();
    late.open();
    await done;
    await expectOneArchive(numbered(0, 7));
  },
);

it('clears away what one wrote that woke after two newer archives, and then died', async () => {
  const { server, run, expectOneArchive } = await setUp({ expired: true });
  await server.pass();
  const { archives } = server.environment;
  const [first] = await collect(archives.list(''));
  const bytes = await archives.read(first, 0, 9999);
  await run.send([news({ span: [6, 7], entryCount: 8 })]);
  await server.pass();
  await archives.put(first, [bytes]);
  await server.pass(DAY);
  await expectOneArchive(numbered(0, 7));
});

it("does not take a dead one's outdated archive for the last word", async () => {
  const { server, run, archivist, expectOneArchive } = await setUp({ expired: true });
  await archivist('after writing', never);
  await run.send([news({ span: [6, 7], entryCount: 8 })]);
  await server.pass();
  await expectOneArchive(numbered(0, 7));
});

it.each([...PLACES.map((where) => [where, 'wakes']), ['after writing', 'dies']])(
  'leaves nothing of a run that is deleted under one that stalled %s and %s',
  async (where, fate) => {
    const { server, archivist } = await setUp();
    const late = gate();
    const { done } = await archivist(where, late.until);
    await server.connection.call(METHODS.deletePrefix, { project: 'p', prefix: 'a' });
    if (fate === 'wakes') {
      late.open();
      await done;
    }
    expect(await collect(server.environment.archives.list(''))).toEqual([]);
  },
);

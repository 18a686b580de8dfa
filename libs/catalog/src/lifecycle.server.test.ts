import { browse, readLatest } from '@logdog/client';
import { collect, news, numbered, testServer } from '@logdog/logdog/testing';
import { Archive } from '@logdog/storage';
import { gapRange, METHODS, runStateName, StreamType } from '@logdog/wire';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const STATUS = { revision: 1, outputStreams: ['s'] };
const ended = (...streams) => ({
  status: { ...STATUS, revision: 9, ended: { seconds: 2 }, streams },
});

/** A run of our own butler, which sends a status, or else of the original's. */
async function setUp(status = STATUS) {
  const server = await testServer();
  const run = await server.newRun('a', { status });
  const { archives, staging } = server.environment;
  return {
    server,
    run,
    state: async () => runStateName((await collect(browse(server.connection, 'p')))[0][0].run),
    objects: () => collect(archives.list('')),
    staged: async () => collect(staging.list(await run.stagingKey(), 0)),
    /** Resolves once a reader is waiting. */
    waiting: () => expect.poll(() => server.clock.sleepsMs.length).toBeGreaterThan(0),
  };
}

describe('a run whose butler is killed (O4)', () => {
  it('is lost within two minutes, and its readers get what it sent and are told', async () => {
    const { server, run, state, waiting } = await setUp();
    await run.send([news({ span: [0, 2] })]);
    const following = run.story();
    const page = await fetch(`${server.url}/logs/p/a`);
    await waiting();
    await server.pass(MINUTE);
    expect(await state()).toBe('running');
    expect(await run.story({ follow: false })).toBe(numbered(0, 2));

    await server.pass(MINUTE);
    expect(await state()).toBe('lost');
    const told = `${numbered(0, 2)}[missing 3-][lost]`;
    expect([await following, await run.story(), await run.story({ follow: false })]).toEqual([
      told,
      told,
      told,
    ]);
    expect(await server.verify()).toEqual([expect.stringMatching(/^INCOMPLETE .*from entry 3 on/)]);
    expect(await page.text()).toMatch(/2\n.*Its end never came[^]*<footer>.*<b>lost/);
    expect((await run.stateOf()).archive).toBeNull();
  });

  it('is archived as it is after a day, and never called complete', async () => {
    const { server, run, staged, state } = await setUp();
    await run.send([news({ span: [0, 2] })]);
    await server.pass(DAY - 1);
    expect((await run.stateOf()).archive).toBeNull();
    await server.pass(1);
    const { archive, terminalIndex, gaps } = await run.stateOf();
    expect([archive.complete, terminalIndex, gaps.map(gapRange)]).toEqual([false, 2, ['3-']]);
    expect([await staged(), await state()]).toEqual([[], 'lost']);
    expect(await run.story()).toBe(`${numbered(0, 2)}[missing 3-][lost]`);
    expect(await server.scheduler.tasks()).toEqual([]);
  });

  it.each([2 * MINUTE, 3 * DAY])('can resume after %i ms, and end whole', async (ms) => {
    const { server, run, state, objects, staged } = await setUp();
    await run.send([news({ span: [0, 2] })]);
    await server.pass(ms);
    await run.send([], { status: { ...STATUS, revision: 2 } });
    expect([await state(), (await run.stateOf()).terminalIndex]).toEqual(['running', -1]);
    const following = run.story();
    await run.send([news({ span: [3, 4] })]);
    expect(await run.story({ follow: false })).toBe(numbered(0, 4));

    await run.send([news({ entryCount: 5 })], ended({ name: 's', terminalIndex: 4 }));
    await server.pass();
    expect([await following, await run.story(), await state()]).toEqual([
      numbered(0, 4),
      numbered(0, 4),
      'succeeded',
    ]);
    expect((await run.stateOf()).archive.complete).toBe(true);
    expect([(await objects()).length, await staged()]).toEqual([1, []]);
  });

  it("does not end its followers at once after the server's own outage", async () => {
    const { server: first, run } = await setUp();
    await run.send([news({ span: [0, 0] })]);
    first.clock.advance(10 * MINUTE);
    const second = await first.restart();
    const following = run.story();
    await expect.poll(() => second.clock.sleepsMs).toEqual([5000]);
    await second.openRun('a', run.secret).send([news({ span: [1, 1], entryCount: 2 })]);
    expect(await following).toBe(numbered(0, 1));
  });
});

describe('a bundle that never arrives (O6)', () => {
  async function withGaps() {
    const context = await setUp();
    const { run, server } = context;
    for (const span of [
      [0, 1],
      [4, 5],
      [7, 7],
    ])
      await run.send([news({ span })]);
    await run.send([news({ entryCount: 10 })], ended({ name: 's', terminalIndex: 9 }));
    const following = run.story();
    await context.waiting();
    await server.pass(DAY);
    return { ...context, following };
  }
  const TOLD = '0\n1\n[missing 2-3]4\n5\n[missing 6]7\n[missing 8-9]';

  it('leaves gaps that the archive records, and that every reader is told of', async () => {
    const { server, run, objects, following } = await withGaps();
    const { archives } = server.environment;
    const [name] = await objects();
    const { index } = await Archive.open(
      archives,
      name,
      (await archives.read(name, 0, 9999)).length,
    );
    expect(index.gaps.map(gapRange)).toEqual(['2-3', '6', '8-9']);

    expect([await following, await run.story()]).toEqual([TOLD, TOLD]);
    expect(await run.story({ lines: { first: 6, last: 6 } })).toBe('5\n');
    expect(await run.story({ lines: { first: 3, last: 5 } })).toBe('[missing 2-3]4\n');
    const raw = await fetch(`${server.url}/logs/p/a/+/s?format=raw`);
    expect(raw.headers.get('logdog-incomplete')).toBe(
      'missing-entries=2-3, missing-entries=6, missing-entries=8-9',
    );
    expect(await raw.text()).toBe('0\n1\n4\n5\n7\n');
    expect(await (await fetch(`${server.url}/logs/p/a`)).text()).toMatch(
      /1\n.*Entries 2-3 are missing.*4\n/,
    );

    // The original's reader asks for contiguous entries, and stops at the terminal index.
    const { logs, state } = await run.get({ state: true, index: 2 });
    expect(logs.map(({ streamIndex }) => streamIndex)).toEqual([4, 5, 7]);
    expect([state.terminalIndex, state.archive.complete, state.gaps.length]).toEqual([7, false, 3]);
    expect(
      (
        await readLatest(server.connection, { project: 'p', prefix: 'a', name: 's' })
      ).entry.data.toString(),
    ).toBe('7\n');
    expect(await server.verify()).toHaveLength(3);
  });

  it('has its gap closed if it comes after all, in a new archive that replaces the old', async () => {
    const { server, run, objects, staged } = await withGaps();
    const [old] = await objects();
    await server.pass(2 * DAY);
    await run.send([news({ span: [2, 3] })]);
    expect(await run.story({ follow: false })).toBe(`${numbered(0, 5)}[missing 6]7\n[missing 8-9]`);
    await server.pass(DAY);
    expect([(await run.stateOf()).gaps.map(gapRange), await staged()]).toEqual([['6', '8-9'], []]);

    await run.send([news({ span: [5, 9] })]);
    await server.pass();
    expect(await run.story()).toBe(numbered(0, 9));
    expect(await run.stateOf()).toMatchObject({
      terminalIndex: 9,
      gaps: [],
      archive: { complete: true },
    });
    expect(await objects()).toEqual([old.replace('-1.zst', '-3.zst')]);
    expect(await server.verify()).toEqual([]);
  });

  it('can be all of a stream, which then appears as one that is all gap', async () => {
    const { server, run } = await setUp();
    await run.send([], ended({ name: 's', terminalIndex: 1 }));
    expect(await run.story({ follow: false })).toBe('[missing 0-1]');
    await server.pass(DAY);
    expect(await run.story()).toBe('[missing 0-1]');
    expect(await run.stateOf()).toMatchObject({
      empty: true,
      terminalIndex: 0,
      archive: { complete: false },
    });

    await run.send([news({ span: [0, 1], streamType: StreamType.BINARY })]);
    await server.pass();
    expect(await run.get({ state: true })).toMatchObject({
      desc: { streamType: StreamType.BINARY },
      state: { archive: { complete: true } },
    });
  });

  it("can be just a stream's end, which the run's last status makes up for", async () => {
    const { server, run } = await setUp();
    await run.send([news({ span: [0, 1] })], ended({ name: 's', terminalIndex: 1 }));
    expect(await run.story()).toBe(numbered(0, 1));
    await server.pass(DAY);
    expect((await run.stateOf()).archive.complete).toBe(true);
  });

  it('costs no entry if the last status claims too few', async () => {
    const { server, run } = await setUp();
    await run.send([news({ span: [0, 5] })], ended({ name: 's', terminalIndex: 1 }));
    await server.pass(DAY);
    expect([await run.text(), (await run.stateOf()).archive.complete]).toEqual([
      numbered(0, 5),
      false,
    ]);
  });

  it('loses nothing, whenever expiry falls among the bundles', async () => {
    const server = await testServer();
    const bundles = [
      [0, 1],
      [2, 2],
      [3, 6],
      [5, 8],
      [9, 9],
    ].map((span) => news({ span }));
    const steps = [...bundles, news({ entryCount: 10 }), DAY, DAY, DAY];
    let round = 0;
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(steps, { minLength: steps.length }), async (order) => {
        const run = await server.newRun(`r${round++}`);
        for (const step of order) {
          if (step !== DAY) await run.send([step]);
          else server.clock.advance(DAY);
          await server.pass();
        }
        await server.pass(5 * MINUTE);
        expect([await run.story(), (await run.stateOf()).archive.complete]).toEqual([
          numbered(0, 9),
          true,
        ]);
        await server.scheduler.run();
      }),
      { numRuns: 30 },
    );
    expect([await server.verify(), await collect(server.environment.staging.streams())]).toEqual([
      [],
      [],
    ]);
  });
});

describe('a long job (O8)', () => {
  it('is not cut, though it prints nothing for five days', async () => {
    const { server, run, state } = await setUp();
    await run.send([news({ span: [0, 0] })]);
    for (let revision = 2; revision < 22; revision++) {
      await server.pass(DAY / 4);
      await run.send([], { status: { ...STATUS, revision } });
    }
    expect([await state(), (await run.stateOf()).archive]).toEqual(['running', null]);
    expect((await server.scheduler.tasks()).map(({ classId }) => classId)).toEqual(['expire-run']);
  });

  it("of the original's butler is not lost for being quiet, and lives by its bundles", async () => {
    const { server, run, state, waiting } = await setUp(null);
    await run.send([news({ span: [0, 0] })]);
    const following = run.story();
    await waiting();
    for (let day = 1; day <= 5; day++) {
      await server.pass(DAY - MINUTE);
      expect(await state()).toBe('running');
      await run.send([news({ span: [day, day] })]);
    }
    expect((await run.stateOf()).archive).toBeNull();
    await server.pass(DAY);
    expect([await state(), await following]).toEqual(['expired', `${numbered(0, 5)}[missing 6-]`]);
  });
});

it('keeps one chain of checks, though a check runs twice', async () => {
  const { server, run } = await setUp();
  await server.pass(DAY / 2);
  await run.send([news()]);
  const { queue } = server.tasks.runner('lifecycle');
  const { task } = await queue.peek();
  await queue.add([{ payload: task.payload, etaMs: task.etaMs }]);
  await server.pass(DAY / 2);
  expect(await server.scheduler.tasks()).toHaveLength(1);
  expect(
    await server.metric('logdog_task_attempts_total{class="expire-run",outcome="ignore"}'),
  ).toBe(1);
  expect((await server.connection.call(METHODS.listQueues, {})).queues[1]).toMatchObject({
    tasks: 1,
    runLastMinute: 2,
  });
});

it("gives a butler's nonce its run again on Monday, and the original's only for 15 minutes", async () => {
  const server = await testServer();
  const requests = [{ prefix: 'ours', status: { revision: 1 } }, { prefix: 'theirs' }].map(
    (each) => ({ project: 'p', opNonce: Buffer.alloc(32, 1), ...each }),
  );
  const register = () =>
    Promise.all(
      requests.map((each) =>
        server.connection.call(METHODS.registerPrefix, each).then(
          ({ secret }) => secret,
          ({ code }) => code,
        ),
      ),
    );
  const [secret] = await register();
  await server.pass(3 * 86_400_000);
  expect(await register()).toEqual([secret, 'ALREADY_EXISTS']);
});

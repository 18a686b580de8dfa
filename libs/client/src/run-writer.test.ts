import { LogDogError } from '@logdog/base';
import { TestClock } from '@logdog/base/testing';
import { testFolder } from '@logdog/embedded/testing';
import { decodeStream, HEARTBEAT_MS, joinData, openBundle } from '@logdog/wire';
import { describe, expect, it, vi } from 'vitest';
import { Spool } from './spool.ts';
import { TooLargeError } from './connection.ts';
import { MAX_HELD_BYTES, RunWriter } from './run-writer.ts';

const MIB = Buffer.alloc(1024 * 1024, 'x');
const turn = () => new Promise(setImmediate);

/** A writer whose every post waits for the test to answer it. */
async function setUp({ isLoopback = true, maxWaitMs = 1000, ...more } = {}) {
  const clock = new TestClock();
  const posts = [];
  const connection = {
    host: 'http://server',
    isLoopback,
    call: async () => ({ secret: Buffer.from('secret'), logBundleTopic: 'topic', publicUrl: '' }),
    postBundle: (body) =>
      new Promise((resolve, refuse) => {
        const accept = (gatherMs = 0) => resolve({ gatherMs });
        posts.push({ message: Buffer.concat(body), accept, refuse });
      }),
  };
  const run = new RunWriter({
    connection,
    clock,
    project: 'p',
    prefix: 'a',
    outputStreams: [],
    maxWaitMs,
    ...more,
  });
  const stream = run.openStream({ name: 's' });
  await expect.poll(() => posts).toHaveLength(1);
  const pass = async (ms) => {
    for (let passed = 0; passed < ms; passed += 100) {
      await turn();
      clock.advance(100);
    }
    await turn();
  };
  const entriesOf = async ({ message }) =>
    (await openBundle(message)).streams.flatMap((each) => decodeStream(each).entries);
  return { run, stream, posts, pass, entriesOf };
}

it('gathers while a bundle is in flight, and sends when that lands, with no timer', async () => {
  const { stream, posts, entriesOf } = await setUp();
  await stream.write(Buffer.from('a'));
  await turn();
  await stream.write(Buffer.from('b'));
  await turn();
  expect(posts).toHaveLength(1);
  posts[0].accept();
  await turn();
  expect(joinData(await entriesOf(posts[1])).toString()).toBe('ab');
});

it('sends the very same bundle again after a failure that may pass', async () => {
  const { posts, pass } = await setUp();
  posts[0].refuse(new LogDogError('UNAVAILABLE', 'away'));
  await pass(100);
  expect(posts.map(({ message }) => message)).toEqual([posts[0].message, posts[0].message]);
});

it('stops at a refusal, and says what was not delivered', async () => {
  const { run, stream, posts } = await setUp();
  await stream.write(Buffer.from('abc'));
  const error = new LogDogError('PERMISSION_DENIED', 'no');
  posts[0].refuse(error);
  expect(await run.close({ exitCode: 0 })).toMatchObject({
    finished: false,
    lost: [{ name: 's', bytes: 3 }],
    error,
  });
  expect(posts).toHaveLength(1);
});

it('with no spool, holds the writer back while memory is full, and fails it when the wait runs out', async () => {
  const { stream, pass } = await setUp();
  for (let held = MIB.length; held < MAX_HELD_BYTES; held += MIB.length) await stream.write(MIB);
  let outcome;
  stream.write(MIB).catch((error) => (outcome = error));
  await pass(900);
  expect(outcome).toBeUndefined();
  await pass(100);
  expect(outcome.code).toBe('DEADLINE_EXCEEDED');
});

it('waits for a quick server when memory is full, and goes to the spool for a slow one', async () => {
  const spool = new Spool({ folder: testFolder() });
  const { run, stream, posts, pass, entriesOf } = await setUp({ spool, maxWaitMs: 60_000 });
  let [answered, written] = [0, 0];
  const writing = (async () => {
    for (; written < 100; written++) await stream.write(MIB);
  })();
  while (written < 60) await turn().then(() => posts[answered] && posts[answered++].accept());
  expect(await spool.list()).toEqual([]);
  await pass(1100);
  await writing;
  expect(await spool.list()).toHaveLength(1);

  let delivery;
  void run.close({ exitCode: 0 }).then((result) => (delivery = result));
  while (!delivery) await turn().then(() => posts[answered] && posts[answered++].accept());
  expect([delivery, await spool.list()]).toMatchObject([{ finished: true, lost: [] }, []]);
  const entries = (await Promise.all(posts.map(entriesOf))).flat();
  expect(entries.map(({ index }) => index).sort((a, b) => a - b)).toEqual([...Array(800).keys()]);
});

it('waits at the end for as long as the server goes on taking bundles', async () => {
  const { run, stream, posts, pass } = await setUp();
  for (let count = 0; count < 12; count++) await stream.write(MIB);
  const closing = run.close({ exitCode: 0 });
  for (let at = 0; at < posts.length; at++) {
    await pass(900);
    posts[at].accept();
    await turn();
  }
  expect(posts.length).toBeGreaterThan(2);
  expect(await closing).toMatchObject({ finished: true, lost: [] });
});

it('sends small bundles on a slow link, and large ones on a quick one', async () => {
  const largestAt = async (bytesPerMs) => {
    const { run, stream, posts, pass } = await setUp({ maxWaitMs: 8000 });
    for (let count = 0; count < 12; count++) await stream.write(MIB);
    const closing = run.close({ exitCode: 0 });
    for (let at = 0; at < posts.length; at++) {
      await pass(Math.floor(posts[at].message.length / bytesPerMs / 100) * 100);
      posts[at].accept();
      await turn();
    }
    expect(await closing).toMatchObject({ finished: true, lost: [] });
    return Math.max(...posts.map(({ message }) => message.length));
  };
  expect(await largestAt(300)).toBeLessThan(MIB.length);
  expect(await largestAt(Infinity)).toBeGreaterThan(3.9 * MIB.length);
});

it('sends a heartbeat while it lives, even behind a backlog, and none once it has closed', async () => {
  const { run, stream, posts, pass } = await setUp();
  const statusOf = async (at) => (await openBundle(posts[at].message)).status;
  posts[0].accept();
  await pass(HEARTBEAT_MS + 100);
  expect(await statusOf(1)).toMatchObject({ revision: 2, ended: null });

  for (let count = 0; count < 12; count++) await stream.write(MIB);
  await pass(HEARTBEAT_MS + 100);
  const next = posts.length;
  posts[1].accept();
  await turn();
  expect(await statusOf(next)).toMatchObject({ revision: 3 });

  const closing = run.close({ exitCode: 0 });
  for (let at = 2; at < posts.length; at++) {
    posts[at].accept();
    await turn();
  }
  await closing;
  await pass(2 * HEARTBEAT_MS);
  expect(await statusOf(posts.length - 1)).toMatchObject({ revision: 4, ended: expect.anything() });
});

it('gives up on a server that never answers', async () => {
  const { run, pass } = await setUp();
  const closing = run.close({ exitCode: 0 });
  await pass(1000);
  expect(await closing).toMatchObject({ finished: false, error: { code: 'DEADLINE_EXCEEDED' } });
});

it('compresses unless the server is on loopback', async () => {
  const { stream, posts, entriesOf } = await setUp({ isLoopback: false });
  await stream.write(MIB.subarray(0, 100_000));
  posts[0].accept();
  await expect.poll(() => posts).toHaveLength(2);
  expect(posts[1].message.length).toBeLessThan(1000);
  expect(joinData(await entriesOf(posts[1])).toString()).toBe('x'.repeat(100_000));
});

it('refuses a name twice, a write after the end, and too large a datagram', async () => {
  const { run, stream } = await setUp();
  expect(() => run.openStream({ name: 's' })).toThrow('already');
  stream.end();
  await expect(stream.write(MIB)).rejects.toThrow('has ended');
  const events = run.openStream({ name: 'events', type: 'datagram' });
  await expect(events.write(Buffer.alloc(11 * MIB.length))).rejects.toThrow('keep each to');
});

it('keeps to the way in that works, and hears from the route that its run is deleted', async () => {
  const away = new LogDogError('UNAVAILABLE', 'Away.');
  const [publish, onDeleted] = [vi.fn().mockRejectedValueOnce(away), vi.fn()];
  const { stream, posts, pass } = await setUp({ publish, onDeleted });
  posts[0].refuse(away);
  await pass(100);
  await stream.write(Buffer.from('a'));
  await pass(100);
  expect([publish.mock.calls.map(([topic]) => topic), posts.length]).toEqual([
    Array(3).fill('topic'),
    1,
  ]);

  await pass(HEARTBEAT_MS);
  posts[1].refuse(away);
  await pass(HEARTBEAT_MS);
  expect([(await openBundle(posts[2].message)).streams, onDeleted.mock.calls]).toEqual([[], []]);
  posts[2].refuse(new LogDogError('NOT_FOUND', 'Deleted.'));
  await expect.poll(() => onDeleted).toHaveBeenCalledOnce();
});

describe('when the server says that nobody is watching', () => {
  /** `drip` writes a line every 100 ms, answers each post at once, and returns when each was made. */
  async function setUpGathering(asked) {
    const setup = await setUp();
    const { stream, posts, pass } = setup;
    let [answered, nowMs] = [0, 0];
    async function drip(lines, gatherMs = asked) {
      const postedMs = [];
      for (let count = 0; count < lines; count++, nowMs += 100) {
        await stream.write(Buffer.from('line\n'));
        for (let turns = 0; turns < 3; turns++) {
          await turn();
          for (; answered < posts.length; postedMs.push(nowMs)) posts[answered++].accept(gatherMs);
        }
        await pass(100);
      }
      return postedMs;
    }
    await drip(10);
    return { ...setup, drip };
  }
  const gapsIn = (times) => new Set(times.slice(1).map((ms, at) => ms - times[at]));

  it.each([
    [800, 800],
    [60_000, 1000],
  ])('asked for %i ms, sends a steady drip every %i ms', async (asked, everyMs) => {
    const { drip } = await setUpGathering(asked);
    expect(gapsIn(await drip(50))).toEqual(new Set([everyMs]));
  });

  it('sends each line at once again from the first answer that does not say so', async () => {
    const { drip } = await setUpGathering(800);
    await drip(9, 0);
    expect(await drip(10, 0)).toHaveLength(10);
  });

  it('holds back none of a few lines that follow a quiet spell', async () => {
    const { drip, pass } = await setUpGathering(800);
    await pass(1000);
    await drip(1);
    await pass(3000);
    expect(gapsIn((await drip(3)).slice(-3))).toEqual(new Set([100]));
  });

  it.each([
    ['the end of the run', ({ run }) => run.close({ exitCode: 0 })],
    ['a caller who waits for it', ({ stream }) => stream.stored()],
    ['a lot of output', ({ stream }) => stream.write(MIB)],
  ])('sends at once for %s, but not for a caller who lets it gather', async (_what, hurry) => {
    const setup = await setUpGathering(1000);
    const { stream, posts } = setup;
    await setup.drip(3);
    const before = posts.length;
    void stream.stored({ mayGather: true }).catch(() => {});
    await turn().then(turn);
    expect(posts).toHaveLength(before);
    void hurry(setup);
    await expect.poll(() => posts.length).toBeGreaterThan(before);
  });
});

it('halves a bundle that is refused as too large, sends no more of that size (R4)', async () => {
  const taken = [];
  let refusals = 0;
  const postBundle = async (body) => {
    const message = Buffer.concat(body);
    if (message.length <= 300_000) {
      taken.push(await openBundle(message));
      return { gatherMs: 0 };
    }
    refusals++;
    throw new TooLargeError('Too large.');
  };
  const connection = {
    host: 'http://server',
    isLoopback: true,
    call: async () => ({ publicUrl: '' }),
    postBundle,
  };
  const run = new RunWriter({ connection, project: 'p', prefix: 'a', outputStreams: [] });
  const stream = run.openStream({ name: 's' });
  for (let count = 0; count < 20; count++) await stream.write(MIB);
  expect(await run.close({ exitCode: 0 })).toMatchObject({ finished: true, lost: [] });
  const entries = taken.flatMap(({ streams }) =>
    streams.flatMap((each) => decodeStream(each).entries),
  );
  expect(entries.map(({ index }) => index).sort((a, b) => a - b)).toEqual([...Array(160).keys()]);
  expect(taken.filter(({ status }) => status?.ended)).toHaveLength(1);
  expect(refusals).toBeGreaterThan(0);
  expect(refusals).toBeLessThan(20);
});

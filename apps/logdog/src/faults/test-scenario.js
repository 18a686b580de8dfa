// One simulation: butlers write and readers follow while things go wrong. Then all is calm, and the promises are checked.

import { isTransient } from '@logdog/base';
import { RunWriter } from '@logdog/client';
import { collect } from '@logdog/storage/contracts';
import {
  decodeEntries,
  decodeStream,
  encode,
  logdog,
  logpb,
  METHODS,
  openBundle,
  StreamType,
} from '@logdog/wire';
import { expect } from 'vitest';
import { Servers } from './test-servers.js';
import { World } from './test-world.js';

const DAY_MS = 86_400_000;
/** So that a whole stream is under the 256 bytes from which zstd would go to Node's thread pool, and end in its own time. */
const MAX_WRITES = 40;

async function insist({ clock }, attempt) {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!isTransient(error)) throw error;
      await clock.sleep(2000);
    }
  }
}

/** A real butler's writer, whose acknowledgements are noted. */
async function build(world, servers, run) {
  const self = world.process(`butler ${run.prefix}`);
  const connection = servers.connectionOf(self);
  let sleepsUntilMs = 0;
  async function postBundle(body) {
    // A laptop that is shut for the weekend.
    if (world.strikes('weekend', run.weekendRate))
      [sleepsUntilMs, run.weekendRate] = [world.clock.nowMs() + 2 * DAY_MS, 0];
    await self.clock.sleep(sleepsUntilMs - world.clock.nowMs());
    const answer = await connection.postBundle(body);
    for (const encoded of (await openBundle(Buffer.concat(body))).streams) {
      const { desc, entries } = decodeStream(encoded);
      for (const { index } of entries) run.streams[desc.name].acknowledged.add(index);
    }
    return answer;
  }
  // Its own timers stop meanwhile too.
  const clock = {
    ...self.clock,
    sleep: (ms, signal) =>
      self.clock.sleep(Math.max(ms, sleepsUntilMs - world.clock.nowMs()), signal),
  };
  const writer = new RunWriter({
    project: 'p',
    prefix: run.prefix,
    connection: { ...connection, postBundle },
    clock,
    maxWaitMs: Infinity,
  });
  await writer.registered();

  const outputs = Object.entries(run.streams).map(([name, stream]) => ({
    stream,
    output: writer.openStream({ name, type: stream.type }),
  }));
  for (const [name, stream] of Object.entries(run.streams))
    if (stream.type === 'binary') world.spawn(() => follow(world, servers, run, name));
  for (let writes = world.below(MAX_WRITES); writes > 0; writes--) {
    const { stream, output } = world.pick(outputs);
    const text = Array.from({ length: 1 + world.below(5) }, () => world.pick('abcdefgh\r\n')).join(
      '',
    );
    stream.written += text;
    await output.write(Buffer.from(text));
    await clock.sleep(world.below(world.pick([1, 100, 3000])));
  }
  if (run.fate === 'killed') {
    self.kill();
    return writer.abandon();
  }
  const deleting =
    run.fate === 'deleted' &&
    insist(world, () =>
      connection.call(METHODS.deletePrefix, { project: 'p', prefix: run.prefix }),
    );
  const [{ finished }] = await Promise.all([
    writer.close({ exitCode: 0 }),
    deleting && deleting.catch((error) => expect(error.code).toBe('NOT_FOUND')),
  ]);
  if (run.fate === 'finished') expect(finished).toBe(true);
}

/** It resumes after each failure, and must get each byte once, or be told of a loss. */
async function follow(world, servers, run, name) {
  const stream = run.streams[name];
  let [position, offset, isToldOfLoss] = ['', 0, false];
  stream.isFollowed = true;
  const attempt = async () => {
    for await (const { chunk, loss, end, ...rest } of servers.follow({
      project: 'p',
      path: `${run.prefix}/+/${name}`,
      position,
    })) {
      position = rest.position || position;
      isToldOfLoss ||= Boolean(loss);
      if (end && !end.lost && !isToldOfLoss)
        expect(offset, 'where a follower ended').toBe(stream.written.length);
      if (!chunk) continue;
      if (!isToldOfLoss || chunk.sequence < offset)
        expect(chunk.sequence, "a follower's next byte").toBe(offset);
      offset = chunk.sequence + chunk.data.length;
      expect(Buffer.from(chunk.data).toString()).toBe(stream.written.slice(chunk.sequence, offset));
    }
  };
  // A registration that is delayed until after the deletion starts an empty run of the same name.
  await insist(world, attempt).catch((error) =>
    expect(error.message).toMatch(
      run.fate === 'deleted' ? /no run|no stream|deleted|of another run/ : /has gone silent/,
    ),
  );
  stream.isFollowed = false;
}

async function checkStream(connection, run, name) {
  const { written, acknowledged, type, isFollowed } = run.streams[name];
  const about = `${run.prefix}/+/${name}`;
  expect(isFollowed ?? false, `a follower of ${about} still waits`).toBe(false);
  const answer = await connection
    .call(METHODS.get, { project: 'p', path: about, state: true, nonContiguous: true })
    .catch((error) => error);
  // A registration that lands late can take the name again, for a run that stays empty.
  if (run.fate === 'deleted')
    return expect(answer.message, about).toMatch(/There is no run|has no stream/);
  if (answer.code === 'NOT_FOUND' && run.fate === 'killed')
    return expect(acknowledged.size, about).toBe(0);
  if (answer instanceof Error) throw answer;

  const { logs, state } = answer;
  const entries = state.empty
    ? []
    : decodeEntries(
        StreamType[type.toUpperCase()],
        logs.map((each) => encode(logpb.LogEntry, each)),
      );
  const indexes = entries.map(({ index }) => index);
  expect(indexes, about).toEqual([...new Set([...indexes, ...acknowledged])].sort((a, b) => a - b));
  const unbroken = entries
    .filter(({ index }, at) => index === at)
    .map(({ data }) => data)
    .join('');
  expect(unbroken, about).toBe(
    run.fate === 'finished' ? written : written.slice(0, unbroken.length),
  );
  // A stream is called complete only if it is.
  expect(state.archive?.complete, about).toBe(run.fate === 'finished');
}

async function checkStores({ disk: { rows, files, objects }, coordinator }) {
  const under = (start) => [...rows].filter(([key]) => key.startsWith(start));
  const archives = under('stream/').map(
    ([, value]) => logdog.store.StreamRecord.decode(value).archive,
  );
  expect(await collect(coordinator.staging.streams()), 'what is staged').toEqual([]);
  expect(
    [...files.keys()].filter((name) => !/^journal$|marker$/.test(name)),
    "staging's files",
  ).toEqual([]);
  expect([...objects.keys()].sort(), 'the archives').toEqual(
    archives.map((each) => each?.name).sort(),
  );
  expect(
    [...rows.keys()].filter((key) => key.includes('/task/')),
    'the tasks that are left',
  ).toEqual([]);
  const sum = (all) => all.reduce((total, { storedBytes }) => total + storedBytes, 0);
  expect(
    sum(under('usage/').map(([, value]) => logdog.store.UsageRecord.decode(value))),
    'the count for quotas',
  ).toBe(sum(archives));
}

/** Gives its world, whose `failure` is set if a promise was broken. `tamper` may break the servers on purpose. */
export async function simulate(seed, tamper) {
  const world = new World(seed);
  const scenario = async () => {
    const servers = new Servers(world, { isQueue: world.pick([false, true]) });
    tamper?.(servers);
    const stream = () => ({
      type: world.pick(['text', 'binary']),
      written: '',
      acknowledged: new Set(),
    });
    const runs = Array.from({ length: 1 + world.below(2) }, (_, at) => ({
      prefix: `r${at}`,
      fate: world.pick(['finished', 'finished', 'finished', 'killed', 'deleted']),
      weekendRate: world.pick([0, 0, 0.1]),
      streams: Object.fromEntries(['a', 'b'].slice(world.below(2)).map((name) => [name, stream()])),
    }));
    const crashes = async () => {
      for (let count = world.pick([0, 1, 4]); count > 0; count--) {
        await world.clock.sleep(world.below(20_000));
        if (world.strikes('crash', 1)) await servers.crash();
      }
    };
    const builds = Promise.all(runs.map((run) => build(world, servers, run)));
    // Trouble goes on into archiving, and into what a weekend's end brings, but not for ever.
    await Promise.all([
      crashes(),
      Promise.race([
        builds,
        world.clock.sleep(runs.some((run) => run.weekendRate) ? 2.01 * DAY_MS : 3_600_000),
      ]),
    ]);
    await world.clock.sleep(world.pick([0, 60_000, 3_600_000, 1.01 * DAY_MS]));
    world.isCalm = true;
    await builds;
    await world.clock.sleep(3 * DAY_MS);

    expect(servers.queued).toBe(0);
    const connection = servers.connectionOf(world.process('checker'));
    for (const run of runs)
      for (const name of Object.keys(run.streams)) await checkStream(connection, run, name);
    await checkStores(servers);
  };
  await world.run(scenario).catch((error) => (world.failure = error));
  return world;
}

import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Publisher } from '@logdog/gcp/publisher';
import { startGrpcProxy, startLoggingServer } from '@logdog/gcp/testing';
import { parseEmulator } from '@logdog/names';
import { logpb, toTimestamp } from '@logdog/wire';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { lines } from '../testing/corpus.js';
import { atStop, freePort, shell, stopAll } from '../testing/processes.js';
import { clientsOf, EMULATORS, metricOf, startCloudServer } from '../testing/servers.js';
import { readRaw, registerRun, wholeStream } from './test-helpers.js';

const PUBLISHED = 'logdog_cloud_calls_total{service="Pub/Sub",method="Publish",status="OK"}';
const env = { PUBSUB_EMULATOR_HOST: EMULATORS.pubsub };

let server, bigtable, logging, coordinator, collector, archivist;
beforeAll(async () => {
  bigtable = await startGrpcProxy(EMULATORS.bigtable, atStop);
  logging = await startLoggingServer(atStop);
  server = await startCloudServer({
    replicas: { coordinator: 2 },
    emulators: { ...EMULATORS, bigtable: bigtable.address },
    config: {
      projects: { loud: { exportTo: 'logs' } },
      cloud: { logging: { emulator: logging.address } },
    },
  });
  ({
    coordinator,
    collector: [collector],
    archivist: [archivist],
  } = server.deployment.services);
});
afterAll(stopAll);

async function publish(data) {
  const { project } = server.deployment.config.cloud;
  const publisher = new Publisher({
    project,
    access: { emulator: parseEmulator(EMULATORS.pubsub) },
  });
  await publisher.publish(`projects/${project}/topics/logdog`, { data });
  await publisher.close();
}

/** Holds back Bigtable's writes that have this in them, until the function it gives is called. */
function holdWrites(text) {
  const held = { count: 0 };
  const released = new Promise((resolve) => (held.release = resolve));
  bigtable.answer = async ({ method, request: { entries } }) => {
    const has = ({ mutations }) => mutations.some(({ setCell }) => setCell?.value.includes(text));
    if (method === 'MutateRows' && entries.some(has)) await (held.count++, released);
  };
  onTestFinished(() => held.release());
  return held;
}

describe('a collector', () => {
  it('buries bundles that can never succeed, and a wrong secret does not spoil the right one', async () => {
    const run = await registerRun(server, 'secret');
    const forged = await run.bundle([wholeStream('s', 'forged\n')], { secret: Buffer.alloc(36) });
    for (const data of [Buffer.from('junk'), forged]) await publish(data);
    await expect.poll(() => server.metric('logdog_dead_letters_total')).toBe(2);
    await publish(await run.bundle([wholeStream('s', 'real\n')]));
    expect(String(await readRaw(server, 'default/secret/+/s'))).toBe('real\n');
    await publish(forged);
    await expect.poll(() => server.metric('logdog_dead_letters_total')).toBe(3);

    // Anyone can read them from the dead letters' subscription, here by the emulator's REST.
    const name = `projects/${server.deployment.config.cloud.project}/subscriptions/logdog-dead`;
    const pull = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"maxMessages": 9}',
    };
    const { receivedMessages } = await (
      await fetch(`http://${EMULATORS.pubsub}/v1/${name}:pull`, pull)
    ).json();
    const reasons = receivedMessages.map(({ message }) => message.attributes.reason).sort();
    expect(reasons).toEqual(
      [/^The bundle is not valid/, /^The secret is wrong/, /^The secret is wrong/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    );
  });

  it("goes on with other streams, of the same bundle too, while one's write hangs", async () => {
    const held = holdWrites('stuck');
    const run = await registerRun(server, 'hang');
    await run.post(await run.bundle([wholeStream('a', 'stuck\n'), wholeStream('b', 'free\n')]));
    expect(String(await readRaw(server, 'default/hang/+/b'))).toBe('free\n');
    await server.logdog(shell('meanwhile', 'echo other'));
    expect([String(await readRaw(server, 'default/meanwhile/+/stdout')), held.count]).toEqual([
      'other\n',
      1,
    ]);
    held.release();
    expect(String(await readRaw(server, 'default/hang/+/a'))).toBe('stuck\n');
  });

  it('drains at SIGTERM: it is not ready, finishes its bundle, and exits 0', async () => {
    const held = holdWrites('draining');
    const run = await registerRun(server, 'drain');
    await run.post(await run.bundle([wholeStream('s', 'draining\n')]));
    await expect.poll(() => held.count).toBe(1);
    const stopping = collector.process.kill('SIGTERM');
    await expect.poll(() => collector.readiness()).toMatch(/^503 .*stopping/);
    held.release();
    expect(await stopping).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/"Stopped"}\n$/),
    });
    expect(await server.archived('default/drain')).toMatchObject([{ bytes: 9 }]);
  });

  it("need not be there for a run's output to be taken, or for the butler to exit", async () => {
    await collector.process.kill('SIGTERM');
    const run = await registerRun(server, 'backlog');
    const status = new logpb.RunStatus({ revision: 2, ended: toTimestamp(Date.now()) });
    const posting = run.post(await run.bundle([wholeStream('s', 'kept\n')], { status }));
    expect(await posting).toBe(204);
    await collector.start();
    expect(String(await readRaw(server, 'default/backlog/+/s'))).toBe('kept\n');
  });
});

describe('a butler with --pubsub', () => {
  // On a busy machine Google's library takes so long to load that the butler spools meanwhile.
  const apartFromSpooling = (stderr) => stderr.replace(/^logdog: Keeping the output.*\n/m, '');

  it('publishes by itself', async () => {
    const before = await metricOf(coordinator, PUBLISHED);
    const { code, stderr } = await server.logdog(
      shell('direct', 'seq 300000; exit 3', '--pubsub', '--quiet'),
      { env },
    );
    expect([code, apartFromSpooling(stderr)]).toEqual([
      3,
      `logdog: ${server.url}/logs/default/direct\n`,
    ]);
    expect(String(await readRaw(server, 'default/direct/+/stdout')) === lines(1, 300_000)).toBe(
      true,
    );
    expect(await metricOf(coordinator, PUBLISHED)).toBe(before);
  });

  it('warns, and sends through the server, if Pub/Sub is out of reach', async () => {
    const nowhere = { PUBSUB_EMULATOR_HOST: `127.0.0.1:${await freePort()}` };
    const { code, stderr } = await server.logdog(shell('fallback', 'echo kept', '--pubsub'), {
      env: nowhere,
    });
    expect([code, apartFromSpooling(stderr)]).toEqual([
      0,
      expect.stringMatching(/\nlogdog: Sending through the server.*\.\n$/),
    ]);
    expect(String(await readRaw(server, 'default/fallback/+/stdout'))).toBe('kept\n');
  });
});

describe('coordinators', () => {
  it('each follow a stream that the other takes in, with one poller for all their followers', async () => {
    const butler = clientsOf(coordinator[0].url).spawn(['stream', '--prefix', 'followed']);
    await butler.sees('stderr', /logdog: http/);
    const count = 100;
    const path = 'default/followed/+/stdin';
    const reading = coordinator.flatMap((each) =>
      Array.from({ length: count }, () => readRaw(each, path)),
    );
    const watcher = clientsOf(coordinator[1].url).spawn(['cat', path]);
    await expect.poll(() => metricOf(coordinator, 'logdog_readers')).toBe(2 * count + 1);
    butler.child.stdin.write('1\n');
    await watcher.sees('stdout', /1/);

    const reads = () => bigtable.calls.filter(({ method }) => method === 'ReadRows').length;
    // The followers have all caught up once the reads have slowed to the pollers' own.
    for (let last = -Infinity; reads() - last > 100; await sleep(1000)) last = reads();
    const [before, startMs] = [reads(), Date.now()];
    butler.child.stdin.write('2\n');
    await watcher.sees('stdout', /2/);
    await sleep(500);
    // A poller looks every 20 ms at most. Followers that each read for themselves would make 600.
    expect(reads() - before).toBeLessThan(50 + (2 * (Date.now() - startMs)) / 20);
    butler.child.stdin.end();
    expect(new Set((await Promise.all(reading)).map(String))).toEqual(new Set(['1\n2\n']));
  });

  it('drain at SIGTERM: a bundle that is on its way in is taken', async () => {
    const [, leaving] = coordinator;
    const body = await (await registerRun(server, 'last')).bundle([wholeStream('s', 'in time\n')]);
    const headers = { 'content-length': body.length, expect: '100-continue' };
    const posting = request(`${leaving.url}/api/v1/bundles`, { method: 'POST', headers });
    await once(posting, 'continue');
    const stopping = leaving.process.kill('SIGTERM');
    await expect.poll(() => leaving.readiness()).toMatch(/^503 .*stopping/);
    const [answer] = await once(posting.end(body), 'response');
    expect([answer.statusCode, (await stopping).code]).toEqual([204, 0]);
    expect(String(await readRaw(server, 'default/last/+/s'))).toBe('in time\n');
  });
});

describe('an archivist', () => {
  it('exports through Pub/Sub, and archives while an export hangs', async () => {
    let release;
    const released = new Promise((resolve) => (release = () => resolve({})));
    logging.answer = () => released;
    for (const prefix of ['one', 'two']) {
      await server.logdog(shell(prefix, `echo ${prefix}`, '--project', 'loud'));
      await server.archived(`loud/${prefix}`);
    }
    await expect
      .poll(() => logging.calls.map((call) => call.request.entries[0].textPayload))
      .toEqual(['one', 'two']);
    release();
    await expect
      .poll(() =>
        metricOf([archivist], 'logdog_task_attempts_total{class="export-stream",outcome="done"}'),
      )
      .toBe(2);
  });

  it('refuses a push with no token', async () => {
    expect(
      (await fetch(`${archivist.url}/internal/tasks/t/archive-stream`, { method: 'POST' })).status,
    ).toBe(401);
  });
});

it('is ready only while what it needs is there, and says what is not', async () => {
  const all = () =>
    Promise.all([coordinator[0], collector, archivist].map((each) => each.readiness()));
  bigtable.answer = () => ({ code: 7, message: 'not you' });
  expect(await all()).toEqual(
    [/^200 degraded: Bigtable.*not you/, /^503 Bigtable/, /^503 Bigtable/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
  // Readers of a live stream are told too.
  const butler = server.spawn(['stream', '--prefix', 'unreadable']);
  await butler.sees('stderr', /logdog: http/);
  await server
    .spawn(['cat', 'default/unreadable/+/stdin'])
    .sees('stderr', /Trying again\. Bigtable/);
  expect((await fetch(`${server.url}/logs/default/unreadable/+/stdin?format=raw`)).status).toBe(
    503,
  );
  bigtable.answer = () => undefined;
  await expect.poll(all).toEqual(Array(3).fill('200 ok\n'));

  await Promise.all(coordinator.map(({ process }) => process.kill('SIGKILL')));
  for (const each of [collector, archivist]) {
    expect(await each.readiness()).toMatch(/^503 No coordinator answers/);
    expect((await fetch(`${each.url}/healthz`)).status).toBe(200);
  }
});

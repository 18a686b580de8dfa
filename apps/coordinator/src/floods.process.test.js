// Far more than each limit on counts and rates allows is asked of a server that has little memory to spare.

import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Connection } from '@logdog/client';
import { openDataFolder } from '@logdog/embedded';
import { hashId } from '@logdog/names';
import { noise } from '@logdog/tools/corpus';
import { atStop, shell, stopAll } from '@logdog/tools/processes';
import { soon, startSmallServer } from '@logdog/tools/small-server';
import { encode, encodeBundle, encodeEntry, logdog, METHODS, StreamType } from '@logdog/wire';
import { afterEach, expect, it } from 'vitest';

afterEach(stopAll);

const MAX_MEGABYTES = 800;
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const head = (line, more = '') => `${line} HTTP/1.1\r\nHost: localhost\r\n${more}\r\n`;
const refusal = (limit) => new RegExp(`^HTTP/1.1 429[^]*retry-after: \\d[^]*${limit}`);

/** Sends each on a connection that stays open, and resolves once so many answers match. */
async function flood({ url }, requests, pattern, count) {
  const signal = soon();
  const sockets = [];
  const close = () => sockets.forEach((socket) => socket.destroy());
  atStop(close);
  let matched = 0;
  for (const request of requests) {
    let answer = '';
    const socket = connect(new URL(url).port, '127.0.0.1').on('error', () => {});
    sockets.push(socket);
    socket.on('data', function take(chunk) {
      if (!pattern.test((answer += chunk))) return;
      matched++;
      socket.off('data', take);
    });
    await once(socket, 'connect', { signal });
    socket.write(request);
  }
  await expect.poll(() => matched, { timeout: 20_000 }).toBeGreaterThanOrEqual(count);
  close();
}

async function register({ url }, project) {
  const connection = new Connection({ host: url });
  const { secret } = await connection.call(METHODS.registerPrefix, { project, prefix: 'a' });
  await connection.close();
  /** A request with a bundle, in which each of the streams has the data. */
  return async (names, data) => {
    const entry = { index: 0, prefixIndex: 0, sequence: 0, timeOffsetUs: 0, data };
    const streams = names.map((name) => ({
      desc: { name, streamType: StreamType.BINARY, contentType: 'a/b', timestamp: { seconds: 1 } },
      entries: data ? [encodeEntry(StreamType.BINARY, entry)] : [],
    }));
    const content = { project, prefix: 'a', secret, timeMs: 0, streams };
    const body = Buffer.concat(await encodeBundle(content, true));
    const length = `Content-Length: ${body.length}\r\n`;
    return Buffer.concat([Buffer.from(head('POST /api/v1/bundles', length)), body]);
  };
}

async function expectUnharmed(server) {
  expect(server.peakMegabytes()).toBeLessThan(MAX_MEGABYTES);
  await server.logdog(shell('after', 'echo hi', '--project', 'other'));
  expect((await server.logdog(['cat', 'other/after/+/stdout'])).stdout).toBe('hi\n');
}

it('refuses followers, uploads, searches and bundles that are past their limits', async () => {
  const server = await startSmallServer({
    config: {
      limits: { reads: 100, writes: 40, searches: 2, bundleMiB: 2 },
      projects: { slow: { quota: { perSecond: '1K' } }, full: { quota: { storage: 0 } } },
    },
  });
  const [bundle, slowBundle] = [await register(server, 'p'), await register(server, 'slow')];
  await fetch(`${server.url}/api/v1/raw/p/b/+/s`, { method: 'PUT', body: `${'a'.repeat(60)}!` });

  const followers = times(500, () => head('GET /api/v1/events/p/a/+/s'));
  await flood(server, followers, refusal('limits.reads'), 450);
  const upload = (project) => (at) =>
    `${head(`PUT /api/v1/raw/${project}/u${at}/+/s`, 'Content-Length: 1000\r\n')}some`;
  await flood(server, times(200, upload('p')), refusal('limits.writes'), 180);
  await flood(server, times(10, upload('full')), refusal('quota.storage'), 10);
  const endless = `GET /api/v1/search/p?pattern=${encodeURIComponent('^(a+)+$')}`;
  await flood(server, Array(100).fill(head(endless)), refusal('limits.searches'), 90);

  // These inflate to 800 MB in all. How many overlap depends on the disk.
  const large = await bundle(['s'], Buffer.alloc(8e6));
  await flood(server, Array(100).fill(large), refusal('limits.bundleMiB'), 1);
  const overRate = await slowBundle(['s'], noise(1e6));
  await flood(server, Array(100).fill(overRate), refusal('quota.perSecond'), 90);
  await expectUnharmed(server);
});

it('refuses the streams of a run that has too many', async () => {
  const first = await startSmallServer();
  const bundle = await register(first, 'p');
  await first.process.kill('SIGTERM');
  // To register so many would take minutes.
  const folder = await openDataFolder(first.data);
  const [key, { RunRecord }] = [`run/${hashId('p')}/${hashId('a')}`, logdog.store];
  await folder.database.transact(async (tx) => {
    const record = RunRecord.decode(await tx.get(key));
    tx.put(key, encode(RunRecord, Object.assign(record, { streamEstimate: 125_000 })));
  });
  await folder.close();

  const server = await startSmallServer({ data: first.data });
  const many = await bundle(times(4096, (at) => `s${at}`));
  await flood(server, Array(3).fill(many), /^HTTP\/1.1 400[^]*limit of 100000 streams/, 3);
  await expectUnharmed(server);
});

it('gives up on requests that stop in their headers or their bodies', async () => {
  const nodeOptions = `--require ${join(import.meta.dirname, 'test-short-patience.cjs')}`;
  const server = await startSmallServer({ nodeOptions });
  const requests = times(400, (at) =>
    at % 2 === 0
      ? `GET / HTTP/1.1\r\nCookie: ${'x'.repeat(60_000)}`
      : `${head('POST /api/v1/bundles', 'Content-Length: 10000000\r\n')}some`,
  );
  await flood(server, requests, /^HTTP\/1.1 408[^]*limit of (60|120) seconds/, 400);
  await expectUnharmed(server);
});

it.each([1, 900_000])(
  'does not let senders that stall after %i bytes hold up a butler',
  async (bytes) => {
    const server = await startSmallServer();
    const stall = () => {
      const socket = connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
      socket.write(
        `${head('POST /api/v1/bundles', 'Content-Length: 4000000\r\n')}${'a'.repeat(bytes)}`,
      );
      atStop(() => socket.destroy());
    };
    // If each kept its turn, they would come twice as fast as they went, and bundles would wait seconds.
    const timer = setInterval(stall, 40);
    atStop(() => clearInterval(timer));
    for (let count = 0; count < 40; count++) stall();
    const input = noise(30e6);
    // The command stays until all has arrived, as a butler that is ending uses its spool sooner.
    const butler = server.spawn(shell('a', 'cat', '--quiet'));
    butler.child.stdin.write(input);
    await butler.sees('stderr', /http/);
    const reader = server.spawn(['cat', 'default/a/+/stdout']);
    await expect.poll(() => reader.now().bytes.length).toBe(input.length);
    butler.child.stdin.end();
    expect((await butler.done).stderr).not.toContain('Keeping the output');
    expect((await reader.done).bytes.equals(input)).toBe(true);
  },
);

// What is too large is refused by a server that has little memory to spare, and a butler that is held back loses nothing.

import { connect } from 'node:net';
import { constants, deflateRawSync } from 'node:zlib';
import { noise } from '@logdog/tools/corpus';
import { shell, stopAll } from '@logdog/tools/processes';
import { startUp } from '@logdog/tools/servers';
import { soon, startSmallServer } from '@logdog/tools/small-server';
import { encode, frameHead, logpb } from '@logdog/wire';
import { afterEach, expect, it } from 'vitest';

afterEach(stopAll);

/** A stream of so many megabytes of zeros, each of which is about a kilobyte. */
function bomb(header, megabytes) {
  const megabyte = deflateRawSync(Buffer.alloc(1e6), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([Buffer.from(header, 'hex'), ...Array(megabytes).fill(megabyte)]);
}

function bundleOf(body) {
  const head = encode(logpb.ButlerMetadata, { type: 1, compression: 1, protoVersion: '1' });
  return Buffer.concat([frameHead(head.length), head, frameHead(body.length), body]);
}

it('refuses each thing that is too large, by its limit', async () => {
  const server = await startSmallServer();
  await server.logdog(shell('a', 'echo hi'));
  const post = (body, headers) => ({ method: 'POST', body, headers });
  const register = (fields) => [
    '/prpc/logdog.Registration/RegisterPrefix',
    post(JSON.stringify({ project: 'p', prefix: 'a', ...fields }), {
      'content-type': 'application/json',
    }),
  ];
  const tags = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [`k${at}`, 'v'.repeat(4000)]),
  );
  const cases = [
    ['/api/v1/bundles', post(bundleOf(bomb('7801', 10_000))), 'inflates past 10485760 bytes'],
    ['/api/v1/bundles', post(Buffer.alloc(11e6)), 'limit of 10486784 bytes'],
    ['/api/v1/bundles', post(frameHead(2 ** 30)), 'limit of 10485760 bytes'],
    [
      '/prpc/logdog.Logs/Get',
      post(bomb('1f8b0800000000000003', 4000), { 'content-encoding': 'gzip' }),
      'at most 4194304 bytes',
    ],
    [
      '/api/v1/raw/p/b/+/s?type=datagram',
      { method: 'PUT', body: frameHead(2 ** 30) },
      'limit of 10485760 bytes',
    ],
    [...register({ status: { tags } }), '65536'],
    [...register({ status: { command: ['x'.repeat(600_000)] } }), '524288 bytes'],
    [...register({ prefix: 'x'.repeat(5000) }), '4096'],
    [`/api/v1/runs/p?prefix=${'x'.repeat(70_000)}`, {}, '65536 bytes'],
    [`/api/v1/runs/p?prefix=${'a*'.repeat(100)}`, {}, 'keep to 64'],
    [`/api/v1/search/default?pattern=${'a'.repeat(5000)}`, {}, '4096 characters'],
    ['/api/v1/search/default?before=1000000', {}, '1000'],
  ];
  for (const [route, options, limit] of cases) {
    const answer = await fetch(server.url + route, {
      ...options,
      signal: soon(),
    });
    expect([Math.floor(answer.status / 100), (await answer.text()).replaceAll(',', '')]).toEqual([
      4,
      expect.stringContaining(limit),
    ]);
  }
  // Together these would be 2 GB, even if each were stopped at its own limit.
  const small = bundleOf(bomb('7801', 20));
  const statuses = await Promise.all(
    Array.from(
      { length: 200 },
      async () => (await fetch(`${server.url}/api/v1/bundles`, post(small))).status,
    ),
  );
  expect(new Set(statuses)).toEqual(new Set([400]));
  expect(server.peakMegabytes()).toBeLessThan(900);
  expect((await server.logdog(['cat', 'default/a/+/stdout'])).stdout).toBe('hi\n');
});

it('holds only so much of requests that are never finished, and has room again when they go', async () => {
  const server = await startSmallServer();
  const most = Buffer.alloc(10e6);
  let answers = '';
  const sockets = [];
  const writes = Array.from({ length: 200 }, () => {
    const socket = connect(new URL(server.url).port, '127.0.0.1').on(
      'data',
      (chunk) => (answers += chunk),
    );
    sockets.push(socket.on('error', () => {}));
    socket.write(
      `POST /api/v1/bundles HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${most.length + 1}\r\n\r\n`,
    );
    return new Promise((resolve) => socket.write(most, resolve));
  });
  await Promise.all(writes);
  expect(answers).toMatch(/503[^]*retry-after: 1[^]*holds 536870912 bytes/);
  // It was sent 2 GB.
  expect(server.peakMegabytes()).toBeLessThan(1300);
  for (const socket of sockets) socket.destroy();
  expect((await server.logdog(shell('a', 'echo hi'))).stderr).not.toContain('Keeping');
});

it('lets a butler spool what is over its rate, while another project is served, and loses nothing', async () => {
  const first = await startUp({
    config: { projects: { default: { quota: { perSecond: '1K' } } } },
  });
  const input = noise(3e6);
  expect(
    await first.logdog(shell('a', 'cat; exit 4', '--quiet', '--max-wait', '1'), { input }),
  ).toMatchObject({
    code: 4,
    stderr: expect.stringMatching(/Keeping the output.*quota.perSecond/),
  });
  const apart = { env: { LOGDOG_PROJECT: 'other', LOGDOG_SPOOL_MAX: '0' }, input };
  expect((await first.logdog(['stream', '--prefix', 'a'], apart)).code).toBe(0);
  await first.process.kill('SIGTERM');
  const second = await first.again({ config: undefined });
  expect((await second.logdog(['flush'])).code).toBe(0);
  expect((await second.logdog(['cat', 'default/a/+/stdout'])).bytes.equals(input)).toBe(true);
});

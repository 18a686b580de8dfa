// R4: a real nginx in front, with its default settings and a sub-path.

import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, it } from 'vitest';
import { lines } from '../testing/corpus.js';
import { startBehindNginx } from '../testing/nginx.js';
import { shell, start, stopAll } from '../testing/processes.js';
import { clientsOf } from '../testing/servers.js';
import { needTool } from '../testing/tools.js';

afterEach(stopAll);

/** The server sends a keep-alive every 15 seconds. What passes with this passes with nginx's own 60. */
const PROXY_TIMEOUT_SECONDS = 25;

async function behindNginx(upstreamPath, settings) {
  const { url, server, nginx } = await startBehindNginx({ upstreamPath, settings });
  const curl = (route, ...flags) => start([needTool('curl'), '-sSN', ...flags, url + route]);
  return { server, nginx, curl, ...clientsOf(url) };
}

it('brings every kind of reader its lines at once, before and after a silence of twice its time-out', async () => {
  const timeout = `proxy_read_timeout ${PROXY_TIMEOUT_SECONDS}s;`;
  const { spawn, curl, nginx } = await behindNginx('/', timeout);
  const butler = spawn(shell('quiet', 'echo before; read x; echo after; read x; true'));
  await butler.sees('stderr', /http/);
  const path = 'default/quiet/+/stdout';
  const [raw, cat, ...others] = [
    curl(`/logs/${path}`),
    spawn(['cat', path]),
    curl(`/logs/${path}?format=html`),
    curl(`/api/v1/events/${path}`),
  ];
  const readers = [raw, cat, ...others];
  // The stream is still open, so a line that is seen has not been held back.
  for (const reader of readers) await reader.sees('stdout', /before/);
  await sleep(2000 * PROXY_TIMEOUT_SECONDS);
  butler.child.stdin.write('\n');
  for (const reader of readers) await reader.sees('stdout', /after/);
  butler.child.stdin.end();
  for (const { done } of readers) expect(await done).toMatchObject({ code: 0, stderr: '' });
  for (const { done } of [raw, cat]) expect((await done).stdout).toBe('before\nafter\n');
  expect(nginx.now().stderr).toBe('');
});

it.each(['/', ''])(
  'takes a large log in smaller bundles, and has the right links, with the upstream path %j',
  async (upstreamPath) => {
    const { url, logdog, archived, nginx, server } = await behindNginx(upstreamPath);
    const page = `${url}/logs/default/large`;
    expect(await logdog(shell('large', 'seq 2000000', '--quiet'))).toMatchObject({
      code: 0,
      stderr: `logdog: ${page}\n`,
    });
    expect(nginx.now().stderr).toContain('too large body');
    expect((await logdog(['cat', `${page}/+/stdout`])).stdout === lines(1, 2_000_000)).toBe(true);
    expect((await server.logdog(shell('direct', 'true'))).stderr).toBe(
      `logdog: ${url}/logs/default/direct\n`,
    );
    await archived('default/large');

    const body = JSON.stringify({
      project: 'default',
      path: 'large/+/stderr',
      getSignedUrls: { lifetime: '60s', stream: true },
    });
    const headers = { 'content-type': 'application/json', accept: 'application/json' };
    const got = await (
      await fetch(`${url}/prpc/logdog.Logs/Get`, { method: 'POST', headers, body })
    ).text();
    const links = [
      JSON.parse(got.slice(5)).signedUrls.stream,
      (await (await fetch(`${url}/api/v1/runs/default/large`)).json()).url,
    ];
    for (const start of [`${url}/`, `${url}/logs/default/direct`, `${url}/api/v1/`]) {
      const answer = await fetch(start);
      const found = [...(await answer.text()).matchAll(/(?:href|src)="(?!data:)(.*?)"/g)];
      expect(found.length).toBeGreaterThan(1);
      links.push(...found.map(([, link]) => new URL(link, answer.url).href));
    }
    for (const link of links)
      expect(
        [link.startsWith(`${url}/`), (await fetch(link, { method: 'HEAD' })).status],
        link,
      ).toEqual([true, 200]);
  },
);

it('lets curl know that an answer was cut off', async () => {
  const { spawn, curl, server } = await behindNginx('/');
  await spawn(shell('cut', 'echo before; read x')).sees('stderr', /http/);
  const reader = curl('/logs/default/cut/+/stdout');
  await reader.sees('stdout', /before/);
  await server.process.kill('SIGKILL');
  expect((await reader.done).code).toBe(18);
});

it('passes on an upload as it arrives, with the settings that the manual gives', async () => {
  const { curl } = await behindNginx(
    '/',
    'proxy_http_version 1.1; proxy_request_buffering off; client_max_body_size 0;',
  );
  const route = '/api/v1/raw/p/a/+/stdout';
  const writer = curl(route, '-f', '-T', '-');
  writer.child.stdin.write('first\n');
  await expect.poll(async () => (await curl(route).done).stdout).toBe('first\n');
  writer.child.stdin.end(lines(1, 500_000));
  expect((await writer.done).code).toBe(0);
});

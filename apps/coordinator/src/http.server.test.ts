import { request } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { news, numbered, testServer } from '@logdog/logdog/testing';
import { encodeEntry, StreamType } from '@logdog/wire';
import { describe, expect, it, vi } from 'vitest';

/** Unlike `fetch`, it lets us set any header, and shows trailers. */
function ask(url, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) => {
    const answered = async (answer) => {
      const text = await readText(answer);
      return {
        status: answer.statusCode,
        headers: answer.headers,
        trailers: answer.trailers,
        text,
      };
    };
    request(url, { headers, method }, (answer) => resolve(answered(answer)))
      .on('error', reject)
      .end();
  });
}

const CURL = { 'user-agent': 'curl/8.0' };
const ENDED = {
  status: { revision: 2, ended: { seconds: 2 }, outputStreams: ['stdout', 'stderr'] },
};

function withTexts(stream, ...parts) {
  const entries = parts.map(([prefixIndex, text, dropped], index) =>
    encodeEntry(StreamType.TEXT, {
      index,
      prefixIndex,
      sequence: 0,
      timeOffsetUs: 0,
      data: Buffer.from(text),
      dropped,
    }),
  );
  return { ...news(stream), entries, entryCount: entries.length };
}

describe('with no access rules', () => {
  it('refuses a foreign Host or Origin on every route', async () => {
    const { url } = await testServer();
    const foreign = [
      { host: 'rebound.example' },
      { host: '127.0.0.1.example:80' },
      { host: 'localhost:80@example' },
      { origin: 'https://example.com' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
    ];
    const routes = [
      'GET /logs/',
      'GET /metrics',
      'GET /nothing',
      'POST /prpc/logdog.Logs/Get',
      'POST /api/v1/bundles',
      'PUT /api/v1/raw/p/a/+/s',
    ];
    for (const [method, route] of routes.map((each) => each.split(' '))) {
      for (const headers of foreign) {
        const answer = await ask(url + route, headers, method);
        expect([answer.status, answer.headers['access-control-allow-origin']]).toEqual([
          403,
          undefined,
        ]);
      }
    }
  });

  it('serves its own pages, under any loopback name', async () => {
    const { url } = await testServer();
    for (const headers of [
      { origin: url },
      { host: 'localhost:9', origin: 'http://localhost:9' },
      { host: '[::1]' },
    ]) {
      expect((await ask(`${url}/logs/`, headers)).status).toBe(200);
    }
  });
});

describe('/logs/', () => {
  it('gives curl the bytes and a browser a page, unless a format is named', async () => {
    const server = await testServer();
    await (await server.newRun()).send([news({ span: [0, 1], entryCount: 2 })]);
    const url = `${server.url}/logs/p/a/+/s`;
    for (const answer of [
      await ask(url, CURL),
      await ask(url, { 'user-agent': 'Wget/1' }),
      await ask(`${url}?format=RAW`),
    ]) {
      expect(answer.text).toBe(numbered(0, 1));
    }
    for (const answer of [await ask(url), await ask(`${url}?format=lite`, CURL)]) {
      expect(answer.headers['content-type']).toBe('text/html; charset=utf-8');
      expect(answer.text).toContain(`>${numbered(0, 1)}<`);
    }
  });

  it("gives a run's output in the order written", async () => {
    const server = await testServer();
    const streams = [
      withTexts({ name: 'stdout' }, [0, 'a'], [1, 'b'], [4, 'e']),
      withTexts({ name: 'stderr' }, [2, 'c'], [3, 'd'], [5, 'f']),
    ];
    await (await server.newRun()).send(streams, ENDED);
    expect((await ask(`${server.url}/logs/p/a`, CURL)).text).toBe('abcdef');
  });

  it("keeps a writer's text as text", async () => {
    const server = await testServer();
    const attack = '<script>alert(1)</script>"';
    const status = {
      ...ENDED.status,
      command: [attack],
      host: attack,
      tags: { k: attack },
      error: attack,
      signal: attack,
    };
    await (
      await server.newRun()
    ).send([withTexts({ name: 'stdout', contentType: 'text/html' }, [0, attack])], { status });
    for (const path of ['p', 'p/a', 'p/a/+/stdout']) {
      const { text, headers } = await ask(`${server.url}/logs/${path}`);
      expect(text).toContain('&lt;script&gt;alert(1)');
      expect(text).not.toContain('<script>alert');
      expect(headers['content-security-policy']).toContain("default-src 'none'");
    }
    const { headers } = await ask(`${server.url}/logs/p/a/+/stdout`, CURL);
    expect(headers).toMatchObject({
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
    });
  });

  it('tells every reader of what was dropped, or has not arrived', async () => {
    const server = await testServer();
    const dropping = withTexts(
      { name: 'dropping' },
      [0, 'a\n'],
      [1, 'z\n', { bytes: 9, lines: 2 }],
    );
    await (await server.newRun()).send([dropping, news({ span: [1, 1] })]);
    const base = `${server.url}/logs/p/a/+`;
    expect(await ask(`${base}/dropping`, CURL)).toMatchObject({
      text: 'a\nz\n',
      trailers: { 'logdog-incomplete': 'dropped-bytes=9' },
    });
    expect((await ask(`${base}/dropping`)).text).toMatch(/a\n.*drop 9 bytes \(2 lines\) here.*z\n/);
    expect((await ask(`${base}/s?follow=false`, CURL)).trailers).toEqual({
      'logdog-incomplete': 'missing-entries=0',
    });
    expect((await ask(`${base}/s?follow=false`)).text).toContain(
      's is incomplete. Entry 0 is missing.',
    );
  });

  it('shows a long log a page at a time, with no line lost or repeated', async () => {
    const server = await testServer();
    const run = await server.newRun();
    const parts = Array.from({ length: 100 }, (_, at) => [
      at,
      `part ${at} ${'x'.repeat(100_000)}\n`,
    ]);
    await run.send([withTexts({}, ...parts)]);
    const url = `${server.url}/logs/p/a/+/s`;
    const partsOf = (text) => [...text.matchAll(/part (\d+)/g)].map(([, at]) => Number(at));

    const { text: end } = await ask(url);
    expect(end).toContain('Earlier output is left out');
    expect(partsOf(end).at(-1)).toBe(99);
    expect(partsOf(end).length).toBeLessThan(30);
    const { text: first } = await ask(`${url}?from=0`);
    const { text: second } = await ask(
      url + /class="more" href="(.*?)"/.exec(first)[1].replace('&amp;', '&'),
    );
    expect(partsOf(first + second)).toEqual(parts.map(([at]) => at));
  });

  it('lists folders, and offers a binary stream for download', async () => {
    const server = await testServer();
    expect((await ask(`${server.url}/logs/`)).text).toContain('No logs yet');
    await (
      await server.newRun('a/b')
    ).send([news({ name: 'x/y', streamType: StreamType.BINARY, span: [0, 0] })]);
    expect((await ask(`${server.url}/logs/p/a`, CURL)).text).toBe('p/a/b\n');
    expect((await ask(`${server.url}/logs/p/a/b/+/x`)).text).toContain(
      'href="/logs/p/a/b/+/x/y?format=lite"',
    );
    expect((await ask(`${server.url}/logs/p/a/b/+/x/y`)).text).toContain('is a binary stream');
    expect((await ask(server.url)).headers.location).toBe('/logs/');
  });

  it('answers HEAD on a live stream, and lets go of it', async () => {
    const server = await testServer();
    await (await server.newRun()).send([news({ span: [0, 0] })]);
    expect((await ask(`${server.url}/logs/p/a/+/s`, CURL, 'HEAD')).status).toBe(200);
    // On the same connection.
    expect((await ask(`${server.url}/healthz`)).text).toBe('ok\n');
    await expect.poll(() => server.metric('logdog_readers')).toBe(0);
  });

  it.each([
    ['/logs/P', 400],
    ['/logs/p/a%20b', 400],
    ['/logs/p/%zz', 400],
    ['/logs/p/a?from=x', 400],
    ['/logs/p/a?follow=perhaps', 400],
    ['/logs/p/a?format=blocks', 400],
    ['/logs/p?next=%00', 400],
    ['/logs/q', 404],
    ['/logs/p/b/+/s', 404],
    ['/logs/p/a/+/never', 404],
    ['/logs/p/a/+/s?format=blocks&run=other', 404],
    ['/elsewhere', 404],
    ['/prpc/logdog.Logs/Get', 405],
  ])('refuses %s with one sentence', async (route, status) => {
    const server = await testServer();
    await (await server.newRun()).send([], ENDED);
    expect(await ask(server.url + route)).toMatchObject({
      status,
      text: expect.stringMatching(/^[^\n]+\.\n$/),
    });
  });
});

describe('probes and metrics', () => {
  it('say that the server is alive, and ready only while its database is', async () => {
    const { url, environment } = await testServer();
    expect((await ask(`${url}/readyz`)).status).toBe(200);
    vi.spyOn(environment.database, 'get').mockRejectedValue(new Error('disk'));
    expect([(await ask(`${url}/healthz`)).status, (await ask(`${url}/readyz`)).status]).toEqual([
      200, 503,
    ]);
  });

  it('count what went through', async () => {
    const server = await testServer();
    await (await server.newRun()).send([news({ span: [0, 2], entryCount: 3 })]);
    await server.pass();
    expect(await server.metric('logdog_archived_streams_total')).toBe(1);
    expect(await server.metric('logdog_staged_bytes_total')).toBe(6);
    expect(await server.metric('logdog_bundles_total{outcome="staged"}')).toBe(1);
    expect(
      await server.metric(
        'logdog_http_request_seconds_count{route="/api/v1/bundles",status="204"}',
      ),
    ).toBe(1);
  });
});

describe('behind a proxy', () => {
  const publicUrl = 'https://ci.example.com/logdog';

  it('answers to its public name, with the path left on or taken off, and links there', async () => {
    const server = await testServer({ config: { publicUrl } });
    await (await server.newRun()).send([news({ entryCount: 0 })]);
    const headers = { host: 'ci.example.com', origin: 'https://ci.example.com' };
    for (const base of [server.url, `${server.url}/logdog`]) {
      expect((await ask(`${base}/logs/p`, headers)).text).toContain(
        'href="/logdog/logs/p/a?format=lite"',
      );
      expect((await ask(base, headers)).headers.location).toBe('/logdog/logs/');
    }
    expect((await ask(`${server.url}/logs/`, { host: 'example.com' })).status).toBe(403);
    expect((await server.rest('runs/p/a')).json.url).toBe(`${publicUrl}/logs/p/a`);
    expect((await server.rest('openapi.json')).json.servers).toEqual([
      { url: `${publicUrl}/api/v1` },
    ]);
  });
});

it.each([
  ['s=p%2Fa%2F%2B%2Fs&s=other&format=raw', '/logs/p/a/+/s?format=raw'],
  ['s=p/a/+/steps/**/stdout', '/logs/p/a/+/steps'],
  ['s=p/a/%2B/**', '/logs/p/a'],
])("leads the original's link /v/?%s to its page", async (query, location) => {
  const answer = await ask(`${(await testServer()).url}/v/?${query}`);
  expect([answer.status, answer.headers.location]).toEqual([302, location]);
});

it('ties the lines of a request to its trace, and ends them with a summary of their highest severity', async () => {
  const server = await testServer({ config: { cloud: { project: 'acme' } } });
  const trace = 'ab'.repeat(16);
  await ask(`${server.url}/logs/`);
  vi.spyOn(server.environment.database, 'scan').mockRejectedValueOnce(new Error('broken'));
  await ask(`${server.url}/logs/`, {
    traceparent: `00-${trace}-${'cd'.repeat(8)}-01`,
    'user-agent': 'test',
  });
  await expect.poll(() => server.logs).toHaveLength(2);
  const google = (fields) =>
    Object.fromEntries(
      Object.entries(fields).map(([key, value]) => [`logging.googleapis.com/${key}`, value]),
    );
  const { id } = server.logs[0]['logging.googleapis.com/operation'];
  const traced = {
    trace: `projects/acme/traces/${trace}`,
    spanId: 'cd'.repeat(8),
    trace_sampled: true,
  };
  expect(server.logs).toMatchObject([
    {
      severity: 'ERROR',
      message: 'A request failed',
      ...google({ ...traced, operation: { first: true } }),
    },
    {
      severity: 'ERROR',
      httpRequest: { requestUrl: '/logs/', status: 500, userAgent: 'test' },
      ...google({ ...traced, operation: { id, last: true } }),
    },
  ]);
});

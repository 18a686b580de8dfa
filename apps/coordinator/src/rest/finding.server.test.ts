import { news, READER, RULES, testServer } from '@logdog/logdog/testing';
import { logpb, METHODS, StreamType, toTimestamp } from '@logdog/wire';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const status = (fields) => new logpb.RunStatus({ revision: 1, ...fields });
const pathsOf = (items) => items.map(({ path }) => path);

describe('runs', () => {
  it('come newest first, under any filters and page size, as a scan of them all gives', async () => {
    const server = await testServer();
    const many = Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`k${at}`, 'v']));
    const all = [];
    for (let at = 0; at < 40; at++) {
      const tags = { branch: ['main', 'dev', ''][at % 3], ...(at % 10 === 0 && many) };
      const prefix = `${at % 2 ? 'ci' : 'nightly'}/${at}`;
      const run = await server.newRun(prefix, { status: status({ tags: { branch: 'before' } }) });
      const exitCode = [0, 1, undefined, 0, undefined][at % 5];
      const ended = exitCode === undefined ? undefined : toTimestamp(0);
      await run.send([], { status: status({ revision: 2, tags, exitCode, ended }) });
      const state = ended ? ['succeeded', 'failed'][exitCode] : at > 31 ? 'running' : 'lost';
      all.unshift({ path: `p/${prefix}`, tags, state, createdMs: server.clock.nowMs() });
      server.clock.advance(10_000);
    }

    const moment = fc.constantFrom(...all.map(({ createdMs }) => createdMs));
    const filters = fc.record(
      {
        limit: fc.integer({ min: 1, max: 50 }),
        status: fc.subarray(['running', 'lost', 'failed', 'succeeded']),
        tag: fc
          .subarray(['k7=v', 'k8'])
          .chain((some) =>
            fc
              .constantFrom([], ['branch=main'], ['branch'], ['branch=before'])
              .map((one) => [...one, ...some]),
          ),
        prefix: fc.constantFrom('ci/*', '**/3*'),
        since: moment,
        until: moment,
      },
      { requiredKeys: ['limit'] },
    );
    await fc.assert(
      fc.asyncProperty(filters, async (given) => {
        const query = Object.entries(given).flatMap(([key, value]) =>
          [value]
            .flat()
            .map((each) => [key, /since|until/.test(key) ? new Date(each).toISOString() : each]),
        );
        const { status = [], tag = [], prefix, since = 0, until = Infinity } = given;
        const wanted = all.filter(
          ({ path, tags, state, createdMs }) =>
            (status.length === 0 || status.includes(state)) &&
            tag
              .map((each) => each.split('='))
              .every(([key, value]) => key in tags && (value ?? tags[key]) === tags[key]) &&
            ({ 'ci/*': /ci/, '**/3*': /\/3./ }[prefix] ?? /./).test(path) &&
            createdMs >= since &&
            createdMs < until,
        );
        expect(
          pathsOf(await server.restList(`runs/p?${new URLSearchParams(query)}`, 'runs')),
        ).toEqual(pathsOf(wanted));
      }),
      { numRuns: 60 },
    );
  });

  it('are found by tag or status without a look at the others, and leave no row when deleted', async () => {
    const server = await testServer();
    const { database } = server.environment;
    await server.newRun('rare', {
      status: status({ tags: { k: 'rare' }, exitCode: 1, ended: toTimestamp(0) }),
    });
    await Promise.all(
      Array.from({ length: 50 }, (_, at) =>
        server.newRun(`r${at}`, { status: status({ tags: { k: 'usual' } }) }),
      ),
    );
    const get = vi.spyOn(database, 'get');
    for (const filter of ['tag=k=rare', 'status=failed'])
      expect(pathsOf((await server.rest(`runs/p?${filter}`)).json.runs)).toEqual(['p/rare']);
    expect(get).toHaveBeenCalledTimes(2);

    for (const { path } of await server.restList('runs/p?', 'runs'))
      expect((await server.rest(`runs/${path}`, { method: 'DELETE' })).status).toBe(204);
    expect(await database.scan({ start: 'newest/', end: 'newest0' }, 1)).toEqual([]);
    expect((await server.rest('projects')).json).toEqual({ projects: [] });
  });

  it('can be named with slashes escaped or not, and deleted only by an admin', async () => {
    const server = await testServer({ config: RULES });
    await server.newRun('a/b', { status: status({ command: ['make'], tags: { k: '<b>' } }) });
    const { json } = await server.rest('runs/p/a/b');
    expect(json).toMatchObject({
      path: 'p/a/b',
      url: `${server.url}/logs/p/a/b`,
      status: 'running',
      command: ['make'],
      exitCode: null,
      tags: { k: '<b>' },
    });
    expect((await server.rest('runs/p/a%2Fb')).json).toEqual(json);
    expect((await server.rest('runs/p/a/b', { method: 'DELETE', headers: READER })).status).toBe(
      403,
    );
    expect((await server.rest('runs/p/a', { method: 'DELETE' })).status).toBe(404);
  });
});

describe('streams', () => {
  async function setUp() {
    const server = await testServer({ config: RULES });
    for (const prefix of ['ci/1', 'ci/2/x', 'cider', 'empty']) {
      const run = await server.newRun(prefix);
      if (prefix !== 'empty')
        await run.send([
          news({ name: 'out', tags: { k: prefix } }),
          news({ name: 'step/bin', streamType: StreamType.BINARY }),
        ]);
      server.clock.advance(60_000);
    }
    return server;
  }

  it.each([
    ['p?prefix=ci/**', ['ci/1/+/out', 'ci/1/+/step/bin', 'ci/2/x/+/out', 'ci/2/x/+/step/bin']],
    ['p?prefix=ci*&name=out', ['cider/+/out']],
    ['p?type=binary&since=150s', ['cider/+/step/bin']],
    ['p?tag=k&until=2030-01-01T00:01:00Z', ['ci/1/+/out']],
    ['p/ci/2/x?name=**/bin', ['ci/2/x/+/step/bin']],
    ['p/empty?', []],
  ])('are found by %s', async (query, paths) => {
    const server = await setUp();
    for (const limit of [1, 3])
      expect(pathsOf(await server.restList(`streams/${query}&limit=${limit}`, 'streams'))).toEqual(
        paths.map((each) => `p/${each}`),
      );
  });

  it('are found by Query with a glob in the prefix, and by time', async () => {
    const { connection, clock } = await setUp();
    const found = [];
    const request = {
      project: 'p',
      path: '**/+/out',
      since: toTimestamp(clock.nowMs() - 180_000),
      maxResults: 1,
    };
    for (let page; page?.next !== ''; found.push(...pathsOf(page.streams)))
      page = await connection.call(METHODS.query, { ...request, next: page?.next });
    expect(found).toEqual(['ci/2/x/+/out', 'cider/+/out']);
  });

  it('come in short pages when few pass, so that no call takes long', async () => {
    const server = await testServer();
    const run = await server.newRun();
    await run.send(Array.from({ length: 2100 }, (_, at) => news({ name: `s${1000 + at}` })));
    expect((await server.rest('streams/p?name=*099')).json).toMatchObject({
      streams: { length: 2 },
      next: expect.any(String),
    });
    expect(await server.restList('streams/p?name=*099', 'streams')).toHaveLength(3);
  });

  it('stay hidden once purged, on every route', async () => {
    const server = await setUp();
    await server.connection.call(METHODS.setPurged, {
      project: 'p',
      path: 'cider/+/out',
      purged: true,
    });
    for (const kind of ['streams', 'lines', 'raw', 'events'])
      expect((await server.rest(`${kind}/p/cider/+/out`, { headers: READER })).status).toBe(404);
    expect((await server.rest('streams/p/cider')).json.streams).toHaveLength(1);
    expect((await server.rest('streams/p/cider?purged=true')).json.streams).toHaveLength(2);
    expect((await server.rest('streams/p/cider?purged=true', { headers: READER })).status).toBe(
      403,
    );
  });
});

it('lists projects by pages', async () => {
  const server = await testServer();
  for (const project of ['b', 'a-1', 'a']) await server.newRun('r', { project });
  expect((await server.restList('projects?limit=1', 'projects')).map(({ name }) => name)).toEqual([
    'a',
    'a-1',
    'b',
  ]);
});

it('answers a bad request with a problem that names the field', async () => {
  const server = await testServer();
  await (
    await server.newRun()
  ).send([news({ span: [0, 1] }), news({ name: 'b', streamType: StreamType.BINARY })]);
  const put = (more) => ({ method: 'PUT', body: 'x', ...more });
  const cases = [
    ['projects?cursor=x', 400, 'cursor'],
    ['runs/P', 400, 'project'],
    ['runs/p/', 400, 'prefix'],
    ['runs/p?cursor=x', 400, 'cursor'],
    ['runs/p?stauts=failed', 400, 'stauts'],
    ['runs/p?status=bad', 400, 'status'],
    ['runs/p?limit=0', 400, 'limit'],
    ['runs/p?limit=1&limit=2', 400, 'limit'],
    ['runs/p?since=soon', 400, 'since'],
    ['runs/p?tag=_', 400, 'tag'],
    ['runs/p?prefix=a//*', 400, 'prefix'],
    ['streams/p?cursor=a~_', 400, 'cursor'],
    ['lines/p/a/+/_', 400, 'name'],
    ['lines/p/a/+/b', 400, 'name'],
    ['lines/p/a/+/s?from=3&to=2', 400, 'to'],
    ['lines/p/a/+/s?from=1&tail=1', 400, 'tail'],
    ['lines/p/a/+/s?cursor=000000000000.0.0.0.0', 400, 'cursor'],
    ['events/p/a/+/s', 400, 'Last-Event-ID', { headers: { 'last-event-id': '1' } }],
    ['raw/p/a/+/s', 400, 'Range', { headers: { range: 'bytes=3-1' } }],
    ['raw/p/a/+/s', 416, 'Range', { headers: { range: 'bytes=4-' } }],
    ['raw/p/a/+/s', 406, 'Accept-Encoding', { headers: { 'accept-encoding': 'br, identity;q=0' } }],
    ['raw/p/n/+/1', 415, 'Content-Encoding', put({ headers: { 'content-encoding': 'br' } })],
    [
      'raw/p/n/+/2',
      400,
      'Content-Encoding',
      put({ body: 'plain text', headers: { 'content-encoding': 'gzip' } }),
    ],
    ['raw/p/n/+/3?type=datagram', 400, 'body', put()],
    ['raw/p/n/+/4?contentType=', 400, 'contentType', put()],
    ['imports/p', 400, 'body', put()],
    ['bundles', 400, 'body', { method: 'POST', body: 'x' }],
    ['runs/p/n', 400, 'body', { method: 'PATCH', body: '{' }],
    ['runs/p/n', 400, 'exitCode', { method: 'PATCH', body: '{"exitCode": "1"}' }],
    ['signed/p/a/+/s?object=index&expires=1', 400, 'signature'],
    ['runs/p/a', 405, undefined, { method: 'POST' }],
    ['raw/p/a', 404],
    ['nothing', 404],
    ['runs/%ff', 400],
    [`runs/${'p'.repeat(66_000)}`, 431],
  ];
  for (const [path, status, field, options] of cases) {
    const { json, headers } = await server.rest(path, options);
    expect([path, headers['content-type'], json.status, json.field]).toEqual([
      path,
      'application/problem+json',
      status,
      field,
    ]);
    expect(json.detail).toMatch(/^[^\n]+\.$/);
  }
});

describe('filters as people type them', () => {
  const HASHES = ['4f2a91c'.padEnd(40, '0'), '4f2b000'.padEnd(40, '1'), '9be03d7'];
  async function setUp() {
    const server = await testServer();
    for (const [at, branch] of ['main', 'dev', 'other'].entries()) {
      const tags = { branch, commit: HASHES[at], job: 'unit' };
      const run = await server.newRun(`ci/${at}/unit`, { status: status({ tags }) });
      await run.send([news({ span: [0, 0], entryCount: 1 })], {
        status: status({ revision: 2, tags, exitCode: 1, ended: toTimestamp(0) }),
      });
      await run.archived();
      server.clock.advance(1000);
    }
    return server;
  }

  it('take several values of one tag, and a short commit, on every route that chooses runs', async () => {
    const server = await setUp();
    for (const [query, wanted] of [
      ['tag=branch=main&tag=branch=dev&tag=branch=main', [1, 0]],
      ['tag=branch=main&tag=branch', [2, 1, 0]],
      ['tag=commit=4F2A91C', [0]],
      ['tag=commit=4f2a&tag=commit=9be03d7', [2, 0]],
      ['tag=commit=4f2b&tag=branch=main', []],
      ['tag=commit=9be0', [2]],
    ]) {
      const { runs } = (await server.rest(`runs/p?${query}`)).json;
      const { jobs } = (await server.rest(`jobs/p?${query}`)).json;
      const found = await (await fetch(`${server.url}/api/v1/search/p?${query}`)).text();
      const paths = wanted.map((at) => `p/ci/${at}/unit`);
      expect(pathsOf(runs), query).toEqual(paths);
      expect(pathsOf(jobs.flatMap((job) => job.runs)).sort(), query).toEqual(paths.toSorted());
      expect([...new Set(found.match(/p\/ci\/\d\/unit/g))], query).toEqual(paths);
      await expect
        .poll(async () => (await server.rest(`failures/p?${query}`)).json.runs)
        .toBe(paths.length);
    }
  });

  it('give a note with an empty list, if one of them may have been misread', async () => {
    const server = await setUp();
    for (const [route, note] of [
      ['runs/p?prefix=ci', 'try ci/**.'],
      ['runs/p?prefix=ci/*', 'try ci/*/**.'],
      ['runs/p?prefix=c', 'try c**.'],
      ['streams/p?prefix=ci/*', 'try ci/*/**.'],
      ['runs/p?prefix=cd/**', 'no run whose prefix starts with "cd"'],
      ['runs/q', 'The project "q" has no run.'],
      ['runs/p?tag=commit=9be03d70000', 'starts with'],
      ['runs/p?tag=main', 'like branch=main'],
      ['runs/p?tag=commit=4f', '4 digits or more'],
    ])
      expect((await server.rest(route)).json.note, route).toContain(note);
    for (const route of ['runs/p?prefix=ci/**', 'runs/p?prefix=ci/**&status=running'])
      expect((await server.rest(route)).json, route).not.toHaveProperty('note');
  });
});

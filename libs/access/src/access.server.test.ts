// Tokens, realms, quotas, and what a change to the rules does at once.

import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { Client, credentials, Metadata, status } from '@grpc/grpc-js';
import { Connection } from '@logdog/client';
import { replaceConfig } from '@logdog/config';
import { bearer, codeOf, listed, news, testServer } from '@logdog/logdog/testing';
import { hashId } from '@logdog/names';
import { encode, logdog, METHODS } from '@logdog/wire';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

const DAY_MS = 86_400_000;
const rules = (p = {}) => ({
  access: { admins: [listed('admin')] },
  groups: { leads: ['group:all'], all: ['group:leads', listed('lead')] },
  projects: { p: { admins: ['group:leads'], ...p }, q: {} },
});

async function setUp(p) {
  const server = await testServer({ config: rules(p) });
  const as =
    (token) =>
    (method, fields = {}) =>
      new Connection({ host: server.url, token }).call(METHODS[method], fields);
  const create = (grants, more, by = 'admin') =>
    as(by)('createToken', {
      name: 'ci',
      grants: grants.map((each) => new logdog.Grant({ project: 'p', ...each })),
      ...more,
    });
  const statusOf = async (token, path, options) =>
    (
      await fetch(`${server.url}/api/v1/${path}`, {
        ...options,
        headers: token ? bearer(token) : {},
      })
    ).status;
  return { server, as, create, statusOf };
}

describe('an API token', () => {
  it('has its roles and no others, until it expires, and is kept only as a hash', async () => {
    const { server, as, create, statusOf } = await setUp();
    const { secret, token } = await create([{ role: 'writer' }], { lifetime: { seconds: 60 } });
    const put = (path) => statusOf(secret, `raw/${path}/+/s`, { method: 'PUT', body: 'a' });
    expect([await put('p/a'), await put('q/a'), await statusOf(secret, 'runs/p/a')]).toEqual([
      201, 403, 403,
    ]);
    expect(await codeOf(as(secret.slice(0, -2) + '__')('whoAmI'))).toBe('UNAUTHENTICATED');
    const { secret: lasting } = await create([{ role: 'reader' }]);
    const kept =
      readFileSync(join(server.folder, 'catalog.mdb'), 'latin1') + JSON.stringify(server.logs);
    expect([kept.includes(token.id), kept.includes(secret.slice(-43))]).toEqual([true, false]);

    server.clock.advance(60_000);
    await expect(as(secret)('whoAmI')).rejects.toThrow('has expired');
    expect((await as('admin')('listTokens')).tokens).toHaveLength(1);
    server.clock.advance(89 * DAY_MS);
    expect(await statusOf(lasting, 'runs/p/a')).toBe(200);
    server.clock.advance(DAY_MS);
    expect(await statusOf(lasting, 'runs/p/a')).toBe(401);
  });

  it('cannot make one that outlasts it, and as a writer is not told of a run', async () => {
    const { create, statusOf } = await setUp();
    const { secret, token } = await create([{ role: 'admin' }], { lifetime: { seconds: 60 } });
    expect(await codeOf(create([{ role: 'admin' }], { lifetime: { seconds: 61 } }, secret))).toBe(
      'PERMISSION_DENIED',
    );
    const writer = await create([{ role: 'writer' }], {}, secret);
    expect(writer.token.expires).toEqual(token.expires);
    await statusOf(secret, 'raw/p/a/+/s', { method: 'PUT', body: 'a' });
    const patch = (by) => statusOf(by, 'runs/p/a', { method: 'PATCH', body: '{"exitCode": 1}' });
    expect([await patch(writer.secret), await patch(secret)]).toEqual([204, 200]);
  });

  it('is made, listed and revoked only by an admin of all that it has, and each leaves an audit line', async () => {
    const { server, as, create } = await setUp();
    const byLead = (...grants) => create(grants, {}, 'lead');
    const [own, wide] = [
      await byLead({ role: 'reader' }),
      await create([{ role: 'reader', project: '' }]),
    ];
    const refused = [
      byLead({ role: 'reader' }, { role: 'reader', project: 'q' }),
      byLead({ role: 'admin', project: '' }),
      create([{ role: 'reader' }], {}, own.secret),
    ];
    expect(new Set(await Promise.all(refused.map(codeOf)))).toEqual(new Set(['PERMISSION_DENIED']));
    const invalid = [
      create([]),
      create([{ role: 'boss' }]),
      create([{ role: 'reader', project: 'none' }]),
      create([{ role: 'reader' }], { name: 'a\nb' }),
      create([{ role: 'reader' }], { lifetime: { seconds: -1 } }),
    ];
    expect(new Set(await Promise.all(invalid.map(codeOf)))).toEqual(new Set(['INVALID_ARGUMENT']));

    expect((await as('lead')('listTokens')).tokens).toEqual([own.token]);
    expect(await codeOf(as('lead')('revokeToken', { id: wide.token.id }))).toBe('NOT_FOUND');
    await as('lead')('revokeToken', { id: own.token.id });
    expect(await codeOf(as(own.secret)('whoAmI'))).toBe('UNAUTHENTICATED');
    await server.newRun('a');
    server.environment.logger.level = 'error';
    await as('lead')('deletePrefix', { project: 'p', prefix: 'a' });
    const lead = `token ${listed('lead').slice(0, 15)}`;
    expect(server.logs.filter(({ audit }) => audit)).toMatchObject([
      {
        audit: 'token.create',
        token: own.token.id,
        by: lead,
        grants: [{ role: 'reader', project: 'p' }],
      },
      { audit: 'token.create', token: wide.token.id },
      { audit: 'token.revoke', token: own.token.id, by: lead },
      { audit: 'run.delete', run: 'p/a', by: lead },
    ]);
  });
});

describe.each([
  ['its token is revoked', ({ as }, { id }) => as('admin')('revokeToken', { id })],
  ['its token expires', ({ server }) => server.clock.advance(60_000)],
  [
    'its project leaves the config',
    ({ server }) => replaceConfig(server.environment.config, { ...rules(), projects: {} }),
  ],
  [
    'another replica revokes its token',
    async ({ server }, { id }) => {
      await server.environment.database.transact(async (tx) => tx.delete(`token/${id}`));
      server.clock.advance(6000);
    },
  ],
])('a follower is cut off when %s', (_when, change) => {
  it('on every protocol, and no other follower is', async () => {
    const all = await setUp();
    const { server, create } = all;
    const { secret, token } = await create([{ role: 'reader' }], { lifetime: { seconds: 60 } });
    const run = await server.newRun('a');
    await run.send([news({ span: [0, 0] })]);
    const follow = (route, as = secret) => fetch(server.url + route, { headers: bearer(as) });
    const routes = [
      '/api/v1/events/p/a/+/s',
      '/logs/p/a/+/s?format=raw',
      '/logs/p/a/+/s?format=blocks',
      '/logs/p/a?format=lite',
    ];
    const ends = (await Promise.all(routes.map((route) => follow(route)))).map((answer) =>
      answer.text().then(
        () => 'whole',
        () => `cut ${answer.status}`,
      ),
    );
    const staying = await follow(routes[1], 'admin');
    const client = new Client(server.grpcAddress, credentials.createInsecure());
    onTestFinished(() => client.close());
    const call = client.makeServerStreamRequest(
      `/${METHODS.follow.name}`,
      (each) => encode(METHODS.follow.request, each),
      (bytes) => bytes,
      run.at('s'),
      Metadata.fromHttp2Headers(bearer(secret)),
    );
    const failure = new Promise((resolve) => call.on('error', resolve));
    await new Promise((resolve) => call.on('data', resolve));

    await change(all, token);
    expect(await Promise.all(ends)).toEqual(routes.map(() => 'cut 200'));
    expect([status.UNAUTHENTICATED, status.PERMISSION_DENIED]).toContain((await failure).code);
    await run.send([news({ span: [1, 1], entryCount: 2 })]);
    expect(await staying.text()).toBe('0\n1\n');
  });
});

it("gives a realm's roles its runs alone, and no word of the others", async () => {
  const { server, as, statusOf } = await setUp({
    realms: { open: { readers: ['anyone'], admins: [listed('keeper')] } },
  });
  const put = (path) => statusOf('keeper', `raw/p/${path}`, { method: 'PUT', body: 'a\n' });
  await server.newRun('a/secret');
  expect([
    await put('a/+/s?realm=open'),
    await put('b/+/s'),
    await put('a/secret/+/s?realm=open'),
  ]).toEqual([201, 403, 409]);
  const asked = [
    'raw/p/a/+/s',
    'search/p?prefix=a',
    'runs/p/a/secret',
    'runs/p',
    'search/p?prefix=a/**',
    'streams/p?prefix=*',
    'rows/p/a?diff=true&base=a/secret',
    'projects',
  ];
  expect(await Promise.all(asked.map((path) => statusOf('', path)))).toEqual([
    200, 200, 401, 401, 401, 401, 401, 401,
  ]);
  const told = [
    await as('')('browse', { path: 'p/a' }),
    await as('')('list', { project: 'p', pathBase: 'a' }),
  ];
  expect(JSON.stringify(told)).not.toMatch(/secret/);
  expect(await (await fetch(`${server.url}/api/v1/runs/p/a`)).json()).toMatchObject({
    realm: 'open',
  });
  expect((await as('keeper')('browse')).nodes).toEqual([]);
  expect(JSON.stringify(await as('lead')('browse', { path: 'p/a' }))).toContain('secret');

  // DeletePrefix would take this name for the other run's hash.
  const prefix = hashId('a/secret');
  await as('keeper')('registerPrefix', { project: 'p', prefix, realm: 'open' });
  expect(await codeOf(as('keeper')('deletePrefix', { project: 'p', prefix }))).toBe(
    'PERMISSION_DENIED',
  );
});

it('lists only the projects that may be read, and takes no run for one that is not in the config', async () => {
  const { server, as } = await setUp({ readers: ['anyone'] });
  for (const project of ['p', 'q']) await as('admin')('registerPrefix', { project, prefix: 'a' });
  expect(await codeOf(as('admin')('registerPrefix', { project: 'typo', prefix: 'a' }))).toBe(
    'PERMISSION_DENIED',
  );
  const listedFor = async (headers) =>
    (await (await fetch(`${server.url}/api/v1/projects`, { headers })).json()).projects.map(
      ({ name }) => name,
    );
  expect([await listedFor({}), await listedFor(bearer('admin'))]).toEqual([['p'], ['p', 'q']]);
  expect((await as('')('list')).components.map(({ name }) => name)).toEqual(['p']);
  // A page could point a name of its own at this server, but has no token.
  const byName = (headers) =>
    new Promise((resolve) =>
      get(
        `${server.url}/api/v1/runs/p`,
        { headers: { host: 'rebound.test', ...headers } },
        (answer) => resolve(answer.resume().statusCode),
      ),
    );
  expect([await byName({}), await byName(bearer('admin'))]).toEqual([403, 200]);
});

it('takes a bundle by its secret alone, and answers a wrong one as it does for no run', async () => {
  const { server } = await setUp();
  const run = await server.newRun('a');
  await run.send([news({ span: [0, 0] })]);
  const [wrong, absent] = await Promise.all(
    ['a', 'b'].map((prefix) => server.openRun(prefix, Buffer.alloc(36)).post([])),
  );
  expect([wrong.status, (await wrong.text()).replace('p/a', 'p/b')]).toEqual([
    absent.status,
    await absent.text(),
  ]);
});

it('starts nothing in a project that is over its quota, lets what has started end, and frees what is deleted', async () => {
  const { server, as, statusOf } = await setUp({ quota: { storage: 100 } });
  const [first, second] = [await server.newRun('a'), await server.newRun('b')];
  await first.send([news({ span: [0, 9], entryCount: 10 })]);
  await first.archived();
  server.clock.advance(5000);
  await expect(server.newRun('c')).rejects.toMatchObject({
    code: 'RESOURCE_EXHAUSTED',
    message: expect.stringContaining('its quota is 100'),
  });
  expect(await statusOf('admin', 'raw/p/c/+/s', { method: 'PUT', body: 'a' })).toBe(429);
  await second.send([news({ span: [0, 0] })]);
  await as('admin')('registerPrefix', { project: 'q', prefix: 'c' });
  await as('admin')('deletePrefix', { project: 'p', prefix: 'a' });
  server.clock.advance(5000);
  await server.newRun('c');
});

it('applies a retention that a reload brings', async () => {
  const { server, statusOf } = await setUp();
  await statusOf('admin', 'raw/p/a/+/s', { method: 'PUT', body: 'a' });
  await server.pass(20_000);
  replaceConfig(server.environment.config, rules({ retention: 10_000 }));
  await vi.waitUntil(
    async () => (await server.pass(1000), (await statusOf('admin', 'runs/p/a')) === 404),
    { timeout: 30_000 },
  );
  expect(server.logs.at(-1)).toMatchObject({ audit: 'run.delete', by: 'retention' });
});

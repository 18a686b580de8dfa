import { createPublicKey, createVerify, generateKeyPairSync } from 'node:crypto';
import { codeNamed } from '@logdog/base';
import { createRemoteJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { describe, expect, it } from 'vitest';
import { RESET_WAIT_MS } from './queues.ts';
import { LOCATION, QUEUE, setUp } from './test-setup.js';

const codeOf = (calling) =>
  calling.then(
    () => 'OK',
    ({ code }) => codeNamed(code),
  );
const idsOf = (list) => list.map(({ name }) => name.split('/').at(-1));

describe("queues, through Google's client", () => {
  it('are created with defaults, got, listed, updated and deleted', async () => {
    const { client, create } = await setUp();
    const name = `${LOCATION}/queues/mail`;
    const [made] = await client.createQueue({
      parent: LOCATION,
      queue: { name, retryConfig: { maxAttempts: 3 } },
    });
    expect(made).toMatchObject({
      state: 'RUNNING',
      rateLimits: { maxDispatchesPerSecond: 500, maxBurstSize: 100, maxConcurrentDispatches: 1000 },
      retryConfig: {
        maxAttempts: 3,
        minBackoff: { nanos: 1e8 },
        maxBackoff: { seconds: '3600' },
        maxDoublings: 16,
      },
    });
    const update = { name, rateLimits: { maxConcurrentDispatches: 2, maxDispatchesPerSecond: 9 } };
    await client.updateQueue({
      queue: update,
      updateMask: { paths: ['rate_limits.max_concurrent_dispatches'] },
    });
    const [got] = await client.getQueue({ name });
    expect(got).toMatchObject({
      rateLimits: { maxConcurrentDispatches: 2, maxDispatchesPerSecond: 500 },
      retryConfig: { maxAttempts: 3 },
    });

    await client.updateQueue({ queue: { name: 'projects/other/locations/l/queues/new' } });
    await client.pauseQueue({ name });
    const list = async (fields) =>
      idsOf((await client.listQueues({ parent: LOCATION, ...fields }))[0]);
    expect([await list(), await list({ filter: 'state: PAUSED' })]).toEqual([
      ['mail', 'q'],
      ['mail'],
    ]);
    const [first, next] = await client.listQueues(
      { parent: LOCATION, pageSize: 1 },
      { autoPaginate: false },
    );
    expect([idsOf(first), await list({ pageToken: next.pageToken })]).toEqual([['mail'], ['q']]);

    await create({ id: 'a', inSeconds: 9 });
    await client.deleteQueue({ name: QUEUE });
    expect(await codeOf(client.getQueue({ name: QUEUE }))).toBe('NOT_FOUND');
    await client.createQueue({ parent: LOCATION, queue: { name: QUEUE } });
    expect(await codeOf(create({ id: 'a' }))).toBe('OK');
  });

  it('hold their tasks while paused, and through a restart', async () => {
    const first = await setUp();
    await first.client.pauseQueue({ name: QUEUE });
    await first.create({ id: 'a' });
    await first.server.close();
    const { client, listed, drained } = await setUp({ database: first.database });
    expect([await listed(), first.pushes]).toEqual([['a'], []]);
    expect((await client.resumeQueue({ name: QUEUE }))[0].state).toBe('RUNNING');
    await drained();
    expect(first.pushes).toHaveLength(1);
  });

  it('keep to their rate', async () => {
    const { client, create, pushes, wake } = await setUp();
    await client.updateQueue({
      queue: { name: QUEUE, rateLimits: { maxDispatchesPerSecond: 0.5 } },
      updateMask: { paths: ['rate_limits.max_dispatches_per_second'] },
    });
    await Promise.all([create(), create()]);
    await expect.poll(() => pushes).toHaveLength(1);
    await wake(2000);
    await expect.poll(() => pushes).toHaveLength(2);
  });

  it('refuse what Cloud Tasks would', async () => {
    const { client, create, url } = await setUp({ appEngineHost: undefined });
    const queue = (fields, parent = LOCATION) =>
      client.createQueue({ parent, queue: { name: `${LOCATION}/queues/x`, ...fields } });
    const cases = {
      ALREADY_EXISTS: [queue({ name: QUEUE })],
      NOT_FOUND: [
        client.createTask({ parent: `${QUEUE}2`, task: { httpRequest: { url } } }),
        client.runTask({ name: `${QUEUE}/tasks/x` }),
      ],
      FAILED_PRECONDITION: [create({}, { httpRequest: undefined, appEngineHttpRequest: {} })],
      UNIMPLEMENTED: [client.getIamPolicy({ resource: QUEUE })],
      INVALID_ARGUMENT: [
        queue({ name: 'x' }),
        queue({}, 'projects/other/locations/l'),
        queue({ rateLimits: { maxDispatchesPerSecond: 501 } }),
        queue({ retryConfig: { minBackoff: { seconds: 9 }, maxBackoff: { seconds: 1 } } }),
        client.updateQueue({ queue: { name: QUEUE }, updateMask: { paths: ['state'] } }),
        client.listQueues({ parent: LOCATION, filter: 'colour: red' }),
        create({ id: 'a b' }),
        create({}, { name: `${QUEUE}2/tasks/a` }),
        create({}, { httpRequest: undefined }),
        create({}, { dispatchDeadline: { seconds: 1 } }),
        create({ url: 'file:///etc/passwd' }),
        create({ httpMethod: 'GET', body: Buffer.from('x') }),
        create({ headers: { a: 'b\r\nc: d' } }),
        create({ oidcToken: {} }),
        create({ inSeconds: 31 * 86_400 }),
        create({ body: Buffer.alloc(1024 * 1024) }),
      ],
    };
    const results = Object.entries(cases).map(async ([code, calls]) => [
      code,
      await Promise.all(calls.map(codeOf)),
    ]);
    for (const [code, codes] of await Promise.all(results))
      expect(codes).toEqual(codes.map(() => code));
  });
});

describe('tasks', () => {
  it('are created, got, listed, run early and deleted', async () => {
    const { client, create, listed, pushes } = await setUp();
    const body = Buffer.from([0, 255]);
    const made = await create({ id: 'a', inSeconds: 60, body });
    await Promise.all(['b', 'c'].map((id) => create({ id, inSeconds: 60 })));
    expect(made).toMatchObject({
      view: 'BASIC',
      dispatchCount: 0,
      httpRequest: { httpMethod: 'POST', body: Buffer.alloc(0) },
    });
    expect(
      (await client.getTask({ name: made.name, responseView: 'FULL' }))[0].httpRequest.body,
    ).toEqual(body);
    const [page, next] = await client.listTasks(
      { parent: QUEUE, pageSize: 2 },
      { autoPaginate: false },
    );
    expect([
      idsOf(page),
      idsOf((await client.listTasks(next, { autoPaginate: false }))[0]),
    ]).toEqual([['a', 'b'], ['c']]);

    await client.pauseQueue({ name: QUEUE });
    expect((await client.runTask({ name: made.name }))[0].dispatchCount).toBe(1);
    await client.deleteTask({ name: `${QUEUE}/tasks/b` });
    await expect.poll(listed).toEqual(['c']);
    expect(pushes).toMatchObject([{ body }]);

    await client.purgeQueue({ name: QUEUE });
    for (const id of ['a', 'b', 'c']) expect(await codeOf(create({ id }))).toBe('ALREADY_EXISTS');
  });

  it("are pushed when due, with Cloud Tasks' headers, and again until they have had their attempts", async () => {
    const { client, create, pushes, target, url, wake, clock, drained } = await setUp();
    await client.updateQueue({ queue: { name: QUEUE, retryConfig: { maxAttempts: 3 } } });
    target.answer = () => [503, 302, 404][pushes.length - 1];
    const headers = { 'X-Mine': 'kept', 'X-CloudTasks-TaskName': 'forged', Host: 'forged' };
    const { name } = await create({
      id: 'a',
      inSeconds: 7,
      url: `${url}/path?x=1`,
      httpMethod: 'PUT',
      headers,
    });
    await wake(7000);
    const eta = (clock.nowMs() / 1000).toFixed(6);
    await wake(100);
    await expect.poll(() => clock.sleepsMs).toEqual([200]);
    expect((await client.getTask({ name }))[0]).toMatchObject({
      dispatchCount: 2,
      responseCount: 2,
      lastAttempt: { responseStatus: { message: 'HTTP status 302' } },
    });
    await wake(200);
    await drained();

    expect(pushes[0]).toMatchObject({ method: 'PUT', path: '/path?x=1' });
    expect(pushes[0].headers).toMatchObject({
      'x-mine': 'kept',
      host: url.slice('http://'.length),
      'user-agent': 'Google-Cloud-Tasks',
      'x-cloudtasks-queuename': 'q',
      'x-cloudtasks-taskname': 'a',
      'x-cloudtasks-tasketa': eta,
    });
    const counts = ({ headers }) =>
      ['retrycount', 'executioncount', 'previousresponse'].map(
        (each) => headers[`x-cloudtasks-task${each}`],
      );
    expect(pushes.map(counts)).toEqual([
      ['0', '0', undefined],
      ['1', '0', '503'],
      ['2', '1', '302'],
    ]);
  });

  it('are tried again after their dispatch deadline', async () => {
    const { create, pushes, target, wake, drained } = await setUp();
    target.answer = () => (pushes.length === 1 ? new Promise(() => {}) : 200);
    await create({}, { dispatchDeadline: { seconds: 15 } });
    await expect.poll(() => pushes).toHaveLength(1);
    await wake(15_000);
    await wake(100);
    await drained();
    expect(pushes[1].headers['x-cloudtasks-taskretryreason']).toContain('deadline');
  });

  it('go to App Engine by their routing, or by that of their queue', async () => {
    const { client, create, pushes, url, drained } = await setUp();
    const appEngineHttpRequest = {
      relativeUri: '/work',
      body: Buffer.from('x'),
      appEngineRouting: { service: 'svc', version: 'v1' },
    };
    await create({}, { httpRequest: undefined, appEngineHttpRequest });
    await drained();
    await client.updateQueue({
      queue: { name: QUEUE, appEngineRoutingOverride: { service: 'other' } },
    });
    await create({}, { httpRequest: undefined, appEngineHttpRequest });
    await drained();
    expect(pushes.map(({ headers }) => headers.host)).toEqual(
      ['v1.svc.', 'other.'].map((names) => url.replace('http://', names)),
    );
    expect(pushes[0]).toMatchObject({
      method: 'POST',
      path: '/work',
      headers: { 'x-appengine-queuename': 'q', 'content-type': 'application/octet-stream' },
    });
  });

  it('carry an OIDC token that discovery can check, signed with a given key', async () => {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const { server, create, pushes, url, drained } = await setUp({
      signingKey: privateKey.export({ type: 'pkcs1', format: 'pem' }),
    });
    await create({ oidcToken: { serviceAccountEmail: 'tasks@example.com' } });
    await drained();
    const token = pushes[0].headers.authorization.replace('Bearer ', '');
    const get = async (path) => (await fetch(server.issuerUrl + path)).json();
    const { issuer, jwks_uri } = await get('/.well-known/openid-configuration');
    const { payload } = await jwtVerify(token, createRemoteJWKSet(new URL(jwks_uri)), {
      issuer,
      audience: url,
    });
    expect(payload).toMatchObject({
      iss: server.issuerUrl,
      email: 'tasks@example.com',
      email_verified: true,
    });

    // As Google's library does it.
    const pem = (await get('/certs'))[decodeProtectedHeader(token).kid];
    const [head, body, signature] = token.split('.');
    expect(
      createVerify('sha256').update(`${head}.${body}`).verify(pem, signature, 'base64url'),
    ).toBe(true);
    expect(createPublicKey(pem).equals(createPublicKey(privateKey))).toBe(true);
  });
});

describe('a hard reset', () => {
  it('waits for running tasks, lets nothing fire after it, and forgets names', async () => {
    const { client, create, pushes, target, listed, clock } = await setUp({ hardReset: true });
    let finish;
    target.answer = () => new Promise((resolve) => (finish = resolve));
    await Promise.all([create({ id: 'running' }), create({ id: 'waiting', inSeconds: 5 })]);
    await expect.poll(() => pushes).toHaveLength(1);
    let hasReturned = false;
    const purging = client.purgeQueue({ name: QUEUE }).then(() => (hasReturned = true));
    await expect.poll(() => clock.sleepsMs).toContain(RESET_WAIT_MS);
    await create({ id: 'added-meanwhile' });
    expect(hasReturned).toBe(false);
    finish(500);
    await purging;
    expect([await listed(), pushes.length]).toEqual([[], 1]);
    for (const id of ['running', 'waiting'])
      expect(await codeOf(create({ id, inSeconds: 5 }))).toBe('OK');
  });

  it('gives DEADLINE_EXCEEDED for a task that runs too long, and the server lives on', async () => {
    const { client, create, pushes, target, wake } = await setUp({ hardReset: true });
    target.answer = () => new Promise(() => {});
    await create();
    await expect.poll(() => pushes).toHaveLength(1);
    const purging = codeOf(client.purgeQueue({ name: QUEUE }));
    await wake(RESET_WAIT_MS);
    expect([await purging, await codeOf(client.getQueue({ name: QUEUE }))]).toEqual([
      'DEADLINE_EXCEEDED',
      'OK',
    ]);
  });
});

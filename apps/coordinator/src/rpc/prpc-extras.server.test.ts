// pRPC's headers, CORS and discovery, and the methods that only older clients call.

import { codeOf, news, READER, RULES, testServer } from '@logdog/logdog/testing';
import { luci, METHODS, toDuration } from '@logdog/wire';
import { describe, expect, it, vi } from 'vitest';

const FRIEND = 'https://ci.example.com';

async function setUp() {
  const server = await testServer({ config: { corsOrigins: [FRIEND] } });
  const run = await server.newRun();
  await run.send([news({ span: [0, 99] })]);
  const call = async (
    headers,
    { route = 'logdog.Logs/Get', method = 'POST', body = JSON.stringify(run.at('s')) } = {},
  ) => {
    const options = {
      method,
      body: method === 'POST' ? body : undefined,
      headers: { 'content-type': 'application/json', ...headers },
    };
    const answer = await fetch(`${server.url}/prpc/${route}`, options);
    return {
      status: answer.status,
      ...Object.fromEntries(answer.headers),
      bytes: Buffer.from(await answer.arrayBuffer()),
    };
  };
  return { server, call };
}

it('gzips a large answer for those who take that', async () => {
  const { call } = await setUp();
  const [zipped, plain] = [
    await call({ 'accept-encoding': 'gzip' }),
    await call({ 'accept-encoding': 'gzip;q=0' }),
  ];
  expect([zipped['content-encoding'], plain['content-encoding'], zipped.bytes]).toEqual([
    'gzip',
    undefined,
    plain.bytes,
  ]);
});

it('answers DEADLINE_EXCEEDED once the time-out has passed', async () => {
  const { server, call } = await setUp();
  expect((await call({ 'x-prpc-grpc-timeout': '30000000u' })).status).toBe(200);
  vi.spyOn(server.environment.database, 'get').mockReturnValueOnce(new Promise(() => {}));
  expect(await call({ 'x-prpc-grpc-timeout': '5m' })).toMatchObject({
    status: 504,
    'x-prpc-grpc-code': '4',
  });
});

it('replaces too large an answer with details, in the format asked for', async () => {
  const { call } = await setUp();
  const detailsIn = async (accept) => {
    const answer = await call({ accept, 'x-prpc-max-response-size': '100' });
    expect(answer).toMatchObject({ status: 503, 'x-prpc-grpc-code': '14' });
    return Buffer.from(answer['x-prpc-status-details-bin'], 'base64');
  };
  const type = 'type.googleapis.com/luci.prpc.ErrorDetails';
  const any = await detailsIn('application/prpc');
  expect(any.toString('latin1', 2, 2 + type.length)).toBe(type);
  expect(luci.prpc.ErrorDetails.decode(any.subarray(4 + type.length)).responseTooBig).toEqual({
    responseLimit: 100,
    responseSize: (await call()).bytes.length,
  });
  expect(JSON.parse(await detailsIn('application/json'))).toMatchObject({
    '@type': type,
    responseTooBig: { responseLimit: '100' },
  });
  expect(String(await detailsIn('application/prpc; encoding=text'))).toMatch(
    /^\[type.*ErrorDetails\] \{[^]*response_limit: 100/,
  );
});

it.each([
  { 'x-prpc-grpc-timeout': '5' },
  { 'x-prpc-max-response-size': '0' },
  { 'x-trace-bin': '!' },
])('refuses the header %j, by name', async (headers) => {
  const answer = await (await setUp()).call(headers);
  expect([answer.status, answer.bytes.toString().toLowerCase()]).toEqual([
    400,
    expect.stringContaining(Object.keys(headers)[0]),
  ]);
});

it('lets the pages of a listed origin read, and no others, and nobody write', async () => {
  const { server, call } = await setUp();
  const granted = {
    status: 200,
    'access-control-allow-origin': FRIEND,
    'access-control-allow-credentials': 'true',
  };
  expect(await call({ origin: FRIEND }, { method: 'OPTIONS' })).toMatchObject({
    ...granted,
    vary: 'Origin',
    'access-control-allow-methods': 'OPTIONS, POST',
    'access-control-max-age': '600',
    'access-control-allow-headers':
      'Origin, Content-Type, Accept, Authorization, X-Prpc-Grpc-Timeout, X-Prpc-Max-Response-Size',
  });
  expect(await call({ origin: FRIEND })).toMatchObject({
    ...granted,
    vary: 'Origin, Accept-Encoding',
    'access-control-expose-headers': 'X-Prpc-Grpc-Code, X-Prpc-Status-Details-Bin',
  });
  const headers = { origin: FRIEND };
  expect(
    (await server.rest('raw/p/a/+/s', { headers })).headers['access-control-allow-origin'],
  ).toBe(FRIEND);
  expect((await server.rest('runs/p/a', { headers, method: 'DELETE' })).status).toBe(403);

  for (const [origin, route] of [
    [`${FRIEND}:8443`, 'logdog.Logs/Get'],
    [FRIEND, 'logdog.Admin/ListQueues'],
  ]) {
    const answers = [
      await call({ origin }, { route, method: 'OPTIONS' }),
      await call({ origin }, { route }),
    ];
    expect(answers.map((each) => [each.status, each['access-control-allow-origin']])).toEqual([
      [200, undefined],
      [403, undefined],
    ]);
  }
});

it('describes its services with all their imports, and serves every method that it describes', async () => {
  const { call } = await setUp();
  const answer = await call(
    { accept: 'application/json' },
    { route: 'discovery.Discovery/Describe', body: '{}' },
  );
  const { services, description } = JSON.parse(answer.bytes.subarray(5));
  const files = description.file;
  expect(files.map(({ name }) => name)).toEqual(
    expect.arrayContaining(files.flatMap(({ dependency = [] }) => dependency)),
  );
  const described = files.flatMap((file) =>
    (file.service ?? []).map(({ name, method }) => ({ name: `${file.package}.${name}`, method })),
  );
  expect(services).toEqual(described.map(({ name }) => name).sort());
  for (const { name, method } of described) {
    for (const each of method.filter(({ serverStreaming }) => !serverStreaming))
      expect(
        (await call({}, { route: `${name}/${each.name}`, body: '{}' })).status,
        each.name,
      ).toBeLessThan(500);
  }
});

describe('List', () => {
  async function setUp() {
    const server = await testServer({ config: RULES });
    for (const prefix of ['a/10', 'a/9', 'a/9/x', 'a/b']) await server.newRun(prefix);
    const run = await server.newRun('a');
    await run.send(['x', '10', '9', 'x/y', '2/y', 'hidden'].map((name) => news({ name })));
    await server.connection.call(METHODS.setPurged, { ...run.at('hidden'), purged: true });
    const list = async (pathBase, fields) => {
      const names = [];
      for (let page; page?.next !== '';) {
        page = await server.connection.call(METHODS.list, {
          project: 'p',
          pathBase,
          maxResults: 2,
          ...fields,
          ...(page && { next: page.next, offset: 0 }),
        });
        names.push(
          ...page.components.map(
            ({ name, type, state }) => name + ['/', '', ':'][type] + (state ? '*' : ''),
          ),
        );
      }
      return names.join(' ');
    };
    return { server, list };
  }

  it('gives one level: streams before folders, and numbers first, by value', async () => {
    const { list } = await setUp();
    expect(await list('', { project: '' })).toBe('p:');
    expect(await list('')).toBe('a/');
    expect(await list('/a/')).toBe('9/ 10/ +/ b/');
    expect(await list('a/+', { state: true })).toBe('9* 10* x* 2/ x/');
    expect(await list('a/+', { streamOnly: true, includePurged: true, offset: 1 })).toBe(
      '10 hidden x',
    );
    expect(await list('a/+/x')).toBe('y');
    expect(await list('a/b/+')).toBe('');
  });

  it('refuses what is not there, not ours, or not allowed', async () => {
    const { server, list } = await setUp();
    const failing = [list('none'), list('a', { next: 'x' }), list('a', { offset: -1 })];
    expect(await Promise.all(failing.map(codeOf))).toEqual([
      'NOT_FOUND',
      'INVALID_ARGUMENT',
      'INVALID_ARGUMENT',
    ]);
    const headers = { ...READER, 'content-type': 'application/json' };
    expect(
      (
        await fetch(`${server.url}/prpc/logdog.Logs/List`, {
          method: 'POST',
          headers,
          body: '{"includePurged": true}',
        })
      ).status,
    ).toBe(403);
  });
});

it('lends archive tasks, takes back one whose lease ends, and loses nothing to a careless borrower', async () => {
  const server = await testServer();
  const run = await server.newRun('a', { realm: 'ci' });
  await run.send([news({ span: [0, 0], entryCount: 1 })]);
  const call = (...args) => server.connection.call(...args);
  const lease = async () =>
    (await call(METHODS.leaseArchiveTasks, { maxTasks: 500, leaseTime: toDuration(60e6) })).tasks;
  expect(await lease()).toMatchObject([
    {
      project: 'p',
      id: (await run.stagingKey()).id,
      realm: 'p:ci',
      retryCount: 0,
      taskName: expect.stringMatching(/^0:/),
    },
  ]);
  expect(await lease()).toEqual([]);
  server.clock.advance(60_000);
  const tasks = await lease();
  expect(tasks).toMatchObject([{ retryCount: 1 }]);

  const foreign = { ...tasks[0], streamUrl: 'gs://b/entries', indexUrl: 'gs://b/index' };
  await expect(call(METHODS.archiveStream, foreign)).rejects.toThrow(/logdog import/);
  for (let twice = 0; twice < 2; twice++) await call(METHODS.deleteArchiveTasks, { tasks });
  await server.pass(120_000);
  expect([(await run.stateOf()).archive, await run.text()]).toEqual([null, '0\n']);
  await server.pass(86_400_000);
  expect((await run.stateOf()).archive.complete).toBe(true);

  const failing = [
    call(METHODS.leaseArchiveTasks, { maxTasks: 1 }),
    call(METHODS.deleteArchiveTasks, { tasks: [{}] }),
  ];
  expect(await Promise.all(failing.map(codeOf))).toEqual(['INVALID_ARGUMENT', 'INVALID_ARGUMENT']);
});

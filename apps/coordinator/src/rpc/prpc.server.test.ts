import { gzipSync } from 'node:zlib';
import { browse } from '@logdog/client';
import { codeOf, collect, news, testServer } from '@logdog/logdog/testing';
import { streamHashId } from '@logdog/names';
import { encode, logdog, METHODS, StreamType } from '@logdog/wire';
import { describe, expect, it } from 'vitest';

const JSON_BOTH = { 'content-type': 'application/json', accept: 'application/json' };
const indexesOf = ({ logs }) => logs.map(({ streamIndex }) => streamIndex);

describe('the protocol', () => {
  async function setUp() {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([news({ span: [0, 1], tags: { k: 'v' } })]);
    return async (body, headers, method = 'logdog.Logs/Get') => {
      const answer = await fetch(`${server.url}/prpc/${method}`, { method: 'POST', body, headers });
      expect(answer.headers.get('x-content-type-options')).toBe('nosniff');
      const bytes = Buffer.from(await answer.arrayBuffer());
      const [code, type] = ['x-prpc-grpc-code', 'content-type'].map((name) =>
        answer.headers.get(name),
      );
      return { status: answer.status, code, type, bytes, text: bytes.toString() };
    };
  }
  const request = { project: 'p', path: 'a/+/s' };
  const binary = encode(logdog.GetRequest, request);

  it('speaks canonical JSON, under either spelling of a name', async () => {
    const call = await setUp();
    const body = JSON.stringify({ ...request, index: '1', state: true, log_count: 5, unknown: 1 });
    const { text, ...rest } = await call(body, JSON_BOTH);
    expect(rest).toMatchObject({ status: 200, code: '0', type: 'application/json' });
    expect(text).toMatch(/^\)\]\}'\n.*\n$/);
    expect(JSON.parse(text.slice(5))).toEqual({
      project: 'p',
      realm: '@legacy',
      state: { protoVersion: '1', created: '2030-01-01T00:00:00Z', terminalIndex: '-1' },
      desc: {
        prefix: 'a',
        name: 's',
        contentType: 'text/plain',
        timestamp: '1970-01-01T00:00:01Z',
        tags: { k: 'v' },
      },
      logs: [
        {
          timeOffset: '0s',
          prefixIndex: '1',
          streamIndex: '1',
          sequence: '1',
          text: { lines: [{ value: 'MQ==', delimiter: '\n' }] },
        },
      ],
    });
  });

  it('answers in binary unless asked otherwise, with the type that Go demands', async () => {
    const call = await setUp();
    for (const [body, headers] of [
      [binary, {}],
      [gzipSync(binary), { 'content-type': 'application/prpc', 'content-encoding': 'gzip' }],
      [JSON.stringify(request), { 'content-type': 'application/json; charset=utf-8' }],
      ['project: "p" path: "a/+/s"', { 'content-type': 'application/prpc; encoding=text' }],
      [binary, { accept: 'text/html, application/json, application/prpc' }],
    ]) {
      const { type, bytes } = await call(body, headers);
      expect(type).toBe('application/prpc; encoding=binary');
      expect(indexesOf(logdog.GetResponse.decode(bytes))).toEqual([0, 1]);
    }
    expect((await call(binary, { accept: '*/*;q=0.1, application/json' })).type).toBe(
      'application/json',
    );
    expect((await call(binary, { accept: 'application/prpc; encoding=text' })).text).toContain(
      'project: "p"',
    );
  });

  it('refuses what it cannot read, with a code and one line', async () => {
    const call = await setUp();
    for (const [status, code, ...args] of [
      [501, '12', binary, {}, 'logdog.Logs/Nothing'],
      [415, '3', binary, { 'content-type': 'text/xml' }],
      [415, '3', binary, { 'content-type': 'nonsense' }],
      [415, '3', binary, { 'content-encoding': 'br' }],
      [406, '3', binary, { accept: 'text/html' }],
      [400, '3', binary, { 'content-encoding': 'gzip' }],
      [400, '3', Buffer.from([0xff]), {}],
      [400, '3', '{"index":\n"x"', JSON_BOTH],
      [400, '3', '{"index":"x"}', JSON_BOTH],
      [400, '3', '', JSON_BOTH],
    ]) {
      const text = expect.stringMatching(/^[^\n]+\.\n$/);
      expect(await call(...args)).toMatchObject({
        status,
        code,
        text,
        type: 'text/plain; charset=utf-8',
      });
    }
  });
});

describe('RegisterPrefix', () => {
  it('gives a prefix out once, but repeats itself to the same nonce for 15 minutes', async () => {
    const { connection, clock } = await testServer();
    const register = (opNonce) =>
      connection.call(METHODS.registerPrefix, { project: 'p', prefix: 'a', opNonce });
    const nonce = Buffer.alloc(32, 1);
    const [first, second] = await Promise.all([register(nonce), register(nonce)]);
    expect(first.secret).toHaveLength(36);
    expect(first.logBundleTopic).toMatch(/^projects\/.+\/topics\/.+$/);
    expect(second).toEqual(first);
    for (const other of [undefined, Buffer.alloc(32, 2)])
      expect(await codeOf(register(other))).toBe('ALREADY_EXISTS');
    clock.advance(15 * 60_000);
    expect(await codeOf(register(nonce))).toBe('ALREADY_EXISTS');
  });

  it('does not take a second call with no nonce for a retry', async () => {
    const server = await testServer();
    await server.newRun();
    expect(await codeOf(server.newRun())).toBe('ALREADY_EXISTS');
  });

  it('refuses bad fields, and stores nothing', async () => {
    const server = await testServer();
    const bad = [
      { project: 'P' },
      { prefix: 'a/+/b' },
      { realm: 'p:ci' },
      { opNonce: Buffer.alloc(3) },
      { status: { tags: { _: '' } } },
    ];
    for (const fields of bad)
      expect(await codeOf(server.newRun('a', fields))).toBe('INVALID_ARGUMENT');
    expect(await collect(browse(server.connection, ''))).toEqual([[]]);
  });

  it('takes the longest names', async () => {
    const server = await testServer();
    const [prefix, name] = ['x'.repeat(4096), 'y'.repeat(4096)];
    const run = await server.newRun(prefix);
    await run.send([news({ name, span: [0, 0], entryCount: 1 })]);
    await run.archived(name);
    expect(await run.text({}, name)).toBe('0\n');
  });
});

describe('Get and Tail', () => {
  it.each(['staged', 'archived'])('keep to their limits: %s', async (where) => {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([news({ span: [0, 4], entryCount: where === 'archived' ? 5 : undefined })]);
    if (where === 'archived') await run.archived();
    const entryBytes = news({ span: [1, 1] }).entries[0].length;
    for (const [fields, indexes] of [
      [{}, [0, 1, 2, 3, 4]],
      [{ index: 3 }, [3, 4]],
      [{ index: 5 }, []],
      [{ index: 2 ** 62 }, []],
      [{ index: 1, logCount: 2 }, [1, 2]],
      [{ logCount: -1 }, []],
      [{ index: 1, byteCount: 2 * entryBytes }, [1, 2]],
      [{ byteCount: 1 }, [0]],
    ]) {
      expect(indexesOf(await run.get(fields))).toEqual(indexes);
    }
    const tail = await server.connection.call(METHODS.tail, run.at('s'));
    expect([indexesOf(tail), tail.state, tail.desc]).toEqual([[4], null, null]);
  });

  it('stop at a gap, unless asked to go on', async () => {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([news({ span: [3, 4] })]);
    expect(indexesOf(await server.connection.call(METHODS.tail, run.at('s')))).toEqual([]);
    await run.send([news({ span: [0, 1] })]);
    expect(indexesOf(await run.get())).toEqual([0, 1]);
    expect(indexesOf(await run.get({ nonContiguous: true }))).toEqual([0, 1, 3, 4]);
    expect(indexesOf(await server.connection.call(METHODS.tail, run.at('s')))).toEqual([1]);
  });

  it('show an empty stream as one empty entry (B5)', async () => {
    const run = await (await testServer()).newRun();
    await run.send([news({ entryCount: 0 })]);
    await run.archived();
    const { state, logs } = await run.get({ state: true });
    expect(state).toMatchObject({ terminalIndex: 0, empty: true, archive: { complete: true } });
    expect(
      logs.map(({ text }) =>
        text.lines.map(({ value, delimiter }) => value.length + delimiter.length),
      ),
    ).toEqual([[0]]);
  });

  it("fail with the original's codes", async () => {
    const run = await (await testServer()).newRun();
    const fields = [{ path: 'a' }, { project: '' }, { index: -1 }, { path: 'b/+/s' }, {}];
    expect(await Promise.all(fields.map((each) => codeOf(run.get(each))))).toEqual([
      ...Array(3).fill('INVALID_ARGUMENT'),
      'PERMISSION_DENIED',
      'NOT_FOUND',
    ]);
  });
});

describe('Query', () => {
  const names = ['out', 'steps/a/out', 'steps/b/out', 'image'];
  async function setUp() {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([
      news({ name: names[0] }),
      news({ name: names[1], tags: { shard: '1' } }),
      news({ name: names[2], tags: { shard: '2' } }),
      news({ name: names[3], streamType: StreamType.BINARY, contentType: 'image/png' }),
    ]);
    await (await server.newRun('a/b')).send([news()]);
    return (fields) =>
      server.connection.call(METHODS.query, { project: 'p', path: 'a', ...fields });
  }
  const namesOf = ({ streams }) => streams.map(({ path }) => path.slice('a/+/'.length));

  it('applies every filter', async () => {
    const query = await setUp();
    for (const [fields, expected] of [
      [{}, names],
      [{ path: 'a/+/*' }, ['out', 'image']],
      [{ path: 'a/+/steps/**' }, [names[1], names[2]]],
      [{ tags: { shard: '' } }, [names[1], names[2]]],
      [{ path: 'a/+/**/out', tags: { shard: '2' } }, [names[2]]],
      [{ contentType: 'image/png' }, ['image']],
      [{ streamType: { value: StreamType.TEXT } }, names.slice(0, 3)],
      [{ purged: logdog.QueryRequest.Trinary.YES }, []],
    ]) {
      expect(namesOf(await query(fields)).sort()).toEqual(expected.toSorted());
    }
  });

  it('pages in the order of hash IDs, with state on a full page too', async () => {
    const query = await setUp();
    const pages = [await query({ maxResults: 2, state: true })];
    while (pages.at(-1).next) pages.push(await query({ maxResults: 2, next: pages.at(-1).next }));
    const hash = (name) => streamHashId({ prefix: 'a', name });
    expect(pages.map(({ streams }) => streams.length)).toEqual([2, 2]);
    expect(pages.flatMap(namesOf).map(hash)).toEqual(names.map(hash).sort());
    expect(pages[0].streams[1]).toMatchObject({
      state: { terminalIndex: -1 },
      desc: { prefix: 'a' },
    });
  });

  it("fails with the original's codes", async () => {
    const query = await setUp();
    const bad = [
      { path: '' },
      { path: '_*' },
      { path: 'a/+/_' },
      { next: 'x' },
      { streamType: { value: 9 } },
      { tags: { _: '' } },
    ];
    for (const fields of bad) expect(await codeOf(query(fields))).toBe('INVALID_ARGUMENT');
    expect(await codeOf(query({ path: 'other' }))).toBe('PERMISSION_DENIED');
  });
});

describe('Browse', () => {
  it('lists one level, the same at any page size', async () => {
    const server = await testServer();
    await (await server.newRun('a')).send(['s', 's/t', 'u'].map((name) => news({ name })));
    for (const prefix of ['a/b', 'a/c/d', 'e']) await server.newRun(prefix);
    async function list(path, maxResults, next = '') {
      const page = await server.connection.call(METHODS.browse, { path, maxResults, next });
      const nodes = page.nodes.map(
        (node) => `${logdog.BrowseResponse.Node.Kind[node.kind]} ${node.path}`,
      );
      return page.next ? [...nodes, ...(await list(path, maxResults, page.next))] : nodes;
    }
    for (const size of [0, 1, 2]) {
      expect(await list('', size)).toEqual(['PROJECT p']);
      expect(await list('p', size)).toEqual(['RUN p/a', 'FOLDER p/a', 'RUN p/e']);
      expect(await list('p/a', size)).toEqual([
        'STREAM p/a/+/s',
        'FOLDER p/a/+/s',
        'STREAM p/a/+/u',
        'RUN p/a/b',
        'FOLDER p/a/c',
      ]);
    }
    expect(await list('p/a/+/s')).toEqual(['STREAM p/a/+/s/t']);
    expect(await list('p/a/+/u')).toEqual(['STREAM p/a/+/u']);
    expect(await list('p/e')).toEqual([]);
    for (const path of ['q', 'p/x', 'p/a/+/x']) expect(await codeOf(list(path))).toBe('NOT_FOUND');
  });
});

import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { LogDogError } from '@logdog/base';
import { testServer } from '@logdog/logdog/testing';
import { describe, expect, it, vi } from 'vitest';

/** An upload that the test writes to bit by bit. */
function upload({ url }, path) {
  const sending = request(`${url}/api/v1/raw/${path}`, { method: 'PUT' }).on('error', () => {});
  sending.flushHeaders();
  const answer = once(sending, 'response').then(
    ([response]) => json(response),
    () => {},
  );
  return Object.assign(sending, { answer });
}

const put = (server, path, body, headers) =>
  server.rest(`raw/${path}`, { method: 'PUT', body, headers });
const textOf = async (server, path) => (await server.rest(`raw/${path}`)).text;
const runOf = async (server, path = 'p/a') => (await server.rest(`runs/${path}`)).json;

it('shows a body as it arrives, is not lost in a long silence, and is told its exit code', async () => {
  const server = await testServer();
  const sending = upload(server, 'p/a/+/stdout?tag=branch=main');
  sending.write('Password: ');
  await expect.poll(() => textOf(server, 'p/a/+/stdout')).toBe('Password: ');
  for (let beat = 0; beat < 6; beat++) {
    server.clock.advance(20_000);
    await expect
      .poll(async () => Date.parse((await runOf(server)).lastSeen))
      .toBe(server.clock.nowMs());
  }
  expect(await runOf(server)).toMatchObject({ status: 'running', tags: { branch: 'main' } });

  expect(await sending.end('ok\n').answer).toMatchObject({ path: 'p/a/+/stdout', state: 'ended' });
  expect(await runOf(server)).toMatchObject({
    status: 'ended',
    exitCode: null,
    durationMs: 120_000,
  });
  await server.rest('runs/p/a', { method: 'PATCH', body: '{"exitCode": 2}' });
  expect((await server.rest('runs/p?status=failed')).json.runs).toMatchObject([{ exitCode: 2 }]);
  expect(await textOf(server, 'p/a/+/stdout')).toBe('Password: ok\n');
});

it('keeps any bytes, of any size, plain or gzipped', async () => {
  const server = await testServer();
  const large = Buffer.alloc(20_000_000, `${'a'.repeat(95)}\r\n\xff\0b`, 'latin1');
  const cases = [
    ['empty', '', ''],
    ['large', large, large],
    ['zipped?type=binary', gzipSync(large), large, { 'content-encoding': 'gzip' }],
    ['datagrams?type=datagram', '\x01a\x00\x02bc', 'abc'],
  ];
  for (const [name, body, bytes, headers] of cases) {
    expect((await put(server, `p/a/+/${name}`, body, headers)).status).toBe(201);
    expect(
      (await server.rest(`raw/p/a/+/${name.replace(/\?.*/, '')}`)).bytes.equals(Buffer.from(bytes)),
    ).toBe(true);
  }
  await server.pass(1000);
  expect((await server.rest('streams/p/a')).json.streams.map(({ complete }) => complete)).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

it('does not pass over what follows gzip data', async () => {
  const body = Buffer.concat([gzipSync('a'), Buffer.of(0), gzipSync('b')]);
  expect(
    (await put(await testServer(), 'p/a/+/s', body, { 'content-encoding': 'gzip' })).json,
  ).toMatchObject({ status: 400, field: 'body' });
});

it('takes several streams for one run, which runs until the last has ended', async () => {
  const server = await testServer();
  await put(server, 'p/a/+/one', '1\n1\n');
  server.clock.advance(1);
  const slow = upload(server, 'p/a/+/two');
  slow.write('2\n');
  await expect.poll(() => textOf(server, 'p/a/+/two')).toBe('2\n');
  server.clock.advance(1);
  await put(server, 'p/a/+/three', '3\n');
  expect((await runOf(server)).status).toBe('running');
  await slow.end().answer;
  expect(await (await fetch(`${server.url}/logs/p/a?format=raw`)).text()).toBe('1\n1\n2\n3\n');
  expect((await runOf(server)).status).toBe('ended');
});

it("refuses a name that is taken, and leaves a butler's run alone", async () => {
  const server = await testServer();
  await server.newRun('butlers');
  const racers = await Promise.all(['1', '2'].map((body) => put(server, 'p/a/+/s', body)));
  expect(racers.map(({ status }) => status).sort()).toEqual([201, 409]);
  expect(await textOf(server, 'p/a/+/s')).toBe(racers[0].status === 201 ? '1' : '2');
  expect((await put(server, 'p/butlers/+/s', Buffer.alloc(5_000_000))).status).toBe(409);
  expect(
    (await server.rest('runs/p/butlers', { method: 'PATCH', body: '{"exitCode": 0}' })).status,
  ).toBe(409);
});

describe('an upload that does not reach its end', () => {
  async function setUp() {
    const server = await testServer();
    const sending = upload(server, 'p/a/+/s');
    sending.write('first\n');
    await expect.poll(() => textOf(server, 'p/a/+/s')).toBe('first\n');
    return { server, sending };
  }

  it('keeps its last line when the client dies, and its run says so', async () => {
    const { server, sending } = await setUp();
    sending.write('last', () => sending.socket.end());
    await expect
      .poll(() => runOf(server))
      .toMatchObject({ status: 'failed', error: 's: The upload was cut short.' });
    expect((await server.rest('raw/p/a/+/s')).headers).toMatchObject({
      'logdog-ended': 'true',
      'logdog-incomplete': expect.stringMatching(/^missing-entries=\d-$/),
    });
    expect(await textOf(server, 'p/a/+/s')).toBe('first\nlast');
  });

  it('is ended, and its client told, when the server stops', async () => {
    const { server, sending } = await setUp();
    const again = await server.restart();
    expect((await sending.answer).status).toBe(503);
    expect(await runOf(again)).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('stopped'),
    });
  });

  it('does not keep its run from ending, if its server died', async () => {
    const { server } = await setUp();
    vi.spyOn(server.environment.database, 'transact').mockRejectedValue(new Error('It has died.'));
    const again = await server.restart();
    again.clock.advance(120_000);
    expect((await runOf(again)).status).toBe('lost');
    await put(again, 'p/a/+/next', 'x');
    expect(await runOf(again)).toMatchObject({
      status: 'failed',
      error: 's: The server died during the upload.',
    });
  });

  it('is refused once its run is deleted', async () => {
    const { server, sending } = await setUp();
    await server.rest('runs/p/a', { method: 'DELETE' });
    expect((await sending.end('more').answer).status).toBe(404);
    expect((await server.rest('projects')).json.projects).toEqual([]);
  });

  it('blames the deletion, and no import, if its run goes while the collector has its bundle', async () => {
    const { server, sending } = await setUp();
    const { transport, database } = server.environment;
    vi.spyOn(transport, 'publish').mockImplementationOnce(async (bundle) => {
      const runs = await database.scan({ start: 'run/', end: 'run0' }, 1);
      await database.transact(async (tx) => tx.delete(runs[0].key));
      return transport.publish(bundle);
    });
    expect(await sending.end('more').answer).toMatchObject({
      status: 404,
      detail: 'The run "p/a" has been deleted, or never was: start a new one.',
    });
  });

  it('is not acknowledged while staging fails, and readers are told what is missing', async () => {
    const { server, sending } = await setUp();
    vi.spyOn(server.environment.staging, 'put').mockRejectedValue(
      new LogDogError('UNAVAILABLE', 'The disk is full: make room.'),
    );
    const ticking = setInterval(() => server.clock.advance(1000), 1);
    const answer = await sending.end('lost\n').answer.finally(() => clearInterval(ticking));
    expect(answer).toMatchObject({ status: 503, detail: 'The disk is full: make room.' });
    server.clock.advance(120_000);
    expect((await server.rest('raw/p/a/+/s')).headers['logdog-incomplete']).toBe(
      'missing-entries=1',
    );
  });
});

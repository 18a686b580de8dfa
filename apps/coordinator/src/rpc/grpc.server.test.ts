import { once } from 'node:events';
import { createServer } from 'node:net';
import { Client, credentials, Metadata, status } from '@grpc/grpc-js';
import { codeOf, collect, news, newsOf, numbered, testServer } from '@logdog/logdog/testing';
import { encode, encodeBundle, METHODS } from '@logdog/wire';
import { expect, it, onTestFinished, vi } from 'vitest';

async function setUp() {
  const server = await testServer();
  const client = new Client(server.grpcAddress, credentials.createInsecure());
  onTestFinished(() => client.close());
  const args = ({ name, request, response }, fields, headers = {}) => [
    `/${name}`,
    (each) => encode(request, each),
    (bytes) => response.decode(bytes),
    fields,
    Metadata.fromHttp2Headers(headers),
  ];
  const call = (...given) =>
    new Promise((resolve, reject) =>
      client.makeUnaryRequest(...args(...given), (error, answer) =>
        error ? reject(error) : resolve(answer),
      ),
    );
  const stream = (...given) => client.makeServerStreamRequest(...args(...given));
  return { server, run: await server.newRun(), call, stream };
}

it('answers as pRPC does, with the same codes', async () => {
  const { server, run, call } = await setUp();
  await run.send([news({ span: [0, 2] })]);
  for (const method of [
    METHODS.get,
    METHODS.tail,
    METHODS.query,
    METHODS.readLines,
    METHODS.getStream,
  ]) {
    const request = { ...run.at('s'), state: true };
    expect(await call(method, request)).toEqual(await server.connection.call(method, request));
  }
  await expect(call(METHODS.get, run.at('é'))).rejects.toMatchObject({
    code: status.INVALID_ARGUMENT,
    details: expect.stringContaining('"é"'),
  });
  expect(await codeOf(call(METHODS.get, { project: 'p'.repeat(5_000_000) }))).toBe(
    status.INVALID_ARGUMENT,
  );
  expect(await codeOf(server.connection.call(METHODS.follow, run.at('s')))).toBe('UNIMPLEMENTED');
});

it('keeps each answer to what a client takes by default', async () => {
  const { run, call, stream } = await setUp();
  await run.send([newsOf(Array(60).fill('\xff'.repeat(100_000)), { entryCount: 60 })]);
  expect((await call(METHODS.get, run.at('s'))).logs.length).toBeLessThan(60);
  expect((await call(METHODS.readLines, run.at('s'))).more).toBe(true);
  const lines = (await collect(stream(METHODS.follow, run.at('s')))).flatMap(
    (each) => each.lines?.lines ?? [],
  );
  expect(lines.reduce((sum, { raw }) => sum + raw.length, 0)).toBe(6_000_000);
});

it('follows a stream, lets go of a reader who leaves, and sends the rest to the next server', async () => {
  const { server, run, stream } = await setUp();
  await run.send([news({ span: [0, 4] })]);
  const leaver = stream(METHODS.follow, run.at('s')).on('error', () => {});
  await once(leaver, 'data');
  leaver.cancel();
  await expect.poll(() => server.metric('logdog_readers')).toBe(0);

  const events = [];
  const following = stream(METHODS.follow, { ...run.at('s'), tail: 2 }).on('data', (event) =>
    events.push(event),
  );
  const failing = once(following, 'error');
  await run.send([news({ span: [5, 5] })]);
  await expect.poll(() => events.at(-1)?.lines?.lines.at(-1).text).toBe('5');
  const next = await server.restart();
  expect((await failing)[0].code).toBe(status.UNAVAILABLE);
  await next.openRun('a', run.secret).send([news({ span: [6, 6] })]);
  const { lines } = await next.connection.call(METHODS.readLines, {
    ...run.at('s'),
    position: events.at(-1).position,
  });
  expect(lines.map(({ text }) => text)).toEqual(['6']);
});

it('is as healthy as /readyz says', async () => {
  const { server, call, stream } = await setUp();
  expect((await call(METHODS.checkHealth, { service: 'logdog.Logs' })).status).toBe(1);
  expect(await codeOf(call(METHODS.checkHealth, { service: 'none' }))).toBe(status.NOT_FOUND);
  const seen = [];
  stream(METHODS.watchHealth, {})
    .on('data', (each) => seen.push(each.status))
    .on('error', () => {});
  await expect.poll(() => seen).toEqual([1]);
  vi.spyOn(server.environment.database, 'get').mockRejectedValue(new Error('broken'));
  expect((await call(METHODS.checkHealth, {})).status).toBe(2);
  server.clock.advance(5000);
  await expect.poll(() => seen).toEqual([1, 2]);
});

it("takes bundles as Pub/Sub's Publish, and stores the good ones beside a bad one", async () => {
  const { server, run, call } = await setUp();
  const { logBundleTopic: topic } = await call(METHODS.registerPrefix, {
    project: 'p',
    prefix: 'b',
  });
  const message = async (stream, secret = run.secret) => ({
    data: Buffer.concat(
      await encodeBundle({ project: 'p', prefix: 'a', secret, timeMs: 0, streams: [stream] }, true),
    ),
  });
  const messages = await Promise.all([
    message(news({ span: [0, 0] })),
    message(news({ span: [1, 1] })),
  ]);
  expect((await call(METHODS.publish, { topic, messages })).messageIds).toHaveLength(2);
  expect(await codeOf(call(METHODS.publish, { topic: `${topic}2`, messages }))).toBe(
    status.NOT_FOUND,
  );

  const mixed = await Promise.all([
    message(news({ span: [5, 5] }), Buffer.from('wrong')),
    message(news({ span: [2, 2], entryCount: 3 })),
  ]);
  vi.spyOn(server.environment.staging, 'put').mockRejectedValueOnce(new Error('full'));
  expect(await codeOf(call(METHODS.publish, { topic, messages: mixed }))).toBe(status.INTERNAL);
  expect(await codeOf(call(METHODS.publish, { topic, messages: mixed }))).toBe(
    status.PERMISSION_DENIED,
  );
  expect(await run.text()).toBe(numbered(0, 2));
});

it('serves without gRPC if the usual port is taken, and says so', async () => {
  const first = await testServer();
  const port = Number(new URL(first.url).port);
  await first.stop();
  const squatter = createServer().listen(port + 1, '127.0.0.1');
  // If someone else has the port, that is as good.
  await once(squatter, 'listening').catch(() => {});
  onTestFinished(() => squatter.close());
  const server = await testServer({ port });
  expect(server.grpcAddress).toBeUndefined();
  expect(server.logs).toMatchObject([{ reason: expect.stringContaining('--grpc-port') }]);
});

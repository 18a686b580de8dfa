// `logdog.Services`, as a collector or archivist in another process sees it.

import { news, testServer } from '@logdog/logdog/testing';
import { encode, logdog, logpb, METHODS } from '@logdog/wire';
import { expect, it, onTestFinished } from 'vitest';
import { RemoteCoordinator } from './remote-coordinator.ts';

const { Entry } = logdog.BatchRequest;

async function setUp(path = '', stores = []) {
  const server = await testServer();
  const run = await server.newRun();
  const clock = { nowMs: () => server.clock.nowMs(), sleep: async () => {} };
  const remote = new RemoteCoordinator(server.url + path, clock, stores);
  onTestFinished(() => remote.close());
  const desc = encode(logpb.LogStreamDescriptor, news({ prefix: 'a' }).desc);
  const registration = (secret = run.secret) =>
    new logdog.RegisterStreamRequest({
      project: 'p',
      protoVersion: '1',
      desc,
      secret,
      terminalIndex: -1,
    });
  return { server, run, remote, registration };
}

it('serves each method, with or without a run id', async () => {
  const { server, run, registration } = await setUp();
  const call = (...args) => server.connection.call(...args);
  const { id, state } = await call(METHODS.registerStream, registration());
  const [stream, { secret }] = [{ project: 'p', id }, run];
  await call(METHODS.terminateStream, { ...stream, secret, endedEmpty: true });
  const status = new logpb.RunStatus({ revision: 1 });
  await call(METHODS.updateRun, { project: 'p', prefix: 'a', secret, status });
  const archive = new logdog.ArchiveRecord({ name: 'a', generation: 1 });
  await call(METHODS.archiveStream, { ...stream, runId: state.runId, archive });
  expect((await call(METHODS.loadStream, stream)).state).toMatchObject({
    runId: state.runId,
    archived: true,
  });
});

it('gives each call of a batch its own result', async () => {
  const { server, registration } = await setUp();
  const calls = [
    { registerStream: registration(Buffer.from('wrong')) },
    {},
    { registerStream: registration() },
  ];
  const { resp } = await server.connection.call(METHODS.batch, {
    req: calls.map((each) => new Entry(each)),
  });
  expect(resp.sort((a, b) => a.index - b.index)).toMatchObject([
    { err: { grpcCode: 3, transient: false, msg: expect.stringContaining('secret') } },
    { err: { grpcCode: 3, msg: expect.stringContaining('empty') } },
    { registerStream: { state: { terminalIndex: -1 } } },
  ]);
});

it('remembers a registration for a while, but for its own secret alone, and no refusal', async () => {
  const { server, remote, registration } = await setUp();
  const register = (secret) =>
    remote.registerStream(registration(secret)).then(
      () => 'ok',
      ({ code }) => code,
    );
  const wrong = Buffer.alloc(36);
  expect(await register(wrong)).toBe('INVALID_ARGUMENT');
  expect(await Promise.all([register(wrong), register()])).toEqual(['INVALID_ARGUMENT', 'ok']);
  expect(await register(wrong)).toBe('INVALID_ARGUMENT');

  await server.connection.call(METHODS.deletePrefix, { project: 'p', prefix: 'a' });
  expect(await register()).toBe('ok');
  server.clock.advance(600_000);
  expect(await register()).toBe('FAILED_PRECONDITION');
});

it("does not take a wrong URL's 404 for a stream that has been deleted", async () => {
  const request = new logdog.LoadStreamRequest({ project: 'p', id: '0'.repeat(64) });
  const [right, wrong] = [await setUp(), await setUp('/elsewhere')];
  await right.remote.check();
  await expect(right.remote.loadStream(request)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(wrong.remote.loadStream(request)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  await expect(wrong.remote.check()).rejects.toThrow('mend cloud.coordinatorUrl');
});

it('refuses for good what is too large to send to a coordinator', async () => {
  const { remote, registration } = await setUp();
  await expect(remote.registerStream(registration(Buffer.alloc(5e6)))).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
  });
});

it('does nothing for a replica whose table or bucket is not its own, and gives no verdict', async () => {
  const { remote, registration, run } = await setUp('', ['gs://other/']);
  const away = { code: 'UNAVAILABLE', message: expect.stringContaining('gs://other/') };
  await expect(remote.registerStream(registration())).rejects.toMatchObject(away);
  await expect(remote.check()).rejects.toMatchObject(away);
  await expect(run.stateOf('s')).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

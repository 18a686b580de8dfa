// Programs that know nothing of LogDog but what the server tells them.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { madeUpLog } from '../testing/corpus.js';
import { run, scratchFolder, shell, start, stopAll } from '../testing/processes.js';
import { startUp } from '../testing/servers.js';
import { needTool } from '../testing/tools.js';
import { goClients, PEERS } from './peers.js';

let server;
beforeAll(async () => {
  server = await startUp();
  await server.logdog(
    shell('ci/1234', 'printf "one\\r\\n\\377\\nthree"; exit 2', '--project', 'web', '--tag', 'k=v'),
  );
});
afterAll(stopAll);

const grpcurl = (args, request) =>
  start([
    PEERS.grpcurl.path('grpcurl'),
    '-plaintext',
    ...(request ? ['-d', JSON.stringify(request)] : []),
    server.grpcAddress,
    ...args,
  ]);

it('grpcurl lists, describes and calls the services, with no proto files', async () => {
  const services = (await grpcurl(['list']).done).stdout.trim().split('\n');
  expect(services).toEqual(
    expect.arrayContaining([
      'logdog.Logs',
      'logdog.Registration',
      'logdog.Services',
      'logdog.Runs',
      'grpc.health.v1.Health',
    ]),
  );
  for (const service of services)
    expect(await grpcurl(['describe', service]).done).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('rpc '),
    });
  expect((await grpcurl(['describe', 'logdog.Runs.ListRuns']).done).stdout).toContain(
    'newest first',
  );

  const call = async (method, request) =>
    JSON.parse((await grpcurl([method], request).done).stdout);
  expect(await call('grpc.health.v1.Health/Check')).toEqual({ status: 'SERVING' });
  const filters = {
    project: 'web',
    tags: { k: 'v' },
    states: ['FAILED'],
    since: '2020-01-01T00:00:00Z',
  };
  expect(await call('logdog.Runs/ListRuns', filters)).toMatchObject({
    runs: [{ prefix: 'ci/1234', status: { exitCode: 2 } }],
  });
  expect(
    (await call('logdog.Logs/Get', { project: 'web', path: 'ci/1234/+/stdout' })).logs[0].text
      .lines[0],
  ).toEqual({ value: 'b25l', delimiter: '\r\n' });
  expect(
    (await grpcurl(['logdog.Runs/GetRun'], { project: 'web', prefix: 'none' }).done).stderr,
  ).toMatch(/NotFound[^]*no run/);
});

it('grpcurl follows a live stream', async () => {
  const butler = server.spawn(shell('live', 'echo one; read x; echo two'));
  await butler.sees('stderr', /http/);
  const reader = grpcurl(['logdog.Runs/Follow'], { project: 'default', path: 'live/+/stdout' });
  await reader.sees('stdout', /"one"/);
  butler.child.stdin.end();
  expect(await reader.done).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/"two"[^]*"end"/),
  });
});

it("LUCI's prpc discovers the services", async () => {
  const show = async (...name) =>
    (await goClients(server.url).prpc('show', new URL(server.url).host, ...name).done).stdout;
  expect(await show()).toMatch(/discovery\.Discovery\n[^]*logdog\.Logs\n/);
  expect(await show('logdog.Logs.Query')).toMatch(
    /in order of their hash IDs[^]*TagsEntry tags = 15/,
  );
});

it("zstd reads the answer that is made of the store's own frames", async () => {
  const input = Buffer.from(madeUpLog(5_000_000));
  await server.logdog(['stream', '--prefix', 'large'], { input });
  const url = `${server.url}/api/v1/raw/default/large/+/stdin`;
  const { bytes } = await run([needTool('curl'), '-sf', '-H', 'Accept-Encoding: zstd', url]);
  expect(bytes.length).toBeLessThan(input.length / 2);
  expect((await run([needTool('zstd'), '-d'], { input: bytes })).bytes.equals(input)).toBe(true);
});

it('Schemathesis finds no 5xx, and no answer that the OpenAPI document does not describe', async () => {
  const cwd = scratchFolder();
  const checks = [
    'not_a_server_error',
    ...['status_code', 'content_type', 'response_headers', 'response_schema'].map(
      (each) => `${each}_conformance`,
    ),
    'unsupported_method',
  ];
  const fuzz = (config, ...flags) => {
    writeFileSync(join(cwd, 'schemathesis.toml'), config);
    const document = `${server.url}/api/v1/openapi.json`;
    const options = [
      '--checks',
      checks.join(),
      '--seed',
      process.env.SEED ?? '1',
      '--max-examples',
      '25',
      '--no-color',
    ];
    return run([PEERS.schemathesis.path('schemathesis'), 'run', document, ...options, ...flags], {
      cwd,
    });
  };
  // Made-up names lead nowhere, so first it is held to a stream that is there.
  const held =
    '[parameters]\n"path.project" = "web"\n"path.prefix" = "ci/1234"\n"path.name" = "stdout"\n';
  for (const { code, stdout, stderr } of [
    await fuzz(held, '--include-method', 'GET', '--phases', 'fuzzing'),
    await fuzz('', '--phases', 'examples,coverage,fuzzing'),
  ]) {
    expect(code, stdout + stderr).toBe(0);
    expect(stdout).toMatch(/Tested: [1-9]\d/);
  }
  expect(server.process.now().stderr).not.toContain('"ERROR"');
});

import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localCloudTasksClient } from '@logdog/gcp';
import { startLoggingServer } from '@logdog/gcp/testing';
import { afterEach, expect, it } from 'vitest';
import {
  freePort,
  isFree,
  LOGDOG,
  ROOT,
  run,
  scratchFolder,
  shell,
  start,
  stopAll,
} from '../testing/processes.js';
import { clientsOf, EMULATORS } from '../testing/servers.js';
import { needTool } from '../testing/tools.js';
import { planDeployment } from './deployment.js';

afterEach(stopAll);

const statesOf = ({ stdout }) => [...new Set(stdout.match(/^\w+/gm))];

/** For a command that is as slow to load Google's libraries as it can be on a busy machine. */
function slowLoading() {
  const script = join(scratchFolder(), 'slow.cjs');
  writeFileSync(
    script,
    `const load = require.extensions['.js'];
    require.extensions['.js'] = (module, file) => {
      if (file.endsWith('/bigtable_table_admin_client.js')) {
        console.error('Loading slowly');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 4000);
      }
      load(module, file);
    };`,
  );
  return { NODE_OPTIONS: `--require ${script}` };
}

it('finds what is missing, creates it once, and then finds what is wrong', async () => {
  const logging = await startLoggingServer();
  const deployment = await planDeployment({
    emulators: EMULATORS,
    config: {
      projects: { loud: { exportTo: 'logs' } },
      cloud: { logging: { emulator: logging.address } },
    },
  });
  const { admin, tasks, config, services } = deployment;
  const [coordinator] = services.coordinator;
  await Promise.all([tasks.start(), coordinator.start()]);
  const before = await admin('doctor');
  expect([before.code, before.stdout.match(/^missing +\w+/gm).length, before.stderr]).toEqual([
    1,
    12,
    expect.stringContaining('logdog setup'),
  ]);
  expect(await coordinator.readiness()).toMatch(/^503 .*run logdog setup/);

  const created = await admin('setup');
  expect([created.code, statesOf(created)]).toEqual([0, ['created']]);
  await coordinator.ready();
  const [again, after] = await Promise.all([admin('setup'), admin('doctor', slowLoading())]);
  expect([again.code, after.code, statesOf(again), statesOf(after)], after.stdout).toEqual([
    0,
    0,
    ['ok'],
    ['ok', 'silent'],
  ]);
  expect(after.stderr).toContain('Loading slowly');
  expect([after.stdout, logging.calls[0].request.dryRun]).toEqual([
    expect.stringMatching(/^ok +coordinator .*\nsilent +archivist /m),
    true,
  ]);

  const client = await localCloudTasksClient(tasks.port);
  const parent = `projects/${config.cloud.project}/locations/local`;
  await client.pauseQueue({ name: `${parent}/queues/logdog-archive` });
  await client.updateQueue({ queue: { name: `${parent}/queues/logdog-lifecycle` } });
  await client.close();
  logging.answer = () => ({ code: 7 });
  const { code, stdout } = await admin('doctor', {
    LOGDOG_CLOUD_PUBSUB_SUBSCRIPTION: 'logdog-export',
    LOGDOG_CLOUD_ARCHIVIST_URL: `http://localhost:${coordinator.port}`,
    LOGDOG_CLOUD_TASKS_ISSUER: coordinator.url,
    BIGTABLE_EMULATOR_HOST: `127.0.0.1:${await freePort()}`,
  });
  expect(code).toBe(1);
  for (const finding of [
    /^wrong +subscription .*\n {2}It is on .*logdog-export, not/m,
    /^wrong +archivist .*\n {2}What answers there is logdog coordinator/m,
    /^wrong +issuer .*\n {2}It serves no keys/m,
    /^failed +table .*\n {2}Nothing answers at .*: start the emulator/m,
    /^wrong +queue .*archive\n {2}It is paused: resume it\.$/m,
    /^wrong +queue .*lifecycle\n {2}It gives a task up after 100 attempts/m,
    /^failed +export .*\n {2}Access was denied/m,
  ])
    expect(stdout).toMatch(finding);
});

/** A system call for each attempt shows more than the namespace does, in which they would just fail. */
it('runs it all with npm run cloud, tries to reach nothing but loopback, and stops it all at Ctrl-C', async () => {
  const trace = join(scratchFolder(), 'trace');
  const strace = [
    needTool('strace'),
    '-f',
    '--seccomp-bpf',
    '-qq',
    '-e',
    'trace=connect,sendto,sendmmsg',
    '-e',
    'signal=none',
    '-o',
    trace,
  ];
  // A client that looked for default credentials would fail on this, or ask the metadata server.
  const keyFile = join(scratchFolder(), 'key.json');
  writeFileSync(keyFile, 'not JSON');
  const cloud = start([
    ...strace,
    process.execPath,
    join(ROOT, 'tools/cloud/cloud.js'),
    '--port',
    '0',
  ]);
  const [, emulator, url] = await cloud.sees(
    'stdout',
    /^PUBSUB_EMULATOR_HOST=(.*)\nLOGDOG_HOST=(.*)\n/m,
  );
  const env = {
    LOGDOG_HOST: url,
    PUBSUB_EMULATOR_HOST: emulator,
    GOOGLE_APPLICATION_CREDENTIALS: keyFile,
    METADATA_SERVER_DETECTION: '',
  };
  const butler = await run(
    [...strace.with(-1, `${trace}.butler`), ...LOGDOG, ...shell('a', 'echo hi', '--pubsub')],
    { env },
  );
  // Under strace and on a busy machine, loading Google's library can take long enough for a note on the wait.
  const told = butler.stderr.replace(/^logdog: Waiting for the server .*\n/m, '');
  expect([butler.code, told]).toEqual([0, `logdog: ${url}/logs/default/a\n`]);
  const clients = clientsOf(url);
  await clients.archived('default/a');
  expect((await clients.logdog(['cat', 'default/a/+/stdout'])).stdout).toBe('hi\n');

  cloud.killGroup('SIGINT');
  // strace ends only once all that it follows has.
  const { code, stderr } = await cloud.done;
  expect([code, stderr.match(/"Stopped"/g).length, await isFree(new URL(url).port)]).toEqual([
    0,
    3,
    true,
  ]);
  const calls = readFileSync(trace, 'utf8') + readFileSync(`${trace}.butler`, 'utf8');
  const peers = [...calls.matchAll(/port=htons\((\d+)\).*?"(.*?)"/g)].map(([, port, address]) =>
    port === '53' ? 'DNS' : address,
  );
  expect([...new Set(peers)].filter((peer) => !/^(::ffff:)?127\.|^::1$/.test(peer))).toEqual([]);
  expect(peers.length).toBeGreaterThan(10);
});

it('says how to install each emulator that npm run cloud lacks', async () => {
  const PATH = scratchFolder();
  symlinkSync(needTool('sh'), join(PATH, 'sh'));
  const env = { PATH, XDG_CACHE_HOME: scratchFolder() };
  const { code, stderr } = await run([process.execPath, join(ROOT, 'tools/cloud/cloud.js')], {
    env,
  });
  expect([code, stderr.trim().split('\n')]).toEqual([
    1,
    [
      /install pubsub-emulator/,
      /install bigtable/,
      /install cloud-firestore-emulator/,
      /install Go/,
      /default-jre/,
    ].map((pattern) => expect.stringMatching(pattern)),
  ]);
});

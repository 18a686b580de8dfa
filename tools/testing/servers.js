// A running LogDog, and the commands that talk to it. Under `npm run test:cloud` it is the three
// services on the emulators, and otherwise `logdog up`. The end-to-end suite runs on both.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { showLog, startDeployment } from '../cloud/deployment.js';
import { freePort, LOGDOG, run, scratchFolder, start } from './processes.js';

/** By backend. */
export const EMULATORS = JSON.parse(process.env.LOGDOG_TEST_EMULATORS ?? 'null');

/** A killed coordinator's tasks are sent soon, and a busy machine gets time to catch up with a run. */
const BRISK = { pubsub: { endWaitSeconds: 7 }, tasks: { sweepSeconds: 6 } };

/** A token, as a config lists it. */
export const listed = (token) => `sha256:${createHash('sha256').update(token).digest('hex')}`;

/** The sum of a metric's values on some servers. A name with no labels counts them all. */
export async function metricOf(servers, name) {
  const pages = servers.map(async ({ url }) => (await fetch(`${url}/metrics`)).text());
  return (await Promise.all(pages))
    .flatMap((page) => page.split('\n'))
    .filter((line) => line.startsWith(`${name} `) || line.startsWith(`${name}{`))
    .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}

const jsonLines = ({ bytes }) =>
  bytes
    .toString()
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export function clientsOf(url, env) {
  const withHost = (options) => ({
    ...options,
    env: { LOGDOG_HOST: url, ...env, ...options?.env },
  });
  const logdog = (args, options) => run([...LOGDOG, ...args], withHost(options));
  const ls = async (path) => jsonLines(await logdog(['ls', '--json', path]));
  /** A request costs far less than a command. If it is refused, only the command can tell. */
  async function isPlainlyUnarchived(path) {
    if (env) return false;
    const asking = fetch(`${url}/api/v1/streams/${path}`).then((answer) => answer.json());
    const { streams = [] } = await asking.catch(() => ({}));
    return streams.some(({ state }) => state !== 'archived');
  }
  return {
    url,
    grpcAddress: `127.0.0.1:${Number(new URL(url).port) + 1}`,
    logdog,
    ls,
    tasksOf: async (queue) => jsonLines(await logdog(['tasks', 'ls', queue, '--json'])),
    spawn: (args, options) => start([...LOGDOG, ...args], withHost(options)),
    /** Resolves with a run's streams once all are archived. */
    async archived(path) {
      for (let waitMs = 20; ; waitMs = Math.min(1000, 2 * waitMs)) {
        const streams = (await isPlainlyUnarchived(path)) ? [] : await ls(path);
        if (streams.length > 0 && streams.every(({ state }) => state === 'archived'))
          return streams;
        await sleep(waitMs);
      }
    },
  };
}

export function startServer(options) {
  return EMULATORS ? startCloudServer(options) : startUp(options);
}

export async function startUp({
  data = scratchFolder(),
  port,
  env,
  wrapper = [],
  program = LOGDOG,
  config,
  flags: more = [],
} = {}) {
  port ??= await freePort();
  const flags = ['--data', data, '--port', String(port), ...more];
  if (config) {
    flags.push('--config', join(scratchFolder(), 'logdog.yaml'));
    writeFileSync(flags.at(-1), JSON.stringify(config));
  }
  const server = start([...wrapper, ...program, 'up', ...flags], { env });
  const [, url] = await server.sees('stderr', /"url":"(.*?)"/);
  return {
    ...clientsOf(url),
    data,
    configPath: config && flags.at(-1),
    process: server,
    /** Starts it again with the same data and port, once it has been stopped. */
    again: (changes) => startUp({ data, port, env, config, ...changes }),
    metric: (name) => metricOf([{ url }], name),
    archives: {
      names: async () =>
        readdirSync(join(data, 'archives'), { recursive: true }).filter((name) =>
          name.endsWith('.zst'),
        ),
      read: async (archive) => readFileSync(fileURLToPath(archive)),
      write: async (archive, bytes) => writeFileSync(fileURLToPath(archive), bytes),
    },
    /** Keeps archives from being written, until what it returns is called. */
    holdArchives() {
      const drafts = join(data, 'archives', '_unfinished');
      renameSync(drafts, `${drafts}-held`);
      return () => renameSync(`${drafts}-held`, drafts);
    },
    expectKills: async () => {},
    /** A bundle is staged before it is acknowledged. */
    caughtUp: async () => {},
    /** Deleting a run leaves nothing for later. */
    finishErasing: async () => {},
  };
}

/** It takes the options of `planDeployment`. */
export async function startCloudServer({ config, ...options } = {}) {
  const deployment = await startDeployment({
    onStart: process.env.SHOW_LOGS && showLog,
    emulators: EMULATORS,
    config: { ...config, cloud: { ...BRISK, ...config?.cloud } },
    ...options,
  });

  const { url, replicas, services, tasks } = deployment;
  const { bucket, emulator } = deployment.config.cloud.storage;
  const objects = `storage/v1/b/${bucket}/o`;
  const nameOf = (archive) => encodeURIComponent(new URL(archive).pathname.slice(1));
  const storage = (path, request) => fetch(`http://${emulator}/${path}`, request);
  const server = {
    ...clientsOf(url),
    deployment,
    process: {
      /** Ends them all, and gives a coordinator's output with the worst of their codes. */
      async kill(signal) {
        const ends = await Promise.all(replicas.map(({ process }) => process.kill(signal)));
        return { ...ends[0], code: ends.find(({ code }) => code !== 0)?.code ?? 0 };
      },
    },
    async again({ env } = {}) {
      // It stands for Google, and lives on, unless it is to get the same clock as the others.
      if (env) await tasks.process.kill('SIGKILL');
      await Promise.all([env && tasks.start(env), deployment.startServices(env)]);
      return server;
    },
    metric: (name) => metricOf(replicas, name),
    archives: {
      names: async () =>
        ((await (await storage(objects)).json()).items ?? [])
          .map(({ name }) => name)
          .filter((name) => !name.startsWith('index/')),
      read: async (archive) =>
        Buffer.from(await (await storage(`${objects}/${nameOf(archive)}?alt=media`)).arrayBuffer()),
      write: (archive, body) =>
        storage(`upload/${objects}?uploadType=media&name=${nameOf(archive)}`, {
          method: 'POST',
          body,
        }),
    },
    holdArchives() {
      const signal = (name) =>
        services.archivist.forEach(({ process }) => process.child.kill(name));
      signal('SIGSTOP');
      return () => signal('SIGCONT');
    },
    /**
     * Call this first in a test that kills collectors. It drops the subscription's retry policy, with which the
     * emulator never again delivers messages that have come back together three times.
     */
    async expectKills() {
      const project = `projects/${deployment.config.cloud.project}`;
      const subscription = `http://${EMULATORS.pubsub}/v1/${project}/subscriptions/logdog`;
      const body = JSON.stringify({ topic: `${project}/topics/logdog`, ackDeadlineSeconds: 10 });
      const headers = { 'content-type': 'application/json' };
      for (const request of [{ method: 'DELETE' }, { method: 'PUT', headers, body }]) {
        const { ok, status } = await fetch(subscription, request);
        if (!ok) throw new Error(`The emulator answers ${request.method} with ${status}.`);
      }
    },
    /** Resolves once the collectors have taken every bundle that the coordinators have published. */
    async caughtUp() {
      const published = 'logdog_cloud_calls_total{service="Pub/Sub",method="Publish",status="OK"}';
      const failed = 'logdog_bundles_total{outcome="failed"}';
      const taken = async () =>
        (await server.metric('logdog_bundles_total')) - (await server.metric(failed));
      while ((await taken()) < (await metricOf(services.coordinator, published))) await sleep(100);
    },
    /** Lets the collectors stage what Pub/Sub held of deleted runs, and has those erased again now. */
    async finishErasing() {
      await server.caughtUp();
      const erasures = async () =>
        (await server.tasksOf('lifecycle')).filter((each) => each.class === 'erase-run');
      for (const { task } of await erasures())
        await server.logdog(['tasks', 'retry', 'lifecycle', task]);
      while ((await erasures()).length > 0) await sleep(100);
    },
  };
  return server;
}

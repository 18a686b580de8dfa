// All three services in the test's own process, on a clock that the test moves.

import { TestClock } from '@logdog/base/testing';
import { Connection, readEvents, readStream } from '@logdog/client';
import { testFolder } from '@logdog/embedded/testing';
import { streamHashId, tokenHash } from '@logdog/names';
import { TestScheduler } from '@logdog/tasks/testing';
import { createLogger } from '@logdog/telemetry';
import {
  countLines,
  encodeBundle,
  encodeEntry,
  gapRange,
  joinData,
  logdog,
  METHODS,
  StreamType,
} from '@logdog/wire';
import { expect, onTestFinished } from 'vitest';
import { startServer } from './server.ts';

/** Threads run the built code, as they do for users. */
export const BUILT_FOLDER = new URL('../../../dist/', import.meta.url);

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** The text of the entries from `first` to `last`: each is its own number, as a line. */
export const numbered = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => `${first + at}\n`).join('');

/** What a bundle says of a stream that has such entries. */
export function news({ name = 's', span: [first, last] = [0, -1], entryCount, ...desc } = {}) {
  const { streamType = StreamType.TEXT } = desc;
  const entries = Array.from({ length: last - first + 1 }, (_, at) => {
    const index = first + at;
    const data = Buffer.from(`${index}\n`);
    return encodeEntry(streamType, {
      index,
      prefixIndex: index,
      sequence: index,
      timeOffsetUs: 0,
      data,
    });
  });
  return {
    desc: { name, contentType: 'text/plain', timestamp: { seconds: 1 }, ...desc },
    entries,
    entryCount,
  };
}

/** What a bundle says of a stream with just these entries. Each is its data, or some of its fields. */
export function newsOf(pieces, { first = 0, sequence = 0, ...fields } = {}) {
  const { streamType = StreamType.TEXT } = fields;
  const entries = pieces.map((piece, at) => {
    const more = piece.data === undefined ? { data: piece } : piece;
    const data = Buffer.from(more.data, 'latin1');
    const entry = {
      index: first + at,
      prefixIndex: first + at,
      sequence,
      timeOffsetUs: 1000 * (first + at),
      ...more,
      data,
    };
    sequence += streamType === StreamType.TEXT ? countLines(data) : data.length;
    return encodeEntry(streamType, entry);
  });
  return { ...news(fields), entries };
}

/** The code that a call fails with. */
export const codeOf = (calling) =>
  calling.then(
    () => 'OK',
    ({ code }) => code,
  );

export const bearer = (token) => ({ authorization: `Bearer ${token}` });
export const listed = (token) => `sha256:${tokenHash(token)}`;

/** Under these rules, a request with `READER` is from someone who is no admin. The helpers here send `ADMIN`. */
export const READER = bearer('reader');
const ADMIN = bearer('admin');
export const RULES = {
  access: { admins: [listed('admin')], services: [listed('admin')] },
  projects: { p: { readers: [listed('reader')] } },
};

export async function testServer({
  folder = testFolder(),
  port = 0,
  clock = new TestClock(),
  config,
} = {}) {
  const logs = [];
  const logger = createLogger('info', { write: (line) => logs.push(JSON.parse(line)) });
  const options = {
    ...{ service: 'up', backend: 'embedded', archiveStore: 'files' },
    builtFolder: BUILT_FOLDER,
    folder,
    address: '127.0.0.1',
    port,
    logger,
    clock,
    config: structuredClone(config) ?? {},
  };
  const { url, grpcAddress, routes, backend, archives, metrics, upgrade, indexer, close } =
    await startServer(options);
  const tasks = backend.coordinatorTasks();
  /** The server's own parts, for a test to look into or to break. */
  const environment = {
    ...{ database: backend.database(), transport: backend.transport(), staging: backend.staging() },
    ...{
      archives: await archives(),
      tasks: tasks.dispatcher,
      config: options.config,
      logger,
      metrics,
    },
  };
  const scheduler = new TestScheduler(tasks, clock);
  /** Lets time pass, and runs the tasks that come due in it. */
  const pass = (forMs = 0) => scheduler.run({ forMs });
  let closing;
  const stop = () => (closing ??= close());
  onTestFinished(stop);
  const connection = new Connection({ host: url, token: 'admin' });
  const post = (body) => fetch(`${url}/api/v1/bundles`, { method: 'POST', body });

  function openRun(prefix, secret) {
    const project = 'p';
    const at = (name) => ({ project, path: `${prefix}/+/${name}` });
    const bundle = async (streams, more) =>
      Buffer.concat(
        await encodeBundle({ project, prefix, secret, timeMs: 0, streams, ...more }, false),
      );
    const get = (fields, name = 's') => connection.call(METHODS.get, { ...at(name), ...fields });
    const stateOf = async (name) => (await get({ state: true, logCount: -1 }, name)).state;
    const follow = (options, name = 's') =>
      readStream(connection, { project, prefix, name }, options);
    return {
      secret,
      at,
      get,
      stateOf,
      follow,
      post: async (...args) => post(await bundle(...args)),
      async send(...args) {
        const answer = await post(await bundle(...args));
        expect([answer.status, await answer.text()]).toEqual([204, '']);
      },
      async text(options, name) {
        const items = await collect(follow(options, name));
        return joinData(items.flatMap(({ entries = [] }) => entries)).toString();
      },
      /** Runs the tasks that are due within a second, and checks that they archived the stream. */
      async archived(name = 's') {
        await pass(1000);
        expect((await stateOf(name)).archive).toBeTruthy();
      },
      /** Each piece of text, gap and loss that a reader is given, in order. */
      async story(options, name) {
        const parts = (await collect(follow(options, name))).map(({ entries, gap }) => {
          if (gap) return `[${gap.damaged ? 'damaged' : 'missing'} ${gapRange(gap)}]`;
          return entries ? joinData(entries).toString() : '[lost]';
        });
        return parts.join('');
      },
      async stagingKey(name = 's') {
        const { nodes } = await connection.call(METHODS.browse, { path: project });
        const { run } = nodes.find(({ path }) => path === `${project}/${prefix}`);
        return { runId: run.id, id: streamHashId({ prefix, name }) };
      },
    };
  }

  /** Calls the REST API. `json` is there if that is what came. */
  async function rest(path, options) {
    const answer = await fetch(`${url}/api/v1/${path}`, {
      ...options,
      headers: { ...ADMIN, ...options?.headers },
    });
    const bytes = Buffer.from(await answer.arrayBuffer());
    const headers = Object.fromEntries(answer.headers);
    const json =
      /json/.test(headers['content-type']) && bytes.length > 0 ? JSON.parse(bytes) : undefined;
    return { status: answer.status, headers, bytes, text: bytes.toString(), json };
  }

  return {
    url,
    grpcAddress,
    routes,
    rest,
    /** Every item of a REST list. */
    async restList(path, key) {
      const items = [];
      for (let cursor = ''; cursor !== undefined;) {
        const { json } = await rest(`${path}${cursor && `&cursor=${cursor}`}`);
        items.push(...json[key]);
        cursor = json.next;
      }
      return items;
    },
    folder,
    clock,
    logs,
    environment,
    tasks,
    connection,
    post,
    stop,
    openRun,
    scheduler,
    /** Renews the sections of old runs, which a real server does in the background. */
    upgrade,
    /** Brings the search index up to date, which a real server does in the background. The first call sweeps. */
    async index({ isSweep = false } = {}) {
      if (isSweep) indexer.sweepSoon();
      await indexer.catchUp(new AbortController().signal);
    },
    pass,
    /** Stops it, and starts another on its folder, port and clock. */
    async restart(changes) {
      await stop();
      return testServer({ folder, port: Number(new URL(url).port), clock, config, ...changes });
    },
    async verify(path = '') {
      const events = await collect(
        readEvents(
          connection,
          `/api/v1/verify?path=${encodeURIComponent(path)}`,
          logdog.VerifyEvent,
        ),
      );
      expect(events.at(-1).totals).toBeTruthy();
      const { Kind } = logdog.VerifyEvent.Finding;
      return events.flatMap(({ finding }) =>
        finding ? `${Kind[finding.kind]} ${finding.subject}: ${finding.text}` : [],
      );
    },
    async newRun(prefix = 'a', fields = {}) {
      const { secret } = await connection.call(METHODS.registerPrefix, {
        project: 'p',
        prefix,
        ...fields,
      });
      return openRun(prefix, secret);
    },
    async metric(name) {
      const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
      return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
    },
  };
}

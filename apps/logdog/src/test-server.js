// All three services in the test's own process, on a clock that the test moves.

import { TestClock } from '@logdog/base/testing';
import { Connection, readStream } from '@logdog/client';
import { testFolder } from '@logdog/embedded/testing';
import { streamHashId } from '@logdog/names';
import { createLogger } from '@logdog/service';
import { encodeBundle, encodeEntry, joinData, METHODS, StreamType } from '@logdog/wire';
import { expect, onTestFinished } from 'vitest';
import { startServer } from './server.ts';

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

export async function testServer(folder = testFolder(), port = 0) {
  const clock = new TestClock();
  const logs = [];
  const logger = createLogger('info', { write: (line) => logs.push(JSON.parse(line)) });
  const { url, environment, close } = await startServer({
    folder,
    address: '127.0.0.1',
    port,
    logger,
    clock,
  });
  let closing;
  const stop = () => (closing ??= close());
  onTestFinished(stop);
  const connection = new Connection({ host: url });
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
      /** Lets the archivist's retries come due until the stream is archived. */
      archived: (name = 's') =>
        expect
          .poll(async () => {
            clock.advance(60_000);
            return (await stateOf(name)).archive;
          })
          .toBeTruthy(),
      async stagingKey(name = 's') {
        const { nodes } = await connection.call(METHODS.browse, { path: project });
        const { run } = nodes.find(({ path }) => path === `${project}/${prefix}`);
        return { runId: run.id, id: streamHashId({ prefix, name }) };
      },
    };
  }

  return {
    url,
    folder,
    clock,
    logs,
    environment,
    connection,
    post,
    stop,
    openRun,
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

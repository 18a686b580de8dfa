// The three stores in memory, with no wait of their own, so that a seed alone decides the order of things.
// Each call passes through `via`, which may delay, repeat or fail it. simulation.test.ts holds them to the ports' contracts.

import { LogDogError } from '@logdog/base';
import {
  blockPlace,
  BufferedTransaction,
  checkArchiveName,
  checkKey,
  endIndex,
  streamPrefix,
  tooManyRivals,
  Watchers,
} from '@logdog/storage';

const MAX_ATTEMPTS = 1000;
const byKey = ([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b));

/** What outlives a process. */
export const emptyDisk = () => ({
  rows: new Map(),
  blocks: new Map(),
  /** The files of the embedded staging store, which one process uses in the place of `blocks`. */
  files: new Map(),
  objects: new Map(),
  watchers: new Watchers(),
});

function databaseOn({ rows, watchers }, via) {
  const get = async (key) => via('get', () => rows.get(checkKey(key)));
  const holds = (tx) => tx.agreesWith((key) => rows.get(key));
  function commit(tx) {
    if (!holds(tx)) return false;
    for (const [key, value] of tx.writes) void (value ? rows.set(key, value) : rows.delete(key));
    for (const key of tx.writes.keys()) watchers.notify(key);
    return true;
  }
  return {
    get,
    scan: async ({ start, end }, limit) =>
      via('scan', () =>
        [...rows]
          .filter((row) => byKey(row, [start]) >= 0 && byKey(row, [end]) < 0)
          .sort(byKey)
          .slice(0, limit)
          .map(([key, value]) => ({ key, value })),
      ),
    async transact(work) {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const tx = new BufferedTransaction(get);
        let result;
        try {
          result = await work(tx);
        } catch (error) {
          if (holds(tx)) throw error;
          continue;
        }
        if (!(await via('commit', () => commit(tx)))) continue;
        for (const action of tx.actions) action();
        return result;
      }
      throw tooManyRivals();
    },
    watch: (key, listener) => watchers.add(key, listener),
  };
}

function stagingOn({ blocks, watchers }, via) {
  const keyOf = (stream, summary) => streamPrefix(stream) + blockPlace(summary);
  const under = (start) => [...blocks].filter(([key]) => key.startsWith(start)).sort(byKey);
  return {
    async put(stream, given) {
      const copies = given.map(({ summary, bytes }) => ({ summary, bytes: Buffer.from(bytes) }));
      // One at a time, as a store may take some and not others.
      for (const block of copies) {
        const key = keyOf(stream, block.summary);
        const write = () => (
          blocks.has(key) || blocks.set(key, block),
          watchers.notify(streamPrefix(stream))
        );
        await via('stage', write, { mayRepeat: true });
      }
    },
    async *list(stream, fromIndex) {
      const found = await via('list', () => under(streamPrefix(stream)));
      yield* found
        .map(([, { summary }]) => summary)
        .filter((summary) => endIndex(summary) > fromIndex);
    },
    get: async (stream, summaries) =>
      via('fetch', () => summaries.map((each) => blocks.get(keyOf(stream, each)))),
    async remove(stream, summaries) {
      const keys = () =>
        summaries?.map((each) => keyOf(stream, each)) ??
        under(streamPrefix(stream)).map(([key]) => key);
      await via('unstage', () => keys().forEach((key) => blocks.delete(key)), { mayRepeat: true });
    },
    scrub: async () => {},
    async *streams(only) {
      const found = await via('streams', () => under(only ? `${only}/` : ''));
      for (const name of new Set(found.map(([key]) => key.split('/', 2).join('/')))) {
        const [runId, id] = name.split('/');
        yield { runId, id };
      }
    },
    watch: (stream, listener) => watchers.add(streamPrefix(stream), listener),
  };
}

function archivesOn({ objects }, via) {
  return {
    async put(name, content) {
      checkArchiveName(name);
      const parts = [];
      for await (const part of content) parts.push(Buffer.from(part));
      const write = () =>
        (objects.get(name) ?? objects.set(name, Buffer.concat(parts)).get(name)).length;
      return via('put', write, { mayRepeat: true });
    },
    async read(name, offset, length) {
      const object = await via('read', () => objects.get(checkArchiveName(name)));
      if (!object) throw new LogDogError('NOT_FOUND', `There is no archive ${name}.`);
      return object.subarray(offset, offset + length);
    },
    async *list(prefix) {
      yield* await via('objects', () =>
        [...objects.keys()].filter((name) => name.startsWith(prefix)),
      );
    },
    delete: async (name) =>
      via('delete', () => void objects.delete(checkArchiveName(name)), { mayRepeat: true }),
    url: (name) => `memory:${name}`,
  };
}

export function storesOn(disk, via = (_name, act) => act()) {
  return {
    database: databaseOn(disk, via),
    staging: stagingOn(disk, via),
    archives: archivesOn(disk, via),
  };
}

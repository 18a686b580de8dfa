// The embedded staging store, on a disk in memory whose writes can fail, or be torn by the death of their process.

import { FileStagingStore } from '@logdog/embedded';

/** These are so low that a stream of a few bytes is merged, is given a file, and has the journal rewritten. */
const LIMITS = { directBytes: 70, streamBlocks: 3, journalBytes: 2000, rewriteBytes: 100 };
const NEVER = () => new Promise(() => {});

/** Returns what a disk might have of a write that was cut off: its start, or all of it but one stretch. */
function torn(world, bytes) {
  const [from, to] = [0, 0].map(() => world.below(bytes.length + 1)).sort((a, b) => a - b);
  return world.pick([bytes.subarray(0, to), Buffer.from(bytes).fill(world.pick([0, 7]), from, to)]);
}

function folderOn(files, world, self, { crash, isOpen }) {
  const contents = (name) => files.get(name) ?? Buffer.alloc(0);
  const takeTime = () => self.clock.sleep(world.isCalm ? 0 : 1 + world.below(20));
  const fails = () => isOpen() && world.strikes('disk error', world.rates.fail);
  const change =
    (act) =>
    async (...args) => {
      await takeTime();
      if (fails()) throw new Error('Simulated trouble: the disk');
      act(...args);
      await takeTime();
    };
  return {
    list: () => [...files].map(([name, { length }]) => ({ name, size: length })),
    reading: (name, use) =>
      use(({ offset, length }) => files.get(name).subarray(offset, offset + length)),
    truncate: change((name, size) => files.set(name, contents(name).subarray(0, size))),
    async write(name, offset, parts) {
      const bytes = Buffer.concat(parts);
      const before = contents(name);
      const leave = (landed) =>
        files.set(
          name,
          Buffer.concat([
            before.subarray(0, offset),
            landed,
            before.subarray(offset + landed.length),
          ]),
        );
      if (!self.isAlive) await NEVER();
      // Until the write has ended, this is what a crash leaves.
      leave(torn(world, bytes));
      if (world.strikes('torn write', world.rates['fail after'])) crash();
      await takeTime();
      if (fails()) throw new Error('Simulated trouble: the disk');
      leave(bytes);
    },
    rename: change((from, to) => files.set(to, files.get(from)).delete(from)),
    remove: change((name) => files.delete(name)),
  };
}

/** Opens the store in `files` for a process, whose calls wait until it is open. `crash` kills that process. */
export function fileStagingOn(files, world, self, crash) {
  let store;
  const folder = folderOn(files, world, self, { crash, isOpen: () => Boolean(store) });
  const opening = FileStagingStore.open(folder, { clock: self.clock, limits: LIMITS });
  world.spawn(async () => (store = await opening));
  const later =
    (name) =>
    async (...args) =>
      (await opening)[name](...args);
  const listing = (name) =>
    async function* (...args) {
      yield* (await opening)[name](...args);
    };
  return {
    ...Object.fromEntries(['put', 'get', 'remove', 'scrub'].map((name) => [name, later(name)])),
    list: listing('list'),
    streams: listing('streams'),
    watch(stream, listener) {
      const watching = opening.then((opened) => opened.watch(stream, listener));
      return () => void watching.then((leave) => leave());
    },
  };
}

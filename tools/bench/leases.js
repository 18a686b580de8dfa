import { scratchFolder } from '../testing/processes.js';
import { loadLibraries } from '../testing/libraries.js';
import { median, seconds } from './measure.js';

const SIZES = [1000, 100_000];
const LEASES = 500;

export async function leases(_log, report) {
  const { openDataFolder, Queue, systemClock } = await loadLibraries();
  const task = { payload: Buffer.alloc(200), tag: 'tag' };
  const sides = [];
  for (const size of SIZES) {
    const folder = await openDataFolder(scratchFolder());
    const queue = new Queue(folder.database, systemClock, 'bench');
    await Promise.all(Array.from({ length: 20 }, () => queue.add(Array(size / 20).fill(task))));
    sides.push({ folder, queue, times: [] });
  }

  // The sides take turns, and each task that is done is replaced.
  for (let count = 0; count < LEASES; count++) {
    for (const { queue, times } of sides) {
      let leased;
      times.push(await seconds(async () => ([leased] = await queue.lease(1, 60_000))));
      await Promise.all([queue.complete(leased), queue.add([task])]);
    }
  }
  for (const [at, { queue, folder }] of sides.entries()) {
    if ((await queue.stats()).tasks !== SIZES[at]) throw new Error('A queue has the wrong size.');
    await folder.close();
  }

  const [few, many] = sides.map(({ times }) => median(times) * 1000);
  const figure = `${many.toFixed(2)} ms; with 1,000 waiting ${few.toFixed(2)} ms`;
  report('A lease, with 100,000 waiting', figure, [many / few, 2, '×']);
}

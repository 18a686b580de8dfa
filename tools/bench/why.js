// How long `why` takes for a short log and for a long one, each asked for the first time.

import { Readable } from 'node:stream';
import { startServer } from '../testing/servers.js';
import { check, median, seconds } from './measure.js';

const SIZES = { short: 1e6, long: 1e9 };
const ROUNDS = 5;
const CAUSE = 'src/cart.c:7:3: error: no such thing';

/** Both logs end in the same megabyte. They get no exit code, since the answer for a failed run is stored at once. */
async function store(server, prefix, size, bytes) {
  const parts = [];
  for (let left = size - SIZES.short; left > 0; left -= bytes.length)
    parts.push(bytes.subarray(0, left));
  parts.push(
    bytes.subarray(0, SIZES.short),
    Buffer.from(`\n${CAUSE}\nmake: *** [Makefile:2: all] Error 1\n`),
  );
  const api = `${server.url}/api/v1`;
  const upload = { method: 'PUT', body: Readable.from(parts), duplex: 'half' };
  check('An upload', (await fetch(`${api}/raw/default/${prefix}/+/stdout`, upload)).status, 201);
  await server.archived(`default/${prefix}`);
}

export async function why({ bytes }, report) {
  const server = await startServer();
  // The runners' own last words would make the first of the joined logs the one that failed.
  const plain = Buffer.from(bytes.toString('latin1').replaceAll('##[error]', ''), 'latin1');
  const times = { short: [], long: [] };
  // The first round only warms the server up. Each round has new runs, so no answer is in a cache.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, size] of Object.entries(SIZES))
      await store(server, `${name}/${round}`, size, plain);
    for (const name of Object.keys(SIZES)) {
      let answer;
      const time = await seconds(async () => {
        answer = await (await fetch(`${server.url}/api/v1/why/default/${name}/${round}`)).json();
      });
      check(`The cause of the ${name} log`, answer.cause.text, CAUSE);
      if (round > 0) times[name].push(time);
    }
  }
  const [short, long] = [median(times.short), median(times.long)];
  report(
    'Why it failed',
    `${(1000 * long).toFixed(0)} ms for 1 GB, ${(1000 * short).toFixed(0)} ms for 1 MB`,
    [long / short, 2, '×'],
  );
}

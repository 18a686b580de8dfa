// Taking in, archiving and searching, beside another build of LogDog. OTHER_LOGDOG names that build's dist/logdog.cjs.

import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT, run } from '../testing/processes.js';
import { startUp } from '../testing/servers.js';
import { check, DISCARD, median, seconds, succeeded } from './measure.js';

const ROUNDS = 11;
const SEARCHES = { 'A substring': 'ownloading', 'A regular expression': 'lib[a-z]+[.]so[.][0-9]' };
const WRITERS = {
  'Taking in, by its own butler': ({ program, url }, prefix, path) => [
    ...program,
    'run',
    '--host',
    url,
    '--quiet',
    '--prefix',
    prefix,
    'cat',
    path,
  ],
  'Taking in, from curl': ({ url }, prefix, path) => [
    'curl',
    '-fsST',
    path,
    `${url}/api/v1/raw/default/${prefix}/+/log`,
  ],
};

/** The time counts from the end of the upload, which is when archiving starts. */
async function archiving({ url }, prefix, body) {
  const path = `default/${prefix}/+/log`;
  check(
    'An upload',
    (await fetch(`${url}/api/v1/raw/${path}`, { method: 'PUT', body })).status,
    201,
  );
  const stateNow = async () => (await (await fetch(`${url}/api/v1/streams/${path}`)).json()).state;
  return seconds(async () => {
    while ((await stateNow()) !== 'archived') await sleep(10);
  });
}

async function matchesOf({ url }, pattern) {
  const answer = await fetch(
    `${url}/api/v1/search/default?${new URLSearchParams({ pattern, sample: 0 })}`,
  );
  return JSON.parse((await answer.text()).trim().split('\n').at(-1)).totals.matches;
}

export async function beside({ path, bytes }, report) {
  if (!process.env.OTHER_LOGDOG)
    throw new Error("Set OTHER_LOGDOG to another build's dist/logdog.cjs.");
  const servers = [];
  for (const built of [join(ROOT, 'dist/logdog.cjs'), process.env.OTHER_LOGDOG]) {
    const program = [process.execPath, built];
    servers.push({ ...(await startUp({ program })), program });
  }
  /** The servers take turns, and the one that goes first changes with each round. */
  async function compare(label, measure) {
    const times = [[], []];
    for (let round = 0; round < ROUNDS; round++)
      for (const at of round % 2 ? [0, 1] : [1, 0])
        times[at].push(await measure(servers[at], round));
    const [ours, theirs] = times.map(median);
    report(
      label,
      `${ours.toFixed(2)} s; the other ${theirs.toFixed(2)} s, so ${(ours / theirs).toFixed(2)}×`,
    );
  }
  await compare('Archiving', (server, round) => archiving(server, `run-${round}`, bytes));
  for (const [label, pattern] of Object.entries(SEARCHES)) {
    check(
      `The matches of ${pattern}`,
      ...(await Promise.all(servers.map((each) => matchesOf(each, pattern)))),
    );
    await compare(label, (server) => seconds(() => matchesOf(server, pattern)));
  }
  for (const [label, commandOf] of Object.entries(WRITERS))
    await compare(label, async (server, round) => {
      const prefix = `${label.split(' ').at(-1)}/${round}`;
      const took = await seconds(() => succeeded(run(commandOf(server, prefix, path), DISCARD)));
      await server.archived(`default/${prefix}`);
      return took;
    });
}

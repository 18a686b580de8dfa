// How the time of a search for a rare word grows with the number of runs.

import { startUp } from '../testing/servers.js';
import { check, inLanes, median, seconds, succeeded, untilIndexed } from './measure.js';
import { ciLogs, RARE_WORD, smallLogs } from './workloads.js';

const RUNS = [10_000, 100_000];
const ROUNDS = 41;

async function filledServer(logs) {
  const server = await startUp();
  await inLanes(32, logs.length, async (at) => {
    const url = `${server.url}/api/v1/raw/default/ci/${at}/+/stdout`;
    const answer = await fetch(url, { method: 'PUT', body: logs[at] });
    check(await answer.text(), answer.ok, true);
  });
  await untilIndexed(server, logs.length);
  // The searches are of a server that has nothing of these runs in memory.
  await server.process.kill('SIGTERM');
  return server.again();
}

/** Reads a search's answer until it has a text, and returns all that has come by then. */
async function searchUntil({ url }, query, wanted) {
  const answer = await fetch(`${url}/api/v1/search/default?${query}`);
  let text = '';
  for await (const piece of answer.body.pipeThrough(new TextDecoderStream()))
    if ((text += piece).includes(wanted)) break;
  return text;
}

async function count(server, pattern) {
  const text = await searchUntil(server, `pattern=${pattern}&unmatched=none`, '"kind":"end"');
  return Number(/"matches":(\d+)/.exec(text)[1]);
}

/** No earlier round has asked for this word's grams, or for most of their pages. */
const freshWord = (round) =>
  `${[...(round * 7919 + 100_000).toString(26)].map((digit) => 'abcdefghijklmnopqrstuvwxyz'[parseInt(digit, 26)]).join('')}ation`;

export async function year(_log, report) {
  const [logs, servers] = [ciLogs(), []];
  for (const runs of RUNS) servers.push(await filledServer(smallLogs(logs, runs)));
  const rare = async (server) => check('Rare lines', await count(server, RARE_WORD), 3);
  const questions = [
    ['The first search after a start', rare, { rounds: 1 }],
    ['A rare word', rare, { target: 3 }],
    [
      'A new word each time, nowhere',
      async (server, round) => check('Lines', await count(server, freshWord(round)), 0),
      { target: 3 },
    ],
    [
      'With logdog grep',
      (server) => succeeded(server.logdog(['grep', RARE_WORD, 'default'])),
      { target: 3 },
    ],
    [
      "The page's first match",
      async (server) => {
        const query = `pattern=${RARE_WORD}&unmatched=times&sample=5`;
        check('A match', (await searchUntil(server, query, '"line"')).includes(RARE_WORD), true);
      },
    ],
    [
      'With an event for each run',
      (server) =>
        fetch(`${server.url}/api/v1/search/default?pattern=${RARE_WORD}`).then((answer) =>
          answer.arrayBuffer(),
        ),
      { rounds: 3 },
    ],
  ];
  for (const [label, ask, { rounds = ROUNDS, target } = {}] of questions) {
    const times = servers.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const [at, server] of servers.entries())
        times[at].push(await seconds(() => ask(server, round)));
    const [fewer, more] = times.map((each) => 1000 * median(each));
    const figure = `${more.toFixed(1)} ms for 100,000 runs, ${fewer.toFixed(1)} ms for 10,000`;
    report(label, figure, [more / fewer, target, '×']);
  }
}

// What the tests of the search index share.

import { Catalog } from '@logdog/catalog';
import { newsOf } from '@logdog/logdog/testing';
import { buildSegments } from '@logdog/search';
import { SEGMENTS_PREFIX } from '@logdog/storage';
import { Metrics } from '@logdog/telemetry';
import { logpb } from '@logdog/wire';
import { Indexer } from './indexer.ts';

export async function eventsOf(server, query) {
  const answer = await fetch(`${server.url}/api/v1/search/p?${query}`);
  const text = await answer.text();
  if (!answer.ok) throw new Error(text);
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export const totalsOf = async (server, query) => (await eventsOf(server, query)).at(-1).totals;

export const statusOf = (fields) => ({ status: new logpb.RunStatus(fields) });

/** Adds a run that has ended, a second after the last, and has it archived. */
export async function addRun(server, prefix, text, facts = {}) {
  await server.pass(1000);
  const run = await server.newRun(prefix, statusOf({ revision: 1 }));
  const status = statusOf({ revision: 2, exitCode: 0, ended: { seconds: 1 }, ...facts });
  await run.send([newsOf([text], { entryCount: 1 })], status);
  await run.archived();
  return run;
}

export async function segmentsOf({ environment }) {
  const names = [];
  for await (const name of environment.archives.list(SEGMENTS_PREFIX)) names.push(name);
  return names;
}

/** Another server's indexer, which is told of no change, and whose segments hold only a few runs. */
export function otherIndexer({ environment, clock }, changes = {}) {
  const { database, archives, logger } = environment;
  const indexer = new Indexer({
    ...{ catalog: new Catalog(database), archives, clock, logger, metrics: new Metrics() },
    builder: { buildSegments },
    limits: { weight: 1500, pageRuns: 2 },
    ...changes,
  });
  return async () => {
    indexer.sweepSoon();
    await indexer.catchUp(new AbortController().signal);
  };
}

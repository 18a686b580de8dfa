// Two servers are sent the same runs. One is indexed at odd moments, and crashes as it does so. The other never is.

import { newsOf, testServer } from '@logdog/logdog/testing';
import { METHODS } from '@logdog/wire';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { eventsOf, otherIndexer, segmentsOf, statusOf, totalsOf } from './test-searches.js';

const DAY_MS = 86_400_000;
const PREFIXES = ['ci/1', 'ci/2', 'ci/3', 'ci/4', 'nightly/1', 'nightly/2', 'other'];
const LINES = [
  'linking done',
  'Segmentation fault',
  'seg\x1b[1mfault',
  'xxxm 2065\rboo',
  'libc.so.6',
];

const PREFIX = fc.constantFrom(...PREFIXES);
const TEXT = fc.subarray(LINES).map((lines) => lines.map((line) => `${line}\n`).join(''));
const kind = (name, fields = {}) => fc.record({ kind: fc.constant(name), ...fields });
const RUN = kind('run', {
  prefix: PREFIX,
  out: TEXT,
  err: TEXT,
  os: fc.constantFrom('mac', 'linux'),
  // A run that waited in a spool has its place among older ones.
  lateMs: fc.constantFrom(0, 0, 1500, 4500),
  end: fc.constantFrom('passes', 'passes', 'fails', 'warns', 'has a gap', 'stays open'),
});
const CHANGE = fc.oneof(
  { weight: 4, arbitrary: RUN },
  kind('delete', { prefix: PREFIX }),
  kind('send what is missing', { prefix: PREFIX, text: TEXT }),
  kind('add a stream', { prefix: PREFIX, text: TEXT }),
  kind('hide', { prefix: PREFIX, purged: fc.boolean() }),
);
const STEP = fc.oneof(
  { weight: 6, arbitrary: CHANGE },
  {
    weight: 4,
    arbitrary: kind('index', {
      by: fc.constantFrom('itself', 'another', 'another'),
      // At this write of the indexer's, something happens.
      at: fc.nat(12),
      event: fc.oneof(fc.constantFrom('nothing', 'crash before', 'crash after'), CHANGE),
    }),
  },
  fc.oneof(kind('pass a day'), kind('lose a segment'), kind('restart')),
);
const QUERY = fc
  .tuple(
    fc.constantFrom(
      'segfault',
      'Segmentation',
      'boom 20',
      'lib[a-z]%2B[.]so|linking',
      'absent',
      'o',
    ),
    fc.constantFrom('all', 'streams', 'times', 'none'),
    fc.constantFrom('', '', 'prefix=*/1', 'tag=os=mac', 'status=failed', 'status=lost', 'name=err'),
    fc.constantFrom(
      '',
      '',
      'ignoreCase=true',
      'nameRule=!*t',
      'first=true',
      'limit=1',
      'since=3s',
      'until=2s',
    ),
  )
  .map(([pattern, unmatched, ...more]) =>
    [`pattern=${pattern}`, `unmatched=${unmatched}`, ...more].filter(Boolean).join('&'),
  );

class Side {
  runs = new Map();
  serial = 0;

  constructor(server) {
    this.server = server;
  }

  async change({ kind, prefix, ...given }) {
    const { server, runs } = this;
    const run = runs.get(prefix);
    if (run && (kind === 'delete' || kind === 'run')) {
      await server.rest(`runs/p/${prefix}`, { method: 'DELETE' });
      runs.delete(prefix);
    }
    if (kind === 'run') runs.set(prefix, await this.addRun(prefix, given));
    else if (!run || kind === 'delete') return;
    else if (kind === 'hide')
      await server.connection.call(METHODS.setPurged, { ...run.at('out'), purged: given.purged });
    else if (kind === 'add a stream')
      await run.send([newsOf([given.text], { name: `more${this.serial++}`, entryCount: 1 })]);
    else await run.sendMissing?.(given.text);
    await server.pass(1000);
  }

  async addRun(prefix, { out, err, os, lateMs, end }) {
    const { server } = this;
    // No two runs start at once, as their random IDs would then decide their order.
    const startMs = server.clock.nowMs() - (lateMs && lateMs + ++this.serial);
    const started = { seconds: Math.floor(startMs / 1000), nanos: 1e6 * (startMs % 1000) };
    const facts = { tags: { os }, started };
    const run = await server.newRun(prefix, statusOf({ revision: 1, ...facts }));
    const [exitCode, warning] = [Number(end === 'fails'), end === 'warns' ? 'Beware.' : ''];
    const last = statusOf({ revision: 2, ...facts, ended: started, exitCode, warning });
    const first = newsOf([out], { name: 'out', ...(end !== 'stays open' && { entryCount: 2 }) });
    await run.send(
      [newsOf([err], { name: 'err', entryCount: 1 }), first],
      end !== 'stays open' && last,
    );
    const sequence = out.split('\n').length - 1;
    const sendMissing = (text) => {
      run.sendMissing = undefined;
      return run.send([newsOf([text], { name: 'out', first: 1, sequence, entryCount: 2 })], last);
    };
    if (end === 'has a gap' || end === 'stays open') run.sendMissing = sendMissing;
    else await sendMissing('');
    return run;
  }

  /** Returns the events of a search, over all its cursors, without what must differ between the two servers. */
  async answer(query) {
    const answer = [];
    for (let cursor = ''; cursor !== undefined;) {
      const events = await eventsOf(this.server, query + (cursor && `&cursor=${cursor}`));
      const { next, totals, cutShort } = events.pop();
      for (const { run, startedMs, ...event } of events)
        answer.push(...(startedMs ?? [run ? { ...run, id: '', url: '' } : event]));
      answer.push([cutShort, totals.runs, totals.streams, totals.matches]);
      cursor = next;
    }
    return answer;
  }
}

/** Calls `interrupt` around one of the writes that `work` makes. */
async function interrupted({ database, archives }, at, interrupt, work) {
  let writes = 0;
  const spies = [
    [database, 'transact'],
    [archives, 'put'],
    [archives, 'delete'],
  ].map(([store, name]) => {
    const real = store[name].bind(store);
    return vi
      .spyOn(store, name)
      .mockImplementation((...args) => interrupt(writes++ - at, () => real(...args)));
  });
  await work().finally(() => spies.forEach((spy) => spy.mockRestore()));
}

async function index([indexed, plain], { by, at, event }) {
  const { server } = indexed;
  const crash = new Error('A crash');
  const interrupt = async (past, write) => {
    if (past === 0 && event.kind) for (const side of [indexed, plain]) await side.change(event);
    if (past === 0 && event === 'crash after') await write();
    if (past >= 0 && ['crash before', 'crash after'].includes(event)) throw crash;
    return write();
  };
  const work = by === 'itself' ? () => server.index() : otherIndexer(server);
  const logged = server.logs.length;
  await interrupted(server.environment, at, interrupt, work);
  const failures = server.logs.slice(logged).filter(({ reason }) => reason);
  expect(failures.filter(({ reason }) => reason !== crash.message)).toEqual([]);
}

it('answers with an index as it does with none, through deletions, late entries and crashes', async () => {
  const seen = { indexedRuns: 0, runs: 0, segments: 0 };
  const steps = fc.array(fc.tuple(STEP, QUERY, QUERY), { minLength: 25, maxLength: 25 });
  const property = fc.asyncProperty(steps, async (all) => {
    const sides = [new Side(await testServer()), new Side(await testServer())];
    const [indexed, plain] = sides;
    for (const [step, ...queries] of all) {
      if (step.kind === 'index') await index(sides, step);
      else if (step.kind === 'restart') indexed.server = await indexed.server.restart();
      else if (step.kind === 'pass a day') for (const side of sides) await side.server.pass(DAY_MS);
      else if (step.kind === 'lose a segment')
        for (const name of (await segmentsOf(indexed.server)).slice(0, 1))
          await indexed.server.environment.archives.delete(name);
      else for (const side of sides) await side.change(step);

      if (plain.runs.size === 0) continue;
      for (const query of queries)
        expect([query, await indexed.answer(query)]).toEqual([query, await plain.answer(query)]);
      const totals = await totalsOf(indexed.server, 'pattern=absent');
      seen.indexedRuns += totals.indexedRuns;
      seen.runs += totals.runs;
      seen.segments = Math.max(seen.segments, (await segmentsOf(indexed.server)).length);
    }
    // In the end the index catches up with every run, and leaves no segment behind it.
    await indexed.server.pass(2 * DAY_MS);
    await indexed.server.index({ isSweep: true });
    if (plain.runs.size > 0)
      expect((await totalsOf(indexed.server, 'pattern=absent')).indexedRuns).toBe(plain.runs.size);
    for (const prefix of PREFIXES) await indexed.change({ kind: 'delete', prefix });
    await indexed.server.index();
    expect(await segmentsOf(indexed.server)).toEqual([]);
    for (const { server } of sides) await server.stop();
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 4), endOnFailure: true });
  expect(seen.indexedRuns).toBeGreaterThan(seen.runs / 5);
  expect(seen.segments).toBeGreaterThan(1);
}, 600_000);

// Searching and comparing, through the API.

import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { newsOf, testServer } from '@logdog/logdog/testing';
import { logpb, METHODS, StreamType } from '@logdog/wire';
import { describe, expect, it, vi } from 'vitest';

async function setUp() {
  const server = await testServer();
  async function events(path) {
    const answer = await fetch(`${server.url}/api/v1/${path}`);
    const all = (await answer.text())
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    const ofKind = (wanted) => all.filter(({ kind }) => kind === wanted);
    const lines = ofKind('line').map(
      ({ stream, line, text, isContext }) =>
        `${stream.slice(2)}:${line}${isContext ? '-' : ':'}${text}`,
    );
    return { status: answer.status, all, lines, streams: ofKind('stream'), end: all.at(-1) };
  }
  /** A run a second after the last. Its streams are ended, if it has an exit code. */
  async function addRun(prefix, streams, { exitCode, ...facts } = {}) {
    await server.pass(1000);
    const status = (more) => ({ status: new logpb.RunStatus({ revision: 1, ...facts, ...more }) });
    const run = await server.newRun(prefix, status());
    const isOver = exitCode !== undefined;
    await run.send(
      Object.entries(streams).map(([name, pieces]) =>
        newsOf(pieces, { name, entryCount: isOver ? pieces.length : undefined }),
      ),
      isOver && status({ revision: 2, exitCode, ended: { seconds: 1 } }),
    );
    return run;
  }
  return { server, addRun, events, search: (query) => events(`search/p?${query}`) };
}

async function threeRuns() {
  const all = await setUp();
  await all.addRun(
    'ci/1',
    { out: ['a\nbo', 'om 1\nb\nc\nd\nboom 2\nboom 3'] },
    { exitCode: 1, tags: { os: 'mac' } },
  );
  await all.addRun('other', { err: ['boom 4\n'], out: ['fine\n', 'boom 5\n'] }, { exitCode: 0 });
  await all.addRun('ci/2', { out: ['x\n', 'boom 6\ny\nboom 7'] });
  return all;
}

it('gives the newest run first, live or archived, and can be narrowed', async () => {
  const { server, search } = await threeRuns();
  const found = async (query) =>
    (await search(`pattern=boom&${query}`)).lines.map((line) => line.at(-1)).join('');
  expect((await search('pattern=om [16]')).lines).toEqual([
    'ci/2/+/out:2:boom 6',
    'ci/1/+/out:2:boom 1',
  ]);
  const { created } = (await server.rest('runs/p/other')).json;
  const narrowed = {
    '': '6745123',
    'prefix=ci': '67123',
    'prefix=*/1': '123',
    'prefix=other&name=out': '5',
    'name=e*': '4',
    'tag=os=mac': '123',
    'status=running&status=succeeded': '6745',
    [`since=${created}`]: '6745',
    [`until=${created}`]: '123',
    'first=true': '6451',
    'sample=2': '674512',
  };
  for (const [query, expected] of Object.entries(narrowed))
    expect([query, await found(query)]).toEqual([query, expected]);
  expect((await search('pattern=boom&sample=0')).streams.map(({ count }) => count)).toEqual([
    2, 1, 1, 3,
  ]);
});

it.each([
  'limit=1',
  'limit=2&before=1',
  'limit=3&after=1',
  'limit=1&first=true',
  'limit=1&maxCount=2',
  'limit=3&maxCount=2&invert=true',
])('gives each match once, over the cursors of %s', async (query) => {
  const { search } = await threeRuns();
  const isMatch = (line) => /:\d+:/.test(line);
  const paged = [];
  for (let cursor = ''; cursor !== undefined;) {
    const { lines, end } = await search(`pattern=boom&${query}${cursor && `&cursor=${cursor}`}`);
    expect(end.cutShort).toBe(end.next && 'limit');
    paged.push(...lines.filter(isMatch));
    cursor = end.next;
  }
  const whole = await search(`pattern=boom&${query.replace(/limit=\d/, '')}`);
  expect(paged).toEqual(whole.lines.filter(isMatch));
});

it('gives no cursor past a match that lies in the context of the last one given', async () => {
  const { addRun, search } = await setUp();
  // The first task ends with the second match.
  await addRun('a', {
    s: [`${'.........\n'.repeat(110_000)}hit\n\nhit\n`, '.........\n'.repeat(110_000)],
  });
  const { lines, end } = await search('pattern=hit&limit=1&after=9');
  expect([lines, (await search(`pattern=hit&cursor=${end.next}`)).lines]).toEqual([
    ['a/+/s:110001:hit', 'a/+/s:110002-'],
    ['a/+/s:110003:hit'],
  ]);
});

it('gives a line whose whole match would take too long to mark', async () => {
  const { addRun, search } = await setUp();
  await addRun('a', { s: ['baa\n', `${'a'.repeat(60)}!a\n`] });
  const { all } = await search(`pattern=${encodeURIComponent('(a+)+$')}`);
  expect(all.flatMap(({ marks }) => marks ?? []).map(([, end]) => end)).toEqual([3, 62]);
});

it('says that it ran out of time, and gets further from each cursor', async () => {
  const { server, search } = await threeRuns();
  const whole = await search('pattern=boom');
  let nowMs = server.clock.nowMs();
  vi.spyOn(server.clock, 'nowMs').mockImplementation(() => (nowMs += 1000));
  const answers = [await search('pattern=boom&timeout=1')];
  while (answers.at(-1).end.next)
    answers.push(await search(`pattern=boom&timeout=1&cursor=${answers.at(-1).end.next}`));
  expect(answers[0].end).toMatchObject({
    cutShort: 'deadline',
    message: expect.stringContaining('out of time'),
  });
  expect(answers.flatMap(({ lines }) => lines)).toEqual(whole.lines);
});

it('passes over hidden and binary streams, and says which have a gap', async () => {
  const { server, addRun, search } = await setUp();
  const run = await addRun('a', { hidden: ['boom\n'], holed: ['boom 1\nbo'] });
  await run.send([
    newsOf(['om\nboom 2\n'], { name: 'holed', first: 5, sequence: 8 }),
    newsOf(['boom\n'], { name: 'binary', streamType: StreamType.BINARY }),
  ]);
  await server.connection.call(METHODS.setPurged, { ...run.at('hidden'), purged: true });
  expect(await search('pattern=boom')).toMatchObject({
    lines: ['a/+/holed:1:boom 1', 'a/+/holed:10:boom 2'],
    streams: [{ isIncomplete: true }],
  });
});

it('fetches only the blocks that may match, does without damaged filters, and tells of a damaged block', async () => {
  const { server, addRun, search } = await setUp();
  const block = (at) =>
    Array.from(
      { length: 60_000 },
      (_, n) => `step ${at} of ${(n * 7919) % 100_003} is done\n`,
    ).join('');
  const run = await addRun(
    'a',
    { s: [block(0), block(1), `${block(2)}segfault\n`, block(3)] },
    { exitCode: 1 },
  );
  await run.archived();
  const found = (fetchedBlocks) => ({
    lines: ['a/+/s:180001:segfault'],
    end: { totals: { blocks: 4, fetchedBlocks } },
  });
  expect(await search('pattern=SEGFAULT&ignoreCase=true')).toMatchObject(found(1));

  const path = fileURLToPath((await server.rest('streams/p/a/+/s')).json.archive);
  const bytes = readFileSync(path);
  bytes[bytes.lastIndexOf(Buffer.from('5a2a4d18', 'hex')) + 20] ^= 1;
  writeFileSync(path, bytes);
  expect(await search('pattern=segfault')).toMatchObject(found(4));
  bytes[5000] ^= 1;
  writeFileSync(path, bytes);
  expect(await search('pattern=segfault')).toMatchObject({
    ...found(4),
    streams: [{ problem: expect.stringContaining('damaged') }],
  });
});

it('gives every line of small archives that have more than one task returns', async () => {
  const { server, addRun, search } = await setUp();
  for (const prefix of ['a', 'b'])
    await addRun(prefix, { s: ['hit\n'.repeat(25_000)] }, { exitCode: 0 });
  await server.pass(1000);
  const { lines, streams } = await search('pattern=hit');
  expect([new Set(lines).size, streams.map(({ count }) => count)]).toEqual([
    50_000,
    [25_000, 25_000],
  ]);
});

it('finds a line among bytes that are no text', async () => {
  const { addRun, search } = await setUp();
  const noise = createHash('shake128', { outputLength: 200_000 }).digest().toString('latin1');
  await (await addRun('a', { s: [`${noise}\nsegfault\n`] }, { exitCode: 1 })).archived();
  expect((await search('pattern=^segfault$')).lines).toHaveLength(1);
});

it('finds a match in a line of many megabytes, once, and gives the part around it', async () => {
  const { addRun, search } = await setUp();
  const pad = 'x'.repeat(1_500_000);
  const run = await addRun('a', { s: ['first\n', pad, pad] });
  await run.send([
    newsOf([`${pad}ne`, `edle${pad}`, 'needle\nneedle\n'], { first: 3, sequence: 1 }),
  ]);
  expect((await search('pattern=needle&width=12')).lines).toEqual([
    'a/+/s:2:xxxneedlexxx',
    'a/+/s:3:needle',
  ]);
});

it.each([
  ['pattern=a(', 400, 'a▶('],
  ['where=a', 400, 'a▶'],
  ['parser=jsn', 400, 'name one of'],
  ['cursor=x', 400, 'cursor'],
  ['prefix=never', 404, 'never'],
  ['prefix=a&name=never', 404, 'never'],
])('refuses %s', async (query, status, words) => {
  const { server, addRun } = await setUp();
  await addRun('a', { s: ['a\n'] });
  expect(await server.rest(`search/p?${query}`)).toMatchObject({
    status,
    text: expect.stringContaining(words),
  });
});

describe('a diff', () => {
  it('is with the last earlier run of the job that succeeded, or with the one that is named', async () => {
    const { addRun, events } = await setUp();
    const ofJob = (job, exitCode) => ({ tags: { job }, exitCode });
    await addRun('x/1', { out: ['a\n'] }, ofJob('test', 0));
    await addRun('x/2', { out: ['a\n'], err: ['b in 5 ms\n'] }, ofJob('test', 0));
    await addRun('x/3', { out: ['boom\n'] }, ofJob('lint', 0));
    await addRun('x/4', { out: ['boom\n'] }, ofJob('test', 1));
    await addRun('y/5', { out: ['b in 2.1 s\nboom\na\n'] }, ofJob('test', 1));
    await addRun('x/6', { out: ['boom\n'] }, ofJob('test', 0));
    const { all, lines } = await events('diff/p/y/5');
    expect([all[0].run.prefix, lines]).toEqual(['x/2', ['y/5/+/out:2:boom']]);
    expect((await events('diff/p/y/5?base=x/1')).lines).toHaveLength(2);
  });

  it('takes the same command in the same folder for the job, and says if none has succeeded', async () => {
    const { server, addRun, events } = await setUp();
    await addRun('x/1', { out: ['a\n'] }, { command: ['make'], exitCode: 0 });
    await addRun('x/2', { out: ['b\n'] }, { command: ['ls'], exitCode: 0 });
    await addRun('y/3', { out: ['b\n'] }, { command: ['make'], exitCode: 0 });
    await addRun('x/4', { out: ['a\nb\n'] }, { command: ['make'], exitCode: 2 });
    expect((await events('diff/p/x/4')).lines).toEqual(['x/4/+/out:2:b']);
    expect(await server.rest('diff/p/x/2')).toMatchObject({
      status: 404,
      text: expect.stringContaining('name one to compare it with'),
    });
  });
});

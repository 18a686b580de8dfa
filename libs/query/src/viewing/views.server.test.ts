// The rows and errors that the viewer asks for. apps/viewer tests the viewer itself.

import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { news, newsOf, numbered, testServer } from '@logdog/logdog/testing';
import { textOf } from '@logdog/text';
import { Renderer } from '@logdog/text/lines';
import { logpb } from '@logdog/wire';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';

const ALIVE = { status: new logpb.RunStatus({ revision: 1 }) };

async function setUp(...streams) {
  const server = await testServer();
  const run = await server.newRun('a', ALIVE);
  for (const stream of streams) await run.send([stream]);
  const view = async (query) => {
    const { json } = await server.rest(`rows/p/a?${query}`);
    return { ...json, texts: json.rows?.map(({ spans }) => textOf(spans)) };
  };
  return { server, run, view };
}

const PARTS = Array.from(
  { length: 12 },
  (_, at) =>
    `${at === 1 ? '\x1b[32merror: boom\n' : ''}${`part ${at} ${'x'.repeat(90)}\n`.repeat(1000)}`,
);

it('gives the same rows and errors from staging, from an outline in the archive, and if that is damaged', async () => {
  const { server, run, view } = await setUp(newsOf(PARTS, { entryCount: PARTS.length }));
  const look = async () => [
    await view('stream=s&line=9001&before=2&after=2'),
    (await server.rest('errors/p/a?stream=s')).json,
  ];
  const [{ rows }, errors] = await look();
  expect([
    rows.map(({ line, spans: [{ text, style }] }) => `${line} ${text.slice(0, 6)} ${style.fg}`),
    errors,
  ]).toMatchObject([
    ['8999 part 8 2', '9000 part 8 2', '9001 part 8 2', '9002 part 9 2'],
    { errors: [{ line: 1001, text: 'error: boom' }], cause: 0 },
  ]);
  await run.archived();
  expect(await look()).toMatchObject([{ rows }, errors]);

  const path = fileURLToPath((await server.rest('streams/p/a/+/s')).json.archive);
  const bytes = readFileSync(path);
  // The outline is the first section.
  const section = bytes.indexOf(Buffer.from('5a2a4d18', 'hex'));
  expect(section).toBeGreaterThan(0);
  bytes[section + 20] ^= 1;
  writeFileSync(path, bytes);
  await server.restart();
  expect(await look()).toMatchObject([{ rows }, errors]);
});

it('pages through two streams in the order written, alike in both directions', async () => {
  const stream = (name, first) =>
    newsOf(
      Array.from({ length: 30 }, (_, at) => ({
        data: `${first + 2 * at}\n`,
        prefixIndex: first + 2 * at,
      })),
      { name },
    );
  const { view } = await setUp(stream('x', 0), stream('y', 1));
  const all = Array.from({ length: 60 }, (_, at) => String(at));
  const both = (query) => view(`stream=x&stream=y&${query}`);
  const [down, up] = [[], []];
  for (let page = { next: [1, 1] }; !page.atEnd; down.push(...page.texts))
    page = await both(`at=${page.next}&after=7`);
  for (let page = { first: [99, 99] }; !page.atStart; up.unshift(...page.texts))
    page = await both(`at=${page.first}&before=7`);
  expect([down, up, (await both('source=1&line=10&before=1&after=2')).texts]).toEqual([
    all,
    all,
    ['18', '19', '20'],
  ]);
});

it('waits for news, stops at a gap that may be filled, and marks one that is not', async () => {
  const { server, run, view } = await setUp(news({ span: [0, 1] }), news({ span: [4, 5] }));
  const first = await view('stream=s&after=9');
  const waiting = view(`stream=s&after=9&unlike=${first.version}`);
  await run.send([news({ span: [2, 2] })]);
  const linesOf = (text) => text.trimEnd().split('\n');
  expect([first.texts, (await waiting).texts]).toEqual([
    linesOf(numbered(0, 1)),
    linesOf(numbered(0, 2)),
  ]);

  server.clock.advance(100_000);
  expect(await view('stream=s&after=9')).toMatchObject({
    run: { status: 'lost' },
    streams: [{ hasEnded: true, isIncomplete: true }],
    rows: [{}, {}, {}, { line: 5, notes: ['Entry 3 is missing.'] }, {}],
  });
  await run.send([news({ span: [3, 3] })]);
  expect(await view('stream=s&after=9')).toMatchObject({
    texts: linesOf(numbered(0, 5)),
    streams: [{ hasEnded: false, isIncomplete: false }],
  });
});

it.each(['at=0', 'at=1,', 'open=1', 'stream=a%20b', 'after=99999', 'stream=s&'.repeat(9)])(
  'refuses %s',
  async (query) => {
    expect(await (await setUp()).view(query)).toMatchObject({
      status: 400,
      field: query.split('=')[0],
    });
  },
);

it('keeps the colour and the encoding on a light page that starts in the middle (V2, B7)', async () => {
  const parts = ['\ufeff\x1b[32mfirst\n', 'é\n'].map((text) => Buffer.from(text, 'utf16le'));
  const { server } = await setUp(newsOf(parts, { entryCount: 2 }));
  const page = await (await fetch(`${server.url}/logs/p/a/+/s?format=lite&from=1`)).text();
  expect(page).toContain('<div class="log"><span class="c2">é</span>\n</div>');
});

it('gives a row for a match that was drawn over, and flags one that is slow to mark', async () => {
  const { view } = await setUp(
    newsOf([`start\npull a\n\x1b[1A\x1b[2K\n${'a'.repeat(60)}!a\nend\n`], { entryCount: 1 }),
  );
  const pattern = `stream=s&pattern=${encodeURIComponent('(a+)+$')}`;
  for (const query of ['line=1&after=9&only=true', 'line=1&after=9', 'share=1000000&before=9']) {
    const { rows, matches } = await view(`${pattern}&${query}`);
    expect([matches.count, rows.filter(({ match }) => match)]).toMatchObject([
      2,
      [
        { line: 2, match: 1 },
        { line: 4, match: 2, isSlowToMark: true },
      ],
    ]);
  }
});

it('lets a filter with an age move with the clock (F9)', async () => {
  const server = await testServer();
  const run = await server.newRun();
  const time = new Date(server.clock.nowMs()).toISOString();
  await run.send([newsOf([`{"time":"${time}","msg":"a"}\n`], { entryCount: 1 })]);
  const matches = async () => (await server.rest('rows/p/a?stream=s&where=time>1h')).json.matches;
  await run.archived();
  expect(await matches()).toMatchObject({ count: 1, movesWithClock: true });
  await server.pass(2 * 3_600_000);
  expect(await matches()).toMatchObject({ count: 0 });
});

it('shows nothing of a deleted run under the new run that has its name', async () => {
  const server = await testServer();
  const seen = [];
  for (const text of ['one\n', 'two\n']) {
    await (await server.newRun()).send([newsOf([text], { entryCount: 1 })]);
    const { json } = await server.rest('rows/p/a?stream=s&after=5&pattern=one');
    seen.push([json.version, (await server.rest('raw/p/a/+/s')).headers.etag, json.matches.count]);
    await server.rest('runs/p/a', { method: 'DELETE' });
  }
  expect(seen[0].map((each, at) => each === seen[1][at])).toEqual([false, false, false]);
});

it.each([
  ['live', undefined],
  ['archived', 41],
])(
  'shows a long progress bar without reading its middle, when it is %s',
  async (_state, entryCount) => {
    const drawings = Array.from({ length: 200_000 }, (_, at) => `\r\x1b[32m${at}\x1b[0m of many`);
    drawings[90_000] = '\rthe widest drawing of all';
    const bar = `${drawings.join('')}\x1b[31m`;
    const size = Math.ceil(bar.length / 39);
    const parts = Array.from({ length: 39 }, (_, at) => bar.slice(at * size, (at + 1) * size));
    const { server, run, view } = await setUp(
      newsOf(['before\n', ...parts, '\nafter\n'], { entryCount }),
    );
    if (entryCount) await run.archived();
    const { rows, texts } = await view('stream=s&after=10');
    expect(texts).toEqual(['before', '199999 of manywing of all', 'after']);
    expect(rows.map(({ spans }) => spans[0].style?.fg)).toEqual([undefined, 2, 1]);

    const drawn = vi.spyOn(Renderer.prototype, 'steps');
    expect((await view('stream=s&after=10&width=100')).texts).toEqual(texts);
    expect(drawn.mock.calls.flat(2).length).toSatisfy((entries) => entries > 0 && entries < 8);
    drawn.mockRestore();
    const page = await (await fetch(`${server.url}/logs/p/a/+/s?format=lite&follow=false`)).text();
    expect(page).toContain('199999</span> of manywing of all');
  },
);

it('copies any range of two streams as they were written, whichever end comes first', async () => {
  const written = Array.from({ length: 1200 }, (_, at) => ({
    source: Number(at % 3 === 0),
    data: `${at % 7 ? `line ${at}` : ''}${' '.repeat(at % 4)}\n`,
    prefixIndex: at,
  }));
  const inSource = [0, 1].map((source) => written.filter((each) => each.source === source));
  const { server } = await setUp(
    ...['x', 'y'].map((name, at) =>
      newsOf(
        inSource[at].map(({ data, prefixIndex }) => ({ data, prefixIndex })),
        { name },
      ),
    ),
  );
  const lineOf = (at) => inSource[written[at].source].indexOf(written[at]) + 1;
  await fc.assert(
    fc.asyncProperty(fc.nat(1199), fc.nat(1199), async (from, to) => {
      const ends = `source=${written[from].source}&line=${lineOf(from)}&throughSource=${written[to].source}&throughLine=${lineOf(to)}`;
      const inside = written.slice(Math.min(from, to), Math.max(from, to) + 1);
      expect((await server.rest(`text/p/a?stream=x&stream=y&${ends}`)).json.text).toBe(
        inside.map(({ data }) => data).join(''),
      );
    }),
    { numRuns: 20 },
  );
});

it('says whether a log has structured lines, as far as a sample can', async () => {
  const plain = (count) => 'plain\n'.repeat(count);
  const logs = {
    short: plain(5000),
    long: plain(50_000),
    late: `${plain(50_000)}level=info msg=up\n`,
  };
  const { view } = await setUp(
    ...Object.entries(logs).map(([name, text]) => newsOf([text], { name, entryCount: 1 })),
  );
  const { fieldSamples } = await view('stream=short&stream=long&stream=late&sampleFields=true');
  expect(fieldSamples).toEqual(['none', 'unknown', 'some']);
});

it('gives a record that is cut its fields, shortened, and says if a match is too far to show', async () => {
  const record = { stack: 'x'.repeat(20_000), list: Array(9000).fill('item'), msg: 'big' };
  const parts = [`${JSON.stringify(record)}\n`, ...Array(9).fill('y'.repeat(1_000_000)), ' big\n'];
  const server = await testServer();
  const run = await server.newRun('a', ALIVE);
  for (const [at, part] of parts.entries())
    await run.send([newsOf([part], { first: at, sequence: Math.min(at, 1) })]);
  const { rows } = (await server.rest('rows/p/a?stream=s&after=2&pattern=big')).json;
  expect(rows).toMatchObject([
    { fields: { message: 'big' }, farMatch: [{ text: expect.stringMatching(/"msg":"big"}$/) }] },
    { notes: [expect.stringContaining('too far')] },
  ]);
  expect(JSON.stringify(rows[0].fields).length).toBeLessThan(20_000);
});

it('refuses to copy a very large log without drawing any of it, but copies its lines', async () => {
  const { server, run } = await setUp();
  const part = `${'x'.repeat(999)}\n`.repeat(1000);
  for (let at = 0; at < 34; at++)
    await run.send([
      newsOf([part], { first: at, sequence: 1000 * at, ...(at === 33 && { entryCount: 34 }) }),
    ]);
  await run.archived();
  const drawn = vi.spyOn(Renderer.prototype, 'steps');
  const { status, json } = await server.rest('text/p/a?stream=s');
  expect([status, json.detail, drawn.mock.calls.length]).toEqual([
    400,
    expect.stringContaining('too long to copy'),
    0,
  ]);
  drawn.mockRestore();
  expect((await server.rest('text/p/a?stream=s&line=5')).json.text).toHaveLength(1000);
});

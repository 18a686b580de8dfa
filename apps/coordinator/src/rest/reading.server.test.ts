import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { news, newsOf, numbered, testServer } from '@logdog/logdog/testing';
import { logpb, StreamType } from '@logdog/wire';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';

const ALIVE = { status: new logpb.RunStatus({ revision: 1 }) };
const joined = (lines) => lines.map(({ text, ending }) => text + ending).join('');

async function setUp(...streams) {
  const server = await testServer();
  const run = await server.newRun('a', ALIVE);
  for (const stream of streams) await run.send([stream]);
  return { server, run };
}

describe('lines', () => {
  it('are read by range, tail and page, staged or archived', async () => {
    const spans = [
      [0, 9],
      [5, 19],
      [20, 29],
    ];
    const { server, run } = await setUp(...spans.map((span) => news({ span, entryCount: 30 })));
    for (const step of [() => {}, run.archived]) {
      await step();
      const read = async (query) =>
        joined(await server.restList(`lines/p/a/+/s?${query}`, 'lines'));
      expect(await read('limit=7')).toBe(numbered(0, 29));
      expect(await read('from=9&to=21&limit=4')).toBe(numbered(8, 20));
      expect(await read('tail=3&limit=2')).toBe(numbered(27, 29));
      expect(await read('from=31')).toBe('');
      expect((await server.rest('lines/p/a/+/s?limit=30')).json).toMatchObject({
        ended: true,
        losses: [],
      });
      expect((await server.rest('lines/p/a/+/s?to=29')).json.ended).toBe(false);
    }
  });

  it('keep their exact bytes, endings and times', async () => {
    const { server } = await setUp(newsOf(['a\r', '\nb\xff\n', 'c'], { entryCount: 3 }));
    expect((await server.rest('lines/p/a/+/s')).json.lines).toEqual([
      { number: 1, text: 'a', ending: '\r\n', time: '1970-01-01T00:00:01.000Z' },
      { number: 2, text: 'b\ufffd', raw: 'Yv8=', ending: '\n', time: '1970-01-01T00:00:01.001Z' },
      { number: 3, text: 'c', ending: '', time: '1970-01-01T00:00:01.002Z' },
    ]);
  });

  it('stop at a gap that may yet close, and go on from their position', async () => {
    const { server, run } = await setUp(
      newsOf(['1\ncaf\xc3']),
      newsOf(['4\n'], { first: 2, sequence: 3 }),
    );
    const { json } = await server.rest('lines/p/a/+/s');
    expect([joined(json.lines), json.ended, json.next, json.losses]).toEqual([
      '1\ncaf',
      false,
      undefined,
      [],
    ]);
    await run.send([newsOf(['\xa9\n3\n'], { first: 1, sequence: 1 })]);
    const { lines } = (await server.rest(`lines/p/a/+/s?cursor=${json.position}`)).json;
    expect([joined(lines), lines[0]]).toEqual([
      'é\n3\n4\n',
      expect.objectContaining({ number: 2, offset: 3 }),
    ]);
  });

  it('tell of drops, and of gaps once the run is lost', async () => {
    const dropped = { bytes: 9, lines: 2 };
    const { server } = await setUp(
      newsOf(['1\n', { data: '2\n', dropped }]),
      newsOf(['5\n'], { first: 4, sequence: 4 }),
    );
    server.clock.advance(120_000);
    expect(joined(await server.restList('lines/p/a/+/s?limit=1', 'lines'))).toBe('1\n2\n5\n');
    const { json } = await server.rest('lines/p/a/+/s');
    expect(json).toMatchObject({
      ended: true,
      losses: [{ droppedBytes: 9, beforeLine: 2 }, { entries: '2-3' }, { entries: '5-' }],
    });
    expect(await server.restList('lines/p/a/+/s?limit=1', 'losses')).toEqual(json.losses);
  });
});

describe('raw bytes', () => {
  /** With no help from fetch, which would decode the answer. */
  const ask = ({ url }, headers) =>
    new Promise((resolve) =>
      get(`${url}/api/v1/raw/p/a/+/s`, { headers }, async (answer) =>
        resolve({ status: answer.statusCode, ...answer.headers, bytes: await buffer(answer) }),
      ),
    );

  it('are right in any range, over blocks that overlap, and once archived', async () => {
    const pieces = Array.from({ length: 12 }, (_, at) => `${String(at).repeat(150_000 + at)}\n`);
    const whole = Buffer.from(pieces.join(''));
    const part = (first, end) =>
      newsOf(pieces.slice(first, end), { first, sequence: first, entryCount: 12 });
    const { server, run } = await setUp(part(0, 3), part(2, 9), part(8, 12));
    const offset = fc.nat(whole.length - 1);
    const tags = [];
    for (const step of [() => {}, run.archived]) {
      await step();
      await fc.assert(
        fc.asyncProperty(offset, offset, async (first, more) => {
          const last = Math.min(first + more, whole.length - 1);
          const answer = await ask(server, { range: `bytes=${first}-${first + more}` });
          expect([answer.status, answer['content-range']]).toEqual([
            206,
            `bytes ${first}-${last}/${whole.length}`,
          ]);
          expect(answer.bytes.equals(whole.subarray(first, last + 1))).toBe(true);
        }),
        { numRuns: 15 },
      );
      expect((await ask(server, { range: 'bytes=-3' })).bytes.toString()).toBe('11\n');
      expect(
        gunzipSync((await ask(server, { 'accept-encoding': 'zstd, gzip' })).bytes).equals(whole),
      ).toBe(true);
      const { etag, ...rest } = await ask(server);
      expect(rest).toMatchObject({
        'content-length': String(whole.length),
        'logdog-ended': 'true',
      });
      tags.push(etag);
    }
    expect(tags[1]).toBe(tags[0]);
  });

  it('have an ETag that changes as they grow, and only then', async () => {
    const { server, run } = await setUp(news({ span: [0, 1] }), news({ span: [3, 3] }));
    const { etag, bytes, 'logdog-ended': ended } = await ask(server);
    expect([bytes.toString(), ended]).toEqual(['0\n1\n', 'false']);
    expect((await ask(server, { 'if-none-match': `"other", W/${etag}` })).status).toBe(304);
    expect((await ask(server, { 'if-none-match': etag, 'accept-encoding': 'gzip' })).status).toBe(
      200,
    );
    expect((await ask(server, { 'if-range': etag, range: 'bytes=2-' })).status).toBe(206);
    await run.send([news({ span: [2, 2] })]);
    expect((await ask(server, { 'if-none-match': etag })).status).toBe(200);
    expect((await ask(server, { 'if-range': etag, range: 'bytes=2-' })).status).toBe(200);
    expect(await ask(server, { range: 'bytes=8-' })).toMatchObject({
      status: 416,
      'logdog-ended': 'false',
    });
    expect((await ask(server, { range: 'bytes=4-' })).bytes.toString()).toBe('2\n3\n');
    expect(
      (
        await server.rest('raw/p/a/+/s', {
          method: 'HEAD',
          headers: { 'accept-encoding': 'identity' },
        })
      ).headers['content-length'],
    ).toBe('8');
  });

  it("say what they lack, and never take the writer's content type (V4)", async () => {
    const { server } = await setUp(
      news({ span: [0, 0], contentType: 'text/html' }),
      news({ span: [2, 2] }),
    );
    server.clock.advance(120_000);
    expect(await ask(server, { range: 'bytes=1-' })).toMatchObject({
      bytes: Buffer.from('\n2\n'),
      'content-type': 'text/plain; charset=utf-8',
      'logdog-incomplete': 'missing-entries=1, missing-entries=3-',
    });
  });
});

describe('events', () => {
  /** The events so far, and `done` for when the answer ends. */
  async function follow({ url }, path, headers) {
    const leaving = new AbortController();
    onTestFinished(() => leaving.abort());
    const answer = await fetch(`${url}/api/v1/events/p/a/+/${path}`, {
      headers,
      signal: leaving.signal,
    });
    const events = [];
    const read = async () => {
      let text = '';
      for await (const chunk of answer.body?.pipeThrough(new TextDecoderStream()) ?? []) {
        const parts = (text + chunk).split('\n\n');
        text = parts.pop();
        for (const [, event, id, data] of parts
          .map((part) => /^event: (.*)\nid: (.*)\ndata: ([^\n]*)$/.exec(part))
          .filter(Boolean))
          events.push({ event, id, ...JSON.parse(data) });
      }
    };
    const text = () => joined(events.flatMap(({ lines = [] }) => lines));
    return {
      status: answer.status,
      events,
      text,
      done: read().catch(() => {}),
      leave: () => leaving.abort(),
    };
  }

  it('wait for the stream, show an unfinished line at once (B6), and resume with each line once (R1)', async () => {
    const { server, run } = await setUp();
    const first = await follow(server, 's');
    await run.send([newsOf(['event: end\n\nPassword: '])]);
    await expect.poll(first.text).toBe('event: end\n\nPassword: ');
    first.leave();
    await expect.poll(() => server.metric('logdog_readers')).toBe(0);

    await run.send([newsOf(['ok\n'], { first: 1, sequence: 2 })]);
    const second = await follow(server, 's?tail=0', { 'last-event-id': first.events.at(-1).id });
    await run.send([newsOf(['last'], { first: 2, sequence: 3, entryCount: 3 })]);
    await second.done;
    expect(second.text()).toBe('ok\nlast');
    expect(second.events.at(0)).toMatchObject({ event: 'start', path: 'p/a/+/s' });
    expect(second.events.at(-1)).toMatchObject({ event: 'end', lost: false });
    expect((await follow(server, 's', { 'last-event-id': second.events.at(-1).id })).status).toBe(
      204,
    );
  });

  it('start at a line that has yet to be written, even after a reconnection', async () => {
    const { server, run } = await setUp(news({ span: [0, 1] }));
    const { events } = await follow(server, 's?from=5');
    await expect.poll(() => events).toHaveLength(1);
    const again = await follow(server, `s?cursor=${events[0].id}`);
    await run.send([news({ span: [2, 5], entryCount: 6 })]);
    await again.done;
    expect(again.text()).toBe('4\n5\n');
  });

  it('carry datagrams, and end when the run is lost', async () => {
    const fragment = { index: 0, size: 9, last: false };
    const { server } = await setUp(
      newsOf(['\xff', { data: 'a', sequence: 1, fragment }], { streamType: StreamType.DATAGRAM }),
    );
    const { events, done } = await follow(server, 's');
    await expect.poll(() => events).toHaveLength(3);
    server.clock.advance(120_000);
    await done;
    expect(events.slice(1)).toMatchObject([
      { event: 'chunk', sequence: 0, data: '/w==', partial: false },
      { event: 'chunk', sequence: 1, data: 'YQ==', partial: true },
      { event: 'loss', entries: '2-' },
      { event: 'end', lost: true, id: events[2].id },
    ]);
  });

  it('end with a problem when the run is deleted', async () => {
    const { server } = await setUp(news({ span: [0, 0] }));
    const { events, text, done } = await follow(server, 's');
    await expect.poll(text).toBe('0\n');
    await server.rest('runs/p/a', { method: 'DELETE' });
    await done;
    expect(events.at(-1)).toMatchObject({ event: 'problem', status: 404 });
  });
});

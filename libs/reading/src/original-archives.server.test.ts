// The original's archive formats, on their way out by signed URLs and on their way in by import.

import { news, newsOf, numbered, testServer } from '@logdog/logdog/testing';
import {
  encode,
  frameHead,
  FrameReader,
  logpb,
  METHODS,
  StreamType,
  toDuration,
} from '@logdog/wire';
import { describe, expect, it } from 'vitest';

const framed = (messages) =>
  Buffer.concat(messages.flatMap((each) => [frameHead(each.length), each]));
const sign = (run, seconds = 60, name = 's') =>
  run.get(
    {
      logCount: -1,
      getSignedUrls: { lifetime: toDuration(seconds * 1e6), stream: true, index: true },
    },
    name,
  );
const bytesAt = async (url, headers) =>
  Buffer.from(await (await fetch(url, { headers })).arrayBuffer());

describe('a signed URL', () => {
  async function setUp(stream = news({ span: [0, 2], entryCount: 3 })) {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([stream]);
    expect((await sign(run)).signedUrls).toBeNull();
    await run.archived();
    return { server, run, urls: (await sign(run)).signedUrls };
  }

  it('gives the entries, and an index whose offsets lead to them by ranges', async () => {
    const stream = newsOf(
      Array.from({ length: 12 }, (_, at) => `${at}\r\n`.repeat(70_000)),
      { entryCount: 12, tags: { k: 'v' } },
    );
    const { urls } = await setUp(stream);
    const desc = encode(logpb.LogStreamDescriptor, { ...stream.desc, prefix: 'a' });
    const entries = framed([desc, ...stream.entries]);
    expect((await bytesAt(urls.stream)).equals(entries)).toBe(true);

    const indexBytes = await bytesAt(urls.index);
    const index = logpb.LogIndex.decode(indexBytes);
    expect(index).toMatchObject({
      desc: { tags: { k: 'v' } },
      lastStreamIndex: 11,
      lastPrefixIndex: 11,
      logEntryCount: 12,
    });
    expect(await bytesAt(urls.index, { range: 'bytes=-50' })).toEqual(indexBytes.subarray(-50));
    expect(index.entries).toHaveLength(12);
    for (const [at, { offset, streamIndex, sequence }] of index.entries.entries()) {
      const [frame] = new FrameReader().push(
        await bytesAt(urls.stream, { range: `bytes=${offset}-${offset + 800_000}` }),
      );
      expect([streamIndex, sequence, frame.equals(stream.entries[at])]).toEqual([
        at,
        70_000 * at,
        true,
      ]);
    }
    expect(await bytesAt(urls.stream, { range: 'bytes=3-99' })).toEqual(entries.subarray(3, 100));
  });

  it('lasts as asked, an hour at most, and opens nothing else', async () => {
    const { server, run, urls } = await setUp();
    await run.send([news({ name: 't', entryCount: 0 })]);
    await run.archived('t');
    const statusOf = async (url) => (await fetch(url)).status;
    const forged = [
      ['object=entries', 'object=index'],
      ['expires=1', 'expires=2'],
      ['/s?', '/t?'],
      ['/p/a/', '/p/none/'],
      [/.$/, ''],
    ];
    for (const [from, to] of forged)
      expect(await statusOf(urls.stream.replace(from, to))).toBe(403);

    const long = (await sign(run, 86_400)).signedUrls;
    expect(long.expiration.seconds * 1000 - server.clock.nowMs()).toBeLessThanOrEqual(3_600_000);
    server.clock.advance(61_000);
    expect([await statusOf(urls.stream), await statusOf(long.stream)]).toEqual([403, 200]);
    await server.connection.call(METHODS.setPurged, { ...run.at('s'), purged: true });
    expect(await statusOf(long.stream)).toBe(403);
    expect((await sign(run, 0)).signedUrls).toBeNull();
  });
});

describe('an import', () => {
  const archiveOf = ({ desc, entries }) =>
    framed([encode(logpb.LogStreamDescriptor, { prefix: 'a', ...desc }), ...entries]);
  const send = (server, body, query = '') =>
    server.rest(`imports/p${query}`, { method: 'PUT', body });

  it('comes out again as it went in, and takes its place in time', async () => {
    const server = await testServer();
    await server.newRun('today');
    const timestamp = { seconds: 1_500_000_000, nanos: 123_456_789 };
    const streams = [
      newsOf(['a\r\n', 'b', 'c\xff\n'], { name: 'text', timestamp, tags: { k: 'v' } }),
      newsOf(['\0\xff'], { name: 'binary', timestamp, streamType: StreamType.BINARY }),
      newsOf(
        [
          { data: 'a', fragment: { index: 0, size: 2, last: false } },
          { data: 'b', sequence: 0, fragment: { index: 1, size: 2, last: true } },
        ],
        { name: 'datagram', timestamp, streamType: StreamType.DATAGRAM },
      ),
      newsOf([], { name: 'empty', timestamp }),
    ];
    const run = server.openRun('a');
    for (const stream of [...streams, ...streams]) {
      expect((await send(server, archiveOf(stream))).status).toBe(201);
      await run.archived(stream.desc.name);
      expect(await bytesAt((await sign(run, 60, stream.desc.name)).signedUrls.stream)).toEqual(
        archiveOf(stream),
      );
    }
    expect((await server.rest('runs/p')).json.runs).toMatchObject([
      { prefix: 'today' },
      { prefix: 'a', status: 'ended', created: '2017-07-14T02:40:00.123Z', tags: { k: 'v' } },
    ]);
    expect((await server.rest('streams/p?until=2018-01-01')).json.streams).toHaveLength(4);
  });

  it('tells readers at once of the entries that the original had lost', async () => {
    const server = await testServer();
    const { desc, entries } = news({ span: [0, 5] });
    await send(
      server,
      archiveOf({ desc, entries: entries.filter((_, at) => at !== 0 && at !== 3) }),
    );
    await send(server, archiveOf(news({ name: 'whole', span: [0, 0] })));
    const run = server.openRun('a');
    await server.pass(5000);
    await run.archived();
    expect(await run.story()).toBe('[missing 0]1\n2\n[missing 3]4\n5\n');
    expect((await run.get({})).logs).toHaveLength(4);
  });

  it('that was cut short is mended by sending it again', async () => {
    const server = await testServer();
    const archive = archiveOf(news({ span: [0, 9] }));
    expect((await send(server, archive.subarray(0, -3))).json).toMatchObject({
      status: 400,
      field: 'body',
    });
    expect((await server.rest('runs/p/a')).json.status).toBe('failed');
    await send(server, archiveOf(news({ name: 'other' })));
    expect((await server.rest('runs/p/a')).json.status).toBe('failed');
    await send(server, archive);
    expect(await server.openRun('a').text()).toBe(numbered(0, 9));
    await send(server, archive.subarray(0, -3));
    expect((await send(server, archiveOf(news({ span: [0, 10] })))).json.detail).toMatch(
      /delete its run/,
    );
    expect((await server.rest('runs/p/a')).json.status).toBe('ended');
  });

  it('replaces nothing, but can go under another prefix', async () => {
    const server = await testServer();
    await send(server, archiveOf(news({ span: [0, 0] })));
    const other = archiveOf(news({ span: [0, 1], timestamp: { seconds: 2 } }));
    expect((await send(server, other)).status).toBe(409);
    expect((await send(server, other, '?prefix=b')).json.path).toBe('p/b/+/s');
    const { desc, entries } = news({ name: 'backwards', span: [0, 1] });
    expect(
      (await send(server, archiveOf({ desc, entries: entries.reverse() }))).json.detail,
    ).toMatch(/out of order/);
  });
});

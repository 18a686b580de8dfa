// A stream's content: as lines, as bytes, as events, and as the original's archive.

import { badField } from '@logdog/base';
import { type Environment, Outflow } from '@logdog/service';
import { logdog } from '@logdog/wire';
import type { z } from 'zod';
import { toRead } from '../access/needs.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { LinesService } from '../reading/lines-service.ts';
import { OriginalArchives } from '../reading/original-archive.ts';
import { incomplete, rawHeaders } from '../reading/raw-headers.ts';
import { redeem, SIGNED_OBJECTS } from '../reading/signed-urls.ts';
import { Snapshot } from '../reading/snapshot.ts';
import type { StreamReader } from '../reading/stream-reader.ts';
import { END_ID, sendEvents } from './event-stream.ts';
import { choice, count, header, required, text } from './parameters.ts';
import { inProject, type Route, route } from './route.ts';
import { BYTE_PARAMETERS, byteAnswers, sendBytes } from './send-bytes.ts';
import { lineJson, LinePage, lossJson } from './shapes.ts';

const READING = { method: 'GET', target: 'stream', group: 'Reading' } as const;

const START = {
  from: count('The first line, from 1.', 1),
  tail: count('Start so many lines before the present end.', 0),
  cursor: text(
    'A `next`, `position` or event id from an earlier answer. With it, `from` and `tail` are ignored.',
  ),
};

/** A client that repeats its request with a cursor need not take the first start out. */
function startOf(position: string | undefined, { from, tail }: { from?: number; tail?: number }) {
  if (from !== undefined && tail !== undefined)
    throw badField('tail', 'Both from and tail are given: keep one.');
  return position ? { position } : { firstLine: from, tail };
}

export function readingRoutes(
  catalog: Catalog,
  reader: StreamReader,
  lines: LinesService,
  environment: Pick<Environment, 'archives' | 'clock' | 'logger'>,
): Route[] {
  const { clock, logger } = environment;
  const originals = new OriginalArchives(environment);
  return [
    route({
      ...READING,
      id: 'readLines',
      needs: toRead,
      kind: 'lines',
      summary: 'Read lines of a text stream',
      description: 'Gives what is there now, and never waits.',
      parameters: {
        ...START,
        to: count('The last line.', 1),
        limit: count('The most lines on a page. The default is 1,000.', 1, 10_000),
      },
      answers: { 200: { description: 'In order.', content: LinePage } },
      async handle(exchange): Promise<z.input<typeof LinePage>> {
        const { path, given } = exchange;
        if ((given.to ?? Infinity) < (given.from ?? 1))
          throw badField('to', 'to is before from: give the last line wanted.');
        const request = {
          ...inProject(path),
          ...startOf(given.cursor, given),
          lastLine: given.to,
          maxResults: given.limit,
        };
        const page = await lines.readLines(
          new logdog.ReadLinesRequest(request),
          exchange,
          'cursor',
        );
        const { position, more, ended } = page;
        return {
          lines: page.lines.map(lineJson),
          losses: page.losses.map(lossJson),
          next: more ? position : undefined,
          position,
          ended,
        };
      },
    }),
    route({
      ...READING,
      id: 'readBytes',
      needs: toRead,
      kind: 'raw',
      summary: "Read a stream's exact bytes",
      description:
        'Gives what is there now, and never waits. A live stream only grows, so `Range` can fetch what is new. `Accept-Encoding` may ask for `gzip`, or for `zstd`, which is how the log is stored.',
      parameters: BYTE_PARAMETERS,
      answers: byteAnswers(['text/plain', 'application/octet-stream'], {
        'LogDog-Ended':
          '`true` if no more is expected: the stream has ended, or its run is silent.',
        'LogDog-Incomplete':
          'What they lack, if anything, as in `dropped-bytes=9, missing-entries=4-7`.',
      }),
      async handle({ path, caller, reply }) {
        const { run, stream } = await catalog.getStream(path, caller);
        const snapshot = await Snapshot.take(reader, run, stream, clock.nowMs());
        await sendBytes(reply, snapshot, {
          ...rawHeaders(stream),
          ...incomplete(snapshot.gaps, snapshot.droppedBytes),
          'logdog-ended': String(snapshot.hasEnded),
        });
      },
    }),
    route({
      ...READING,
      id: 'followStream',
      needs: toRead,
      kind: 'events',
      summary: 'Follow a stream, as server-sent events',
      description:
        'Stays open until the stream ends, and waits for one that its run may still open. The events are `start` (a Stream); `lines` (`{"lines": [Line]}`) for text, or else `chunk` (a Chunk); `loss` (a Loss); and last `end` (`{"lost": false}`) or `problem` (a Problem).',
      parameters: {
        ...START,
        'Last-Event-ID': header('Resume after this event. It counts before `cursor`.'),
      },
      answers: {
        200: { description: 'The events.', content: 'text/event-stream' },
        204: {
          description:
            '`Last-Event-ID` is that of the last event, so there is no need to come back.',
        },
      },
      async handle(exchange) {
        const { path, given, reply, baseUrl } = exchange;
        const field = given['Last-Event-ID'] ? 'Last-Event-ID' : 'cursor';
        if (given[field] === END_ID) {
          await reply.status(204).send();
          return;
        }
        const request = new logdog.FollowRequest({
          ...inProject(path),
          ...startOf(given[field], given),
        });
        await sendEvents(
          await lines.follow(request, exchange, field),
          new Outflow(reply.raw),
          baseUrl,
          logger,
        );
      },
    }),
    route({
      ...READING,
      id: 'readSigned',
      needs: () => 'own proof',
      kind: 'signed',
      summary: "Fetch an archive in the original LogDog's formats",
      description: '`logdog.Logs/Get` makes these URLs, when `get_signed_urls` is set.',
      parameters: {
        object: required(choice('`logstream.entries` or `logstream.index`.', SIGNED_OBJECTS)),
        expires: required(count('In seconds since 1970.', 0)),
        signature: required(text('Of all the rest.')),
        ...BYTE_PARAMETERS,
      },
      answers: byteAnswers(['application/octet-stream']),
      async handle({ path, given, reply }) {
        const stream = await redeem(catalog, path, given, clock.nowMs());
        await sendBytes(reply, await originals.open(stream, given.object), {
          'content-type': 'application/octet-stream',
        });
      },
    }),
  ];
}

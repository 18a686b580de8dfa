// The REST routes that read a stream: as lines, as bytes, as events, and as the original LogDog's archive.

import { badField } from '@logdog/base';
import { StreamedAnswer } from '@logdog/http';
import { inProject } from '@logdog/names';
import { SIGNED_OBJECTS } from '@logdog/reading';
import type { Logger } from '@logdog/telemetry';
import { logdog } from '@logdog/wire';
import type { z } from 'zod';
import type { Methods } from '../methods/methods.ts';
import { incomplete, rawHeaders } from '../pages/raw-headers.ts';
import { END_ID, sendEvents } from './event-stream.ts';
import { choice, count, required, text } from './parameters.ts';
import { type Route, route } from './route.ts';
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

/** A cursor overrides `from` and `tail`, so a client that adds one to its first request need not remove them. */
function startOf(position: string | undefined, { from, tail }: { from?: number; tail?: number }) {
  if (from !== undefined && tail !== undefined)
    throw badField('tail', 'Both from and tail are given: keep one.');
  return position ? { position } : { firstLine: from, tail };
}

export function readingRoutes(methods: Methods, logger: Logger): Route[] {
  return [
    route({
      ...READING,
      id: 'readLines',
      kind: 'lines',
      summary: 'Read lines of a text stream',
      description: 'Gives what is there now, and never waits.',
      parameters: {
        ...START,
        to: count('The last line.', 1),
        limit: count('The most lines on a page. The default is 1,000.', 1, 10_000),
      },
      answers: { 200: { description: 'In order.', content: LinePage } },
      async handle({ path, given, arrival }): Promise<z.input<typeof LinePage>> {
        if ((given.to ?? Infinity) < (given.from ?? 1))
          throw badField('to', 'to is before from: give the last line wanted.');
        const request = new logdog.ReadLinesRequest({
          ...inProject(path),
          ...startOf(given.cursor, given),
          lastLine: given.to,
          maxResults: given.limit,
        });
        const page = await methods.readLines(request, { ...arrival, positionField: 'cursor' });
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
      async handle({ path, arrival, reply }) {
        const snapshot = await methods.readBytes(path, arrival);
        await sendBytes(reply, snapshot, {
          ...rawHeaders(snapshot.stream),
          ...incomplete(snapshot.gaps, snapshot.droppedBytes),
          'logdog-ended': String(snapshot.wholeness.hasEnded),
        });
      },
    }),
    route({
      ...READING,
      id: 'followStream',
      kind: 'events',
      summary: 'Follow a stream, as server-sent events',
      description:
        'Stays open until the stream ends, and waits for one that its run may still open. The events are `start` (a Stream); `lines` (`{"lines": [Line]}`) for text, or else `chunk` (a Chunk); `loss` (a Loss); and last `end` (`{"lost": false}`) or `problem` (a Problem).',
      parameters: {
        ...START,
        'Last-Event-ID': text('Resume after this event. It counts before `cursor`.'),
      },
      answers: {
        200: { description: 'The events.', content: 'text/event-stream' },
        204: {
          description:
            '`Last-Event-ID` is that of the last event, so there is no need to come back.',
        },
      },
      async handle({ path, given, arrival, reply, baseUrl }) {
        const field = given['Last-Event-ID'] ? 'Last-Event-ID' : 'cursor';
        if (given[field] === END_ID) {
          await methods.checkReader(path, arrival);
          await reply.status(204).send();
          return;
        }
        const request = new logdog.FollowRequest({
          ...inProject(path),
          ...startOf(given[field], given),
        });
        const responses = await methods.follow(request, { ...arrival, positionField: field });
        await sendEvents(responses, new StreamedAnswer(reply.raw), baseUrl, logger);
      },
    }),
    route({
      ...READING,
      id: 'readSigned',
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
      async handle({ path, given, arrival, reply }) {
        const source = await methods.readSigned({ ...path, ...given }, arrival);
        await sendBytes(reply, source, { 'content-type': 'application/octet-stream' });
      },
    }),
  ];
}

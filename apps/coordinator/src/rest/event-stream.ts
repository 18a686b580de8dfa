// Sends the answers of `logdog.Runs/Follow` as server-sent events.

import { isTransient } from '@logdog/base';
import { type StreamedAnswer, toProblem } from '@logdog/http';
import { type Logger, toPublicError } from '@logdog/telemetry';
import { KEEP_ALIVE_MS, type logdog } from '@logdog/wire';
import { chunkJson, lineJson, lossJson, streamJson } from './shapes.ts';

/** The id of a stream's last event. A browser reconnects even after that event, and must then be told to stop. */
export const END_ID = 'end';

function toEvent(
  { start, lines, chunk, loss, end }: logdog.FollowResponse,
  baseUrl: string,
): [string, object] {
  if (start) return ['start', streamJson(start, baseUrl)];
  if (lines) return ['lines', { lines: lines.lines.map(lineJson) }];
  if (chunk) return ['chunk', chunkJson(chunk)];
  return loss ? ['loss', lossJson(loss)] : ['end', { lost: end?.lost }];
}

export async function sendEvents(
  responses: AsyncIterable<logdog.FollowResponse>,
  out: StreamedAnswer,
  baseUrl: string,
  logger: Logger,
): Promise<void> {
  // The JSON has no line breaks, so a log's text cannot start an event of its own.
  const send = (id: string, [event, data]: [string, object]) =>
    out.write(`event: ${event}\nid: ${id}\ndata: ${JSON.stringify(data)}\n\n`);
  out.start({ 'content-type': 'text/event-stream' });
  out.keepAlive(':\n\n', KEEP_ALIVE_MS);
  await out.write('retry: 1000\n\n');
  try {
    for await (const response of responses)
      await send(
        response.end && !response.end.lost ? END_ID : response.position,
        toEvent(response, baseUrl),
      );
  } catch (error) {
    // Throwing cuts the connection, which makes the client try again.
    if (isTransient(error) || out.signal.aborted) throw error;
    await send(END_ID, ['problem', toProblem(toPublicError(error, logger))]);
  }
  out.end();
}

import { isFinal, isGivenUp, type Run } from '@logdog/catalog';
import type { StreamedAnswer } from '@logdog/http';
import type { Follower, StreamReader } from '@logdog/reading';
import { joinData, KEEP_ALIVE_MS, logpb } from '@logdog/wire';
import { type LogsRequest, namesWanted } from './logs-request.ts';
import { incomplete, MAX_GAPS_TOLD, rawHeaders } from './raw-headers.ts';

/** Sends the exact bytes of a stream, or of a run's output streams in the order written. */
export async function sendRawLog(
  { reader, follower }: { reader: StreamReader; follower: Follower },
  run: Run,
  request: LogsRequest,
  out: StreamedAnswer,
): Promise<void> {
  const { path, follow, caller } = request;
  const following = { follow, caller, signal: out.signal };
  const stream = path.name ? await follower.getStream(run, path.name, following) : undefined;
  // This read comes before the headers, so that a store which cannot be read results in an error status.
  if (stream) await reader.summaries(stream, { from: 0 }).next();
  const cursors = namesWanted(request, run).map((name) => ({ name, next: 0 }));
  const known = stream && (isFinal(stream) || isGivenUp(run, stream)) ? stream.archive : undefined;
  out.start({ ...rawHeaders(stream), ...incomplete(known?.gaps ?? [], known?.droppedBytes ?? 0) });
  out.keepAlive(undefined, KEEP_ALIVE_MS);

  let droppedBytes = 0;
  const gaps: logpb.Gap[] = [];
  for await (const { content } of follower.pieces(run, cursors, following)) {
    if (content instanceof logpb.Gap) {
      if (gaps.length < MAX_GAPS_TOLD) gaps.push(content);
      continue;
    }
    for (const { dropped } of content) droppedBytes += dropped?.bytes ?? 0;
    await out.write(joinData(content));
  }
  out.end(incomplete(gaps, droppedBytes));
}

// The headers that are sent with a log's raw bytes.

import type { Stream } from '@logdog/catalog';
import { gapRange, type logpb, StreamType } from '@logdog/wire';

export const MAX_GAPS_TOLD = 20;

/** Returns the header or trailer that tells a reader what the raw bytes lack, if they lack anything. */
export function incomplete(gaps: logpb.Gap[], droppedBytes: number): Record<string, string> {
  const parts = [
    ...(droppedBytes > 0 ? [`dropped-bytes=${droppedBytes}`] : []),
    ...gaps
      .slice(0, MAX_GAPS_TOLD)
      .map((gap) => `${gap.damaged ? 'damaged' : 'missing'}-entries=${gapRange(gap)}`),
  ];
  return parts.length > 0 ? { 'logdog-incomplete': parts.join(', ') } : {};
}

/** The writer chose the stream's content type, so it must not decide what a browser does. */
function safeContentType(stream: Stream | undefined): string {
  if (stream && stream.desc.streamType !== StreamType.TEXT) return 'application/octet-stream';
  const charset = /;\s*charset="?([\w-]+)/i.exec(stream?.desc.contentType ?? '')?.[1];
  return `text/plain; charset=${charset ?? 'utf-8'}`;
}

export function rawHeaders(stream: Stream | undefined): Record<string, string> {
  return { 'content-type': safeContentType(stream), 'content-security-policy': 'sandbox' };
}

import { createHmac } from 'node:crypto';
import { LogDogError } from '@logdog/base';
import { type Catalog, keyOf, pathOf, type Run, sameSecret, type Stream } from '@logdog/catalog';
import type { StreamPath } from '@logdog/names';
import { durationUs, logdog, REST_ROOT, toTimestamp } from '@logdog/wire';

const MAX_LIFETIME_MS = 3_600_000;

export const SIGNED_OBJECTS = ['entries', 'index'] as const;

export interface SignedGrant {
  object: (typeof SIGNED_OBJECTS)[number];
  /** When the URL expires, in seconds since 1970. */
  expires: number;
}

/** Signs with the run's own key, so replicas need no other shared secret, and a URL dies with its run. */
function signatureOf(
  { signingKey, secret }: Run,
  { id, archive, purged }: Stream,
  { object, expires }: SignedGrant,
): string {
  const facts = JSON.stringify([id, archive?.generation, purged, object, expires]);
  return createHmac('sha256', Buffer.concat([signingKey, secret]))
    .update(facts)
    .digest('base64url');
}

/** Returns undefined unless the stream is archived and the request asks for a URL and gives a lifetime. */
export function signUrls(
  run: Run,
  stream: Stream,
  asked: logdog.GetRequest.SignURLRequest | null | undefined,
  baseUrl: string,
  nowMs: number,
): logdog.GetResponse.SignedUrls | undefined {
  if (!asked || !(asked.stream || asked.index)) return undefined;
  const lifetimeMs = asked.lifetime ? durationUs(asked.lifetime) / 1000 : 0;
  if (lifetimeMs <= 0 || !stream.archive) return undefined;
  const expires = Math.ceil((nowMs + Math.min(lifetimeMs, MAX_LIFETIME_MS - 999)) / 1000);
  const url = (object: SignedGrant['object']) =>
    `${baseUrl}${REST_ROOT}/signed/${pathOf(stream)}?object=${object}&expires=${expires}&signature=${signatureOf(run, stream, { object, expires })}`;
  return new logdog.GetResponse.SignedUrls({
    expiration: toTimestamp(expires * 1000),
    stream: asked.stream ? url('entries') : undefined,
    index: asked.index ? url('index') : undefined,
  });
}

/** Returns the stream that a signed URL opens. A refusal does not reveal whether the stream exists. */
export async function redeem(
  catalog: Catalog,
  grant: StreamPath & SignedGrant & { signature: string },
  nowMs: number,
): Promise<Stream & { archive: logdog.ArchiveRecord }> {
  const run = await catalog.findRun(grant);
  const stream = run && (await catalog.findStream(keyOf(run, grant.name)));
  if (run && stream?.archive && nowMs < grant.expires * 1000) {
    const wanted = Buffer.from(signatureOf(run, stream, grant));
    if (sameSecret(wanted, Buffer.from(grant.signature)))
      return Object.assign(stream, { archive: stream.archive });
  }
  const message =
    'The signature is wrong, or its time is over, or its archive has changed: ask Get for a new URL.';
  throw new LogDogError('PERMISSION_DENIED', message);
}

import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { LogDogError, messageOf, quote, systemClock, within } from '@logdog/base';
import { HttpError, isGzipped, withBody } from '@logdog/http';
import {
  luci,
  MAX_REQUEST_BYTES,
  PRPC_MEDIA_TYPES,
  type PrpcFormat,
  REST_ROOT,
} from '@logdog/wire';
import { encodeErrorDetails, requestToBinary, responseFromBinary } from '@logdog/wire/transcode';
import type { Arrival } from '../methods/arrival.ts';
import { requestFormat, responseFormat } from './prpc-formats.ts';
import type { RpcTable } from './rpc-table.ts';

const TIMEOUT_UNIT_MS: Record<string, number> = {
  H: 3_600_000,
  M: 60_000,
  S: 1000,
  m: 1,
  u: 1e-3,
  n: 1e-6,
};

/** Answers a call in any of pRPC's formats. */
export async function callOverPrpc(
  table: RpcTable,
  method: string,
  request: IncomingMessage,
  arrival: Arrival,
): Promise<{ type: string; body: Buffer }> {
  const { headers } = request;
  const handler = table.get(method);
  if (!('unary' in handler)) {
    const message = `${method} streams, which pRPC cannot: call it over gRPC, or follow ${REST_ROOT}/events/.`;
    throw new LogDogError('UNIMPLEMENTED', message);
  }
  const from = requestFormat(headers['content-type']);
  const to = responseFormat(headers.accept);
  const { timeoutMs, maxBytes } = limitsOf(headers);
  const sent = await readRequest(request);
  let binary: Buffer;
  try {
    binary = requestToBinary(method, from, sent);
  } catch (cause) {
    const message = `The body is not a ${from} request for ${method} (${messageOf(cause)}): see protos/.`;
    throw new LogDogError('INVALID_ARGUMENT', message, { cause });
  }

  const answering =
    timeoutMs === 0 ? undefined : handler.unary(binary, { ...arrival, answerAs: to });
  if (!answering || (timeoutMs < Infinity && !(await within(systemClock, timeoutMs, answering)))) {
    const message =
      'X-Prpc-Grpc-Timeout has passed, though the call may still take effect: allow more time.';
    throw new LogDogError('DEADLINE_EXCEEDED', message);
  }
  const body = responseFromBinary(method, to, await answering);
  if (body.length > maxBytes) throw tooBig(body.length, maxBytes, to);
  return { type: PRPC_MEDIA_TYPES[to], body };
}

function limitsOf(headers: IncomingHttpHeaders): { timeoutMs: number; maxBytes: number } {
  const matched = (name: string, form: RegExp, mend: string) => {
    const value = headers[name.toLowerCase()];
    const match: (string | undefined)[] | null =
      value === undefined ? [] : form.exec(String(value));
    if (match) return match;
    throw new HttpError(400, `${name} is ${quote(String(value))}: ${mend}.`);
  };
  for (const name of Object.keys(headers))
    if (name.endsWith('-bin'))
      matched(name, /^[A-Za-z0-9+/=, ]*$/, 'a header that ends in -Bin must be base64');
  const [, count, unit = ''] = matched(
    'X-Prpc-Grpc-Timeout',
    /^(\d+)([HMSmun])$/,
    'write a whole number and one of H M S m u n, like 30S',
  );
  const [bytes] = matched(
    'X-Prpc-Max-Response-Size',
    /^0*[1-9]\d*$/,
    'write a whole number of bytes, above 0',
  );
  return {
    timeoutMs: count ? Number(count) * (TIMEOUT_UNIT_MS[unit] ?? 0) : Infinity,
    maxBytes: Number(bytes ?? Infinity),
  };
}

/** The error's details tell the original LogDog's client not to try again. */
function tooBig(responseSize: number, responseLimit: number, format: PrpcFormat): HttpError {
  const responseTooBig = new luci.prpc.ResponseTooBig({ responseSize, responseLimit });
  const details = encodeErrorDetails(format, new luci.prpc.ErrorDetails({ responseTooBig }));
  const message = `The answer is ${responseSize} bytes, over the X-Prpc-Max-Response-Size of ${responseLimit}: ask for less.`;
  return new HttpError(503, message, {
    code: 'UNAVAILABLE',
    headers: { 'x-prpc-status-details-bin': details.toString('base64') },
  });
}

async function readRequest(request: IncomingMessage): Promise<Buffer> {
  const body = await withBody(request, MAX_REQUEST_BYTES, async (lent) => Buffer.from(lent));
  if (!isGzipped(request.headers)) return body;
  return promisify(gunzip)(body, { maxOutputLength: MAX_REQUEST_BYTES }).catch(() => {
    const message = `The body is not gzip of at most ${MAX_REQUEST_BYTES} bytes: send it plain.`;
    throw new LogDogError('INVALID_ARGUMENT', message);
  });
}

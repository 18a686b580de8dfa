// Servers that stand between a real client and an emulator, to see each call or to answer in its place.

import { once } from 'node:events';
import * as http from 'node:http';
import * as http2 from 'node:http2';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Google's own message classes, by the package of a service. */
const PROTOS = {
  'google.pubsub.v1': () => import('@google-cloud/pubsub/build/protos/protos.js'),
  'google.bigtable.v2': () => import('@google-cloud/bigtable/build/protos/protos.js'),
  'google.bigtable.admin.v2': () => import('@google-cloud/bigtable/build/protos/protos.js'),
  'google.datastore.v1': () => import('@google-cloud/datastore/build/protos/protos.js'),
  'google.cloud.tasks.v2': async () => ({ default: (await import('@google-cloud/tasks')).protos }),
  'google.logging.v2': async () => ({ default: (await import('@google-cloud/logging')).protos }),
};

async function messagesOf(service) {
  const name = service.replace(/\.\w+$/, '');
  const root = (await PROTOS[name]?.())?.default;
  return root && name.split('.').reduce((at, key) => at[key], root);
}

function framed(message) {
  const head = Buffer.alloc(5);
  head.writeUInt32BE(message.length, 1);
  return Buffer.concat([head, message]);
}

async function listen(server, atEnd = onTestFinished) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `127.0.0.1:${server.address().port}`;
}

/**
 * A gRPC server that keeps each call, as `{ method, bytes, request }`. If `proxy.answer` gives
 * `{ code, message, responses }` for a call, that is the answer. Otherwise `proxy.upstream` is asked.
 * It lasts as long as the running test, or until what is given to `atEnd` is called.
 */
export async function startGrpcProxy(upstream, atEnd = onTestFinished) {
  const proxy = { upstream, calls: [], answer: () => undefined };
  const options = { maxSessionMemory: 1000, settings: { initialWindowSize: 2 ** 24 } };
  let session;
  atEnd(() => session?.destroy());

  async function serve(stream, headers) {
    const [, service, method] = headers[':path'].split('/');
    const body = await buffer(stream.iterator({ destroyOnReturn: false }));
    const messages = await messagesOf(service);
    // Pub/Sub's Create calls take the resource itself as their request.
    const asked = messages?.[`${method}Request`] ?? messages?.[/^Create(.+)/.exec(method)?.[1]];
    const request = asked?.decode(body.subarray(5));
    const call = { method, bytes: body.length - 5, request };
    proxy.calls.push(call);

    let trailers = { 'grpc-status': 14 };
    const end = () => stream.destroyed || stream.end();
    const own = await proxy.answer(call);
    if (stream.destroyed) return;
    stream.respond({ 'content-type': 'application/grpc' }, { waitForTrailers: true });
    stream.on('wantTrailers', () => stream.sendTrailers(trailers));
    if (own) {
      const { code = 0, message = '', responses = code ? [] : [{}] } = own;
      const type = messages[`${method}Response`] ?? messages[method.replace(/^Get/, '')];
      for (const each of responses)
        stream.write(framed(type.encode(type.fromObject(each)).finish()));
      trailers = { 'grpc-status': code, 'grpc-message': encodeURIComponent(message) };
      return end();
    }
    if (!session || session.destroyed)
      session = http2.connect(`http://${proxy.upstream}`, options).on('error', () => {});
    const keep = ({ 'grpc-status': status = 14, 'grpc-message': text = '' }) =>
      (trailers = { 'grpc-status': status, 'grpc-message': text });
    const onward = session.request(headers).on('response', keep).on('trailers', keep);
    onward
      .on('error', () => {})
      .on('close', end)
      .end(body);
    onward.on('data', (chunk) => stream.destroyed || stream.write(chunk));
  }

  const server = http2.createServer(options).on('stream', (stream, headers) => {
    serve(
      stream.on('error', () => {}),
      headers,
    ).catch(() => stream.destroy());
  });
  proxy.address = await listen(server, atEnd);
  return proxy;
}

/** A fake Cloud Logging that accepts everything. */
export async function startLoggingServer(atEnd) {
  return Object.assign(await startGrpcProxy(undefined, atEnd), { answer: () => ({}) });
}

/** An HTTP proxy that keeps each call. `proxy.answer(call, response)` returns true if it has dealt with the call. */
export async function startHttpProxy(upstream) {
  const proxy = { upstream, calls: [], answer: () => false };
  const server = http.createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const call = { method, url: new URL(url, 'http://proxy'), headers, bytes: body.length };
    proxy.calls.push(call);
    if (await proxy.answer(call, response)) return;
    http
      .request(`http://${proxy.upstream}${url}`, { method, headers }, (answer) => {
        // The rest of an upload must come through the proxy too.
        answer.headers.location &&= answer.headers.location.replace(proxy.upstream, proxy.address);
        const present = Object.entries(answer.headers).filter(([, value]) => value !== undefined);
        answer.pipe(response.writeHead(answer.statusCode, Object.fromEntries(present)));
      })
      .on('error', () => response.destroy())
      .end(body);
  });
  proxy.address = await listen(server);
  return proxy;
}

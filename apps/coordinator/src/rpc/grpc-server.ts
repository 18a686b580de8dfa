import { once } from 'node:events';
import {
  type Metadata,
  type sendUnaryData,
  Server,
  type ServerUnaryCall,
  type ServerWritableStream,
} from '@grpc/grpc-js';
import { ReflectionService } from '@grpc/reflection';
import { LogDogError, STATUS_CODES, systemClock, within } from '@logdog/base';
import type { Shell } from '@logdog/http';
import { listenForGrpc } from '@logdog/http/grpc';
import { RequestLog, toPublicError } from '@logdog/telemetry';
import { HTTP_STATUSES, MAX_BUNDLE_BYTES, MAX_REQUEST_BYTES, METHODS } from '@logdog/wire';
import { fileDescriptors } from '@logdog/wire/transcode';
import { type Arrival, identify } from '../methods/arrival.ts';
import type { Handler, RpcTable } from './rpc-table.ts';

/** Pings detect a follower whose machine has gone, and keep a quiet follower's connection open. */
const PING_EVERY_MS = 30_000;

export interface GrpcServer {
  /** The server's address, as `host:port`. */
  address: string;
  /** Ends streaming calls, whose clients can resume elsewhere, and gives other calls `graceMs` to end. */
  close(graceMs: number): Promise<void>;
}

type Incoming = ServerUnaryCall<Buffer, Buffer> | ServerWritableStream<Buffer, Buffer>;

const asItIs = (bytes: Buffer) => bytes;

function headersOf(metadata: Metadata): Record<string, string> {
  return Object.fromEntries(
    Object.entries(metadata.getMap()).map(([key, value]) => [key, String(value)]),
  );
}

/** Serves the methods over gRPC, with reflection. */
export async function startGrpcServer(
  methods: RpcTable,
  { config, logger, metrics }: Shell,
  { baseUrl, ...where }: { address: string; port: number; baseUrl: string },
): Promise<GrpcServer> {
  const server = new Server({
    'grpc.max_receive_message_length': MAX_BUNDLE_BYTES,
    'grpc.keepalive_time_ms': PING_EVERY_MS,
  });
  const seconds = metrics.histogram(
    'logdog_grpc_call_seconds',
    'How long gRPC calls took, by method and code. A follower counts when it ends.',
    ['method', 'code'],
  );
  const streams = new Set<AbortController>();
  const stopping = new LogDogError('UNAVAILABLE', 'This server is stopping: try again.');

  /** Runs a call's work, with logging and metrics. Returns the gRPC status if it fails, and otherwise undefined. */
  function attempt(
    method: string,
    incoming: Incoming,
    over: AbortController,
    work: (arrival: Arrival) => Promise<void>,
  ) {
    const headers = headersOf(incoming.metadata);
    const [timer, log] = [
      seconds.startTimer({ method }),
      new RequestLog(logger, headers, config.cloud?.project),
    ];
    incoming.once('cancelled', () =>
      over.abort(new LogDogError('CANCELLED', 'The caller has gone.')),
    );
    const requestSize = incoming.request.length;
    return log.within(async () => {
      let error: LogDogError | undefined;
      try {
        if (requestSize > MAX_REQUEST_BYTES && method !== METHODS.publish.name)
          throw new LogDogError(
            'INVALID_ARGUMENT',
            `The request is over the limit of ${MAX_REQUEST_BYTES} bytes: send less.`,
          );
        await work({
          ...identify(headers, config),
          answerAs: 'grpc',
          baseUrl,
          signal: over.signal,
          cut: (why) => over.abort(why),
        });
      } catch (thrown) {
        error = toPublicError(over.signal.aborted ? over.signal.reason : thrown, logger);
      }
      over.abort(null);
      timer({ code: error?.code ?? 'OK' });
      const status = error ? HTTP_STATUSES[error.code] : 200;
      log.end({
        requestMethod: 'POST',
        requestUrl: `/${method}`,
        status,
        requestSize,
        userAgent: headers['user-agent'],
      });
      return error && { code: STATUS_CODES[error.code], details: error.message };
    });
  }

  function register(method: string, handler: Handler): void {
    if ('unary' in handler) {
      const serve = (incoming: ServerUnaryCall<Buffer, Buffer>, answer: sendUnaryData<Buffer>) =>
        void attempt(method, incoming, new AbortController(), async (call) => {
          answer(null, await handler.unary(incoming.request, call));
        }).then((failure) => failure && answer(failure));
      server.register(`/${method}`, serve, asItIs, asItIs, 'unary');
      return;
    }
    const serve = (out: ServerWritableStream<Buffer, Buffer>) => {
      const over = new AbortController();
      streams.add(over);
      void attempt(method, out, over, async (call) => {
        for await (const message of handler.streaming(out.request, call))
          if (!out.write(message)) await once(out, 'drain', { signal: over.signal });
        over.signal.throwIfAborted();
      }).then((failure) => {
        streams.delete(over);
        if (failure) out.emit('error', failure);
        else out.end();
      });
    };
    server.register(`/${method}`, serve, asItIs, asItIs, 'serverStream');
  }

  for (const [method, handler] of methods.handlers) register(method, handler);
  const definition = {
    format: 'Protocol Buffer 3 DescriptorProto',
    type: {},
    fileDescriptorProtos: fileDescriptors(),
  };
  new ReflectionService({ api: definition } as never, { services: methods.services }).addToServer(
    server,
  );

  const { host, port } = await listenForGrpc(server, {
    ...where,
    flag: '--grpc-port',
    tls: config.tls,
  });
  return {
    address: `${host}:${port}`,
    async close(graceMs) {
      for (const stream of streams) stream.abort(stopping);
      await within(systemClock, graceMs, new Promise((resolve) => server.tryShutdown(resolve)));
      server.forceShutdown();
    },
  };
}

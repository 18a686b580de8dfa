import 'reflect-metadata';
import type { IncomingMessage } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import type { Server as TlsServer } from 'node:tls';
import { hasCode, LogDogError, messageOf } from '@logdog/base';
import { basePath } from '@logdog/config';
import { RequestLog } from '@logdog/telemetry';
import { HTTP_STATUSES } from '@logdog/wire';
import { type ArgumentsHost, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { makeDrainable } from './drain.ts';
import { MAX_HEAD_BYTES, MAX_HEAD_MS, refuseMalformed, sendError } from './http-errors.ts';
import { checkHost, checkListenAddress } from './local-only.ts';
import { serveMetrics } from './metrics-server.ts';
import { guardOpenFiles } from './open-files.ts';
import { checkOrigin } from './origins.ts';
import { ProbesController } from './probes.ts';
import { chunkForProxy, withoutBase } from './proxies.ts';
import { PushController } from './pushes.ts';
import { requireGuards } from './route-rules.ts';
import { PARTS, type Shell } from './shell.ts';
import { keepRenewed, readCertificate } from './tls.ts';

export interface Listening {
  address: string;
  port: number;
}

export interface HttpServer {
  url: string;
  port: number;
  /** Every route that is served, such as `GET /healthz`. */
  routes: string[];
  /**
   * Refuses new requests, gives POSTs `graceMs` to end, and awaits `afterDraining`. Then it cuts every connection:
   * followers would never end by themselves, and clients reconnect.
   */
  close(graceMs?: number, afterDraining?: () => Promise<void>): Promise<void>;
}

const routeNames = new WeakMap<IncomingMessage, string>();

/** Sets the route name that metrics use for a request which a wildcard route has passed to its own router. */
export function nameRoute(request: IncomingMessage, name: string): void {
  routeNames.set(request, name);
}

@Module({})
class ServerModule {}

/** Serves the controllers, the probes, the metrics and any task pushes. Controllers inject `parts` as `PARTS`. */
export async function startHttpServer(
  controllers: Type[],
  parts: Shell,
  { address, port }: Listening,
): Promise<HttpServer> {
  const { config, logger, metrics } = parts;
  checkListenAddress(address, config);
  const base = basePath(config);
  const limits = {
    // A path can hold two names of 4 KiB, a cursor two more, and each slash may be escaped.
    maxHeaderSize: MAX_HEAD_BYTES,
    headersTimeout: MAX_HEAD_MS,
    connectionsCheckingInterval: 2000,
  };
  const adapter = new FastifyAdapter({
    forceCloseConnections: true,
    skipMiddie: true,
    // This outlasts a load balancer's timeout (10 minutes on Google Cloud), or it could reuse a closing connection.
    keepAliveTimeout: 620_000,
    ...(config.tls ? { https: { ...limits, ...readCertificate(config.tls) } } : { http: limits }),
    clientErrorHandler: refuseMalformed,
    rewriteUrl: (request: IncomingMessage) => withoutBase(base, request),
    frameworkErrors: (error: Error, _request: unknown, reply: FastifyReply) =>
      sendError(reply, error, parts),
  });
  configureFastify(adapter.getInstance(), parts);
  guardOpenFiles(adapter.getInstance(), parts);
  const routes = requireGuards(adapter.getInstance());
  const drain = makeDrainable(adapter.getInstance());

  const providers = [{ provide: PARTS, useValue: parts }];
  const app = await NestFactory.create<NestFastifyApplication>(
    {
      module: ServerModule,
      controllers: [ProbesController, ...(parts.pushes ? [PushController] : []), ...controllers],
      providers,
    },
    adapter,
    { logger: false, bodyParser: false, abortOnError: false },
  );
  app.useGlobalFilters({
    catch: (error: unknown, host: ArgumentsHost) =>
      sendError(host.switchToHttp().getResponse<FastifyReply>(), error, parts),
  });

  const hostname = address.replace(/^\[(.*)\]$/, '$1');
  try {
    await app.listen(port, hostname);
  } catch (cause) {
    await app.close();
    const message = hasCode(cause, 'EADDRINUSE')
      ? `Port ${port} is in use: stop what is listening there, or choose another with --port.`
      : `Cannot listen on port ${port} (${messageOf(cause)}): change --port or --listen.`;
    throw new LogDogError('FAILED_PRECONDITION', message, { cause });
  }
  if (config.tls) keepRenewed(app.getHttpServer() as unknown as TlsServer, config.tls, logger);
  const metricsServer =
    config.metricsAddress &&
    (await serveMetrics(metrics, config.metricsAddress).catch(async (error: unknown) => {
      await app.close();
      throw error;
    }));
  const bound = app.getHttpServer().address() as AddressInfo;
  return {
    url: `${config.tls ? 'https' : 'http'}://${isIPv6(hostname) ? `[${hostname}]` : hostname}:${bound.port}`,
    port: bound.port,
    routes,
    async close(graceMs = 0, afterDraining) {
      await drain(graceMs);
      await afterDraining?.();
      metricsServer?.close().closeAllConnections();
      await app.close();
    },
  };
}

function configureFastify(fastify: FastifyInstance, { config, logger, metrics }: Shell): void {
  // Each route reads its own body, under its own limit.
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'QUERY'])
    fastify.addHttpMethod(method, { hasBody: false, overrideExisting: true });

  fastify.addHook('onRequest', ({ method, url, headers, ip }, { raw: response }, next) => {
    const log = new RequestLog(logger, headers, config.cloud?.project);
    const { socket } = response;
    const bytesBefore = socket?.bytesWritten ?? 0;
    response.once('close', () =>
      log.end({
        requestMethod: method,
        requestUrl: url.replace(
          /([?&](?:signature|code|\w*state|error_description|\w*token)=)[^&]*|ldt_[\w-]+/gi,
          '$1…',
        ),
        status: response.headersSent ? response.statusCode : HTTP_STATUSES.CANCELLED,
        requestSize: Number(headers['content-length']) || undefined,
        responseSize: (socket?.bytesWritten ?? 0) - bytesBefore,
        userAgent: headers['user-agent'],
        remoteIp: ip,
      }),
    );
    log.within(next);
  });
  fastify.addHook('onRequest', (request, reply, next) => {
    reply.raw.setHeader('x-content-type-options', 'nosniff');
    reply.raw.setHeader('cross-origin-resource-policy', 'same-origin');
    if (config.publicUrl) chunkForProxy(reply.raw);
    // With access rules, the gate checks the Host of anonymous callers instead, and probes may use any host name.
    if (!config.access) checkHost(request.headers, config);
    if (!checkOrigin(request, reply, config)) next();
  });

  const seconds = metrics.histogram(
    'logdog_http_request_seconds',
    'How long requests took, by route and status. A follower counts when it ends.',
    ['route', 'status'],
  );
  fastify.addHook('onResponse', (request, { statusCode: status, elapsedTime }, next) => {
    seconds.observe(
      { route: routeNames.get(request.raw) ?? request.routeOptions.url ?? 'none', status },
      elapsedTime / 1000,
    );
    next();
  });
}

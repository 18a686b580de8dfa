import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { LogDogError, messageOf } from '@logdog/base';
import type { Metrics } from '@logdog/telemetry';

/** Serves the metrics alone, to anyone, on a port that can be kept from the public. */
export async function serveMetrics(
  metrics: Metrics,
  { hostname, port }: { hostname: string; port: number },
): Promise<Server> {
  const server = createServer(({ url = '' }, response) => {
    if (!/^\/metrics(\?|$)/.test(url))
      return void response.writeHead(404).end('Only /metrics is here.\n');
    metrics.metrics().then(
      (text) => response.setHeader('content-type', metrics.contentType).end(text),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, hostname.replace(/^\[|\]$/g, '')), 'listening').catch(
    (cause: unknown) => {
      throw new LogDogError(
        'FAILED_PRECONDITION',
        `Cannot serve metrics (${messageOf(cause)}): change metricsAddress.`,
        { cause },
      );
    },
  );
  return server;
}

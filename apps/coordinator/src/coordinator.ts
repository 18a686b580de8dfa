import { hasCode, messageOf } from '@logdog/base';
import { onConfigChange } from '@logdog/config';
import { type HttpServer, type Listening, type Shell, startHttpServer } from '@logdog/http';
import type { Indexer } from '@logdog/query';
import type { Upgrades } from '@logdog/upkeep';
import type { CoordinatorServices } from '@logdog/wire';
import { CoordinatorController } from './coordinator-controller.ts';
import { type CoordinatorParts, createLibraries, type Libraries } from './methods/libraries.ts';
import { createMethods } from './methods/methods.ts';
import { LogsSite } from './pages/logs-site.ts';
import { SignInController } from './pages/sign-in-controller.ts';
import { catalogRoutes } from './rest/catalog-routes.ts';
import { docsRoutes } from './rest/docs-routes.ts';
import { readingRoutes } from './rest/reading-routes.ts';
import { RestRouter } from './rest/router.ts';
import { searchRoutes } from './rest/search-routes.ts';
import { trendRoutes } from './rest/trend-routes.ts';
import { upkeepRoutes } from './rest/upkeep-routes.ts';
import { viewRoutes } from './rest/view-routes.ts';
import { whyRoutes } from './rest/why-routes.ts';
import { writingRoutes } from './rest/writing-routes.ts';
import { startGrpcServer } from './rpc/grpc-server.ts';
import { RpcTable } from './rpc/rpc-table.ts';

/** Even a stop with no grace period waits this long, so that streaming calls can send their last status. */
const MIN_GRPC_GRACE_MS = 200;

/** The coordinator's libraries, and the protocols and pages in front of them. */
export class Coordinator {
  /** What the collector and the archivist call, if they are in this process. */
  readonly services: CoordinatorServices;
  readonly rpc: RpcTable;
  readonly upgrades: Upgrades;
  readonly indexer: Indexer;
  private readonly rest: RestRouter;
  private readonly site: LogsSite;
  private readonly libraries: Libraries;

  constructor(private readonly parts: CoordinatorParts & Shell) {
    const { config, clock, logger, transport, readiness } = parts;
    this.libraries = createLibraries(parts);
    this.services = this.libraries.lifecycle;
    this.upgrades = this.libraries.upgrades;
    this.indexer = this.libraries.indexer;
    const methods = createMethods(this.libraries);
    const documented = [
      ...catalogRoutes(methods, clock),
      ...readingRoutes(methods, logger),
      ...searchRoutes(methods, clock, logger),
      ...whyRoutes(methods),
      ...trendRoutes(methods, clock),
      ...writingRoutes(methods, transport.maxBytes),
      ...upkeepRoutes(methods, logger),
    ];
    this.rest = new RestRouter(
      [...documented, ...docsRoutes(documented), ...viewRoutes(methods)],
      config,
    );
    this.rpc = new RpcTable(methods, readiness, clock);
    this.site = new LogsSite(methods, this.libraries, config, clock, logger);
  }

  /** Serves HTTP and gRPC. */
  async serve({
    grpcPort,
    ...where
  }: Listening & { grpcPort?: number }): Promise<HttpServer & { grpcAddress?: string }> {
    const { parts, rest, rpc, site } = this;
    const { sessions, provider, retention, uploads, pool } = this.libraries;
    const stopping = new AbortController();
    onConfigChange(parts.config, () => void retention.start(stopping.signal));
    await retention.start(stopping.signal);
    const provided = { ...parts, rest, rpc, site, sessions, provider };
    const http = await startHttpServer([CoordinatorController, SignInController], provided, where);
    const grpc = await startGrpcServer(rpc, parts, {
      address: where.address,
      port: grpcPort ?? (where.port && where.port + 1),
      baseUrl: parts.config.publicUrl ?? http.url,
    }).catch(async (error: unknown) => {
      // If only the default gRPC port is taken, the server goes on without gRPC, so that builds can still log.
      if (grpcPort === undefined && hasCode(error, 'FAILED_PRECONDITION')) {
        parts.logger.warn({ reason: messageOf(error) }, 'gRPC is not served');
        return undefined;
      }
      await http.close();
      throw error;
    });
    return {
      ...http,
      // The list includes the routes that the controller's wildcards lead to.
      routes: [...http.routes, ...rest.names, ...rpc.handlers.keys()],
      grpcAddress: grpc?.address,
      async close(graceMs = 0, afterDraining) {
        stopping.abort();
        // Uploads end first, while the collector can still stage the bytes that have arrived.
        await uploads.stop();
        await Promise.all([
          http.close(graceMs, afterDraining),
          grpc?.close(Math.max(graceMs, MIN_GRPC_GRACE_MS)),
        ]);
        await pool.close();
      },
    };
  }
}

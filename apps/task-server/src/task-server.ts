import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Server } from '@grpc/grpc-js';
import { type Clock, hasCode, invalidArgument, quote } from '@logdog/base';
import { cannotListen, listenForGrpc } from '@logdog/http/grpc';
import type { Database } from '@logdog/storage';
import type { Logger } from '@logdog/telemetry';
import { parseName } from './api.ts';
import { addCloudTasksService } from './grpc-service.ts';
import { Issuer, readSigningKey } from './oidc.ts';
import { Queues } from './queues.ts';
import { CloudTasks } from './tasks.ts';

export interface TaskServerOptions {
  /** No other server may use this database. */
  database: Database;
  clock: Clock;
  logger: Logger;
  address: string;
  port: number;
  /** The full names of queues to create at the start, if they do not exist. */
  queues?: string[];
  hardReset?: boolean;
  /** The `iss` claim of tokens. The discovery documents are served on its port, or on a free port if that is 0. */
  issuerUrl?: string;
  /** A private RSA key in PEM. By default a new key is generated. */
  signingKey?: string | Buffer;
  appEngineHost?: string;
}

export interface TaskServer {
  port: number;
  issuerUrl: string;
  close(): Promise<void>;
}

function toOrigin(what: string, text: string): URL {
  const url = URL.parse(text.includes('://') ? text : `http://${text}`);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url;
  throw invalidArgument(`${what} is ${quote(text)}: write it like http://127.0.0.1:8980.`);
}

/** A local Cloud Tasks: the queue engine behind Google's gRPC API. */
export async function startTaskServer(options: TaskServerOptions): Promise<TaskServer> {
  const { clock, logger, address, hardReset = false, signingKey } = options;
  const issuerUrl = options.issuerUrl ? toOrigin('The issuer', options.issuerUrl) : undefined;
  const appEngineHost = options.appEngineHost
    ? toOrigin('APP_ENGINE_EMULATOR_HOST', options.appEngineHost).origin
    : undefined;
  const key = signingKey === undefined ? undefined : readSigningKey(signingKey);
  const issuer = await Issuer.create(
    issuerUrl?.origin ?? 'http://logdog-tasks.invalid',
    clock,
    key,
  );
  const queues = new Queues({ ...options, hardReset, issuer, appEngineHost });

  const grpc = new Server();
  addCloudTasksService(grpc, queues, new CloudTasks(queues, { clock, appEngineHost }), logger);
  const discovery = createServer(issuer.serve);
  const close = async () => {
    grpc.forceShutdown();
    discovery.close().closeAllConnections();
    await queues.stop();
  };

  try {
    if (issuerUrl) {
      await once(discovery.listen(Number(issuerUrl.port || 80), address), 'listening').catch(
        (cause: unknown) => {
          throw cannotListen(issuerUrl.port || 80, '--oidc-issuer', cause);
        },
      );
      issuerUrl.port = String((discovery.address() as AddressInfo).port);
      issuer.url = issuerUrl.origin;
    }
    await queues.start();
    for (const name of options.queues ?? []) {
      await queues.create(parseName('queue', name).parent, { name }).catch((error: unknown) => {
        if (!hasCode(error, 'ALREADY_EXISTS')) throw error;
      });
    }
    const { port } = await listenForGrpc(grpc, { ...options, flag: '--port' });
    return { port, issuerUrl: issuer.url, close };
  } catch (error) {
    await close();
    throw error;
  }
}

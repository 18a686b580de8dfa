import { createHash } from 'node:crypto';
import {
  backoffMs,
  type Clock,
  codeNamed,
  hasCode,
  invalidArgument,
  LogDogError,
  messageOf,
} from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import { Connection } from '@logdog/client';
import { CloudSettings } from '@logdog/config';
import { type CoordinatorServices, encode, logdog, MAX_REQUEST_BYTES, METHODS } from '@logdog/wire';
import type { BackendContext } from './backend.ts';

/**
 * How long a stream's registration is cached. It is long, since a stream's bundles are spread over every collector.
 * A cached registration may miss the stream's end, archival or deletion, so this must be well under the 15 minutes
 * after which blocks that were staged too late are cleaned up.
 */
const REGISTRATION_LIFE_MS = 10 * 60_000;
const MAX_REGISTRATIONS = 50_000;
/** This many attempts are enough to get past a replica that has just stopped. */
const ATTEMPTS = 3;
const RETRY = { minMs: 50, maxMs: 200 };

/** A client for `logdog.Services` on a coordinator in another process. */
export class RemoteCoordinator implements CoordinatorServices {
  private readonly connection: Connection;
  private readonly registrations: ExpiringCache<logdog.RegisterStreamResponse>;

  constructor(
    host: string,
    private readonly clock: Clock,
    private readonly stores: string[],
  ) {
    this.connection = new Connection({ host });
    const limits = { lifeMs: REGISTRATION_LIFE_MS, maxEntries: MAX_REGISTRATIONS };
    this.registrations = new ExpiringCache(clock, limits);
  }

  /** The secret is part of the cache's key, so a wrong secret never gets the answer cached for the right one. */
  registerStream(request: logdog.RegisterStreamRequest): Promise<logdog.RegisterStreamResponse> {
    const whole = encode(logdog.RegisterStreamRequest, request);
    return this.registrations.get(createHash('sha256').update(whole).digest('base64'), async () =>
      requireAnswer((await this.call({ registerStream: request })).registerStream),
    );
  }

  async loadStream(loadStream: logdog.LoadStreamRequest): Promise<logdog.LoadStreamResponse> {
    return requireAnswer((await this.call({ loadStream })).loadStream);
  }

  async terminateStream(terminateStream: logdog.TerminateStreamRequest): Promise<void> {
    await this.call({ terminateStream });
  }

  async archiveStream(archiveStream: logdog.ArchiveStreamRequest): Promise<void> {
    await this.call({ archiveStream });
  }

  async updateRun(updateRun: logdog.UpdateRunRequest): Promise<void> {
    await this.call({ updateRun });
  }

  /** Fails unless a coordinator answers, and can read its catalog. */
  async check(): Promise<void> {
    const nothing = { project: 'ready', id: '0'.repeat(64), runId: '0' };
    await this.loadStream(new logdog.LoadStreamRequest(nothing)).catch((error: unknown) => {
      if (!hasCode(error, 'NOT_FOUND')) throw error;
    });
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  /**
   * Sends a call as a batch of one, which keeps the coordinator's own errors apart from failures to reach it. A 404
   * from a wrong URL must not pass for a deleted stream, whose archives would be removed.
   */
  private async call(fields: logdog.BatchRequest.Entry.$Properties) {
    const { clock, stores } = this;
    const req = [new logdog.BatchRequest.Entry(fields)];
    const { length } = encode(logdog.BatchRequest, { req, stores });
    if (length > MAX_REQUEST_BYTES) {
      throw invalidArgument(
        `A status, secret or name comes to ${length} bytes: keep to the limits in docs/guarantees.md.`,
      );
    }
    for (let attempt = 1; ; attempt++) {
      let entry: logdog.BatchResponse.Entry;
      try {
        entry = requireAnswer((await this.connection.call(METHODS.batch, { req, stores })).resp[0]);
      } catch (cause) {
        if (attempt === ATTEMPTS) throw this.unreachable(cause);
        await clock.sleep(backoffMs(RETRY, attempt));
        continue;
      }
      if (entry.err) throw new LogDogError(codeNamed(entry.err.grpcCode), entry.err.msg);
      return entry;
    }
  }

  private unreachable(cause: unknown): LogDogError {
    if (hasCode(cause, 'UNAUTHENTICATED', 'PERMISSION_DENIED')) {
      const message = `The coordinator at ${this.connection.host} refuses this service (${messageOf(cause).replace(/: .*/s, '')}): give it a LOGDOG_TOKEN or LOGDOG_TOKEN_FILE that access.services lists.`;
      return new LogDogError('UNAVAILABLE', message, { cause });
    }
    const root = cause instanceof Error && cause.cause ? cause.cause : cause;
    const why = messageOf(root).replace(/(: .*|\.)$/s, '');
    const message = `No coordinator answers at ${this.connection.host} (${why}): start one, or mend cloud.coordinatorUrl.`;
    return new LogDogError('UNAVAILABLE', message, { cause });
  }
}

function requireAnswer<T>(answer: T | null | undefined): T {
  if (answer) return answer;
  throw new LogDogError('INTERNAL', 'The coordinator left out its answer.');
}

export function openRemoteCoordinator({
  config,
  clock,
  opened,
}: BackendContext): CoordinatorServices {
  const url = new CloudSettings(config).internalUrl();
  const coordinator = opened.keep(new RemoteCoordinator(url, clock, opened.storeNames));
  opened.need('The coordinator', () => coordinator.check());
  return coordinator;
}

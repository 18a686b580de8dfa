// What every Google service has in common: where it is, who we are to it, and how a call can fail.

import {
  backoffMs,
  type Clock,
  codeNamed,
  type ErrorCode,
  LogDogError,
  messageOf,
  printable,
  systemClock,
  within,
} from '@logdog/base';
import type { Access } from '@logdog/names';

/** Long enough to outlast a pause of ten seconds, and still far shorter than the wait for a second clean-up. */
export const CALL_TIMEOUT_MS = 20_000;
const ATTEMPTS = 4;
const RETRY = { minMs: 100, maxMs: 1000 };
const WORTH_RETRYING: ErrorCode[] = ['UNAVAILABLE', 'INTERNAL', 'UNKNOWN', 'RESOURCE_EXHAUSTED'];
const PROBE_LIFE_MS = 15_000;
const MAX_DETAIL_CHARACTERS = 300;
const GRPC_ASIDES = / Resolution note:.*|(?<=after [\d.]+s),.*/;

export interface Backend {
  /** The cloud project. */
  project: string;
  access: Access;
}

export interface Context {
  clock?: Clock;
  /** Called after each attempt at a call, such as with ("Bigtable", "ReadRows", "OK"). */
  onCall?: (service: string, method: string, status: ErrorCode | 'OK') => void;
}

/**
 * A failed call to Google. Its code is always UNAVAILABLE, as the ports demand: a missing table or permission is for
 * an operator to fix, and says nothing about the data. Google's own code is in `status`.
 */
export class BackendError extends LogDogError {
  readonly detail: string;

  constructor(
    service: string,
    method: string,
    readonly status: ErrorCode,
    cause: unknown,
  ) {
    const [line = ''] = messageOf(cause).trim().split('\n');
    const detail = printable(
      line
        .replace(GRPC_ASIDES, '')
        .slice(0, MAX_DETAIL_CHARACTERS)
        .replace(/[.\s]+$/, ''),
    );
    super('UNAVAILABLE', `${service} failed at ${method} (${detail}): run logdog doctor.`, {
      cause,
    });
    this.detail = detail;
  }
}

export function hasStatus(error: unknown, ...statuses: ErrorCode[]): error is BackendError {
  return error instanceof BackendError && statuses.includes(error.status);
}

/** Returns a handler for a promise's `catch` that ignores backend errors with these statuses. */
export function ignoring(...statuses: ErrorCode[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasStatus(error, ...statuses)) throw error;
  };
}

export function credentialOptions({ project: projectId, access }: Backend) {
  // Without a universe, a client looks for default credentials and asks the metadata server, even
  // though an emulator needs neither.
  if ('emulator' in access)
    return { projectId, clientOptions: { universeDomain: 'googleapis.com' } };
  return { projectId, ...('keyFile' in access && { keyFilename: access.keyFile }) };
}

export async function grpcOptions(backend: Backend) {
  const { access } = backend;
  // By default a client can wait two minutes before it notices that a service is back.
  const options = { ...credentialOptions(backend), 'grpc.max_reconnect_backoff_ms': 2000 };
  // An emulator hangs up on a client that pings.
  if (!('emulator' in access)) return { ...options, 'grpc.keepalive_time_ms': 60_000 };
  const { credentials } = await import('@grpc/grpc-js');
  return {
    ...options,
    servicePath: access.emulator.hostname,
    port: access.emulator.port,
    sslCreds: credentials.createInsecure(),
    'grpc.enable_http_proxy': 0,
  };
}

interface GrpcClient {
  initialize(): Promise<unknown>;
  close(): Promise<unknown>;
}

export type GrpcOptions = Awaited<ReturnType<typeof grpcOptions>>;

/** The client's own retries are off: some go on for ten minutes, and others never happen. */
export interface CallOptions {
  timeout: number;
  retry: null;
}

export interface CallLimits {
  /** False for a call that is not safe to repeat. */
  mayRepeat?: boolean;
  /** The time limit for all of the call's attempts together. */
  timeoutMs?: number;
}

/** One of Google's services. Its library is loaded, and its client made, at the first call. */
export class Service<Client> {
  readonly clock: Clock;
  private client: Promise<Client> | undefined;
  private opened: Client | undefined;
  /** When each resource was last probed with success. Any failed call clears this. */
  private readonly probedMs = new Map<string, number>();

  constructor(
    private readonly name: string,
    private readonly context: Context,
    private readonly driver: {
      open: () => Promise<Client>;
      close?: (client: Client) => Promise<unknown>;
      statusOf: (code: unknown) => ErrorCode;
    },
  ) {
    this.clock = context.clock ?? systemClock;
  }

  /** Where it can, `create` should load only its client's own file, since a whole package takes half a second. */
  static overGrpc<Client extends GrpcClient>(
    name: string,
    backend: Backend,
    context: Context,
    create: (options: GrpcOptions) => Promise<Client>,
  ): Service<Client> {
    return new Service<Client>(name, context, {
      async open() {
        const client = await create(await grpcOptions(backend));
        // If a call did the initialising, a failure would also be an unhandled rejection, and end the process.
        await client.initialize();
        return client;
      },
      close: (client) => client.close(),
      statusOf: (code) => codeNamed(Number(code)),
    });
  }

  /** Fails with a `BackendError`, or with an error of ours that the attempt throws. */
  async call<T>(
    method: string,
    attempt: (client: Client, options: CallOptions) => Promise<T>,
    { mayRepeat = true, timeoutMs = CALL_TIMEOUT_MS }: CallLimits = {},
  ): Promise<T> {
    const { name, clock, context, driver } = this;
    const client = (this.opened ??= await this.open(timeoutMs));
    const endMs = clock.nowMs() + timeoutMs;
    for (let attempts = 1; ; attempts++) {
      try {
        const timeout = Math.max(1, endMs - clock.nowMs());
        const result = await attempt(client, { timeout, retry: null });
        context.onCall?.(name, method, 'OK');
        return result;
      } catch (cause) {
        if (cause instanceof LogDogError) throw cause;
        const { code, status: httpStatus } = (cause ?? {}) as { code?: unknown; status?: unknown };
        const status = driver.statusOf(code ?? httpStatus);
        this.probedMs.clear();
        context.onCall?.(name, method, status);
        const waitMs = backoffMs(RETRY, attempts);
        const hasTime = attempts < ATTEMPTS && clock.nowMs() + waitMs < endMs;
        if (!mayRepeat || !hasTime || !WORTH_RETRYING.includes(status))
          throw new BackendError(name, method, status, cause);
        await clock.sleep(waitMs);
      }
    }
  }

  /** Makes a call that gets one resource. Returns undefined if the resource does not exist. */
  async find<T>(
    method: string,
    attempt: (client: Client, options: CallOptions) => Promise<[T, ...unknown[]]>,
  ): Promise<T | undefined> {
    return (await this.call(method, attempt).catch(ignoring('NOT_FOUND')))?.[0];
  }

  /**
   * Checks a resource for readiness. Such calls spend an admin quota, which a whole project shares. So a success is
   * remembered for a while, and a quota that has run out counts as proof that the service is there.
   */
  async probe(
    method: string,
    resource: string,
    attempt: (client: Client, options: CallOptions) => Promise<unknown>,
  ): Promise<void> {
    if (this.clock.nowMs() - (this.probedMs.get(resource) ?? -Infinity) < PROBE_LIFE_MS) return;
    await this.call(method, attempt, { mayRepeat: false }).catch(ignoring('RESOURCE_EXHAUSTED'));
    this.probedMs.set(resource, this.clock.nowMs());
  }

  async close(): Promise<void> {
    await this.client?.then(this.driver.close, () => undefined);
  }

  private async open(timeoutMs: number): Promise<Client> {
    const opening = (this.client ??= this.driver.open());
    try {
      // Looking for default credentials can take long.
      if (await within(this.clock, timeoutMs, opening)) return await opening;
    } catch (cause) {
      if (this.client === opening) this.client = undefined;
      throw new BackendError(this.name, 'signing in', 'UNAUTHENTICATED', cause);
    }
    throw new BackendError(this.name, 'signing in', 'DEADLINE_EXCEEDED', 'it takes too long');
  }
}

import http from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { codeNamed, hasCode, LogDogError, messageOf, printable } from '@logdog/base';
import { DEFAULT_HOST, isLoopback, parseHost } from '@logdog/names';
import {
  BUNDLE_ROUTE,
  encode,
  GATHER_HEADER,
  KEEP_ALIVE_MS,
  type Method,
  PROBLEM_MEDIA_TYPE,
  PRPC_CODE_HEADER,
  PRPC_MEDIA_TYPES,
  RUN_GONE_HEADER,
  totalBytes,
} from '@logdog/wire';
import { tokenSource } from './credentials.ts';

/** A connection on which nothing has moved for this long is dead. */
const SILENCE_MS = 2 * KEEP_ALIVE_MS + 5000;
/** This is the Go client's limit. An answer to Get stays under half of it. */
const MAX_RESPONSE_BYTES = 32 * 1024 * 1024;
const MAX_ERROR_CHARACTERS = 4096;

/** An HTTP 413, from the server or from a proxy in front of it. */
export class TooLargeError extends LogDogError {
  constructor(message: string) {
    super('INVALID_ARGUMENT', message);
  }
}

export interface ConnectionOptions {
  /** A URL. The default is `LOGDOG_HOST`, or else the local server. */
  host?: string;
  /** The default is `LOGDOG_TOKEN`, `LOGDOG_TOKEN_FILE`, or the one that `logdog login` saved. */
  token?: string;
  /** If true, this connection's requests do not keep the process alive. */
  isBackground?: boolean;
}

/**
 * An HTTP client for one server. It uses `node:http`, as loading `fetch` alone takes longer than a small command
 * should. Nothing here retries, and every failure is a `LogDogError`.
 */
export class Connection {
  readonly host: string;
  readonly isLoopback: boolean;
  private readonly isBackground: boolean;
  private readonly token: () => string;
  private client: Promise<{ request: typeof http.request; agent: http.Agent }> | undefined;

  constructor({ host, token, isBackground = false }: ConnectionOptions = {}) {
    this.isBackground = isBackground;
    this.host = parseHost(host ?? (process.env.LOGDOG_HOST || DEFAULT_HOST));
    this.token = tokenSource(this.host, token);
    this.isLoopback = isLoopback(new URL(this.host).hostname);
  }

  async call<Q, QF, R, RF>(
    method: Method<Q, QF, R, RF>,
    fields: NoInfer<QF>,
    signal?: AbortSignal,
  ): Promise<R> {
    return method.response.decode(await this.callForBytes(method, fields, signal));
  }

  async callForBytes<Q, QF, R, RF>(
    method: Method<Q, QF, R, RF>,
    fields: NoInfer<QF>,
    signal?: AbortSignal,
  ): Promise<Buffer> {
    const body = [encode(method.request, fields)];
    return this.readAll(
      await this.post(`/prpc/${method.name}`, PRPC_MEDIA_TYPES.binary, body, signal),
    );
  }

  /** Resolves once the bundle is durable, with the time for which the server would have the next one gathered. */
  async postBundle(body: Buffer[], signal?: AbortSignal): Promise<{ gatherMs: number }> {
    const response = await this.post(BUNDLE_ROUTE, 'application/octet-stream', body, signal);
    await this.readAll(response);
    return { gatherMs: Number(response.headers[GATHER_HEADER]) || 0 };
  }

  /** Streams a request body of any length. */
  async put(route: string, body: Readable): Promise<Buffer> {
    return this.readAll(await this.send(route, { method: 'PUT' }, body));
  }

  /** Yields the body of a GET as it arrives. */
  async *get(route: string, signal?: AbortSignal): AsyncGenerator<Buffer> {
    yield* this.chunks(await this.send(route, { signal }, []));
  }

  async getJson<T>(
    route: string,
    options?: Pick<http.RequestOptions, 'headers' | 'signal'>,
  ): Promise<T> {
    return JSON.parse(
      (await this.readAll(await this.send(route, options ?? {}, []))).toString(),
    ) as T;
  }

  /** Aborts the requests that are under way. */
  async close(): Promise<void> {
    (await this.client)?.agent.destroy();
  }

  private post(route: string, type: string, body: Buffer[], signal?: AbortSignal) {
    const headers = { 'content-type': type, 'content-length': totalBytes(body) };
    return this.send(route, { method: 'POST', headers, signal }, body);
  }

  private async send(route: string, options: http.RequestOptions, body: Buffer[] | Readable) {
    const { request, agent } = await (this.client ??= this.loadClient());
    const token = this.tokenFor(route);
    const authorization = token ? { authorization: `Bearer ${token}` } : {};
    const headers = { ...(options.headers as http.OutgoingHttpHeaders), ...authorization };
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      const sending = request(this.host + route, { ...options, headers, agent }, resolve);
      sending.on('error', reject);
      if (this.isBackground) sending.on('socket', (socket) => socket.unref());
      sending.setTimeout(SILENCE_MS, () => sending.destroy(new Error('it has gone silent')));
      if (!Array.isArray(body)) {
        // An answer that comes before the body is all sent is a refusal, so stop sending.
        sending.on('response', (early) =>
          early.on('end', () => sending.writableEnded || sending.destroy()),
        );
        body.on('error', (error) => sending.destroy(error)).pipe(sending);
        return;
      }
      sending.cork();
      for (const part of body) sending.write(part);
      sending.end();
    }).catch((cause: unknown) => {
      throw cause instanceof LogDogError ? cause : this.unreachable(cause);
    });

    // Only this header shows that LogDog answered, and not some other server or a proxy's page.
    const code = response.headers[PRPC_CODE_HEADER];
    if (code === '0') return response;
    const text = errorText(response, await this.readAll(response));
    const status = response.statusCode ?? 0;
    if (status === 413) {
      const proxy = `A proxy before ${this.host} refuses a request this large: raise its limit, which in nginx is client_max_body_size.`;
      throw new TooLargeError(code === undefined ? proxy : text);
    }
    // The run was registered, so if its bundle is rejected now, the likely cause is a proxy or a setting, and may
    // pass.
    const mayPass = route === BUNDLE_ROUTE && !response.headers[RUN_GONE_HEADER];
    if (code !== undefined) {
      const isTurnedAway = mayPass && [401, 403, 404].includes(status);
      throw new LogDogError(isTurnedAway ? 'UNAVAILABLE' : codeNamed(Number(code)), text);
    }
    if (status >= 500 || status === 429 || status === 408) {
      const message = `A proxy at ${this.host} answers HTTP ${status} in the server's place: check that the server is up.`;
      throw new LogDogError('UNAVAILABLE', message);
    }
    throw new LogDogError(
      mayPass ? 'UNAVAILABLE' : 'FAILED_PRECONDITION',
      `The answer from ${this.host} (HTTP ${status}) is not LogDog's: check --host or LOGDOG_HOST, and any proxy between.`,
    );
  }

  /** A bundle carries its run's secret, and only a proxy could want a token too, so there a token is optional. */
  private tokenFor(route: string): string {
    try {
      return this.token();
    } catch (error) {
      if (route === BUNDLE_ROUTE) return '';
      throw error;
    }
  }

  private async loadClient() {
    const { request, Agent } = this.host.startsWith('https:') ? await import('node:https') : http;
    return { request, agent: new Agent({ keepAlive: true }) };
  }

  private async *chunks(response: http.IncomingMessage): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of response as AsyncIterable<Buffer>) {
        // While our own caller is busy, as behind a pager, the silence is not the server's.
        const socket = response.socket as Socket | null;
        const isOurs = () => socket && !response.complete;
        if (isOurs()) socket?.setTimeout(0);
        yield chunk;
        if (isOurs()) socket?.setTimeout(SILENCE_MS);
      }
    } catch (cause) {
      throw this.unreachable(cause);
    } finally {
      // If the caller stops early though the whole answer has come, Node 24 keeps the socket, and the process never ends.
      if (!response.readableEnded) (response.socket as Socket | null)?.destroy();
    }
  }

  private async readAll(response: http.IncomingMessage): Promise<Buffer> {
    const chunks: Buffer[] = [];
    let bytes = 0;
    for await (const chunk of this.chunks(response)) {
      chunks.push(chunk);
      if ((bytes += chunk.length) <= MAX_RESPONSE_BYTES) continue;
      const message = `The answer from ${this.host} is over ${MAX_RESPONSE_BYTES} bytes: ask for less.`;
      throw new LogDogError('FAILED_PRECONDITION', message);
    }
    return Buffer.concat(chunks);
  }

  private unreachable(cause: unknown): LogDogError {
    if (hasCode(cause, 'EPROTO')) {
      const message = `The server at ${this.host} does not speak TLS: try http:// in its place, which is logdog-cat's -insecure.`;
      return new LogDogError('FAILED_PRECONDITION', message, { cause });
    }
    const message = hasCode(cause, 'ECONNREFUSED')
      ? `No server is listening at ${this.host}: start one with logdog up, or name yours with --host.`
      : `The connection to ${this.host} failed (${messageOf(cause)}): check the server and the network.`;
    return new LogDogError('UNAVAILABLE', message, { cause });
  }
}

function errorText({ headers }: http.IncomingMessage, body: Buffer): string {
  let text = body.toString();
  try {
    if (headers['content-type'] === PROBLEM_MEDIA_TYPE)
      text = (JSON.parse(text) as { detail: string }).detail.trim();
  } catch {
    // The body is not a valid problem document, so it is shown as it came.
  }
  return printable(text.slice(0, MAX_ERROR_CHARACTERS).trim());
}

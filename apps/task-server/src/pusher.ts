import http from 'node:http';
import https from 'node:https';
import { type Clock, messageOf, STATUS_CODES, within } from '@logdog/base';
import type { Failure, Task } from '@logdog/tasks';
import { encode, HTTP_STATUSES, logdog } from '@logdog/wire';
import { fromMs, parseName, toMs, v2 } from './api.ts';
import type { Issuer } from './oidc.ts';

const { CloudTask } = logdog.store;

export const DEFAULT_DEADLINE_MS = 600_000;

/** The headers that Cloud Tasks sets itself. A task's own values for them are dropped. */
const RESERVED_HEADER =
  /^(host|content-length|transfer-encoding|connection|x-google-.*|x-appengine-.*|x-cloudtasks-.*)$/;

export interface PusherOptions {
  clock: Clock;
  issuer: Issuer;
  /** The origin to which App Engine tasks are sent. */
  appEngineHost: string | undefined;
}

/** Sends a task to its target. Only 2xx is a success, and a redirect is not followed. */
export async function push(
  stored: Task,
  queue: v2.Queue,
  signal: AbortSignal,
  options: PusherOptions,
): Promise<Failure | undefined> {
  const { clock } = options;
  const record = CloudTask.decode(stored.payload);
  const task = v2.Task.decode(record.task);
  const attempt: v2.IAttempt = {
    scheduleTime: fromMs(stored.etaMs),
    dispatchTime: fromMs(clock.nowMs()),
  };
  const cancel = new AbortController();
  let error: string;
  try {
    const { url, ...request } = await toRequest(stored, record, task, queue, options);
    const body = (task.httpRequest ?? task.appEngineHttpRequest)?.body ?? '';
    const eitherSignal = AbortSignal.any([signal, cancel.signal]);
    const sending = send(url, { ...request, signal: eitherSignal }, body);
    if (!(await within(clock, toMs(task.dispatchDeadline) ?? DEFAULT_DEADLINE_MS, sending))) {
      throw new Error('no answer by the dispatch deadline');
    }
    const status = await sending;
    if (status >= 200 && status < 300) return undefined;
    error = `HTTP status ${status}`;
    task.responseCount++;
    record.lastStatus = status;
    if (status < 500) record.executions++;
    attempt.responseTime = fromMs(clock.nowMs());
    attempt.responseStatus = { code: codeOf(status), message: error };
  } catch (cause) {
    error = messageOf(cause);
    record.lastStatus = 0;
    attempt.responseStatus = { code: STATUS_CODES.UNAVAILABLE, message: error };
  } finally {
    cancel.abort();
  }
  task.lastAttempt = attempt;
  record.task = v2.Task.encode(task).finish();
  return { error, payload: encode(CloudTask, record) };
}

function codeOf(status: number): number {
  const names = Object.keys(HTTP_STATUSES) as (keyof typeof HTTP_STATUSES)[];
  return STATUS_CODES[names.find((name) => HTTP_STATUSES[name] === status) ?? 'UNKNOWN'];
}

async function toRequest(
  stored: Task,
  record: logdog.store.CloudTask,
  { httpRequest, appEngineHttpRequest: appEngine }: v2.Task,
  queue: v2.Queue,
  { issuer, appEngineHost }: PusherOptions,
) {
  const target = httpRequest ?? appEngine;
  const given = Object.entries(target?.headers ?? {}).map(
    ([name, value]) => [name.toLowerCase(), value] as const,
  );
  const headers = Object.fromEntries(given.filter(([name]) => !RESERVED_HEADER.test(name)));
  const facts = {
    queuename: parseName('queue', stored.queue).id,
    taskname: stored.name,
    taskretrycount: stored.attempts - 1,
    taskexecutioncount: record.executions,
    tasketa: (stored.etaMs / 1000).toFixed(6),
    taskpreviousresponse: record.lastStatus || undefined,
    taskretryreason: stored.lastError.replace(/[^ -~]/g, ' ') || undefined,
  };
  for (const [name, value] of Object.entries(facts)) {
    if (value !== undefined)
      headers[`x-${httpRequest ? 'cloudtasks' : 'appengine'}-${name}`] = String(value);
  }
  const method = v2.HttpMethod[Number(target?.httpMethod) || v2.HttpMethod.POST];

  if (httpRequest) {
    const { oidcToken, oauthToken } = httpRequest;
    const url = httpRequest.url ?? '';
    headers['user-agent'] = 'Google-Cloud-Tasks';
    if (oidcToken) {
      const token = await issuer.sign(
        oidcToken.serviceAccountEmail ?? '',
        oidcToken.audience || url,
      );
      headers.authorization = `Bearer ${token}`;
    }
    // No OAuth token is sent, because only Google's own APIs could verify one.
    if (oauthToken) delete headers.authorization;
    return { url, method, headers };
  }

  if (!appEngineHost) throw new Error('APP_ENGINE_EMULATOR_HOST is not set');
  const routing = queue.appEngineRoutingOverride ?? appEngine?.appEngineRouting;
  // The routing goes only in the Host header, because such host names seldom resolve on a laptop.
  const names = [
    routing?.instance,
    routing?.version,
    routing?.service,
    new URL(appEngineHost).host,
  ];
  headers.host = names.filter(Boolean).join('.');
  headers['user-agent'] =
    `${headers['user-agent'] ?? ''} AppEngine-Google; (+http://code.google.com/appengine)`.trim();
  if (appEngine?.body?.length) headers['content-type'] ??= 'application/octet-stream';
  return { url: appEngineHost + (appEngine?.relativeUri || '/'), method, headers };
}

function send(
  url: string,
  options: http.RequestOptions,
  body: Uint8Array | string,
): Promise<number> {
  return new Promise((resolve, reject) => {
    const { request } = new URL(url).protocol === 'https:' ? https : http;
    request(url, { ...options, agent: false }, (response) => {
      response.on('error', () => undefined).resume();
      resolve(response.statusCode ?? 0);
    })
      .on('error', reject)
      .end(body.length > 0 ? body : undefined);
  });
}

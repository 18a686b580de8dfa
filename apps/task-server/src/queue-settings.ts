// Converts between a Cloud Tasks queue and the settings of the queue engine.

import { invalidArgument, quote } from '@logdog/base';
import { type QueueSettings, retryOptions } from '@logdog/tasks';
import { logdog } from '@logdog/wire';
import { fromMs, toMs, v2 } from './api.ts';

const UPDATABLE = {
  appEngineRoutingOverride: ['service', 'version', 'instance'],
  rateLimits: ['maxDispatchesPerSecond', 'maxBurstSize', 'maxConcurrentDispatches'],
  retryConfig: ['maxAttempts', 'maxRetryDuration', 'minBackoff', 'maxBackoff', 'maxDoublings'],
  stackdriverLoggingConfig: ['samplingRatio'],
};
type Part = keyof typeof UPDATABLE;

function inRange(field: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw invalidArgument(`The queue's ${field} is ${value}: keep it from ${least} to ${most}.`);
}

/** Checks a queue, and fills in Cloud Tasks' defaults. */
export function toSettings(queue: v2.IQueue): QueueSettings {
  const { rateLimits: rate, retryConfig: retry } = queue;
  const ratePerSecond = inRange(
    'max_dispatches_per_second',
    rate?.maxDispatchesPerSecond || 500,
    1e-6,
    500,
  );
  const burst = inRange(
    'max_burst_size',
    rate?.maxBurstSize || Math.min(100, Math.ceil(ratePerSecond)),
    1,
    500,
  );
  const concurrency = inRange(
    'max_concurrent_dispatches',
    rate?.maxConcurrentDispatches || 1000,
    1,
    5000,
  );
  const maxAttempts = inRange('max_attempts', retry?.maxAttempts || 100, -1, 2 ** 31);
  const maxDoublings = inRange('max_doublings', retry?.maxDoublings || 16, 1, 2 ** 31);
  const ms = (field: string, value: number) => inRange(`${field} in ms`, value, 0, 2 ** 40);
  const ageLimitMs = Math.ceil(ms('max_retry_duration', toMs(retry?.maxRetryDuration) ?? 0));
  const minBackoffMs = ms('min_backoff', toMs(retry?.minBackoff) ?? 100);
  const maxBackoffMs = ms('max_backoff', toMs(retry?.maxBackoff) ?? 3_600_000);
  if (minBackoffMs > maxBackoffMs)
    throw invalidArgument("The queue's min_backoff is over its max_backoff: lower it.");

  const filled = v2.Queue.create(queue);
  filled.rateLimits = {
    maxDispatchesPerSecond: ratePerSecond,
    maxBurstSize: burst,
    maxConcurrentDispatches: concurrency,
  };
  filled.retryConfig = {
    maxAttempts,
    maxDoublings,
    maxRetryDuration: retry?.maxRetryDuration,
    minBackoff: fromMs(minBackoffMs),
    maxBackoff: fromMs(maxBackoffMs),
  };
  const attemptLimit = Math.max(0, maxAttempts);
  return new logdog.store.QueueRecord({
    name: filled.name,
    ratePerSecond,
    burst,
    concurrency,
    retry: retryOptions({ attemptLimit, ageLimitMs, minBackoffMs, maxBackoffMs, maxDoublings }),
    paused: filled.state === v2.Queue.State.PAUSED,
    details: v2.Queue.encode(filled).finish(),
  });
}

export function toQueue({ details }: QueueSettings): v2.Queue {
  return v2.Queue.decode(details);
}

/** Copies the fields that the update mask names. An empty mask means all of them, as in Cloud Tasks. */
export function applyUpdate(queue: v2.Queue, update: v2.IQueue, mask: string[]): v2.Queue {
  const before = queue.rateLimits;
  for (const path of mask.length > 0 ? mask : Object.keys(UPDATABLE)) {
    const camel = path.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
    const [name = '', field, more] = camel.split('.');
    const part = Object.hasOwn(UPDATABLE, name) ? (name as Part) : undefined;
    if (!part || more || (field !== undefined && !UPDATABLE[part].includes(field))) {
      throw invalidArgument(
        `The field ${quote(path)} cannot be updated: take it out of the update mask.`,
      );
    }
    const given = update[part] as Record<string, unknown> | null | undefined;
    const value = field === undefined ? given : { ...queue[part], [field]: given?.[field] };
    Object.assign(queue, { [part]: value });
  }
  // As in Cloud Tasks, a new rate resets the burst size to its default, unless the update changes both.
  const after = queue.rateLimits;
  if (
    after &&
    after.maxDispatchesPerSecond !== before?.maxDispatchesPerSecond &&
    after.maxBurstSize === before?.maxBurstSize
  ) {
    after.maxBurstSize = 0;
  }
  return queue;
}

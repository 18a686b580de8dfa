import { AsyncLocalStorage } from 'node:async_hooks';
import { type Clock, steadyClock } from '@logdog/base';

/** Before Node 24, a context is carried by a hook on every promise of the process, which costs a sixth of its speed. */
const IS_COSTLY = parseInt(process.versions.node) < 24;
const FLOOD = { requests: 6000, withinMs: 8000, restMs: 60_000 };

/**
 * Knows which request the running code is for. Where that is costly, it is switched off during a flood of requests,
 * and for a minute after. Lines that are logged meanwhile lack their request's trace.
 */
export class RequestContext<T> {
  private readonly storage = new AsyncLocalStorage<T>();
  private counted = { startMs: 0, requests: 0 };
  private restsUntilMs = 0;

  constructor(
    private readonly clock: Clock = steadyClock,
    private readonly isCostly = IS_COSTLY,
  ) {}

  get current(): T | undefined {
    return this.storage.getStore();
  }

  /** Runs a request's work, and all that it sets going, with `value` as the current one. */
  run<R>(value: T, work: () => R): R {
    return this.isCostly && this.isFlooded() ? work() : this.storage.run(value, work);
  }

  private isFlooded(): boolean {
    const nowMs = this.clock.nowMs();
    if (nowMs - this.counted.startMs >= FLOOD.withinMs)
      this.counted = { startMs: nowMs, requests: 0 };
    if (++this.counted.requests === FLOOD.requests) {
      this.restsUntilMs = nowMs + FLOOD.restMs;
      this.storage.disable();
    }
    return nowMs < this.restsUntilMs;
  }
}

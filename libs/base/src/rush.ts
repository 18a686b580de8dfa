import { type Clock, steadyClock } from './clock.ts';

/** A rush starts at this many bytes a second, taken over about a second, and ends early if nothing comes for `pauseMs`. */
const RUSH = { bytes: 4_000_000, pauseMs: 150 };
/** Work waits no longer than this, so under a steady load it is only that much behind. */
const MAX_WAIT_MS = 10_000;

/** Knows whether bytes are pouring in, so that work which nobody is waiting for can leave the cores to the writers. */
export class Rush {
  /** The recent bytes, each of which counts for less as it ages. The sum is capped, so that a great rush is soon forgotten. */
  private bytes = 0;
  private notedMs = 0;
  private endsMs = -Infinity;
  /** All who wait share one timer. */
  private tick: Promise<void> | undefined;

  constructor(private readonly clock: Clock = steadyClock) {}

  note(bytes: number): void {
    const nowMs = this.clock.nowMs();
    const left = this.bytes * Math.exp((this.notedMs - nowMs) / 1000);
    [this.bytes, this.notedMs] = [Math.min(2 * RUSH.bytes, left + bytes), nowMs];
    if (this.bytes >= RUSH.bytes) this.endsMs = nowMs + RUSH.pauseMs;
  }

  /** Resolves once there is no rush, or the signal is aborted, or it has waited long enough. */
  async waitOut(signal: AbortSignal): Promise<void> {
    const { clock } = this;
    const latestMs = clock.nowMs() + MAX_WAIT_MS;
    while (!signal.aborted && clock.nowMs() < Math.min(this.endsMs, latestMs))
      await (this.tick ??= clock.sleep(RUSH.pauseMs / 3).finally(() => (this.tick = undefined)));
  }
}

import type { Clock } from './clock.ts';

/**
 * Tells one waiting loop to look again. A call to `raise` while the loop is busy is kept for its
 * next `wait`, so a change between looking and waiting is never missed.
 */
export class Wakeup {
  private raised = false;
  private wake: (() => void) | undefined;

  readonly raise = (): void => {
    this.raised = true;
    this.wake?.();
  };

  async wait(): Promise<void> {
    if (!this.raised) await new Promise<void>((resolve) => (this.wake = resolve));
    this.raised = false;
    this.wake = undefined;
  }

  /** Waits, but no longer than `ms`. */
  async waitAtMost(clock: Clock, ms: number): Promise<void> {
    const timer = new AbortController();
    void clock.sleep(ms, timer.signal).then(() => {
      if (!timer.signal.aborted) this.raise();
    });
    await this.wait();
    // Without a reason, `abort` would create an error and its stack trace.
    timer.abort(null);
  }
}

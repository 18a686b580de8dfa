import type { Clock } from './clock.ts';

/** A clock that moves only when it is told to. */
export class TestClock implements Clock {
  private readonly sleepers = new Set<{ untilMs: number; wake: () => void }>();

  constructor(private now = Date.UTC(2030, 0, 1)) {}

  nowMs(): number {
    return this.now;
  }

  sleep(ms: number, signal?: AbortSignal): Promise<void> {
    if (ms <= 0 || signal?.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const wake = () => {
        this.sleepers.delete(sleeper);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      const sleeper = { untilMs: this.now + ms, wake };
      this.sleepers.add(sleeper);
      signal?.addEventListener('abort', wake);
    });
  }

  /** How long each sleeper has left, least first. */
  get sleepsMs(): number[] {
    return [...this.sleepers].map(({ untilMs }) => untilMs - this.now).sort((a, b) => a - b);
  }

  advance(ms: number): void {
    this.now += ms;
    for (const sleeper of this.sleepers) if (sleeper.untilMs <= this.now) sleeper.wake();
  }
}

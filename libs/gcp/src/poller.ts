import type { Clock } from '@logdog/base';
import type { Unsubscribe } from '@logdog/storage';

const MIN_WAIT_MS = 20;

/**
 * Calls `notify` whenever `look` returns something new, and after the first look, as a write may have come since the
 * watcher last read. It looks less often while nothing changes, or when looks are slow.
 */
export function poll(
  look: () => Promise<string>,
  notify: () => void,
  { clock, maxWaitMs }: { clock: Clock; maxWaitMs: number },
): Unsubscribe {
  const stopping = new AbortController();
  const { signal } = stopping;
  const loop = async () => {
    let before: string | undefined;
    let waitMs = MIN_WAIT_MS;
    // Wait before the first look, since a reader of a finished log has often left by then.
    await clock.sleep(waitMs, signal);
    while (!signal.aborted) {
      const startMs = clock.nowMs();
      // Ignore a failure: waking a follower would only make it fail too, when it can wait for the store.
      const now = await look().catch(() => before);
      waitMs = now === before ? Math.min(maxWaitMs, 1.5 * waitMs) : MIN_WAIT_MS;
      if (now !== before) notify();
      before = now;
      const tookMs = Math.min(clock.nowMs() - startMs, 4 * maxWaitMs);
      await clock.sleep(Math.max(waitMs, tookMs), signal);
    }
  };
  void loop();
  return () => stopping.abort();
}

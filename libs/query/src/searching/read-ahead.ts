import { Wakeup } from '@logdog/base';

/**
 * Starts reading a source now, and buffers its items until their weights add up to 1. An error is thrown after
 * the items that came before it. Reading stops when the signal is aborted.
 */
export function readAhead<T>(
  source: AsyncIterable<T>,
  weightOf: (item: T) => number,
  signal: AbortSignal,
): AsyncGenerator<T> {
  const waiting: T[] = [];
  const [room, arrival] = [new Wakeup(), new Wakeup()];
  let weight = 0;
  let outcome: { error?: unknown } | undefined;
  const fill = async () => {
    for await (const item of source) {
      waiting.push(item);
      weight += weightOf(item);
      arrival.raise();
      while (weight >= 1 && waiting.length > 0 && !signal.aborted) await room.wait();
      signal.throwIfAborted();
    }
    return {};
  };
  signal.addEventListener('abort', room.raise);
  void fill()
    .catch((error: unknown) => ({ error }))
    .then((ended) => {
      outcome = ended;
      signal.removeEventListener('abort', room.raise);
      arrival.raise();
    });

  return (async function* () {
    while (waiting.length > 0 || !outcome) {
      const item = waiting.shift();
      if (item === undefined) {
        await arrival.wait();
        continue;
      }
      weight -= weightOf(item);
      room.raise();
      yield item;
    }
    if ('error' in outcome) throw outcome.error;
  })();
}

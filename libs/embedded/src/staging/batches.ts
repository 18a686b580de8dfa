/** Cuts items into batches, each of which ends as soon as its items weigh `limit` together. */
export function* batchesOf<T>(
  items: Iterable<T>,
  weigh: (item: T) => number,
  limit: number,
): Generator<T[]> {
  let [batch, weight] = [[] as T[], 0];
  for (const item of items) {
    batch.push(item);
    if ((weight += weigh(item)) < limit) continue;
    yield batch;
    [batch, weight] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

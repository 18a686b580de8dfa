import { giveWay } from '@logdog/base';

const MAX_PAGE_SIZE = 500;
/** Records can be large, and by default gRPC clients accept at most 4 MiB. */
export const MAX_PAGE_BYTES = 3 * 1024 * 1024;
/** A page ends after skipping this many items, so that a strict filter gives a short page soon. */
const MAX_PASSED_OVER = 2000;

/** The room left on a page of results. */
class PageRoom {
  private results: number;
  private bytes = MAX_PAGE_BYTES;
  private passedOver = 0;

  constructor(maxResults: number) {
    this.results = maxResults > 0 ? Math.min(maxResults, MAX_PAGE_SIZE) : MAX_PAGE_SIZE;
  }

  get isFull(): boolean {
    return this.results <= 0 || this.bytes <= 0 || this.passedOver >= MAX_PASSED_OVER;
  }

  use(encoded: Uint8Array): void {
    this.results--;
    this.bytes -= encoded.length;
  }

  passOver(): void {
    this.passedOver++;
  }
}

/** One item that a search has examined (`found` is set if it matched), and the cursor that resumes after it. */
export interface Step<T> {
  found?: T;
  cursor: string;
}

export async function fillPage<T>(
  steps: AsyncIterable<Step<T>>,
  maxResults: number,
  encode: (item: T) => Uint8Array,
): Promise<{ items: T[]; next: string }> {
  const room = new PageRoom(maxResults);
  const items: T[] = [];
  let last = '';
  for await (const { found, cursor } of steps) {
    if (room.isFull) return { items, next: last };
    last = cursor;
    if (found === undefined) room.passOver();
    else {
      items.push(found);
      room.use(encode(found));
    }
  }
  return { items, next: '' };
}

/** Maps items in order, `atOnce` at a time. On Datastore, the reads of one such batch become one call. */
export async function* mapAhead<A, B>(
  items: AsyncIterable<A> | A[],
  atOnce: number,
  map: (item: A) => Promise<B>,
): AsyncGenerator<B> {
  const batch: A[] = [];
  for await (const item of items) {
    if (batch.push(item) < atOnce) continue;
    yield* await Promise.all(batch.splice(0).map(map));
    await giveWay();
  }
  yield* await Promise.all(batch.map(map));
}

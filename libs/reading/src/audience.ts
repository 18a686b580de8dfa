import type { Clock } from '@logdog/base';
import type { Catalog, Run } from '@logdog/catalog';
import { HEARTBEAT_MS } from '@logdog/wire';
import { LRUCache } from 'lru-cache';

/** A run counts as watched for this long after a reader has left, as a page makes one request after another. */
const LINGER_MS = 3000;
const MAX_LINGERING_RUNS = 10_000;
/** A follower is woken by each heartbeat of its run, and so can renew a mark before it lapses. */
const MARK = { lifeMs: 3 * HEARTBEAT_MS, renewWithinMs: 1.5 * HEARTBEAT_MS };

/** Knows which runs somebody is watching, so that the butlers of all others can be asked to send less often. */
export class Audience {
  /** The number of readers, by run ID. */
  private readonly present = new Map<string, number>();
  private readonly leftMs = new LRUCache<string, number>({ max: MAX_LINGERING_RUNS });
  private readonly marking = new Set<string>();

  /** `isShared` says that other replicas use the catalog too, and may be the ones that get a run's bundles. */
  constructor(
    private readonly catalog: Catalog,
    private readonly isShared: boolean,
    private readonly clock: Clock,
  ) {}

  /** Whether this server has no reader of any run just now. */
  get isEmpty(): boolean {
    return this.present.size === 0;
  }

  isWatching({ id, watchedUntilMs }: Pick<Run, 'id' | 'watchedUntilMs'>): boolean {
    const untilMs = Math.max(watchedUntilMs, (this.leftMs.peek(id) ?? -Infinity) + LINGER_MS);
    return this.present.has(id) || this.clock.nowMs() < untilMs;
  }

  /** Counts a reader of the run, until the function that this returns is called. */
  join({ id }: Run): () => void {
    const { present } = this;
    present.set(id, (present.get(id) ?? 0) + 1);
    return () => {
      const others = (present.get(id) ?? 0) - 1;
      if (others > 0) present.set(id, others);
      else present.delete(id);
      this.leftMs.set(id, this.clock.nowMs());
    };
  }

  /** Tells other replicas that a live run is followed. It never fails: without the mark, lines are only a little late. */
  async announce(seen: Run): Promise<void> {
    const { catalog, clock, marking } = this;
    const isDue = ({ status, watchedUntilMs }: Run) =>
      status && !status.ended && watchedUntilMs < clock.nowMs() + MARK.renewWithinMs;
    if (!this.isShared || !isDue(seen) || marking.has(seen.id)) return;
    marking.add(seen.id);
    await catalog
      .transact(async (tx) => {
        const run = await catalog.findAgain(seen, tx);
        if (!run || !isDue(run)) return;
        run.watchedUntilMs = Math.floor(clock.nowMs()) + MARK.lifeMs;
        catalog.putRunUnnoted(tx, run);
      })
      .catch(() => undefined);
    marking.delete(seen.id);
  }
}

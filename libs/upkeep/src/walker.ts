// Goes through every record of the catalog, and can be killed at any point: it keeps its place in the catalog.

import { type Clock, giveWay } from '@logdog/base';
import type { Catalog, Run, Stream } from '@logdog/catalog';
import type { Logger } from '@logdog/telemetry';

const HOUR_MS = 3_600_000;
/**
 * Where servers share a catalog, those of an older release may write records behind a walk. So the walk is made
 * again after each of these pauses. They add up to a week, by which time no older server may be left.
 */
const PAUSES_MS = [HOUR_MS, 23 * HOUR_MS, 6 * 24 * HOUR_MS];
/** A server that saves its place keeps other servers off the walk for this long. */
const LEASE_MS = 120_000;
const SAVE_EVERY_MS = 2000;

/** `visit` must do no harm if it is given the same record again. */
export type Visitor<Tools> =
  | { over: 'runs'; visit(run: Run, tools: Tools): Promise<void> }
  | { over: 'streams'; visit(stream: Stream, tools: Tools): Promise<void> };

export interface WalkLabel {
  /** The key under which the walk's place is kept. */
  name: string;
  /** How the log tells of the walk, such as "Migrating to format 2". */
  title: string;
}

export class Walker {
  constructor(
    private readonly catalog: Catalog,
    /** Whether other servers use the same catalog. */
    private readonly isShared: boolean,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  /** Makes a pass if one is due. Returns when to call again, which is Infinity once the walk is over for good. */
  async walk<Tools>(
    { name, title }: WalkLabel,
    visitor: Visitor<Tools>,
    tools: Tools,
    signal: AbortSignal,
  ): Promise<number> {
    const { catalog, clock, logger } = this;
    const pausesMs = this.isShared ? PAUSES_MS : [];
    const { place, isOurs } = await catalog.transact(async (tx) => {
      const found = await catalog.findWalk(tx, name);
      const isDue =
        found.passes <= pausesMs.length && !(this.isShared && clock.nowMs() < found.dueMs);
      if (isDue)
        catalog.putWalk(
          tx,
          name,
          Object.assign(found, { dueMs: Math.floor(clock.nowMs()) + LEASE_MS }),
        );
      return { place: found, isOurs: isDue };
    });
    const nextMs = () => (place.passes > pausesMs.length ? Infinity : place.dueMs);
    if (!isOurs) return nextMs();

    const save = (waitMs: number) => {
      place.dueMs = Math.floor(clock.nowMs()) + waitMs;
      return catalog.transact(async (tx) => catalog.putWalk(tx, name, place));
    };
    let saveAtMs = 0;
    try {
      for await (const { key, record } of catalog.walk(visitor.over, place.after)) {
        if (clock.nowMs() >= saveAtMs) {
          await save(LEASE_MS);
          logger.info({ over: visitor.over, done: place.visited }, title);
          saveAtMs = clock.nowMs() + SAVE_EVERY_MS;
        }
        await giveWay();
        signal.throwIfAborted();
        await visitor.visit(record as Run & Stream, tools);
        Object.assign(place, { after: key, visited: place.visited + 1 });
      }
    } catch (error) {
      await save(0).catch(() => undefined);
      throw error;
    }
    if (place.visited > 0)
      logger.info({ over: visitor.over, done: place.visited }, `${title}: finished`);
    Object.assign(place, { after: '', visited: 0, passes: place.passes + 1 });
    await save(pausesMs[place.passes - 1] ?? 0);
    return nextMs();
  }
}

/** Rests for as long as a visit has worked, so that live work has at least half of the stores' time. */
export async function restAfterWork(
  clock: Clock,
  startMs: number,
  signal: AbortSignal,
): Promise<void> {
  const workedMs = clock.nowMs() - startMs;
  if (workedMs >= 1) await clock.sleep(workedMs, signal);
}

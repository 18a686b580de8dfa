// Brings what an older release has stored up to date: first its format, then its sections, and then its digests.

import { backoffMs, type Clock, messageOf } from '@logdog/base';
import { DATA_FORMAT } from '@logdog/storage';
import type { Logger } from '@logdog/telemetry';
import { toFormat2 } from './format-2.ts';
import type { Migration, MigrationTools } from './migration.ts';
import { type Visitor, Walker, type WalkLabel } from './walker.ts';

/** In order. Format 3 changed only the embedded staging store, which migrates itself as it opens, and format 4 added the search index. */
const MIGRATIONS: Migration[] = [toFormat2];

const RETRY = { minMs: 1000, maxMs: 300_000 };
/** A timer cannot be set for much longer than this, and a clock can be put right meanwhile. */
const MAX_SLEEP_MS = 3_600_000;

/** The format of a catalog that several servers share. An older release refuses a catalog that is marked as newer. */
export interface SharedFormat {
  formatVersion(): Promise<number | undefined>;
  markFormat(format: number): Promise<void>;
}

export class Upgrades {
  private readonly walker: Walker;

  /** `shared` is absent if this server has the catalog to itself. */
  constructor(
    private readonly tools: MigrationTools,
    private readonly renewals: (Visitor<AbortSignal> & { label: WalkLabel })[],
    private readonly shared: SharedFormat | undefined,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {
    this.walker = new Walker(tools.catalog, shared !== undefined, clock, logger);
  }

  /** A server that has its catalog to itself migrates it before it serves. Any other leaves that to `keepUp`. */
  async beforeServing(): Promise<void> {
    if (!this.shared) await this.migrate(new AbortController().signal);
  }

  /** Works in the background until all is up to date, or the signal is aborted. It never fails. */
  async keepUp(signal: AbortSignal): Promise<void> {
    const { walker, renewals, clock } = this;
    for (let failures = 0; !signal.aborted;) {
      let dueMs: number;
      try {
        dueMs = await this.migrate(signal);
        for (const renewal of renewals)
          dueMs = Math.min(dueMs, await walker.walk(renewal.label, renewal, signal, signal));
        failures = 0;
      } catch (error) {
        if (error === signal.reason) return;
        this.logger.warn({ reason: messageOf(error) }, 'The upgrade of old runs will go on later');
        dueMs = clock.nowMs() + backoffMs(RETRY, ++failures);
      }
      if (dueMs === Infinity) return;
      await clock.sleep(Math.min(MAX_SLEEP_MS, dueMs - clock.nowMs()), signal);
    }
  }

  /** Returns when a further pass is due. */
  private async migrate(signal: AbortSignal): Promise<number> {
    const marked = (await this.shared?.formatVersion()) ?? 0;
    let dueMs = Infinity;
    for (const migration of MIGRATIONS.filter(({ format }) => format > marked)) {
      const { format } = migration;
      const label = { name: `format-${format}`, title: `Migrating to format ${format}` };
      dueMs = Math.min(dueMs, await this.walker.walk(label, migration, this.tools, signal));
    }
    if (dueMs === Infinity && marked < DATA_FORMAT) await this.shared?.markFormat(DATA_FORMAT);
    return dueMs;
  }
}

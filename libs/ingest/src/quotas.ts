import { type Clock, LogDogError, quote } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import type { Catalog } from '@logdog/catalog';
import { type Config, settingsOf } from '@logdog/config';

const USAGE_CACHE = { lifeMs: 5000, maxEntries: 10_000 };
/** When to try again after a refusal that only a person, or retention, can mend. */
const UNTIL_MENDED_MS = 60_000;

/** Enforces quotas. Over its storage quota a project starts nothing new, but what has started can finish. */
export class Quotas {
  private readonly used: ExpiringCache<number>;
  /** For each project, the time at which its allowed rate will have covered all that it has sent. */
  private readonly paidUpMs = new Map<string, number>();

  constructor(
    private readonly catalog: Catalog,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {
    this.used = new ExpiringCache(clock, USAGE_CACHE);
  }

  /** Fails if the project is sending faster than it may. Idle time earns it at most one second's allowance. */
  spend(project: string, bytes: number): void {
    const { config, clock } = this;
    const rate = settingsOf(config, project)?.quota?.perSecond;
    if (rate === undefined) return;
    const nowMs = clock.nowMs();
    const paidUpMs = Math.max(nowMs - 1000, this.paidUpMs.get(project) ?? 0);
    if (paidUpMs > nowMs || rate === 0)
      throw new LogDogError(
        'RESOURCE_EXHAUSTED',
        `The project ${quote(project)} is sending over its quota.perSecond of ${rate.toLocaleString('en-US')} bytes: send more slowly, or have an admin raise it.`,
        { retryAfterMs: rate === 0 ? UNTIL_MENDED_MS : paidUpMs - nowMs },
      );
    this.paidUpMs.set(project, paidUpMs + (1000 * bytes) / rate);
  }

  /** Returns an error if the project is over its storage quota. The error is transient, so a butler spools. */
  async refusalFor(project: string): Promise<LogDogError | undefined> {
    const limit = settingsOf(this.config, project)?.quota?.storage;
    if (limit === undefined) return undefined;
    const bytes = await this.used.get(project, () => this.catalog.usage.of(project));
    if (bytes < limit) return undefined;
    const [has, may] = [bytes, limit].map((each) => each.toLocaleString('en-US'));
    return new LogDogError(
      'RESOURCE_EXHAUSTED',
      `The project ${quote(project)} holds ${has} bytes, and its quota is ${may}: delete runs, or have an admin raise quota.storage.`,
      { retryAfterMs: UNTIL_MENDED_MS },
    );
  }
}

import { type Clock, messageOf } from '@logdog/base';
import type { Catalog, Run } from '@logdog/catalog';
import { DIGEST_VERSION, type Digests } from '@logdog/failures';
import { formatPath } from '@logdog/names';
import { isUnreadable } from '@logdog/storage';
import type { Logger } from '@logdog/telemetry';
import { restAfterWork } from './walker.ts';

/** Gives each run a digest of this release's version, so that a better ranking or signature reaches old runs. */
export class DigestRenewal {
  readonly over = 'runs';
  readonly label = { name: `digests-${DIGEST_VERSION}`, title: 'Finding the failures of old runs' };

  constructor(
    private readonly catalog: Catalog,
    private readonly digests: Digests,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  async visit(seen: Run, signal: AbortSignal): Promise<void> {
    const startMs = this.clock.nowMs();
    await this.catalog.reindex(seen);
    await this.digests.update(seen, signal).catch((error: unknown) => {
      if (!isUnreadable(error)) throw error;
      this.logger.warn(
        { run: formatPath(seen), reason: messageOf(error) },
        'A run keeps its old digest',
      );
    });
    await restAfterWork(this.clock, startMs, signal);
  }
}

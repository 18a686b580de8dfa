// Limits on what may be under way at once, which keep room for every project.

import { LogDogError, quote } from '@logdog/base';
import type { Config } from '@logdog/config';

type Kind = keyof NonNullable<Config['limits']>;

const MIB = 1024 * 1024;
const KINDS: Record<Kind, { usual: number; what: string; unit?: number }> = {
  reads: { usual: 20_000, what: 'reads and followers' },
  searches: { usual: 64, what: 'searches' },
  writes: { usual: 4000, what: 'uploads and registrations' },
  bundleMiB: { usual: 512, what: 'bundles', unit: MIB },
};

/**
 * A project gets more only while it holds less than is still free. So one project alone gets half, and two get a
 * third each, with no need to know the projects beforehand. A project that holds nothing is never refused.
 */
export class FairLimit {
  private readonly held = new Map<string, number>();
  private total = 0;

  constructor(
    private readonly kind: Kind,
    private readonly config: Config,
  ) {}

  /** Reserves an amount for the project, or fails. Returns a function that releases the reservation. */
  take(project: string, amount = 1): () => void {
    const { kind, held } = this;
    const { usual, what, unit = 1 } = KINDS[kind];
    const limit = this.config.limits?.[kind] ?? usual;
    const own = held.get(project) ?? 0;
    if (own > 0 && own >= limit * unit - this.total)
      throw new LogDogError(
        'RESOURCE_EXHAUSTED',
        `The project ${quote(project)} has all the ${what} under way that it may, of limits.${kind}, which is ${limit}: try again shortly.`,
      );
    const add = (more: number) => {
      const updated = (held.get(project) ?? 0) + more;
      this.total += more;
      if (updated > 0) held.set(project, updated);
      else held.delete(project);
    };
    add(amount);
    return () => add(-amount);
  }
}

import { messageOf, systemClock, within } from '@logdog/base';
import type { Logger } from './logger.ts';

const CHECK_TIMEOUT_MS = 2000;

/** Something that a server needs in order to work, such as a store. */
export interface Dependency {
  /** The name is capitalised, as it starts a sentence in the report. */
  name: string;
  check(): Promise<unknown>;
  /** Without an optional dependency the server is degraded, but still worth sending requests to. */
  isOptional?: boolean;
}

/** Whether a service can do its work, for `/readyz` and gRPC's health service. */
export class Readiness {
  /** Probes share a check that is under way, so they do not pile up on a service that hangs. */
  private readonly checking = new Map<Dependency, Promise<string | undefined>>();
  private lastReport = '';

  constructor(
    private readonly dependencies: Dependency[],
    private readonly logger: Logger,
  ) {}

  need(dependency: Dependency): void {
    this.dependencies.push(dependency);
  }

  /** The report names what is in trouble, even if the service can do without it. */
  async check(): Promise<{ isReady: boolean; report: string }> {
    const { dependencies, logger } = this;
    const troubles = await Promise.all(dependencies.map((each) => this.troubleWith(each)));
    const report = troubles.filter(Boolean).join(' ');
    if (report !== this.lastReport) {
      if (report) logger.warn({ reason: report }, 'A service that this one uses is in trouble');
      else logger.info('Every service that this one uses is back');
    }
    this.lastReport = report;
    return {
      isReady: dependencies.every(({ isOptional }, at) => isOptional || !troubles[at]),
      report,
    };
  }

  private async troubleWith(dependency: Dependency): Promise<string | undefined> {
    const checking =
      this.checking.get(dependency) ??
      dependency
        .check()
        .then(() => undefined, messageOf)
        .finally(() => this.checking.delete(dependency));
    this.checking.set(dependency, checking);
    if (await within(systemClock, CHECK_TIMEOUT_MS, checking)) return checking;
    return `${dependency.name} does not answer: check it.`;
  }
}

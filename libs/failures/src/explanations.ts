import { type Clock, LogDogError, quote } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import type { Catalog } from '@logdog/catalog';
import { formatPath } from '@logdog/names';
import type { ViewedStreams, Viewing, ViewLoader } from '@logdog/query';
import type { ErrorList, Why } from '@logdog/text';
import { type logdog, runFacts } from '@logdog/wire';
import { endingOf } from './ending.ts';
import { errorListOf } from './error-list.ts';
import { findCause, type Finding } from './findings.ts';
import type { GoodRuns } from './good-run.ts';
import { otherGroups } from './stream-groups.ts';

const CACHE = { lifeMs: 5 * 60_000, maxEntries: 256 };
/** How long an answer waits for the lines of the last good run, which are slow to read only the first time. */
const BASE_WAIT_MS = { usual: 3000, forButler: 300 };

export type Explanation = Omit<Why<logdog.Run>, 'url'>;

/** Says why a run failed. With no `names` it looks at all of the run's streams, and otherwise at those alone. */
export class Explanations {
  private readonly findings: ExpiringCache<Finding | undefined>;

  constructor(
    private readonly catalog: Catalog,
    private readonly loader: ViewLoader,
    private readonly goodRuns: GoodRuns,
    clock: Clock,
  ) {
    this.findings = new ExpiringCache(clock, CACHE);
  }

  /** A butler asks as soon as it has sent its last bundle, so for it the answer waits until that has been taken in. */
  async why(viewing: Viewing, isForButler = false): Promise<Explanation> {
    let viewed = await this.loader.load(viewing);
    while (isForButler && !hasEnded(viewed))
      viewed = await this.loader.load(viewing, viewed.version);
    const { run, streams } = viewed;
    const binary = streams.find(({ type = 'text' }) => type !== 'text');
    if (binary && viewing.names.length > 0)
      throw new LogDogError(
        'INVALID_ARGUMENT',
        `The stream ${quote(binary.name)} is not text: name the run, or another stream.`,
      );
    if (endingOf(run).kind === 'succeeded')
      return { run, ending: endingOf(run), cause: null, excerpt: [] };

    const { finding, base } = await this.find(
      viewing,
      viewed,
      BASE_WAIT_MS[isForButler ? 'forButler' : 'usual'],
    );
    const ending = endingOf(run, finding?.tool ? '' : finding?.cause.text);
    const isIncomplete = streams.some((each) => each.isIncomplete) || undefined;
    if (!finding) {
      const text =
        runFacts(run).error ??
        `The run ${ending.text}, and ${ending.kind === 'running' ? 'has ' : ''}printed nothing.`;
      return {
        run,
        ending,
        cause: { stream: null, line: null, text },
        basis: 'ending',
        excerpt: [],
        isIncomplete,
      };
    }
    const { cause, tool, step, excerpt } = finding;
    // A caller who may read only this run is told nothing of the last good one.
    const basis = finding.basis === 'novelty' && !base ? 'wording' : finding.basis;
    return { run, ending, cause, basis, tool, step, excerpt, base, isIncomplete };
  }

  /** Without `wantsCause` the lines are only listed, which costs far less while a run grows. */
  async errors(viewing: Viewing, wantsCause: boolean): Promise<ErrorList> {
    const viewed = await this.loader.load(viewing);
    return errorListOf(
      viewed,
      wantsCause ? (await this.find(viewing, viewed, BASE_WAIT_MS.usual)).finding : undefined,
    );
  }

  private async find(viewing: Viewing, viewed: ViewedStreams, baseWaitMs: number) {
    const { run } = viewed.state;
    const groups = viewing.names.length > 0 ? [] : await otherGroups(this.catalog, run);
    const [good, ...others] = await Promise.all([
      endingOf(viewed.run).kind === 'succeeded'
        ? undefined
        : this.goodRuns.before(run, viewing, baseWaitMs),
      ...groups.map((names) => this.loader.load({ ...viewing, names })),
    ]);
    const versions = [viewed, ...others].map(({ version, streams }) => [
      version,
      streams.map(({ name }) => name),
    ]);
    const finding = await this.findings.get(JSON.stringify([run.id, versions, good?.version]), () =>
      findCause(viewed, others, good),
    );
    return {
      finding,
      base: good && viewing.caller.mayRead(run.project) ? formatPath(good.run) : undefined,
    };
  }
}

const hasEnded = ({ run, streams }: ViewedStreams) =>
  endingOf(run).kind !== 'running' && streams.every((each) => each.hasEnded);

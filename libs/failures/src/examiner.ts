// Reads a run's logs and test reports, to find why it failed.

import type { Clock } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import type { Run, Stream } from '@logdog/catalog';
import type { ViewedStreams, Viewing, ViewLoader } from '@logdog/query';
import type { FailedTest } from '@logdog/text';
import { endingOf, interruptionOf } from './ending.ts';
import { findCause, type Finding, type Silence } from './findings.ts';
import type { GoodRuns } from './good-run.ts';
import { MAX_FAULTS } from './ranking/traits.ts';
import { hashOfTraits, signatureOf } from './signature.ts';
import { otherGroups, stepOf } from './stream-groups.ts';
import { type Reported, type TestReports, withFailedTests } from './test-reports.ts';

const CACHE = { lifeMs: 5 * 60_000, maxEntries: 256 };
const MAX_FAILED_TESTS = 10;
const MAX_LABEL_CHARACTERS = 120;

/** All that an answer needs of a run's logs. It is stored as JSON. */
export interface Diagnosis {
  /** It is absent if the run printed nothing, or failed in a step that printed nothing. */
  finding?: Omit<Finding, 'traits' | 'faults'>;
  /** The name of such a step. */
  silentStep?: string;
  /** The label of each of the first few things that went wrong, by a hash that is the same in other runs. */
  faults: Record<string, string>;
  signature: string;
  /** The test that the log names above the cause. */
  test?: string;
  failedTests?: FailedTest[];
  /** The last good run, if it was compared with this one. */
  base?: Pick<Run, 'project' | 'prefix' | 'id'>;
  isIncomplete?: boolean;
}

export interface Examination {
  diagnosis: Diagnosis;
  reported?: Reported;
  /** Whether all that was read has ended, and nothing was left out for lack of time. */
  isSettled: boolean;
}

export class Examiner {
  private readonly findings: ExpiringCache<Finding | Silence | undefined>;

  constructor(
    private readonly loader: ViewLoader,
    private readonly goodRuns: GoodRuns,
    private readonly reports: TestReports,
    clock: Clock,
  ) {
    this.findings = new ExpiringCache(clock, CACHE);
  }

  /** Of the run's other `streams`, it reads the inner runs, files and reports. It waits `baseWaitMs` for the last good run. */
  async examine(
    viewing: Viewing,
    viewed: ViewedStreams,
    streams: Stream[],
    baseWaitMs: number,
  ): Promise<Examination> {
    const { run } = viewed.state;
    const [before, reported, ...others] = await Promise.all([
      endingOf(viewed.run).kind === 'succeeded'
        ? undefined
        : this.goodRuns.before(run, viewing, baseWaitMs),
      this.reports.read(run, streams),
      ...otherGroups(run, streams).map((names) => this.loader.load({ ...viewing, names })),
    ]);
    const good = before === 'late' ? undefined : before;
    const groups = [viewed, ...others];
    const versions = groups.map((each) => [each.version, each.streams.map(({ name }) => name)]);
    const key = JSON.stringify([run.id, run.status?.revision, versions, good?.version]);
    const cause = await this.findings.get(key, () => findCause(viewed, others, good));
    const [inLog, silence] = cause && 'silentStream' in cause ? [undefined, cause] : [cause];

    const failed = reported?.tests.filter(({ outcome }) => outcome === 'failed') ?? [];
    const found = interruptionOf(viewed.run) ? inLog : withFailedTests(inLog, failed);
    const { traits, faults: logged = [], ...finding } = found ?? {};
    const faults = failed[0] ? failed.map(({ name }) => ({ texts: [name], label: name })) : logged;
    const silentStream = found ? undefined : silence?.silentStream;
    const read = [...groups.flatMap((each) => each.streams), ...(reported ? [reported] : [])];
    const diagnosis: Diagnosis = {
      finding: found && (finding as Diagnosis['finding']),
      silentStep: silentStream && stepOf(run, silentStream)?.name,
      faults: Object.fromEntries(
        faults
          .slice(0, MAX_FAULTS)
          .map(({ texts, label }) => [hashOfTraits(texts), label.slice(0, MAX_LABEL_CHARACTERS)]),
      ),
      signature: signatureOf(viewed.run, traits, found?.cause.stream ?? silentStream),
      test: traits?.test,
      failedTests:
        failed[0] &&
        failed
          .slice(0, MAX_FAILED_TESTS)
          .map(({ name, message, stream, line }) => ({ name, message, stream, line })),
      base: good && { project: run.project, prefix: good.run.prefix, id: good.run.id },
      isIncomplete: read.some((each) => each.isIncomplete) || undefined,
    };
    return {
      diagnosis,
      reported,
      isSettled: before !== 'late' && read.every((each) => each.hasEnded),
    };
  }
}

import { type Clock, LogDogError, quote } from '@logdog/base';
import { type Catalog, type Run, runView } from '@logdog/catalog';
import { formatPath } from '@logdog/names';
import type { ViewedStreams, Viewing, ViewLoader } from '@logdog/query';
import type { ErrorList, Why } from '@logdog/text';
import { logdog } from '@logdog/wire';
import type { Digests } from './digests.ts';
import { describeSilence, endingOf } from './ending.ts';
import { errorListOf } from './error-list.ts';
import type { Diagnosis, Examiner } from './examiner.ts';
import { historyOf } from './history.ts';
import { listStreams } from './stream-groups.ts';

/** How long an answer waits for the lines of the last good run, which are slow to read only the first time. */
const BASE_WAIT_MS = { usual: 3000, forButler: 300 };

export type Explanation = Omit<Why<logdog.Run>, 'url'>;

/** Says why a run failed. With no `names` it looks at all of the run's streams, and otherwise at those alone. */
export class Explanations {
  constructor(
    private readonly catalog: Catalog,
    private readonly loader: ViewLoader,
    private readonly examiner: Examiner,
    private readonly digests: Digests,
    private readonly clock: Clock,
  ) {}

  /** A butler asks as soon as it has sent its last bundle, so for it the answer waits until that has been taken in. */
  async why(viewing: Viewing, isForButler = false): Promise<Explanation> {
    let viewed =
      isForButler || viewing.names.length > 0 ? await this.loader.load(viewing) : undefined;
    while (viewed && isForButler && !hasEnded(viewed))
      viewed = await this.loader.load(viewing, viewed.version);
    const binary = viewed?.streams.find(({ type = 'text' }) => type !== 'text');
    if (binary && viewing.names.length > 0)
      throw new LogDogError(
        'INVALID_ARGUMENT',
        `The stream ${quote(binary.name)} is not text: name the run, or another stream.`,
      );
    const record = viewed?.state.run ?? (await this.catalog.getRun(viewing.path));
    const run = runView(record, this.clock.nowMs());
    if (endingOf(run).kind === 'succeeded')
      return { run, ending: endingOf(run), cause: null, excerpt: [] };

    const baseWaitMs = BASE_WAIT_MS[isForButler ? 'forButler' : 'usual'];
    const {
      finding,
      base: compared,
      silentStep,
      faults,
      ...rest
    } = await this.diagnose(viewing, record, baseWaitMs, viewed);
    // A caller who may read only this run is told nothing of any other.
    const [history, baseRun] = viewing.caller.mayRead(run.project)
      ? await Promise.all([
          historyOf(this.catalog, record, { signature: rest.signature, faults }),
          compared && this.catalog.findAgain(compared),
        ])
      : [];
    const ending = endingOf(
      run,
      finding?.tool || finding?.basis === 'test' ? '' : finding?.cause.text,
    );
    const answer = { run, ending, ...rest, history };
    if (!finding)
      return {
        ...answer,
        cause: { stream: null, line: null, text: describeSilence(run, silentStep) },
        step: silentStep,
        basis: 'ending',
        excerpt: [],
      };
    const { cause, tool, step, excerpt } = finding;
    const basis = finding.basis === 'novelty' && !baseRun ? 'wording' : finding.basis;
    return { ...answer, cause, basis, tool, step, excerpt, base: baseRun && formatPath(baseRun) };
  }

  /** Without `wantsCause` the lines are only listed, which costs far less while a run grows. */
  async errors(viewing: Viewing, wantsCause: boolean): Promise<ErrorList> {
    const viewed = await this.loader.load(viewing);
    const diagnosis = wantsCause
      ? await this.diagnose(viewing, viewed.state.run, BASE_WAIT_MS.usual, viewed)
      : undefined;
    return errorListOf(viewed, diagnosis?.finding);
  }

  private async diagnose(
    viewing: Viewing,
    run: Run,
    baseWaitMs: number,
    viewed?: ViewedStreams,
  ): Promise<Diagnosis> {
    const isWhole = viewing.names.length === 0;
    const hasFailed = runView(run, this.clock.nowMs()).state === logdog.Run.State.FAILED;
    const digested =
      isWhole &&
      hasFailed &&
      (await this.digests.diagnosisOf(run, { signal: viewing.signal, baseWaitMs }));
    if (digested) return digested;
    const streams = isWhole ? await listStreams(this.catalog, run) : [];
    return (
      await this.examiner.examine(
        viewing,
        viewed ?? (await this.loader.load(viewing)),
        streams,
        baseWaitMs,
      )
    ).diagnosis;
  }
}

const hasEnded = ({ run, streams }: ViewedStreams) =>
  endingOf(run).kind !== 'running' && streams.every((each) => each.hasEnded);

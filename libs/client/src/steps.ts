// The inner runs of a run, as its status lists them.

import { cutToBytes } from '@logdog/base';
import { encode, logpb, type StepNews, toTimestamp } from '@logdog/wire';
import { shorten } from './run-status.ts';

const { Step } = logpb.RunStatus;
type Step = logpb.RunStatus.Step;

/** These limits keep a status small, as it is sent again at each change. */
const LIMITS = { steps: 200, bytes: 128 * 1024, commandBytes: 1024, errorBytes: 300 };

interface Kept {
  step: Step;
  bytes: number;
  /** A later step with the same key may be another attempt at this one. */
  key: string;
}

const hasSucceeded = ({ step }: Kept) => Boolean(step.ended) && step.exitCode === 0;

export class Steps {
  private readonly kept = new Map<string, Kept>();
  private omitted = 0;

  get fields(): Pick<logpb.RunStatus, 'steps' | 'omittedSteps'> {
    return { steps: [...this.kept.values()].map(({ step }) => step), omittedSteps: this.omitted };
  }

  /** A step's news comes on several connections, in any order. `stream` is the name of one of its output streams. */
  add(news: StepNews, stream?: string): void {
    const known = this.kept.get(news.id) ?? this.begin(news);
    const { end } = news;
    const streams = [...known.step.streams, ...(stream ? [stream] : [])]
      .sort()
      .reverse()
      .slice(0, 2);
    const ending = end && {
      ...{ exitCode: end.exitCode, timedOut: end.timedOut, ended: toTimestamp(end.endedMs) },
      signal: end.signal?.slice(0, 20),
      error: cutToBytes(end.error ?? '', LIMITS.errorBytes),
    };
    // A status that is on its way may hold the old step, so the step is replaced and not changed.
    const step = new Step(Object.assign({}, known.step, ending, { streams }));
    this.kept.set(news.id, { ...known, step, bytes: encode(Step, step).length });
    this.makeRoom();
  }

  /** A step repeats the last one that had its name. With no name of its own, it repeats a failed one with its command. */
  private begin({ name, isNamed, command, startedMs, timeoutMs }: StepNews): Kept {
    const key = isNamed ? name : JSON.stringify([name.replace(/[^/]*$/, ''), command]);
    const earlier = [...this.kept.values()].findLast((each) => each.key === key);
    const isRepeat = earlier && (isNamed || earlier.step.exitCode !== 0);
    const step = new Step({
      ...{ name, timeoutMs, started: toTimestamp(startedMs) },
      command: shorten(command, LIMITS.commandBytes),
      attempt: isRepeat ? earlier.step.attempt + 1 : 1,
    });
    return { step, key, bytes: 0 };
  }

  /** Drops the oldest steps that succeeded, then the oldest that failed, and last those that still run. */
  private makeRoom(): void {
    const bytes = () => [...this.kept.values()].reduce((sum, each) => sum + each.bytes, 0);
    while (this.kept.size > LIMITS.steps || bytes() > LIMITS.bytes) {
      const all = [...this.kept];
      const [id = ''] =
        all.find(([, each]) => hasSucceeded(each)) ??
        all.find(([, { step }]) => step.ended) ??
        all[0] ??
        [];
      // A step that still runs comes back with the news of its end, and is counted if it is dropped then.
      if (this.kept.get(id)?.step.ended) this.omitted++;
      this.kept.delete(id);
    }
  }
}

// Ranks the groups of a run's streams, and picks the one that has the cause.

import { giveWay, quote } from '@logdog/base';
import type { ViewedStreams } from '@logdog/query';
import type { Basis, WhyLine } from '@logdog/text';
import { interruptionOf } from './ending.ts';
import type { GoodRun } from './good-run.ts';
import type { LogLine } from './ranking/lines.ts';
import { MODEL } from './ranking/model.ts';
import { rank } from './ranking/ranking.ts';
import type { Fault, Traits } from './ranking/traits.ts';
import { readLines } from './reading.ts';
import { hasFailed, stepOf } from './stream-groups.ts';

export interface Finding {
  cause: WhyLine;
  basis: Basis;
  tool?: string;
  step?: string;
  excerpt: WhyLine[];
  traits: Traits;
  faults: Fault[];
  /** Where the first group has its copy of a cause that an inner run printed. */
  echo?: WhyLine;
}

/** A step that failed, and printed nothing. It is named by one of its streams. */
export interface Silence {
  silentStream: string;
}

const STRENGTHS: Record<Basis, number> = {
  test: 2,
  report: 2,
  novelty: 1,
  wording: 1,
  ending: 0,
  guess: 0,
};

async function examine(viewed: ViewedStreams, good?: GoodRun) {
  const texts = viewed.streams.flatMap(({ name, type }, at) => {
    const rows = viewed.sources[at];
    return type === 'text' && rows ? { ...rows, name, novelty: good?.noveltyOf(viewed, at) } : [];
  });
  const lines = await readLines(texts);
  if (good) for (const line of lines) line.isKnown = good.isKnown(line.text);
  // Ranking holds the thread for tens of milliseconds, so other requests get a turn before each group.
  await giveWay();
  const ranking = rank(lines, MODEL, interruptionOf(viewed.run));
  if (!ranking) return undefined;
  const named = ({ source, line, text }: LogLine) => ({
    stream: texts[source]?.name ?? '',
    line,
    text,
  });
  const { basis, tool, traits, faults } = ranking;
  const cause = named(ranking.cause);
  const finding: Finding = {
    cause,
    basis,
    tool,
    traits,
    faults,
    step: stepOf(viewed.state.run, cause.stream)?.name,
    excerpt: ranking.excerpt.map(named),
  };
  return {
    finding,
    strength: STRENGTHS[basis],
    causeOrder: ranking.cause.order,
    lastOrder: lines.at(-1)?.order ?? 0,
    /** The butler of a step prints one line as it starts, which has the step's name in quotes. */
    startOrderOf: (step = '') =>
      lines.findLast(({ text }) => text.startsWith('logdog: ') && text.includes(quote(step)))
        ?.order,
    copyOf({ text }: WhyLine) {
      const copy = lines.findLast((line) => line.text === text);
      return copy && named(copy);
    },
  };
}

/** `others` are the run's inner runs and files, the latest first. Returns undefined if no stream has any text. */
export async function findCause(
  output: ViewedStreams,
  others: ViewedStreams[],
  good?: GoodRun,
): Promise<Finding | Silence | undefined> {
  const { run } = output.state;
  const outer = await examine(output, good);
  let best = outer;
  for (const group of others) {
    const other = await examine(group, good);
    if (!other) {
      const silentStream = group.streams[0]?.name ?? '';
      if (!hasFailed(run, silentStream)) continue;
      const startOrder = outer?.startOrderOf(stepOf(run, silentStream)?.name) ?? 0;
      const wentOn = outer && outer.strength > 0 && outer.causeOrder > startOrder;
      if (wentOn) continue;
      return { silentStream };
    }
    const { finding } = other;
    // An inner run's output is usually in the outer run's too.
    const echo = finding.step ? outer?.copyOf(finding.cause) : undefined;
    const hasOuterCause = Boolean(outer && finding.step && other.copyOf(outer.finding.cause));
    if (hasFailed(run, finding.cause.stream)) {
      // The last inner run that failed has the cause, unless the outer run went on to fail in a way of its own.
      const wentOn =
        outer && outer.strength > 0 && !hasOuterCause && outer.causeOrder > other.lastOrder;
      return wentOn ? outer.finding : { ...finding, echo };
    }
    // A file, or an inner run whose end is not known, may well have harmless errors, so it needs stronger evidence.
    if (echo && hasOuterCause && best === outer) best = { ...other, finding: { ...finding, echo } };
    else if (!echo && other.strength > (best?.strength ?? -1)) best = other;
  }
  return best?.finding;
}

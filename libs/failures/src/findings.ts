// Ranks the groups of a run's streams, and picks the one that has the cause.

import { setImmediate } from 'node:timers/promises';
import type { ViewedStreams } from '@logdog/query';
import type { Basis, WhyLine } from '@logdog/text';
import { wasStopped } from './ending.ts';
import type { GoodRun } from './good-run.ts';
import type { LogLine } from './ranking/lines.ts';
import { MODEL } from './ranking/model.ts';
import { rank } from './ranking/ranking.ts';
import { readLines } from './reading.ts';
import { stepOf } from './stream-groups.ts';

export interface Finding {
  cause: WhyLine;
  basis: Basis;
  tool?: string;
  step?: string;
  excerpt: WhyLine[];
  /** Where the first group has its copy of a cause that an inner run printed. */
  echo?: WhyLine;
}

const STRENGTHS: Record<Basis, number> = { report: 2, novelty: 1, wording: 1, ending: 0, guess: 0 };

async function examine(viewed: ViewedStreams, good?: GoodRun) {
  const { streams, sources } = viewed;
  const texts = streams.flatMap(({ name, type }, at) =>
    type === 'text' && sources[at] ? { name, rows: sources[at] } : [],
  );
  const lines = await readLines(
    texts.map(({ rows }) => rows),
    good && ((text) => !good.errors.isNew(text)),
  );
  if (good) for (const line of lines) line.isKnown = !good.lines.isNew(line.text);
  // Ranking holds the thread for tens of milliseconds, so other requests get a turn before each group.
  await setImmediate();
  const ranking = rank(lines, MODEL, wasStopped(viewed.run));
  if (!ranking) return undefined;
  const named = ({ source, line, text }: LogLine) => ({
    stream: texts[source]?.name ?? '',
    line,
    text,
  });
  const { basis, tool, score } = ranking;
  const cause = named(ranking.cause);
  const finding: Finding = {
    cause,
    basis,
    tool,
    step: stepOf(cause.stream),
    excerpt: ranking.excerpt.map(named),
  };
  return { finding, score, texts: new Set(lines.map(({ text }) => text)) };
}

/** `others` are the run's inner runs and files, the latest first. Returns undefined if no stream has any text. */
export async function findCause(
  output: ViewedStreams,
  others: ViewedStreams[],
  good?: GoodRun,
): Promise<Finding | undefined> {
  const outer = await examine(output, good);
  let best = outer;
  for (const group of others) {
    const other = await examine(group, good);
    if (!other) continue;
    const { finding, score } = other;
    if (outer && finding.step && outer.texts.has(finding.cause.text)) {
      // An inner run's output is usually in the outer run's too, where it has been judged beside all that came after.
      const echo = outer.finding.cause;
      if (best === outer && other.texts.has(echo.text))
        best = {
          ...outer,
          finding:
            finding.cause.text === echo.text
              ? { ...finding, echo }
              : { ...outer.finding, step: finding.step },
        };
      continue;
    }
    // A file, such as a server's log, has errors of its own, so it wins only with a stronger kind of evidence.
    const lead = STRENGTHS[finding.basis] - (best ? STRENGTHS[best.finding.basis] : -1);
    if (lead > 0 || (lead === 0 && finding.step && score > (best?.score ?? -Infinity)))
      best = other;
  }
  return best?.finding;
}

// Adds what is known of today's tools to what the trees have learned, mostly from older logs, and takes the best line.

import { between, type JudgedLine } from './lines.ts';
import { MARKS } from './marks.ts';
import type { Report } from './reports.ts';
import type { Steps } from './steps.ts';

/** What a line's score gains or loses. The trees give scores from about -5 to 5. */
const POINTS = {
  perOdds: 0.6,
  /** For the main line of a particular tool's report, and for that of a shape which any program can print. */
  toolsReport: 1.25,
  generalReport: 0.5,
  /** For naming a test that failed, when a report nearby also says why. */
  mereMention: -2.5,
  /** For being among the last lines of the step that failed. */
  last: 1,
  /** For saying that the build goes on, as in "retrying". */
  recovery: -4,
  /** For coming before a verdict that all went well. A tool's own report may be of other work that ran beside it. */
  overcome: -7,
  overcomeReport: -3.5,
};
const NEARBY_LINES = 200;
const LAST_LINES = 3;

export interface Log {
  lines: JudgedLine[];
  reports: Report[];
  steps: Steps;
}

/** Returns, for each line, whether the next verdict in its step is one of success, such as "41 passed". */
function overcomeLines({ lines, steps }: Log): boolean[] {
  const overcome: boolean[] = [];
  for (let [at, hasPassed] = [lines.length - 1, false]; at >= 0; at--) {
    const line = lines[at] as JudgedLine;
    overcome[at] = hasPassed &&= steps.ends[at] !== at + 1;
    if (MARKS.verdictOfSuccess(line)) hasPassed = true;
    else if (line.weight === 1 || MARKS.mention(line)) hasPassed = false;
  }
  return overcome;
}

/** A verdict, a mere frame of a stack, or a step's own script is never the best line. */
export function bestLine(
  log: Log,
  ranks: number[],
  odds: number[],
): { at: number; score: number } | undefined {
  const { lines, reports, steps } = log;
  const heads = new Map(reports.map(({ head, shape }) => [head, shape]));
  const explanations = reports.filter(
    ({ shape }) => shape.role === 'cause' && !shape.isGeneral && shape.tool !== 'compiler',
  );
  const overcome = overcomeLines(log);
  let best: { at: number; score: number } | undefined;
  for (const [at, line] of lines.entries()) {
    const shape = heads.get(at);
    const isOfTool = shape !== undefined && !shape.isGeneral;
    if (
      !line.words ||
      line.weight === 1 ||
      steps.script[at] ||
      (MARKS.frame(line) && shape?.role !== 'cause') ||
      MARKS.verdictOfSuccess(line)
    )
      continue;
    let score = (ranks[at] ?? 0) + POINTS.perOdds * (odds[at] ?? 0);
    if (steps.failed[at]) {
      if (isOfTool) score += POINTS.toolsReport;
      else if (shape?.role === 'cause') score += POINTS.generalReport;
      if (between(lines, at, (steps.ends[at] ?? 0) - 1) < LAST_LINES) score += POINTS.last;
    }
    if (
      shape?.role === 'mention' &&
      explanations.some(({ head }) => Math.abs(between(lines, at, head)) < NEARBY_LINES)
    )
      score += POINTS.mereMention;
    if (MARKS.recovery(line)) score += POINTS.recovery;
    if (overcome[at]) score += isOfTool ? POINTS.overcomeReport : POINTS.overcome;
    if (score >= (best?.score ?? -Infinity)) best = { at, score };
  }
  return best;
}

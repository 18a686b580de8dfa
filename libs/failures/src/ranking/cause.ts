// Chooses the line to read first. The trees propose it, and a few rules that always hold have the last say.

import type { Basis } from '@logdog/text';
import type { JudgedLine } from './lines.ts';
import { type Mark, MARKS } from './marks.ts';
import type { Report } from './reports.ts';
import type { Steps } from './steps.ts';

/** What a line's score gains or loses, beside what the trees gave it. A score runs from about -5 to 5. */
const SCORING = { perOdds: 0.6, toolsReport: 1.25, generalReport: 0.5, recovery: -4 };
/** Below these log odds, a line that is in no report is not worth pointing at. */
const LEAST_ODDS = -4.5;
/** A line that is in no report is only a guess, unless it or a close neighbour has one of these marks. */
const TELLING: Mark[] = ['error', 'fail', 'negative', 'expectation', 'red', 'severe', 'location'];
/** Reports with no more lines than this between them are taken for one list. */
const NEAR_LINES = 15;
/** A run that was stopped from outside owes that to a report only if it is this close to the end. */
const NEAR_END_LINES = 20;

export interface Log {
  lines: JudgedLine[];
  reports: Report[];
  steps: Steps;
}

export interface Chosen {
  /** The index of the line. */
  at: number;
  report?: Report;
  basis: Basis;
  /** It is -Infinity if the line was chosen only for being the last output. */
  score: number;
}

/** `ranks` and `odds` are from the two forests. Returns undefined if every line is blank. */
export function chooseCause(
  log: Log,
  ranks: number[],
  odds: number[],
  wasStopped: boolean,
): Chosen | undefined {
  const { lines } = log;
  const best = bestLine(log, ranks, odds);
  const found = best && explained(log, best, odds);
  const at = lastOutput(log);
  const isNearEnd = ({ report }: Chosen) =>
    report &&
    !MARKS.recovery(lines[report.head] as JudgedLine) &&
    between(lines, report.last, at) <= NEAR_END_LINES;
  if (found && (!wasStopped || isNearEnd(found))) return found;
  return at < 0 ? undefined : { at, score: -Infinity, basis: wasStopped ? 'ending' : 'guess' };
}

const between = (lines: JudgedLine[], from: number, to: number) =>
  (lines[to]?.position ?? 0) - (lines[from]?.position ?? 0);
const indentOf = (line?: JudgedLine) => line?.indented.search(/\S/) ?? 0;

/** A line that only says that something failed, a frame of a stack, or a step's own script is never the best. */
function bestLine({ lines, reports, steps }: Log, ranks: number[], odds: number[]) {
  const heads = new Map(reports.map(({ head, shape }) => [head, shape]));
  let best: { at: number; score: number } | undefined;
  for (const [at, line] of lines.entries()) {
    if (!line.words || line.weight === 1 || steps.script[at] || MARKS.frame(line)) continue;
    const shape = heads.get(at);
    let score = (ranks[at] ?? 0) + SCORING.perOdds * (odds[at] ?? 0);
    if (shape?.role === 'cause' && steps.failed[at])
      score += shape.isGeneral ? SCORING.generalReport : SCORING.toolsReport;
    if (MARKS.recovery(line)) score += SCORING.recovery;
    if (score >= (best?.score ?? -Infinity)) best = { at, score };
  }
  return best;
}

/** Moves from the best line to the main line of its report, if it is in one. */
function explained(
  log: Log,
  best: { at: number; score: number },
  odds: number[],
): Chosen | undefined {
  const { lines, reports } = log;
  const holding = reports.filter(
    ({ first, head, last }) => first <= best.at && best.at <= last && lines[head]?.weight !== 1,
  );
  const own = holding.find(({ head }) => head === best.at) ?? holding.at(-1);
  if (!own) {
    const isNew = lines[best.at]?.isKnown === false;
    const isTelling = lines
      .slice(Math.max(0, best.at - 2), best.at + 3)
      .some((line) => TELLING.some((mark) => MARKS[mark](line)));
    if ((odds[best.at] ?? 0) < LEAST_ODDS && !(isNew && isTelling)) return undefined;
    return {
      ...best,
      basis: !isTelling ? 'guess' : isNew ? 'novelty' : 'wording',
    };
  }
  const report = firstOfItsList(log, own);
  let at = report.head;
  for (
    let below = at + 1;
    report.shape.hasSubtests && indentOf(lines[below]) > indentOf(lines[report.head]);
    below++
  )
    if (lines[below]?.shape === report.shape && indentOf(lines[below]) > indentOf(lines[at]))
      at = below;
  return { at, report, score: best.score, basis: 'report' };
}

/** A compiler's later errors often follow from its first, and one in a library's file from one in the user's. */
function firstOfItsList({ lines, reports }: Log, report: Report): Report {
  if (report.shape.isGeneral || report.shape.role !== 'cause') return report;
  let list = [report];
  for (const earlier of reports.slice(0, reports.indexOf(report)).reverse()) {
    const line = lines[earlier.head] as JudgedLine;
    if (between(lines, earlier.last, list[0]?.first ?? 0) > NEAR_LINES || line.weight === 1) break;
    if (earlier.shape === report.shape && !line.isKnown && !MARKS.recovery(line))
      list = [earlier, ...list];
  }
  return list.find(({ head }) => !MARKS.library(lines[head] as JudgedLine)) ?? list[0] ?? report;
}

/** Returns the last line that the first failed step printed or, if it printed none, the runner's last word. */
function lastOutput({ lines, steps }: Log): number {
  const lastWord = lines.findIndex(MARKS.lastWord);
  const [start = 0, end = lines.length] = lastWord < 0 ? [] : [steps.starts[lastWord], lastWord];
  const printed = lines.findLastIndex(
    ({ words }, at) =>
      at >= start &&
      at < end &&
      words !== '' &&
      !steps.script[at] &&
      !/^##\[(?:end)?group\]/.test(words),
  );
  return printed < 0 ? lastWord : printed;
}

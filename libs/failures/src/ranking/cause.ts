// Chooses the line to read first. The trees propose it, and a few rules that always hold have the last say.

import type { Basis } from '@logdog/text';
import { bestLine, type Log } from './best-line.ts';
import { between, type JudgedLine } from './lines.ts';
import { type Mark, MARKS } from './marks.ts';
import type { Report } from './reports.ts';

/** Below these log odds, a line that is in no report is not worth pointing at. */
const LEAST_ODDS = -4.5;
/** A line that is in no report is only a guess, unless it or a close neighbour has one of these marks. */
const TELLING: Mark[] = ['error', 'fail', 'negative', 'expectation', 'red', 'severe', 'location'];
/** Reports with no more lines than this between them are taken for one list. */
const NEAR_LINES = 15;
/** A run that was stopped, or that crashed, owes that to a report only if the report ends this close to its last output. */
const NEAR_END_LINES = { stopped: 2, crashed: 60 };
/** If no more of the lines are new than this share, being new is enough to make a line the cause. */
const FEW_NEW_LINES = 0.1;

/** Whether a run did not end by itself, so that what it was doing matters most. */
export type Interruption = keyof typeof NEAR_END_LINES;

export interface Chosen {
  /** The index of the line. */
  at: number;
  report?: Report;
  basis: Basis;
  /** It is -Infinity if the line was chosen only for being the last output. */
  score: number;
}

/**
 * `ranks` say how good each line is as the one to read first, and `odds` are the log odds that it belongs in the
 * excerpt. Returns undefined if every line is blank.
 */
export function chooseCause(
  log: Log,
  ranks: number[],
  odds: number[],
  interruption?: Interruption,
): Chosen | undefined {
  const { lines } = log;
  const best = bestLine(log, ranks, odds);
  const found = best && explained(log, best, odds);
  const at = lastOutput(log);
  const isNearEnd = ({ report }: Chosen) =>
    report &&
    !MARKS.recovery(lines[report.head] as JudgedLine) &&
    between(lines, report.last, at) <= NEAR_END_LINES[interruption ?? 'crashed'];
  if (found && (!interruption || isNearEnd(found))) return found;
  return at < 0 ? undefined : { at, score: -Infinity, basis: interruption ? 'ending' : 'guess' };
}

const indentOf = (line?: JudgedLine) => line?.indented.search(/\S/) ?? 0;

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
    const isTelling = lines
      .slice(Math.max(0, best.at - 2), best.at + 3)
      .some((line) => TELLING.some((mark) => MARKS[mark](line)));
    const areFewNew =
      lines.filter(({ isKnown }) => !isKnown).length <= Math.max(3, FEW_NEW_LINES * lines.length);
    if (
      lines[best.at]?.isKnown === false &&
      (isTelling || (areFewNew && log.steps.failed[best.at]))
    )
      return { ...best, basis: 'novelty' };
    return (odds[best.at] ?? 0) < LEAST_ODDS
      ? undefined
      : { ...best, basis: isTelling ? 'wording' : 'guess' };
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

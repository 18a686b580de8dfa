// Chooses what a colleague would paste into a chat.

import type { Chosen } from './cause.ts';
import type { JudgedLine } from './lines.ts';

const MAX_LINES = 40;
/** What a line's log odds gain for being in the cause's report, and for being near the cause. The latter fades over `lines`. */
const GAINS = { report: 1, nearness: 1.5, lines: 15 };
/** A line is left out if its log odds are under the first, and also more than the second under those of the cause. */
const LEAST = { odds: -4.5, underCause: 3 };
/** If no line tells of the failure, so many lines show what the run was doing. */
const LAST_LINES = 20;

export function chooseExcerpt(
  lines: JudgedLine[],
  odds: number[],
  { at: cause, report, score }: Chosen,
): JudgedLine[] {
  const isLastOutput = score === -Infinity;
  const raised = lines.map(({ position }, at) => {
    const after = position - (lines[cause]?.position ?? 0);
    if (at === cause || (isLastOutput && after < 0 && after > -LAST_LINES)) return Infinity;
    const isInReport = report && at >= report.first && at <= report.last;
    return (
      (odds[at] ?? 0) +
      GAINS.nearness * Math.exp(-Math.abs(after) / GAINS.lines) +
      (isInReport ? GAINS.report : 0)
    );
  });
  const least = Math.min(LEAST.odds, isLastOutput ? 0 : (odds[cause] ?? 0) - LEAST.underCause);
  const chosen = new Set(
    [...lines.keys()]
      .filter((at) => lines[at]?.words && (raised[at] ?? 0) >= least)
      .sort((a, b) => Math.sign((raised[b] ?? 0) - (raised[a] ?? 0) || 0))
      .slice(0, MAX_LINES),
  );
  // A gap of a line or two is harder to read than the lines in it.
  for (const gap of [1, 2])
    for (const at of [...chosen])
      if (chosen.has(at + gap + 1) && chosen.size + gap <= MAX_LINES)
        chosen.add(at + 1).add(at + gap);
  return lines.filter((_, at) => chosen.has(at));
}

// The one way in which work that can wait shares the event loop with work that cannot, such as a watched line. The
// embedded stores answer at once, so work that only awaits them would keep the thread to itself. Sharing goes by time,
// as a block or a row can cost any amount.

import { steadyClock } from './clock.ts';

/**
 * How long all such work together may hold the thread in one turn of the loop. It gets as long as other work has just
 * kept it waiting, within these bounds, so that a busy server does not starve it.
 */
const SHARE_MS = { least: 3, most: 8 };

/** When this turn's share is used up. It is undefined until something asks for the share. */
let endsMs: number | undefined;
let pausedMs = 0;
const waiting: (() => void)[] = [];

function hasTimeLeft(): boolean {
  const nowMs = steadyClock.nowMs();
  if (endsMs === undefined) {
    const waitedMs = waiting.length > 0 ? nowMs - pausedMs : 0;
    endsMs = nowMs + Math.min(SHARE_MS.most, Math.max(SHARE_MS.least, waitedMs));
    setImmediate(() => (endsMs = undefined));
  }
  if (nowMs < endsMs) return true;
  pausedMs = nowMs;
  return false;
}

/** Each waiter has a callback of its own, since Node runs all that one has set going before it calls the next. */
function resumeFirst(): void {
  if (hasTimeLeft()) waiting.shift()?.();
  else setImmediate(resumeFirst);
}

/** Await this between the steps of any work that can be long. Work that has to pause goes on in the order of pausing. */
export function giveWay(): Promise<void> | undefined {
  if (hasTimeLeft()) return undefined;
  setImmediate(resumeFirst);
  return new Promise((resume) => waiting.push(resume));
}

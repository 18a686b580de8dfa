// How pages and commands alike put a run, and its losses, into words.

import { counted } from '@logdog/base';
import { logdog, type logpb } from './generated/messages.js';
import { timestampMs } from './messages.ts';

/** Such as "running". */
export function runStateName({ state }: logdog.Run): string {
  return (logdog.Run.State[state] as string | undefined)?.toLowerCase() ?? 'unknown';
}

/** Known once the run has ended. */
export function runDurationMs({ status }: logdog.Run): number | undefined {
  if (!status?.started || !status.ended) return undefined;
  return timestampMs(status.ended) - timestampMs(status.started);
}

export function describeDropped({ bytes, lines }: { bytes: number; lines: number }): string {
  const inLines = lines > 0 ? ` (${counted(lines, 'line')})` : '';
  return `The butler had to drop ${counted(bytes, 'byte')}${inLines}`;
}

/** "4", "4-7", or "4-" for a gap with no known end. */
export function gapRange({ firstIndex, entryCount }: logpb.Gap): string {
  if (entryCount === 1) return String(firstIndex);
  return `${firstIndex}-${entryCount ? firstIndex + entryCount - 1 : ''}`;
}

export function describeGap(gap: logpb.Gap): string {
  if (!gap.entryCount)
    return `Its end never came: anything from entry ${gap.firstIndex} on is missing`;
  const which = gap.entryCount === 1 ? `Entry ${gapRange(gap)} is` : `Entries ${gapRange(gap)} are`;
  return `${which} ${gap.damaged ? 'in a damaged block' : 'missing'}`;
}

// How pages and commands alike put a run, and its losses, into words.

import { counted } from '@logdog/base';
import { logdog, type logpb } from './generated/messages.js';
import { timestampMs } from './messages.ts';

/** Returns the run's state in lower case, such as "running". */
export function runStateName({ state }: logdog.Run): string {
  return (logdog.Run.State[state] as string | undefined)?.toLowerCase() ?? 'unknown';
}

/** Returns undefined until the run has ended. */
export function runDurationMs({ status }: logdog.Run): number | undefined {
  if (!status?.started || !status.ended) return undefined;
  return timestampMs(status.ended) - timestampMs(status.started);
}

export function describeDropped({ bytes, lines }: { bytes: number; lines: number }): string {
  const inLines = lines > 0 ? ` (${counted(lines, 'line')})` : '';
  return `The butler had to drop ${counted(bytes, 'byte')}${inLines}`;
}

/** Formats a gap's indexes as "4" or "4-7", or as "4-" if it has no known end. */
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

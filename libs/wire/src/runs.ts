// How pages and commands alike put a run, and its losses, into words.

import { counted } from '@logdog/base';
import { logdog } from './generated/messages.js';
import { timestampMs } from './messages.ts';

/** "running", "succeeded" or "failed". */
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

// Runs and streams as `--json` and the REST API show them. Scripts rely on these keys, so keys may be added but
// never changed.

import { STREAM_TYPE_NAMES, StreamType } from './entries.ts';
import type { logdog } from './generated/messages.js';
import { isoTime } from './messages.ts';
import { gapRange, runDurationMs, runStateName } from './runs.ts';

export function runFacts(run: logdog.Run) {
  const { status } = run;
  return {
    realm: run.realm,
    status: runStateName(run),
    command: status?.command ?? [],
    exitCode: status?.ended && !status.exitUnknown ? status.exitCode : null,
    signal: status?.signal || undefined,
    error: status?.error || undefined,
    warning: status?.warning || undefined,
    host: status?.host,
    tags: status?.tags ?? {},
    started: isoTime(status?.started ?? run.created),
    ended: isoTime(status?.ended),
    lastSeen: isoTime(run.lastSeen),
    durationMs: runDurationMs(run),
  };
}

export function streamFacts({ desc, state, bytes }: logdog.Stream) {
  const hasEnded = (state?.terminalIndex ?? -1) >= 0;
  return {
    state: state?.archive ? 'archived' : hasEnded ? 'ended' : 'open',
    type: STREAM_TYPE_NAMES[desc?.streamType ?? StreamType.TEXT],
    contentType: desc?.contentType,
    tags: desc?.tags ?? {},
    created: isoTime(state?.created),
    entries: state?.empty
      ? 0
      : (state?.archive?.logEntryCount ??
        (state && hasEnded ? state.terminalIndex + 1 : undefined)),
    complete: state?.archive?.complete,
    gaps: state?.gaps.length ? state.gaps.map(gapRange) : undefined,
    droppedBytes: state?.droppedBytes || undefined,
    purged: state?.purged || undefined,
    archive: state?.archive?.streamUrl,
    bytes: state?.archive ? bytes : undefined,
  };
}

// Runs and streams as `--json` prints them. Scripts rely on these keys: add, and never change.

import {
  gapRange,
  isoTime,
  type logdog,
  runDurationMs,
  runStateName,
  STREAM_TYPE_NAMES,
  StreamType,
} from '@logdog/wire';

export function runFacts(run: logdog.Run) {
  const { status } = run;
  return {
    status: runStateName(run),
    command: status?.command ?? [],
    exitCode: status?.ended ? status.exitCode : null,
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

export function streamFacts({ desc, state }: Pick<logdog.Stream, 'desc' | 'state'>) {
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
  };
}

// Runs and streams as `--json` prints them. Scripts rely on these keys: add, and never change.

import {
  type google,
  type logdog,
  runDurationMs,
  runStateName,
  STREAM_TYPE_NAMES,
  StreamType,
  timestampMs,
} from '@logdog/wire';

function isoTime(time: google.protobuf.Timestamp | null | undefined): string | undefined {
  return time ? new Date(timestampMs(time)).toISOString() : undefined;
}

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
    entries: state && hasEnded ? state.terminalIndex + (state.empty ? 0 : 1) : undefined,
    archive: state?.archive?.streamUrl,
  };
}

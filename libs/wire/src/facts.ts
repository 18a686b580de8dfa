// Runs and streams as `--json` and the REST API show them. Scripts rely on these keys, so keys may be added but
// never changed.

import { STREAM_TYPE_NAMES, StreamType } from './entries.ts';
import type { logdog, logpb } from './generated/messages.js';
import { isoTime, timestampMs } from './messages.ts';
import { gapRange, runDurationMs, runStateName } from './runs.ts';

export function runFacts(run: logdog.Run) {
  const { status, failure, tests } = run;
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
    signature: failure?.signature,
    cause: failure
      ? { stream: failure.stream || null, line: failure.line || null, text: failure.text }
      : undefined,
    tests: tests
      ? { passed: tests.passed, failed: tests.failed, skipped: tests.skipped, flaky: tests.flaky }
      : undefined,
    steps: status?.steps.length ? status.steps.map((step) => stepFacts(step, run)) : undefined,
    omittedSteps: status?.omittedSteps || undefined,
  };
}

function stepFacts(step: logpb.RunStatus.Step, run: logdog.Run) {
  const { name, command, attempt, streams, started, ended, exitCode } = step;
  const unended = runStateName(run) === 'running' ? 'running' : 'lost';
  return {
    ...{ name, command, attempt, streams },
    status: ended ? (exitCode ? 'failed' : 'succeeded') : unended,
    exitCode: ended ? exitCode : null,
    signal: step.signal || undefined,
    error: step.error || undefined,
    timeoutMs: step.timeoutMs || undefined,
    timedOut: step.timedOut || undefined,
    started: isoTime(started),
    ended: isoTime(ended),
    durationMs: started && ended ? timestampMs(ended) - timestampMs(started) : undefined,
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

// Converts run and stream records to the messages that readers get.

import type { ArchiveStore } from '@logdog/storage';
import { logdog, PROTO_VERSION, toTimestamp } from '@logdog/wire';
import { startOf } from './places.ts';
import type { Run, Stream } from './records.ts';
import { outcomeOf } from './run-index.ts';
import { silentFromMs } from './runs.ts';
import { isArchivedWhole } from './wholeness.ts';

const { State } = logdog.Run;

function stateOf(run: Run, nowMs: number): logdog.Run.State {
  const silent = run.status ? State.LOST : State.EXPIRED;
  return outcomeOf(run) ?? (nowMs < silentFromMs(run) ? State.RUNNING : silent);
}

export function runView(run: Run, nowMs: number): logdog.Run {
  const { id, project, prefix, realm, status, failure, tests } = run;
  const silent = nowMs >= silentFromMs(run);
  const times = {
    created: toTimestamp(run.createdMs),
    lastSeen: toTimestamp(run.lastSeenMs),
    serverStarted: toTimestamp(startOf(run)),
  };
  const state = stateOf(run, nowMs);
  return new logdog.Run({
    id,
    project,
    prefix,
    realm,
    state,
    // An upload's exit code can be changed, and its digest follows only a moment later.
    failure: state === State.FAILED ? failure : undefined,
    tests,
    status,
    silent,
    ...times,
  });
}

/** Whether the stream expired and was archived as it was. Readers skip its gaps unless its run resumes. */
export function isGivenUp(run: Run, { expired, archive }: Stream): boolean {
  return run.expiredMs > 0 && expired && Boolean(archive);
}

/** The index after the last entry that the original LogDog's readers should wait for, if that is known. */
export function endForReaders(run: Run, stream: Stream): number | undefined {
  return (isGivenUp(run, stream) ? stream.archive?.endIndex : stream.entryCount) ?? undefined;
}

export function stateView(
  run: Run,
  stream: Stream,
  archives: Pick<ArchiveStore, 'url'>,
): logdog.LogStreamState {
  const { createdMs, archive, purged } = stream;
  const end = endForReaders(run, stream);
  const empty = end === 0;
  return new logdog.LogStreamState({
    protoVersion: PROTO_VERSION,
    created: toTimestamp(createdMs),
    terminalIndex: empty ? 0 : (end ?? 0) - 1,
    empty,
    purged,
    gaps: archive?.gaps,
    droppedBytes: archive?.droppedBytes,
    archive:
      archive &&
      new logdog.LogStreamState.ArchiveInfo({
        streamUrl: archives.url(archive.name),
        indexUrl: archives.url(archive.name),
        complete: isArchivedWhole(stream),
        logEntryCount: empty ? 1 : archive.entryCount,
      }),
  });
}

export function streamView(
  run: Run,
  stream: Stream,
  archives: Pick<ArchiveStore, 'url'>,
): logdog.Stream {
  const { desc, archive } = stream;
  return new logdog.Stream({
    project: run.project,
    desc,
    state: stateView(run, stream, archives),
    bytes: archive?.logBytes,
  });
}

// Records as readers see them.

import { logdog, PROTO_VERSION, toTimestamp } from '@logdog/wire';
import type { Run, Stream } from './catalog.ts';

const { State } = logdog.Run;

export function runView({ id, createdMs, status }: Run): logdog.Run {
  const failed = status?.exitCode || status?.error;
  const state = !status?.ended ? State.RUNNING : failed ? State.FAILED : State.SUCCEEDED;
  return new logdog.Run({ id, state, created: toTimestamp(createdMs), status });
}

export function stateView({ createdMs, entryCount, archive }: Stream): logdog.LogStreamState {
  const empty = entryCount === 0;
  return new logdog.LogStreamState({
    protoVersion: PROTO_VERSION,
    created: toTimestamp(createdMs),
    terminalIndex: empty ? 0 : (entryCount ?? 0) - 1,
    empty,
    archive:
      archive &&
      new logdog.LogStreamState.ArchiveInfo({
        streamUrl: archive.url,
        indexUrl: archive.url,
        complete: archive.entryCount === entryCount,
        logEntryCount: empty ? 1 : archive.entryCount,
      }),
  });
}

export function streamView(stream: Stream): logdog.Stream {
  const { desc, archive } = stream;
  return new logdog.Stream({ desc, state: stateView(stream), bytes: archive?.logBytes });
}

import type { logdog } from './generated/messages.js';

/** What the collector and the archivist ask of the coordinator. protos/logdog/services.proto describes each call. */
export interface CoordinatorServices {
  registerStream(request: logdog.RegisterStreamRequest): Promise<logdog.RegisterStreamResponse>;
  loadStream(request: logdog.LoadStreamRequest): Promise<logdog.LoadStreamResponse>;
  terminateStream(request: logdog.TerminateStreamRequest): Promise<void>;
  archiveStream(request: logdog.ArchiveStreamRequest): Promise<void>;
  updateRun(request: logdog.UpdateRunRequest): Promise<void>;
}

/** How many entries a stream has in all, if it has ended. */
export function entryCountOf(state: logdog.InternalLogStreamState): number | undefined {
  if (state.endedEmpty) return 0;
  return state.terminalIndex < 0 ? undefined : state.terminalIndex + 1;
}

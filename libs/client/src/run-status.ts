import { hostname } from 'node:os';
import type { OutgoingStream } from '@logdog/bundler';
import { checkName, type Tags } from '@logdog/names';
import { checkTagSet, logpb, toTimestamp } from '@logdog/wire';
import type { RunEnd } from './sink.ts';

/** The rest of a longer command line is not recorded. */
const MAX_COMMAND_BYTES = 32 * 1024;
/** Half of the status size that a server accepts. The ends of streams past this limit are only in their own bundles. */
const MAX_ENDS_BYTES = 256 * 1024;

export interface RunFacts {
  /** These tags go on the run, and on each of its streams. */
  tags?: Tags;
  command?: string[];
  /** The streams that the run's page shows. The default is the run's first few text streams. */
  outputStreams?: string[];
}

/** Throws if a name or a tag is not valid. */
export function firstStatus(
  { tags = {}, command = [], outputStreams = [] }: RunFacts,
  nowMs: number,
): logpb.RunStatus {
  checkTagSet(tags);
  for (const name of outputStreams) checkName(name, 'stream name');
  return new logpb.RunStatus({
    revision: 1,
    host: hostname(),
    tags,
    outputStreams,
    command: shorten(command, MAX_COMMAND_BYTES),
    started: toTimestamp(nowMs),
  });
}

export function revised(
  status: logpb.RunStatus,
  revision: number,
  changes: logpb.RunStatus.$Properties = {},
): logpb.RunStatus {
  return new logpb.RunStatus(Object.assign({}, status, changes, { revision }));
}

/** Returns the fields that the final status adds. The bundler must have handed out every stream up to its end. */
export function endingOf(
  end: RunEnd,
  streams: OutgoingStream[],
  endedMs: number,
): logpb.RunStatus.$Properties {
  let room = MAX_ENDS_BYTES;
  const ends = streams
    .filter(({ desc, isCut }) => !isCut && (room -= desc.name.length + 16) > 0)
    .map(
      ({ desc: { name }, entryCount }) =>
        new logpb.RunStatus.StreamEnd({ name, terminalIndex: entryCount - 1 }),
    );
  return { ...end, ended: toTimestamp(endedMs), streams: ends };
}

export function shorten(command: string[], maxBytes: number): string[] {
  const kept: string[] = [];
  let room = maxBytes;
  for (const arg of command) {
    const bytes = Buffer.from(arg);
    if (bytes.length >= room) return [...kept, `${bytes.toString('utf8', 0, room)}…`];
    kept.push(arg);
    room -= bytes.length + 1;
  }
  return kept;
}

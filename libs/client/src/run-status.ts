import { hostname } from 'node:os';
import type { OutgoingStream } from '@logdog/bundler';
import { checkName, type Tags } from '@logdog/names';
import { checkTagSet, logpb, toTimestamp } from '@logdog/wire';
import type { RunEnd } from './sink.ts';

/** The rest of a longer command line is not recorded. */
const MAX_COMMAND_BYTES = 32 * 1024;
/** Half of what a server takes in a status. Past it, only a stream's own bundles tell of its end. */
const MAX_ENDS_BYTES = 256 * 1024;

export interface RunFacts {
  /** For the run, and for each of its streams. */
  tags?: Tags;
  command?: string[];
  /** The streams that the run's page shows. The default is its first few of text. */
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
    command: shorten(command),
    started: toTimestamp(nowMs),
  });
}

export function revised(
  status: logpb.RunStatus,
  revision: number,
  news: logpb.RunStatus.$Properties = {},
): logpb.RunStatus {
  return new logpb.RunStatus(Object.assign({}, status, news, { revision }));
}

/** What the last status adds. Every stream must have been taken to its end. */
export function endingOf(
  end: RunEnd,
  streams: OutgoingStream[],
  endedMs: number,
): logpb.RunStatus.$Properties {
  let room = MAX_ENDS_BYTES;
  const ends = streams
    .filter(({ desc }) => (room -= desc.name.length + 16) > 0)
    .map(
      ({ desc: { name }, entryCount }) =>
        new logpb.RunStatus.StreamEnd({ name, terminalIndex: entryCount - 1 }),
    );
  return { ...end, ended: toTimestamp(endedMs), streams: ends };
}

function shorten(command: string[]): string[] {
  const kept: string[] = [];
  let room = MAX_COMMAND_BYTES;
  for (const arg of command) {
    const bytes = Buffer.from(arg);
    if (bytes.length >= room) return [...kept, `${bytes.toString('utf8', 0, room)}…`];
    kept.push(arg);
    room -= bytes.length + 1;
  }
  return kept;
}

// A run's streams, in the groups that are each ranked as one log.

import { type Catalog, outputStreams, type Run, type Stream } from '@logdog/catalog';
import { StreamType } from '@logdog/wire';

const MAX_LISTED_STREAMS = 2000;
/** Of a run's inner runs and files, only so many that were opened last are read. */
const MAX_OTHER_GROUPS = 12;

/** Returns the name of the inner run that a stream is the output of, if it is one. A second attempt's has a suffix. */
export const stepOf = (name: string) => /^(.+)\/std(?:out|err)(?:-\d+)?$/.exec(name)?.[1];

/** Returns how the inner run that printed a stream last ended, if its butler has said. */
export const exitCodeOf = ({ status }: Run, name: string) =>
  status?.steps.findLast((step) => step.name === stepOf(name))?.exitCode;

/** Returns the names of the text streams beside the run's output: those of each inner run that has not succeeded together, and any other alone. */
export async function otherGroups(catalog: Catalog, run: Run): Promise<string[][]> {
  const streams: Stream[] = [];
  for await (const stream of catalog.streamsOf(run))
    if (streams.push(stream) === MAX_LISTED_STREAMS) break;
  const openedUs = ({ desc: { timestamp } }: Stream) =>
    1e6 * (timestamp?.seconds ?? 0) + (timestamp?.nanos ?? 0) / 1000;
  const names = streams
    .filter((each) => each.desc.streamType === StreamType.TEXT && !each.purged)
    .sort((a, b) => openedUs(b) - openedUs(a))
    .map(({ desc }) => desc.name)
    .filter((name) => !outputStreams(run).includes(name) && exitCodeOf(run, name) !== 0);
  const groups = new Map<string, string[]>();
  for (const name of names) {
    // Only the last attempt at a step is read.
    const key = stepOf(name) ? `step ${stepOf(name)}` : name;
    groups.set(key, [...(groups.get(key) ?? []), name].slice(0, 2).sort().reverse());
  }
  return [...groups.values()].slice(0, MAX_OTHER_GROUPS);
}

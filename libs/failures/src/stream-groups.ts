// A run's streams, in the groups that are each ranked as one log.

import { type Catalog, outputStreams, type Run, type Stream } from '@logdog/catalog';
import { isTestReport, type logpb, StreamType } from '@logdog/wire';

export const MAX_LISTED_STREAMS = 10_000;
/** Of a run's inner runs and files, only so many that were opened last are read. */
const MAX_OTHER_GROUPS = 12;

/** Returns the inner run that a stream is the output of, if it is one. An older butler records nothing of it. */
export function stepOf(
  { status }: Run,
  stream: string,
): (Partial<logpb.RunStatus.Step> & { name: string }) | undefined {
  const name = /^(.+)\/std(?:out|err)(?:-\d+)?$/.exec(stream)?.[1];
  return (
    status?.steps.find(({ streams }) => streams.includes(stream)) ?? (name ? { name } : undefined)
  );
}

export const hasFailed = (run: Run, stream: string) => Boolean(stepOf(run, stream)?.exitCode);

/** Whether `later` is another attempt at what `step` did. A step with no prefix gets a new name each time. */
export const isRetryOf = (
  step: Partial<logpb.RunStatus.Step> | undefined,
  later: logpb.RunStatus.Step,
) =>
  later.attempt > (step?.attempt ?? Infinity) &&
  (later.name === step?.name || later.command.join() === step?.command?.join());

/** Whether a stream is of an inner run that succeeded, or that was tried again. */
function isBygone(run: Run, stream: string): boolean {
  const own = stepOf(run, stream);
  const steps = run.status?.steps ?? [];
  return (Boolean(own?.ended) && !own?.exitCode) || steps.some((each) => isRetryOf(own, each));
}

/** Returns a run's streams, with the last to be opened first. */
export async function listStreams(catalog: Catalog, run: Run): Promise<Stream[]> {
  const streams: Stream[] = [];
  for await (const stream of catalog.streamsOf(run))
    if (streams.push(stream) === MAX_LISTED_STREAMS) break;
  const openedUs = ({ desc: { timestamp } }: Stream) =>
    1e6 * (timestamp?.seconds ?? 0) + (timestamp?.nanos ?? 0) / 1000;
  return streams.sort((a, b) => openedUs(b) - openedUs(a));
}

/** Returns the names of the text streams beside the run's output: those of each inner run that has not succeeded together, and any other alone. */
export function otherGroups(run: Run, streams: Stream[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const { desc, purged } of streams) {
    const { name } = desc;
    if (
      desc.streamType !== StreamType.TEXT ||
      purged ||
      isTestReport(desc) ||
      outputStreams(run).includes(name)
    )
      continue;
    const step = stepOf(run, name);
    const key = step ? `step ${step.name}` : name;
    if ((groups.size < MAX_OTHER_GROUPS || groups.has(key)) && !isBygone(run, name))
      groups.set(key, [...(groups.get(key) ?? []), name].slice(0, 2).sort().reverse());
  }
  return [...groups.values()];
}

import type { Catalog, Run, Stream } from '@logdog/catalog';
import { StreamType } from '@logdog/wire';

/** A run with more streams than this is never loaded whole. */
const MAX_LOADED_STREAMS = 256;

/** Whether a search of its run covers a stream. */
export const isSearched = ({ purged, desc }: Stream) =>
  !purged && desc.streamType === StreamType.TEXT;

/** Returns the streams of a run that a search covers, in order of name, or undefined if the run has too many to load. */
export async function textStreamsOf(catalog: Catalog, run: Run): Promise<Stream[] | undefined> {
  const streams: Stream[] = [];
  for await (const stream of catalog.streamsOf(run))
    if (streams.push(stream) > MAX_LOADED_STREAMS) return undefined;
  return streams.filter(isSearched).sort((a, b) => (a.desc.name < b.desc.name ? -1 : 1));
}

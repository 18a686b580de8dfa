// Finds and loads the earlier run that a run is compared with, to show which of its lines are new.

import { LogDogError, quote } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import {
  type Catalog,
  isFinal,
  mapAhead,
  outcomeOf,
  type Run,
  type Stream,
  versionOf,
} from '@logdog/catalog';
import { formatPath, hashId, hasTags, type Tags } from '@logdog/names';
import type { StreamReader } from '@logdog/reading';
import { KnownLines } from '@logdog/search';
import { logdog, StreamType } from '@logdog/wire';
import pMap from 'p-map';
import { THREADS } from './scan-pool.ts';
import type { SearchParts } from './search.ts';

const { SUCCEEDED } = logdog.Run.State;
const MAX_RUNS_TRIED = 10_000;
/** Few base runs are cached, as the lines of each can take 64 MB. */
const CACHE = { lifeMs: 5 * 60_000, maxEntries: 3 };

const folderOf = ({ prefix }: Run) => prefix.replace(/\/?[^/]*$/, '');

/** Says how to recognise other runs of a run's job. `words` describes those runs in an error message. */
function jobOf(run: Run): { words: string; tags: Tags; fits: (other: Run) => boolean } {
  const { job, repository } = run.status?.tags ?? {};
  const commandOf = ({ status }: Run) => JSON.stringify(status?.command ?? []);
  if (job) {
    const fits = ({ status }: Run) => status?.tags.repository === repository;
    return { words: `of the job ${quote(job)}`, tags: { job }, fits };
  }
  const fits = (other: Run) =>
    folderOf(other) === folderOf(run) && commandOf(other) === commandOf(run);
  return { words: 'in its folder', tags: {}, fits };
}

/** A stream that is not final can grow, which its run's last sign of life shows to within seconds. */
const versionOfRun = (run: Run, streams: Stream[]) =>
  hashId(
    [
      run.id,
      ...streams.map((each) => `${versionOf(each)} ${isFinal(each) || run.lastSeenMs}`),
    ].join(),
  );

export class Baselines {
  private readonly cache: ExpiringCache<KnownLines>;

  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly parts: SearchParts,
  ) {
    this.cache = new ExpiringCache(parts.clock, CACHE);
  }

  /** Returns the run at `prefix` if one is given, or else the same job's latest earlier run that succeeded. */
  async baseOf(run: Run, prefix?: string): Promise<Run> {
    const { project, createdMs } = run;
    if (prefix) return this.catalog.getRun({ project, prefix });
    const { words, tags, fits } = jobOf(run);
    const earlier = this.catalog.runs.newest(project, {
      tags,
      states: [SUCCEEDED],
      untilMs: createdMs + 1,
    });
    let tried = 0;
    for await (const other of mapAhead(earlier, 16, (each) =>
      this.catalog.findRun({ project, prefix: each.prefix }),
    )) {
      if (++tried > MAX_RUNS_TRIED) break;
      if (!other || other.id === run.id || outcomeOf(other) !== SUCCEEDED) continue;
      if (hasTags(other.status?.tags ?? {}, tags) && fits(other)) return other;
    }
    throw new LogDogError(
      'NOT_FOUND',
      `No run ${words} succeeded before ${quote(formatPath(run))}: name one to compare it with.`,
    );
  }

  /** Changes whenever `linesOf` may give other lines. */
  async versionOf(base: Run): Promise<string> {
    return versionOfRun(base, await this.textStreams(base));
  }

  private async textStreams(run: Run): Promise<Stream[]> {
    const streams: Stream[] = [];
    for await (const stream of this.catalog.streamsOf(run))
      if (!stream.purged && stream.desc.streamType === StreamType.TEXT) streams.push(stream);
    return streams;
  }

  /** Loads the lines of the base's text streams. Concurrent callers share the work, so none can cancel it. */
  async linesOf(base: Run): Promise<KnownLines> {
    const streams = await this.textStreams(base);
    return this.cache.get(versionOfRun(base, streams), async () => {
      let lines = 0;
      for (const stream of streams)
        for await (const { lineCount } of this.reader.summaries(stream, {
          from: 0,
          skipGaps: true,
        }))
          lines += lineCount;
      const known = KnownLines.forLines(lines + streams.length);
      const scanner = this.parts.pool.scanner(new AbortController().signal);
      const query = { known: known.memory, learns: true, nowMs: 0 };
      const learn = async (stream: Stream) => {
        const results = this.parts.scans.scan({ stream, query, scanner, showing: { matches: 0 } });
        while (!(await results.next()).done);
      };
      await pMap(streams, learn, { concurrency: THREADS });
      return known;
    });
  }
}

// Finds and loads the earlier run that a run is compared with, to show which of its lines are new.

import { LogDogError, quote } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import { type Catalog, isFinal, type Run, type Stream, versionOf } from '@logdog/catalog';
import { formatPath, hashId } from '@logdog/names';
import type { StreamReader } from '@logdog/reading';
import { type Aspect, KnownLines } from '@logdog/search';
import { StoredSections } from '@logdog/sections';
import type { ArchiveStore } from '@logdog/storage';
import { isTestReport, StreamType } from '@logdog/wire';
import pMap from 'p-map';
import { lastGoodRun } from './last-good-run.ts';
import { THREADS } from './scan-pool.ts';
import type { SearchParts } from './search.ts';

/** Few base runs are cached, as the lines of each can take 128 MB. */
const CACHE = { lifeMs: 5 * 60_000, maxEntries: 3 };
/** The hashes of a stream's lines. They take room, so these sections are made only when a run first serves as a base. */
const hashesSection = (aspect: Aspect) => ({
  kind: aspect === 'words' ? 'line-hashes' : 'value-hashes',
  version: 1,
  minBytes: 256 * 1024,
  decode: (bytes: Buffer) => bytes,
});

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
  private readonly sections: StoredSections;

  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    archives: ArchiveStore,
    private readonly parts: SearchParts,
  ) {
    this.sections = new StoredSections(archives);
    this.cache = new ExpiringCache(parts.clock, CACHE);
  }

  /** Returns the run at `prefix` if one is given, or else the last good run of the same job. */
  async baseOf(run: Run, prefix?: string): Promise<Run> {
    if (prefix) return this.runNamed(run.project, prefix);
    const base = await lastGoodRun(this.catalog, run);
    if (base) return base;
    const { job, branch } = run.status?.tags ?? {};
    const which = job ? `of the job ${quote(job)}` : 'in its folder';
    const where = branch ? ', on its branch or the default one,' : '';
    throw new LogDogError(
      'NOT_FOUND',
      `No run ${which} with the same command and tags succeeded${where} before ${quote(formatPath(run))}: name one to compare it with.`,
    );
  }

  /** Changes whenever `linesOf` may give other lines. */
  async versionOf(base: Run): Promise<string> {
    return versionOfRun(base, await this.textStreams(base));
  }

  /** Returns the size of a run's text. A stream that is not archived counts as empty. */
  async bytesOf(run: Run): Promise<number> {
    return (await this.textStreams(run)).reduce(
      (sum, { archive }) => sum + (archive?.logBytes ?? 0),
      0,
    );
  }

  /** `name` is a prefix, or else a path that starts with the project. */
  private async runNamed(project: string, name: string): Promise<Run> {
    const prefix = name.startsWith(`${project}/`) ? name.slice(project.length + 1) : name;
    return (
      (await this.catalog.findRun({ project, prefix: name })) ??
      this.catalog.getRun({ project, prefix })
    );
  }

  private async textStreams(run: Run): Promise<Stream[]> {
    const streams: Stream[] = [];
    for await (const stream of this.catalog.streamsOf(run))
      if (
        !stream.purged &&
        stream.desc.streamType === StreamType.TEXT &&
        !isTestReport(stream.desc)
      )
        streams.push(stream);
    return streams;
  }

  /** Loads the lines of the base's text streams. Concurrent callers share the work, so none can cancel it. */
  async linesOf(base: Run, aspect: Aspect = 'words'): Promise<KnownLines> {
    const streams = await this.textStreams(base);
    return this.cache.get(versionOfRun(base, streams) + aspect, async () => {
      const hashes = await pMap(streams, (stream) => this.hashesOf(stream, aspect), {
        concurrency: THREADS,
      });
      return KnownLines.unpack(hashes);
    });
  }

  private async hashesOf(stream: Stream, aspect: Aspect): Promise<Buffer> {
    const section = hashesSection(aspect);
    const isWorthKeeping = isFinal(stream) && (stream.archive?.logBytes ?? 0) >= section.minBytes;
    const kept = isWorthKeeping && (await this.sections.read(section, stream));
    if (kept) return kept;
    let lines = 1;
    for await (const { lineCount } of this.reader.summaries(stream, { from: 0, skipGaps: true }))
      lines += lineCount;
    const known = KnownLines.forLines(lines);
    const scanner = this.parts.pool.scanner(new AbortController().signal);
    const query = {
      [aspect === 'words' ? 'known' : 'knownValues']: known.memory,
      learns: true,
      nowMs: 0,
    };
    const results = this.parts.scans.scan({ stream, query, scanner, showing: { matches: 0 } });
    while (!(await results.next()).done);
    const bytes = known.pack();
    // The hashes can be made again, so a store that is full or away must not fail the reader.
    if (isWorthKeeping)
      await this.sections
        .addLate(this.catalog, stream, { ...section, bytes })
        .catch(() => undefined);
    return bytes;
  }
}

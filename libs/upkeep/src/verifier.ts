import { type Clock, giveWay, hasCode, LogDogError, messageOf, quote } from '@logdog/base';
import {
  type Catalog,
  isFinal,
  nothingAt,
  pathOf,
  promisedEntries,
  type Run,
  SECOND_CLEAN_UP_MS,
  silentFromMs,
  type Stream,
} from '@logdog/catalog';
import { formatPath, type TreePath } from '@logdog/names';
import { StoredSections } from '@logdog/sections';
import {
  Archive,
  archivePrefix,
  type ArchiveStore,
  type Block,
  decodeBlock,
  endIndex,
  findGaps,
  gapBetween,
  parseArchiveName,
  SEGMENTS_PREFIX,
  type StagingStore,
  storedSummaries,
  type StreamKey,
} from '@logdog/storage';
import { describeDropped, describeGap, encode, gapRange, logdog } from '@logdog/wire';

const { Finding, Totals } = logdog.VerifyEvent;
type Finding = logdog.VerifyEvent.Finding;
const { DAMAGE, ORPHAN, INCOMPLETE } = Finding.Kind;

/** One check of the stores against their checksums and the catalog. It changes nothing. */
export class Verifier {
  private readonly totals = new Totals();

  constructor(
    private readonly catalog: Catalog,
    private readonly staging: StagingStore,
    private readonly archives: ArchiveStore,
    private readonly clock: Clock,
    private readonly signal: AbortSignal,
  ) {}

  /** Yields an event for each finding, and then the totals. Fails at once if there is nothing at the path. */
  async start(path: TreePath): Promise<AsyncGenerator<logdog.VerifyEvent.$Properties>> {
    if (
      !path.project ||
      !(await this.streams(path).next()).done ||
      (!path.name && !(await this.runs(path).next()).done)
    ) {
      return this.events(path);
    }
    throw nothingAt(path);
  }

  private async *events(path: TreePath): AsyncGenerator<logdog.VerifyEvent.$Properties> {
    for await (const finding of this.findings(path)) yield { finding };
    yield { totals: this.totals };
  }

  private async *findings(path: TreePath): AsyncGenerator<Finding> {
    for await (const stream of this.streams(path)) {
      this.totals.streams++;
      yield* this.checkArchive(stream);
      yield* this.checkLateSections(stream);
      yield* this.checkStaged(stream);
      if (!stream.archive) yield* this.stagedGaps(stream);
    }
    // Data that belongs to no run at all can be found only by checking the whole server.
    if (!path.project) yield* this.orphans();
    else if (!path.name) for await (const { id } of this.runs(path)) yield* this.orphans(id);
  }

  private async *runs({ project, prefix }: TreePath): AsyncGenerator<Run> {
    for await (const name of this.catalog.prefixes(project).under(prefix)) {
      const run = await this.catalog.findRun({ project, prefix: name });
      if (run) yield run;
    }
  }

  private async *streams(path: TreePath): AsyncGenerator<Stream> {
    if (!path.project) {
      // One scan of all streams is cheaper than a scan for each run.
      for await (const stream of this.catalog.allStreams())
        if (await this.ownedStream(stream)) yield stream;
      return;
    }
    for await (const run of this.runs(path)) {
      if (path.name && run.prefix !== path.prefix) return;
      for await (const stream of this.catalog.streamsOf(run)) {
        if (!path.name || `${stream.desc.name}/`.startsWith(`${path.name}/`)) yield stream;
      }
    }
  }

  private async *checkArchive(stream: Stream): AsyncGenerator<Finding> {
    const { archive: record } = stream;
    if (!record) return;
    const finding = (kind: Finding['kind'], text: string) =>
      new Finding({ kind, subject: pathOf(stream), text });
    try {
      const archive = await Archive.open(this.archives, record.name, record.storedBytes);
      // A record of format 1 does not list the sections.
      const encoded = (each: logdog.ArchiveRecord) =>
        encode(logdog.ArchiveRecord, Object.assign({}, each, { sections: [] }));
      const { project, desc } = archive.index;
      const claimed = formatPath({ project, prefix: desc?.prefix, name: desc?.name });
      if (claimed !== pathOf(stream) || !encoded(archive.record()).equals(encoded(record))) {
        yield finding(
          DAMAGE,
          `The archive ${record.name} is not the one that the catalog describes.`,
        );
      }
      let offset = 0;
      for await (const block of archive.blocks(0)) {
        const where = `at byte ${offset} of ${record.name}`;
        if (!(await this.isIntact(block))) yield finding(DAMAGE, damagedBlock(block, where));
        offset += block.bytes.length;
      }
      for (const gap of archive.index.gaps) yield finding(INCOMPLETE, `${describeGap(gap)}.`);
      if (record.droppedBytes > 0)
        yield finding(INCOMPLETE, `${describeDropped({ bytes: record.droppedBytes, lines: 0 })}.`);
    } catch (error) {
      this.signal.throwIfAborted();
      if (!hasCode(error, 'NOT_FOUND', 'DATA_LOSS')) throw storeTrouble(stream, error);
      // The archive may have been replaced or deleted just now.
      if ((await this.catalog.findStream(stream))?.archive?.name !== record.name) return;
      const why = hasCode(error, 'NOT_FOUND') ? 'is gone.' : `cannot be read. ${messageOf(error)}`;
      yield finding(DAMAGE, `The archive ${record.name} ${why}`);
    }
  }

  private async *checkLateSections(stream: Stream): AsyncGenerator<Finding> {
    const { lateSections: late } = stream;
    if (!late) return;
    const isSound = await new StoredSections(this.archives).openLate(late).then(
      async (holder) =>
        (await Promise.all(late.sections.map((each) => holder.section(each)))).every(Boolean),
      (error: unknown) => {
        if (!hasCode(error, 'NOT_FOUND', 'DATA_LOSS')) throw storeTrouble(stream, error);
      },
    );
    // The sections may have been replaced or deleted just now.
    if (isSound || (await this.catalog.findStream(stream))?.lateSections?.name !== late.name)
      return;
    const text = `The sections in ${late.name || 'its record'} are gone or damaged. The log is whole, but slower to open and to search.`;
    yield new Finding({ kind: DAMAGE, subject: pathOf(stream), text });
  }

  private async *checkStaged(stream: Stream): AsyncGenerator<Finding> {
    const { staging } = this;
    for await (const summary of staging.list(stream, 0)) {
      const [block] = await staging.get(stream, [summary]);
      if (!block || (await this.isIntact(block))) continue;
      yield new Finding({
        kind: DAMAGE,
        subject: pathOf(stream),
        text: damagedBlock(block, 'in staging'),
      });
    }
  }

  /** Reports gaps only if the run has ended or gone silent, as otherwise the entries may be on their way. */
  private async *stagedGaps(stream: Stream): AsyncGenerator<Finding> {
    const { staging, clock } = this;
    const run = await this.catalog.findRunOf(stream);
    if (!run || (!run.status?.ended && clock.nowMs() < silentFromMs(run))) return;
    const to = stream.entryCount ?? promisedEntries(run, stream.desc.name);
    const staged = storedSummaries(
      { staging, key: stream, archive: undefined },
      { from: 0, to, skipGaps: true },
    );
    const gaps = await findGaps(staged, to);
    // The stream's staged blocks may be gone because it has just been archived.
    if ((await this.catalog.findStream(stream))?.archive) return;
    for (const gap of gaps)
      yield new Finding({
        kind: INCOMPLETE,
        subject: pathOf(stream),
        text: `${describeGap(gap)}.`,
      });
  }

  private async isIntact({ summary, bytes }: Block): Promise<boolean> {
    await giveWay();
    this.signal.throwIfAborted();
    this.totals.blocks++;
    this.totals.bytes += summary.byteCount;
    const entries = await decodeBlock(bytes).catch((error: unknown) => {
      if (!hasCode(error, 'DATA_LOSS')) throw error;
      return [];
    });
    return entries[0]?.index === summary.firstIndex && entries.length === summary.entryCount;
  }

  /** Finds data with no owner. It lists an item before asking the catalog, so new data never looks orphaned. */
  private async *orphans(runId?: string): AsyncGenerator<Finding> {
    const { staging, archives, clock } = this;
    const orphan = (subject: string, text: string) => new Finding({ kind: ORPHAN, subject, text });
    const isSettled = (stream: Stream) => clock.nowMs() - stream.updatedMs > 2 * SECOND_CLEAN_UP_MS;

    for await (const name of archives.list(runId ? archivePrefix({ runId }) : '')) {
      // The index is derived, and its own sweep removes a segment that nothing names.
      if (name.startsWith(SEGMENTS_PREFIX)) continue;
      const key = parseArchiveName(name);
      const stream = key && (await this.ownedStream(key));
      if (key?.isSections) {
        // Sections are stored just before the record names them, and only for a stream that has none yet.
        const known = stream?.lateSections?.name;
        if (!stream || key.generation !== stream.archive?.generation || (known && known !== name))
          yield orphan(`archives/${name}`, 'No stream has these as its sections.');
        continue;
      }
      const step = (key?.generation ?? 0) - (stream?.archive?.generation ?? 0);
      // A new archive is written before the catalog records it, and the previous one is removed afterwards.
      const isExpected =
        stream &&
        (step === 0 || (step === 1 && !isFinal(stream)) || (step === -1 && !isSettled(stream)));
      if (!isExpected) yield orphan(`archives/${name}`, 'No stream has this as its archive.');
    }
    for await (const key of staging.streams(runId)) {
      const stream = await this.ownedStream(key);
      if (stream && !(isFinal(stream) && isSettled(stream))) continue;
      yield orphan(
        `staging/${key.runId}/${key.id}`,
        `These blocks belong to ${stream ? 'an archived' : 'no'} stream.`,
      );
    }
    if (runId) return;
    for await (const stream of this.catalog.allStreams()) {
      if (await this.ownedStream(stream)) continue;
      yield orphan(pathOf(stream), "This stream's record belongs to no run.");
    }
  }

  private async ownedStream(key: StreamKey): Promise<Stream | undefined> {
    await giveWay();
    this.signal.throwIfAborted();
    const stream = await this.catalog.findStream(key);
    return stream && (await this.catalog.findRunOf(stream)) && stream;
  }
}

/** A store that cannot be read says nothing about the data in it, so the check stops, and reports no damage. */
function storeTrouble(stream: Stream, cause: unknown): LogDogError {
  const message = `The archive of ${quote(pathOf(stream))} cannot be read just now (${messageOf(cause).replace(/\.$/, '')}), which is no sign of damage: mend that, and check again.`;
  return new LogDogError('UNAVAILABLE', message, { cause });
}

function damagedBlock({ summary }: Block, where: string): string {
  const entries = gapRange(gapBetween(summary.firstIndex, endIndex(summary)));
  const first = summary.firstSequence + 1;
  const lines = summary.lineCount > 0 ? `, lines ${first}-${first + summary.lineCount - 1}` : '';
  return `The block ${where} is damaged (entries ${entries}${lines}).`;
}

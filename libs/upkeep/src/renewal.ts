import { type Clock, messageOf } from '@logdog/base';
import { type Catalog, pathOf, type Stream } from '@logdog/catalog';
import { labelOf, type SectionJobs, type SectionKind, StoredSections } from '@logdog/sections';
import { Archive, type ArchiveStore, isUnreadable } from '@logdog/storage';
import type { Logger } from '@logdog/telemetry';
import type { logdog } from '@logdog/wire';
import { restAfterWork, type WalkLabel } from './walker.ts';

/** Gives an archived stream the sections that its archive lacks, or has only in an old version. */
export class Renewal {
  readonly over = 'streams';
  private readonly stored: StoredSections;

  constructor(
    private readonly catalog: Catalog,
    private readonly jobs: SectionJobs,
    private readonly archives: ArchiveStore,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {
    this.stored = new StoredSections(archives);
  }

  /** Changes with the list of sections, so that a new list starts a new walk. */
  get label(): WalkLabel {
    return {
      name: `sections-${labelOf(this.jobs.kinds)}`,
      title: 'Renewing the sections of old runs',
    };
  }

  async visit(stream: Stream, signal: AbortSignal): Promise<void> {
    const { archive, lateSections: old } = stream;
    const kinds = this.stored.dueFor(this.jobs.kinds, stream);
    if (!archive || kinds.length === 0) return;
    const startMs = this.clock.nowMs();
    const sections = await this.make(stream, archive, kinds, signal);
    if (sections) {
      // The old object goes first, so that a kill leaves no orphan. A reader who misses it reads the blocks.
      if (old?.name) await this.archives.delete(old.name);
      const late = await this.stored.putLate(Object.assign(stream, { archive }), sections);
      // A reader may have added a section meanwhile. It is dropped, and is made again when it is next needed.
      let unused = late.name;
      await this.catalog.changeStream(stream, (now) => {
        unused = now.lateSections?.name === late.name ? '' : (now.lateSections?.name ?? '');
        now.lateSections = late;
      });
      if (unused && unused !== old?.name) await this.archives.delete(unused);
    }
    await restAfterWork(this.clock, startMs, signal);
  }

  /** Returns undefined for a stream that cannot be read, which must not hold up the others. */
  private async make(
    stream: Stream,
    { name, storedBytes, logBytes }: logdog.ArchiveRecord,
    kinds: SectionKind[],
    signal: AbortSignal,
  ) {
    const job = this.jobs.start(stream.desc, logBytes, kinds);
    const giveUp = (error: unknown) => {
      this.logger.warn(
        { stream: pathOf(stream), reason: messageOf(error) },
        'A stream keeps its old sections',
      );
      return undefined;
    };
    try {
      for await (const block of (await Archive.open(this.archives, name, storedBytes)).blocks(0)) {
        signal.throwIfAborted();
        if (!(await job?.add(block).then(() => true, giveUp))) return undefined;
      }
      return await job?.finish().catch(giveUp);
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      return giveUp(error);
    } finally {
      job?.stop?.();
    }
  }
}

// Where a final stream's sections are: in its archive or, if they were made later, beside it.

import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { hasCode } from '@logdog/base';
import { type Catalog, isFinal, type Stream, versionOf } from '@logdog/catalog';
import {
  Archive,
  type ArchiveStore,
  encodeSections,
  lateSectionsName,
  type Section,
} from '@logdog/storage';
import { asBuffer, logdog } from '@logdog/wire';
import { isListed, kindsFor, type SectionKind } from './section.ts';

/** Late sections up to this size are kept in the stream's record, so that a small stream needs no second object. */
const MAX_INLINE_BYTES = 4096;

type Archived = Stream & { archive: logdog.ArchiveRecord };

function lateOf(stream: Stream): logdog.store.LateSections | undefined {
  return stream.lateSections?.streamVersion === versionOf(stream) ? stream.lateSections : undefined;
}

export class StoredSections {
  constructor(private readonly archives: ArchiveStore) {}

  /** Returns undefined if the section is absent, old or damaged. Pass the stream's archive if it is open already. */
  async read<Value>(
    kind: Pick<SectionKind<Value>, 'kind' | 'version' | 'decode'>,
    stream: Stream,
    opened?: Archive,
  ): Promise<Value | undefined> {
    const [{ archive: record }, late] = [stream, lateOf(stream)];
    if (!record || !isFinal(stream)) return undefined;
    try {
      const holder =
        late && isListed(kind, late.sections)
          ? await this.openLate(late)
          : (opened ?? (await Archive.open(this.archives, record.name, record.storedBytes)));
      const bytes = await holder.section(kind);
      return bytes && kind.decode(bytes);
    } catch (error) {
      // The caller goes on to read the blocks, which fails with a better message if the archive is at fault.
      if (hasCode(error, 'NOT_FOUND', 'DATA_LOSS')) return undefined;
      throw error;
    }
  }

  async openLate({ name, bytes, storedBytes }: logdog.store.LateSections): Promise<Archive> {
    return name ? Archive.open(this.archives, name, storedBytes) : Archive.of(asBuffer(bytes));
  }

  /** Returns the kinds that a stream's late sections should have, or none if the stream lacks no section. */
  dueFor(kinds: SectionKind[], stream: Stream): SectionKind[] {
    const { archive, desc } = stream;
    if (!archive || !isFinal(stream)) return [];
    const lacking = kindsFor(kinds, desc, archive.logBytes).filter(
      (each) => !isListed(each, archive.sections),
    );
    return lacking.every((each) => isListed(each, lateOf(stream)?.sections)) ? [] : lacking;
  }

  /** Adds a section that a reader has made to a stream's late ones, unless those have changed meanwhile. */
  async addLate(catalog: Catalog, stream: Stream, added: Section): Promise<void> {
    const [{ archive }, old] = [stream, lateOf(stream)];
    if (!archive) return;
    const sections = [added];
    const holder = old && (await this.openLate(old));
    for (const { kind, version } of old?.sections ?? []) {
      const bytes = kind === added.kind ? undefined : await holder?.section({ kind, version });
      if (bytes) sections.push({ kind, version, bytes });
    }
    const late = await this.putLate(Object.assign(stream, { archive }), sections);
    let standing: logdog.store.LateSections | null | undefined;
    await catalog.changeStream(stream, (now) => {
      if (labelOf(lateOf(now)?.sections ?? []) === labelOf(old?.sections ?? []))
        now.lateSections = late;
      standing = now.lateSections;
    });
    for (const name of [old?.name, late.name])
      if (name && name !== standing?.name) await this.archives.delete(name);
  }

  /** Stores late sections, and returns what the stream's record must say of them. Every attempt uses the same name. */
  async putLate(stream: Archived, sections: Section[]): Promise<logdog.store.LateSections> {
    const bytes = await encodeSections(stream.project, sections);
    const late = new logdog.store.LateSections({
      streamVersion: versionOf(stream),
      sections: sections.map(({ kind, version }) => new logdog.SectionName({ kind, version })),
    });
    if (bytes.length <= MAX_INLINE_BYTES)
      return Object.assign(late, { bytes, storedBytes: bytes.length });
    const name = lateSectionsName(stream, stream.archive.generation, labelOf(sections));
    return Object.assign(late, {
      name,
      storedBytes: await this.archives.put(name, Readable.from([bytes])),
    });
  }
}

/** A short name for a set of sections, which changes when any of their versions does. */
export function labelOf(kinds: Pick<Section, 'kind' | 'version'>[]): string {
  const names = kinds.map(({ kind, version }) => `${kind} ${version}`).sort();
  return createHash('sha256').update(names.join()).digest('hex').slice(0, 12);
}

// An outline as a section of an archive: the archivist writes it, and the coordinator reads it.

import { type Outline, OUTLINE_VERSION } from '@logdog/render';
import type { Archive, Section } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';

const KIND = { kind: 'outline', version: OUTLINE_VERSION };

export function outlineSection(outline: Outline): Section {
  const { Outline: Stored } = logdog.store;
  const bytes = encode(Stored, {
    ...outline,
    checkpoints: outline.checkpoints.map((each) => new Stored.Checkpoint(each)),
    groups: outline.groups.map((each) => new Stored.Group(each)),
    errors: outline.errors.map((each) => new Stored.ErrorLine(each)),
  });
  return { ...KIND, bytes };
}

/** Returns undefined if the archive's outline is absent or damaged. It can then be made again from the blocks. */
export async function storedOutline(archive: Archive): Promise<Outline | undefined> {
  const bytes = await archive.section(KIND);
  return bytes ? logdog.store.Outline.decode(bytes) : undefined;
}

import type { Passage } from '@logdog/text';
import type { TextReader } from '@logdog/text/lines';
import { type logdog, type logpb, StreamType } from '@logdog/wire';

/** Something that is derived from a text stream's lines, and stored beside them. Readers can always do without it. */
export interface SectionKind<Value = unknown> {
  kind: string;
  /** Raise this whenever the same log would give another section. Old runs then get the new one in the background. */
  version: number;
  /** A shorter log has no such section, as a reader makes it as quickly as it could fetch it. */
  minBytes: number;
  start(desc: logpb.LogStreamDescriptor): SectionFold;
  decode(bytes: Buffer): Value;
}

export interface SectionFold {
  /** Is called for each block, and once more with no `block` for the text that the stream's end releases. */
  add(passages: Passage[], block?: { storedBytes: number; logBytes: number }): void;
  finish(reader: TextReader): Buffer;
}

export function kindsFor(
  kinds: SectionKind[],
  desc: logpb.LogStreamDescriptor,
  logBytes: number,
): SectionKind[] {
  return desc.streamType === StreamType.TEXT
    ? kinds.filter(({ minBytes }) => logBytes >= minBytes)
    : [];
}

export const isListed = (
  { kind, version }: Pick<SectionKind, 'kind' | 'version'>,
  names: logdog.SectionName[] = [],
) => names.some((each) => each.kind === kind && each.version === version);

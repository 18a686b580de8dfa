import type { Passage } from '@logdog/text';
import { type Chunk, shownParts, troubleWithStream, WholeLines } from '@logdog/text/lines';
import { GramSet } from './grams.ts';

/** A block that does not compress is not text, and is very slow to render. */
const NOISE = { minBytes: 64 * 1024, share: 0.9 };

export interface BlockSize {
  storedBytes: number;
  logBytes: number;
}

export const isNoise = ({ storedBytes, logBytes }: BlockSize) =>
  logBytes >= NOISE.minBytes && storedBytes >= NOISE.share * logBytes;

/** Gathers the grams of a stream's lines as people see them, and what else a search must know to skip those lines. */
export class ShownGrams {
  hasWrappers = false;
  /** Why the stream cannot be read as lines, if its start shows that. */
  trouble: string | undefined;
  /** Whether no line has needed drawing. The caller may set it again. */
  isPlain = true;
  /** While the caller sets this, lines give no grams. */
  isSkipping = false;
  private readonly lines = new WholeLines();

  /** `tags` are the stream's. A set is slow to make, so a caller with many streams lends an empty one. */
  constructor(
    private readonly tags?: Record<string, string>,
    readonly grams = new GramSet(),
  ) {}

  add(passages: Passage[]): void {
    this.hasWrappers ||= passages.some(({ envelope }) => envelope);
    this.note(this.lines.push(passages));
  }

  /** Takes in a last line that has no ending. */
  end(): void {
    this.note(this.lines.end());
  }

  private note(chunks: Iterable<Chunk>): void {
    for (const chunk of chunks) {
      this.trouble ??= troubleWithStream(chunk);
      if (this.isSkipping) continue;
      const parts = shownParts(chunk.data, this.tags);
      this.isPlain &&= parts[0] === chunk.data;
      for (const part of parts) this.grams.add(part);
    }
  }
}

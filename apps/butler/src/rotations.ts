import type { Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { identityOf, OpenFile, statOf } from './open-file.ts';

export type Rotated = Stats & { path: string };

/** Sorts files by age. The kernel's file times are coarse, so a tie goes by inode number, which usually grows. */
export const olderFirst = (a: Stats, b: Stats) =>
  a.mtimeMs - b.mtimeMs || a.birthtimeMs - b.birthtimeMs || a.ino - b.ino;

/** The suffix that rotation adds to a name: a number or a date, but not a version such as -1.2.3. */
const ROTATED_ENDING = /^[.-](\d+|\d{4}[\d._:T-]*)$/;

/** Finds the rotated copies of logs, and knows which files have been opened. Several tails can share it. */
export class Rotations {
  /** Keyed by `identityOf`: the size at which reading ended, or Infinity while the file is being read. */
  private readonly opened = new Map<string, number>();
  /** For each folder: the names that could be rotated copies, and the tick just before they were listed. */
  private readonly listings = new Map<string, { tick: number; names: Promise<string[]> }>();
  private lastTick = 0;

  /** Advances a logical clock and returns it. Callers pass a tick to say how recent a folder's listing must be. */
  tick(): number {
    return ++this.lastTick;
  }

  open(path: string): OpenFile | undefined {
    const file = OpenFile.open(path);
    if (file) this.noteOpened(file);
    return file;
  }

  noteOpened({ stats }: OpenFile): void {
    this.opened.set(identityOf(stats), Infinity);
  }

  noteClosed({ stats, position }: OpenFile): void {
    this.opened.set(identityOf(stats), position.offset);
  }

  /** Whether all that a file holds has been read or will be, perhaps under another name. */
  isRead(stats: Stats): boolean {
    return stats.size <= (this.opened.get(identityOf(stats)) ?? -1);
  }

  /** Whether a file that was at the path now has a name like `name.1`. */
  async wasRotated(path: string, { ino }: Stats): Promise<boolean> {
    return (await this.siblingsOf(path, this.tick())).some((each) => each.ino === ino);
  }

  /** Returns the files named like `name.1` or `name-20300131` that have not been opened, oldest first. */
  async copiesOf(path: string, since = this.tick()): Promise<Rotated[]> {
    const siblings = await this.siblingsOf(path, since);
    return siblings.filter((each) => !this.opened.has(identityOf(each))).sort(olderFirst);
  }

  private async siblingsOf(path: string, since: number): Promise<Rotated[]> {
    const [folder, name] = [dirname(path), basename(path)];
    return (await this.numberedNames(folder, since)).flatMap((other) => {
      const isSibling = other.startsWith(name) && ROTATED_ENDING.test(other.slice(name.length));
      const stats = isSibling && statOf(join(folder, other));
      return stats ? Object.assign(stats, { path: join(folder, other) }) : [];
    });
  }

  /** Caches the listing, so that a thousand files that were found together list their folder once. */
  private numberedNames(folder: string, since: number): Promise<string[]> {
    let listing = this.listings.get(folder);
    if (!listing || listing.tick < since) {
      const names = readdir(folder).then(
        (all) => all.filter((name) => /[\d._-]$/.test(name)),
        () => [],
      );
      this.listings.set(folder, (listing = { tick: this.tick(), names }));
    }
    return listing.names;
  }
}

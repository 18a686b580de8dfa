import type { Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { birthOf, OpenFile, statOf } from './open-file.ts';

export type Rotated = Stats & { path: string };

/** Times can be equal, as the kernel's clock for files is coarse. A later file then usually has a higher number. */
export const olderFirst = (a: Stats, b: Stats) =>
  a.mtimeMs - b.mtimeMs || a.birthtimeMs - b.birthtimeMs || a.ino - b.ino;

/** What rotation adds to a name: a number or a date, and not a version such as -1.2.3. */
const ROTATED_ENDING = /^[.-](\d+|\d{4}[\d._:T-]*)$/;

/** Finds the rotated copies of logs, and knows which files have been opened. Several tails can share it. */
export class Rotations {
  /** By `birthOf`: the size at which reading ended, or Infinity while the file is being read. */
  private readonly opened = new Map<string, number>();
  /** The names in each folder that end in a number, with the moment before they were listed. */
  private readonly listings = new Map<string, { moment: number; names: Promise<string[]> }>();
  private moment = 0;

  /** A number that grows with each call, by which a caller says how fresh a listing must be. */
  now(): number {
    return ++this.moment;
  }

  open(path: string): OpenFile | undefined {
    const file = OpenFile.open(path);
    if (file) this.noteOpened(file);
    return file;
  }

  noteOpened({ stats }: OpenFile): void {
    this.opened.set(birthOf(stats), Infinity);
  }

  noteClosed({ stats, place }: OpenFile): void {
    this.opened.set(birthOf(stats), place.offset);
  }

  /** Whether all that a file holds has been read or will be, perhaps under another name. */
  isRead(stats: Stats): boolean {
    return stats.size <= (this.opened.get(birthOf(stats)) ?? -1);
  }

  /** Whether a file that was at the path now has a name like `name.1`. */
  async wasRotated(path: string, { ino }: Stats): Promise<boolean> {
    return (await this.siblingsOf(path, this.now())).some((each) => each.ino === ino);
  }

  /** The files like `name.1` or `name-20300131` that have not been opened, oldest first. */
  async copiesOf(path: string, since = this.now()): Promise<Rotated[]> {
    const siblings = await this.siblingsOf(path, since);
    return siblings.filter((each) => !this.opened.has(birthOf(each))).sort(olderFirst);
  }

  private async siblingsOf(path: string, since: number): Promise<Rotated[]> {
    const [folder, name] = [dirname(path), basename(path)];
    return (await this.numberedNames(folder, since)).flatMap((other) => {
      const isSibling = other.startsWith(name) && ROTATED_ENDING.test(other.slice(name.length));
      const stats = isSibling && statOf(join(folder, other));
      return stats ? Object.assign(stats, { path: join(folder, other) }) : [];
    });
  }

  /** A thousand files that were found together share one listing of their folder. */
  private numberedNames(folder: string, since: number): Promise<string[]> {
    let listing = this.listings.get(folder);
    if (!listing || listing.moment < since) {
      const names = readdir(folder).then(
        (all) => all.filter((name) => /[\d._-]$/.test(name)),
        () => [],
      );
      this.listings.set(folder, (listing = { moment: this.now(), names }));
    }
    return listing.names;
  }
}

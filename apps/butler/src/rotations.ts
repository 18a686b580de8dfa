import type { Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { birthOf, OpenFile, statOf } from './open-file.ts';

export type Rotated = Stats & { path: string };

/** Times can be equal, as the kernel's clock for files is coarse. A later file then usually has a higher number. */
export const olderFirst = (a: Stats, b: Stats) =>
  a.mtimeMs - b.mtimeMs || a.birthtimeMs - b.birthtimeMs || a.ino - b.ino;

/** Finds the rotated copies of logs, and knows which files have been opened. Several tails can share it. */
export class Rotations {
  /** By `birthOf`. Under a new name, such a file is not read again. */
  private readonly opened = new Set<string>();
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
    this.opened.add(birthOf(stats));
  }

  wasOpened(stats: Stats): boolean {
    return this.opened.has(birthOf(stats));
  }

  /** The files like `name.1` or `name-20300131` that have not been opened, oldest first. */
  async copiesOf(path: string, since = this.now()): Promise<Rotated[]> {
    const [folder, name] = [dirname(path), basename(path)];
    const found: Rotated[] = [];
    for (const other of await this.numberedNames(folder, since)) {
      if (!other.startsWith(name) || !/^[.-]\d[\d._-]*$/.test(other.slice(name.length))) continue;
      const stats = statOf(join(folder, other));
      if (stats && !this.wasOpened(stats))
        found.push(Object.assign(stats, { path: join(folder, other) }));
    }
    return found.sort(olderFirst);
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

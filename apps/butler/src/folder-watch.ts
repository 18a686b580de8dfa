// The periodic search can miss a file that is deleted soon after it is made. So the likeliest folders are also
// watched, and a new file there is opened within about a millisecond.

import { type FSWatcher, lstatSync, readdirSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FilePatterns } from './file-patterns.ts';

/** The system limits each user's watches, and the command may need some. */
const MAX_FOLDERS = 256;
/** Each write in a folder is an event. After this many, the folder is not watched until the next search. */
const MAX_EVENTS_BETWEEN_SEARCHES = 5000;

export class FolderWatch {
  private readonly watched = new Map<string, { watcher: FSWatcher; events: number }>();
  private isClosed = false;

  /** `wasWritten` is false if the file may only have been created, renamed or deleted. */
  constructor(
    private readonly patterns: FilePatterns,
    private readonly onMatch: (path: string, wasWritten: boolean) => void,
  ) {
    this.renew([]);
  }

  /** Call this after each search, with the files that are being followed. */
  renew(paths: Iterable<string>): void {
    for (const each of this.watched.values()) each.events = 0;
    for (let folder of this.patterns.bases)
      while (!this.add(folder) && folder !== dirname(folder)) folder = dirname(folder);
    for (const path of paths) this.add(dirname(path));
  }

  close(): void {
    this.isClosed = true;
    for (const folder of this.watched.keys()) this.remove(folder);
  }

  /** Returns false if the folder cannot be watched, as when it does not exist yet. */
  private add(folder: string): boolean {
    if (this.isClosed || this.watched.has(folder) || this.watched.size >= MAX_FOLDERS) return true;
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        if (++entry.events > MAX_EVENTS_BETWEEN_SEARCHES) this.remove(folder);
        if (name) this.consider(join(folder, name), event === 'change');
      });
      const entry = { watcher: watcher.on('error', () => this.remove(folder)), events: 0 };
      this.watched.set(folder, entry);
      return true;
    } catch {
      return false;
    }
  }

  private remove(folder: string): void {
    this.watched.get(folder)?.watcher.close();
    this.watched.delete(folder);
  }

  private consider(path: string, wasWritten: boolean): void {
    if (this.patterns.matches(path)) this.onMatch(path, wasWritten);
    if (wasWritten || !this.patterns.mayMatchBelow(path)) return;
    // If the path was a watched folder, that folder has been deleted or replaced.
    this.remove(path);
    try {
      if (this.watched.size >= MAX_FOLDERS || !lstatSync(path).isDirectory()) return;
      this.add(path);
      for (const name of readdirSync(path)) this.consider(join(path, name), false);
    } catch {
      // The path no longer exists.
    }
  }
}

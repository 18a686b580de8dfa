import { existsSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { type Clock, messageOf, quote, STARTED_MS, tell } from '@logdog/base';
import { inNamespace, type MaskedWriter, type MaskingSink, maskText } from '@logdog/client';
import { toName } from '@logdog/names';
import { hasSpareDescriptors } from './descriptors.ts';
import { describeFault } from './faults.ts';
import { FilePatterns, isGarbled, shownPath, workingFolder } from './file-patterns.ts';
import { type Change, describeChange, FileTail, POLL_MS } from './file-tail.ts';
import { FolderWatch } from './folder-watch.ts';
import { statOf } from './open-file.ts';
import { Rotations } from './rotations.ts';

/** The most files that are followed. Each holds a descriptor. */
const MAX_FILES = 1000;
const MIN_SEARCH_GAP_MS = 250;
/** The pause after a search is this many times its duration, so a large tree costs a twentieth of one core. */
const SEARCH_GAP_FACTOR = 20;
/** A deleted file uses disk space while it is open. So a large one is closed once writes to it have stopped. */
const DELETED = { largeBytes: 1024 * 1024, quietMs: 2000 };
/** For each reason to leave files out: the most files that are counted, and the most that the warning names. */
const [MAX_COUNTED, MAX_NAMED] = [100_000, 20];

/** The reasons why a file or a folder is left out. */
const OMISSIONS = {
  tooMany: `These files are past the limit of ${MAX_FILES} files, so narrow --file`,
  garbled: 'These files have names that are not UTF-8, so rename them',
  denied: 'The butler may not list these folders, so check their permissions',
  gone: 'These files were deleted or renamed before they could be read',
};

interface Followed {
  tail: FileTail;
  /** Whether the file was ever opened. If so, it gets a stream even if it stays empty. */
  wasOpen?: boolean;
  stream?: MaskedWriter;
  hasFailed?: boolean;
}

/** A file with a zero byte near its start is binary, unless it has a UTF-16 byte-order mark. */
function typeOf(start: Buffer): 'text' | 'binary' {
  return start.subarray(0, 8192).includes(0) && !/^(fffe|feff)/.test(start.toString('hex', 0, 2))
    ? 'binary'
    : 'text';
}

/** Implements `--file`: logs each matching file that changed since the butler started, from its first byte. */
export class FileStreams {
  private readonly cwd = workingFolder();
  private readonly patterns: FilePatterns;
  private readonly watch: FolderWatch;
  private readonly rotations = new Rotations();
  private readonly files = new Map<string, Followed>();
  private readonly omitted = {
    tooMany: new Set<string>(),
    garbled: new Set<string>(),
    denied: new Set<string>(),
    gone: new Set<string>(),
  };
  private readonly stopping = new AbortController();
  private readonly following: Promise<unknown>;

  constructor(
    private readonly sink: MaskingSink,
    private readonly given: string[],
    private readonly options: { namespace: string; clock: Clock },
  ) {
    const usable = given.filter((each) => this.cwd ?? isAbsolute(each));
    if (usable.length < given.length)
      sink.warn('The working folder has been deleted, so --file can follow only full paths.');
    this.patterns = new FilePatterns(usable, this.cwd ?? sep);
    this.watch = new FolderWatch(this.patterns, (path, wasWritten) =>
      this.consider(path, wasWritten),
    );
    this.following = Promise.all([this.keepSearching(), this.keepReading()]);
  }

  /** Reads each file up to its current end, even if a process is still writing it. */
  async finish(): Promise<void> {
    this.stopping.abort();
    await this.following;
    // One turn of the event loop lets the watcher deliver its last events.
    await setImmediate();
    this.watch.close();
    await this.search();
    const tick = this.rotations.tick();
    // A log may have been rotated away before it was ever seen.
    for (const path of new Set([...this.patterns.literals, ...this.omitted.gone])) {
      const copies = this.files.has(path) ? [] : await this.rotations.copiesOf(path, tick);
      if (copies.some(({ mtimeMs }) => mtimeMs >= STARTED_MS)) this.follow(path);
    }
    for (const [path, file] of this.files) await this.readToEnd(path, file, tick);
    this.warnOfOmissions();
  }

  private async keepSearching(): Promise<void> {
    const { clock } = this.options;
    const { signal } = this.stopping;
    for (let tookMs = 0; ;) {
      await clock.sleep(Math.max(MIN_SEARCH_GAP_MS, SEARCH_GAP_FACTOR * tookMs), signal);
      if (signal.aborted) return;
      tookMs = await this.search();
      this.watch.renew(this.files.keys());
    }
  }

  private async keepReading(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      let [isBusy, hasSpare] = [false, true];
      for (const [path, file] of this.files) {
        // A file that cannot be opened for lack of descriptors waits until one is free, or until the run ends.
        if (file.tail.isOpen || (hasSpare && statOf(path) && (hasSpare = hasSpareDescriptors())))
          isBusy = (await this.readSome(path, file)) > 0 || isBusy;
      }
      if (!isBusy) await this.options.clock.sleep(POLL_MS, signal);
    }
  }

  /** Returns the time that listing the folders took. */
  private async search(): Promise<number> {
    const { clock } = this.options;
    const startMs = clock.nowMs();
    try {
      const { paths, unlisted } = await this.patterns.search();
      const tookMs = clock.nowMs() - startMs;
      for (const folder of unlisted) this.omit(isGarbled(folder) ? 'garbled' : 'denied', folder);
      for (const path of paths) if (!this.files.has(path)) this.consider(path, false);
      return tookMs;
    } catch (error) {
      this.sink.warn(describeFault('A search for the files of --file failed', error));
      return Infinity;
    }
  }

  private consider(path: string, wasWritten: boolean): void {
    const known = this.files.get(path);
    if (known) return wasWritten ? undefined : this.openIfNew(path, known);
    if (this.omitted.tooMany.has(path)) return;
    const stats = statOf(path);
    if (!stats) {
      if (isGarbled(path)) this.omit('garbled', path);
      else if (wasWritten && !existsSync(path)) this.omit('gone', path);
    } else if (stats.ctimeMs >= STARTED_MS && !this.rotations.isRead(stats)) this.follow(path);
  }

  private follow(path: string): void {
    if (this.files.size === MAX_FILES) return this.omit('tooMany', path);
    this.omitted.gone.delete(path);
    const changes = new Set<Change>();
    const onChange = (change: Change) => {
      if (!changes.has(change)) this.sink.warn(describeChange(this.shown(path), change));
      changes.add(change);
    };
    const tail = new FileTail(path, { onChange, rotations: this.rotations, sinceMs: STARTED_MS });
    const file = { tail };
    this.files.set(path, file);
    this.openIfNew(path, file);
  }

  private openIfNew(path: string, file: Followed): void {
    try {
      if (!file.hasFailed && hasSpareDescriptors()) file.tail.openIfNew();
      file.wasOpen ||= file.tail.isOpen;
    } catch (error) {
      this.fail(path, file, error);
    }
  }

  /** Logs the file's next chunk, and returns the number of bytes read. */
  private async readSome(path: string, file: Followed): Promise<number> {
    if (file.hasFailed) return 0;
    try {
      const data = await file.tail.read();
      file.wasOpen ||= file.tail.isOpen;
      if (data) await (file.stream ??= this.openStream(path, data)).write(data);
      else if (this.shouldCloseDeleted(file.tail)) await file.tail.close();
      return data?.length ?? 0;
    } catch (error) {
      this.fail(path, file, error);
      return 0;
    }
  }

  private shouldCloseDeleted(tail: FileTail): boolean {
    if (!tail.isAbandoned(Date.now() - DELETED.quietMs)) return false;
    return (tail.position?.offset ?? 0) >= DELETED.largeBytes || !hasSpareDescriptors();
  }

  private async readToEnd(path: string, file: Followed, tick: number): Promise<void> {
    try {
      let left = await file.tail.finish(tick);
      for (let bytes = 1; bytes > 0 && left >= 0; left -= bytes)
        bytes = await this.readSome(path, file);
      await file.tail.close();
      if (file.hasFailed) return;
      // A file that stayed empty gets a stream too.
      if (file.wasOpen) await (file.stream ?? this.openStream(path, Buffer.alloc(0))).end();
      else this.omit('gone', path);
    } catch (error) {
      this.fail(path, file, error);
    }
  }

  private fail(path: string, file: Followed, error: unknown): void {
    file.hasFailed = true;
    this.sink.warn(
      `The file ${quote(this.shown(path))} is no longer logged (${messageOf(error)}).`,
    );
  }

  private omit(why: keyof typeof OMISSIONS, path: string): void {
    const paths = this.omitted[why];
    // Warn now too: the files are named only at the end of the run, which a killed butler never reaches.
    if (why === 'tooMany' && paths.size === 0)
      this.sink.warn(`Over ${MAX_FILES} files match, and the rest are not logged: narrow --file.`);
    if (paths.size < MAX_COUNTED) paths.add(path);
  }

  private warnOfOmissions(): void {
    const omissions = Object.entries(this.omitted).filter(([, paths]) => paths.size > 0);
    for (const [why, paths] of omissions) {
      const names = [...paths].slice(0, MAX_NAMED).map((path) => quote(this.shown(path)));
      if (paths.size > MAX_NAMED)
        names.push(`${paths.size < MAX_COUNTED ? '' : 'at least '}${paths.size - MAX_NAMED} more`);
      const reason = OMISSIONS[why as keyof typeof OMISSIONS];
      this.sink.warn(`Not logged: ${new Intl.ListFormat('en').format(names)}. ${reason}.`);
    }
    if (this.files.size + omissions.length === 0) {
      const patterns = this.given.map((each) => quote(maskText(this.sink.secrets, each)));
      tell(`No file that was written matches ${patterns.join(' or ')}.`);
    }
  }

  private shown(path: string): string {
    return maskText(this.sink.secrets, shownPath(this.cwd, path));
  }

  private openStream(path: string, start: Buffer): MaskedWriter {
    const name = toName(inNamespace(this.options.namespace, 'files', this.shown(path)), 'x');
    return this.sink.openStream({ name, type: typeOf(start), renameIfTaken: true });
  }
}

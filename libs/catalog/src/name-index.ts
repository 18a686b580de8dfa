import { hashId } from '@logdog/names';
import { type Database, keysUnder, scanAll, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';

const { NameRecord } = logdog.store;

/** A name can be too long for a key. The key then holds this many of its characters, and its hash. */
const KEY_NAME_CHARACTERS = 800;
/** Pages are small, since listing a folder discards the rest of a page at each subfolder. */
const PAGE_ROWS = 32;

/** A set of names in the Database, which can be read in order or as a tree. */
export class NameIndex {
  /** `scope` starts every key, and ends in a slash. */
  constructor(
    private readonly database: Database,
    private readonly scope: string,
  ) {}

  /** Reads before it writes, as rewriting an existing name would contend with other transactions for its row. */
  async add(tx: Transaction, name: string): Promise<void> {
    const key = this.keyOf(name);
    if (!(await tx.get(key))) tx.put(key, encode(NameRecord, { name }));
  }

  remove(tx: Transaction, name: string): void {
    tx.delete(this.keyOf(name));
  }

  /** Yields `base` if it is in the set, and then every name below it. Every name is below `''`. */
  async *under(base: string): AsyncGenerator<string> {
    const folder = base && `${base}/`;
    if (base && (await this.database.get(this.keyOf(base)))) yield base;
    yield* this.startingWith(folder);
  }

  /** Yields in order the names that start with `head` and sort after `after`. */
  async *startingWith(head: string, after = ''): AsyncGenerator<string> {
    for await (const name of this.namesFrom(after < head ? head : `${after}!`)) {
      if (!name.startsWith(head)) return;
      yield name;
    }
  }

  /**
   * Yields the direct children of a folder (`''`, or `a/b/`), starting after `after`. A child that is a folder
   * ends in a slash, so a name that is both a leaf and a folder appears twice.
   */
  async *children(folder: string, after = ''): AsyncGenerator<string> {
    // '0' follows '/' in ASCII, so this skips a whole folder at once.
    const beyond = (child: string) =>
      child.endsWith('/') ? `${child.slice(0, -1)}0` : `${child}!`;
    let from: string | undefined = folder + (after && beyond(after));
    while (from !== undefined) {
      const names = this.namesFrom(from);
      from = undefined;
      for await (const name of names) {
        if (!name.startsWith(folder)) return;
        const slash = name.indexOf('/', folder.length);
        const child = name.slice(folder.length, slash < 0 ? undefined : slash + 1);
        yield child;
        if (slash < 0) continue;
        from = folder + beyond(child);
        break;
      }
    }
  }

  private async *namesFrom(from: string): AsyncGenerator<string> {
    // Long names that start alike are stored together, but in the order of their hashes, so they need sorting.
    let alike: string[] = [];
    const range = { ...keysUnder(this.scope), start: this.headOf(from) };
    for await (const { value } of scanAll(this.database, range, PAGE_ROWS)) {
      const { name } = NameRecord.decode(value);
      if (alike[0] !== undefined && this.headOf(alike[0]) !== this.headOf(name)) {
        yield* alike.sort();
        alike = [];
      }
      if (name >= from) alike.push(name);
    }
    yield* alike.sort();
  }

  private keyOf(name: string): string {
    return this.headOf(name) + (name.length > KEY_NAME_CHARACTERS ? `~${hashId(name)}` : '');
  }

  private headOf(name: string): string {
    return this.scope + name.slice(0, KEY_NAME_CHARACTERS);
  }
}

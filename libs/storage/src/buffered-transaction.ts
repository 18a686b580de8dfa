import { LogDogError, quote } from '@logdog/base';
import { MAX_KEY_BYTES, type Transaction } from './ports.ts';

export function checkKey(key: string): string {
  if (key !== '' && Buffer.byteLength(key) <= MAX_KEY_BYTES) return key;
  throw new LogDogError('INTERNAL', `The key ${quote(key)} is not 1 to ${MAX_KEY_BYTES} bytes.`);
}

/** A row's value, or undefined if there is no such row. */
export type Value = Buffer | undefined;

function isSameValue(a: Value, b: Value): boolean {
  return a && b ? a.equals(b) : a === b;
}

/**
 * One attempt at an optimistic transaction. The work holds no lock while it runs, and the backend commits its writes
 * only if nothing that it read has changed.
 */
export class BufferedTransaction implements Transaction {
  readonly reads = new Map<string, Value>();
  readonly writes = new Map<string, Value>();
  readonly actions: (() => void)[] = [];

  constructor(private readonly read: (key: string) => Promise<Value> | Value) {}

  async get(key: string): Promise<Value> {
    if (this.writes.has(key)) return this.writes.get(key);
    if (!this.reads.has(key)) {
      const value = await this.read(checkKey(key));
      // If two reads of a key overlap, both must return the value that the commit will check.
      if (!this.reads.has(key)) this.reads.set(key, value);
    }
    return this.reads.get(key);
  }

  put(key: string, value: Buffer): void {
    this.writes.set(checkKey(key), value);
  }

  delete(key: string): void {
    this.writes.set(checkKey(key), undefined);
  }

  afterCommit(action: () => void): void {
    this.actions.push(action);
  }

  /** Whether every value that was read is still the one that `now` returns. */
  agreesWith(now: (key: string) => Value): boolean {
    return [...this.reads].every(([key, seen]) => isSameValue(seen, now(key)));
  }
}

export function tooManyRivals(): LogDogError {
  return new LogDogError('ABORTED', 'Too many writers want the same record: try again.');
}

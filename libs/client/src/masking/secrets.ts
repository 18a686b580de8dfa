import { counted } from '@logdog/base';
import { FIRST_CUT, formsOf, linesOf } from './forms.ts';
import { GRAM_BYTES, GramFilter } from './gram-filter.ts';
import { Trie } from './trie.ts';

/** Each line of a secret has some forty forms, which take about 3 KB in all. */
export const MAX_SECRET_LINES = 25_000;
const MAX_SECRET_MIB = 2;
/** This is a function because formatting a number loads the locale's data, which would slow every start. */
export const secretsLimit = () =>
  `${counted(MAX_SECRET_LINES, 'line')} or ${MAX_SECRET_MIB} MiB of secrets`;

/** A longer form is masked in pieces. In a log that repeats itself, each byte can cost a pattern's length. */
const MAX_PATTERN_BYTES = 512;
/** Short patterns have filters of their own, so as not to slow the search for long ones. */
const STRIDES = [12, 4, 1];

/** From `start`, up to but without `end`. */
export type ByteRange = [start: number, end: number];

/** The secrets of a run, which all its streams share. */
export class Secrets {
  /** More secrets came than can be kept. Any byte could now be part of one, so every byte is masked. */
  isOverLimit = false;
  /** Each value, with a character for each byte, and whether it was long enough to mask. */
  private readonly known = new Map<string, boolean>();
  private readonly trie = new Trie();
  private readonly filters: GramFilter[] = [];
  private longest = 0;
  private lines = 0;
  private bytes = 0;

  get isEmpty(): boolean {
    return this.longest === 0 && !this.isOverLimit;
  }

  /** Returns false if the value is too short to mask. */
  add(value: Buffer | string): boolean {
    const text = Buffer.from(value).toString('latin1');
    if (text === '') return false;
    if (this.isOverLimit) return true;
    let isMasked = this.known.get(text);
    if (isMasked === undefined) this.known.set(text, (isMasked = this.addForms(text)));
    return isMasked;
  }

  /** Returns the longest match at each position, sorted by start. Matches may overlap. */
  find(data: Buffer): ByteRange[] {
    if (this.isOverLimit) return data.length > 0 ? [[0, data.length]] : [];
    const found: ByteRange[] = [];
    const tryAt = (start: number) => {
      const end = this.trie.match(data, start);
      if (end > 0) found.push([start, end]);
    };
    for (const filter of this.filters) filter.scan(data, tryAt);
    return this.filters.length > 1 ? found.sort((a, b) => a[0] - b[0]) : found;
  }

  /** Returns the first offset from which the rest of the data could begin a secret, or else the data's length. */
  findPartialMatch(data: Buffer): number {
    if (this.isOverLimit) return data.length;
    for (let at = Math.max(0, data.length - this.longest + 1); at < data.length; at++) {
      if (at + GRAM_BYTES <= data.length && !this.mayBeginWith(data.readInt32LE(at))) continue;
      this.trie.match(data, at);
      if (this.trie.isOpen) return at;
    }
    return data.length;
  }

  private mayBeginWith(gram: number): boolean {
    for (const filter of this.filters) if (filter.mayBeginWith(gram)) return true;
    return false;
  }

  private addForms(text: string): boolean {
    this.lines += linesOf(text).length;
    this.bytes += text.length;
    this.isOverLimit = this.lines > MAX_SECRET_LINES || this.bytes > MAX_SECRET_MIB * 1024 * 1024;
    if (this.isOverLimit) return true;
    let isMasked = false;
    formsOf(text, (form, isWrappable) => {
      for (let at = 0; at < form.length; at += MAX_PATTERN_BYTES) {
        const start = Math.max(0, Math.min(at, form.length - MAX_PATTERN_BYTES));
        this.addPattern(form.slice(start, start + MAX_PATTERN_BYTES), isWrappable);
      }
      isMasked = true;
    });
    return isMasked;
  }

  private addPattern(pattern: string, isWrappable: boolean): void {
    this.trie.add(pattern, isWrappable);
    this.longest = Math.max(this.longest, pattern.length + (isWrappable ? '\r\n'.length : 0));
    const stride = STRIDES.find((each) => each + GRAM_BYTES - 1 <= pattern.length) ?? 1;
    let filter = this.filters.find((each) => each.stride === stride);
    if (!filter) this.filters.push((filter = new GramFilter(stride)));
    filter.add(pattern);
    if (isWrappable) filter.addWrapped(pattern, FIRST_CUT);
  }
}

// Every logged byte is scanned for line feeds, and for words or controls that are seldom there. JavaScript
// does that at about 1 GB/s, and scanning.wat at 5 to 15. scanning.test.ts holds it to plain loops.
//
// Where WebAssembly cannot run, or may not, everything here still gives a right answer.

import { existsSync, readFileSync } from 'node:fs';
import assembled from './generated/scanning.json' with { type: 'json' };

export const LF = 0x0a;
export const CR = 0x0d;
const SPACE = 0x20;

/** Any of some words, which are ASCII and have no line feed. */
export interface Words {
  words: Buffer[];
  ignoreCase?: boolean;
}

/** What to look for. `controls` are control characters but tabs and line endings. */
type Sought = Words | 'controls';

export interface Findings {
  /** Three numbers for each line: its start, its end without any line feed, and how many come before it. */
  places: Uint32Array;
  lineFeeds: number;
  /** For each line, 1 if it may have a control. It is absent if no line has one, or if nobody has looked. */
  hasControls?: Uint8Array;
}

interface Kernel {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  markLineFeeds(at: number, end: number, marks: number): number;
  markWord(...args: number[]): number;
  markBrokenWord(...args: number[]): number;
  markMoves(at: number, end: number, controls: number, marks: number): number;
  markControls(at: number, end: number, marks: number): number;
  listMarked(at: number, end: number, marks: number, lineFeeds: number, out: number): number;
}
declare const WebAssembly: {
  Module: new (code: Buffer) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** A window fits the processor's cache. Also, a longer string gets memory of its own, which is slow to allocate. */
const WINDOW_BYTES = 64 * 1024;
/** Shorter text is not worth copying into the kernel, and a command with little output need not start the kernel. */
const MIN_BYTES = 4096;
const PAGE_BYTES = 64 * 1024;
/**
 * The kernel's memory holds the start of a word, the text, spaces, three sets of marks, and the list of lines. Large buffers
 * start 16 bytes into a page, and some AMD processors copy 20 times more slowly to just after that.
 */
const TEXT = 2048;
const WORD_BYTES = 32;
const SPACES = WORD_BYTES + 32;
const NO_PLACES = new Uint32Array();

let kernel: Kernel | null | undefined;
let memory = Buffer.alloc(0);

/** A WebAssembly memory reserves 10 GiB of addresses. Under `ulimit -v` that can leave Node none, and so end a build. */
function isAddressSpaceLimited(): boolean {
  const limits = '/proc/self/limits';
  return existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, 'latin1'));
}

/** Copies the text into the kernel and clears the marks. Returns the offsets, or undefined if there is no kernel. */
function load(text: Uint8Array) {
  const end = TEXT + text.length;
  const marks = 16 * Math.ceil((end + SPACES) / 16);
  const marksBytes = 8 * Math.ceil(marks / 64);
  const [controls, feeds, out] = [
    marks + marksBytes,
    marks + 2 * marksBytes,
    marks + 3 * marksBytes,
  ];
  const bytes = out + 12 * (WINDOW_BYTES + 2);
  try {
    if (kernel === undefined) {
      kernel = null;
      if (isAddressSpaceLimited()) return undefined;
      const module = new WebAssembly.Module(Buffer.from(assembled, 'base64'));
      kernel = new WebAssembly.Instance(module).exports;
    }
    if (!kernel) return undefined;
    if (bytes > memory.length) {
      const lacking = bytes - kernel.memory.buffer.byteLength;
      if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_BYTES));
      memory = Buffer.from(kernel.memory.buffer);
    }
  } catch {
    return undefined;
  }
  memory.set(text, TEXT);
  memory.fill(SPACE, end, marks).fill(0, marks, out);
  return { kernel, end, marks, controls, feeds, out };
}

type Loaded = NonNullable<ReturnType<typeof load>>;

function mark({ kernel, end, marks }: Loaded, sought: Sought) {
  if (sought === 'controls') return kernel.markControls(TEXT, end, marks) > 0;
  let any = 0;
  for (const word of sought.words) {
    const last = word.copy(memory, 0, 0, WORD_BYTES) - 1;
    const offsets = [Math.floor(last / 3), Math.ceil((2 * last) / 3), last];
    any += kernel.markWord(TEXT, end, marks, 0, sought.ignoreCase ? 0x20 : 0, ...offsets);
  }
  return any > 0;
}

export function countLines(data: Buffer): number {
  let [count, at] = [0, 0];
  for (let text; data.length - at >= MIN_BYTES; at += WINDOW_BYTES) {
    if (!(text = load(data.subarray(at, at + WINDOW_BYTES)))) break;
    count += text.kernel.markLineFeeds(TEXT, text.end, text.feeds);
  }
  for (at--; (at = data.indexOf(LF, at + 1)) >= 0;) count++;
  return count;
}

/** Returns false only if none of the words is in the data. */
export function mayInclude(data: Buffer, ...words: Buffer[]): boolean {
  if (data.length < MIN_BYTES) return true;
  for (let at = 0; at < data.length; at += WINDOW_BYTES) {
    const text = load(data.subarray(at, at + WINDOW_BYTES + WORD_BYTES));
    if (!text || mark(text, { words })) return true;
  }
  return false;
}

/** Cuts the data into windows of about 64 KiB, each made of whole lines. */
export function* windowsOf(data: Buffer): Generator<Buffer> {
  for (let start = 0; start < data.length;)
    yield data.subarray(start, (start = data.indexOf(LF, start + WINDOW_BYTES) + 1 || data.length));
}

/** Finds every line of a window from `windowsOf` that has what is sought. It may also list lines that do not. */
export function linesWith(window: Buffer, sought: Sought): Findings {
  const text = load(window);
  if (!text) return everyLine(window);
  return listMarked(text, mark(text, sought));
}

/**
 * Works as `linesWith` does, but also finds each line in which a terminal could join one of the words from pieces. That
 * is a line with a move, which is a backspace or any escape but a style or an erasure, or a line in which the start of
 * one of the `stems` is cut off by a byte that is not printable. A stem is up to four printable bytes of a word.
 */
export function linesWithPieces(window: Buffer, sought: Words, stems: Buffer[]): Findings {
  const text = load(window);
  if (!text) {
    const all = everyLine(window);
    return { ...all, hasControls: new Uint8Array(all.places.length / 3).fill(1) };
  }
  const { kernel, end, marks, controls } = text;
  if (kernel.markControls(TEXT, end, controls) === 0) return listMarked(text, mark(text, sought));
  // The end of a last line that has no line feed cuts a stem off too.
  memory[end] = LF;
  let any = kernel.markMoves(TEXT, end, controls, marks);
  for (const stem of stems) {
    const last = stem.copy(memory, 0, 0, 4) - 1;
    const offsets = [Math.min(1, last), Math.min(2, last), last];
    any += kernel.markBrokenWord(TEXT, end, marks, 0, sought.ignoreCase ? 0x20 : 0, ...offsets);
  }
  const found = listMarked(text, any > 0);
  const hasControls = new Uint8Array(found.places.length / 3);
  for (let line = 0; line < hasControls.length; line++) {
    const last = controls + ((found.places[3 * line + 1] as number) >> 3);
    let at = controls + ((found.places[3 * line] as number) >> 3);
    while (at <= last && memory[at] === 0) at++;
    hasControls[line] = Number(at <= last);
  }
  return { ...found, hasControls };
}

function listMarked({ kernel, end, marks, feeds, out }: Loaded, hasMarks: boolean): Findings {
  const added = Number(memory[end - 1] !== LF);
  memory[end] = added ? LF : SPACE;
  const lineFeeds = kernel.markLineFeeds(TEXT, end + added, feeds) - added;
  if (!hasMarks) return { places: NO_PLACES, lineFeeds };
  const listEnd = kernel.listMarked(TEXT, end + added, marks, feeds, out);
  const places = new Uint32Array(memory.buffer.slice(out, listEnd));
  for (let at = 0; at < places.length; at += 3) {
    (places[at] as number) -= TEXT;
    (places[at + 1] as number) -= TEXT;
  }
  return { places, lineFeeds };
}

function everyLine(window: Buffer): Findings {
  const places: number[] = [];
  for (let start = 0, end; start < window.length; start = end + 1) {
    end = (window.indexOf(LF, start) + 1 || window.length + 1) - 1;
    places.push(start, end, places.length / 3);
  }
  return { places: Uint32Array.from(places), lineFeeds: countLines(window) };
}

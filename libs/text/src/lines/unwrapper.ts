// Takes the wrappers off a stream's lines, and joins the lines that a container runtime has split. A joined line
// has the number of its first piece, and the numbers of its other pieces are left unused.

import { asBuffer, countLines, LF } from '@logdog/wire';
import type { Passage } from '../passage.ts';
import { mayBeWrapped, unwrap } from './wrappers.ts';

/** Runtimes split at 16 KiB. A line that is far longer is shown with its wrapper, and is not held whole. */
const MAX_WRAPPED_BYTES = 1024 * 1024;
/** A split line is ended where it is, once so much waits for its last piece. The rest is then a line of its own. */
const MAX_WAITING = { bytes: 4 * 1024 * 1024, lines: 1000 };
/** A line of the other stream that comes so long after the last piece ends a split line too, so that it shows live. */
const MAX_PAUSE_MS = 1000;
const LINE_FEED = Buffer.from('\n');

type Gathered = Pick<Passage, 'line' | 'order' | 'timeMs' | 'envelope'> & { parts: Uint8Array[] };

/** It is plain data, so that another thread can continue from it. */
export interface UnwrapState {
  /** Whether the last passage ended inside a line. */
  isMidLine: boolean;
  /** The unfinished line, if it may be wrapped. */
  held?: Gathered & { bytes: number };
  /** The first of these lines lacks its last piece. The others wait behind it, so that numbers stay in order. */
  waiting: (Gathered & { isPartial: boolean; lastPieceMs: number })[];
  waitingBytes: number;
  /** The number of the last line that had a wrapper, and whether any line has been split. */
  lastWrapped: number;
  hasSplitLines: boolean;
}

export const freshUnwrapState = (): UnwrapState => ({
  isMidLine: false,
  waiting: [],
  waitingBytes: 0,
  lastWrapped: 0,
  hasSplitLines: false,
});

/** Adds its results to `out`. */
export class Unwrapper {
  constructor(
    private readonly state: UnwrapState,
    private readonly out: Passage[],
  ) {}

  /** Without `mayHaveWrappers`, only a line that starts before the passage or ends after it is examined. */
  push(passage: Passage, mayHaveWrappers: boolean): void {
    const { state } = this;
    const data = asBuffer(passage.data);
    // The lines from this offset on are plain so far, and have not been passed on.
    let [plainFrom, line] = [0, passage.line];
    const passPlain = (end: number) => {
      if (end === plainFrom) return;
      this.release(passage);
      this.out.push(
        end - plainFrom === data.length
          ? passage
          : { ...passage, line, data: data.subarray(plainFrom, end) },
      );
    };
    for (let at = 0; at < data.length;) {
      const end = data.indexOf(LF, at) + 1 || data.length;
      if (state.held || (!state.isMidLine && mayBeWrapped(data, at))) {
        passPlain(at);
        line += countLines(data.subarray(plainFrom, at));
        this.hold(passage, line, data.subarray(at, end));
        [plainFrom, line] = [end, line + 1];
      }
      state.isMidLine = data[end - 1] !== LF;
      at = mayHaveWrappers || state.isMidLine ? end : data.lastIndexOf(LF) + 1;
    }
    passPlain(data.length);
  }

  /** Passes on all that is held, at the stream's end or just before a part that is missing. */
  end(): void {
    const { held } = this.state;
    if (held) this.settle({ ...held, data: Buffer.concat(held.parts) }, true);
    this.release();
    this.state.isMidLine = false;
  }

  private hold(passage: Passage, line: number, bytes: Buffer): void {
    const { order, timeMs, entry } = passage;
    const held = (this.state.held ??= { line, order, timeMs, parts: [], bytes: 0 });
    const isEnded = bytes.at(-1) === LF;
    const wasShort = held.bytes < 64;
    held.bytes += bytes.length;
    // Bytes that stay past this call are copied, as the entry's memory may be used again.
    held.parts.push(isEnded ? bytes : new Uint8Array(bytes));
    const whole = () => (held.parts.length === 1 ? bytes : Buffer.concat(held.parts));
    if (isEnded || held.bytes > MAX_WRAPPED_BYTES || (wasShort && !mayBeWrapped(whole(), 0)))
      this.settle(
        { line: held.line, order: held.order, timeMs: held.timeMs, data: whole(), entry },
        isEnded,
      );
  }

  /** Decides what the held line is. Only a whole line can be unwrapped. */
  private settle(raw: Passage, isWhole: boolean): void {
    const { state } = this;
    const { line, order, data, entry } = raw;
    state.held = undefined;
    const inner = isWhole && data.length <= MAX_WRAPPED_BYTES ? unwrap(asBuffer(data)) : undefined;
    if (!inner) {
      this.release(raw);
      this.out.push({ line, order, timeMs: raw.timeMs, data, entry });
      return;
    }
    const { text, isPartial, envelope } = inner;
    const timeMs = Date.parse(envelope.time) || raw.timeMs;
    state.lastWrapped = line;
    if (!isPartial && state.waiting.length === 0) {
      this.out.push({
        line,
        order,
        timeMs,
        data: Buffer.concat([text, LINE_FEED]),
        entry,
        envelope,
      });
      return;
    }
    state.hasSplitLines = true;
    let own = state.waiting.find(
      (each) => each.isPartial && each.envelope?.stream === envelope.stream,
    );
    if (!own)
      state.waiting.push(
        (own = { line, order, timeMs, envelope, parts: [], isPartial, lastPieceMs: timeMs }),
      );
    own.parts.push(new Uint8Array(text));
    [own.isPartial, own.lastPieceMs] = [isPartial, timeMs];
    // Each piece counts for a little more than its text, so that empty pieces cannot pile up.
    state.waitingBytes += text.length + 64;
    const isFull =
      state.waitingBytes >= MAX_WAITING.bytes || state.waiting.length >= MAX_WAITING.lines;
    const isExpected = state.waiting.some(
      (each) => each.isPartial && timeMs - each.lastPieceMs <= MAX_PAUSE_MS,
    );
    if (isFull || !isExpected) this.release(raw, entry);
  }

  /** Passes on the waiting lines, whole or not, and then an empty passage with the number of the next line. */
  private release(latest?: Passage, entry?: Passage['entry']): void {
    const { state, out } = this;
    const last = state.waiting.at(-1);
    if (!last) return;
    for (const { line, order, timeMs, envelope, parts } of state.waiting.splice(0))
      out.push({
        line,
        order,
        timeMs,
        envelope,
        data: Buffer.concat([...parts, LINE_FEED]),
        isJump: true,
      });
    const { order, timeMs } = latest ?? last;
    out.push({
      line: state.lastWrapped + 1,
      order,
      timeMs,
      data: Buffer.alloc(0),
      entry,
      isJump: true,
    });
    state.waitingBytes = 0;
  }
}

import { asBuffer, type Entry, type logpb } from '@logdog/wire';
import type { Checkpoint, Passage, Redraw } from '../passage.ts';
import { type Style, styleOf } from '../style.ts';
import { columnsOf, type Row, Terminal } from '../terminal.ts';
import { withoutOverdrawn } from './overdrawn.ts';
import { readerStateAt, type TextFacts, TextReader } from './text-reader.ts';

/** The part of a stream between two checkpoints. Either may be left out, for the stream's start or its end. */
export interface RenderRange {
  /** The encoding from the stream's outline. It is required with `from`. */
  encoding?: string;
  from?: Checkpoint;
  to?: Checkpoint;
}

/** This much takes a few milliseconds to draw, even if it is all tiny lines. */
const STEP_BYTES = 8 * 1024;

function finish(steps: Iterator<void>): void {
  while (!steps.next().done);
}

/** Turns the entries of a text stream into the rows that its terminal showed. */
export class Renderer {
  private readonly terminal: Terminal;
  private readonly columns: number | undefined;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  /** The default is to render the stream from its start. */
  constructor(
    facts: TextFacts,
    readonly reader = new TextReader(facts),
    style?: Style,
  ) {
    this.columns = columnsOf(facts.tags);
    this.terminal = new Terminal(reader.state.firstLine, style && styleOf(style), this.columns);
  }

  static between(facts: TextFacts, { encoding, from, to }: RenderRange): Renderer {
    const start = from && { ...from, line: from.line - from.lineFeeds, firstLine: from.line };
    const state = readerStateAt({ ...start, encoding, endLine: to?.line });
    return new Renderer(facts, new TextReader(facts, state), from);
  }

  push(item: Entry[] | logpb.Gap): void {
    finish(this.steps(item));
  }

  /** Works as `push` does, but pauses after every few milliseconds' worth, so that the caller can give way. */
  steps(item: Entry[] | logpb.Gap): Generator<void> {
    return this.write(this.reader.push(item));
  }

  /** Takes a redraw in the place of its entries, which must be the next. */
  skip({ to, data }: Redraw): void {
    finish(this.write([{ ...this.terminal.stamp, line: 0, data }]));
    this.reader.state.next = to;
  }

  /** See `Terminal.take`. */
  take(which: 'settled' | 'finished' | 'all'): Row[] {
    return this.terminal.take(which);
  }

  get openRow(): Row | undefined {
    return this.terminal.openRow;
  }

  /** Returns the remaining rows. With `mayGrow`, a character or an escape that is cut off is left out. */
  end(mayGrow = false): Row[] {
    finish(this.write(this.reader.end()));
    if (!mayGrow) this.terminal.write(this.decoder.decode(), true);
    return this.take('all');
  }

  private *write(passages: Passage[]): Generator<void> {
    const { terminal, decoder } = this;
    let stepBytes = 0;
    for (const { line, data, order, timeMs, note } of passages) {
      terminal.stamp = { order, timeMs };
      if (note) terminal.skipTo(line, note);
      else terminal.renumber(line);
      const shown = withoutOverdrawn(asBuffer(data), this.columns);
      for (let at = 0; at < shown.length; at += STEP_BYTES) {
        terminal.write(decoder.decode(shown.subarray(at, at + STEP_BYTES), { stream: true }));
        if ((stepBytes += Math.min(STEP_BYTES, data.length - at)) < STEP_BYTES) continue;
        stepBytes = 0;
        yield;
      }
    }
  }
}

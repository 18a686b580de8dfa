import type { Entry, logpb } from '@logdog/wire';
import type { Checkpoint, Passage } from '../passage.ts';
import { type Style, styleOf } from '../style.ts';
import { columnsOf, type Row, Terminal } from '../terminal.ts';
import { readerStateAt, type TextFacts, TextReader } from './text-reader.ts';

/** The part of a stream between two checkpoints. Either may be left out, for the stream's start or its end. */
export interface RenderRange {
  /** The encoding from the stream's outline. It is required with `from`. */
  encoding?: string;
  from?: Checkpoint;
  to?: Checkpoint;
}

/** Turns the entries of a text stream into the rows that its terminal showed. */
export class Renderer {
  private readonly terminal: Terminal;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  /** The default is to render the stream from its start. */
  constructor(
    facts: TextFacts,
    readonly reader = new TextReader(facts),
    style?: Style,
  ) {
    this.terminal = new Terminal(
      reader.state.firstLine,
      style && styleOf(style),
      columnsOf(facts.tags),
    );
  }

  static between(facts: TextFacts, { encoding, from, to }: RenderRange): Renderer {
    const start = from && { ...from, line: from.line - from.lineFeeds, firstLine: from.line };
    const state = readerStateAt({ ...start, encoding, endLine: to?.line });
    return new Renderer(facts, new TextReader(facts, state), from);
  }

  push(item: Entry[] | logpb.Gap): void {
    this.write(this.reader.push(item));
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
    this.write(this.reader.end());
    if (!mayGrow) this.terminal.write(this.decoder.decode(), true);
    return this.take('all');
  }

  private write(passages: Passage[]): void {
    const { terminal, decoder } = this;
    for (const { line, data, order, timeMs, note } of passages) {
      terminal.stamp = { order, timeMs };
      if (note) terminal.skipTo(line, note);
      else terminal.renumber(line);
      terminal.write(decoder.decode(data, { stream: true }));
    }
  }
}

import { type Checkpoint, type Decoder, LF, type Piece, Recoder } from './pieces.ts';
import { styleOf } from './style.ts';
import { type Row, Terminal } from './terminal.ts';

function afterLineFeeds(data: Uint8Array, count: number): number {
  let at = 0;
  for (; count > 0; count--) at = data.indexOf(LF, at) + 1 || data.length;
  return at;
}

export interface Stretch {
  /** The encoding from the stream's outline. It is required with `from`. */
  encoding?: string;
  from?: Checkpoint;
  to?: Checkpoint;
}

/** Turns a text stream, or a stretch of one, into rows. */
export class Renderer {
  private readonly recoder: Recoder;
  private readonly terminal: Terminal;
  private decoder: Decoder | undefined;

  constructor(
    contentType: string,
    private readonly stretch: Stretch = {},
  ) {
    const { from, encoding } = stretch;
    // In the first entry, the byte-order mark is still to come.
    this.recoder = new Recoder(
      contentType,
      encoding && from?.index ? { encoding, oddByte: from.oddByte } : undefined,
    );
    this.terminal = new Terminal(from?.line, from && styleOf(from));
  }

  push({ index, order, timeMs, data: bytes, loss }: Piece): void {
    const { from, to } = this.stretch;
    const data = this.recoder.push(bytes);
    const start = index === from?.index ? afterLineFeeds(data, from.lineFeeds) : 0;
    const end = index === to?.index ? afterLineFeeds(data, to.lineFeeds) : data.length;
    this.terminal.stamp = { order, timeMs };
    if (loss && start === 0) this.terminal.skipTo(loss.line, loss.note);
    this.write(data.subarray(start, end), false);
  }

  /** See `Terminal.take`. */
  take(which: 'settled' | 'finished' | 'all'): Row[] {
    return this.terminal.take(which);
  }

  get openRow(): Row | undefined {
    return this.terminal.openRow;
  }

  /** Returns the remaining rows, once the stream has ended. */
  end(): Row[] {
    if (!this.stretch.to) this.write(this.recoder.push(new Uint8Array(), true), true);
    return this.take('all');
  }

  private write(data: Uint8Array, isLast: boolean): void {
    if (data.length === 0 && !this.decoder) return;
    this.terminal.write((this.decoder ??= this.recoder.newDecoder())(data, isLast), isLast);
  }
}

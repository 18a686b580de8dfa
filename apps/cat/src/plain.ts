import { print, steadyClock } from '@logdog/base';
import { type Row, Renderer, textOf } from '@logdog/render';
import { type Entry, type logpb, pieceMaker } from '@logdog/wire';

/** A log that has been idle for this long is unlikely to redraw its last lines. */
const QUIET_MS = 500;

const printRows = (rows: Row[]) =>
  print(rows.map(({ spans, continues }) => textOf(spans) + (continues ? '' : '\n')).join(''));

/** Implements `--plain`. A row is printed once it has scrolled off the screen, or the stream has paused or ended. */
export class PlainPrinter {
  private readonly renderer: Renderer;
  private readonly piecesOf: ReturnType<typeof pieceMaker>;
  private readonly ended = new AbortController();
  private isQuiet = false;

  constructor(desc: logpb.LogStreamDescriptor) {
    this.renderer = new Renderer(desc.contentType);
    this.piecesOf = pieceMaker(desc);
    // An output error can be ignored here, because the next write fails with it too.
    this.printInPauses().catch(() => undefined);
  }

  push(entries: Entry[]): Promise<void> {
    this.isQuiet = false;
    for (const piece of this.piecesOf(entries)) this.renderer.push(piece);
    return printRows(this.renderer.take('settled'));
  }

  passGap(gap: logpb.Gap): void {
    this.piecesOf(gap);
  }

  end(): Promise<void> {
    this.ended.abort();
    return printRows(this.renderer.end());
  }

  private async printInPauses(): Promise<void> {
    const { signal } = this.ended;
    for (; !signal.aborted; await steadyClock.sleep(QUIET_MS / 2, signal)) {
      // While stdout is backed up, the pause is caused by its reader and not by the log.
      if (this.isQuiet && process.stdout.writableLength === 0)
        await printRows(this.renderer.take('finished'));
      this.isQuiet = true;
    }
  }
}

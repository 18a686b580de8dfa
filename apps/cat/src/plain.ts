import { print, steadyClock } from '@logdog/base';
import { type Row, textOf } from '@logdog/text';
import { Renderer, type TextReader } from '@logdog/text/lines';
import type { Entry, logpb } from '@logdog/wire';

/** A log that has been idle for this long is unlikely to redraw its last lines. */
const QUIET_MS = 500;

const printRows = (rows: Row[]) =>
  print(rows.map(({ spans, continues }) => textOf(spans) + (continues ? '' : '\n')).join(''));

/** Implements `--plain`. A row is printed once it has scrolled off the screen, or the stream has paused or ended. */
export class PlainPrinter {
  private readonly renderer: Renderer;
  private readonly ended = new AbortController();
  private isQuiet = false;

  constructor(desc: logpb.LogStreamDescriptor, reader: TextReader) {
    this.renderer = new Renderer(desc, reader);
    // An output error can be ignored here, because the next write fails with it too.
    this.printInPauses().catch(() => undefined);
  }

  push(entries: Entry[]): Promise<void> {
    this.isQuiet = false;
    this.renderer.push(entries);
    return printRows(this.renderer.take('settled'));
  }

  /** Returns false, as it explains nothing on stderr. */
  async end(): Promise<boolean> {
    this.ended.abort();
    await printRows(this.renderer.end());
    return false;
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

import { LF } from '@logdog/wire';
import type { Passage, Redraw } from '../passage.ts';
import { columnsOf } from '../terminal.ts';
import { withoutOverdrawn } from './overdrawn.ts';

/** A redraw is worth keeping if it stands for at least this much of the log, in at most so many bytes. */
const WORTH = { logBytes: 256 * 1024, ownBytes: 4096 };

/** Finds the stretches of a stream in which a progress bar draws over itself, and what each comes to. */
export class RedrawFinder {
  private readonly found: Redraw[] = [];
  private readonly columns: number | undefined;
  private open: (Redraw & { logBytes: number }) | undefined;
  /** The last passage's entry, if the passage had no line feed. */
  private last: Passage['entry'];

  constructor(tags: Record<string, string>) {
    this.columns = columnsOf(tags);
  }

  /** In any encoding but UTF-8 a character can be held back between entries, so that none can be skipped. */
  redrawsIn(encoding: string): Redraw[] {
    return encoding === 'utf-8' ? [...this.found, ...this.worthwhile()] : [];
  }

  push({ entry, data, note }: Passage): void {
    const { last, open } = this;
    const own = (this.last = data.includes(LF) ? undefined : entry);
    // Only an entry that goes on with a line which has been passed on is sure to be one passage, just as it is stored.
    const isInside = own && !note && last?.index === own.index - 1 && last.line === own.line;
    const kept =
      isInside && withoutOverdrawn(Buffer.concat(open ? [open.data, data] : [data]), this.columns);
    if (kept && kept.length <= WORTH.ownBytes) {
      const logBytes = (open?.logBytes ?? 0) + data.length;
      this.open = { from: open?.from ?? own.index, to: own.index + 1, data: kept, logBytes };
    } else if (open) {
      this.found.push(...this.worthwhile());
      this.open = undefined;
    }
  }

  private worthwhile(): Redraw[] {
    const { open } = this;
    if (!open || open.logBytes < WORTH.logBytes) return [];
    return [{ from: open.from, to: open.to, data: new Uint8Array(open.data) }];
  }
}

// Entries as the original's reader prints them.

import { CR, type Entry, joinData, LF, type logpb, StreamType } from '@logdog/wire';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const NEWLINE = Buffer.of(LF);
/** A hex dump is five times the size of its datagram, so it is yielded in parts of this many rows. */
const DUMP_ROWS = 4096;

export interface Style {
  raw: boolean;
  timestamps?: '' | 'local' | 'utc';
  showIndex?: boolean;
}

/** Formats an entry's time like `Mar  7 09:05:01.250`. */
function stamp(
  { timestamp }: logpb.LogStreamDescriptor,
  { timeOffsetUs }: Entry,
  zone: 'local' | 'utc',
): string {
  const ms =
    (timestamp?.seconds ?? 0) * 1000 +
    Math.floor(((timestamp?.nanos ?? 0) / 1000 + timeOffsetUs) / 1000);
  const time = new Date(ms - (zone === 'local' ? new Date(ms).getTimezoneOffset() * 60_000 : 0));
  return `${MONTHS[time.getUTCMonth()] ?? ''} ${String(time.getUTCDate()).padStart(2)} ${time.toISOString().slice(-13, -1)}`;
}

/** Yields the rows of `hexdump -C`, without folding repeated rows, and without the final offset. */
function* hexDump(data: Buffer): Generator<string> {
  let rows = '';
  for (let at = 0; at < data.length; at += 16) {
    const bytes = data.subarray(at, at + 16);
    const hex = bytes.toString('hex').replace(/../g, '$& ');
    const text = bytes.toString('latin1').replace(/[^ -~]/g, '.');
    rows += `${at.toString(16).padStart(8, '0')}  ${hex.slice(0, 24).padEnd(25)}${hex.slice(24).padEnd(25)}|${text}|\n`;
    if (at % (16 * DUMP_ROWS) > 0) continue;
    yield rows;
    rows = '';
  }
  yield rows;
}

/** Renders the entries of one stream. It holds a datagram's fragments until the last one arrives. */
export class Renderer {
  private fragments: Buffer[] = [];
  private sequence = -1;

  constructor(private readonly style: Style) {}

  *render(desc: logpb.LogStreamDescriptor, entries: Entry[]): Generator<Buffer | string> {
    const { raw, timestamps, showIndex } = this.style;
    const isText = desc.streamType === StreamType.TEXT;
    if (raw && !(isText && (timestamps || showIndex))) yield joinData(entries);
    else if (isText) yield Buffer.concat(entries.flatMap((entry) => this.lines(desc, entry)));
    else if (desc.streamType === StreamType.BINARY) yield joinData(entries).toString('hex');
    else for (const entry of entries) yield* this.datagram(entry);
  }

  /** Renders a text entry. Unless the style is raw, every line ends in LF, even an unfinished one. */
  private lines(desc: logpb.LogStreamDescriptor, entry: Entry): Buffer[] {
    const { raw, timestamps, showIndex } = this.style;
    const { data } = entry;
    const marks = [
      ...(timestamps ? [stamp(desc, entry, timestamps)] : []),
      ...(showIndex ? [entry.index] : []),
    ];
    if (marks.length === 0 && data.at(-1) === LF && !data.includes(CR)) return [data];
    const prefix = Buffer.from(marks.length > 0 ? `${marks.join(' ')}| ` : '');
    const parts: Buffer[] = [];
    let start = 0;
    do {
      const lf = data.indexOf(LF, start);
      const end = lf + 1 || data.length;
      const valueEnd = lf < 0 ? end : lf - Number(lf > start && data[lf - 1] === CR);
      parts.push(prefix, data.subarray(start, raw ? end : valueEnd));
      if (!raw) parts.push(NEWLINE);
      start = end;
    } while (start < data.length);
    return parts;
  }

  private *datagram({ data, fragment, sequence }: Entry): Generator<string> {
    // Fragments from before a gap are not part of this datagram.
    if (!fragment?.index || sequence !== this.sequence) this.fragments = [];
    this.sequence = sequence;
    this.fragments.push(data);
    if (fragment && !fragment.last) return;
    const whole = Buffer.concat(this.fragments.splice(0));
    yield `Datagram #${sequence} (${whole.length} ${whole.length === 1 ? 'byte' : 'bytes'})\n`;
    yield* hexDump(whole);
    yield '\n';
  }
}

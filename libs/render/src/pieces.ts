// The input of the renderer and the outliner, and how its bytes are decoded.

import type { Style } from './style.ts';

export const LF = 0x0a;

/** An entry of a text stream. */
export interface Piece {
  index: number;
  order: number;
  timeMs: number;
  data: Uint8Array;
  /** Describes what the log lacks just before this entry, and gives the line on which the entry starts. */
  loss?: { note: string; line: number };
}

/** The start of a line that nothing after it draws above, so that rendering can begin there. */
export interface Checkpoint extends Style {
  line: number;
  order: number;
  /** The checkpoint is in the entry with this index, after `lineFeeds` line feeds. */
  index: number;
  lineFeeds: number;
  /** In UTF-16, the byte just before that entry, if it is the first half of a code unit. */
  oddByte?: number | null;
}

export function join(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

function charsetOf(contentType: string): string {
  try {
    return new TextDecoder(/charset="?([\w:.-]+)/i.exec(contentType)?.[1]).encoding;
  } catch {
    return 'utf-8';
  }
}

export type Decoder = (data: Uint8Array, isLast: boolean) => string;

const MARKS = { 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff], 'utf-8': [0xef, 0xbb, 0xbf] };

/** Finds an encoding by byte-order mark, or else content type. Returns undefined while `start` could become a mark. */
export function encodingOf(
  start: Uint8Array,
  contentType: string,
  isLast: boolean,
): { encoding: string; markBytes: number } | undefined {
  const [encoding, mark = []] =
    Object.entries(MARKS).find(([, bytes]) =>
      bytes.every((byte, at) => byte === (start[at] ?? byte)),
    ) ?? [];
  if (encoding && start.length >= mark.length) return { encoding, markBytes: mark.length };
  return encoding && !isLast ? undefined : { encoding: charsetOf(contentType), markBytes: 0 };
}

/** Makes a stream compatible with ASCII: UTF-16 becomes UTF-8, and other encodings stay as they are. */
export class Recoder {
  /** The stream's original encoding, from its byte-order mark or else its content type. */
  encoding: string;
  oddByte: number | undefined;
  /** The first bytes, until they show whether there is a mark. */
  private start: Uint8Array | undefined = new Uint8Array();
  private wide: InstanceType<typeof TextDecoder> | undefined;

  /** Pass `resumed` to start in the middle of a stream. */
  constructor(
    private readonly contentType: string,
    resumed?: { encoding: string; oddByte?: number | null },
  ) {
    this.encoding = resumed?.encoding ?? charsetOf(contentType);
    if (!resumed) return;
    this.start = undefined;
    if (resumed.oddByte != null) this.push(Uint8Array.of(resumed.oddByte));
  }

  /** Returns a decoder for the bytes that `push` returns. */
  newDecoder(): Decoder {
    const make = () =>
      new TextDecoder(this.encoding.startsWith('utf-16') ? 'utf-8' : this.encoding, {
        ignoreBOM: true,
      });
    let decoder = make();
    // Always decode as a stream first: some Node versions otherwise read Windows-1252 as Latin-1.
    const decode: Decoder = (data, isLast) =>
      decoder.decode(data, { stream: true }) + (isLast ? decoder.decode() : '');
    return (data, isLast) => {
      try {
        return decode(data, isLast);
      } catch {
        // Node's decoder can run out of room on a short piece that follows an unfinished character.
        const text = `\ufffd${make().decode(data)}`;
        decoder = make();
        return text;
      }
    };
  }

  push(more: Uint8Array, isLast = false): Uint8Array {
    let data = more;
    if (this.start) {
      data = join(this.start, more);
      const found = encodingOf(data, this.contentType, isLast);
      this.start = found ? undefined : data.slice();
      if (!found) return new Uint8Array();
      [this.encoding, data] = [found.encoding, data.subarray(found.markBytes)];
    }
    if (!this.encoding.startsWith('utf-16')) return data;
    if (data.length > 0)
      this.oddByte =
        data.length % 2 === Number(this.oddByte === undefined) ? data.at(-1) : undefined;
    this.wide ??= new TextDecoder(this.encoding, { ignoreBOM: true });
    return new TextEncoder().encode(this.wide.decode(data, { stream: !isLast }));
  }
}

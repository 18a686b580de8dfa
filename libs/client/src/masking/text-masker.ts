import { CR, LF, mayInclude } from '@logdog/wire';
import { MASK, Masker } from './masker.ts';
import { Secrets } from './secrets.ts';

/** The marker includes the line feed that ends the line before it. */
const MARKER = Buffer.from('\n::add-mask::');
/** The end of the marker, from its rarest byte, since `indexOf` scans for a needle's first byte. */
const NEEDLE = MARKER.subarray(MARKER.indexOf('k'));
/** A longer value is taken in parts, each a secret. */
const MAX_VALUE_BYTES = 64 * 1024;

export interface Masked {
  data: Buffer;
  /** If `data` masks the value of an `::add-mask::` line, this is that value. */
  declared?: Buffer;
}

/** A `Masker` that also learns secrets from lines that start with `::add-mask::`. */
export class TextMasker {
  /** The last bytes seen, in which a marker may have begun. */
  private recent: Buffer = Buffer.of(LF);
  private value: Buffer | undefined;

  constructor(
    private readonly secrets: Secrets,
    private readonly onTooShort: () => void,
    readonly plain = new Masker(secrets),
  ) {}

  /** How many bytes have been pushed but not yet output. An unfinished value counts with its marker. */
  get heldBytes(): number {
    return this.value ? this.value.length + MARKER.length - 1 : this.plain.heldBytes;
  }

  /** Resumes from the bytes that `heldBytes` counted. Returns those to push again, less a marker already output. */
  resume(held: Buffer): Buffer {
    if (!held.subarray(0, MARKER.length - 1).equals(MARKER.subarray(1))) return held;
    this.value = Buffer.alloc(0);
    return held.subarray(MARKER.length - 1);
  }

  *push(chunk: Buffer): Generator<Masked> {
    while (chunk.length > 0) {
      let used: number;
      if (this.value) {
        const lf = chunk.indexOf(LF);
        used = lf < 0 ? chunk.length : lf;
        this.value = Buffer.concat([this.value, chunk.subarray(0, used)]);
        if (lf >= 0 || this.value.length > MAX_VALUE_BYTES) yield this.declare(this.value, lf >= 0);
      } else {
        const end = this.findMarker(chunk);
        used = end ?? chunk.length;
        yield { data: this.plain.push(chunk.subarray(0, used)) };
        if (end !== undefined) {
          yield { data: this.plain.end() };
          this.value = Buffer.alloc(0);
        }
      }
      chunk = chunk.subarray(used);
    }
  }

  end(): Masked {
    return this.value ? this.declare(this.value, true) : { data: this.plain.end() };
  }

  /** Returns the offset in the chunk at which the first marker ends, if there is one. */
  private findMarker(chunk: Buffer): number | undefined {
    const { recent } = this;
    const seam = Buffer.concat([recent, chunk.subarray(0, MARKER.length - 1)]);
    this.recent = Buffer.from(
      (chunk.length < MARKER.length ? Buffer.concat([recent, chunk]) : chunk).subarray(
        1 - MARKER.length,
      ),
    );
    const across = seam.indexOf(MARKER);
    if (across >= 0) return across + MARKER.length - recent.length;
    if (!mayInclude(chunk, MARKER)) return undefined;
    for (let at = -1; (at = chunk.indexOf(NEEDLE, at + 1)) >= 0;) {
      const end = at + NEEDLE.length;
      if (end >= MARKER.length && chunk.subarray(end - MARKER.length, end).equals(MARKER))
        return end;
    }
    return undefined;
  }

  private declare(declared: Buffer, isWhole: boolean): Masked {
    this.value = isWhole ? undefined : Buffer.alloc(0);
    this.recent = Buffer.alloc(0);
    if (!this.secrets.add(declared)) {
      // A value of stars is an inner butler's echo of such a line, and needs no warning.
      if (!['', MASK.toString()].includes(declared.toString().trim())) this.onTooShort();
      return { data: declared };
    }
    // GitHub's toolkit escapes LF, CR and "%" in the value, so mask the unescaped value too.
    this.secrets.add(
      Buffer.from(
        declared.toString('latin1').replace(/%(0A|0D|25)/g, decodeURIComponent),
        'latin1',
      ),
    );
    return { data: declared.at(-1) === CR ? Buffer.concat([MASK, Buffer.of(CR)]) : MASK, declared };
  }
}

/** Returns a function that takes a stream's chunks in order, and only learns the secrets that they declare. */
export function learningFrom(secrets: Secrets): (chunk: Buffer) => void {
  const masker = new TextMasker(secrets, () => undefined, new Masker(new Secrets()));
  return (chunk) => void Array.from(masker.push(chunk));
}

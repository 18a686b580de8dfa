import type { Secrets } from './secrets.ts';

export const MASK = Buffer.from('***');
const NOTHING: Buffer = Buffer.alloc(0);

/**
 * Replaces each run of secret bytes with three stars, with the same result however its input is cut.
 * It holds back only what could still become a secret, and holds that for as long as it takes.
 */
export class Masker {
  private held = NOTHING;

  /** `maskedTo` is the offset in the coming bytes where the last mask ends, or -1 if the output does not end in one. */
  constructor(
    private readonly secrets: Secrets,
    public maskedTo = -1,
  ) {}

  get heldBytes(): number {
    return this.held.length;
  }

  /** The result may be the chunk itself. */
  push(chunk: Buffer): Buffer {
    if (this.secrets.isEmpty) return chunk;
    const data = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    return this.emit(data, this.secrets.findPartialMatch(data));
  }

  /** Returns what was held back. Bytes that are only the beginning of a secret are not masked. */
  end(): Buffer {
    const rest = this.emit(this.held, this.held.length);
    this.maskedTo = -1;
    return rest;
  }

  private emit(data: Buffer, upTo: number): Buffer {
    const parts: Buffer[] = [];
    let { maskedTo } = this;
    for (const [start, end] of this.secrets.find(data)) {
      if (start >= upTo) break;
      if (start > maskedTo) parts.push(data.subarray(Math.max(0, maskedTo), start), MASK);
      maskedTo = Math.max(maskedTo, end);
    }
    const rest = data.subarray(Math.max(0, maskedTo), upTo);
    this.held = upTo < data.length ? Buffer.from(data.subarray(upTo)) : NOTHING;
    this.maskedTo = Math.max(-1, maskedTo - upTo);
    return parts.length > 0 ? Buffer.concat([...parts, rest]) : rest;
  }
}

/** Masks data that is already complete, such as a datagram. */
export function maskBytes(secrets: Secrets, data: Buffer): Buffer {
  if (secrets.isEmpty) return data;
  const masker = new Masker(secrets);
  return Buffer.concat([masker.push(data), masker.end()]);
}

export function maskText(secrets: Secrets, text: string): string {
  return maskBytes(secrets, Buffer.from(text)).toString();
}

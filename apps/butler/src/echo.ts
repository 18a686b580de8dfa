import { hasCode, SharedOutput, tell } from '@logdog/base';
import type { Masked } from '@logdog/client';
import { LF } from '@logdog/wire';

/**
 * Cuts whole lines into pieces of at most `maxBytes`, but never a line. A command that writes a line at
 * a time relies on each staying whole in a pipe that it shares, and we read many of its writes as one.
 */
export function piecesOfLines(lines: Buffer, maxBytes: number): Buffer[] {
  const pieces: Buffer[] = [];
  while (lines.length > maxBytes) {
    const end = lines.lastIndexOf(LF, maxBytes - 1) + 1 || lines.indexOf(LF) + 1;
    pieces.push(lines.subarray(0, end));
    lines = lines.subarray(end);
  }
  return lines.length > 0 ? [...pieces, lines] : pieces;
}

/** One of our own outputs, to which one of the command's is copied. */
export class Echo {
  hasReader = true;
  private readonly waiting = new Set<() => void>();

  constructor(private output: NodeJS.WritableStream | undefined) {}

  /** Whether its reader waits for its end, and nothing else of ours goes there. */
  get canEnd(): boolean {
    return this.output instanceof SharedOutput && !Object.is(this.output, process.stderr);
  }

  /** A failure only ends the echo. */
  readonly write = ({ data, declared }: Masked): Promise<void> =>
    new Promise((resolve) => {
      const { output } = this;
      if (!output) return resolve();
      this.waiting.add(resolve);
      // GitHub's runner must learn the secret too, to mask it in later steps. It does not show the line.
      const bytes = declared && process.env.GITHUB_ACTIONS === 'true' ? declared : data;
      const pieces =
        output instanceof SharedOutput && bytes.at(-1) === LF
          ? piecesOfLines(bytes, output.atomicBytes)
          : [bytes];
      const last = pieces.pop() ?? bytes;
      for (const piece of pieces) output.write(piece);
      output.write(last, (error) => {
        if (error && this.output && !hasCode(error, 'EPIPE', 'ECONNRESET'))
          tell(`The output is still logged, but cannot be echoed (${error.message}).`);
        if (hasCode(error, 'EPIPE', 'ECONNRESET')) this.hasReader = false;
        if (error) this.leave();
        this.waiting.delete(resolve);
        resolve();
      });
    });

  end(): void {
    if (this.canEnd) this.output?.end();
    this.leave();
  }

  /** Stops echoing, and waits no longer for what has not been read. */
  leave(): void {
    this.output = undefined;
    for (const resolve of this.waiting) resolve();
    this.waiting.clear();
  }
}

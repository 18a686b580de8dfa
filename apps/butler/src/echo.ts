import { hasCode, SharedOutput, tell } from '@logdog/base';
import type { Masked } from '@logdog/client';
import { LF } from '@logdog/wire';

/**
 * Splits lines into pieces of at most `maxBytes`, without splitting any line. A command that writes a line at a
 * time relies on each line staying whole in a shared pipe, but the butler reads many writes as one.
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

/** Copies one of the command's outputs to the butler's stdout or stderr. */
export class Echo {
  hasReader = true;
  private readonly waiting = new Set<() => void>();

  constructor(private output: NodeJS.WritableStream | undefined) {}

  /** Whether the output can be closed early: its reader waits for the end, and the butler writes nothing else there. */
  get canEnd(): boolean {
    return this.output instanceof SharedOutput && !Object.is(this.output, process.stderr);
  }

  /** Never rejects: a failed write only stops the echo. */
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
        if (error) this.stop();
        this.waiting.delete(resolve);
        resolve();
      });
    });

  end(): void {
    if (this.canEnd) this.output?.end();
    this.stop();
  }

  /** Stops echoing, and resolves the writes that are still waiting for the reader. */
  stop(): void {
    this.output = undefined;
    for (const resolve of this.waiting) resolve();
    this.waiting.clear();
  }
}

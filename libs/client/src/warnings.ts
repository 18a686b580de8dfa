import { counted, cutToBytes } from '@logdog/base';

/** Warnings travel in every status of the run, so together they must stay small. */
const MAX_WARNINGS = 100;
const MAX_TOTAL_BYTES = 32 * 1024;
const MAX_WARNING_BYTES = 4096;

/** The warnings in a run's record, about what its butler dropped or could not do. */
export class Warnings {
  private readonly kept = new Set<string>();
  private bytes = 0;
  private leftOut = 0;

  /** One warning on each line. */
  get text(): string {
    const rest = `The butler gave ${counted(this.leftOut, 'more warning')}, which this record has no room for.`;
    return [...this.kept, ...(this.leftOut > 0 ? [rest] : [])].join('\n');
  }

  add(warning: string): void {
    const line = cutToBytes(warning.replaceAll('\n', ' '), MAX_WARNING_BYTES);
    if (this.kept.has(line)) return;
    const bytes = this.bytes + Buffer.byteLength(line);
    if (this.kept.size < MAX_WARNINGS && bytes <= MAX_TOTAL_BYTES) {
      this.kept.add(line);
      this.bytes = bytes;
    } else this.leftOut++;
  }
}

import { hasCode, LogDogError } from './errors.ts';

/** Resolves once stdout has taken the data. Fails with CANCELLED if its reader has gone. */
export function print(data: Uint8Array | string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (cause) => {
      if (!cause) return resolve();
      const message = `The output cannot be written (${cause.message}): check where it goes.`;
      const code = hasCode(cause, 'EPIPE') ? 'CANCELLED' : 'FAILED_PRECONDITION';
      reject(new LogDogError(code, message, { cause }));
    });
  });
}

export function printLines(lines: string[]): Promise<void> {
  return print(lines.map((line) => `${line}\n`).join(''));
}

/** Prints a message for the user on stderr, so that it stays out of the command's output. */
export function tell(message: string): void {
  process.stderr.write(`logdog: ${message}\n`);
}

/** Pads each cell to the width of its column. */
export function align(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** Gathers the values of a flag that may be given more than once. */
export function repeated(value: string, before: string[] = []): string[] {
  return [...before, value];
}

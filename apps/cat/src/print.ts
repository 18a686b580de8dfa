import { hasCode, LogDogError } from '@logdog/base';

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

import { writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { lineOf, severityNamed } from './log-lines.ts';
import type Transport from './pino.d.ts';
import { JSON_LINES, openRunOf } from './run.ts';

/** pino's levels go by tens, from 10 for trace to 60 for fatal. */
const SEVERITY_BY_TENS = ['DEBUG', 'DEBUG', 'DEBUG', 'INFO', 'WARNING', 'ERROR', 'CRITICAL'];

/** Converts a line of pino's to the keys that Cloud Logging reads. Any other line is kept as it is. */
function convertLine(line: string, messageKey: string): Buffer {
  try {
    const {
      level,
      time,
      [messageKey]: message,
      ...rest
    } = JSON.parse(line) as Record<string, unknown>;
    const severity =
      typeof level === 'number'
        ? SEVERITY_BY_TENS[Math.min(6, Math.floor(level / 10))]
        : severityNamed(String(level));
    const at = typeof time === 'number' || typeof time === 'string' ? new Date(time) : undefined;
    return lineOf(
      { severity, time: at, payload: { message, ...rest } },
      { nowMs: Date.now(), takesProto: false },
    );
  } catch {
    return Buffer.from(`${line}\n`);
  }
}

const transport: typeof Transport = async ({
  name = 'log',
  messageKey = 'msg',
  ...options
} = {}) => {
  // A worker's stderr goes by way of the main thread, which at exit is no longer listening.
  const onWarning = (message: string) => void writeSync(2, `logdog: ${message}\n`);
  const run = await openRunOf('pino', { onWarning, ...options });
  const stream = run.textStream(name, { contentType: JSON_LINES });
  const decoder = new StringDecoder();
  let unfinished = '';
  const close = async () => {
    if (unfinished && stream.writable) stream.write(convertLine(unfinished, messageKey));
    await run.close();
  };
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      const lines = (unfinished + decoder.write(chunk)).split('\n');
      unfinished = lines.pop() ?? '';
      stream.write(Buffer.concat(lines.map((line) => convertLine(line, messageKey))), done);
    },
    destroy: (error, done) => void close().then(() => done(error)),
  });
};

export default transport;

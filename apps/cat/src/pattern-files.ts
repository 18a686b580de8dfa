// The files of patterns that `grep -f` reads.

import { createReadStream } from 'node:fs';
import { invalidArgument, quote, tell, utf16Of, whyUnreadable } from '@logdog/base';

/** This is far more than a search takes, and keeps a log that is named by mistake from being read whole. */
const MAX_BYTES = 1024 * 1024;

async function textOf(path: string): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    bytes = Buffer.concat([bytes, chunk as Buffer]);
    if (bytes.length > MAX_BYTES) throw new Error(`it is over ${MAX_BYTES} bytes`);
  }
  const encoding = utf16Of(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (/[\0\ufffd]/.test(text))
    throw new Error('it is not text in UTF-8, or in UTF-16 with a byte-order mark');
  return text;
}

/** Returns the lines of a file, or of stdin for `-`, without a byte-order mark and whatever their endings. */
export async function patternsIn(path: string): Promise<string[]> {
  const text = await textOf(path).catch((error: unknown) => {
    throw invalidArgument(
      `Cannot read the patterns in ${quote(path)} (${whyUnreadable(error)}): name a text file with one on each line.`,
    );
  });
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** As in grep, an empty file matches nothing and a blank line everything. That is seldom what the file's writer meant. */
export function warnOfBlanks(path: string, patterns: string[]): void {
  if (patterns.length === 0) tell(`${quote(path)} is empty: put a pattern on each line.`);
  const at = patterns.indexOf('');
  if (at >= 0)
    tell(
      `Line ${at + 1} of ${quote(path)} is blank, and so matches every line: remove it if you did not mean that.`,
    );
}

// Why a log is not read as its writer meant it. Each cause is the end of a sentence, with its mend.

import { CR, LF } from '@logdog/wire';
import { MAX_PARSED_CHARACTERS } from '../fields/fields.ts';
import { packingOf } from '../packings.ts';
import type { Chunk } from './whole-lines.ts';

export const ENDS_IN_CR =
  "it has carriage returns with no line feeds, so each part is drawn over the last: if those end its lines, change them before sending it, as tr '\\r' '\\n' does";
const UNMARKED_UTF16 =
  "it is UTF-16 with no byte-order mark, or UTF-32: send UTF-16 with --content-type 'text/plain; charset=utf-16le', or utf-16be, and convert UTF-32 with iconv";

/** Judges a whole stream by its first chunk. Returns a sentence, or undefined for any other chunk or if nothing is wrong. */
export function troubleWithStream({ line, data }: Chunk): string | undefined {
  const cause = line === 1 ? causeAtStart(data) : undefined;
  return cause && `It cannot be read as lines because ${cause}.`;
}

function causeAtStart(data: Buffer): string | undefined {
  const packing = packingOf(data);
  if (packing) return `it is packed with ${packing}: send it again with logdog stream --unpack`;
  if (/^(?:\0[^\0]){4}|^(?:[^\0]\0){4}/.test(data.toString('latin1', 0, 8))) return UNMARKED_UTF16;
  // A progress bar has no line feeds either, but it starts with a CR, or has a percentage or an escape.
  const hasManyReturns =
    !data.includes(LF) && data.indexOf(CR) > 0 && data.indexOf(CR) < data.length - 1;
  // eslint-disable-next-line no-control-regex
  return hasManyReturns && !/%|\x1b/.test(data.toString('latin1', 0, data.indexOf(CR) + 4))
    ? ENDS_IN_CR
    : undefined;
}

/** Explains why a line has no fields, from its raw text. Returns undefined if the text shows no reason. */
export function whyNoFields(raw: string): string | undefined {
  const text = raw.trim();
  if (raw.length > MAX_PARSED_CHARACTERS && !text.startsWith('['))
    return 'it is over a million characters long: write shorter records';
  if (/\0[^\0]\0/.test(raw)) return UNMARKED_UTF16;
  if (/[^\r]\r[^\r]/.test(text)) return ENDS_IN_CR;
  if (/^\[\s*\{/.test(text))
    return "its records are in one JSON array: write one object a line, as jq -c '.[]' does";
  if (/^[[{]$/.test(text))
    return `its JSON is spread over several lines: write one object a line, as jq -c${text === '[' ? " '.[]'" : ''} does`;
  if (!text.startsWith('{')) return undefined;
  if (text.startsWith("{'"))
    return "it has Python's single quotes, which JSON lacks: write it with json.dumps";
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    if (/\}\s*,?\s*\{"/.test(text) && /after JSON/.test((error as Error).message))
      return 'it has several JSON objects: write one object a line, as jq -c does';
    return `it is not valid JSON (${(error as Error).message})`;
  }
}

// Extracts the severity, labels and trace of structured lines, for export to Cloud Logging.

import { cutToBytes } from '@logdog/base';
import { parseAll, type Parser } from '@logdog/search';
import type { ExportedRecord } from '@logdog/storage';
import { type Fields, isObject, severityOf } from '@logdog/text';

/** If a stream's own pattern takes longer than this on one payload, the rest of the stream goes as plain text. */
const MAX_PARSING_MS = 1000;
/** Cloud Logging's limit on a label's key. Values are cut to it too, as an entry must stay under 256 KB. */
const MAX_LABEL_BYTES = 512;
const MAX_LABELS = 32;

type Part = Omit<ExportedRecord, 'id' | 'timeMs'>;

const short = (value: unknown) =>
  typeof value === 'string' && value ? cutToBytes(value, MAX_LABEL_BYTES) : undefined;

function partOf(text: string, { severity, labels, trace, spanId }: Fields): Part {
  const pairs = Object.entries(isObject(labels) ? labels : {}).flatMap(
    ([key, value]): [string, string][] =>
      key
        ? [
            [
              cutToBytes(key, MAX_LABEL_BYTES),
              short(typeof value === 'string' ? value : JSON.stringify(value)) ?? '',
            ],
          ]
        : [],
  );
  return {
    text,
    severity: severityOf(severity),
    labels: pairs.slice(0, MAX_LABELS),
    trace: short(trace),
    spanId: short(spanId),
  };
}

/** Returns a function that splits a payload: each line with fields is a record, and the others stay together. */
export function payloadSplitter(parser: Parser): (payload: string, nearMs: number) => Part[] {
  let isGivenUp = false;
  return (payload, nearMs) => {
    const lines = payload.split('\n');
    const bare = lines.map((line) => line.replace(/\r$/, ''));
    const parsed = isGivenUp ? undefined : parseAll(parser, bare, nearMs, MAX_PARSING_MS);
    isGivenUp = !parsed;
    const parts: Part[] = [];
    let done = 0;
    const passText = (end: number) => {
      const text = lines.slice(done, end).join('\n').replace(/\r$/, '');
      if (text.trim() !== '') parts.push({ text });
      done = end + 1;
    };
    for (const [at, fields] of parsed?.entries() ?? []) {
      if (!fields) continue;
      passText(at);
      parts.push(partOf(bare[at] ?? '', fields));
    }
    passText(lines.length);
    return parts;
  };
}

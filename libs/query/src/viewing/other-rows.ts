// Rows for the streams that have no lines: a hex dump, and a list of datagrams.

import { isUtf8 } from 'node:buffer';
import { counted } from '@logdog/base';
import type { Stream } from '@logdog/catalog';
import { sliceBytes, type Snapshot, type StreamReader } from '@logdog/reading';
import { endIndex } from '@logdog/storage';
import { DIM, type Span } from '@logdog/text';
import { describeDropped, describeGap, type Entry, isDropNotice, timestampMs } from '@logdog/wire';
import { bareOutline, type RowSource, type SourceRow } from './row-source.ts';

const ROW_BYTES = 16;
const RANGE_ROWS = 512;
/** This much of a datagram that is not text is shown, as a hex dump. */
const DUMPED_BYTES = 16 * ROW_BYTES;

const dim = (text: string): Span => ({ text, style: { flags: DIM } });

function dump(bytes: Buffer, offset: number): Span[] {
  const hex = bytes
    .toString('hex')
    .replace(/../g, '$& ')
    .replace(/^.{24}/, '$& ');
  const shown = bytes.toString('latin1').replace(/[^ -~]/g, '.');
  return [
    dim(`${offset.toString(16).padStart(8, '0')}  `),
    { text: hex.padEnd(3 * ROW_BYTES + 2) },
    dim(shown),
  ];
}

export function hexRows(snapshot: Snapshot): RowSource {
  const { size } = snapshot;
  const { hasEnded, isIncomplete } = snapshot.wholeness;
  const lines = Math.ceil(size / ROW_BYTES);
  return {
    outline: bareOutline(lines, size),
    hasEnded,
    isIncomplete,
    async rangeAt(line) {
      const first = line - ((line - 1) % RANGE_ROWS);
      const offset = (first - 1) * ROW_BYTES;
      const chunks: Buffer[] = [];
      for await (const chunk of sliceBytes(snapshot.read(offset), 0, RANGE_ROWS * ROW_BYTES))
        chunks.push(chunk);
      const bytes = Buffer.concat(chunks);
      const rows = Array.from({ length: Math.ceil(bytes.length / ROW_BYTES) }, (_, at) => ({
        ...{ line: first + at, order: 0, isLive: !hasEnded && first + at === lines },
        spans: dump(bytes.subarray(at * ROW_BYTES, (at + 1) * ROW_BYTES), offset + at * ROW_BYTES),
      }));
      return { first, next: first + RANGE_ROWS, rows };
    },
  };
}

/** Changes only the white space, so that large numbers and repeated keys stay as they were sent. */
function formatJson(text: string): string | undefined {
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  let depth = 0;
  const newLine = () => `\n${'  '.repeat(Math.min(depth, 32))}`;
  return text.replace(/"(?:[^"\\]|\\.)*"|[[{]\s*[\]}]|[[\]{},:]|\s+/g, (token) => {
    const step = Number(token === '{' || token === '[') - Number(token === '}' || token === ']');
    depth += step;
    if (step < 0) return newLine() + token;
    return step > 0 || token === ',' ? token + newLine() : token === ':' ? ': ' : token.trim();
  });
}

/** Describes a datagram from its first entry alone. */
function describe({ data, fragment }: Entry, width: number): Pick<SourceRow, 'spans' | 'cut'> {
  const size = fragment?.size ?? data.length;
  const spans = [dim(counted(size, 'byte'))];
  const text = data.toString();
  // A fragment may end inside a character.
  if (
    !(isUtf8(data) || (fragment && !text.slice(0, -1).includes('\ufffd'))) ||
    /(?![\t\r\n])\p{Cc}/u.test(text)
  ) {
    for (let at = 0; at < Math.min(data.length, DUMPED_BYTES); at += ROW_BYTES)
      spans.push({ text: '\n' }, ...dump(data.subarray(at, at + ROW_BYTES), at));
    return { spans: size > DUMPED_BYTES ? [...spans, dim('\n…')] : spans };
  }
  const shown = formatJson(text) ?? text;
  const cut = Math.max(0, shown.length - width) + size - data.length;
  return {
    spans: shown ? [...spans, { text: `\n${shown.slice(0, width)}` }] : spans,
    cut: cut || undefined,
  };
}

export async function datagramRows(
  reader: StreamReader,
  stream: Stream,
  snapshot: Snapshot,
): Promise<RowSource> {
  const { hasEnded, isIncomplete } = snapshot.wholeness;
  const last = await reader.lastSummary(stream, hasEnded);
  let lines = 0;
  for await (const item of last ? reader.entries(stream, { from: endIndex(last) - 1 }) : []) {
    const entry = Array.isArray(item) ? item.at(-1) : undefined;
    if (entry) lines = entry.sequence + Number(!isDropNotice(entry));
  }
  return {
    outline: bareOutline(lines, last ? endIndex(last) : 0),
    hasEnded,
    isIncomplete,
    async rangeAt(line, width) {
      const first = line - ((line - 1) % RANGE_ROWS);
      const next = first + RANGE_ROWS;
      let from = 0;
      for await (const block of reader.summaries(stream, { from: 0, skipGaps: true })) {
        if (block.firstSequence + 1 >= first) break;
        from = block.firstIndex;
      }
      const rows: SourceRow[] = [];
      const notes: string[] = [];
      const originMs = stream.desc.timestamp ? timestampMs(stream.desc.timestamp) : 0;
      for await (const item of reader.entries(stream, { from, skipGaps: true })) {
        if (!Array.isArray(item)) notes.push(`${describeGap(item)}.`);
        for (const entry of Array.isArray(item) ? item : []) {
          const own = entry.sequence + 1;
          if (own >= next) return { first, next, rows };
          if (entry.dropped) notes.push(`${describeDropped(entry.dropped)} here.`);
          const note = notes.splice(0).join(' ');
          if (own < first || entry.fragment?.index || isDropNotice(entry)) continue;
          const timeMs = Math.floor(originMs + entry.timeOffsetUs / 1000);
          rows.push({
            line: own,
            order: entry.prefixIndex,
            timeMs,
            notes: note ? [note] : undefined,
            ...describe(entry, width),
          });
        }
      }
      return { first, next, rows };
    },
  };
}

import { isWide, LineNumbering, toUtf8 } from '@logdog/text/lines';
import type { Entry, logpb } from '@logdog/wire';
import { indexAfter } from './stream-reader.ts';

type Item = Entry[] | logpb.Gap | 'waiting';

/**
 * Takes a text stream from its start, and gives its entries from the index `from` on. Entries in UTF-16 are
 * converted to UTF-8, and get the true numbers of their lines. Entries in any other encoding keep their bytes.
 */
export async function* withoutUtf16(
  items: AsyncIterable<Item>,
  contentType: string,
  from: number,
): AsyncGenerator<Item> {
  const numbering = new LineNumbering(contentType);
  const { state } = numbering;
  let [next, last] = [0, undefined as Entry | undefined];
  function convert(entry: Entry): Entry {
    const isAfterLoss = entry.index > next || entry.dropped;
    [next, last] = [entry.index + 1, entry];
    if (state.encoding && !isWide(state.encoding)) return entry;
    if (isAfterLoss && state.encoding) {
      numbering.end();
      numbering.skipTo(entry);
    }
    const { line, data, markBytes } = numbering.push(entry);
    const text = isWide(state.encoding) ? toUtf8(data.subarray(markBytes), state.encoding) : data;
    return { ...entry, sequence: line - 1, data: text };
  }
  for await (const item of items) {
    if (Array.isArray(item)) yield item.map(convert).filter(({ index }) => index >= from);
    else if (item === 'waiting' || !item.entryCount || indexAfter(item) > from) yield item;
  }
  // A stream can end inside what might have been a byte-order mark.
  const rest = state.encoding ? undefined : numbering.end().data;
  if (last && rest?.length && last.index + 1 >= from)
    yield [{ ...last, index: last.index + 1, dropped: undefined, data: rest }];
}

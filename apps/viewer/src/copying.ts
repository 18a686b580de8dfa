import { textOf } from '@logdog/text';
import type { LineRange } from './address.ts';
import type { LogWindow } from './log-window.ts';

const MAX_CHARACTERS = 8 * 1024 * 1024;

/** Fetches the text of a range of lines, or else of every line that passes the filter, loaded or not. */
export async function textToCopy(log: LogWindow, range?: Required<LineRange>): Promise<string> {
  let text = '';
  for (let at = String(range?.first ?? 1); ;) {
    const after = Math.min(2000, (range?.last ?? Infinity) - (range?.first ?? 0) + 1);
    const { rows, next, atEnd } = await log.read({
      ...(range ? { stream: range.name } : log.matchQuery),
      at,
      after,
      width: 1024 * 1024,
    });
    const wanted = rows.filter(({ line }) => line <= (range?.last ?? Infinity));
    text += wanted.map(({ spans }) => `${textOf(spans)}\n`).join('');
    if (text.length > MAX_CHARACTERS || wanted.some(({ cut }) => cut))
      throw new RangeError('Too long: download it');
    if (atEnd || (next[0] ?? 0) > (range?.last ?? Infinity)) return text;
    at = next.join();
  }
}

import type { Style } from './style.ts';

export interface Span {
  text: string;
  style?: Style;
}

export const textOf = (spans: Span[]) => spans.reduce((all, { text }) => all + text, '');

/** The offsets are in UTF-16 code units, as for `String.slice`. */
export function sliceSpans(spans: Span[], start: number, end = Infinity): Span[] {
  const kept: Span[] = [];
  let at = 0;
  for (const { text, style } of spans) {
    const part = text.slice(Math.max(0, start - at), Math.max(0, end - at));
    if (part) kept.push({ text: part, style });
    at += text.length;
  }
  return kept;
}

/** Estimates what the spans cost to send and to show, in characters. */
export const sizeOf = (spans: Span[]) =>
  spans.reduce((sum, { text, style }) => sum + text.length + (style?.link?.length ?? 0) + 12, 0);

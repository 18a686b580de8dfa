import type { Span } from './spans.ts';

const URL_IN_TEXT = /(\bhttps?:\/\/[^\s<>"'`]*[^\s<>"'`.,:;!?)\]}])/;

/** Allows only HTTP and HTTPS, since a log must not be able to make a link that runs code. */
export const isSafeLink = (url: string) => /^https?:\/\/\S+$/i.test(url);

/** Makes a link of each URL that is written out. */
export function withLinks(spans: Span[]): Span[] {
  return spans.flatMap((span) => {
    const { text, style } = span;
    if (style?.link || !text.includes('://')) return span;
    return text
      .split(URL_IN_TEXT)
      .map((part, at) => ({ text: part, style: at % 2 ? { ...style, link: part } : style }))
      .filter((part) => part.text);
  });
}

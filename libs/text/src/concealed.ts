// Text that a terminal does not show, such as the notes that Jenkins keeps in its logs.

import { ESCAPE, isPrivate } from './escapes.ts';
import { CONCEALED, restyled, type Style } from './style.ts';

/** It also matches some colours, which `restyled` tells apart. */
// eslint-disable-next-line no-control-regex -- an escape is the subject
const MAY_CONCEAL = /\x1b\[(?:[\d;:]{0,127};)?0?8[;m]/g;

/** Removes concealed text, and keeps the escapes. Concealment ends with its line, so it cannot hide the rest of a log. */
export function withoutConcealed(lines: string): string {
  let [kept, done] = ['', 0];
  for (MAY_CONCEAL.lastIndex = 0; MAY_CONCEAL.test(lines); MAY_CONCEAL.lastIndex = done) {
    const start = lines.lastIndexOf('\x1b', MAY_CONCEAL.lastIndex - 1);
    const end = (lines.indexOf('\n', start) + 1 || lines.length + 1) - 1;
    kept += lines.slice(done, start) + revealed(lines.slice(start, end));
    done = end;
  }
  return kept + lines.slice(done);
}

function revealed(line: string): string {
  let [kept, done] = ['', 0];
  let style: Style | undefined;
  const keepUpTo = (end: number) => {
    const text = line.slice(done, end);
    // A carriage return moves the cursor, concealed or not.
    kept += (style?.flags ?? 0) & CONCEALED ? text.replace(/[^\r]+/g, '') : text;
  };
  ESCAPE.lastIndex = 0;
  for (const { 0: escape, 1: parameters = '', 2: letter, index } of line.matchAll(ESCAPE)) {
    keepUpTo(index);
    if (letter === 'm' && !isPrivate(parameters)) style = restyled(style, parameters);
    [kept, done] = [kept + escape, index + escape.length];
  }
  keepUpTo(line.length);
  return kept;
}

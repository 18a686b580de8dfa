// The part of this library that reads stored entries. It needs Node, unlike the library's main entry.

export {
  countLineEnds,
  endOfLine,
  charsetOf,
  isWide,
  LineNumbering,
  startOfLine,
  toUtf8,
} from './numbering.ts';
export { columnsOf } from '../terminal.ts';
export { RedrawFinder } from './redraws.ts';
export { Renderer } from './renderer.ts';
export { shownLine, shownParts, shownText } from './shown.ts';
export { readerStateAt, type ReaderState, type TextFacts, TextReader } from './text-reader.ts';
export { ENDS_IN_CR, troubleWithStream, whyNoFields } from './troubles.ts';
export { type Chunk, type OpenLine, WholeLines } from './whole-lines.ts';

export {
  nearestNamed,
  NAMED_COLOURS,
  PAGE_COLOURS,
  readableColours,
  type Theme,
} from './colours.ts';
export { likeliestCause } from './errors.ts';
export type * from './found.ts';
export { type Group, withoutMarkers } from './groups.ts';
export { withLinks } from './links.ts';
export { type Outline, OUTLINE_VERSION, Outliner } from './outline.ts';
export { encodingOf, type Piece, Recoder } from './pieces.ts';
export { stampLength } from './prefixes.ts';
export { Renderer } from './renderer.ts';
export { sizeOf, sliceSpans, type Span, textOf } from './spans.ts';
export { BOLD, DIM, INVERSE, ITALIC, STRIKE, type Style, UNDERLINE } from './style.ts';
export { type Row, SCREEN, Terminal } from './terminal.ts';
export type * from './view.ts';

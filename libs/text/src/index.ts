export {
  nearestNamed,
  NAMED_COLOURS,
  PAGE_COLOURS,
  readableColours,
  type Theme,
} from './colours.ts';
export { judge, type Judgement } from './errors.ts';
export {
  type Fields,
  isObject,
  MAX_PARSED_CHARACTERS,
  normalised,
  ourNameFor,
} from './fields/fields.ts';
export { type Format, FORMATS, groupsOf } from './fields/formats.ts';
export { withoutLabels } from './fields/labels.ts';
export { severityOf } from './fields/severity.ts';
export { timeMsOf } from '@logdog/base/times';
export { isTraceLine } from './fields/traces.ts';
export type * from './found.ts';
export { type Group, withoutMarkers } from './groups.ts';
export { withLinks } from './links.ts';
export { type Outline, OUTLINE_VERSION, Outliner } from './outline.ts';
export type { Envelope, Passage } from './passage.ts';
export { stampLength } from './prefixes.ts';
export { gistOf, messageIn, recordIn } from './records.ts';
export type { Shape } from './shapes/shape.ts';
export { sizeOf, sliceSpans, type Span, textOf } from './spans.ts';
export { BOLD, DIM, INVERSE, ITALIC, STRIKE, type Style, UNDERLINE } from './style.ts';
export { type Row, SCREEN } from './terminal.ts';
export type * from './view.ts';

export type * from './trends.ts';
export type { Basis, Ending, FailedTest, History, Streak, Why, WhyLine } from './why.ts';

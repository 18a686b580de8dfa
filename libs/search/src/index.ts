export { parseAll, type Parser, parserOf } from './fields/parsers.ts';
export { compileWhere } from './fields/where.ts';
export { FilterBuilder } from './filters.ts';
export { eachLine } from './line-finder.ts';
export { type Aspect, KnownLines } from './novelty.ts';
export { Matcher, patternOf, type Query } from './query.ts';
export { withinMs } from './regex/time-limit.ts';
export { scan, type ScanResult, type ScanState, type ScanTask, type Showing } from './scanner.ts';
export { UnparsedLines } from './unparsed-lines.ts';

export { normalise, normaliseKeepingValues } from './varying.ts';

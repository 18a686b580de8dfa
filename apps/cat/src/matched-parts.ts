// `grep -o` loads this only when it is given, as the parser of patterns takes time to load.

export { MatchedParts } from '@logdog/search/matched-parts';

export { type Access, credentialsNamed, parseEmulator } from './access.ts';
export {
  DEFAULT_HOST,
  DEFAULT_PORT,
  isLoopback,
  pageUrl,
  parseAddress,
  parseHost,
} from './addresses.ts';
export { compileGlob, globHead } from './globs.ts';
export { hashId, parseHashId, streamHashId } from './hash-ids.ts';
export {
  checkName,
  checkProject,
  checkRealm,
  DEFAULT_PROJECT,
  DEFAULT_REALM,
  MAX_NAME_BYTES,
  nameProblem,
  nearestName,
  toName,
  toSegment,
} from './names.ts';
export {
  formatPath,
  inProject,
  parseStreamPath,
  parseTreePath,
  type RunPath,
  splitPath,
  type StreamPath,
  toStreamPath,
  type TreePath,
} from './paths.ts';
export {
  checkTags,
  hasTags,
  isShortCommit,
  parseTagFilter,
  parseTags,
  type TagFilter,
  type Tags,
} from './tags.ts';
export { newToken, type Role, ROLES, TOKEN_START, tokenHash, tokenId } from './tokens.ts';

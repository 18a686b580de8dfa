export { AccessService } from './access-service.ts';
export { FairLimit } from './fair-limit.ts';
export { type Admitted, Gate, type Visit } from './gate.ts';
export { type Credentials, Identities } from './identities.ts';
export { unauthenticated } from './issuers.ts';
export {
  type Need,
  type RoleNeed,
  toBrowse,
  toRead,
  toReadAll,
  toReadStream,
  toSearch,
  toWrite,
} from './needs.ts';
export { type Attempt, Provider } from './provider.ts';
export type { Place, Rights } from './rights.ts';
export { type Account, PERSONAL_DAYS, SESSION_MS, Sessions } from './sessions.ts';
export { Tokens } from './tokens.ts';

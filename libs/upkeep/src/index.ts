export { AdminService } from './admin-service.ts';
export { addCensus } from './census.ts';
export { Deletion, isHashId } from './deletion.ts';
export { DigestRenewal } from './digest-renewal.ts';
export { ArchiveLeases } from './leases.ts';
export { Renewal } from './renewal.ts';
export { Retention } from './retention.ts';
export { type SharedFormat, Upgrades } from './upgrades.ts';
export { Verifier } from './verifier.ts';

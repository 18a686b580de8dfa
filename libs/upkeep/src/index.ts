export { AdminService } from './admin-service.ts';
export { addCensus } from './census.ts';
export { Deletion, isHashId } from './deletion.ts';
export { ArchiveLeases } from './leases.ts';
export { Retention } from './retention.ts';
export { Verifier } from './verifier.ts';

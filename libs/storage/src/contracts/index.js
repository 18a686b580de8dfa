// The promises of ports.ts, as tests for every backend. Each suite takes a function that opens and returns empty
// ports for the running test, with a `reopen` that opens the same data again.

export { blockOf, collect } from '../test-entries.js';
export { archiveStoreContract } from './archives.js';
export { databaseContract } from './database.js';
export { stagingStoreContract } from './staging.js';
export { bundleFor, transportContract } from './transport.js';

export { Intake } from './intake.ts';
export { Quotas } from './quotas.ts';
export { Registration } from './registration.ts';
export { UploadedRuns } from './uploaded-runs.ts';
export { type ArchiveUpload, type StreamUpload, Uploads } from './uploads.ts';

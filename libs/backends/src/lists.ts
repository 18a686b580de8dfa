// The backends, and the stores for archives. Each is loaded only when it is chosen.

import type { ArchiveStore } from '@logdog/storage';
import type { Backend, BackendContext } from './backend.ts';

export const BACKENDS = {
  embedded: async (context) => (await import('./embedded.ts')).openEmbedded(context),
  gcp: async (context) => (await import('./gcp.ts')).openGoogleCloud(context),
} satisfies Record<string, (context: BackendContext) => Promise<Backend>>;

export const ARCHIVE_STORES = {
  files: async (context) => (await import('./embedded.ts')).openFiles(context),
  gcs: async (context) => (await import('./gcp.ts')).openCloudStorage(context),
} satisfies Record<string, (context: BackendContext) => Promise<ArchiveStore>>;

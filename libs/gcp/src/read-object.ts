import { invalidArgument, quote } from '@logdog/base';
import type { Access } from '@logdog/names';
import { storageService } from './cloud-storage.ts';

/** Returns a function that reads the whole of a small object, afresh at each call. */
export function objectReader(url: string, access: Access): () => Promise<Buffer> {
  const [, bucket, name] = /^gs:\/\/([^/]+)\/(.+)$/.exec(url) ?? [];
  if (!bucket || !name)
    throw invalidArgument(`${quote(url)} names no object: write gs://bucket/name.`);
  // Reading needs no project, but a client that is given none would go looking for one.
  const service = storageService({ project: '-', access, bucket, location: '' }, {});
  return async () => (await service.call('GetObject', (client) => client.file(name).download()))[0];
}

import { LogDogError } from '@logdog/base';
import { expect, it } from 'vitest';
import { ArchiveBatches } from './archive-batches.ts';

it('blames an archive for a stuck pattern only if it had its task to itself', async () => {
  const stuck = new LogDogError('DEADLINE_EXCEEDED', 'A pattern took too long.');
  const scanner = { scanArchives: async (take) => (take(), Promise.reject(stuck)) };
  const batches = new ArchiveBatches(scanner, {});
  const scan = () => batches.scan({}, Buffer.from('archive'), 100);
  expect(await Promise.all([scan(), scan()])).toEqual([undefined, undefined]);
  await expect(scan()).rejects.toBe(stuck);
});

import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  archiveStoreContract,
  databaseContract,
  stagingStoreContract,
  transportContract,
} from '@logdog/storage/contracts';
import { describe, expect, it } from 'vitest';
import { openDataFolder } from './data-folder.ts';
import { openTestPorts, testFolder } from './test-folder.js';

describe('Database', () => databaseContract(openTestPorts));
describe('StagingStore', () => stagingStoreContract(openTestPorts));
describe('ArchiveStore', () => archiveStoreContract(openTestPorts));
describe('Transport', () => transportContract(openTestPorts));

describe('a data folder', () => {
  it('is made private to its user', async () => {
    const { folder } = await openTestPorts(join(testFolder(), 'new'));
    expect(statSync(folder).mode & 0o777).toBe(0o700);
  });

  it('cannot be opened twice', async () => {
    const { folder } = await openTestPorts();
    await expect(openDataFolder(folder)).rejects.toThrow(`in use by process ${process.pid}`);
  });

  it.each([
    ['99\n', 'upgrade LogDog'],
    ['', 'no version number'],
  ])('is left as it is if its format is %j', async (format, mend) => {
    const folder = testFolder();
    writeFileSync(join(folder, 'logdog-format'), format);
    await expect(openDataFolder(folder)).rejects.toThrow(mend);
    expect(readdirSync(folder)).toEqual(['logdog-format']);
    expect(readFileSync(join(folder, 'logdog-format'), 'utf8')).toBe(format);
  });

  it.each(['catalog.mdb', 'staging/journal'])(
    'is not taken for new when it has lost %s',
    async (name) => {
      const { folder, close } = await openTestPorts();
      await close();
      for (const lose of [(path) => writeFileSync(path, ''), rmSync]) {
        lose(join(folder, name));
        await expect(openDataFolder(folder)).rejects.toThrow(`has lost ${name}`);
      }
      rmSync(join(folder, 'logdog-format'));
      await openTestPorts(folder);
    },
  );

  it('says so when a file is in its way', async () => {
    const file = join(testFolder(), 'file');
    writeFileSync(file, '');
    for (const path of [file, join(file, 'below')]) {
      await expect(openDataFolder(path)).rejects.toThrow('a file is in the way');
    }
  });

  it('clears away an archive that a crash left half written', async () => {
    const { folder, reopen } = await openTestPorts();
    const unfinished = join(folder, 'archives', '_unfinished');
    writeFileSync(join(unfinished, 'draft'), 'half');
    await reopen();
    expect(readdirSync(unfinished)).toEqual([]);
  });
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openArchiveFolder, openDataFolder } from './data-folder.ts';

/** A folder that lasts as long as the running test. */
export function testFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'logdog-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Every port, on a folder that lasts as long as the running test. */
export async function openTestPorts(folder = testFolder()) {
  const ports = await openDataFolder(folder);
  onTestFinished(ports.close);
  const reopen = async () => {
    await ports.close();
    return openTestPorts(folder);
  };
  return { ...ports, archives: await openArchiveFolder(folder), folder, reopen };
}

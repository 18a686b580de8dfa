// A file of which tests were running and how much memory was free, to be read after a machine has died.

import { appendFileSync, existsSync, renameSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';

export const JOURNAL = process.env.TEST_JOURNAL || join(import.meta.dirname, '../../tests.log');
const MAX_BYTES = 8e6;

export function note(text) {
  appendFileSync(JOURNAL, `${new Date().toISOString()} ${text.replaceAll('\n', ' ')}\n`);
}

/** Puts every process's notes on the disk. What is only in the kernel's cache dies with the machine. */
export async function syncJournal() {
  const file = await open(JOURNAL, 'a');
  await file.datasync().finally(() => file.close());
}

/** Starts a new file if the journal has grown large, and keeps the last one beside it. */
export function trimJournal() {
  if (existsSync(JOURNAL) && statSync(JOURNAL).size > MAX_BYTES)
    renameSync(JOURNAL, `${JOURNAL}.old`);
}

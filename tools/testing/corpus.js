// An optional folder of real logs, which are other people's and so not in this repository.

import { execFileSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ROOT, scratchFolder } from './processes.js';

const CORPUS = process.env.LOG_CORPUS ?? join(ROOT, '../shared/logs');

const FAILURES = process.env.FAILURE_CORPUS ?? join(ROOT, '../shared/failures/cases.tar.xz');

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();

/** The logs of failed CI jobs, which are in an optional tar file of their own. None if there is no such file. */
export function labelledLogs() {
  if (!existsSync(FAILURES)) return [];
  const folder = scratchFolder();
  execFileSync('tar', ['-xf', FAILURES, '-C', folder]);
  return filesUnder(folder)
    .filter((path) => path.endsWith('.log'))
    .map((path) => readFileSync(path));
}

/** Every file in the corpus, and each gzipped one unpacked too. None if there is no corpus. */
export function corpusFiles() {
  if (!existsSync(CORPUS)) return [];
  return filesUnder(CORPUS).flatMap((path) => {
    const file = { name: relative(CORPUS, path), read: () => readFileSync(path) };
    if (!path.endsWith('.gz')) return [file];
    return [
      file,
      { name: file.name.slice(0, -3), read: () => gunzipSync(file.read()), isUnpacked: true },
    ];
  });
}

/** Gives whole numbers below a count, the same for each seed. */
export const seeded = (seed) => (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;

/** Lines like a compiler's, the same every time, for when there is no corpus. */
export function madeUpLog(bytes) {
  const random = seeded(1);
  const lines = [];
  for (let size = 0; size < bytes; size += lines.at(-1).length) {
    const flags = ' -Wall -O2 -fPIC -Iinclude -Ithird_party'.repeat(1 + random(8));
    const ending = random(4) === 0 ? '\r\n' : '\n';
    lines.push(
      `[${lines.length}] c++${flags} -c src/module${random(90)}/file${random(999)}.cc${ending}`,
    );
  }
  return Buffer.from(lines.join(''));
}

/** What `seq first last` prints. */
export const lines = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => `${first + at}\n`).join('');

/** Bytes that do not compress, the same every time. */
export const noise = (bytes) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(bytes));

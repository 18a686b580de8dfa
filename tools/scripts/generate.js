// Writes libs/wire/src/generated from protos/. With --check, fails if it is stale instead.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { pbjs } from 'protobufjs-cli';

const root = join(import.meta.dirname, '../..');
const protos = join(root, 'protos');
const target = join(root, 'libs/wire/src/generated');

// Discovery brings all of descriptor.proto with it, which no client should have to load.
const sources = readdirSync(protos, { recursive: true })
  .filter((file) => file.endsWith('.proto') && !file.startsWith('discovery'))
  .sort()
  .map((file) => join(protos, file));

const run = (...flags) => promisify(pbjs.main)(['--path', protos, ...flags, ...sources]);

const STATIC = [
  ...['--target', 'static-module', '--wrap', 'esm', '--dependency', '../runtime.ts'],
  ...['--force-number', '--force-message'],
  ...['create', 'verify', 'convert', 'delimited', 'typeurl', 'service'].map((no) => `--no-${no}`),
];

async function declarations() {
  const scratch = mkdtempSync(join(tmpdir(), 'logdog-generate-'));
  try {
    await run(...STATIC, '--dts', '--out', join(scratch, 'messages.js'));
    return readFileSync(join(scratch, 'messages.d.ts'), 'utf8');
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const files = {
  'messages.js': await run(...STATIC, '--no-comments'),
  'messages.d.ts': await declarations(),
  'schema.json': await run('--target', 'json'),
};

if (process.argv.includes('--check')) {
  const stale = Object.keys(files).filter(
    (name) => readFileSync(join(target, name), 'utf8') !== files[name],
  );
  if (stale.length > 0) {
    console.error(`${stale.join(', ')} no longer match protos/. Run: npm run generate`);
    process.exitCode = 1;
  }
} else {
  mkdirSync(target, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(target, name), text);
}

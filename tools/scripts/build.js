// Bundles the workspaces into dist/. The root package's dependencies stay outside: Nest has
// optional imports, and LMDB and zstd have binaries.

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '../..');
const { version, dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { logdog: 'apps/logdog/src/main.ts' },
  outdir: 'dist',
  bundle: true,
  // So that each command loads only its own code.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.20',
  keepNames: true,
  external: Object.keys(dependencies),
  define: { LOGDOG_VERSION: JSON.stringify(version) },
  logLevel: 'warning',
  metafile: true,
});

// Afterwards, so that a command that is running from dist/ does not find it empty.
for (const name of readdirSync(join(root, 'dist'))) {
  if (!metafile.outputs[`dist/${name}`]) rmSync(join(root, 'dist', name), { recursive: true });
}

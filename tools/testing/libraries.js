import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './processes.js';

/** The libraries are TypeScript, which Node 20 cannot load as it is. */
export async function loadLibraries() {
  const outfile = join(ROOT, 'node_modules/.cache/logdog-bench.mjs');
  const contents = `
    export { systemClock } from '@logdog/base';
    export { Bundler, FULL_BUNDLE_BYTES } from '@logdog/bundler';
    export { Connection, Descriptors } from '@logdog/client';
    export { openDataFolder, openLmdb } from '@logdog/embedded';
    export { Queue } from '@logdog/tasks';
    export { BUNDLE_ROUTE, encodeBundle, encodeEntry, METHODS, TEST_REPORT_TYPE, toTimestamp } from '@logdog/wire';`;
  const external = ['lmdb', 'protobufjs', 'zstddec', '@toondepauw/node-zstd'];
  await build({
    stdin: { contents, resolveDir: ROOT },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external,
  });
  return import(outfile);
}

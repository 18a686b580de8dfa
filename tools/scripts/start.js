// `npm start [-- CMD…]` is `logdog up [-- CMD…]`, after whatever a fresh clone needs first. It all
// happens in this one process, so that signals and the exit code need no passing on.

import { delimiter, join } from 'node:path';

await import('./install.js');
await import('./build.js');

// The command should run as if typed: in that folder, and without this package's tools on its PATH.
const { env } = process;
const ourTools = join(process.cwd(), 'node_modules', '.bin');
env.PATH = (env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => folder !== ourTools)
  .join(delimiter);
for (const name of Object.keys(env)) {
  if (/^npm_(package_|lifecycle_|config_local_prefix$)/.test(name)) delete env[name];
}
if (env.INIT_CWD) process.chdir((env.PWD = env.INIT_CWD));

process.argv.splice(2, 0, 'up');
await import(new URL('../../dist/logdog.js', import.meta.url));

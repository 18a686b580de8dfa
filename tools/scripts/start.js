// `npm start [-- CMD…]` is `logdog up [-- CMD…]`, after whatever a fresh clone needs first. The server
// runs in this process, so that signals and the exit code need no passing on.

import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

await import('./install.js');
// The build has a process of its own, or the butler would take its open sockets for inherited ones, and close them.
const { status } = spawnSync(process.execPath, [join(import.meta.dirname, 'build.js')], {
  stdio: ['ignore', 2, 2],
});
if (status !== 0) process.exit(status ?? 1);

// The command should run as if typed: in that folder, and without what npm adds for our scripts.
const { env } = process;
const path = (env.PATH ?? '').split(delimiter);
env.PATH = path
  .slice(path.findIndex((folder) => folder.endsWith('node-gyp-bin')) + 1)
  .join(delimiter);
const NPM_OWN =
  /^npm_(?!config_)|^npm_config_(.*prefix|.*config|omit_lockfile.*|save_exact|user_agent)$/;
for (const name of Object.keys(env)) if (NPM_OWN.test(name)) delete env[name];
if (env.INIT_CWD) process.chdir((env.PWD = env.INIT_CWD));

process.argv.splice(2, 0, 'up');
await import(new URL('../../dist/logdog.cjs', import.meta.url));

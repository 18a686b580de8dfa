// Installs the dependencies unless they are up to date, so that a fresh clone needs one command.
// It must use nothing but Node.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 20)) {
  console.error(`logdog: This is Node ${process.versions.node}: install 20.20 or newer.`);
  process.exit(1);
}

const stamp = join(root, 'node_modules/.logdog-installed');
const wanted = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.error('logdog: Installing dependencies. This happens once, and takes about a minute.');
  // No dependency needs its install script. The other flags undo what an outer npm may have set.
  const flags = ['--ignore-scripts', '--include=dev', '--global=false', '--prefix', '.'];
  const { status } = spawnSync('npm', ['ci', ...flags], {
    cwd: root,
    // Our stdout may belong to a command that is about to be logged.
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}

// Runs a script in a network namespace that has only loopback, so a client that tried to reach Google could not.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';
import { ROOT } from './processes.js';
import { guardKill } from './signals.js';
import { needTool } from './tools.js';

const INSIDE = 'INSIDE_OWN_NETWORK';

export async function exitCodeOf(program, args, env) {
  const child = guardKill(spawn(program, args, { cwd: ROOT, env, stdio: 'inherit' }));
  // The terminal sends it to the child too, and there is cleaning up to do after that.
  process.on('SIGINT', () => {}).on('SIGTERM', () => child.kill());
  return (await once(child, 'exit'))[0] ?? 1;
}

export function isInOwnNetwork() {
  if (process.env[INSIDE] && Object.keys(networkInterfaces()).join() !== 'lo')
    throw new Error(`There is a network here beside loopback: unset ${INSIDE}.`);
  return Boolean(process.env[INSIDE]);
}

/** Runs this script again, with its arguments, and gives its exit code. */
export function againInOwnNetwork() {
  const [unshare, flags] = [needTool('unshare'), process.getuid() === 0 ? '-n' : '-rn'];
  needTool('ip');
  const trial = spawnSync(unshare, [flags, 'true'], { encoding: 'utf8' });
  if (trial.status !== 0) {
    throw new Error(
      `No network namespace can be made (${trial.stderr.trim()}): allow user namespaces, or run this as root.`,
    );
  }
  const args = [flags, 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...process.argv];
  return exitCodeOf(unshare, args, { ...process.env, [INSIDE]: '1' });
}

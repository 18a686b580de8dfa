import { once } from 'node:events';
import { lstatSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasCode } from '@logdog/base';

/** Removes a socket file that nobody listens on. A live socket, or any other kind of file, is left alone. */
export async function removeDeadSocket(path: string): Promise<void> {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSocket()) return;
  const probe = connect(path);
  await once(probe, 'connect').catch(
    (error: unknown) => hasCode(error, 'ECONNREFUSED') && rmSync(path, { force: true }),
  );
  probe.destroy();
}

/** Takes a named lock until this process ends, however it ends. Returns false if another process holds it. */
export async function lockName(name: string): Promise<boolean> {
  const paths: Record<string, string> = { linux: `\0${name}`, win32: `\\\\.\\pipe\\${name}` };
  const path = paths[process.platform] ?? join(tmpdir(), name);
  if (!(process.platform in paths)) await removeDeadSocket(path);
  const server = createServer((socket) => socket.destroy())
    .listen(path)
    .unref();
  return once(server, 'listening').then(
    () => true,
    (error: unknown) => !hasCode(error, 'EADDRINUSE'),
  );
}

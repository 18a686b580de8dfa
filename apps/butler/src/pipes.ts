// What Node calls a pipe is a socket, on which a command cannot open /dev/stdout. Node has no
// pipe(2), so a real one has to come from `mkfifo`.

import { execFileSync } from 'node:child_process';
import { constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Pipe {
  reader: Socket;
  /** For the command. Close it here once that has started, or the pipe will never end. */
  writerFd: number;
}

/** Returns nothing where that cannot be done, as on Windows or with no temporary folder. */
export function openPipes(count: number): Pipe[] | undefined {
  let folder: string | undefined;
  try {
    const made = (folder = mkdtempSync(join(tmpdir(), 'logdog-')));
    const paths = Array.from({ length: count }, (_, at) => join(made, String(at)));
    execFileSync('mkfifo', paths, { stdio: 'ignore' });
    return paths.map((path) => {
      // The reading end first, and without blocking: each end otherwise waits for the other.
      const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
      const writerFd = openSync(path, constants.O_WRONLY);
      return { reader: new Socket({ fd, readable: true, writable: false }), writerFd };
    });
  } catch {
    return undefined;
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

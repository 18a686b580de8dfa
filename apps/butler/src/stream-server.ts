// The socket on which a command opens streams of its own: one connection is one stream.

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmdirSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { type Clock, invalidArgument, messageOf, quote } from '@logdog/base';
import { type MaskingSink } from '@logdog/client';
import { socketPathOf } from '@logdog/wire';
import { hasSpareDescriptors } from './descriptors.ts';
import { LocalConnection, Refusals } from './local-connection.ts';
import { Relay } from './relay.ts';
import { removeDeadSocket } from './sockets.ts';

const MAX_PATH_BYTES = 104;
const BACKLOG = 4096;

/** Returns a socket address in a new private folder, which is removed along with the socket. */
function temporaryAddress(): { address: string; folder?: string } {
  if (process.platform === 'win32')
    return { address: `net.pipe:logdog_butler.${process.pid}.${randomUUID()}` };
  const make = (base: string) => {
    if (Buffer.byteLength(base) + '/logdog-XXXXXX/socket'.length >= MAX_PATH_BYTES)
      throw new Error('its path is too long');
    const folder = mkdtempSync(join(base, 'logdog-'));
    return { address: `unix:${join(folder, 'socket')}`, folder };
  };
  try {
    return make(resolve(tmpdir()));
  } catch {
    return make('/tmp');
  }
}

export class StreamServer {
  private readonly relays = new Set<Relay>();
  private accepted = 0;
  private readonly refusals: Refusals;
  private readonly server = createServer({ allowHalfOpen: true, pauseOnConnect: true }, (socket) =>
    this.accept(socket),
  );

  private constructor(
    private readonly sink: MaskingSink,
    /** The value for `LOGDOG_STREAM_SERVER_PATH`. */
    readonly address: string,
    private readonly folder?: string,
  ) {
    this.refusals = new Refusals(sink);
  }

  static async start(sink: MaskingSink, wanted?: string): Promise<StreamServer> {
    const { address, folder } =
      wanted === undefined
        ? temporaryAddress()
        : { address: await prepareAddress(wanted), folder: undefined };
    const self = new StreamServer(sink, address, folder);
    // Anyone who can connect can write to the run, so the socket is private. No other code runs under this umask.
    const mask = process.umask(0o077);
    self.server.listen({ path: socketPathOf(address), backlog: BACKLOG });
    process.umask(mask);
    await once(self.server, 'listening').catch((error: unknown) => {
      throw invalidArgument(
        `Cannot listen on ${quote(address)} (${messageOf(error)}): choose another path.`,
      );
    });
    self.server.on('error', (error) =>
      sink.warn(`A local stream was not accepted (${error.message}).`),
    );
    return self;
  }

  /** Stops accepting streams, and waits for the open ones as `Relay.finish` does. */
  async finish(clock: Clock, isInHurry: () => boolean): Promise<boolean> {
    // Pending connections may take several turns of the event loop to be accepted, so wait for two idle turns.
    for (let quiet = 0, turns = 0; quiet < 2 && turns < 2 * BACKLOG; turns++) {
      const before = this.accepted;
      await setImmediate();
      quiet = this.accepted === before ? quiet + 1 : 0;
    }
    this.server.close();
    try {
      if (this.folder) rmdirSync(this.folder);
    } catch {
      // The command has removed the folder, or put something in it.
    }
    const finished = await Promise.all(
      [...this.relays].map((relay) => relay.finish(clock, isInHurry)),
    );
    return finished.every(Boolean);
  }

  /** The protocol can refuse a stream only by closing it, so the reason goes to the run's warnings. */
  private accept(socket: Socket): void {
    this.accepted++;
    if (!hasSpareDescriptors()) return this.refusals.refuse(socket);
    const connection = new LocalConnection(this.sink);
    const forward = (chunk: Buffer) =>
      connection.push(chunk).catch((error: unknown) => {
        this.sink.warn(`A local stream was refused. ${messageOf(error)}`);
        socket.destroy();
      });
    const relay = new Relay(socket, forward, { sink: this.sink });
    this.relays.add(relay);
    void relay.done.then(() => {
      this.relays.delete(relay);
      connection.end();
      socket.destroy();
    });
  }
}

/** Checks an address, removes a dead socket there, and returns the absolute form. Throws if it is unusable. */
export async function prepareAddress(address: string): Promise<string> {
  if (!address.startsWith('unix:')) return address;
  const path = resolve(socketPathOf(address));
  if (Buffer.byteLength(path) > MAX_PATH_BYTES)
    throw invalidArgument(
      `The socket's path is over ${MAX_PATH_BYTES} bytes: choose a shorter one.`,
    );
  if (!existsSync(dirname(path)))
    throw invalidArgument(`There is no folder ${quote(dirname(path))} for the socket: make it.`);
  await removeDeadSocket(path);
  return `unix:${path}`;
}

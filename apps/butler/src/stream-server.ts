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

/** A socket in a private folder of its own, which goes with it. */
function freshAddress(): { address: string; folder?: string } {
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
    /** For `LOGDOG_STREAM_SERVER_PATH`. */
    readonly address: string,
    private readonly folder?: string,
  ) {
    this.refusals = new Refusals(sink);
  }

  static async start(sink: MaskingSink, wanted?: string): Promise<StreamServer> {
    const { address, folder } =
      wanted === undefined
        ? freshAddress()
        : { address: await freeAddress(wanted), folder: undefined };
    const self = new StreamServer(sink, address, folder);
    // Whoever can connect can write to the run. The mask is back before anything else can run.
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

  /** Takes no more streams, and waits for those that are open as `Relay.finish` does. */
  async finish(clock: Clock, isInHurry: () => boolean): Promise<boolean> {
    // A connection that the command made is accepted in the next turn of the loop, or behind another.
    for (let quiet = 0, turns = 0; quiet < 2 && turns < 2 * BACKLOG; turns++) {
      const before = this.accepted;
      await setImmediate();
      quiet = this.accepted === before ? quiet + 1 : 0;
    }
    this.server.close();
    try {
      if (this.folder) rmdirSync(this.folder);
    } catch {
      // The command has removed it, or put something in it.
    }
    const finished = await Promise.all(
      [...this.relays].map((relay) => relay.finish(clock, isInHurry)),
    );
    return finished.every(Boolean);
  }

  /** The protocol has no answer but closing, so the reason for a refusal goes to the run's warnings. */
  private accept(socket: Socket): void {
    this.accepted++;
    if (!hasSpareDescriptors()) return this.refusals.refuse(socket);
    const connection = new LocalConnection(this.sink);
    const passOn = (chunk: Buffer) =>
      connection.push(chunk).catch((error: unknown) => {
        this.sink.warn(`A local stream was refused. ${messageOf(error)}`);
        socket.destroy();
      });
    const relay = new Relay(socket, passOn, { sink: this.sink });
    this.relays.add(relay);
    void relay.done.then(() => {
      this.relays.delete(relay);
      connection.end();
      socket.destroy();
    });
  }
}

/** Throws if it cannot be listened on, as far as that can be known beforehand. */
export async function freeAddress(address: string): Promise<string> {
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

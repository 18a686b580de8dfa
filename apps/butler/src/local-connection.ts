// One connection to the butler's socket: a header, and then one stream's data.

import { readSync } from 'node:fs';
import type { Socket } from 'node:net';
import { hasCode, invalidArgument, quote } from '@logdog/base';
import type { MaskedWriter, MaskingSink } from '@logdog/client';
import {
  decodeHandshake,
  FrameReader,
  type Handshake,
  HANDSHAKE_MAGIC,
  MAX_HANDSHAKE_BYTES,
} from '@logdog/wire';

/** The longest that the butler blocks, in total, to read the names of the streams that it must refuse. */
const MAX_NAME_WAIT_MS = 2000;
const MAX_WAIT_FOR_ONE_NAME_MS = 250;

class HeaderReader {
  private magicBytes = 0;
  private readonly frames = new FrameReader(MAX_HANDSHAKE_BYTES);

  /** Returns the header and the bytes that follow it, or undefined while the header is incomplete. */
  push(chunk: Buffer): { header: Handshake; rest: Buffer } | undefined {
    const magic = chunk.subarray(0, HANDSHAKE_MAGIC.length - this.magicBytes);
    if (!magic.equals(HANDSHAKE_MAGIC.subarray(this.magicBytes, (this.magicBytes += magic.length))))
      throw invalidArgument(
        'It does not start with BTLR1 and 0x1E: send those, and then a header.',
      );
    const rest = chunk.subarray(magic.length);
    for (const frame of this.frames.push(rest))
      return { header: decodeHandshake(frame), rest: rest.subarray(this.frames.usedBytes) };
    return undefined;
  }
}

export class LocalConnection {
  private header: HeaderReader | undefined = new HeaderReader();
  private name = '';
  private stream: MaskedWriter | undefined;
  private datagrams: FrameReader | undefined;

  constructor(private readonly sink: MaskingSink) {}

  async push(chunk: Buffer): Promise<void> {
    if (this.header) {
      const found = this.header.push(chunk);
      if (!found) return;
      this.header = undefined;
      this.open(found.header);
      chunk = found.rest;
    }
    for (const data of this.datagrams?.push(chunk) ?? [chunk]) await this.stream?.write(data);
  }

  end(): void {
    if (this.datagrams?.isBetweenFrames === false)
      this.sink.warn(`The stream ${quote(this.name)} ended inside a datagram, which is not kept.`);
    void this.stream?.end();
  }

  private open(header: Handshake): void {
    // The inner butler that sent this warning has already printed it.
    if (header.warning) return this.sink.record(header.warning);
    if (header.step?.end) return this.sink.recordStep(header.step);
    this.name = header.name;
    this.stream = this.sink.openStream(header);
    if (header.type === 'datagram') this.datagrams = new FrameReader();
  }
}

/** Closes connections when descriptors run out, and names their streams in the run's warnings. */
export class Refusals {
  private waitLeftMs = MAX_NAME_WAIT_MS;
  private count = 0;

  constructor(private readonly sink: MaskingSink) {}

  /** Nothing may have been read from the socket yet. */
  refuse(socket: Socket): void {
    const header = this.readHeader(socket);
    socket.destroy();
    if (header?.warning) return this.sink.record(header.warning);
    if (header?.step?.end) return this.sink.recordStep(header.step);
    const which = header ? `The stream ${quote(header.name)}` : `Nameless stream ${++this.count}`;
    this.sink.warn(
      `${which} is not logged, as the butler had too many files open: raise ulimit -n.`,
    );
  }

  /** Reads synchronously: Node would otherwise accept more connections, and drop them once out of descriptors. */
  private readHeader(socket: Socket): Handshake | undefined {
    // `_handle.fd` is undocumented, but Node has long had it.
    const { fd } = (socket as Socket & { _handle: { fd: number } })._handle;
    const [reader, buffer] = [new HeaderReader(), Buffer.allocUnsafe(4096)];
    for (let waitedMs = 0; ;) {
      try {
        const bytes = readSync(fd, buffer);
        const found = reader.push(Buffer.from(buffer.subarray(0, bytes)));
        if (found || bytes === 0) return found?.header;
      } catch (error) {
        if (!hasCode(error, 'EAGAIN')) return undefined;
        if (++waitedMs > MAX_WAIT_FOR_ONE_NAME_MS || --this.waitLeftMs < 0) return undefined;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
  }
}

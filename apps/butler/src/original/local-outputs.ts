// The original butler's two outputs that need no server.

import { appendFileSync, closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { counted, LogDogError, messageOf, printable, quote } from '@logdog/base';
import {
  checkWrite,
  type Delivery,
  Descriptors,
  type Sink,
  type StreamOptions,
  type StreamWriter,
} from '@logdog/client';
import type { Tags } from '@logdog/names';
import { CR, isoTime, LF, type logpb, StreamType } from '@logdog/wire';

interface StreamTarget {
  write(data: Buffer): void;
  end(): void;
}

/** A sink that needs no server. A failure ends only the stream that it happens in, and `close` reports it. */
export class LocalOutput implements Sink {
  private readonly descriptors: Descriptors;
  private readonly lost = new Map<string, number>();
  private error: unknown;

  constructor(
    tags: Tags,
    private readonly open: (desc: logpb.LogStreamDescriptor) => StreamTarget,
  ) {
    this.descriptors = new Descriptors(tags);
  }

  openStream(options: StreamOptions): StreamWriter {
    const desc = this.descriptors.add(options, Date.now());
    let target: StreamTarget | undefined;
    let hasEnded = false;
    const attempt = (work: () => void) => {
      try {
        work();
      } catch (cause) {
        target = undefined;
        this.error ??= new LogDogError(
          'FAILED_PRECONDITION',
          `The stream ${quote(desc.name)} cannot be written (${messageOf(cause)}): check the folder.`,
        );
      }
    };
    attempt(() => (target = this.open(desc)));
    return {
      write: async (data) => {
        checkWrite(desc, hasEnded, data);
        attempt(() => target?.write(data));
        if (!target) this.lost.set(desc.name, (this.lost.get(desc.name) ?? 0) + data.length);
      },
      stored: async () => undefined,
      end() {
        if (!hasEnded) attempt(() => target?.end());
        hasEnded = true;
      },
    };
  }

  async close(): Promise<Delivery> {
    const lost = [...this.lost].map(([name, bytes]) => ({ name, bytes }));
    return { finished: !this.error, isEndKept: lost.length > 0, lost, error: this.error };
  }

  abandon(): void {
    // This sink never waits, so there is nothing to abandon.
  }
}

/** Writes the stream `a/b` to `a/.meta.b`, and to `a/b` or a file per datagram. Every text line ends in LF. */
export function directoryTarget(root: string, desc: logpb.LogStreamDescriptor): StreamTarget {
  const { name, streamType, contentType, timestamp, tags } = desc;
  const [folder, file] = [join(root, dirname(name)), basename(name)];
  mkdirSync(folder, { recursive: true });
  const meta = {
    name,
    stream_type: streamType === StreamType.TEXT ? undefined : StreamType[streamType],
    content_type: contentType,
    timestamp: isoTime(timestamp),
    tags: Object.keys(tags).length > 0 ? tags : undefined,
  };
  writeFileSync(join(folder, `.meta.${file}`), JSON.stringify(meta, null, 2));
  if (streamType === StreamType.DATAGRAM) {
    let count = 0;
    return {
      write: (data) =>
        writeFileSync(join(folder, `_${String(count++).padStart(5, '0')}.${file}`), data),
      end: () => undefined,
    };
  }

  const fd = openSync(join(folder, file), 'w');
  if (streamType === StreamType.BINARY)
    return { write: (data) => appendFileSync(fd, data), end: () => closeSync(fd) };
  let last: number | undefined = LF;
  return {
    write(data) {
      // A trailing CR is held back, because it may be the first half of CRLF.
      const text = (last === CR ? '\r' : '') + data.toString('latin1');
      last = data.at(-1) ?? last;
      appendFileSync(fd, text.replace(/\r(?=\n|$)/g, ''), 'latin1');
    },
    end() {
      if (last !== LF) appendFileSync(fd, last === CR ? '\r\n' : '\n');
      closeSync(fd);
    },
  };
}

/** Describes each piece of a stream, a line of text at a time. */
export function logTarget(
  log: (message: string) => void,
  { name, streamType }: logpb.LogStreamDescriptor,
): StreamTarget {
  const type = StreamType[streamType].toLowerCase();
  log(`${name}: a ${type} stream`);
  return {
    write(data) {
      if (streamType !== StreamType.TEXT)
        return log(`${name}: ${counted(data.length, 'byte')}: ${data.toString('hex')}`);
      for (const line of data.toString().match(/[^\n]*\n|[^\n]+/g) ?? [])
        log(`${name}: ${printable(JSON.stringify(line))}`);
    },
    end: () => log(`${name}: its end`),
  };
}

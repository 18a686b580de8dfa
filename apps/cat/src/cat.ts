import { hasCode, LogDogError, messageOf, quote, tell } from '@logdog/base';
import { type Connection, type ReadOptions, readStream } from '@logdog/client';
import { formatPath, parseStreamPath, type StreamPath } from '@logdog/names';
import {
  describeDropped,
  type Entry,
  frameHead,
  isDropNotice,
  joinData,
  StreamType,
} from '@logdog/wire';
import { type HostFlag, locate } from './locate.ts';
import { print } from './print.ts';

const EXIT_INCOMPLETE = 3;

export interface CatFlags extends HostFlag, Pick<ReadOptions, 'follow' | 'tail' | 'lines'> {
  frames?: boolean;
}

export async function cat(addresses: string[], flags: CatFlags): Promise<number> {
  // A slip in the last argument should not wait to be found until the first stream has ended.
  const streams = addresses.map((address) => {
    const { connection, path } = locate(address, flags);
    return { connection, path: parseStreamPath(path) };
  });
  let exitCode = 0;
  for (const { connection, path } of streams) {
    if (!(await printStream(connection, path, flags))) exitCode = EXIT_INCOMPLETE;
  }
  return exitCode;
}

/** Says whether what it printed is complete. */
async function printStream(connection: Connection, path: StreamPath, flags: CatFlags) {
  const name = formatPath(path);
  const seen = { output: false, gap: false };
  const reportGap = (message: string) => {
    seen.gap = true;
    tell(message);
  };
  const onReconnecting = () => tell(`Lost the connection to ${connection.host}; trying again.`);

  try {
    for await (const item of readStream(connection, path, {
      ...flags,
      reuseMemory: true,
      onReconnecting,
    })) {
      if ('missingIndex' in item) {
        reportGap(
          `${name} is incomplete: entry ${item.missingIndex} has not arrived, so this stops before it.`,
        );
        continue;
      }
      const { desc, entries } = item;
      if (flags.frames && desc.streamType !== StreamType.DATAGRAM) {
        const message = `The stream ${quote(name)} holds no datagrams: leave out --frames.`;
        throw new LogDogError('INVALID_ARGUMENT', message);
      }
      await print(flags.frames ? framed(entries) : joinData(entries));
      seen.output = true;
      for (const { dropped, sequence } of entries) {
        if (dropped)
          reportGap(
            `${describeDropped(dropped)} of ${name}, ${placeOf(desc.streamType, sequence)}.`,
          );
      }
    }
  } catch (error) {
    if (!seen.output || hasCode(error, 'CANCELLED')) throw error;
    reportGap(`${name} was cut short. ${messageOf(error)}`);
  }
  return !seen.gap;
}

function placeOf(type: StreamType, sequence: number): string {
  if (type === StreamType.BINARY) return `at byte ${sequence}`;
  return type === StreamType.TEXT ? `at line ${sequence + 1}` : `before datagram ${sequence + 1}`;
}

function framed(entries: Entry[]): Buffer {
  const parts = entries.flatMap((entry) => {
    const { data, fragment } = entry;
    if (isDropNotice(entry)) return [];
    return fragment?.index ? [data] : [frameHead(fragment?.size ?? data.length), data];
  });
  return Buffer.concat(parts);
}

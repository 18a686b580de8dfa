import { invalidArgument, LogDogError, quote } from '@logdog/base';
import { parseAddress, parseStreamPath } from '@logdog/names';
import {
  describeDropped,
  describeGap,
  type Entry,
  isDropNotice,
  joinData,
  type logpb,
  StreamType,
} from '@logdog/wire';
import { Connection } from '../connection.ts';
import { readStream } from '../read-stream.ts';
import type * as Api from './api.d.ts';

async function* entriesOf(
  address: string,
  { onLoss, lines, tail, signal, token, ...options }: Api.ReadOptions,
  follow: boolean,
): AsyncGenerator<{ desc: logpb.LogStreamDescriptor; entries: Entry[] }> {
  const { host = options.host, path } = parseAddress(address);
  const connection = new Connection({ host, token });
  const get = async function* (route: string) {
    try {
      yield* connection.get(route, signal);
    } catch (error) {
      // An abort would otherwise look like an outage, and be retried.
      throw signal?.aborted ? signal.reason : error;
    }
  };
  let firstLoss: string | undefined;
  const reportLoss = onLoss ?? ((message: string) => (firstLoss ??= message));
  try {
    for await (const item of readStream({ get }, parseStreamPath(path), { follow, lines, tail })) {
      if ('gap' in item) reportLoss(`${describeGap(item.gap)}.`);
      if (!('entries' in item)) continue;
      for (const { dropped } of item.entries)
        if (dropped) reportLoss(`${describeDropped(dropped)}.`);
      yield item;
    }
  } finally {
    await connection.close();
  }
  if (firstLoss)
    throw new LogDogError('DATA_LOSS', `The stream ${quote(path)} is incomplete. ${firstLoss}`);
}

async function* bytesOf(...args: Parameters<typeof entriesOf>): AsyncGenerator<Buffer> {
  for await (const { entries } of entriesOf(...args)) {
    const data = joinData(entries);
    if (data.length > 0) yield data;
  }
}

export const read: typeof Api.read = (stream, options = {}) => bytesOf(stream, options, false);
export const follow: typeof Api.follow = (stream, options = {}) => bytesOf(stream, options, true);

export const readDatagrams: typeof Api.readDatagrams = async function* (stream, options = {}) {
  let parts: Entry[] = [];
  for await (const { desc, entries } of entriesOf(stream, options, options.follow ?? false)) {
    if (desc.streamType !== StreamType.DATAGRAM)
      throw invalidArgument(`The stream ${quote(stream)} holds no datagrams: use read.`);
    for (const entry of entries.filter((each) => !isDropNotice(each))) {
      const { fragment, sequence } = entry;
      if (!fragment?.index || parts[0]?.sequence !== sequence) parts = [];
      parts.push(entry);
      // A datagram that lost a fragment to a gap is left out. The gap itself has been reported.
      if (!fragment || (fragment.last && parts.length === fragment.index + 1))
        yield joinData(parts);
    }
  }
};

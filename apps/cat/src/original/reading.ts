// `logdog-cat cat` and `latest`.

import { goFlag, invalidArgument, print } from '@logdog/base';
import { readLatest } from '@logdog/client';
import { formatPath } from '@logdog/names';
import { describeDropped, describeGap, EMPTY_ENTRY } from '@logdog/wire';
import { Poller } from './polling.ts';
import { Renderer } from './render.ts';
import { type Session, subcommand } from './session.ts';

const USUAL_FETCH_BYTES = 1024 * 1024;

const raw = goFlag.boolean('print the exact bytes');

function open(session: Session, address: string) {
  const { connection, path } = session.stream(address);
  const name = formatPath(path);
  const poller = new Poller(connection, path, session.clock, () =>
    session.log('info', `Waiting for ${name}, which is not there yet.`),
  );
  return { connection, path, name, poller };
}

export const cat = subcommand({
  usage: '<stream>...',
  summary: 'print streams, following each to its end',
  flags: {
    index: goFlag.integer('the first entry, from 0'),
    count: goFlag.integer('how many entries to print (default: all)'),
    raw,
    timestamps: goFlag.choice(['', 'local', 'utc'], 'put its time before each line', ''),
    'show-stream-index': goFlag.boolean("put its entry's index before each line"),
    'fetch-size': goFlag.integer('the most entries to ask for at once'),
    'fetch-bytes': goFlag.integer('the most bytes to ask for at once (default: 1 MiB)'),
    buffer: goFlag.integer('must be above 0, but output is never held back', 64),
  },
  async run(session, flags, args) {
    if (args.length === 0) throw invalidArgument('No stream is named: give project/prefix/+/name.');
    if (flags.buffer <= 0) throw invalidArgument(`-buffer is ${flags.buffer}: give 1 or more.`);
    const fetchEntries = Math.max(0, flags['fetch-size']);
    const fetchBytes =
      Math.min(2 ** 31 - 1, Math.max(0, flags['fetch-bytes'])) ||
      (fetchEntries ? 0 : USUAL_FETCH_BYTES);
    const fetching = {
      index: flags.index,
      count: Math.max(0, flags.count),
      fetchEntries,
      fetchBytes,
    };

    let exitCode = 0;
    for (const { name, poller } of args.map((address) => open(session, address))) {
      const reportMissing = (what: string) => {
        exitCode = 1;
        session.log('error', `${name} is incomplete. ${what}.`);
      };
      const renderer = new Renderer({ ...flags, showIndex: flags['show-stream-index'] });
      for await (const item of poller.entries(fetching)) {
        if ('gap' in item) {
          reportMissing(describeGap(item.gap));
          continue;
        }
        for (const part of renderer.render(item.desc, item.entries)) await print(part);
        for (const { dropped } of item.entries)
          if (dropped) reportMissing(describeDropped(dropped));
      }
    }
    return exitCode;
  },
});

export const latest = subcommand({
  usage: '<stream>',
  summary: "print a stream's last entry, or its last whole datagram",
  flags: { raw },
  async run(session, flags, [address, ...more]) {
    if (address === undefined || more.length > 0)
      throw invalidArgument('It takes just one stream: give project/prefix/+/name.');
    const { connection, path, name, poller } = open(session, address);
    const { entry, isStale, head } = await poller.retryUntilFound(() =>
      readLatest(connection, path),
    );
    const shown = head.state?.empty ? EMPTY_ENTRY : entry;
    if (shown && head.desc)
      for (const part of new Renderer(flags).render(head.desc, [shown])) await print(part);
    if (isStale)
      session.log('warning', `${name} is incomplete, so this may not be its last entry.`);
    return 0;
  },
});

import { devNull } from 'node:os';
import { hasCode, messageOf, steadyClock, tell } from '@logdog/base';
import {
  type Delivery,
  describeLoss,
  describeSlowClose,
  describeSpooling,
  type Destination,
  LocalRun,
  MaskingSink,
  openDestination,
  type Publish,
  type RunEnd,
  Secrets,
  Spool,
  USUAL_MAX_BYTES,
} from '@logdog/client';
import { checkName, checkProject, checkRealm, parseHost, type Tags } from '@logdog/names';
import { checkTagSet } from '@logdog/wire';
import { describeFault } from './faults.ts';
import { type MaskFlags, secretsOf } from './mask-flags.ts';
import { publisherFor, type PubSubFlags } from './pubsub.ts';
import { type TagFlags, tagsOf } from './tag-flags.ts';

/** A command waits this long for its run's URL, so that it is printed ahead of the output. */
export const URL_WAIT_MS = 500;

export interface SpoolFlags {
  spool?: string;
  spoolMax?: number;
}

export interface WriteFlags extends PubSubFlags, MaskFlags, SpoolFlags, TagFlags {
  host?: string;
  project?: string;
  realm?: string;
  prefix?: string;
  maxWait?: number;
  join?: boolean;
}

export interface Subject {
  /** The program or the stream. */
  subject: string;
  command?: string[];
  outputStreams?: string[];
  renameIfTaken?: boolean;
  /** A file is its own spool. */
  needsSpool?: boolean;
}

export interface OpenRun extends Destination {
  /** Its streams go to an outer butler. */
  isJoined: boolean;
  /** Closes it, warns of whatever did not reach the server, and says whether all did. */
  finish: (end: RunEnd) => Promise<boolean>;
}

export const spoolOf = ({ spool: folder, spoolMax: maxBytes }: SpoolFlags) =>
  new Spool({ folder, maxBytes });

/** Trouble with the spool's settings costs the spool at most, and never the run. */
export function spoolOrNone(flags: SpoolFlags, warn: (message: string) => void): Spool {
  try {
    return spoolOf(flags);
  } catch (error) {
    try {
      const spool = spoolOf({ spoolMax: USUAL_MAX_BYTES, ...flags });
      warn(`The spool gets its usual size. ${messageOf(error)}`);
      return spool;
    } catch (again) {
      warn(describeFault('There is no spool, so set LOGDOG_SPOOL to a full path', again));
      return spoolOf({ spool: devNull, spoolMax: 0 });
    }
  }
}

/** It masks for the echo, and keeps nothing. */
export const unloggedSink = (secrets: Secrets) =>
  new MaskingSink(new LocalRun(undefined, steadyClock), secrets, tell);

/** Warns of what is in the spool, unless that has been said, and of what is nowhere. */
export function reportDelivery(
  delivery: Delivery,
  say: (message: string) => void,
  isSpoolKnown = false,
): boolean {
  if (delivery.spool && !isSpoolKnown) say(describeSpooling(delivery.spool, delivery.error));
  const loss = describeLoss(delivery);
  if (loss) say(loss);
  return delivery.finished && !loss;
}

interface Settings {
  secrets: Secrets;
  tags: Tags;
  publish?: Publish;
}

/** Finds every mistake that flags can have, so that any later error is known to be none of theirs. */
async function settingsOf(flags: WriteFlags, secrets: Secrets): Promise<Settings> {
  const { host, project, realm, prefix } = flags;
  if (host !== undefined) parseHost(host);
  if (project !== undefined) checkProject(project);
  if (realm !== undefined) checkRealm(realm);
  if (prefix !== undefined) checkName(prefix, 'prefix');
  const tags = await tagsOf(flags);
  checkTagSet(tags);
  return { secrets, tags, publish: publisherFor(flags) };
}

/** Starts a run as the flags say, and keeps the user told. It throws if a flag or a variable is bad. */
export async function openRun(flags: WriteFlags, subject: Subject): Promise<OpenRun> {
  return openWith(await settingsOf(flags, secretsOf(flags)), flags, subject);
}

/** As `openRun`, but it throws only if a flag is bad. After any other error, the run is one that keeps nothing. */
export async function openRunOrNone(flags: WriteFlags, subject: Subject): Promise<OpenRun> {
  let secrets: Secrets | undefined;
  let settings: Settings | undefined;
  try {
    settings = await settingsOf(flags, (secrets = secretsOf(flags)));
    return await openWith(settings, flags, subject);
  } catch (error) {
    if (!settings && hasCode(error, 'INVALID_ARGUMENT')) throw error;
    // Secrets that could not be read cannot be told from any other output.
    const sink = unloggedSink(secrets ?? Object.assign(new Secrets(), { isOverLimit: true }));
    sink.warn(describeFault('The command runs, but is not logged', error));
    return { sink, isJoined: false, finish: (end) => sink.close(end).then(() => false) };
  }
}

async function openWith(
  settings: Settings,
  flags: WriteFlags,
  { needsSpool = true, ...subject }: Subject,
): Promise<OpenRun> {
  const { host, project, realm, prefix, join, maxWait } = flags;
  const spool = spoolOrNone(flags, tell);
  let isSpoolKnown = false;
  const destination = await openDestination({
    ...{ host, project, realm, prefix, join, ...subject, ...settings },
    spool: needsSpool ? spool : undefined,
    maxWaitMs: maxWait === undefined ? undefined : maxWait * 1000,
    clock: steadyClock,
    warn: tell,
    onRegistered: ({ url }) => tell(url),
    onDeleted: (error) => tell(`No longer logging. ${messageOf(error)}`),
    onSpooling(error) {
      tell(describeSpooling(spool.folder, error));
      isSpoolKnown = true;
    },
    onSlowClose: (bytes) => tell(describeSlowClose(bytes, needsSpool ? spool : undefined)),
    onFlushed: ({ url = '' }) => tell(`Delivered an earlier run from the spool: ${url}`),
  });
  return {
    ...destination,
    isJoined: !destination.writer,
    finish: async (end) => reportDelivery(await destination.sink.close(end), tell, isSpoolKnown),
  };
}

/** The variables that tell a command's own streams where they are. */
export function placeOf({ writer, connection }: Destination): Record<string, string | undefined> {
  if (!writer || !connection) return {};
  const { project, prefix } = writer.path;
  return {
    LOGDOG_STREAM_PROJECT: project,
    LOGDOG_STREAM_PREFIX: prefix,
    LOGDOG_COORDINATOR_HOST: new URL(connection.host).host,
  };
}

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

/** The longest that a command waits for its run's URL, so that the URL is printed before the output. */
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
  /** The name of the program or the stream that is logged. */
  subject: string;
  command?: string[];
  outputStreams?: string[];
  renameIfTaken?: boolean;
  /** False when the input is a file, which can be read again and so needs no spool. */
  needsSpool?: boolean;
}

export interface OpenRun extends Destination {
  /** Whether the run's streams go to an outer butler. */
  isJoined: boolean;
  /** Closes the run, and warns of anything that did not reach the server. Returns whether everything did. */
  finish: (end: RunEnd) => Promise<boolean>;
}

export const spoolOf = ({ spool: folder, spoolMax: maxBytes }: SpoolFlags) =>
  new Spool({ folder, maxBytes });

/** Never throws: bad settings cause a warning, and the spool gets its default size or is disabled. */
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

/** Returns a sink that masks output for the echo, and logs nothing. */
export const unloggedSink = (secrets: Secrets) =>
  new MaskingSink(new LocalRun(undefined, steadyClock), secrets, tell);

/** Warns of spooled output (unless `isSpoolKnown`) and of lost output. Returns whether everything was delivered. */
export function reportDelivery(
  delivery: Delivery,
  log: (message: string) => void,
  isSpoolKnown = false,
): boolean {
  if (delivery.spool && !isSpoolKnown) log(describeSpooling(delivery.spool, delivery.error));
  const loss = describeLoss(delivery);
  if (loss) log(loss);
  return delivery.finished && !loss;
}

interface Settings {
  secrets: Secrets;
  tags: Tags;
  publish?: Publish;
}

/** Validates all the flags, so that any later error is known not to be a usage error. */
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

/** Starts a run, and reports its progress on stderr. Throws if a flag or an environment variable is invalid. */
export async function openRun(flags: WriteFlags, subject: Subject): Promise<OpenRun> {
  return openWith(await settingsOf(flags, secretsOf(flags)), flags, subject);
}

/** Like `openRun`, but throws only for an invalid flag. After any other error, returns a run that logs nothing. */
export async function openRunOrNone(flags: WriteFlags, subject: Subject): Promise<OpenRun> {
  let secrets: Secrets | undefined;
  let settings: Settings | undefined;
  try {
    settings = await settingsOf(flags, (secrets = secretsOf(flags)));
    return await openWith(settings, flags, subject);
  } catch (error) {
    if (!settings && hasCode(error, 'INVALID_ARGUMENT')) throw error;
    // If the secrets could not be read, any output may be secret, and `isOverLimit` hides all of it.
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

/** Returns the environment variables that tell a command its run's project, prefix and server. */
export function runEnv({ writer, connection }: Destination): Record<string, string | undefined> {
  if (!writer || !connection) return {};
  const { project, prefix } = writer.path;
  return {
    LOGDOG_STREAM_PROJECT: project,
    LOGDOG_STREAM_PREFIX: prefix,
    LOGDOG_COORDINATOR_HOST: new URL(connection.host).host,
  };
}

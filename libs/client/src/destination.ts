// Where `logdog run`, `logdog stream` and the SDK write: into an outer butler's run, or one of their own.

import { type Clock, quote } from '@logdog/base';
import { checkName, checkRealm, DEFAULT_PROJECT, type RunPath, type Tags } from '@logdog/names';
import { Connection, type ConnectionOptions } from './connection.ts';
import { LocalRun } from './local-run.ts';
import { maskText } from './masking/masker.ts';
import { MaskingSink, maskName, maskTags } from './masking-sink.ts';
import type { Secrets } from './masking/secrets.ts';
import type { RunFacts } from './run-status.ts';
import { type RunOptions, RunWriter } from './run-writer.ts';
import { surroundingsOf } from './surroundings.ts';

export interface Naming extends RunFacts, Partial<RunPath> {
  realm?: string;
  /** The name of the program or the stream. It goes into the default prefix. */
  subject: string;
  secrets: Secrets;
}

export interface DestinationOptions
  extends Naming, ConnectionOptions, Omit<RunOptions, 'connection' | keyof RunPath> {
  /** The default is to join an outer butler's run, if there is one. */
  join?: boolean;
  clock: Clock;
  warn: (message: string) => void;
}

/** `writer` and `connection` are absent if the streams join an outer run. */
export interface Destination {
  sink: MaskingSink;
  writer?: RunWriter;
  /** A process that keeps running should close this after the sink. */
  connection?: Connection;
}

/** Returns a run's names, tags and command, with the defaults filled in and secrets masked. */
export function nameRun({
  secrets,
  subject,
  command,
  ...given
}: Naming): RunPath & { realm?: string; tags: Tags; command?: string[] } {
  const mask = (text: string) => maskText(secrets, text);
  const masked = command?.map(mask);
  const found = surroundingsOf({ subject: mask(subject), command: masked, mask });
  const realm = given.realm ?? (process.env.LOGDOG_REALM || undefined);
  if (realm !== undefined) checkRealm(realm);
  return {
    realm,
    project: given.project ?? (process.env.LOGDOG_PROJECT || DEFAULT_PROJECT),
    prefix: maskName(secrets, given.prefix ?? found.prefix),
    tags: { ...found.tags, ...maskTags(secrets, given.tags) },
    command: masked,
  };
}

/** Joins an outer butler's run, or starts a new one. It throws only for bad options. */
export async function openDestination(options: DestinationOptions): Promise<Destination> {
  const { secrets, clock, warn, prefix, host, project, outputStreams } = options;
  if (prefix !== undefined) checkName(prefix, 'prefix');
  const outer =
    options.join !== false &&
    (await LocalRun.find({ host, project, tags: maskTags(secrets, options.tags) }, clock));
  if (outer) return { sink: new MaskingSink(outer, secrets, warn) };

  const connection = new Connection(options);
  const names = nameRun(options);
  const writer = new RunWriter({
    ...options,
    ...names,
    connection,
    outputStreams: outputStreams?.map((name) => maskName(secrets, name)),
    onRegistered(run) {
      if (run.prefix !== names.prefix)
        warn(`The prefix ${quote(names.prefix)} is taken, so this run is ${quote(run.prefix)}.`);
      options.onRegistered?.(run);
    },
  });
  return {
    sink: new MaskingSink(writer, secrets, warn),
    writer,
    connection,
  };
}

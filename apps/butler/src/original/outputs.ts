// `-output`, and the other global flags of the original's butler.

import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { userInfo } from 'node:os';
import { resolve } from 'node:path';
import {
  durationMs,
  goFlag,
  type GoLog,
  type GoValues,
  invalidArgument,
  LogDogError,
  logLevelFlag,
  messageOf,
  quote,
} from '@logdog/base';
import {
  Connection,
  describeSlowClose,
  describeSpooling,
  MaskingSink,
  maskText,
  RunWriter,
  type Sink,
} from '@logdog/client';
import { checkName, checkProject, parseTags, toSegment } from '@logdog/names';
import { secretsOf } from '../mask-flags.ts';
import { spoolOrNone } from '../open-run.ts';
import { directoryTarget, LocalOutput, logTarget } from './local-outputs.ts';
import { readOptions, splitList } from './options.ts';

const IGNORED = 'ignored';

export const GLOBAL_FLAGS = {
  project: goFlag.string('project', 'the project; needed with every output'),
  prefix: goFlag.string('prefix', "the run's name (default: butler/users/<user>/<random>)"),
  'coordinator-host': goFlag.string('host[:port]', 'the server, which may also be a URL'),
  output: goFlag.string('output', 'logdog, directory,path=<folder>, log or help'),
  tag: goFlag.strings('key[=value]', 'a tag for every stream; may be repeated'),
  'log-level': logLevelFlag('warning'),
  'output-max-buffer-age': goFlag.duration(`${IGNORED}: nothing is held back`),
  'output-no-buffer': goFlag.boolean(`${IGNORED}: nothing is held back`),
  'service-account-json': goFlag.string('file', `${IGNORED}: put a token in $LOGDOG_TOKEN`),
  'profile-bind-http': goFlag.string('address', IGNORED),
  'profile-output-dir': goFlag.string('folder', IGNORED),
  'profile-cpu': goFlag.boolean(IGNORED),
  'profile-trace': goFlag.boolean(IGNORED),
  'profile-heap': goFlag.boolean(IGNORED),
  'profile-heap-frequency': goFlag.duration(IGNORED),
};
export type Globals = GoValues<typeof GLOBAL_FLAGS>;

export const OUTPUTS_HELP = [
  'Outputs:',
  '  logdog[,service=<s>][,prefix-expiration=<duration>]  send to -coordinator-host',
  '  directory,path=<folder>                              write each stream to a file',
  '  log[,bundle-size=<bytes>]                            describe each stream on stderr, at -log-level info',
];

function defaultPrefix(): string {
  let user = 'unknown';
  try {
    user = userInfo().username;
  } catch {
    // A container's user may have no name.
  }
  return ['butler', 'users', user, randomBytes(30).toString('base64url')]
    .map((each) => toSegment(each, 's_'))
    .join('/');
}

export interface Output {
  sink: MaskingSink;
  /** The environment variables to give the command. */
  env: NodeJS.ProcessEnv;
}

/** Opens the sink that `-output` names. Invalid flags throw INVALID_ARGUMENT before anything is started. */
export async function openOutput(
  flags: Globals,
  run: { command?: string[]; outputStreams?: string[] },
  log: GoLog,
): Promise<Output> {
  const { project, prefix: given, 'coordinator-host': host } = flags;
  const prefix = given || defaultPrefix();
  checkProject(project);
  checkName(prefix, 'prefix');
  const tags = parseTags(flags.tag);
  const [kind, ...items] = splitList(flags.output);
  const secrets = secretsOf({});
  const output = (sink: Sink, coordinator?: string): Output => ({
    sink: new MaskingSink(sink, secrets, (message) => log('warning', message)),
    env: {
      ...(kind === 'logdog' && { LOGDOG_STREAM_PROJECT: project, LOGDOG_STREAM_PREFIX: prefix }),
      ...(coordinator && { LOGDOG_COORDINATOR_HOST: coordinator }),
    },
  });
  const unusable = (message: string) => new LogDogError('FAILED_PRECONDITION', message);

  if (kind === undefined)
    throw unusable('There is no -output: give logdog, directory,path=<folder> or log.');
  if (kind === 'log') {
    readOptions('output', items, ['bundle-size']);
    return output(
      new LocalOutput(tags, (desc) => logTarget((message) => log('info', message), desc)),
    );
  }
  if (kind === 'directory') {
    const path = readOptions('output', items, ['path']).path?.at(-1);
    if (!path) throw unusable('-output directory has no folder: add ,path=<folder>.');
    mkdirSync(path, { recursive: true });
    return output(
      new LocalOutput(tags, (desc) => directoryTarget(resolve(path), desc)),
      `file://${resolve(path)}`,
    );
  }
  if (kind !== 'logdog')
    throw invalidArgument(`There is no output ${quote(kind)}: see -output help.`);

  const options = readOptions('output', items, ['service', 'prefix-expiration']);
  if (options['prefix-expiration']?.some((each) => durationMs(each) === undefined))
    throw invalidArgument('prefix-expiration is no duration: write it like 1h30m.');
  if (!host) throw unusable('-output logdog has no server: give -coordinator-host.');
  const service = options.service?.at(-1);
  const connection = new Connection({
    host: service ? host.replace(/^(\w+:\/\/)?/, `$1${service}-dot-`) : host,
  });
  const spool = spoolOrNone({}, (message) => log('warning', message));
  const writer = new RunWriter({
    ...{ project, prefix, tags, connection, spool },
    outputStreams: run.outputStreams,
    command: run.command?.map((each) => maskText(secrets, each)),
    onRegistered: ({ url }) => log('info', url),
    onSlowClose: (bytes) => log('warning', describeSlowClose(bytes, spool)),
    onSpooling: (error) => log('warning', describeSpooling(spool.folder, error)),
  });
  await writer.registered().catch((cause: unknown) => {
    writer.abandon();
    throw unusable(`The run was not registered. ${messageOf(cause)}`);
  });
  return output(writer, new URL(connection.host).host);
}

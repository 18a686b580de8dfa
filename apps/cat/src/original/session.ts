import {
  type Clock,
  goFlag,
  type GoFlags,
  type GoLog,
  type GoSubcommand,
  type GoValues,
  invalidArgument,
  logLevelFlag,
  messageOf,
} from '@logdog/base';
import { Connection } from '@logdog/client';
import { checkProject, parseAddress, type StreamPath, toStreamPath } from '@logdog/names';
import { PatientConnection } from './patient-connection.ts';

export const GLOBAL_FLAGS = {
  host: goFlag.string('host[:port]', 'the server, which may also be a URL (default: $LOGDOG_HOST)'),
  insecure: goFlag.boolean('use HTTP, and not HTTPS'),
  project: goFlag.string('project', 'the project (default: the first segment of each path)'),
  timeout: goFlag.duration('give up after so long, and exit 2'),
  'log-level': logLevelFlag('info'),
  'service-account-json': goFlag.string('file', 'ignored: put a token in $LOGDOG_TOKEN'),
};

export const subcommand = <F extends GoFlags>(definition: GoSubcommand<Session, F>) => definition;

/** Applies the global flags for a subcommand: its log level, its server and its project. */
export class Session {
  constructor(
    readonly flags: GoValues<typeof GLOBAL_FLAGS>,
    readonly clock: Clock,
    readonly log: GoLog,
  ) {}

  connect(host = this.flags.host): PatientConnection {
    const url = host.includes('://')
      ? host
      : host && `${this.flags.insecure ? 'http' : 'https'}://${host}`;
    if (!url && !process.env.LOGDOG_HOST)
      throw invalidArgument('No server is named: give -host, or set LOGDOG_HOST.');
    const onOutage = (error: unknown) => this.log('warning', `Trying again. ${messageOf(error)}`);
    return new PatientConnection(new Connection({ host: url || undefined }), this.clock, onOutage);
  }

  /** Splits a path into its project and the rest. If a project is given, the whole path is the rest. */
  split(path: string, project = this.flags.project): { project: string; path: string } {
    const [first = '', ...rest] = path.split('/');
    checkProject(project || first);
    return project ? { project, path } : { project: first, path: rest.join('/') };
  }

  stream(address: string): { connection: PatientConnection; path: StreamPath } {
    const { host, path: whole } = parseAddress(address);
    const { project, path } = this.split(whole, host && '');
    // For a logdog:// URL, `-insecure` chooses between HTTP and HTTPS.
    const connection = this.connect(address.startsWith('logdog:') ? new URL(address).host : host);
    return { connection, path: toStreamPath(project, path) };
  }
}

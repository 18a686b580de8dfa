import { invalidArgument, quote } from '@logdog/base';
import { type Access, credentialsNamed, isLoopback } from '@logdog/names';
import { variableFor } from './config.ts';
import type { Config } from './config-schema.ts';

type Cloud = NonNullable<Config['cloud']>;
type BackendName = 'pubsub' | 'bigtable' | 'datastore' | 'storage' | 'tasks';

const GOOGLE_ISSUER = {
  issuer: 'https://accounts.google.com',
  jwksUrl: 'https://www.googleapis.com/oauth2/v3/certs',
};

function required<T>(value: T | undefined, name: string): T {
  if (value !== undefined) return value;
  const variable = variableFor(name.split('.'));
  throw invalidArgument(
    `${name} is not set: put it in the file that --config names, or set ${variable}.`,
  );
}

/**
 * The config's `cloud` section, with its defaults. A method throws only if its own settings are missing, so a
 * service needs only the settings that it uses.
 */
export class CloudSettings {
  private readonly cloud: Cloud;

  constructor(private readonly config: Config) {
    this.cloud = config.cloud ?? {};
  }

  pubsub() {
    const { topic = 'logdog', flowControlMiB = 128, ...own } = this.cloud.pubsub ?? {};
    const { subscription = topic, deadLetterTopic = `${topic}-dead` } = own;
    // Each dead letter would be delivered again, and sent to the dead-letter topic again, for ever.
    if (deadLetterTopic === topic)
      throw invalidArgument('cloud.pubsub.deadLetterTopic is the topic of bundles: name another.');
    if (subscription === deadLetterTopic)
      throw invalidArgument("cloud.pubsub.subscription is the dead letters' own: name another.");
    const flowControlBytes = flowControlMiB * 1024 * 1024;
    return { ...this.backend('pubsub'), topic, subscription, deadLetterTopic, flowControlBytes };
  }

  bigtable() {
    const backend = this.backend('bigtable');
    const { instance, table = 'logdog', appProfile = '' } = this.cloud.bigtable ?? {};
    return {
      ...backend,
      instance: required(instance, 'cloud.bigtable.instance'),
      table,
      appProfile,
    };
  }

  datastore() {
    const { database = '', namespace = 'logdog' } = this.cloud.datastore ?? {};
    return { ...this.backend('datastore'), database, namespace };
  }

  storage() {
    const backend = this.backend('storage');
    const { bucket, location = this.cloud.tasks?.location ?? 'US' } = this.cloud.storage ?? {};
    return { ...backend, bucket: required(bucket, 'cloud.storage.bucket'), location };
  }

  tasks() {
    const {
      location,
      queuePrefix = 'logdog',
      serviceAccount,
      sweepSeconds = 60,
    } = this.cloud.tasks ?? {};
    return {
      ...this.backend('tasks'),
      location: required(location, 'cloud.tasks.location'),
      serviceAccount: required(serviceAccount, 'cloud.tasks.serviceAccount'),
      queuePrefix,
      sweepEveryMs: sweepSeconds * 1000,
    };
  }

  /** Returns the issuer and the accounts whose tokens a pushed task must carry. */
  pushers() {
    const { access, serviceAccount } = this.tasks();
    const { issuer: own, otherAccounts = [] } = this.cloud.tasks ?? {};
    const issuer = 'emulator' in access ? required(own, 'cloud.tasks.issuer') : own;
    const isGoogle = issuer === undefined || issuer === GOOGLE_ISSUER.issuer;
    const signer = isGoogle ? GOOGLE_ISSUER : { issuer, jwksUrl: `${issuer}/jwks` };
    return { ...signer, accounts: [serviceAccount, ...otherAccounts] };
  }

  coordinatorUrl(): string {
    return required(this.cloud.coordinatorUrl, 'cloud.coordinatorUrl');
  }

  /** Where collectors and archivists reach the coordinators. */
  internalUrl(): string {
    return this.cloud.internalUrl ?? this.coordinatorUrl();
  }

  /** Returns the access for reading a config from Cloud Storage. Only environment variables can set it. */
  configAccess(): Access {
    return this.access('storage');
  }

  /** Where Cloud Tasks reaches each service that runs tasks. */
  pushUrls(): Record<'coordinator' | 'archivist', string> {
    const coordinator = this.coordinatorUrl();
    const archivist = required(this.cloud.archivistUrl, 'cloud.archivistUrl');
    if (coordinator === archivist) {
      throw invalidArgument(
        'cloud.coordinatorUrl and cloud.archivistUrl are the same: give each service its own.',
      );
    }
    const urls = { coordinator, archivist };
    if ('emulator' in this.tasks().access) return urls;
    for (const [service, url] of Object.entries(urls)) {
      if (url.startsWith('https:') && !isLoopback(new URL(url).hostname)) continue;
      throw invalidArgument(
        `cloud.${service}Url is ${quote(url)}, to which Cloud Tasks cannot push: give an https URL that it can reach.`,
      );
    }
    return urls;
  }

  /** Returns undefined if no project asks for its streams to be exported. */
  logging(): { access: Access; destinations: string[] } | undefined {
    const asked = Object.values(this.config.projects ?? {}).flatMap((each) => each?.exportTo ?? []);
    if (asked.length === 0) return undefined;
    return { access: this.access('logging'), destinations: [...new Set(asked)] };
  }

  private backend(name: BackendName): { project: string; access: Access } {
    const project = required(this.cloud[name]?.project ?? this.cloud.project, 'cloud.project');
    return { project, access: this.access(name) };
  }

  /** Credentials have no default, so that a laptop with one emulator left unset does not call the real Google. */
  private access(name: BackendName | 'logging'): Access {
    const { emulator, credentials = this.cloud.credentials } = this.cloud[name] ?? {};
    if (emulator) return { emulator };
    if (credentials) return credentialsNamed(credentials);
    throw invalidArgument(
      `cloud.${name} has no way in: set cloud.credentials to a key file or to default, or set cloud.${name}.emulator.`,
    );
  }
}

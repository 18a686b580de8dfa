import { dirname, resolve } from 'node:path';
import { invalidArgument, printable } from '@logdog/base';
import { type ConfigFile, parseConfigFile, readBytes } from './config-file.ts';
import { faultsIn } from './config-rules.ts';
import { type Config, schema, settingsUnder } from './config-schema.ts';

type Variables = Record<string, string | undefined>;
type Mapping = Record<string, unknown>;

export function settingsOf({ projects }: Config, project: string) {
  return projects && Object.hasOwn(projects, project) ? projects[project] : undefined;
}

/** How long a project's runs are kept after their last sign of life. */
export function retentionMs(config: Config, project: string): number {
  // A misspelt project name in the config must not put that project's runs under the default retention.
  if (config.access && !Object.hasOwn(config.projects ?? {}, project)) return Infinity;
  return settingsOf(config, project)?.retention ?? config.retention ?? Infinity;
}

/** The cloud project to whose Cloud Logging a project's text streams are copied, if any. */
export function exportDestination(config: Config, project: string): string | undefined {
  return settingsOf(config, project)?.exportTo;
}

/** Returns the path that a proxy puts before every route, such as `/logdog`, or else the empty string. */
export function basePath({ publicUrl }: Config): string {
  return publicUrl ? new URL(publicUrl).pathname.replace(/\/$/, '') : '';
}

/** Where links that leave the server should lead, given the `Host` that a request came by. */
export function baseUrl({ publicUrl }: Config, host = ''): string {
  return publicUrl ?? `http://${host}`;
}

/** `cloud.pubsub.deadLetterTopic` is `LOGDOG_CLOUD_PUBSUB_DEAD_LETTER_TOPIC`. */
export function variableFor(keys: readonly string[]): string {
  const words = keys.map((key) => key.replace(/[A-Z](?=[a-z])/g, '_$&'));
  return ['LOGDOG', ...words].join('_').toUpperCase();
}

function valuesUnder(keys: string[]): string[][] {
  const below = settingsUnder(keys);
  if (!below) return [];
  return below.length > 0 ? below.flatMap((key) => valuesUnder([...keys, key])) : [keys];
}

/** Maps each variable to the setting that it overrides. If two name one setting, the later in this map wins. */
export const VARIABLES = new Map([
  ...['pubsub', 'bigtable', 'datastore', 'storage', 'tasks'].map((backend) => {
    const name = `${backend === 'tasks' ? 'cloud_tasks' : backend}_EMULATOR_HOST`.toUpperCase();
    return [name, ['cloud', backend, 'emulator']] as [string, string[]];
  }),
  ...valuesUnder([]).map((keys) => [variableFor(keys), keys] as const),
]);

/** Reads the YAML file, if there is one, and lets variables override it. */
export async function loadConfig(path?: string, variables: Variables = {}): Promise<Config> {
  return parseConfig(
    path === undefined ? undefined : { path, bytes: await readBytes(path) },
    variables,
  );
}

/** Parses and checks a config. Any error is one sentence that names the line or the variable at fault. */
export function parseConfig(
  source: { path: string; bytes: Buffer } | undefined,
  variables: Variables,
): Config {
  const file: ConfigFile = source
    ? parseConfigFile(source.path, source.bytes)
    : { data: {}, refuse: (problem) => invalidArgument(`${problem}.`) };
  const sources = new Map<string, string>();
  let { data } = file;
  for (const name of Object.keys(variables)) {
    if (/^LOGDOG_(CLOUD|ACCESS|TLS)_/.test(name) && !VARIABLES.has(name))
      throw invalidArgument(
        `${printable(name)} is not a setting: see docs/config.md, or unset it.`,
      );
  }
  for (const [name, keys] of VARIABLES) {
    if (!variables[name]) continue;
    data = withValue(data, keys, variables[name]);
    sources.set(keys.join('.'), name);
  }

  const { data: config = {}, error } = schema.safeParse(data);
  const [issue] = error?.issues ?? [];
  if (issue) {
    const parents = issue.path.map(String);
    const unknown = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
    const keys = [...parents, ...unknown];
    const problem =
      unknown.length > 0
        ? `is not a setting: use ${new Intl.ListFormat('en', { type: 'disjunction' }).format(settingsUnder(parents) ?? [])}`
        : issue.code === 'custom'
          ? issue.message
          : 'is not a mapping: write "key: value" lines under it';
    const variable = sources.get(keys.join('.'));
    if (variable) throw invalidArgument(`${variable} ${problem}.`);
    // If the space after its colon is missing, a key includes its value, which may be a secret.
    const name = keys.map((key) => key.replace(/:.*/s, ':…')).join('.');
    throw file.refuse(`${name || 'the file'} ${problem}`, keys);
  }
  for (const [problem, keys] of faultsIn(config)) throw file.refuse(problem, keys);
  if (source && !source.path.startsWith('gs://'))
    for (const key of ['cloud', 'tls'] as const)
      resolvePaths(config[key], [key], dirname(source.path), sources);
  return config;
}

function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Sets a value in a copy, as YAML aliases can share a mapping. A non-mapping is left for the schema to refuse. */
function withValue(data: unknown, [key, ...rest]: string[], value: string): unknown {
  if (key === undefined) return value;
  const mapping = data ?? {};
  return isMapping(mapping) ? { ...mapping, [key]: withValue(mapping[key], rest, value) } : data;
}

/** Resolves the paths that the config file names against that file's folder. Paths from variables are left alone. */
function resolvePaths(at: unknown, keys: string[], folder: string, sources: Map<string, string>) {
  if (!isMapping(at)) return;
  for (const [key, value] of Object.entries(at)) {
    const isPath = keys[0] === 'tls' || (key === 'credentials' && value !== 'default');
    if (isPath && typeof value === 'string' && !sources.has([...keys, key].join('.')))
      at[key] = resolve(folder, value);
    resolvePaths(value, [...keys, key], folder, sources);
  }
}

import { invalidArgument, quote } from '@logdog/base';
import {
  CloudSettings,
  type Config,
  type ConfigSource,
  jsonSchema,
  parseConfig,
  parsePublicUrl,
  PUBLIC_URL_MEND,
  readBytes,
} from '@logdog/config';
import { objectReader } from '@logdog/gcp';
import { createLogger, type Logger, type LogLevel } from '@logdog/telemetry';

const POLL_EVERY_MS = { file: 1000, object: 5000 };

export interface ConfigFlags {
  config?: string;
  logLevel?: LogLevel;
  publicUrl?: string;
}

/** Loads the config and makes the logger. A flag overrides a variable, and a variable overrides the file. */
export async function configure(
  { config: named, logLevel, publicUrl }: ConfigFlags,
  env = process.env,
): Promise<{ config: Config; logger: Logger; source?: ConfigSource }> {
  if (publicUrl !== undefined && !parsePublicUrl(publicUrl))
    throw invalidArgument(`--public-url is ${quote(publicUrl)}: ${PUBLIC_URL_MEND}.`);
  const variables = {
    ...env,
    LOGDOG_PUBLIC_URL: publicUrl ?? env.LOGDOG_PUBLIC_URL,
    LOGDOG_LOG_LEVEL: logLevel ?? env.LOGDOG_LOG_LEVEL,
  };
  const path = named ?? (env.LOGDOG_CONFIG || undefined);
  const source = path === undefined ? undefined : await openSource(path, variables);
  const config = parseConfig(source, variables);
  return { config, logger: createLogger(config.logLevel ?? 'info'), source };
}

async function openSource(path: string, variables: NodeJS.ProcessEnv): Promise<ConfigSource> {
  const read = path.startsWith('gs://') ? objectReader(path, accessToObject(variables)) : undefined;
  return {
    path,
    read,
    bytes: await readBytes(path, read),
    parse: (bytes) => parseConfig({ path, bytes }, variables),
    everyMs: POLL_EVERY_MS[read ? 'object' : 'file'],
  };
}

function accessToObject(variables: NodeJS.ProcessEnv) {
  const ofCloud = Object.entries(variables).filter(([name]) =>
    /^LOGDOG_CLOUD_|_EMULATOR_HOST$/.test(name),
  );
  const config = parseConfig(undefined, Object.fromEntries(ofCloud));
  if (
    config.cloud?.credentials ??
    config.cloud?.storage?.credentials ??
    config.cloud?.storage?.emulator
  )
    return new CloudSettings(config).configAccess();
  throw invalidArgument(
    'A config in Cloud Storage needs a way in: set LOGDOG_CLOUD_CREDENTIALS to a key file, or to default.',
  );
}

export const configSchema = jsonSchema;

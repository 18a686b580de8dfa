// Every setting, and the form of its value. docs/config.md says what each means.

import { parseSize, SIZE_FORMS } from '@logdog/base';
import { parseEmulator, parseHost } from '@logdog/names';
import { LOG_LEVELS } from '@logdog/telemetry';
import { z } from 'zod';
import { accessRules, members, ROLE_LISTS } from './access-schema.ts';
import { matching, named, section, setting, unshown } from './setting.ts';

const wholeNumber = (least: number, most: number) =>
  setting(
    (text) => (/^\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
    `write a whole number from ${least} to ${most}`,
  );

const limit = wholeNumber(1, 1_000_000);
const size = setting(parseSize, `write ${SIZE_FORMS}`);

const UNITS: [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/, 1000],
  // "m" is not accepted: taking months for minutes would delete logs that were meant to stay.
  [/^(mins?|minutes?)$/, 60_000],
  [/^(h|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|weeks?)$/, 7 * 86_400_000],
  [/^(y|years?)$/, 365 * 86_400_000],
];

/** A retention is parsed to milliseconds. */
const retention = setting((text) => {
  if (text.toLowerCase() === 'forever') return Infinity;
  const [, count, unit = ''] = /^([1-9]\d{0,8})\s*([a-z]+)$/.exec(text.toLowerCase()) ?? [];
  const unitMs = UNITS.find(([pattern]) => pattern.test(unit))?.[1];
  return unitMs && Number(count) * unitMs;
}, 'write forever, or a whole number of s, min, h, d, w or y, like 30d');

const url = setting((text) => {
  try {
    return parseHost(text);
  } catch {
    return undefined;
  }
}, 'write a URL, like https://logdog.example.com');

/** The URL must name its scheme, as there is no way to guess whether a proxy speaks HTTP or HTTPS. */
export function parsePublicUrl(text: string): string | undefined {
  const url = URL.parse(text);
  const isPlain = url && !url.username && /^(\/[\w.~-]+)*\/*$/.test(url.pathname);
  return isPlain && /^https?:\/\/[^?#]+$/i.test(text) ? parseHost(text) : undefined;
}
export const PUBLIC_URL_MEND = 'write a URL, like https://ci.example.com/logdog';

const origins = z
  .preprocess(
    (value) => (Array.isArray(value) ? value.join(',') : value),
    setting(
      (text) => {
        const urls = text
          .split(/[\s,]+/)
          .filter(Boolean)
          .map(parsePublicUrl);
        const isOrigin = (each?: string): each is string =>
          each !== undefined && new URL(each).origin === each;
        return urls.every(isOrigin) ? urls : undefined;
      },
      'list origins with no path, like https://ci.example.com',
      { type: ['array', 'string'] },
    ),
  )
  .optional();

const cloudProject = matching(
  /^[a-z0-9][a-z0-9.:-]{0,99}$/,
  "write a cloud project's id, like my-project",
);
const pubSubId = matching(
  /^(?!goog)[A-Za-z][\w.~+-]{2,199}$/,
  'write a short name of 3 to 200 letters, digits and - _ . ~ +, which starts with a letter and not with goog',
);
const bigtableId = matching(/^\w[\w.-]{0,49}$/, 'write up to 50 letters, digits and - _ .');
const datastoreId = matching(/^(?!__)[\w.-]{0,100}$/, 'write up to 100 letters, digits and - _ .');
const location = matching(/^[\w-]{1,100}$/, 'write a location, like us-central1');
const ACCOUNT = String.raw`[^\s@,]+@[^\s@,]+`;

const credentials = unshown('a path', "write a key file's path, or default");

const access = {
  credentials,
  emulator: setting(parseEmulator, 'write a host and port, like 127.0.0.1:8085'),
};

const backend = <Shape extends z.ZodRawShape>(shape: Shape) =>
  section({ project: cloudProject, ...access, ...shape });

export const schema = z.strictObject({
  logLevel: setting(
    (text) => LOG_LEVELS.find((level) => level === text.toLowerCase()),
    `write one of ${LOG_LEVELS.join(', ')}`,
  ),
  publicUrl: setting(parsePublicUrl, PUBLIC_URL_MEND),
  corsOrigins: origins,
  retention,
  metricsAddress: setting(parseEmulator, 'write an address and port, like 127.0.0.1:9470'),
  tls: section({
    cert: unshown('a path', 'name a PEM file, with the certificate and its chain'),
    key: unshown('a path', 'name a PEM file, with the private key'),
  }),
  limits: section({ reads: limit, searches: limit, writes: limit, bundleMiB: limit }),
  groups: named(members),
  access: accessRules,
  projects: named(
    section({
      ...ROLE_LISTS,
      realms: named(section(ROLE_LISTS)),
      retention,
      quota: section({ storage: size, perSecond: size }),
      exportTo: cloudProject,
    }),
  ),
  cloud: section({
    project: cloudProject,
    credentials,
    coordinatorUrl: url,
    archivistUrl: url,
    internalUrl: url,
    pubsub: backend({
      topic: pubSubId,
      subscription: pubSubId,
      deadLetterTopic: pubSubId,
      flowControlMiB: wholeNumber(1, 16_384),
      endWaitSeconds: wholeNumber(0, 7),
    }),
    bigtable: backend({ instance: bigtableId, table: bigtableId, appProfile: bigtableId }),
    datastore: backend({ database: datastoreId, namespace: datastoreId }),
    storage: backend({
      bucket: matching(
        /^[a-z0-9][a-z0-9._-]{1,220}[a-z0-9]$/,
        "write a bucket's name, with no gs://",
      ),
      location,
    }),
    tasks: backend({
      location,
      queuePrefix: matching(/^[A-Za-z0-9-]{1,80}$/, 'write up to 80 letters, digits and hyphens'),
      serviceAccount: matching(new RegExp(`^${ACCOUNT}$`), "write a service account's email"),
      otherAccounts: setting((text) => {
        const accounts = text.split(/[\s,]+/).filter(Boolean);
        return accounts.every((each) => new RegExp(`^${ACCOUNT}$`).test(each))
          ? accounts
          : undefined;
      }, 'write emails on one line, with commas between them'),
      issuer: url,
      sweepSeconds: wholeNumber(1, 3600),
    }),
    logging: section(access),
  }),
});

/** Retentions are in milliseconds. */
export type Config = z.output<typeof schema>;

/** Lists the settings directly under `keys`: none for a single value, and undefined for a map or a member list. */
export function settingsUnder(keys: readonly string[]): string[] | undefined {
  let at: unknown = schema;
  for (const key of keys) {
    at = at instanceof z.ZodRecord ? at.valueType : (at as z.ZodObject).shape[key];
    while (at instanceof z.ZodOptional || at instanceof z.ZodNullable) at = at.unwrap();
  }
  if (at instanceof z.ZodRecord || at === members.unwrap()) return undefined;
  return at instanceof z.ZodObject ? Object.keys(at.shape) : [];
}

/** Returns a JSON Schema for editors. It checks each setting's form, but not the rules between settings. */
export const jsonSchema = () => ({
  title: "LogDog's config",
  ...z.toJSONSchema(schema, { io: 'input' }),
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFolder } from '@logdog/embedded/testing';
import { expect, it } from 'vitest';
import { CloudSettings } from './cloud-settings.ts';
import { loadConfig, VARIABLES } from './config.ts';

const DOC = readFileSync(join(import.meta.dirname, '../../../docs/config.md'), 'utf8');
const EXAMPLE = /```yaml\n([^]*?)```/.exec(DOC)[1];

async function load(content, variables) {
  const folder = testFolder();
  writeFileSync(join(folder, 'logdog.yaml'), content);
  writeFileSync(join(folder, 'key.json'), '{"type": "service_account"}');
  writeFileSync(join(folder, 'broken.json'), 'SECRET');
  const config = await loadConfig(join(folder, 'logdog.yaml'), variables);
  return Object.assign(new CloudSettings(config), { folder, logLevel: config.logLevel });
}

it("takes the manual's example, and the manual names every setting", async () => {
  const settings = await load(EXAMPLE);
  for (const part of ['pubsub', 'bigtable', 'datastore', 'storage', 'tasks'])
    expect(settings[part]()).toMatchObject({ project: 'my-project', access: { ambient: true } });
  expect(settings.pushers().issuer).toBe('https://accounts.google.com');
  expect(settings.logging().destinations).toEqual(['my-logs']);
  for (const keys of VARIABLES.values())
    expect(DOC).toMatch(new RegExp(`\`[\\w.<>]*${keys.at(-1)}\``));
});

it('gives each backend its own project and way in, and lets variables override the file', async () => {
  const own =
    'logLevel: warn\ncloud:\n  project: all\n  credentials: default\n  datastore: {project: own, credentials: key.json}\n  pubsub: {topic: filed}';
  const settings = await load(own, {
    LOGDOG_LOG_LEVEL: 'DEBUG',
    LOGDOG_CLOUD_PUBSUB_TOPIC: 'varied',
    LOGDOG_CLOUD_PUBSUB_FLOW_CONTROL_MIB: '2',
    LOGDOG_CLOUD_BIGTABLE_INSTANCE: 'one',
    LOGDOG_CLOUD_PROJECT: '',
    PUBSUB_EMULATOR_HOST: 'localhost:8085',
  });
  expect([
    settings.logLevel,
    settings.datastore(),
    settings.bigtable(),
    settings.pubsub(),
  ]).toMatchObject([
    'debug',
    { project: 'own', access: { keyFile: join(settings.folder, 'key.json') } },
    { project: 'all', access: { ambient: true }, instance: 'one' },
    {
      access: { emulator: { hostname: 'localhost', port: 8085 } },
      ...{ subscription: 'varied', deadLetterTopic: 'varied-dead', flowControlBytes: 2 ** 21 },
    },
  ]);
});

const BASE = 'cloud:\n  project: p\n  credentials: default\n';

it.each([
  ['cloud:\n  project: p', {}, 'cloud.pubsub has no way in'],
  [
    BASE,
    {},
    'cloud.bigtable.instance is not set: put it in the file that --config names, or set LOGDOG_CLOUD_BIGTABLE_INSTANCE',
  ],
  [
    `${BASE}  pubsub:\n    topik: a`,
    {},
    'line 5: cloud.pubsub.topik is not a setting: use project, credentials',
  ],
  [
    `${BASE}  pubsub:\n    topic: projects/p/topics/t`,
    {},
    'line 5: cloud.pubsub.topic is "projects/p/topics/t"',
  ],
  [`${BASE}  pubsub: {topic: abc, deadLetterTopic: abc}`, {}, 'name another'],
  [`${BASE}  pubsub: {credentials: broken.json}`, {}, 'is not JSON'],
  [`${BASE}  pubsub: {credentials: '{"private_key": "SECRET"}'}`, {}, 'is not a path'],
  [
    `${BASE}  pubsub: abc`,
    { LOGDOG_CLOUD_PUBSUB_TOPIC: 'abc' },
    'line 4: cloud.pubsub is not a mapping',
  ],
  [BASE, { LOGDOG_CLOUD_TOPIC: 'abc' }, 'LOGDOG_CLOUD_TOPIC is not a setting'],
  [BASE, { LOGDOG_LOG_LEVEL: 'loud' }, 'LOGDOG_LOG_LEVEL is "loud": write one of debug'],
  [
    BASE,
    { BIGTABLE_EMULATOR_HOST: 'localhost' },
    'BIGTABLE_EMULATOR_HOST is "localhost": write a host and port',
  ],
])('refuses a mistake in one sentence that shows no key (%#)', async (content, variables, why) => {
  const { code, message } = await load(content, variables)
    .then((settings) => [settings.pubsub(), settings.bigtable()])
    .catch((error) => error);
  expect([code, message]).toEqual(['INVALID_ARGUMENT', expect.stringContaining(why)]);
  expect(message).toMatch(/^(?!.*SECRET)[^\n]+\.$/);
});

it.each(['http://logdog.example.com', 'https://localhost'])(
  'refuses %s for the pushes of the real Cloud Tasks',
  async (url) => {
    expect((await load(EXAMPLE)).pushUrls().archivist).toMatch(/^https:/);
    const settings = await load(EXAMPLE, { LOGDOG_CLOUD_ARCHIVIST_URL: url });
    expect(() => settings.pushUrls()).toThrow('give an https URL');
  },
);

it.each([
  ['STORAGE_EMULATOR_HOST', 'http://localhost:4443/storage/v1/', 'storage', 'localhost'],
  ['DATASTORE_EMULATOR_HOST', '::1:4443', 'datastore', '[::1]'],
])("takes %s as Google's tools print it", async (name, value, backend, hostname) => {
  expect((await load(EXAMPLE, { [name]: value }))[backend]().access).toEqual({
    emulator: { hostname, port: 4443 },
  });
});

it("never trusts Google's keys for pushes from an emulator", async () => {
  const settings = await load(EXAMPLE, { CLOUD_TASKS_EMULATOR_HOST: '127.0.0.1:8123' });
  expect(() => settings.pushers()).toThrow('cloud.tasks.issuer is not set');
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFolder } from '@logdog/embedded/testing';
import { tokenHash } from '@logdog/names';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { loadConfig, retentionMs } from './config.ts';
import { jsonSchema } from './config-schema.ts';

const DAY = 86_400_000;
const GOOD =
  'retention: 90 Days\nprojects:\n  web:\n    retention: 2w\n  releases: { retention: forever }\n  null:\n';

function load(content) {
  const path = join(testFolder(), 'logdog.yaml');
  writeFileSync(path, content);
  return loadConfig(path);
}

it.each([
  ['as it is', GOOD],
  ['with CRLF and a byte-order mark', `\ufeff${GOOD.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${GOOD}`, 'utf16le')],
  ['in UTF-16 with no mark', Buffer.from(GOOD, 'utf16le').swap16()],
])("gives each project its retention, or else the file's: %s", async (_form, content) => {
  const config = await load(content);
  const days = ['web', 'releases', 'null', 'constructor'].map(
    (project) => retentionMs(config, project) / DAY,
  );
  expect(days).toEqual([14, Infinity, 90, 90]);
});

it.each(['', '# nothing\n', 'projects:\n'])(
  'keeps logs for ever by default: %j',
  async (content) => {
    expect(retentionMs(await load(content), 'web')).toBe(Infinity);
  },
);

it.each([
  ['retention: 30', 'line 1: retention is "30": write forever'],
  ['retention: 6m', 'line 1: retention is "6m"'],
  ['retention: 0d', 'line 1: retention is "0d"'],
  ['projects:\n  web:\n    retention:\n', 'line 3: projects.web.retention is empty'],
  [
    '\nretension: 1d',
    'line 2: retension is not a setting: use logLevel, publicUrl, corsOrigins, retention, metricsAddress, tls, limits, groups, access, projects, or cloud',
  ],
  ['projects:\n  web:\n    keep: 1d', 'line 3: projects.web.keep is not a setting'],
  ['projects:\n  web: 30d', 'line 2: projects.web is not a mapping'],
  ['projects:\n  a: {}\n  Web: {}', 'line 3: The project "Web" is not valid'],
  ['retention: 1d\nretention: 2d', 'line 2: this is not YAML'],
  ['projects:\n\tweb: {}', 'line 2: this is not YAML'],
  ['- 1d', 'the file is not a mapping'],
  ['retention: *nothing', 'this is not YAML'],
])('refuses %j with its line and the mend', async (content, why) => {
  const { code, message } = await load(content).catch((error) => error);
  expect([code, message]).toEqual(['INVALID_ARGUMENT', expect.stringContaining(why)]);
  expect(message).toMatch(/^[^\n]+\.$/);
});

const HASH = `sha256:${'a'.repeat(64)}`;
const ADMIN = `access:\n  admins: [${HASH}]\n`;

it.each([
  [
    `groups: {a: [group:a], b: []}\naccess:\n  admins: [group:a, group:b]`,
    'line 2: access has no admins',
  ],
  [`${ADMIN}  services: [sha256:${tokenHash('')}]`, 'the hash of nothing'],
  [`${ADMIN}  services: [{issuer: ci, claims: {repository: '*'}}]`, 'would let in all'],
  [
    `${ADMIN}projects:\n  a:\n    readers: anyone\n    realms: {b: {readers: [${HASH}]}}`,
    'would keep nobody out',
  ],
  ['access:', 'line 1: access has no admins'],
  [`projects:\n  a:\n    readers: [${HASH}]`, 'line 3: projects.a.readers would have no effect'],
  [
    `${ADMIN}projects:\n  a:\n    readers:\n      - anyone\n      - group:web`,
    'line 7: projects.a.readers names "group:web", which is not there',
  ],
  [
    `${ADMIN}groups:\n  a:\n    - ann@example.com`,
    'line 5: groups.a.0 is "ann@example.com": write anyone, user:<email>',
  ],
  [`${ADMIN}groups:\n  a:\n    - user: ann@example.com`, 'no space after a colon'],
  [`${ADMIN}groups:\n  a: [user:ann@example.com]`, 'add access.signIn'],
  [`${ADMIN}groups:\n  a: [anyone]`, 'only for readers and writers'],
  [`${ADMIN}  services: anyone`, 'line 3: access.services has anyone'],
  [`${ADMIN}  services: [{issuer: ci, claims: {}}]`, 'has no claims'],
  [`${ADMIN}  services: [{issuer: ci, claims: {sub: a}}]`, 'names the issuer "ci"'],
  [
    `${ADMIN}  issuers:\n    ci: {url: "http://ci.example.com"}`,
    'line 4: access.issuers.ci.url is "http://ci.example.com": write the issuer\'s https URL',
  ],
  [`${ADMIN}  issuers:\n    ci: {url: "https://ci.example.com"}`, 'has no audience'],
  [`${ADMIN}  signIn: {clientId: a}`, 'line 3: access.signIn is not whole'],
  [`${ADMIN}projects:\n  a:\n    realms:\n      "B C": {}`, 'line 6: The realm "B C"'],
  ['tls: {cert: a, key: b}', 'needs publicUrl'],
  ['projects:\n  a:\n    quota: {storage: lots}', 'line 3: projects.a.quota.storage is "lots"'],
])('refuses rules that would not do what they seem to (%#)', (content, why) =>
  expect(load(content)).rejects.toThrow(why),
);

it.each([
  `${ADMIN}  services: [ldt_hunter2]`,
  `${ADMIN}  signIn: {clientSecret:hunter2}`,
  `${ADMIN}  signIn: |hunter2`,
  `${ADMIN}  services: [hunter2-hunter2-hunter2]`,
  `${ADMIN}  signIn: {clientSecret: [hunter2]}`,
])('does not repeat what may be a secret (%#)', async (content) =>
  expect((await load(content).catch((error) => error)).message).toMatch(/^(?!.*hunter2).*line 3/),
);

it("has a JSON Schema that, like the server, takes the manual's examples and refuses slips", async () => {
  const isValid = new Ajv2020({ allowUnionTypes: true }).compile(jsonSchema());
  const examples = ['config', 'access'].flatMap((page) =>
    [
      ...readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), 'utf8').matchAll(
        /^```yaml\n(.*?)^```/gms,
      ),
    ].map(([, text]) => text),
  );
  expect(examples.length).toBeGreaterThan(2);
  for (const text of examples) {
    await load(text);
    expect([isValid(parse(text)), isValid.errors]).toEqual([true, null]);
  }
  for (const slip of [
    'retension: 1d',
    'projects: {a: {reader: []}}',
    'groups: {a: [ann]}',
    'cloud: {project: A_B}',
  ])
    expect(isValid(parse(slip))).toBe(false);
});

it('keeps a long id exact, and under access rules the runs of a project that is not listed', async () => {
  const config = await load(
    `${ADMIN}  issuers: {a: {url: "https://a.example", audience: b}}\n  services: [{issuer: a, claims: {sub: 123456789012345678901}}]\nretention: 1s\nprojects:\n  a:`,
  );
  expect(config.access.services[0].claims.sub).toEqual(['123456789012345678901']);
  expect([retentionMs(config, 'a'), retentionMs(config, 'b')]).toEqual([1000, Infinity]);
});

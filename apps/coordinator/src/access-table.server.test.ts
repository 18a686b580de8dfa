// Every route and method that a running server has, tried as each kind of caller.

import { Client, credentials, Metadata } from '@grpc/grpc-js';
import { bearer, listed, news, testServer } from '@logdog/logdog/testing';
import { encode, logdog, METHODS } from '@logdog/wire';
import { expect, it, onTestFinished } from 'vitest';

const CALLERS = [
  'anonymous',
  'stranger',
  'other-writer',
  'other-realm',
  'realm-reader',
  'reader',
  'writer',
  'project-admin',
  'service',
  'admin',
];
const config = {
  groups: { unused: [listed('stranger')] },
  access: { admins: [listed('admin')], services: [listed('service')] },
  projects: {
    p: {
      ...{
        readers: [listed('reader')],
        writers: [listed('writer')],
        admins: [listed('project-admin')],
      },
      realms: {
        ci: { readers: [listed('realm-reader')] },
        apart: { admins: [listed('other-realm')] },
      },
    },
    other: { writers: [listed('other-writer')] },
  },
};

const ADMINS = ['project-admin', 'admin'];
const WRITERS = ['writer', ...ADMINS];
const PROJECT_READERS = ['reader', ...ADMINS];
const READERS = ['realm-reader', ...PROJECT_READERS];
const KNOWN = CALLERS.slice(1);

/** Who may use each, and for a method, its request. A route's own name gives its path, unless one is here. */
const inStream = ({ project, prefix }) => ({ project, path: `${prefix}/+/s` });
const RULES = [
  [
    CALLERS,
    [
      'GET /healthz',
      'GET /readyz',
      'GET /metrics',
      'GET /',
      'GET /logs',
      'GET /api',
      'GET /api/v1',
      'GET /v',
      'GET /v/*',
      'GET /prpc/*',
    ],
  ],
  [
    CALLERS,
    [
      'GET /butler.mjs',
      'GET /static/viewer.js',
      'GET /static/viewer.css',
      'POST /rpc/LuciLocalAuthService.GetOAuthToken',
    ],
  ],
  [
    CALLERS,
    ['openapi.json', 'docs', 'docs.js', 'swagger-ui-bundle.js', 'swagger-ui.css'].map(
      (file) => `GET /api/v1/${file}`,
    ),
  ],
  [
    CALLERS,
    ['discovery.Discovery/Describe', 'grpc.health.v1.Health/Check', 'grpc.health.v1.Health/Watch'],
  ],
  // These only lead to the routes and methods below.
  [CALLERS, ['ALL /api/v1/*', 'POST /prpc/*']],
  // These take a proof of their own, which nobody here has. oidc.test.ts and access.test.ts try them with it.
  [
    CALLERS,
    [
      'GET /auth',
      'GET /auth/*',
      'GET /auth/start',
      'POST /api/v1/bundles',
      'google.pubsub.v1.Publisher/Publish',
    ],
  ],
  ['nobody', ['GET /auth/callback', 'POST /auth/token', 'POST /auth/personal', 'POST /auth/out']],
  [
    'nobody',
    ['GET /api/v1/signed/{project}/{prefix}/+/{name}'],
    '?object=index&expires=9999999999&signature=x',
  ],
  [KNOWN, ['GET /api/v1/projects']],
  [
    KNOWN,
    ['WhoAmI', 'CreateToken', 'ListTokens', 'RevokeToken'].map((name) => `logdog.Access/${name}`),
  ],
  [
    PROJECT_READERS,
    ['runs', 'streams', 'search', 'failures', 'tests', 'jobs'].map(
      (kind) => `GET /api/v1/${kind}/{project}`,
    ),
  ],
  [
    PROJECT_READERS,
    ['diff', 'failures', 'jobs'].map((kind) => `GET /api/v1/${kind}/{project}/{prefix}`),
  ],
  [PROJECT_READERS, ['logdog.Runs/ListRuns'], ({ project }) => ({ project })],
  [READERS, ['GET /logs/*'], '{project}/{prefix}/+/s?format=raw'],
  [
    READERS,
    ['runs', 'streams', 'rows', 'text', 'errors', 'why', 'tests'].map(
      (kind) => `GET /api/v1/${kind}/{project}/{prefix}`,
    ),
  ],
  [
    READERS,
    ['streams', 'lines', 'raw', 'events', 'why'].map(
      (kind) => `GET /api/v1/${kind}/{project}/{prefix}/+/{name}`,
    ),
  ],
  [
    READERS,
    ['Logs/Get', 'Logs/Tail', 'Logs/Query', 'Runs/GetStream', 'Runs/ReadLines', 'Runs/Follow'].map(
      (name) => `logdog.${name}`,
    ),
    inStream,
  ],
  [READERS, ['logdog.Runs/GetRun', 'logdog.Runs/ListStreams'], (path) => path],
  [READERS, ['logdog.Runs/Browse'], ({ project, prefix }) => ({ path: `${project}/${prefix}` })],
  [READERS, ['logdog.Logs/List'], ({ project, prefix }) => ({ project, pathBase: prefix })],
  [
    WRITERS,
    [
      'PUT /api/v1/raw/{project}/{prefix}/+/{name}',
      'PATCH /api/v1/runs/{project}/{prefix}',
      'PUT /api/v1/imports/{project}',
    ],
  ],
  [WRITERS, ['logdog.Registration/RegisterPrefix'], (path) => ({ ...path, realm: 'ci' })],
  [ADMINS, ['logdog.Admin/SetPurged'], inStream],
  [ADMINS, ['logdog.Logs/DeletePrefix'], (path) => path],
  [ADMINS, ['DELETE /api/v1/runs/{project}/{prefix}']],
  [
    ['admin'],
    [
      'GET /api/v1/verify',
      ...['ListQueues', 'ListTasks', 'RetryTasks', 'PurgeTasks'].map(
        (name) => `logdog.Admin/${name}`,
      ),
    ],
  ],
  [
    ['service'],
    [
      'RegisterStream',
      'LoadStream',
      'TerminateStream',
      'ArchiveStream',
      'UpdateRun',
      'Batch',
      'LeaseArchiveTasks',
      'DeleteArchiveTasks',
    ].map((name) => `logdog.Services/${name}`),
  ],
].flatMap(([allowed, names, more]) => names.map((name) => ({ name, allowed, more })));

const REFUSALS = { 401: 'anonymous', 16: 'anonymous', 403: 'known', 7: 'known' };

/** Gives a function for each way of asking, which resolves with the status and any message. */
function waysTo({ name, more }, server, grpc) {
  const headersOf = (caller) => (caller === 'anonymous' ? {} : bearer(caller));
  async function overHttp(caller, route, options) {
    const answer = await fetch(server.url + route, {
      ...options,
      redirect: 'manual',
      headers: headersOf(caller),
    });
    return { status: answer.status, text: await answer.text() };
  }
  const [verb, template] = name.split(' ');
  if (template) {
    const fill = (path) =>
      (template.replace('*', '') + (more ?? '')).replace(
        /\{(\w+)\}/g,
        (_, part) => path[part] ?? 's',
      );
    return [(caller, path) => overHttp(caller, fill(path), { method: verb.replace('ALL', 'GET') })];
  }
  const { request = logdog.DeletePrefixResponse } =
    Object.values(METHODS).find((each) => each.name === name) ?? {};
  const bodyOf = (path) => encode(request, more?.(path) ?? {});
  const overGrpc = (caller, path) =>
    new Promise((resolve) => {
      const asItIs = (bytes) => bytes;
      const call = grpc.makeServerStreamRequest(
        `/${name}`,
        asItIs,
        asItIs,
        bodyOf(path),
        Metadata.fromHttp2Headers(headersOf(caller)),
      );
      call.on('error', ({ code, details }) => resolve({ status: code, text: details }));
      call.on('data', () => resolve({ status: 0 })).on('end', () => resolve({ status: 0 }));
    });
  const overPrpc = (caller, path) =>
    overHttp(caller, `/prpc/${name}`, { method: 'POST', body: bodyOf(path) });
  return /Follow|Watch/.test(name) ? [overGrpc] : [overGrpc, overPrpc];
}

it('has a rule for each, lets in just those whom it names, and tells the others nothing', async () => {
  const server = await testServer({ config });
  expect(server.routes.toSorted()).toEqual(RULES.map(({ name }) => name).sort());
  const grpc = new Client(server.grpcAddress, credentials.createInsecure());
  onTestFinished(() => grpc.close());
  let made = 0;
  async function newPath() {
    const path = { project: 'p', prefix: `run${made++}` };
    const run = await server.newRun(path.prefix, { realm: 'ci' });
    await run.send([news({ span: [0, 0], entryCount: 1 })]);
    return path;
  }

  let path = await newPath();
  for (const rule of RULES) {
    for (const ask of waysTo(rule, server, grpc)) {
      for (const caller of CALLERS) {
        const { status, text } = await ask(caller, path);
        const about = `${rule.name} as ${caller}: ${text?.slice(0, 200)}`;
        if (rule.allowed === 'nobody') expect(REFUSALS, about).toHaveProperty(String(status));
        else if (rule.allowed.includes(caller)) {
          expect(REFUSALS[status], about).toBeUndefined();
          if (/delete/i.test(rule.name)) path = await newPath();
        } else {
          expect(REFUSALS[status], about).toBe(caller === 'anonymous' ? caller : 'known');
          for (const absent of [
            { ...path, prefix: 'absent' },
            { project: 'absent', prefix: path.prefix },
          ]) {
            const other = await ask(caller, absent);
            const asIfThere = other.text.replace(
              'absent',
              absent.project === 'p' ? path.prefix : 'p',
            );
            expect({ ...other, text: asIfThere }, about).toEqual({ status, text });
          }
        }
      }
    }
  }
});

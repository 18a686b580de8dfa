// The ports on the emulators of `npm run test:cloud`, each time in a cloud project of their own.

import { randomBytes } from 'node:crypto';
import { parseEmulator } from '@logdog/names';
import { onTestFinished } from 'vitest';
import { BigtableStagingStore } from './bigtable.ts';
import { CloudArchiveStore } from './cloud-storage.ts';
import { DatastoreDatabase } from './datastore.ts';
import { PubSub } from './pubsub.ts';
import { pubSubResources } from './pubsub-resources.ts';
import { bigtableResources, datastoreResources, storageResources } from './store-resources.ts';
import { startGrpcProxy, startHttpProxy } from './test-proxies.js';
import { PubSubTransport } from './transport.ts';

export const EMULATORS = JSON.parse(process.env.LOGDOG_TEST_EMULATORS);

const BACKENDS = {
  datastore: {
    own: () => ({ database: '', namespace: 'logdog' }),
    resources: datastoreResources,
    open: (...args) => ({ database: new DatastoreDatabase(...args) }),
  },
  bigtable: {
    own: () => ({ instance: 'local', table: 'logdog', appProfile: '' }),
    resources: bigtableResources,
    open: (...args) => ({ staging: new BigtableStagingStore(...args) }),
  },
  storage: {
    own: (bucket) => ({ bucket, location: 'local' }),
    resources: storageResources,
    open: (...args) => ({ archives: new CloudArchiveStore(...args) }),
  },
  pubsub: {
    own: () => ({
      topic: 'logdog',
      subscription: 'logdog',
      deadLetterTopic: 'dead',
      flowControlBytes: 2 ** 27,
    }),
    resources: (settings) => pubSubResources(settings, ['work']),
    open(...args) {
      const pubSub = new PubSub(...args);
      return { pubSub, transport: new PubSubTransport(pubSub) };
    },
  },
};

/** `address` is for a proxy in front of the emulator, and `isSetUp: false` leaves the project empty. */
export async function openBackend(
  name,
  { address = EMULATORS[name], isSetUp = true, ...changes } = {},
) {
  const { own, resources, open } = BACKENDS[name];
  const project = `test-${randomBytes(4).toString('hex')}`;
  const access = { emulator: parseEmulator(address) };
  const settings = { project, access, ...own(project), ...changes };
  const setUp = async () => {
    const group = resources(settings);
    for (const resource of group.resources) await resource.create();
    await group.close?.();
  };
  if (isSetUp) await setUp();

  /** Opens the same backend again, as another replica would. */
  const reopen = () => {
    const [calls, errors] = [[], []];
    const ports = open(settings, {
      onCall: (_service, method) => calls.push(method),
      onError: (error) => errors.push(error),
      onDeadLetter() {},
    });
    for (const port of Object.values(ports)) onTestFinished(() => port.close?.());
    return { ...ports, settings, calls, errors, setUp, reopen };
  };
  return reopen();
}

/** Opens a backend behind a proxy, and clears the calls that the proxy recorded during set-up. */
export async function openProxied(name, options) {
  const proxy = await (name === 'storage' ? startHttpProxy : startGrpcProxy)(EMULATORS[name]);
  const opened = await openBackend(name, { ...options, address: proxy.address });
  proxy.calls.length = 0;
  const requests = (method) =>
    proxy.calls.filter((call) => call.method === method).map(({ request }) => request);
  /** Gives these answers to the next calls of a method, and then leaves it to the emulator. */
  const answerNext = (method, ...answers) => {
    proxy.answer = (call) => {
      const next = call.method === method ? answers.shift() : undefined;
      return typeof next === 'function' ? next(call.request) : next;
    };
  };
  return { ...opened, proxy, requests, answerNext };
}

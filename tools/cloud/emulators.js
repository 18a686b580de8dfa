// Finds and starts the programs that stand in for Google's services. `gcloud` itself is never run.

import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { goTools } from '../testing/pinned.js';
import { freePort, scratchFolder, start } from '../testing/processes.js';
import { findTool } from '../testing/tools.js';

const GET_SDK = 'https://cloud.google.com/sdk/docs/install';

/**
 * A JVM that compiles less is quicker to start. Left to itself, each one would let its heap grow to a
 * quarter of the machine's memory.
 */
const JAVA_OPTIONS = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms128m -Xmx1500m';

function inSdk(component, aptPackage, path) {
  const gcloud = findTool('gcloud');
  const file = gcloud && join(realpathSync(gcloud), '../../platform', path);
  if (file && existsSync(file)) return { file };
  const install = `run "gcloud components install ${component}", or "apt-get install ${aptPackage}"`;
  const first = gcloud ? '' : `put the Cloud SDK on PATH (${GET_SDK}), and `;
  return { missing: `The emulator "${component}" is missing: ${first}${install}.` };
}

/** One on PATH, or else the pinned one, which is built once and kept outside the clone. */
function fakeGcsServer() {
  const own = goTools(join(import.meta.dirname, 'fake-gcs-server'));
  const file = findTool('fake-gcs-server');
  if (file || own.isInstalled) return { file: file ?? own.path('fake-gcs-server') };
  if (!findTool('go')) {
    return {
      missing:
        'fake-gcs-server is missing: install Go (https://go.dev/dl), and it will be built. Or put a build from https://github.com/fsouza/fake-gcs-server on PATH.',
    };
  }
  return { build: own.install };
}

/** By the name of its backend in the config. */
const EMULATORS = {
  pubsub: {
    find: () =>
      inSdk(
        'pubsub-emulator',
        'google-cloud-cli-pubsub-emulator',
        'pubsub-emulator/bin/cloud-pubsub-emulator',
      ),
    flags: (port) => ['--host=127.0.0.1', `--port=${port}`],
  },
  bigtable: {
    find: () =>
      inSdk('bigtable', 'google-cloud-cli-bigtable-emulator', 'bigtable-emulator/cbtemulator'),
    flags: (port) => ['-host=127.0.0.1', `-port=${port}`],
  },
  datastore: {
    find: () =>
      inSdk(
        'cloud-firestore-emulator',
        'google-cloud-cli-firestore-emulator',
        'cloud-firestore-emulator/cloud_firestore_emulator',
      ),
    flags: (port) => [
      'start',
      '--host=127.0.0.1',
      `--port=${port}`,
      '--database-mode=datastore-mode',
    ],
  },
  storage: {
    find: fakeGcsServer,
    flags: (port, url = `http://127.0.0.1:${port}`) => [
      ...['-scheme', 'http', '-host', '127.0.0.1', '-port', String(port), '-backend', 'memory'],
      ...['-external-url', url, '-public-host', new URL(url).host, '-log-level', 'error'],
    ],
  },
};

/** Names all that is missing at once, and builds what can be built. That needs the network. */
export function prepareEmulators() {
  const found = Object.values(EMULATORS).map(({ find }) => find());
  const missing = found.flatMap((each) => each.missing ?? []);
  if (!findTool('java')) {
    missing.push('Java is missing, and two emulators need it: run "apt-get install default-jre".');
  }
  if (missing.length > 0) throw new Error(missing.join('\n'));
  for (const { build } of found) build?.();
}

async function accepts(port) {
  const socket = connect(port, '127.0.0.1');
  const isOpen = await once(socket, 'connect').then(
    () => true,
    () => false,
  );
  socket.destroy();
  return isOpen;
}

/** Resolves once it takes connections. `publicUrl` is for a Cloud Storage behind a proxy. */
export async function startEmulator(backend, { port, publicUrl } = {}) {
  const { find, flags } = EMULATORS[backend];
  port ??= await freePort();
  const home = scratchFolder();
  const process = start([find().file, ...flags(port, publicUrl)], {
    cwd: home,
    // They log every call.
    keepBytes: 64 * 1024,
    env: { HOME: home, JAVA_TOOL_OPTIONS: JAVA_OPTIONS },
  });
  while (!(await accepts(port))) {
    if (await Promise.race([process.done, sleep(50)])) {
      const { stdout, stderr } = process.now();
      throw new Error(`The emulator for ${backend} ended at its start:\n${stdout}${stderr}`);
    }
  }
  return { name: `emulator for ${backend}`, address: `127.0.0.1:${port}`, process };
}

/** All four, by backend. */
export async function startEmulators() {
  const starting = Object.keys(EMULATORS).map(async (name) => [name, await startEmulator(name)]);
  return Object.fromEntries(await Promise.all(starting));
}

export function addressesOf(emulators) {
  return Object.fromEntries(
    Object.entries(emulators).map(([name, { address }]) => [name, address]),
  );
}

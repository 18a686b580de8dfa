// `npm run freeze` adds what is new to the list of the public API, and removes nothing from it.
// `npm run freeze -- NAME` also writes NAME.tar.gz, a data folder and a spool as this version makes them.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { succeeded } from '../bench/measure.js';
import { run, scratchFolder, shell, stopAll } from '../testing/processes.js';
import { clientsOf, listed, startUp } from '../testing/servers.js';
import { ADMIN, CONTENTS } from './contents.js';
import { API_FILE, publicApi } from './public-api.js';

async function freezeData(path) {
  if (existsSync(path)) throw new Error(`${path} is frozen already: choose another name.`);
  const folder = scratchFolder();
  const spool = join(folder, 'spool');
  mkdirSync(spool);
  const config = { access: { admins: [listed(ADMIN)] }, projects: { default: {} } };
  const server = await startUp({ data: join(folder, 'data'), config });
  // So that nothing of this machine is in it.
  const NODE_OPTIONS = `--import data:text/javascript,${encodeURIComponent("import os from 'node:os'; import m from 'node:module'; os.hostname = () => 'agent'; m.syncBuiltinESMExports();").replaceAll("'", '%27')}`;
  const { logdog, spawn, archived } = clientsOf(server.url, {
    LOGDOG_TOKEN: ADMIN,
    LOGDOG_SPOOL: spool,
    NODE_OPTIONS,
  });
  const put = (route, body) =>
    fetch(`${server.url}/api/v1/raw/default/uploaded/+/${route}`, {
      method: 'PUT',
      body,
      headers: { authorization: `Bearer ${ADMIN}` },
    });

  await logdog(shell('built', 'cat; exit 2', '--quiet', '--tag', 'branch=main', '--realm', 'ci'), {
    input: CONTENTS['built/+/stdout'],
  });
  await put('bytes?type=binary', CONTENTS['uploaded/+/bytes']);
  await put('datagrams?type=datagram', '\x03one\x05three');
  await put('hidden', 'a secret\n');
  await Promise.all(['built', 'uploaded'].map((prefix) => archived(`default/${prefix}`)));
  await succeeded(logdog(['rm', '--purge', 'default/uploaded/+/hidden']));
  const stats = async () => (await logdog(['grep', '--stats', 'absent', 'default'])).stderr;
  while (!(await stats()).includes('The index covered 2 runs')) await sleep(200);
  const { stdout: token } = await logdog([
    'token',
    'create',
    'frozen',
    '--role',
    'reader',
    '--project',
    'default',
    '--expires',
    '3650d',
  ]);
  writeFileSync(join(folder, 'token'), token);

  const butler = spawn(['stream', '--prefix', 'open']);
  butler.child.stdin.write(CONTENTS['open/+/stdin']);
  await butler.sees('stderr', /logdog: http/);
  await spawn(['cat', 'default/open/+/stdin']).sees('stdout', /1000\n/);
  await Promise.all([butler.kill('SIGKILL'), server.process.kill('SIGKILL')]);
  await logdog(shell('spooled', 'cat; exit 3', '--quiet'), { input: CONTENTS['spooled/+/stdout'] });
  await succeeded(
    run([
      'tar',
      '-czf',
      path,
      '--owner=0',
      '--group=0',
      '--numeric-owner',
      '--exclude=*lock*',
      '-C',
      folder,
      '.',
    ]),
  );
}

try {
  const known = existsSync(API_FILE) ? readFileSync(API_FILE, 'utf8').trimEnd().split('\n') : [];
  writeFileSync(
    API_FILE,
    `${[...new Set([...known, ...(await publicApi(await startUp()))])].sort().join('\n')}\n`,
  );
  if (process.argv[2]) await freezeData(join(import.meta.dirname, `${process.argv[2]}.tar.gz`));
} finally {
  await stopAll();
}

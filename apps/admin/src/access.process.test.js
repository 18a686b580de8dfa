// A server with access rules, as its operator and its clients meet it.

import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { afterEach, expect, it } from 'vitest';
import { freePort, LOGDOG, run, scratchFolder, shell, stopAll } from '@logdog/tools/processes';
import { clientsOf, listed, startUp } from '@logdog/tools/servers';
import { findTool } from '@logdog/tools/tools';

afterEach(stopAll);

const as = (token) => ({ env: { LOGDOG_TOKEN: token } });
const rules = (project = {}) => ({
  access: { admins: [listed('admin')] },
  projects: { default: project },
});

it('keeps the output of a butler that is refused, and delivers it after a login', async () => {
  const server = await startUp({ config: rules({ writers: [listed('writer')] }) });
  expect(await server.logdog(shell('a', 'echo hi; exit 4'))).toMatchObject({
    code: 4,
    stdout: 'hi\n',
    stderr: expect.stringMatching(/Keeping the output.*run logdog login/),
  });
  const home = { env: { XDG_CONFIG_HOME: scratchFolder() } };
  expect((await server.logdog(['login'], { ...home, input: 'wrong' })).code).toBe(1);
  expect((await server.logdog(['login'], { ...home, input: '\ufeffwriter\r\n' })).code).toBe(0);
  const folder = join(home.env.XDG_CONFIG_HOME, 'logdog/tokens');
  expect(readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777)).toEqual([
    0o600,
  ]);
  expect((await server.logdog(['flush'], home)).code).toBe(0);
  expect((await server.logdog(['cat', 'default/a/+/stdout'], as('admin'))).stdout).toBe('hi\n');
  expect((await server.logdog(['ls'], home)).stderr).toContain('no logs that you may list');

  const byOtherName = ['whoami', '--host', server.url.replace('127.0.0.1', 'localhost')];
  expect((await server.logdog(byOtherName, home)).stderr).toContain(
    'Only someone who is signed in',
  );
  await server.logdog(['logout'], home);
  expect(readdirSync(folder)).toEqual([]);
});

it('reloads its rules: a follower who loses its role ends, a butler goes on, and a broken file changes nothing', async () => {
  const metrics = `127.0.0.1:${await freePort()}`;
  const server = await startUp({
    config: rules({ readers: [listed('reader')], writers: [listed('a-writer')] }),
    env: { LOGDOG_METRICS_ADDRESS: metrics },
  });
  const tokenFile = join(scratchFolder(), 'token');
  writeFileSync(tokenFile, 'a-writer\n');
  const butler = server.spawn(shell('a', `cat ${tokenFile} -`), {
    env: { LOGDOG_TOKEN_FILE: tokenFile },
  });
  await butler.sees('stderr', /http/);
  const reader = server.spawn(['cat', 'default/a/+/stdout'], as('reader'));
  await reader.sees('stdout', /^\*\*\*\n/);

  writeFileSync(server.configPath, 'projects:\n  default:\n    reader: []\n');
  await server.process.sees(
    'stderr',
    /config.refuse.*line 3: projects.default.reader is not a setting/,
  );
  expect(await (await fetch(`http://${metrics}/metrics`)).text()).toContain(
    'logdog_config_is_stale 1',
  );
  expect((await fetch(`${server.url}/metrics`)).status).toBe(404);
  expect(await run([...LOGDOG, 'config', 'check', server.configPath])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('line 3'),
  });
  expect((await server.logdog(['ls', 'default'], as('reader'))).code).toBe(0);

  writeFileSync(
    server.configPath,
    JSON.stringify({ ...rules({}), groups: { gone: [listed('reader')] } }),
  );
  expect(await reader.done).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('may not read'),
  });
  butler.child.stdin.end('last\n');
  expect((await butler.done).stderr).not.toContain('Keeping');
  expect((await server.logdog(['cat', 'default/a/+/stdout'], as('admin'))).stdout).toBe(
    '***\nlast\n',
  );
});

it('listens beyond loopback only with rules and a public URL', async () => {
  const up = ['--listen', '0.0.0.0'];
  await expect(startUp({ flags: up })).rejects.toThrow('With no access rules');
  await expect(startUp({ flags: up, config: rules() })).rejects.toThrow('set publicUrl');
});

it('serves HTTP and gRPC with a certificate, and takes up a renewed one', async ({ skip }) => {
  skip(!findTool('openssl') && !process.env.CI, 'it needs openssl');
  const folder = scratchFolder();
  for (const name of ['first', 'second'])
    await run(
      [
        'openssl',
        'req',
        '-x509',
        '-newkey',
        'rsa:2048',
        '-nodes',
        '-subj',
        `/CN=${name}`,
        '-addext',
        'subjectAltName=IP:127.0.0.1',
        '-keyout',
        `${name}.key`,
        '-out',
        `${name}.pem`,
      ],
      { cwd: folder },
    );
  const tls = { cert: join(folder, 'now.pem'), key: join(folder, 'now.key') };
  const install = (name) =>
    ['pem', 'key'].forEach((ending) =>
      copyFileSync(join(folder, `${name}.${ending}`), join(folder, `now.${ending}`)),
    );
  const port = await freePort();
  const config = { ...rules(), tls, publicUrl: `https://127.0.0.1:${port}` };
  await expect(startUp({ port, config })).rejects.toThrow('tls.cert and tls.key cannot be used');
  install('first');
  const { url } = await startUp({ port, config });
  const { logdog } = clientsOf(url, {
    LOGDOG_TOKEN: 'admin',
    NODE_EXTRA_CA_CERTS: join(folder, 'first.pem'),
  });
  expect((await logdog(shell('a', 'echo hi'))).stderr).toBe(
    `logdog: ${config.publicUrl}/logs/default/a\n`,
  );
  expect((await logdog(['cat', 'default/a/+/stdout'])).stdout).toBe('hi\n');

  const ca = ['first', 'second'].map((name) => readFileSync(join(folder, `${name}.pem`)));
  async function nameAt(at, protocol) {
    const socket = connect({ host: '127.0.0.1', port: at, ca, ALPNProtocols: [protocol] });
    await once(socket, 'secureConnect');
    const { subject } = socket.getPeerCertificate();
    socket.destroy();
    return subject.CN;
  }
  const names = () => Promise.all([nameAt(port, 'http/1.1'), nameAt(port + 1, 'h2')]);
  expect(await names()).toEqual(['first', 'first']);
  install('second');
  await expect.poll(names, { interval: 1000 }).toEqual(['second', 'second']);
});

// No error of the butler's keeps the command from starting, or changes its exit code.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder, shell } from '@logdog/tools/processes';
import { LAUNCHED, shellsFor } from './test-bare-or-wrapped.js';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();
const { inShell } = shellsFor(server);
const SCRIPT = 'echo "ran $S"; exit 4';
const SECRET = { S: 'a-secret' };

/** The environment that runs some code in the butler before its own. */
function preloading(code) {
  const path = join(scratchFolder(), 'fault.cjs');
  writeFileSync(path, code);
  return { NODE_OPTIONS: `--require ${path}` };
}

it.each([
  ['LOGDOG_HOST', 'not a host'],
  ['LOGDOG_PROJECT', 'Not A Project'],
  ['LOGDOG_REALM', 'not a realm'],
  ['LOGDOG_TOKEN', 'caf\u00e9 au lait'],
])('runs the command with a bad %s, and echoes what it cannot log', async (name, value) => {
  const args = shell('bad-variable', SCRIPT, '--quiet', '--mask-env', 'S');
  expect(await server.logdog(args, { env: { ...SECRET, [name]: value } })).toMatchObject({
    code: 4,
    stdout: 'ran ***\n',
    stderr: expect.stringMatching(/^logdog: The command runs, but is not logged \(.+\)\.\n$/),
  });
});

it('logs the command with a bad LOGDOG_SPOOL_MAX', async () => {
  const { code, stderr } = await server.logdog(shell('bad-size', SCRIPT), {
    env: { LOGDOG_SPOOL_MAX: 'plenty' },
  });
  expect([code, stderr, await server.logged('bad-size')]).toEqual([
    4,
    expect.stringContaining('LOGDOG_SPOOL_MAX is "plenty"'),
    'ran \n',
  ]);
});

it.each([
  ['--host', 'not a host'],
  ['--project', 'Not A Project'],
  ['--realm', 'not a realm'],
  ['--prefix', 'not a prefix'],
  ['--tag', '=x'],
  ['--mask-file', 'missing'],
])('does not start the command after a bad %s', async (flag, value) => {
  expect(await server.logdog(['run', flag, value, 'echo', 'ran'])).toMatchObject({
    code: 2,
    stdout: '',
  });
});

it('spools in a temporary folder for a user with no home (H4)', async () => {
  // What Node does for a user id that is not in /etc/passwd, when HOME is not set.
  const noHome = preloading(
    `require('os').homedir = () => { throw new Error('uv_os_homedir returned ENOENT'); };`,
  );
  const env = {
    ...noHome,
    HOME: undefined,
    XDG_STATE_HOME: undefined,
    XDG_CONFIG_HOME: undefined,
    TMPDIR: scratchFolder(),
  };
  const { code, stderr } = await server.logdog(shell('h4', SCRIPT, '--host', '127.0.0.1:1'), {
    env,
  });
  expect([code, stderr]).toEqual([4, expect.stringContaining(env.TMPDIR)]);
  await server.logdog(['flush', '--redirect'], { env });
  expect(await server.logged('h4')).toBe('ran \n');
});

it.each([
  ['node', LOGDOG_IN_SHELL],
  ['the launcher', LAUNCHED],
])('logs a command in a folder that has been deleted, through %s (H5)', async (how, logdog) => {
  const [prefix, file] = [`h5-${how.length}`, join(scratchFolder(), 'full.log')];
  const { code } = await inShell(
    `rmdir "$PWD"; ulimit -Sn 500; ${logdog} run --prefix ${prefix} --spool spool --file a.log --file ${file} -- cp /etc/passwd ${file}`,
  );
  expect([
    code,
    await server.logged(prefix, 'stderr'),
    await server.logged(prefix, `files${file}`),
  ]).toEqual([0, '', expect.stringContaining('root')]);
  expect((await server.runOf(prefix)).warning).toContain('has been deleted');
});

it.each([
  "require('os').hostname",
  "require('crypto').randomBytes",
  "require('fs').mkdtempSync",
  "require('fs').fstatSync",
  "require('fs').watch",
  "require('net').createServer",
  "require('net').Server.prototype.close",
  "require('http').request",
  "require('zlib').crc32",
  'process.umask',
  'Buffer.prototype.writeUInt32LE',
  'Intl.ListFormat',
])('runs the command, and masks its echo, though %s throws', async (name) => {
  const env = { ...SECRET, ...preloading(`${name} = function () { throw new Error('boom'); };`) };
  const flags = ['--mask-env', 'S', '--file', '*.log', '--max-wait', '0.2'];
  const args = shell(`throws-${name.length}`, `echo >a.log; ${SCRIPT}`, ...flags);
  expect(await server.logdog(args, { env, cwd: scratchFolder() })).toMatchObject({
    code: 4,
    stdout: 'ran ***\n',
  });
});

it.each([
  ['standard input is closed already', `require('fs').closeSync(0)`],
  ['a listener throws', `throw new Error('boom')`],
])('keeps the exit code if %s as the butler exits', async (_what, code) => {
  const env = preloading(`process.on('exit', () => { ${code} });`);
  const ended = await server.logdog(shell(`at-exit-${code.length}`, SCRIPT), { env });
  expect([ended.code, ended.stderr]).toEqual([4, expect.not.stringMatching(/EBADF|boom/)]);
});

it('keeps the command alive, and logged, through an error that nothing catches', async () => {
  const { code, stderr } = await server.logdog(
    shell('fault', 'kill -WINCH $PPID; sleep 0.2; echo alive; exit 4'),
    { env: preloading(`process.on('SIGWINCH', () => { throw new Error('boom'); });`) },
  );
  expect([code, await server.logged('fault')]).toEqual([4, 'alive\n']);
  expect([stderr, (await server.runOf('fault')).warning]).toEqual(
    Array(2).fill(expect.stringContaining('(boom)')),
  );
});

it('leaves open the sockets of a script that NODE_OPTIONS has loaded into the butler', async () => {
  const agent =
    preloading(`const server = require('net').createServer().listen('agent.sock').unref();
    process.on('exit', () => require('fs').writeFileSync('inode', require('fs').readlinkSync('/proc/self/fd/' + fd) + ' ' + first));
    const fd = server._handle.fd, first = require('fs').readlinkSync('/proc/self/fd/' + fd);`);
  const cwd = scratchFolder();
  expect((await server.logdog(shell('agent', SCRIPT), { env: agent, cwd })).code).toBe(4);
  expect(readFileSync(join(cwd, 'inode'), 'utf8')).toMatch(/^(socket:\S+) \1$/);
});

it('gives the command a pipe if no terminal can be made', async () => {
  const noTerminals = preloading(`const { dlopen } = process;
    process.dlopen = (module, ...rest) => (dlopen(module, ...rest), (module.exports.open = () => { throw new Error('openpty(3) failed.'); }));`);
  const { code, stdout } = await server.logdog(shell('no-pty', SCRIPT, '--pty'), {
    env: noTerminals,
  });
  expect([code, stdout, (await server.runOf('no-pty')).warning]).toEqual([
    4,
    'ran \n',
    expect.stringContaining('a pipe in the place of a terminal'),
  ]);
});

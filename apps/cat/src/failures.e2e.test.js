// `logdog failures`, the history in `why`, `ls` with its filters, and `diff --values`, on each backend.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder, shell } from '@logdog/tools/processes';
import { sharedServer } from '@logdog/tools/shared-server';
import { expect, it } from 'vitest';

const server = sharedServer();
const out = async (...args) => (await server.logdog(args)).stdout;
const rows = async (...args) =>
  (await out(...args, '--json'))
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

function build(prefix, input, exitCode, tags, { flags = [], env } = {}) {
  const tagFlags = Object.entries({ job: prefix.split('/')[0], ci: 'ours', ...tags }).flatMap(
    (tag) => ['--tag', tag.join('=')],
  );
  return server.logdog(shell(prefix, 'tee "$OUT"; exit $CODE', '--quiet', ...tagFlags, ...flags), {
    input,
    env: { CODE: String(exitCode), OUT: '/dev/null', ...env },
  });
}

it('says who else has a failure, and whether it is your change', async () => {
  const boom = (line) => `a.c:${line}:1: error: boom is undeclared\n`;
  await build('who/1', 'ok\n', 0, { branch: 'main', commit: '9be03d7aa' });
  await build('who/2', boom(1), 1, { branch: 'main', commit: '4f2a91cbb' });
  await build('who/pr/3', boom(9), 1, { branch: 'mine', commit: 'c3' });
  await build('who/pr/4', 'Error: socket hang up\n', 1, { branch: 'other', commit: 'c4' });
  await build('who/pr/5', 'ok\n', 0, { branch: 'other', commit: 'c4' });
  await expect
    .poll(() => rows('failures', 'default/who', '--since', '1h'))
    .toMatchObject([
      {
        text: boom(9).trim(),
        count: 2,
        firstRun: 'default/who/2',
        lastRun: 'default/who/pr/3',
        flaky: false,
      },
      { count: 1, flaky: true },
    ]);
  expect(await out('why', 'default/who/pr/3')).toContain(
    'Seen in 2 runs on 2 branches (main, mine) since default/who/2 (commit 4f2a91c; the last good one was 9be03d7).\nIt is not your change: it was already failing on main, in default/who/2.\n',
  );
  expect(await out('why', 'default/who/pr/4')).toContain(
    'It is flaky: the same job passed on the same commit, in default/who/pr/5.',
  );
  const [, signature] = /^SIGNATURE.*\n(\w{12}) +2 .* on main +a\.c:9/.exec(
    await out('failures', 'default/who'),
  );

  const paths = async (...flags) =>
    (await rows('ls', 'default/who', ...flags)).map(({ path }) => path.slice(12));
  expect(await paths('--recursive', '--status', 'failed')).toEqual(['pr/4', 'pr/3', '2']);
  expect(await paths('--signature', signature)).toEqual(['pr/3', '2']);
  expect(await server.logdog(['ls', '--status', 'failed', 'default/who'])).toMatchObject({
    stdout: expect.stringMatching(
      /^default\/who\/2 +failed \(1\) .* a\.c:1:1: error: boom is undeclared\n$/,
    ),
    stderr: expect.stringContaining('--recursive'),
  });
  expect((await server.logdog(['ls', '--status', 'red'])).stderr).toContain(
    'give one of running, succeeded, failed',
  );

  await server.logdog(['rm', '--yes', 'default/who/2']);
  expect(await rows('why', 'default/who/pr/3')).toMatchObject([
    { history: { count: 1, firstRun: 'default/who/pr/3' } },
  ]);
});

it('puts a run that waited in the spool where it started (G9)', async () => {
  const env = { LOGDOG_SPOOL: scratchFolder() };
  await build('spooled/1', 'ok\n', 0);
  await build(
    'spooled/2',
    'error: stale schema\n',
    1,
    {},
    { flags: ['--host', 'http://127.0.0.1:9'], env },
  );
  await build('spooled/3', 'ok\n', 0);
  await build('spooled/4', 'error: stale schema\n', 1);
  await server.logdog(['flush', '--redirect'], { env });
  await expect
    .poll(() => rows('why', 'default/spooled/2'))
    .toMatchObject([
      {
        base: 'default/spooled/1',
        history: { count: 2, firstRun: 'default/spooled/2', lastGoodRun: 'default/spooled/1' },
      },
    ]);
});

it('counts the tests of a report', async () => {
  const OUT = join(scratchFolder(), 'r.xml');
  await build(
    'tested/1',
    readFileSync(join(ROOT, 'libs/junit/samples/gotestsum.xml')),
    0,
    {},
    { flags: ['--junit', OUT], env: { OUT } },
  );
  await expect
    .poll(() => rows('tests', '--flaky', 'default/tested'))
    .toMatchObject([{ name: expect.stringContaining('TestWobbles') }]);
});

it('shows changed values when asked, and otherwise says that there are some (G8)', async () => {
  const log = (version, problems, at) =>
    `Python ${version}\n${problems} problems\n12:0${at}:01 took ${at}.5s on port 4000${at}\n`;
  await build('values/1', log('3.11.4', 0, 1), 0);
  await build('values/2', log('3.12.0', 9, 2), 1);
  await build('values/3', log('3.11.4', 0, 3), 1);
  await Promise.all([1, 2, 3].map((at) => server.archived(`default/values/${at}`)));
  expect(await server.logdog(['diff', 'default/values/2'])).toMatchObject({
    code: 0,
    stdout: '',
    stderr: expect.stringContaining('--values shows them'),
  });
  expect(await server.logdog(['diff', '--values', 'default/values/2'])).toMatchObject({
    code: 1,
    stdout:
      'default/values/2/+/stdout:1:Python 3.12.0    (was: Python 3.11.4)\ndefault/values/2/+/stdout:2:9 problems    (was: 0 problems)\n',
  });
  expect((await server.logdog(['diff', 'default/values/3'])).stderr).not.toContain('--values');
});

import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, LOGDOG, ROOT, run, scratchFolder, stopAll } from '@logdog/tools/processes';
import { expectRefusal } from '@logdog/tools/refusals';
import { startServer } from '@logdog/tools/servers';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

let server;
beforeAll(async () => {
  server = await startServer();
  await server.logdog(['run', '--prefix', 'a', 'echo', 'kept']);
  await server.logdog(['stream', '--prefix', 'bin', '--type', 'binary'], { input: 'x' });
});
afterAll(stopAll);

it.each(['butler', 'reader'])('starts the %s from code that the build has compiled', (name) => {
  // The build goes on without it, and the only other sign is a slower start.
  expect(statSync(join(ROOT, `dist/${name}-script.bin`)).size).toBeGreaterThan(100_000);
});

describe('bad input gets one sentence', () => {
  it.each([
    ['run --project Web echo ran', 2, 'lower-case'],
    ['run --prefix a//b echo ran', 2, 'empty segment'],
    ['run --tag _k=v echo ran', 2, 'tag key'],
    ['run --host ftp://x echo ran', 2, "not a server's URL"],
    ['run --max-wait soon echo ran', 2, 'seconds'],
    ['run --queit echo ran', 2, 'Did you mean --quiet'],
    ['run --timeout soon echo ran', 2, '1h30m'],
    ['run --spool-max lots echo ran', 2, '500M'],
    ['run --mask-file /no/such echo ran', 2, 'no such file'],
    ['run --mask-env hunter2 echo ran', 2, 'with no $'],
    ['stream --follow', 2, 'needs a file'],
    ['stream --follow /', 2, 'not a plain file'],
    ['flush default/none', 2, '--list'],
    ['serve --socket /no/such/socket --host 127.0.0.1:1', 2, 'There is no folder'],
    ['run', 2, 'logdog run --help'],
    ['stream --name a+b', 2, 'contains "+"'],
    ['stream --type words', 2, 'text, binary, datagram'],
    ['stream /no/such/file', 2, 'no such file'],
    ['stream /', 2, 'a folder'],
    ['stream --prefix a', 1, 'exists already'],
    ['cat default/a', 2, 'like default/a/+/stdout'],
    ['cat default/a/+/stdout a/../+/b', 2, 'starts with "."'],
    ['cat default/b/+/stdout', 1, 'no run "default/b"'],
    ['cat default/a/+/other', 1, 'no stream "other"'],
    ['cat --lines 5:2 default/a/+/stdout', 2, 'FIRST:LAST'],
    ['cat --lines 1 --tail 1 default/a/+/stdout', 2, 'cannot be used with'],
    ['cat --tail 1 default/bin/+/stdin', 2, 'not text'],
    ['cat --frames default/a/+/stdout', 2, 'no datagrams'],
    ['ls nothing', 1, 'nothing at'],
    ['query d*/a', 2, 'wildcard'],
    ['query default/a/+/_*', 2, 'glob'],
    ['latest default/b/+/stdout', 1, 'no run'],
    ['up --port 70000', 2, '65535'],
    ['run --pubsub echo ran', 2, 'PUBSUB_EMULATOR_HOST'],
    ['run --pubsub --credentials /no/key.json echo ran', 2, 'is not there'],
    ['run --credentials default echo ran', 2, 'only for --pubsub'],
    ['collector', 2, 'cloud.project is not set'],
    ['setup --config /no/such.yaml', 2, 'no such file'],
    ['cta', 2, 'Did you mean cat'],
  ])('logdog %s', (args, code, why) =>
    expectRefusal(args.split(' '), code, why, { LOGDOG_HOST: server.url }),
  );

  it('from each reader when no server is there', async () => {
    const host = `127.0.0.1:${await freePort()}`;
    for (const command of ['cat', 'ls', 'query', 'latest']) {
      await expectRefusal([command, '--host', host, 'p/a/+/s'], 1, 'start one with logdog up');
    }
  });
});

it.each([
  'up',
  'run',
  'stream',
  'serve',
  'flush',
  'import',
  'cat',
  'ls',
  'query',
  'latest',
  'rm',
  'verify',
  'tasks ls',
  'tasks retry',
  'tasks purge',
  'tasks serve',
  'coordinator',
  'collector',
  'archivist',
  'setup',
  'doctor',
])('logdog %s --help has examples', async (command) => {
  const { code, stdout } = await run([...LOGDOG, ...command.split(' '), '--help']);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(new RegExp(`Examples?:\n  logdog ${command}`)),
  ]);
});

it('loads no server code for a client command', async () => {
  const report = join(scratchFolder(), 'report.cjs');
  writeFileSync(
    report,
    `process.on('exit', () => require('fs').writeFileSync(__filename + '.txt', Object.keys(require.cache).join()))`,
  );
  const loaded = async (...args) => {
    await server.logdog(args, { env: { NODE_OPTIONS: `--require ${report}` } });
    return readFileSync(`${report}.txt`, 'utf8');
  };
  expect(await loaded('up', '--listen', '0.0.0.0')).toContain('node_modules/@nestjs');
  expect(await loaded('run', 'true')).not.toContain('node_modules');
  expect(await loaded('cat', 'default/a/+/stdout')).not.toContain('node_modules');
});

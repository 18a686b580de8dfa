import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { LOGDOG, run, scratchFolder, start, startServer, stopAll } from '../testing/processes.js';

let server;
beforeAll(async () => {
  server = await startServer();
  await server.logdog(['run', '--prefix', 'a', 'echo', 'kept']);
  await server.logdog(['stream', '--prefix', 'bin', '--type', 'binary'], { input: 'x' });
});
afterAll(stopAll);

async function expectRefusal(args, code, why) {
  const result = await server.logdog(args);
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(why) });
  expect(result.stderr).toMatch(/^logdog: [^\n]+\.\n$/);
}

describe('bad input gets one sentence', () => {
  it.each([
    ['run --project Web echo ran', 2, 'lower-case'],
    ['run --prefix a//b echo ran', 2, 'empty segment'],
    ['run --tag _k=v echo ran', 2, 'tag key'],
    ['run --host ftp://x echo ran', 2, "not a server's URL"],
    ['run --max-wait soon echo ran', 2, 'seconds'],
    ['run --queit echo ran', 2, 'Did you mean --quiet'],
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
    ['query default', 2, 'not one run'],
    ['query default/a/+/_*', 2, 'glob'],
    ['latest default/b/+/stdout', 1, 'no run'],
    ['up --port 70000', 2, '65535'],
    ['cta', 2, 'Did you mean cat'],
  ])('logdog %s', (args, code, why) => expectRefusal(args.split(' '), code, why));

  it('from a server that cannot start, which leaves stored data as it was', async () => {
    const up = (data, ...flags) => ['up', '--data', data, '--port', '0', ...flags];
    await expectRefusal(up(server.data), 1, `in use by process ${server.process.child.pid}`);
    await expectRefusal(up(scratchFolder(), '--port', new URL(server.url).port), 1, 'is in use');

    const newer = scratchFolder();
    writeFileSync(join(newer, 'logdog-format'), '99\n');
    await expectRefusal(up(newer), 1, 'upgrade LogDog');

    const unmade = join(scratchFolder(), 'data');
    await expectRefusal(up(unmade, '--listen', '0.0.0.0'), 2, 'no access rules');
    expect(existsSync(unmade)).toBe(false);
    expect((await server.logdog(['cat', 'default/a/+/stdout'])).stdout).toBe('kept\n');
  });

  it('from each reader when no server is there', async () => {
    const gone = await startServer();
    await gone.process.kill('SIGTERM');
    for (const command of ['cat', 'ls', 'query', 'latest']) {
      await expectRefusal([command, '--host', gone.url, 'p/a/+/s'], 1, 'start one with logdog up');
    }
  });
});

it.each([
  'up',
  'run',
  'stream',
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
])('logdog %s --help has examples', async (command) => {
  const { code, stdout } = await run([...LOGDOG, ...command.split(' '), '--help']);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(new RegExp(`Examples?:\n  logdog ${command}`)),
  ]);
});

describe('logdog up with a command', () => {
  const up = (script, env) =>
    start([...LOGDOG, 'up', '--port', '0', '--', 'sh', '-c', script], { env });

  it('logs it, goes on serving, and keeps it in the XDG data folder', async () => {
    const home = scratchFolder();
    const first = up('echo hi; exit 3', { XDG_DATA_HOME: home });
    const [, url] = await first.sees('stderr', /logdog: (http.*)\n[^]*exited with 3/);
    expect(await (await fetch(`${url}?format=raw`)).text()).toBe('hi\n');
    expect(await first.kill('SIGHUP')).toMatchObject({ code: 0, stdout: 'hi\n' });
    const second = await startServer({ data: join(home, 'logdog') });
    expect(await second.ls('default')).toMatchObject([{ status: 'failed', exitCode: 3 }]);
  });

  it("keeps the command's last words when it is stopped", async () => {
    const home = scratchFolder();
    const first = up("trap 'echo bye; exit 5' TERM; echo ready; read go", { XDG_DATA_HOME: home });
    await first.sees('stdout', /ready/);
    expect((await first.kill('SIGTERM')).code).toBe(0);
    const second = await startServer({ data: join(home, 'logdog') });
    const [{ path, exitCode }] = await second.ls('default');
    expect([exitCode, (await second.logdog(['cat', `${path}/+/stdout`])).stdout]).toEqual([
      5,
      'ready\nbye\n',
    ]);
  });
});

it('loads no server code for a client command', async () => {
  const report = join(scratchFolder(), 'report.cjs');
  writeFileSync(
    report,
    "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')))",
  );
  const loaded = async (...args) =>
    (await server.logdog(args, { env: { NODE_OPTIONS: `--require ${report}` } })).stderr;
  expect(await loaded('up', '--listen', '0.0.0.0')).toContain('node_modules/@nestjs');
  expect(await loaded('run', 'true')).not.toContain('node_modules');
  expect(await loaded('cat', 'default/a/+/stdout')).not.toContain('node_modules');
});

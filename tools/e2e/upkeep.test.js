import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { localCloudTasksClient } from '@logdog/tasks/cloud';
import { afterEach, describe, expect, it, onTestFinished } from 'vitest';
import { lines } from '../testing/corpus.js';
import {
  LOGDOG,
  run,
  scratchFolder,
  shell,
  start,
  startServer,
  stopAll,
} from '../testing/processes.js';

afterEach(stopAll);

const archivesOf = ({ data }) =>
  readdirSync(join(data, 'archives'), { recursive: true }).filter((name) => name.endsWith('.zst'));
const pathsOf = async (server, path) => (await server.ls(path)).map((each) => each.path);

describe('logdog rm', () => {
  it('deletes a run that is writing hard, tells its butler and reader, and leaves nothing', async () => {
    const server = await startServer();
    const script = 'yes 0123456789 & read go; kill $!; exit 3';
    const butler = server.spawn(shell('busy', script, '--quiet'));
    await butler.sees('stderr', /http/);
    const reader = server.spawn(['cat', '--tail', '1', 'default/busy/+/stderr']);
    await expect.poll(() => server.metric('logdog_readers')).toBe(1);

    expect(await server.logdog(['rm', '--yes', 'default/busy'])).toMatchObject({
      code: 0,
      stdout: 'deleted default/busy\n',
    });
    expect(await server.logdog(['verify'])).toMatchObject({ code: 0, stdout: '' });
    await butler.sees('stderr', /No longer logging.*deleted/);
    butler.child.stdin.end('\n');
    expect((await butler.done).code).toBe(3);
    expect(await reader.done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('deleted'),
    });
    expect([await server.ls(''), archivesOf(server)]).toEqual([[], []]);
  });

  it('deletes only what it is plainly asked to', async () => {
    const server = await startServer();
    const hex = 'a'.repeat(64);
    for (const prefix of ['ci', 'ci/1', 'ci/2/x', 'ci2', hex])
      await server.logdog(['stream', '--prefix', prefix], { input: 'x' });
    for (const [args, code, why] of [
      ['default/ci', 2, 'add --yes'],
      ['-y default', 2, 'add --recursive'],
      ['-y default/ci/+/stdin', 2, 'is a stream'],
      ['-y default/ci default/nothing', 1, 'nothing at'],
      ['--undo default/ci', 2, 'add --purge'],
      ['--purge default/ci', 2, 'names no stream'],
    ]) {
      expect(await server.logdog(['rm', ...args.split(' ')])).toMatchObject({
        code,
        stdout: '',
        stderr: expect.stringContaining(why),
      });
    }
    const rm = async (...args) => (await server.logdog(['rm', '-y', ...args])).stdout;
    expect(await rm('default/ci', `default/${hex}`)).toBe(
      `deleted default/ci\ndeleted default/${hex}\n`,
    );
    expect(await rm('-r', 'default/ci')).toBe('deleted default/ci/1\ndeleted default/ci/2/x\n');
    expect(await pathsOf(server, 'default')).toEqual(['default/ci2']);
  });

  it('hides a stream with --purge, and shows it again', async () => {
    const server = await startServer();
    await server.logdog(shell('a', 'echo secret'));
    const stream = 'default/a/+/stdout';
    const lists = async (...flags) =>
      Promise.all(
        ['ls', 'query'].map(async (command) =>
          (await server.logdog([command, ...flags, 'default/a'])).stdout.includes(stream),
        ),
      );
    await server.logdog(['rm', '--purge', stream]);
    expect([await lists(), await lists('--purged')]).toEqual([
      [false, false],
      [true, true],
    ]);
    await server.logdog(['rm', '--purge', '--undo', stream]);
    expect([await lists(), (await server.logdog(['cat', stream])).stdout]).toEqual([
      [true, true],
      'secret\n',
    ]);
  });
});

it('deletes by the retention in its config, and refuses a bad one before it starts', async () => {
  const config = join(scratchFolder(), 'logdog.yaml');
  writeFileSync(config, 'projects:\n  brief:\n    retention: 1 month\n');
  const refused = await run([...LOGDOG, 'up', '--config', config, '--data', scratchFolder()]);
  expect(refused).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^logdog: [^\n]*line 3[^\n]*\.\n$/),
  });

  writeFileSync(config, 'projects:\n  brief:\n    retention: 1s\n');
  const server = await startServer({ flags: ['--config', config] });
  for (const project of ['default', 'brief'])
    expect((await server.logdog(['stream', '--project', project], { input: 'x' })).code).toBe(0);
  await expect.poll(() => pathsOf(server, '')).toEqual(['default']);
});

it('names a damaged block, and prints the rest of its stream', async () => {
  const server = await startServer();
  const log = lines(1, 700_000);
  await server.logdog(['stream', '--prefix', 'a'], { input: log });
  const file = fileURLToPath((await server.archived('default/a'))[0].archive);
  expect(await server.logdog(['verify', 'default'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('no problem'),
  });
  const bytes = readFileSync(file);
  bytes[bytes.length >> 1] ^= 1;
  writeFileSync(file, bytes);

  const checked = await server.logdog(['verify']);
  const [first, last] = /^damage: default\/a\/\+\/stdin: The block .* lines (\d+)-(\d+)/
    .exec(checked.stdout)
    .slice(1)
    .map(Number);
  const { code, stdout, stderr } = await server.logdog(['cat', 'default/a/+/stdin']);
  expect([checked.code, code, stderr]).toEqual([
    1,
    3,
    expect.stringMatching(new RegExp(`at line ${first}\\. .* damaged block`)),
  ]);
  // A block can start or end inside a line.
  expect([
    stdout.startsWith(lines(1, first - 1)),
    stdout.endsWith(lines(last + 2, 700_000)),
  ]).toEqual([true, true]);
});

it('finds a run lost and then expired after its butler is killed, and tells its readers (O4)', async () => {
  const first = await startServer();
  const butler = first.spawn(['stream', '--prefix', 'killed']);
  butler.child.stdin.write('sent\n');
  await butler.sees('stderr', /http/);
  const reader = first.spawn(['cat', 'default/killed/+/stdin']);
  await reader.sees('stdout', /sent/);
  await Promise.all([butler, first.process].map((each) => each.kill('SIGKILL')));

  const later = join(scratchFolder(), 'later.cjs');
  writeFileSync(later, 'const { now } = Date; Date.now = () => now() + 25 * 3600_000;');
  const second = await first.again({ env: { NODE_OPTIONS: `--require ${later}` } });
  expect(await second.ls('default')).toMatchObject([{ status: 'lost', exitCode: null }]);
  expect(await second.archived('default/killed')).toMatchObject([
    { complete: false, gaps: ['1-'] },
  ]);
  expect(await reader.done).toMatchObject({
    code: 3,
    stdout: 'sent\n',
    stderr: expect.stringMatching(/incomplete at line 2[^]*run is lost/),
  });
  expect(await second.logdog(['latest', 'default/killed/+/stdin'])).toMatchObject({
    code: 3,
    stdout: 'sent\n',
  });
  expect((await second.logdog(['ls', 'default/killed'])).stdout).toContain('archived, incomplete');
});

describe('a backup, made as docs/operating.md says', () => {
  const copy = (from, to) => cpSync(from, to, { recursive: true });
  const ways = {
    'with the server stopped': async (server, to) => {
      await server.process.kill('SIGTERM');
      copy(server.data, to);
    },
    // A frozen process stands for a snapshot of the disk, taken in the middle of things.
    'as a snapshot': async (server, to) => {
      server.process.child.kill('SIGSTOP');
      await expect
        .poll(
          async () =>
            (await run(['ps', '-o', 'state=', '-p', String(server.process.child.pid)])).stdout,
        )
        .toMatch(/T/);
      copy(server.data, to);
      await server.process.kill('SIGKILL');
    },
  };

  it.each(Object.keys(ways))(
    '%s, is whole in another place, and its live runs go on',
    async (way) => {
      const server = await startServer();
      const log = lines(1, 300_000);
      await server.logdog(['stream', '--prefix', 'old'], { input: log });
      const butler = server.spawn(['stream', '--prefix', 'live', '--max-wait', '100']);
      butler.child.stdin.write('before\n');
      await butler.sees('stderr', /http/);
      await server.spawn(['cat', 'default/live/+/stdin']).sees('stdout', /before/);
      butler.child.stdin.write(log);

      const data = join(scratchFolder(), 'restored');
      await ways[way](server, data);
      rmSync(server.data, { recursive: true });
      const restored = await server.again({ data });
      butler.child.stdin.end();
      expect((await butler.done).code).toBe(0);
      for (const prefix of ['old', 'live']) {
        const [{ archive }] = await restored.archived(`default/${prefix}`);
        expect(fileURLToPath(archive)).toContain(data);
      }
      const { stdout } = await restored.logdog([
        'cat',
        'default/old/+/stdin',
        'default/live/+/stdin',
      ]);
      expect([stdout === `${log}before\n${log}`, (await restored.logdog(['verify'])).code]).toEqual(
        [true, 0],
      );
    },
  );
});

describe('logdog tasks', () => {
  it("shows and mends a server's queues", async () => {
    const server = await startServer();
    await server.logdog(['stream', '--prefix', 'a'], { input: 'x' });
    await server.archived('default/a');
    const tasks = async (...args) => (await server.logdog(['tasks', ...args])).stdout;
    const listed = async () =>
      (await tasks('ls', 'lifecycle', '--json'))
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    await expect
      .poll(() => tasks('ls'))
      .toMatch(/^QUEUE +TASKS +RUNNING +FAILED .*\narchive +0 .*\nlifecycle +2 /);
    const cleanUp = (await listed()).find((task) => task.class === 'clean-staging');
    expect(cleanUp).toMatchObject({ state: 'waiting', title: 'default/a/+/stdin' });

    expect([await tasks('retry'), await tasks('retry', 'lifecycle', cleanUp.task)]).toEqual([
      'retrying 0 tasks\n',
      'retrying 1 task\n',
    ]);
    await expect.poll(listed).toMatchObject([{ class: 'expire-run' }]);
    for (const [args, code] of [
      ['purge lifecycle', 2],
      ['purge nothing -y', 1],
      ['retry archive nothing', 1],
    ]) {
      expect(await server.logdog(['tasks', ...args.split(' ')])).toMatchObject({
        code,
        stderr: expect.stringMatching(/^logdog: .*\.\n$/),
      });
    }
    expect([
      await tasks('purge', 'lifecycle', '-y', '--failed'),
      await tasks('purge', 'lifecycle', '-y'),
    ]).toEqual(['deleted 0 tasks\n', 'deleted 1 task\n']);
  });

  it('serves Cloud Tasks on loopback, and leaves no file behind', async () => {
    const queues = ['a', 'b'].map((id) => `projects/p/locations/l/queues/${id}`);
    const env = { LOGDOG_TASKS_QUEUES: queues[1], TMPDIR: scratchFolder() };
    const server = start([...LOGDOG, 'tasks', 'serve', '--port', '0', '--queue', queues[0]], {
      env,
    });
    const [, port] = await server.sees('stderr', /"address":"127.0.0.1","port":(\d+)/);
    const client = await localCloudTasksClient('127.0.0.1', Number(port));
    onTestFinished(() => client.close());
    expect(
      (await client.listQueues({ parent: 'projects/p/locations/l' }))[0].map(({ name }) => name),
    ).toEqual(queues);

    for (const flags of [
      ['--port', port],
      ['--queue', 'mail'],
      ['--oidc-key', LOGDOG[1]],
      ['--oidc-issuer', 'a b'],
    ]) {
      const { code, stderr } = await run([...LOGDOG, 'tasks', 'serve', '--port', '0', ...flags], {
        env,
      });
      expect([code > 0, stderr]).toEqual([true, expect.stringMatching(/^logdog: .*\.\n$/)]);
    }
    expect([(await server.kill('SIGINT')).code, readdirSync(env.TMPDIR)]).toEqual([0, []]);
  });
});

// `logdog up`'s data folder, and `logdog tasks serve`. The cloud suite leaves out this file alone.

import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { localCloudTasksClient } from '@logdog/gcp';
import { lines, noise } from '@logdog/tools/corpus';
import { LOGDOG, run, scratchFolder, start, stopAll } from '@logdog/tools/processes';
import { expectRefusal } from '@logdog/tools/refusals';
import { startUp } from '@logdog/tools/servers';
import { afterEach, describe, expect, it, onTestFinished } from 'vitest';

afterEach(stopAll);

it('says in one sentence why it cannot start, and leaves stored data as it was', async () => {
  const server = await startUp();
  await server.logdog(['run', '--prefix', 'a', 'echo', 'kept']);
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

it('refuses a bad config before it starts', async () => {
  const config = join(scratchFolder(), 'logdog.yaml');
  writeFileSync(config, 'projects:\n  brief:\n    retention: 1 month\n');
  const refused = await run([...LOGDOG, 'up', '--config', config, '--data', scratchFolder()]);
  expect(refused).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^logdog: [^\n]*line 3[^\n]*\.\n$/),
  });
});

it('acknowledges nothing that it cannot store, and goes on serving', async () => {
  // No file may pass a megabyte or two, which to the server is a full disk.
  const first = await startUp({ wrapper: ['sh', '-c', 'ulimit -f 2048; exec "$@"', 'sh'] });
  const input = noise(5e6);
  const butler = first.spawn(['stream', '--prefix', 'full', '--max-wait', '100']);
  butler.child.stdin.end(input);
  await butler.sees('stderr', /cannot be written/);
  expect(await first.metric('logdog_bundles_total{outcome="failed"}')).toBeGreaterThan(1);
  expect((await first.process.kill('SIGTERM')).code).toBe(0);

  const second = await first.again();
  expect((await butler.done).code).toBe(0);
  expect((await second.logdog(['cat', 'default/full/+/stdin'])).bytes.equals(input)).toBe(true);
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
    const second = await startUp({ data: join(home, 'logdog') });
    expect(await second.ls('default')).toMatchObject([{ status: 'failed', exitCode: 3 }]);
  });

  it("keeps the command's last words when it is stopped", async () => {
    const home = scratchFolder();
    const first = up("trap 'echo bye; exit 5' TERM; echo ready; read go", { XDG_DATA_HOME: home });
    await first.sees('stdout', /ready/);
    expect((await first.kill('SIGTERM')).code).toBe(0);
    const second = await startUp({ data: join(home, 'logdog') });
    const [{ path, exitCode }] = await second.ls('default');
    expect([exitCode, (await second.logdog(['cat', `${path}/+/stdout`])).stdout]).toEqual([
      5,
      'ready\nbye\n',
    ]);
  });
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
      const server = await startUp();
      const log = lines(1, 300_000);
      await server.logdog(['stream', '--prefix', 'old'], { input: log });
      const butler = server.spawn(['stream', '--prefix', 'live', '--max-wait', '100']);
      butler.child.stdin.write('before\n');
      await butler.sees('stderr', /logdog: http/);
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

it('logdog tasks serve serves Cloud Tasks on loopback, and leaves no file behind', async () => {
  const queues = ['a', 'b'].map((id) => `projects/p/locations/l/queues/${id}`);
  const env = { LOGDOG_TASKS_QUEUES: queues[1], TMPDIR: scratchFolder() };
  const server = start([...LOGDOG, 'tasks', 'serve', '--port', '0', '--queue', queues[0]], {
    env,
  });
  const [, port] = await server.sees('stderr', /"address":"127.0.0.1","port":(\d+)/);
  const client = await localCloudTasksClient(Number(port));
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

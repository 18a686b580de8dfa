import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it } from 'vitest';
import { scratchFolder, shell, stopAll } from '@logdog/tools/processes';
import { startServer } from '@logdog/tools/servers';

afterEach(stopAll);

it('rm deletes a run that is writing hard, tells its butler and reader, and leaves nothing', async () => {
  const server = await startServer();
  const script = 'yes 0123456789 & read go; kill $!; exit 3';
  const butler = server.spawn(shell('busy', script, '--quiet'));
  await butler.sees('stderr', /logdog: http/);
  const reader = server.spawn(['cat', '--tail', '1', 'default/busy/+/stderr']);
  await expect.poll(() => server.metric('logdog_readers')).toBe(1);

  expect(await server.logdog(['rm', '--yes', 'default/busy'])).toMatchObject({
    code: 0,
    stdout: 'deleted default/busy\n',
  });
  await butler.sees('stderr', /No longer logging.*deleted/);
  await server.finishErasing();
  expect(await server.logdog(['verify'])).toMatchObject({ code: 0, stdout: '' });
  butler.child.stdin.end('\n');
  expect((await butler.done).code).toBe(3);
  expect(await reader.done).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('deleted'),
  });
  expect([await server.ls(''), await server.archives.names()]).toEqual([[], []]);
});

it('finds a run lost and then expired after its butler is killed, and tells its readers (O4)', async () => {
  const first = await startServer();
  const butler = first.spawn(['stream', '--prefix', 'killed']);
  butler.child.stdin.write('sent\n');
  await butler.sees('stderr', /logdog: http/);
  const reader = first.spawn(['cat', 'default/killed/+/stdin']);
  await reader.sees('stdout', /sent/);
  await butler.kill('SIGKILL');
  // A bundle that Pub/Sub still held, or offered again, would be a sign of life on the next day.
  await first.caughtUp();
  await first.process.kill('SIGTERM');

  const later = join(scratchFolder(), 'later.cjs');
  writeFileSync(
    later,
    `const { now } = Date;
    globalThis.Date = class extends Date {
      static now = () => now() + 25 * 3600_000;
      constructor(...args) { super(...(args.length > 0 ? args : [Date.now()])); }
    };`,
  );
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

describe('logdog tasks', () => {
  it("shows and mends a server's queues", async () => {
    const server = await startServer();
    await server.logdog(['stream', '--prefix', 'a'], { input: 'x' });
    await server.archived('default/a');
    const tasks = async (...args) => (await server.logdog(['tasks', ...args])).stdout;
    const listed = () => server.tasksOf('lifecycle');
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
});

import { setTimeout as sleep } from 'node:timers/promises';
import { limitFileSize, stopAll } from '@logdog/tools/processes';
import { startUp } from '@logdog/tools/servers';
import { afterEach, describe, expect, it } from 'vitest';

afterEach(stopAll);

const FAILED = { code: 1, stderr: expect.stringContaining('failed in the middle of a write') };

const upload = ({ url }, name) =>
  fetch(`${url}/api/v1/raw/default/${name}/+/s`, { method: 'PUT', body: 'a line\n' });

/**
 * Fails the server's disk under load, again and again: only a failure that starts between a commit's last
 * two writes breaks LMDB. Gives the runs that were acknowledged, once every upload has had its answer.
 */
async function failDiskUntil(server, isBroken) {
  let isOver = false;
  const kept = [];
  let count = 0;
  async function keepWriting() {
    while (!isOver) {
      const name = `r${count++}`;
      if ((await upload(server, name).catch(() => sleep(20)))?.ok) kept.push(name);
    }
  }
  const writing = Promise.all(Array.from({ length: 8 }, keepWriting));
  try {
    await expect.poll(() => kept.length).toBeGreaterThan(0);
    while (!(await isBroken())) {
      limitFileSize(server.process, 1);
      await sleep(20);
      limitFileSize(server.process, 'unlimited');
      await sleep(60);
    }
  } finally {
    isOver = true;
  }
  await writing;
  return kept;
}

// Only Linux has prlimit.
describe.runIf(process.platform === 'linux')('a server whose disk fails in a commit', () => {
  it('exits, says why and keeps what it acknowledged', async () => {
    const server = await startUp();
    const { child, done } = server.process;
    const kept = await failDiskUntil(server, () => (child.exitCode ?? child.signalCode) !== null);
    expect(await done).toMatchObject(FAILED);

    const { url } = await server.again();
    for (const name of kept)
      expect(await (await fetch(`${url}/api/v1/raw/default/${name}/+/s`)).text()).toBe('a line\n');
  });

  it('is not ready, but lets its command go on, and says why when it is stopped', async () => {
    const server = await startUp({ flags: ['--', 'cat'] });
    const readiness = async () => (await fetch(`${server.url}/readyz`)).text();
    await failDiskUntil(server, async () => (await readiness()).includes('start the server again'));
    const { status, headers } = await upload(server, 'late');
    expect([status, headers.get('retry-after')]).toEqual([503, '10']);
    server.process.child.stdin.write('still here\n');
    await server.process.sees('stdout', /still here/);
    expect(await server.process.kill('SIGTERM')).toMatchObject(FAILED);
  });
});

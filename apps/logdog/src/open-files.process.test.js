import { once } from 'node:events';
import { connect } from 'node:net';
import { atStop, stopAll } from '@logdog/tools/processes';
import { startUp } from '@logdog/tools/servers';
import { afterEach, describe, expect, it } from 'vitest';

afterEach(stopAll);

const LIMIT = 200;

/** Sends a GET on a connection of its own, which stays open. Resolves with the start of the answer. */
async function ask({ url }, path) {
  const socket = connect(new URL(url).port, '127.0.0.1');
  atStop(() => socket.destroy());
  socket.write(`GET ${path} HTTP/1.1\r\nhost: localhost\r\n\r\n`);
  const [answer] = await once(socket, 'data');
  return { socket, answer: answer.toString() };
}

// Only Linux tells a process how many files it has open.
describe.runIf(process.platform === 'linux')('a server with few file descriptors', () => {
  const startLimited = () => startUp({ wrapper: ['prlimit', `--nofile=${LIMIT}`] });

  it('refuses with 503 before they run out, says so, keeps its stores working, and recovers', async () => {
    const server = await startLimited();
    const butler = server.spawn(['stream', '--prefix', 'live', '--max-wait', '100']);
    await butler.sees('stderr', /logdog: http/);
    const followers = [];
    for (let count = 0; count < LIMIT + 50; count++)
      followers.push(await ask(server, '/logs/default/live/+/stdin?format=raw'));
    const refusals = followers.filter(({ answer }) => !answer.startsWith('HTTP/1.1 200'));
    expect(refusals.length).toSatisfy((count) => count > 50 && count < LIMIT);
    for (const { answer } of refusals)
      expect(answer).toMatch(/^HTTP.1.1 503[^]*retry-after: 5[^]*200 open files[^]*ulimit -n/);
    expect((await ask(server, '/readyz')).answer).toMatch(/^HTTP.1.1 503[^]*open files/);
    expect((await ask(server, '/healthz')).answer).toMatch(/^HTTP.1.1 200/);
    await server.process.sees('stderr', /WARNING.*for want of file descriptors/);

    for (const { socket } of followers) socket.destroy();
    butler.child.stdin.end('kept\n');
    expect((await butler.done).code).toBe(0);
    await server.archived('default/live');
    expect((await ask(server, '/readyz')).answer).toMatch(/^HTTP.1.1 200/);
    expect(await server.logdog(['verify'])).toMatchObject({ code: 0, stdout: '' });
  });

  it('serves more clients than it has descriptors, if they come and go', async () => {
    const server = await startLimited();
    for (let count = 0; count < 2 * LIMIT; count++)
      expect((await ask(server, '/api/v1/projects')).answer).toMatch(/^HTTP.1.1 200/);
  });
});

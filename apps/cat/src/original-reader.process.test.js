// logdog-cat where the original's reader would hang or fail. tools/interop compares their output.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import {
  atStop,
  LOGDOG_CAT,
  run,
  scratchFolder,
  shell,
  start,
  stopAll,
} from '@logdog/tools/processes';
import { startServer } from '@logdog/tools/servers';
import { afterAll, beforeAll, expect, it } from 'vitest';

let server, host;
const cat = (...args) => run([...LOGDOG_CAT, '-host', host, '-insecure', ...args]);

beforeAll(async () => {
  server = await startServer();
  ({ host } = new URL(server.url));
  await server.logdog(shell('done', 'printf "a\\r\\nb"', '--tag', 'k=v', '--tag', 'solo'));
  await server.archived('default/done');
});
afterAll(stopAll);

it('takes a stream alone for "cat", in each of its forms', async () => {
  const forms = [
    ['default/done/+/stdout'],
    ['-project', 'default', 'done/+/stdout'],
    [`logdog://${host}/default/done/+/stdout`],
    [`${server.url}/logs/default/done/+/stdout`],
  ];
  expect((await cat('-raw', ...forms[0])).stdout).toBe('a\r\nb');
  for (const form of forms)
    expect(await cat(...form)).toMatchObject({ code: 0, stdout: 'a\nb\n', stderr: '' });
});

it.each([
  ['cat -index 99 default/done/+/stdout', 0, /^$/],
  ['cat default/done/+/none', 1, /has no stream "none"/],
  ['latest default/done/+/none', 1, /has no stream "none"/],
  ['latest default/none/+/stdout', 1, /no run/],
  ['cat', 1, /No stream/],
  ['cat default/done/stdout', 1, /names no stream/],
  ['cat -buffer 0 default/done/+/stdout', 1, /-buffer is 0/],
  ['-timeout soon cat', 1, /-timeout is "soon"/],
  ['cat -nope', 2, /no flag "-nope"/],
  ['nope', 2, /no subcommand "nope"/],
  ['-log-level=error', 2, /No subcommand/],
  ['-host 127.0.0.1:1 query -path default/done', 1, /No server is listening/],
])('ends "%s" at once, with %i', async (line, code, stderr) => {
  expect(await cat(...line.split(' '))).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringMatching(stderr),
  });
});

it('follows, waits for a stream while it may come, and can be timed out or interrupted', async () => {
  const butler = server.spawn(shell('live', 'echo one; read x; echo two'));
  await butler.sees('stderr', /http/);
  const follow = (name) =>
    start([...LOGDOG_CAT, `default/live/+/${name}`], { env: { LOGDOG_HOST: server.url } });
  const [reader, interrupted, hopeful] = ['stdout', 'stdout', 'never'].map(follow);
  await Promise.all([
    reader.sees('stdout', /one/),
    interrupted.sees('stdout', /one/),
    hopeful.sees('stderr', /Waiting/),
  ]);
  expect((await interrupted.kill('SIGINT')).code).toBe(1);
  expect((await cat('-timeout', '300ms', 'default/live/+/stdout')).code).toBe(2);
  butler.child.stdin.end();
  expect(await reader.done).toMatchObject({ code: 0, stdout: 'one\ntwo\n' });
  expect((await hopeful.done).code).toBe(1);
});

it('lists, and filters by tag', async () => {
  expect((await cat('ls')).stdout).toBe('default\n');
  expect((await cat('ls', '/default/done/')).stdout).toBe('+\n');
  expect((await cat('ls', '-l', 'default/done/+')).stdout).toMatch(
    /\ndefault\/done\/\+\/stdout\t\[\d{4}-\d\d-\d\d [\d:.]+ \+0000 UTC type:TEXT tags:\{job=.*, k=v, solo\} terminal:0 archived\]\n$/,
  );
  const out = join(scratchFolder(), 'out');
  await cat('query', '-path', 'default/*/+/stdout', '-tag', 'k=v', '-out', out);
  expect(readFileSync(out, 'utf8')).toBe('default/done/+/stdout\n');
});

it("needs nothing but the original's methods", async () => {
  const asked = new Set();
  const original = createServer((incoming, answer) => {
    asked.add(incoming.url);
    if (!/^\/prpc\/logdog\.Logs\/(Get|Tail|Query)$/.test(incoming.url))
      return answer.writeHead(501, { 'x-prpc-grpc-code': 12 }).end();
    const { method, headers } = incoming;
    incoming.pipe(
      request(server.url + incoming.url, { method, headers }, (reply) =>
        reply.pipe(answer.writeHead(reply.statusCode, reply.headers)),
      ),
    );
  });
  await once(original.listen(0, '127.0.0.1'), 'listening');
  atStop(() => original.close().closeAllConnections());

  const butler = server.spawn(shell('old', 'echo one; read x; echo two'));
  await butler.sees('stderr', /http/);
  const reader = start([
    ...LOGDOG_CAT,
    '-insecure',
    `logdog://127.0.0.1:${original.address().port}/default/old/+/stdout`,
  ]);
  await reader.sees('stdout', /one/);
  await expect.poll(() => asked).toContain('/prpc/logdog.Runs/GetRun');
  butler.child.stdin.end();
  expect(await reader.done).toMatchObject({ code: 0, stdout: 'one\ntwo\n' });
});

import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { lines, noise } from '@logdog/tools/corpus';
import { LOGDOG, run, stopAll } from '@logdog/tools/processes';
import { startServer } from '@logdog/tools/servers';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

let server;
beforeAll(async () => {
  server = await startServer();
});
afterAll(stopAll);

async function liveStream(prefix, ...flags) {
  const butler = server.spawn(['stream', '--prefix', prefix, '--max-wait', '100', ...flags]);
  await butler.sees('stderr', /logdog: http/);
  return { path: `default/${prefix}/+/stdin`, input: butler.child.stdin, done: butler.done };
}

it('finds a line while it is live, and when it is archived (R7)', async () => {
  const { path, input } = await liveStream('sought');
  input.write(`${lines(1, 50_000)}seg`);
  await server.spawn(['cat', path]).sees('stdout', /seg$/);
  input.write('fault\n');
  const found = async () => (await server.logdog(['grep', 'segfault', 'default/sought'])).stdout;
  await expect.poll(found).toBe(`${path}:50001:segfault\n`);
  input.end();
  await server.archived('default/sought');
  expect(await found()).toBe(`${path}:50001:segfault\n`);
});

it('indexes runs by itself, and finds the same in them when one has been deleted', async () => {
  const store = (prefix, input) =>
    server.logdog(['stream', '--project', 'indexed', '--prefix', prefix], { input });
  await Promise.all([store('a', 'segfault\n'), store('b', 'fine\n'), store('c', 'a segfault\n')]);
  const grep = () => server.logdog(['grep', '--stats', 'segfault', 'indexed']);
  await expect
    .poll(async () => (await grep()).stderr, { interval: 1000, timeout: 150_000 })
    .toContain('fetched 2 of 3 blocks. The index covered 3 runs.');
  await server.logdog(['rm', '--yes', 'indexed/c']);
  expect((await grep()).stdout).toBe('indexed/a/+/stdin:1:segfault\n');
}, 180_000);

describe('a reader gets every line once, from where it asked (R1)', () => {
  it('when it joins late, and through archival (R2)', async () => {
    const { path, input } = await liveStream('late');
    input.write(lines(1, 500_000));
    await server.spawn(['cat', path]).sees('stdout', /\n500000\n$/);
    const cases = [
      [[], lines(1, 500_010)],
      [['--tail', '2'], lines(499_999, 500_010)],
      [['--lines', '300000:'], lines(300_000, 500_010)],
      [['--lines', '499999:500003'], lines(499_999, 500_003)],
    ];
    const readers = cases.map(([flags]) => server.spawn(['cat', ...flags, path]));
    for (const reader of readers) await reader.sees('stdout', /500000\n$/);
    expect((await server.logdog(['cat', '--lines', '2:3', path])).stdout).toBe('2\n3\n');
    expect(await server.logdog(['cat', '--no-follow', '--tail', '1', path])).toMatchObject({
      code: 0,
      stdout: '500000\n',
    });

    input.end(lines(500_001, 500_010));
    for (const [at, { done }] of readers.entries()) {
      const { code, stdout, stderr } = await done;
      expect([code, stderr, stdout === cases[at][1]]).toEqual([0, '', true]);
    }
  });

  it('when its connection is cut again and again', async () => {
    await server.logdog(['stream', '--prefix', 'cut'], { input: lines(1, 2_000_000) });
    await server.archived('default/cut');
    let cuts = 0;
    const proxy = createServer((client) => {
      const upstream = connect(new URL(server.url).port, '127.0.0.1');
      let room = 250_000;
      client.on('error', () => {}).pipe(upstream);
      upstream
        .on('error', () => {})
        .on('data', (chunk) => {
          client.write(chunk.subarray(0, room));
          if ((room -= chunk.length) > 0) return;
          cuts++;
          client.end();
          upstream.destroy();
        });
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void proxy.close());
    const url = `http://127.0.0.1:${proxy.address().port}/logs/default/cut/+/stdin`;
    const { code, stdout } = await server.logdog(['cat', '--lines', '5:', url]);
    expect([code, stdout === lines(5, 2_000_000)]).toEqual([0, true]);
    expect(cuts).toBeGreaterThan(1);
  });
});

it('holds nothing back for readers that have stopped, and serves the others (R3)', async () => {
  const { path, input, done } = await liveStream('stalled');
  const stalled = ['raw', 'blocks', 'html'].flatMap((format) =>
    Array.from({ length: 4 }, () => {
      const socket = connect(new URL(server.url).port, '127.0.0.1').pause();
      socket.write(`GET /logs/${path}?format=${format} HTTP/1.1\r\nHost: localhost\r\n\r\n`);
      return socket;
    }),
  );
  await expect.poll(() => server.metric('logdog_readers')).toBe(stalled.length);

  // Noise does not compress, so even blocks fill a socket's buffers.
  const bytes = noise(30_000_000);
  const reader = server.spawn(['cat', path]);
  input.end(bytes);
  expect((await done).code).toBe(0);
  expect((await reader.done).bytes.equals(bytes)).toBe(true);

  // A server that had buffered the log for them would be done with them by now.
  await server.archived('default/stalled');
  expect(await server.metric('logdog_readers')).toBe(stalled.length);
  const received = [];
  stalled[0].on('data', (chunk) => received.push(chunk)).resume();
  await expect.poll(() => received.at(-1)?.toString('latin1')).toMatch(/0\r\n\r\n$/);
  expect(Buffer.concat(received).includes(bytes.subarray(-32))).toBe(true);
  for (const socket of stalled) socket.destroy();
  await expect.poll(() => server.metric('logdog_readers')).toBe(0);
});

describe('the commands that read', () => {
  beforeAll(async () => {
    const flags = ['--project', 'web', '--tag', 'branch=main', '--prefix'];
    await server.logdog(['run', ...flags, 'ci/1', 'sh', '-c', 'echo out; echo err >&2']);
    await server.logdog(['run', ...flags, 'ci/2', 'sh', '-c', 'exit 2', '\x1b[2J']);
    await server.logdog(['stream', ...flags, 'ci/3', '--name', 'steps/a/out'], { input: 'x' });
    await server.archived('web/ci/1');
  });
  const output = async (...args) => (await server.logdog(args)).stdout;

  it('take a path, a logdog:// URL or a pasted URL', async () => {
    const path = 'web/ci/1/+/stdout';
    const urls = [
      `${server.url.replace('http', 'logdog')}/${path}`,
      `${server.url}/logs/${path}#L1`,
    ];
    expect((await run([...LOGDOG, 'cat', ...urls])).stdout).toBe('out\nout\n');
    expect(await output('cat', path, 'web/ci/1/+/stderr')).toBe('out\nerr\n');
    expect(await output('latest', path)).toBe('out\n');
  });

  it('list a level at a time, and show no control character', async () => {
    expect(await output('ls')).toMatch(/^web$/m);
    expect(await output('ls', 'web')).toBe('web/ci/\n');
    const runs = await output('ls', 'web/ci/');
    expect(runs).toMatch(/^web\/ci\/1 +succeeded +[\d.]+m?s +sh -c 'echo out; echo err >&2'$/m);
    expect(runs).toMatch(/^web\/ci\/2 +failed \(2\) .* '\\x1b\[2J'( +The run failed .*)?$/m);
    expect(await output('ls', `${server.url}/logs/web/ci/1`)).toBe(
      'web/ci/1/+/stderr  archived  text  4 bytes\nweb/ci/1/+/stdout  archived  text  4 bytes\n',
    );
  });

  it('query by glob, tag and type, in order of name', async () => {
    const both = 'web/ci/1/+/stderr\nweb/ci/1/+/stdout\n';
    expect(await output('query', 'web/ci/1')).toBe(both);
    expect(await output('query', 'web/ci/1', '--tag', 'branch=main', '--type', 'text')).toBe(both);
    expect(await output('query', 'web/ci/1', '--tag', 'branch=other')).toBe('');
    expect(await output('query', 'web/ci/1/+/std/**')).toBe('');
    expect(JSON.parse(await output('query', '--json', 'web/ci/3/+/**/out'))).toMatchObject({
      path: 'web/ci/3/+/steps/a/out',
      entries: 1,
    });
  });

  it('stop quietly when their own reader does', async () => {
    await server.logdog(['stream', '--prefix', 'long'], { input: lines(1, 500_000) });
    const script = '("$@" cat default/long/+/stdin; echo "exit $?" >&2) | head -n 1';
    const result = await run(['sh', '-c', script, 'sh', ...LOGDOG], {
      env: { LOGDOG_HOST: server.url },
    });
    expect(result).toMatchObject({ stdout: '1\n', stderr: 'exit 0\n' });
  });
});

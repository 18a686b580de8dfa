import { once } from 'node:events';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer, request } from 'node:http';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Spool } from '@logdog/client';
import { afterEach, expect, it, onTestFinished } from 'vitest';
import { lines, noise } from '@logdog/tools/corpus';
import { atStop, freePort, run, scratchFolder, shell, stopAll } from '@logdog/tools/processes';
import { clientsOf, startUp } from '@logdog/tools/servers';

afterEach(stopAll);

/** Clients with a spool of their own, whose server has not started. */
async function setUp() {
  const [port, folder] = [await freePort(), join(scratchFolder(), 'spool')];
  const clients = clientsOf(`http://127.0.0.1:${port}`, { LOGDOG_SPOOL: folder });
  const files = () => readdirSync(folder).map((name) => join(folder, name));
  const cat = (prefix, name = 'stdout') => clients.logdog(['cat', `default/${prefix}/+/${name}`]);
  return { ...clients, port, folder, files, cat, startServer: () => startUp({ port }) };
}

async function listen(server, port) {
  const sockets = [];
  await once(
    server
      .on('connection', (socket) => sockets.push(socket.on('error', () => {})))
      .listen(port, '127.0.0.1'),
    'listening',
  );
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  atStop(close);
  return close;
}

/** More than a butler holds in memory. */
const FLOOD = 'seq -f %099.0f 550000';
const flood = () => lines(1, 550_000).replace(/.+/g, (line) => line.padStart(99, '0'));

const bytesIn = (text) => Number(/([\d,]+) bytes/.exec(text)[1].replaceAll(',', ''));

it('keeps all of a run that has no server, privately, and several flushes deliver it once (O1)', async () => {
  const { logdog, spawn, ls, cat, folder, files, startServer } = await setUp();
  const { code, stderr } = await logdog(shell('o1', `${FLOOD}; echo oops >&2; exit 4`, '--quiet'));
  expect([code, stderr]).toEqual([
    4,
    expect.stringMatching(
      /^logdog: Keeping the output in \S+; "logdog flush".*No server is listening.*\n$/,
    ),
  ]);
  expect(stderr).toContain(folder);
  expect([folder, ...files()].map((path) => statSync(path).mode & 0o077)).toEqual(
    Array(files().length + 1).fill(0),
  );
  expect((await logdog(['flush', '--list'])).stdout).toMatch(
    /^default\/o1 +http\S+ +[\d,]+ bytes\n$/,
  );
  expect(await logdog(['flush', '--max-wait', '0.1'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('stays in the spool'),
  });

  await startServer();
  // Its prefix has been taken meanwhile, and every flush must pick the same new one.
  await logdog(shell('o1', 'true'), { env: { LOGDOG_SPOOL: scratchFolder() } });
  const flushes = await Promise.all([1, 2, 3].map(() => spawn(['flush']).done));
  expect(flushes.map((each) => each.code)).toEqual([0, 0, 0]);
  const [, flushed, ...others] = await ls('default');
  expect([flushed, others, files()]).toMatchObject([{ status: 'failed', exitCode: 4 }, [], []]);
  const prefix = flushed.path.slice('default/'.length);
  expect([(await cat(prefix)).stdout === flood(), (await cat(prefix, 'stderr')).stdout]).toEqual([
    true,
    'oops\n',
  ]);
});

it.each([
  ['never answers (O3)', 'does not answer', () => createServer((socket) => socket.resume())],
  [
    'is something else',
    "is not LogDog's",
    () => createHttpServer((_, answer) => answer.end('<html>')),
  ],
])('spools if the server %s, and a later run delivers that', async (_what, why, impostor) => {
  const { logdog, cat, port, files, startServer } = await setUp();
  const close = await listen(impostor(), port);
  const { code, stdout, stderr } = await logdog(
    shell('first', 'echo hi; exit 4', '--max-wait', '0.3'),
  );
  expect([code, stdout, stderr]).toEqual([
    4,
    'hi\n',
    expect.stringMatching(new RegExp(`^logdog: Keeping the output .*${why}.*\n$`)),
  ]);
  close();
  await startServer();
  expect((await logdog(shell('later', 'true'))).stderr).toMatch(
    /Delivered an earlier run.*\/default\/first\n/,
  );
  expect([(await cat('first')).stdout, files()]).toEqual(['hi\n', []]);
});

it('spools at once when a signal ends its wait, and keeps the code', async () => {
  const { spawn, port } = await setUp();
  await listen(
    createServer((socket) => socket.resume()),
    port,
  );
  const butler = spawn(shell('a', 'echo $$; exit 4', '--max-wait', '1000'));
  const [pid] = await butler.sees('stdout', /\d+/);
  await expect.poll(() => run(['sh', '-c', `kill -0 ${pid}`])).toMatchObject({ code: 1 });
  const timer = setInterval(() => butler.child.kill('SIGINT'), 500);
  onTestFinished(() => clearInterval(timer));
  expect(await butler.done).toMatchObject({
    code: 4,
    stderr: expect.stringContaining('Keeping the output'),
  });
});

it('goes through the spool during an outage, and empties that when the server is back (O2)', async () => {
  const { spawn, cat, files, startServer } = await setUp();
  const server = await startServer();
  const butler = spawn(shell('o2', `read x; ${FLOOD}; echo flooded >&2; read x; echo last`), {
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  await butler.sees('stderr', /http/);
  await server.process.kill('SIGKILL');
  butler.child.stdin.write('\n');
  await butler.sees('stderr', /flooded/);
  expect(files()).not.toEqual([]);
  await server.again();
  butler.child.stdin.end('\n');
  expect((await butler.done).stderr).not.toContain('Not delivered');
  const { code, stdout } = await cat('o2');
  expect([code, stdout === `${flood()}last\n`, files()]).toEqual([0, true, []]);
});

it('has spooled what it held, if it is killed during an outage (O4)', async () => {
  const { spawn, logdog, ls, startServer } = await setUp();
  const butler = spawn(shell('o4', 'echo before; exec cat'));
  await butler.sees('stderr', /Keeping the output/);
  butler.child.stdin.end();
  butler.child.kill('SIGKILL');
  await butler.done;
  await startServer();
  expect((await logdog(['flush'])).code).toBe(0);
  expect((await logdog(['cat', '--no-follow', 'default/o4/+/stdout'])).stdout).toBe('before\n');
  expect(await ls('default/o4')).toHaveLength(2);
});

it('keeps to its bound, keeps the first and last lines, and tells readers what is between (O7)', async () => {
  const { logdog, cat, files, startServer } = await setUp();
  const input = Buffer.from(
    `${noise(45_000_000).toString('base64').replace(/.{99}/g, '$&\n')}\nthe last line\n`,
  );
  const sent = await logdog(shell('full', 'cat; exit 4', '--quiet', '--spool-max', '8M'), {
    input,
  });
  expect([sent.code, sent.stderr]).toEqual([
    4,
    expect.stringMatching(/Not delivered: [\d,]+ bytes of stdout\. .*--spool-max/),
  ]);
  const used = files().reduce((sum, path) => sum + statSync(path).size, 0);
  expect([used > 5 * 2 ** 20, used <= 8 * 2 ** 20]).toEqual([true, true]);

  await startServer();
  await logdog(['flush']);
  const { code, bytes, stderr } = await cat('full');
  const [, line] = /^logdog: The butler had to drop .* at line (\d+)\.\n$/.exec(stderr);
  const head = 100 * (line - 1);
  expect([code, bytesIn(stderr)]).toEqual([3, bytesIn(sent.stderr)]);
  expect(
    bytes.equals(Buffer.concat([input.subarray(0, head), input.subarray(head + bytesIn(stderr))])),
  ).toBe(true);
  expect(bytes.toString('latin1', bytes.length - 14)).toBe('the last line\n');
});

it('does the command no harm if the spool cannot be written, and says what is lost (O7)', async () => {
  const { logdog, folder } = await setUp();
  writeFileSync(folder, '');
  expect(await logdog(shell('a', 'head -c 50000000 /dev/zero; exit 4', '--quiet'))).toMatchObject({
    code: 4,
    stderr: expect.stringMatching(
      /^logdog: Not delivered: 50,000,000 bytes of stdout and the end of the run\. .*spool cannot be used.*\n$/,
    ),
  });
});

it('delivers around a damaged file, discards when told, and does not bring back a deleted run', async () => {
  const { logdog, spawn, ls, files, startServer } = await setUp();
  await logdog(shell('damaged', 'seq 1500000', '--quiet'));
  writeFileSync(files()[1], 'no gzip');
  const server = await startServer();
  expect(await logdog(['flush'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cannot be read'),
  });
  const read = await logdog(['cat', '--no-follow', '--tail', '1', 'default/damaged/+/stdout']);
  expect(read.stdout).toBe('1500000\n');
  expect([(await logdog(['flush', '--discard', 'default/damaged'])).code, files()]).toEqual([
    0,
    [],
  ]);

  const butler = spawn(shell('deleted', 'read x; echo secret', '--max-wait', '0.1'));
  await butler.sees('stderr', /http/);
  await logdog(['rm', '--yes', 'default/deleted']);
  await server.process.kill('SIGKILL');
  butler.child.stdin.end('\n');
  await butler.done;
  await server.again();
  expect(await logdog(['flush'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('has been deleted'),
  });
  expect([(await ls('default')).length, files()]).toEqual([1, []]);
});

it('sends a run to the server that it was meant for, with no token, unless it is redirected', async () => {
  const { logdog, port } = await setUp();
  await logdog(['stream', '--prefix', 'piped'], { input: 'kept\n' });
  const tokens = [];
  await listen(
    createHttpServer((request, answer) =>
      answer.writeHead(tokens.push(request.headers.authorization) && 404).end(),
    ),
    port,
  );
  const other = await startUp();
  const options = { env: { LOGDOG_HOST: other.url, LOGDOG_TOKEN: 'for-the-other' } };
  expect([(await logdog(['flush'], options)).code, tokens]).toEqual([1, [undefined]]);
  expect((await logdog(['flush', '--redirect'], options)).stdout).toBe(
    `${other.url}/logs/default/piped\n`,
  );
  expect((await other.logdog(['cat', 'default/piped/+/stdin'])).stdout).toBe('kept\n');
});

async function hasSpooledEnd(folder) {
  const spool = new Spool({ folder });
  const last = spool.list()[0]?.bundles.at(-1);
  return Boolean(last && (await spool.read(last))?.batch.status?.ended);
}

/** Passes requests on to a server, but answers with `proxy.refusal` while there is one, and after `proxy.delayMs`. */
async function proxyTo({ url }, port) {
  const proxy = { refusals: 0 };
  const forward = (incoming, answer) => {
    const { method, headers } = incoming;
    if (proxy.refusal) return (proxy.refusals++, answer.writeHead(...proxy.refusal).end('No.'));
    incoming.pipe(
      request(url + incoming.url, { method, headers }, async (theirs) => {
        await sleep(proxy.delayMs ?? 0);
        theirs.pipe(answer.writeHead(theirs.statusCode, theirs.headers));
      }).on('error', () => {}),
    );
  };
  await listen(createHttpServer(forward), port);
  return proxy;
}

it.each([
  ["a proxy's 404", [404]],
  ['a 403 that is not about the run', [403, { 'x-prpc-grpc-code': 7 }]],
])('rides out %s, and discards nothing', async (_what, refusal) => {
  const { spawn, cat, port } = await setUp();
  const proxy = await proxyTo(await startUp(), port);
  const butler = spawn(shell('a', 'read x; echo one; read x; echo two'));
  await butler.sees('stderr', /http/);
  proxy.refusal = refusal;
  butler.child.stdin.write('\n');
  await expect.poll(() => proxy.refusals).toBeGreaterThan(2);
  proxy.refusal = undefined;
  butler.child.stdin.end('\n');
  await butler.done;
  expect((await cat('a')).stdout).toBe('one\ntwo\n');
});

it('says what it waits for, and has spooled that, if it is killed while a slow server takes it (H11)', async () => {
  const { spawn, logdog, ls, cat, port, folder } = await setUp();
  const proxy = await proxyTo(await startUp(), port);
  proxy.delayMs = 1500;
  const butler = spawn(shell('h11', 'seq 3000000; exit 3', '--quiet'));
  await butler.sees(
    'stderr',
    /Waiting for the server to take the last [\d,]+ bytes of output. A copy/,
  );
  // The run's end is spooled last.
  await expect.poll(() => hasSpooledEnd(folder)).toBe(true);
  expect((await butler.kill('SIGKILL')).code).toBe('SIGKILL');
  proxy.delayMs = 0;
  expect((await logdog(['flush'])).code).toBe(0);
  expect([
    (await cat('h11')).stdout === lines(1, 3_000_000),
    (await ls('default'))[0].exitCode,
  ]).toEqual([true, 3]);
});

it('says so if the build deletes the spool', async () => {
  const { spawn, folder } = await setUp();
  const butler = spawn(shell('a', `echo one; read x; rm -r '${folder}'; echo two`));
  await butler.sees('stderr', /Keeping/);
  butler.child.stdin.end('\n');
  expect((await butler.done).stderr).toMatch(/Not delivered: .*folder was deleted/);
});

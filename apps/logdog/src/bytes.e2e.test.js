import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchFolder, shell, start, stopAll } from '@logdog/tools/processes';
import { startServer } from '@logdog/tools/servers';
import { frameHead } from '@logdog/wire';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

let server;
beforeAll(async () => {
  server = await startServer();
});
afterAll(stopAll);

const stdoutOf = (prefix) => `default/${prefix}/+/stdout`;
const get = async (path) =>
  Buffer.from(await (await fetch(`${server.url}/logs/${path}`)).arrayBuffer());

/** Checks every way of reading a stream, which is given as latin1. */
async function expectExact(prefix, expected) {
  await server.archived(`default/${prefix}`);
  const { code, stdout, stderr } = await server.logdog(['cat', stdoutOf(prefix)]);
  expect([code, stderr, stdout === expected]).toEqual([0, '', true]);
  expect((await get(`${stdoutOf(prefix)}?format=raw`)).toString('latin1') === expected).toBe(true);
}

describe('what a command writes', () => {
  it('keeps its line endings, and gains none (B1)', async () => {
    expect((await server.logdog(shell('b1', String.raw`printf 'a\r\nb\rc\nd'`))).stdout).toBe(
      'a\r\nb\rc\nd',
    );
    await expectExact('b1', 'a\r\nb\rc\nd');
  });

  it('is exact, and shown whole, when a character comes in two parts (B2)', async () => {
    const butler = server.spawn(
      shell('b2', String.raw`printf 'caf\303'; read go; printf '\251\n'`),
    );
    await butler.sees('stderr', /logdog: http/);
    const page = await fetch(`${server.url}/logs/${stdoutOf('b2')}`);
    await server.spawn(['cat', stdoutOf('b2')]).sees('stdout', /^caf\xc3$/);
    butler.child.stdin.end('\n');
    await expectExact('b2', 'caf\xc3\xa9\n');
    expect((await page.text()).replace(/<.*?>/g, '')).toContain('café\n');
  });

  it('is exact when it is not UTF-8, and shown with replacement marks (B3)', async () => {
    expect(
      (await server.logdog(shell('b3', String.raw`printf 'x\377\376\000y\n\342\202'`))).code,
    ).toBe(0);
    await expectExact('b3', 'x\xff\xfe\0y\n\xe2\x82');
    expect((await get('default/b3')).toString().replace(/<.*?>/g, '')).toContain(
      'x\ufffd\ufffd\ufffdy\n\ufffd',
    );
  });

  it('can be one line of 30 MB, which nothing holds whole (B4)', async () => {
    const script = String.raw`head -c 30000000 /dev/zero | tr '\0' x; read go; echo`;
    const butler = server.spawn(shell('b4', script, '--quiet'));
    await butler.sees('stderr', /logdog: http/);
    // All of it is read back before the line has ended, and the last piece of it is small.
    const reader = server.spawn(['cat', stdoutOf('b4')]);
    await expect.poll(() => reader.now().bytes.length).toBe(30_000_000);
    expect((await server.logdog(['latest', stdoutOf('b4')])).bytes.length).toBeLessThanOrEqual(
      128 * 1024,
    );
    butler.child.stdin.end('\n');
    await expectExact('b4', `${'x'.repeat(30_000_000)}\n`);
    expect((await server.logdog(['cat', '--lines', '1', stdoutOf('b4')])).bytes).toHaveLength(
      30_000_001,
    );
    expect((await server.logdog(['cat', '--lines', '2:', stdoutOf('b4')])).stdout).toBe('');
  });

  it('can be nothing: both streams exist, have ended and are empty (B5)', async () => {
    await server.logdog(['run', '--prefix', 'b5', 'true']);
    for (const args of [
      ['cat', stdoutOf('b5'), 'default/b5/+/stderr'],
      ['latest', stdoutOf('b5')],
    ]) {
      expect(await server.logdog(args)).toMatchObject({ code: 0, stdout: '', stderr: '' });
    }
    const streams = await server.archived('default/b5');
    expect(streams.map(({ path, entries, bytes }) => [path, entries, bytes])).toEqual([
      ['default/b5/+/stderr', 0, 0],
      ['default/b5/+/stdout', 0, 0],
    ]);
    await expectExact('b5', '');
  });

  it('is seen before its line is finished (B6)', async () => {
    const butler = server.spawn(shell('b6', "printf 'Password: '; read go"));
    await butler.sees('stderr', /logdog: http/);
    await server.spawn(['cat', stdoutOf('b6')]).sees('stdout', /^Password: $/);
    expect(await server.ls('default')).toContainEqual(
      expect.objectContaining({ path: 'default/b6', status: 'running', exitCode: null }),
    );
  });

  it('can come a byte at a time, at little cost (B8)', async () => {
    const script = "for (let n = 0; n < 200000; n++) fs.writeSync(1, n % 50 ? 'x' : '\\n')";
    await server.logdog(['run', '--prefix', 'b8', '--quiet', process.execPath, '-e', script]);
    await expectExact('b8', `\n${'x'.repeat(49)}`.repeat(4000));
    const [, { entries, archive }] = await server.archived('default/b8');
    expect(entries).toBeLessThan(20_000);
    // The log itself compresses to next to nothing; the rest is the descriptor and the index.
    expect((await server.archives.read(archive)).length).toBeLessThan(8 * entries + 800);
  });
});

describe('logdog stream', () => {
  it('sends standard input as stdin, live', async () => {
    const butler = server.spawn(['stream', '--prefix', 'piped']);
    butler.child.stdin.write('first\n');
    await butler.sees('stderr', /logdog: http/);
    const reader = server.spawn(['cat', 'default/piped/+/stdin']);
    await reader.sees('stdout', /first/);
    butler.child.stdin.end('last');
    expect(await butler.done).toMatchObject({ code: 0, stdout: '' });
    expect(await reader.done).toMatchObject({ code: 0, stdout: 'first\nlast' });
  });

  it('sends a binary file under its own name', async () => {
    const file = join(scratchFolder(), 'an image.png');
    const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, at) => (at * at) % 251));
    writeFileSync(file, bytes);
    await server.logdog([
      'stream',
      '--prefix',
      'bin',
      '--type',
      'binary',
      '--content-type',
      'image/png',
      file,
    ]);
    expect(await server.ls('default/bin')).toMatchObject([
      { path: 'default/bin/+/an_image.png', type: 'binary', contentType: 'image/png' },
    ]);
    expect((await server.logdog(['cat', 'default/bin/+/an_image.png'])).bytes.equals(bytes)).toBe(
      true,
    );
    expect((await get('default/bin?format=raw')).equals(bytes)).toBe(true);
  });

  it('keeps datagrams apart, however large or small', async () => {
    const datagrams = ['{"a":1}', '', '0123456789'.repeat(600_000)].map((text) =>
      Buffer.from(text),
    );
    const input = Buffer.concat(
      datagrams.flatMap((datagram) => [frameHead(datagram.length), datagram]),
    );
    await server.logdog(['stream', '--prefix', 'dg', '--type', 'datagram', '--name', 'events'], {
      input,
    });
    const read = async (...args) => (await server.logdog([...args, 'default/dg/+/events'])).bytes;
    expect((await read('cat', '--frames')).equals(input)).toBe(true);
    expect((await read('cat')).equals(Buffer.concat(datagrams))).toBe(true);
    expect((await read('latest')).equals(datagrams[2])).toBe(true);
  });

  it('keeps the whole datagrams of input that is cut short, and fails', async () => {
    const sent = await server.logdog(['stream', '--prefix', 'cut', '--type', 'datagram'], {
      input: '\x02ok\x09no',
    });
    expect([sent.code, sent.stderr]).toEqual([
      1,
      expect.stringContaining('ends inside a datagram'),
    ]);
    expect((await server.logdog(['cat', 'default/cut/+/stdin'])).stdout).toBe('ok');
  });

  it('can be stopped while it waits on a named pipe', async () => {
    const fifo = join(scratchFolder(), 'fifo');
    await run(['mkfifo', fifo]);
    start(['sh', '-c', 'exec sleep 600 >"$0"', fifo]);
    const butler = server.spawn(['stream', '--prefix', 'fifo', fifo]);
    await butler.sees('stderr', /logdog: http/);
    await expect.poll(() => server.ls('default/fifo')).toHaveLength(1);
    expect((await butler.kill('SIGINT')).code).toBe(130);
  });

  it('ends its stream when it is told to stop', async () => {
    const butler = server.spawn(['stream', '--prefix', 'stopped']);
    butler.child.stdin.write('kept\n');
    await butler.sees('stderr', /logdog: http/);
    const reader = server.spawn(['cat', 'default/stopped/+/stdin']);
    await reader.sees('stdout', /kept/);
    expect((await butler.kill('SIGTERM')).code).toBe(143);
    expect((await reader.done).code).toBe(0);
  });
});

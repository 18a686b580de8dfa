// `logdog stream --unpack`, on files that the real programs have packed.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { lines } from '@logdog/tools/corpus';
import { run, scratchFolder } from '@logdog/tools/processes';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';
import { findTool } from '@logdog/tools/tools';
import { expect, it } from 'vitest';

const server = sharedServer();
const LOG = lines(1, 5000);

/** Runs a line of shell in a folder that holds `old.log`, with `logdog` defined. */
async function inFolder(script, folder = scratchFolder()) {
  writeFileSync(join(folder, 'old.log'), LOG);
  const all = `cd '${folder}' && logdog() { ${LOGDOG_IN_SHELL} "$@"; } && ${script}`;
  return run(['sh', '-c', all], { env: { LOGDOG_HOST: server.url } });
}
const namesOf = async (prefix) => (await server.streamsOf(prefix)).map(({ name }) => name);

// In CI a missing program is a failure.
const isThere = (program) => process.env.CI || findTool(program);

it.for([
  ['gzip', 'gz'],
  ['zstd', 'zst'],
  ['xz', 'xz'],
  ['bzip2', 'bz2'],
  ['lz4', 'lz4'],
])('stores the text of two joined files of %s (I1)', async ([program, ending], { skip }) => {
  if (!isThere(program)) skip();
  const packed = `old.log.${ending}`;
  const script = `for _ in 1 2; do ${program} -c old.log; done >${packed}; logdog stream --unpack --prefix ${program} ${packed}`;
  expect((await inFolder(script)).code).toBe(0);
  expect(await server.logged(program, 'old.log')).toBe(LOG + LOG);
});

it.for([
  ['tar', 'tar czf - logs | logdog stream --unpack --prefix tar'],
  ['zip', 'zip -qr all.zip logs && logdog stream --unpack --prefix zip all.zip'],
])('makes a stream of each file in a %s', async ([program, script], { skip }) => {
  if (!isThere(program)) skip();
  const setUp =
    "mkdir logs; gzip <old.log >logs/old.log.1.gz; echo b >'logs/1 Set up.txt'; echo c >logs/._x";
  expect((await inFolder(`${setUp}; ${script}`)).code).toBe(0);
  expect(await namesOf(program)).toEqual([
    expect.stringMatching(/^logs\/1.Set.up\.txt$/),
    'logs/old.log.1',
  ]);
  expect(await server.logged(program, 'logs/old.log.1')).toBe(LOG);
});

it('keeps the packed bytes without the flag, and names the flag', async () => {
  const folder = scratchFolder();
  const { code, stderr } = await inFolder(
    'gzip old.log; logdog stream --prefix kept old.log.gz',
    folder,
  );
  expect([code, stderr]).toEqual([0, expect.stringContaining('add --unpack')]);
  const kept = await fetch(`${server.url}/api/v1/raw/default/kept/+/old.log.gz`);
  expect(Buffer.from(await kept.arrayBuffer())).toEqual(readFileSync(join(folder, 'old.log.gz')));
  expect((await server.logdog(['grep', '4999', 'default/kept'])).stderr).toContain('--unpack');
});

it('stores a file that is not packed as it is', async () => {
  await inFolder('logdog stream --unpack --prefix plain old.log');
  expect(await server.logged('plain', 'old.log')).toBe(LOG);
});

it('keeps what there is of a file that is cut off, and fails', async () => {
  const { code, stderr } = await inFolder(
    'gzip <old.log | head -c 5000 | logdog stream --unpack --prefix cut',
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining('check that the file is whole')]);
  expect(await server.logdog(['cat', 'default/cut/+/stdin'])).toMatchObject({
    stdout: expect.stringContaining(lines(1, 1000)),
    stderr: expect.stringContaining('Its end never came'),
  });
  expect((await server.logdog(['grep', 'nowhere', 'default/cut'])).stderr).toMatch(/end/);
});

it('stores a jar inside a zip as it is, and goes on', async ({ skip }) => {
  if (!isThere('zip')) skip();
  const { code, stderr } = await inFolder(
    'zip -q a.jar old.log; zip -q all.zip a.jar old.log; logdog stream --unpack --prefix jar all.zip',
  );
  expect([code, stderr]).toEqual([0, expect.stringMatching(/a\.jar.* stored as it is/)]);
  expect(await namesOf('jar')).toEqual(['a.jar', 'old.log']);
});

it.for([
  ['gnu', 'truncate -s 1M holes; tar -Scf all holes old.log', 'Sparse files'],
  ['pax', 'truncate -s 1M holes; tar --format=pax -Scf all holes old.log', 'Sparse files'],
  ['crc', 'echo right >b; zip -q0 all.zip old.log b; sed s/right/wrong/ all.zip >all', 'checksum'],
])(
  'names what it could not take from a bundle (%s), and fails',
  async ([prefix, setUp, cause], { skip }) => {
    if (!isThere('zip') || process.platform !== 'linux') skip();
    const { code, stderr } = await inFolder(
      `${setUp}; logdog stream --unpack --prefix ${prefix} all`,
    );
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
    expect(await server.logged(prefix, 'old.log')).toBe(LOG);
  },
);

it('names other data after a gzip file as the cause', async () => {
  const { code, stderr } = await inFolder('(gzip <old.log; echo junk) | logdog stream --unpack');
  expect([code > 0, stderr]).toEqual([true, expect.stringContaining('gzip -dc')]);
});

it.each([
  [String.raw`printf '7z\274\257\047\034' | logdog stream --unpack`, 'unpack it first'],
  [String.raw`printf 'PK\003\004' | logdog stream --unpack`, 'give it as a file'],
  [String.raw`printf '\3757zXZ\0' >a.xz; PATH=/nowhere; logdog stream --unpack a.xz`, 'program xz'],
  ['logdog stream --unpack --follow old.log', 'cannot be used with'],
])('refuses %s', async (script, cause) => {
  const { code, stderr } = await inFolder(script);
  expect([code > 0, stderr]).toEqual([true, expect.stringContaining(cause)]);
  expect(stderr).not.toContain('http');
});

it('unpacks a small file to a large log in bounded memory', async () => {
  const path = join(scratchFolder(), 'bomb.gz');
  writeFileSync(
    path,
    gzipSync(Buffer.concat(Array(400).fill(gzipSync('same line\n'.repeat(100_000))))),
  );
  const butler = server.spawn(['stream', '--unpack', '--prefix', 'bomb', path]);
  let peakKb = 0;
  const watch = setInterval(() => {
    try {
      peakKb = Number(
        /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${butler.child.pid}/status`, 'utf8'))?.[1] ??
          peakKb,
      );
    } catch {
      // The butler has ended, or this is not Linux.
    }
  }, 20);
  expect((await butler.done.finally(() => clearInterval(watch))).code).toBe(0);
  expect(await server.archived('default/bomb')).toMatchObject([{ bytes: 4e8 }]);
  expect(peakKb).toBeLessThan(300_000);
});

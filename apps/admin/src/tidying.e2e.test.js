import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode, encodeEntry, frameHead, logpb, StreamType } from '@logdog/wire';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { lines } from '@logdog/tools/corpus';
import { scratchFolder, shell, stopAll } from '@logdog/tools/processes';
import { startServer } from '@logdog/tools/servers';

// Each test has a project of its own.
let server;
beforeAll(async () => {
  server = await startServer({ config: { projects: { brief: { retention: '1s' } } } });
});
afterAll(stopAll);

const pathsOf = async (path) => (await server.ls(path)).map((each) => each.path);

it('rm deletes only what it is plainly asked to', async () => {
  const hex = 'a'.repeat(64);
  for (const prefix of ['ci', 'ci/1', 'ci/2/x', 'ci2', hex])
    await server.logdog(['stream', '--project', 'web', '--prefix', prefix], { input: 'x' });
  for (const [args, code, why] of [
    ['web/ci', 2, 'add --yes'],
    ['-y web', 2, 'add --recursive'],
    ['-y web/ci/+/stdin', 2, 'is a stream'],
    ['-y web/ci web/nothing', 1, 'nothing at'],
    ['--undo web/ci', 2, 'add --purge'],
    ['--purge web/ci', 2, 'names no stream'],
  ]) {
    expect(await server.logdog(['rm', ...args.split(' ')])).toMatchObject({
      code,
      stdout: '',
      stderr: expect.stringContaining(why),
    });
  }
  const rm = async (...args) => (await server.logdog(['rm', '-y', ...args])).stdout;
  expect(await rm('web/ci', `web/${hex}`)).toBe(`deleted web/ci\ndeleted web/${hex}\n`);
  expect(await rm('-r', 'web/ci')).toBe('deleted web/ci/1\ndeleted web/ci/2/x\n');
  expect(await pathsOf('web')).toEqual(['web/ci2']);
});

it('rm hides a stream with --purge, and shows it again', async () => {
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

it('a run is deleted by the retention in the config', async () => {
  for (const project of ['kept', 'brief'])
    expect((await server.logdog(['stream', '--project', project], { input: 'x' })).code).toBe(0);
  await expect.poll(() => pathsOf(''), { interval: 250 }).not.toContain('brief');
  expect(await pathsOf('kept')).toHaveLength(1);
});

it('verify names a damaged block, and cat prints the rest of its stream', async () => {
  const log = lines(1, 700_000);
  await server.logdog(['stream', '--project', 'bad', '--prefix', 'a'], { input: log });
  const [{ archive }] = await server.archived('bad/a');
  expect(await server.logdog(['verify', 'bad'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('no problem'),
  });
  const bytes = await server.archives.read(archive);
  bytes[bytes.length >> 1] ^= 1;
  await server.archives.write(archive, bytes);

  const checked = await server.logdog(['verify', 'bad/a']);
  const [first, last] = /^damage: bad\/a\/\+\/stdin: The block .* lines (\d+)-(\d+)/
    .exec(checked.stdout)
    .slice(1)
    .map(Number);
  const { code, stdout, stderr } = await server.logdog(['cat', 'bad/a/+/stdin']);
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

it("imports a copy of the original's bucket, and goes on past a bad archive", async () => {
  const { logdog } = server;
  const bucket = scratchFolder();
  const save = (name, bytes) => {
    const folder = join(bucket, 'service/moved/old/1/+', name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'logstream.entries'), bytes);
  };
  const entry = {
    index: 0,
    prefixIndex: 0,
    sequence: 0,
    timeOffsetUs: 0,
    data: Buffer.from('hello\n'),
  };
  const messages = [
    encode(logpb.LogStreamDescriptor, {
      prefix: 'old/1',
      name: 'steps/a',
      contentType: 'text/plain',
      timestamp: { seconds: 1 },
    }),
    encodeEntry(StreamType.TEXT, entry),
  ];
  save('steps/a', Buffer.concat(messages.flatMap((each) => [frameHead(each.length), each])));
  save('bad', 'a plain log\n'.repeat(1_000_000));
  expect(await logdog(['import', bucket])).toMatchObject({
    code: 1,
    stdout: 'moved/old/1/+/steps/a\n',
    stderr: expect.stringMatching(
      /bad\/logstream.entries was not imported. The archive does not start with a descriptor/,
    ),
  });
  expect((await logdog(['cat', 'moved/old/1/+/steps/a'])).stdout).toBe('hello\n');
  expect((await logdog(['query', 'moved/old/*', '--until', '2000-01-01'])).stdout).toBe(
    'moved/old/1/+/steps/a\n',
  );
  for (const path of [scratchFolder(), join(bucket, 'none')])
    expect((await logdog(['import', path])).code).toBe(2);
});

// The original's own butler and reader, against both of our homes.

import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { frameHead } from '@logdog/wire';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { madeUpLog, noise } from '../testing/corpus.js';
import { LOGDOG_CAT, run, scratchFolder, shell, stopAll } from '../testing/processes.js';
import { EMULATORS, startCloudServer, startUp } from '../testing/servers.js';
import { goClients } from './peers.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const datagrams = (...all) => ({
  type: 'datagram',
  input: Buffer.concat(all.flatMap((each) => [frameHead(each.length), each])),
  bytes: Buffer.concat(all),
});
const plain = (type, input) => ({ type, input, bytes: input });

const SMALL = {
  text: plain('text', latin1('one\r\ntwo\rstill two\n\n<caf\xc3\xa9> \xff\0\nno ending')),
  binary: plain('binary', noise(10_000)),
  datagram: datagrams(
    latin1('a'),
    latin1(''),
    noise(9),
    noise(200_000),
    latin1('the last, of 24 bytes.\r\n'),
  ),
};
const LARGE = {
  // More than the 16 MiB that one Get returns.
  'large-text': plain('text', Buffer.from(madeUpLog(18_000_000))),
  // Over the size of the Go butler's bundle, so that it is cut into fragments.
  'large-datagram': datagrams(noise(6_000_000), latin1('after')),
};
/** The Go butler never tells of such a stream. */
const EMPTY = Object.fromEntries(
  ['text', 'binary', 'datagram'].map((type) => [`empty-${type}`, plain(type, latin1(''))]),
);
const WRITTEN = { go: { ...SMALL, ...LARGE }, ours: { ...SMALL, ...LARGE, ...EMPTY } };
const STREAMS = Object.entries(WRITTEN).flatMap(([project, streams]) =>
  Object.entries(streams).map(([prefix, stream]) => ({
    ...stream,
    project,
    prefix,
    path: `${project}/${prefix}/+/s`,
  })),
);

/** A failure should not print 40 MB. */
const brief = (bytes) =>
  bytes.length < 4000
    ? bytes.toString('latin1')
    : `${bytes.length} bytes, ${createHash('sha256').update(bytes).digest('hex')}`;

describe.each([
  ['embedded', startUp, (server) => server.grpcAddress],
  ['on the emulators', startCloudServer, () => EMULATORS.pubsub],
])('%s', (_home, startServer, pubsubOf) => {
  let server, go, releaseArchives;

  /** Checks that Go and logdog-cat both succeed with the same output, and gives that. */
  async function bothPrint(args, env) {
    const flags = ['-host', new URL(server.url).host, '-insecure', ...args];
    const [theirs, ours] = await Promise.all([
      go.reader(args, { env }).done,
      run([...LOGDOG_CAT, ...flags], { env }),
    ]);
    expect([theirs.code, ours.code], theirs.stderr + ours.stderr).toEqual([0, 0]);
    expect(brief(ours.bytes), args.join(' ')).toBe(brief(theirs.bytes));
    return theirs.bytes;
  }

  beforeAll(async () => {
    server = await startServer();
    go = goClients(server.url, pubsubOf(server));
    releaseArchives = server.holdArchives();
    for (const { project, prefix, type, input } of STREAMS) {
      const file = join(scratchFolder(), 'input');
      writeFileSync(file, input);
      const { code, stderr } = await (project === 'go'
        ? go.butler(prefix, [
            '-output-no-buffer',
            '-tag',
            'k=<v>',
            'stream',
            '-source',
            file,
            '-stream',
            `name=s,type=${type}`,
          ]).done
        : server.logdog([
            'stream',
            '--project',
            project,
            '--prefix',
            prefix,
            '--name',
            's',
            '--type',
            type,
            '--tag',
            'b',
            '--tag',
            'a=é&',
            file,
          ]));
      if (code !== 0) throw new Error(`${project}/${prefix} was not written:\n${stderr}`);
    }
  });
  afterAll(stopAll);

  describe.each([
    ['staged', 'ended'],
    ['archived', 'archived'],
  ])('%s', (_where, state) => {
    beforeAll(async () => {
      if (state !== 'archived') return;
      releaseArchives();
      for (const { task } of await server.tasksOf('archive'))
        await server.logdog(['tasks', 'retry', 'archive', task]);
    });

    it.each(STREAMS)('$path reads exactly, with every reader', async ({ path, bytes }) => {
      await expect
        .poll(
          async () => (await (await fetch(`${server.url}/api/v1/streams/${path}`)).json()).state,
        )
        .toBe(state);
      const ours = await server.logdog(['cat', path]);
      expect([ours.code, brief(ours.bytes)]).toEqual([0, brief(bytes)]);
      expect(brief(await bothPrint(['cat', '-raw', path]))).toBe(brief(bytes));
    });

    it.each(STREAMS.filter(({ prefix }) => !(prefix in LARGE)))(
      '$path is shown by logdog-cat as Go shows it',
      async ({ path, prefix }) => {
        await bothPrint(['cat', path]);
        await bothPrint(['latest', path]);
        if (prefix === 'text')
          await bothPrint(['cat', '-raw', '-timestamps', 'local', '-show-stream-index', path], {
            TZ: 'Asia/Kolkata',
          });
      },
    );

    it.each(['go', 'ours'])('is cut up and queried alike, in the project %s', async (project) => {
      const large = `${project}/large-text/+/s`;
      expect(
        await bothPrint([
          'cat',
          '-index=3',
          '-count=5',
          '-fetch-size=2',
          '-timestamps=utc',
          '-show-stream-index',
          large,
        ]),
      ).not.toHaveLength(0);
      await bothPrint(['cat', '-index', '4', '-fetch-bytes', '1', `${project}/datagram/+/s`]);
      expect(
        JSON.parse(await bothPrint(['query', '-json', '-path', `${project}/**`])),
      ).toHaveLength(Object.keys(WRITTEN[project]).length);
      expect(
        String(await bothPrint(['-project', project, 'query', '-path', '*/+/s', '-results', '2'])),
      ).toBe('binary/+/s\ndatagram/+/s\n');
      await bothPrint(['query', '-json', '-path', `${project}/text/+/none`]);
    });
  });

  it('prints all of a last entry that Go cuts at 32 KiB', async () => {
    await server.logdog(['stream', '--prefix', 'long', '--type', 'datagram'], {
      input: datagrams(noise(300_000)).input,
    });
    const args = ['latest', '-raw', 'default/long/+/stdin'];
    expect(brief((await go.reader(args).done).bytes)).toBe(brief(noise(32_768)));
    expect(brief((await run([...LOGDOG_CAT, '-host', server.url, ...args])).bytes)).toBe(
      brief(noise(300_000)),
    );
  });

  it('shows a Go build live, through the gRPC port, with the Go reader following ours', async () => {
    const script = 'echo one; read x; echo two';
    const flags = [
      '-output-no-buffer',
      'run',
      '-forward-stdin',
      '-stdout',
      'name=stdout',
      '--',
      'sh',
      '-c',
      script,
    ];
    const butlers = [
      goClients(server.url, server.grpcAddress).butler('live', flags),
      server.spawn(shell('live', script)),
    ];
    for (const project of ['go', 'default'])
      await expect
        .poll(async () => (await fetch(`${server.url}/api/v1/runs/${project}/live`)).status)
        .toBe(200);
    const readers = [
      server.spawn(['cat', 'go/live/+/stdout']),
      go.reader(['cat', '-raw', 'default/live/+/stdout']),
    ];
    for (const reader of readers) await reader.sees('stdout', /one/);
    for (const { child } of butlers) child.stdin.end('\n');
    for (const { done } of readers)
      expect(await done).toMatchObject({ code: 0, stdout: 'one\ntwo\n' });
    for (const { done } of butlers) expect((await done).code).toBe(0);
  });

  it('moves a Go stream out by a signed URL, and back in by import', async () => {
    const body = JSON.stringify({
      project: 'go',
      path: 'large-text/+/s',
      logCount: -1,
      getSignedUrls: { lifetime: '60s', stream: true },
    });
    const call = go.prpc('call', new URL(server.url).host, 'logdog.Logs.Get');
    call.child.stdin.end(body);
    const { stdout, stderr } = await call.done;
    expect(stdout, stderr).toContain('signedUrls');
    const input = Buffer.from(
      await (await fetch(JSON.parse(stdout).signedUrls.stream)).arrayBuffer(),
    );
    expect(await server.logdog(['import', '--project', 'moved', '-'], { input })).toMatchObject({
      code: 0,
      stdout: 'moved/large-text/+/s\n',
    });
    const timed = (project) =>
      bothPrint(['cat', '-timestamps=utc', '-show-stream-index', `${project}/large-text/+/s`]);
    expect(brief(await timed('moved'))).toBe(brief(await timed('go')));
  });

  it.each([
    'cat go/none/+/s',
    'cat',
    'cat go/text/s',
    '-nope cat',
    'cat -nope',
    'nope',
    '-timeout 1s cat go/text/+/none',
    'query -path go/none',
  ])('exits from "%s" as Go does', async (line) => {
    const [theirs, ours] = await Promise.all([
      go.reader(line.split(' ')).done,
      run([...LOGDOG_CAT, '-host', new URL(server.url).host, '-insecure', ...line.split(' ')]),
    ]);
    expect(ours.code).toBe(theirs.code);
    expect(ours.code).not.toBe(0);
  });
});

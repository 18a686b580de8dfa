// The two butlers, each with the other's client library, and side by side.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { frameHead } from '@logdog/wire';
import { expect, it } from 'vitest';
import { sharedServer } from '../testing/shared-server.js';
import { LOGDOG_BUTLER, ROOT, scratchFolder, start } from '../testing/processes.js';
import { goClients, PEERS, startGo } from './peers.js';

const server = sharedServer();
const WRITE_STREAMS = PEERS.luci.path('write-streams');
const framed = (...all) =>
  all.map((each) => frameHead(each.length).toString('latin1') + each).join('');
const cat = async (...args) => (await server.logdog(['cat', ...args])).stdout;

it("takes all three types from the original's stream client", async () => {
  expect((await server.logdog(['run', '--prefix', 'lib', WRITE_STREAMS])).code).toBe(0);
  expect(await server.streamsOf('lib')).toMatchObject([
    { name: 'binary', type: 'binary', contentType: 'x/y' },
    { name: 'child', type: 'text' },
    { name: 'datagrams', type: 'datagram' },
    { name: 'stderr' },
    { name: 'stdout' },
    { name: 'text', type: 'text', tags: { from: 'go' } },
  ]);
  expect([
    await server.logged('lib', 'text'),
    await server.logged('lib', 'binary'),
    await server.logged('lib', 'child'),
    (await cat('--frames', 'default/lib/+/datagrams')) === framed('a', '', '\0'.repeat(200_000)),
  ]).toEqual(['default/lib\r\nno ending', '\0\xff\n\r', 'from a child\n', true]);
});

it("has our SDK, and our own butler, write through the original's", async () => {
  const script = join(scratchFolder(), 'script.mjs');
  writeFileSync(
    script,
    `import { openRun } from '${pathToFileURL(join(ROOT, 'dist/sdk.js'))}';
    const run = await openRun({ mask: ['a-secret'] });
    run.textStream('text', { tags: { k: 'v' } }).end(\`\${run.isJoined} \${run.pathOf('text')} a-secret\\n\`);
    run.binaryStream('binary').end(Buffer.of(0, 255));
    const datagrams = run.datagramStream('datagrams');
    for (const each of ['a', 'b'.repeat(200_000)]) await datagrams.send(each);
    await run.logger().logSync({ payload: 'logged', severity: 'warn' });
    process.exitCode = (await run.close()).delivered ? 7 : 1;`,
  );
  const inner = [
    join(ROOT, 'dist/logdog.cjs'),
    'run',
    '--prefix',
    'inner',
    process.execPath,
    script,
  ];
  const go = goClients(server.url, server.grpcAddress);
  for (const [prefix, command, under] of [
    ['sdk', [script], ''],
    ['nested', inner, 'inner/'],
  ]) {
    const { code, stderr } = await go.butler(prefix, ['run', '--', process.execPath, ...command])
      .done;
    expect(code, stderr).toBe(7);
    const path = (name) => `go/${prefix}/+/${under}${name}`;
    expect([
      await cat(path('text')),
      await cat(path('binary')),
      (await cat('--frames', path('datagrams'))) === framed('a', 'b'.repeat(200_000)),
      JSON.parse(await cat(path('log'))),
    ]).toMatchObject([
      `true ${path('text')} ***\n`,
      '\0\xff',
      true,
      { message: 'logged', severity: 'WARNING' },
    ]);
  }
});

/** Every file under a folder. A descriptor's time is its own, and Go spaces and escapes JSON in its own way. */
function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return Object.fromEntries(
    entries
      .filter((each) => each.isFile())
      .map(({ parentPath, name }) => {
        const text = readFileSync(join(parentPath, name), 'latin1');
        const content = /^\.meta\.|^result$/.test(name)
          ? { ...JSON.parse(text), timestamp: 0 }
          : text;
        return [join(parentPath.slice(folder.length), name), content];
      }),
  );
}

const TO_FOLDER = ['-project', 'p', '-prefix', 'x', '-output', 'directory,path=out'];
const sh = (script, ...flags) => [
  ...TO_FOLDER,
  'run',
  '-result-path',
  'result',
  ...flags,
  '--',
  'sh',
  '-c',
  script,
];

/** The original loses a stream that it has not yet accepted when the command exits. */
const untilTaken = (names) =>
  `for name in ${names}; do until [ -e out/.meta.$name ]; do sleep 0.05; done; done`;

it.each([
  [3, sh('printf "a\\r\\nb"; echo passed >&2; exit 3', '-stdout', 'name=a/b,tag=k=v')],
  [0, sh('echo $LOGDOG_STREAM_PREFIX ${LOGDOG_COORDINATOR_HOST##*/}; cat; pwd', '-chdir', '/')],
  [0, sh('cat', '-forward-stdin', '-stdout', 'name=grams,type=datagram,"content-type=a/b,c"')],
  [0, sh('echo hidden', '-attach=false')],
  [0, sh(`${WRITE_STREAMS}; ${untilTaken('text binary datagrams child')}`)],
  [255, sh('kill -KILL $$')],
  [0, [...TO_FOLDER, '-tag', 'solo', 'stream', '-stream', 'type=binary']],
  [0, ['-project', 'p', '-output', 'log', 'stream']],
  [250, [...TO_FOLDER, 'stream', '-source', 'no-such-file']],
  [250, [...TO_FOLDER, 'run', 'no-such-command']],
  [250, ['-project', 'p', 'run', 'true']],
  [2, [...TO_FOLDER, 'run']],
  [2, [...TO_FOLDER, 'run', '-stdout', 'colour=red', 'true']],
  [2, [...TO_FOLDER, '-tag', 'k', '-tag', 'k', 'run', 'true']],
  [2, [...TO_FOLDER, 'no-such-subcommand']],
  [2, ['-project', 'Bad!', '-output', 'log', 'stream']],
])("exits %i, prints and writes as the original's butler does, with %j", async (code, args) => {
  const outcome = async (startIn) => {
    const cwd = scratchFolder();
    const { child, done } = startIn(cwd);
    child.stdin.end(framed('one', 'two'));
    const end = await done;
    return { code: end.code, stdout: code === 2 ? '' : end.stdout, files: filesIn(cwd) };
  };
  const theirs = await outcome((cwd) => startGo('logdog_butler', args, { cwd }));
  expect(theirs.code).toBe(code);
  expect(await outcome((cwd) => start([...LOGDOG_BUTLER, ...args], { cwd }))).toEqual(theirs);
});

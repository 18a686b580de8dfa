// Programs that use the built package. tools/workspace has one that installs it, and checks its types.

import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LOGDOG, ROOT, run, scratchFolder } from '@logdog/tools/processes';
import { sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();

/** Runs a module that has `logdog` and `pino` to import, and gives what it prints as JSON. */
async function program(source, { env, wrapper = [] } = {}) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/logdog'));
  symlinkSync(join(ROOT, 'node_modules/pino'), join(cwd, 'node_modules/pino'));
  writeFileSync(
    join(cwd, 'main.mjs'),
    `import * as logdog from 'logdog'; import { buffer } from 'node:stream/consumers';\nconst show = (value) => console.log(JSON.stringify(value));\n${source}`,
  );
  const { code, stdout, stderr } = await run([...wrapper, process.execPath, 'main.mjs'], {
    cwd,
    env: { LOGDOG_HOST: server.url, ...env },
  });
  return {
    code,
    stderr,
    shown: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

const jsonLines = async (...path) =>
  (await server.logged(...path))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

it('exports just what its types declare', async () => {
  const declared = [
    ...readFileSync(join(ROOT, 'dist/api.d.ts'), 'utf8').matchAll(
      /^export (?:function|class) (\w+)/gm,
    ),
  ].map(([, name]) => name);
  expect((await program('show(Object.keys(logdog))')).shown).toEqual([declared.sort()]);
});

it('writes each type of stream, and reads and follows them', async () => {
  const { shown, stderr } = await program(`
    const run = await logdog.openRun({ prefix: 'sdk', tags: { k: 'v' }, mask: ['a-secret'] });
    const text = run.textStream('out');
    text.write('one a-sec');
    const following = logdog.follow(run.pathOf('out'))[Symbol.asyncIterator]();
    show(String((await following.next()).value));
    text.write('ret\\ntwo\\n');
    const binary = run.binaryStream('bin');
    for (let count = 0; count < 40; count++) binary.write(Buffer.alloc(1 << 20, count));
    const events = run.datagramStream('events');
    for (const each of ['a', '', 'x'.repeat(300000)]) await events.send(each);
    show([run.url, await run.close({ exitCode: 2 })]);
    show(String(await buffer(following)));
    show([(await buffer(logdog.read(run.url + '/+/bin'))).length, String(await buffer(logdog.read(run.pathOf('out'), { tail: 1 })))]);
    for await (const datagram of logdog.readDatagrams(run.pathOf('events'))) show(datagram.length);
    await buffer(logdog.read(run.pathOf('none'))).catch((error) => show([error instanceof logdog.LogDogError, error.code]));`);
  expect(shown, stderr).toEqual([
    'one ',
    [`${server.url}/logs/default/sdk`, { delivered: true, lost: [] }],
    '***\ntwo\n',
    [40 << 20, 'two\n'],
    1,
    0,
    300_000,
    [true, 'NOT_FOUND'],
  ]);
  expect(await server.runOf('sdk')).toMatchObject({
    status: 'failed',
    exitCode: 2,
    tags: { k: 'v' },
  });
  expect(await (await fetch(`${server.url}/logs/default/sdk?format=raw`)).text()).toBe(
    'one ***\ntwo\n',
  );
});

it('stops following when told to, and closes a run that was left open', async () => {
  const { code, shown } = await program(`
    const run = await logdog.openRun({ prefix: 'forgotten' });
    run.textStream('out').write('kept');
    run.logger().info('buffered');
    const stop = new AbortController();
    try { for await (const chunk of logdog.follow(run.pathOf('out'), { signal: stop.signal })) stop.abort(); } catch (error) { show(error.name); }
    process.exitCode = 5;`);
  expect([code, shown, (await server.runOf('forgotten')).exitCode]).toEqual([5, ['AbortError'], 5]);
  expect(await jsonLines('forgotten', 'log')).toMatchObject([{ message: 'buffered' }]);
});

it('spools with no server, fails a synchronous entry, and tells a reader of what was dropped', async () => {
  const { shown } = await program(`
    const run = await logdog.openRun({ host: '127.0.0.1:1', prefix: 'dropped', spool: { maxBytes: 100000 }, onWarning() {} });
    await run.logger().logSync({ payload: 'x' }).catch(({ code }) => show(code));
    const out = run.textStream('out');
    out.write('x'.repeat(1 << 20));
    out.write('\\nlast');
    show(await run.close());`);
  expect(shown).toMatchObject([
    'UNAVAILABLE',
    {
      delivered: false,
      spool: expect.any(String),
      lost: expect.arrayContaining([{ name: 'out', bytes: 1 << 20 }]),
    },
  ]);
  await server.logdog(['flush', '--redirect']);
  const reading = await program(`
    await buffer(logdog.read('default/dropped/+/out')).catch(({ code }) => show(code));
    show(String(await buffer(logdog.read('default/dropped/+/out', { onLoss: show }))));`);
  expect(reading.shown).toEqual(['DATA_LOSS', 'The butler had to drop 1,048,576 bytes.', '\nlast']);
});

it("uses a butler's stream server, and leaves it to end the run", async () => {
  const { shown } = await program(
    `const run = await logdog.openRun();
     await run.logger().logSync({ payload: { a: 1 } });
     run.textStream('left-open').write('kept');
     show([run.isJoined, run.url, run.pathOf('log')]);`,
    { wrapper: [...LOGDOG, 'run', '--prefix', 'outer', '--'] },
  );
  expect(shown).toEqual([[true, `${server.url}/logs/default/outer`, 'default/outer/+/log']]);
  expect([
    await jsonLines('outer', 'log'),
    await server.logged('outer', 'left-open'),
  ]).toMatchObject([[{ a: 1 }], 'kept']);
});

it('keeps no connection of a run that has been closed', async () => {
  const { shown } = await program(`
    import { readdirSync } from 'node:fs';
    for (let at = 0; at < 20; at++) {
      await (await logdog.openRun({ prefix: 'many/' + at })).close();
      show(readdirSync('/dev/fd').length);
    }`);
  expect(shown[19] - shown[0]).toBeLessThan(5);
});

it('has stored a synchronous entry by the time that resolves', async () => {
  await program(
    `await (await logdog.openRun({ prefix: 'sync' })).logger().logSync({ payload: 'safe' }); process.kill(process.pid, 'SIGKILL');`,
  );
  expect(await server.soFar('sync', 'log')).toContain('"message":"safe"');
});

it.each([
  ['ends', ''],
  ['exits', 'setTimeout(() => process.exit(), 1500)'],
])("is pino's transport, and loses nothing when the program %s", async (prefix, last) => {
  const { code, stderr } = await program(`
    const { default: pino } = await import('pino');
    const log = pino({ transport: { target: 'logdog/pino', options: { prefix: '${prefix}' } } });
    for (let at = 0; at < 2000; at++) log.info({ at }, 'é');
    log.child({ a: 1 }).fatal('the end');
    ${last}`);
  expect([code, stderr]).toEqual([0, '']);
  const lines = await jsonLines(prefix, 'log');
  expect([lines.length, lines.at(-1)]).toMatchObject([
    2001,
    { severity: 'CRITICAL', message: 'the end', a: 1, time: expect.stringMatching(/Z$/) },
  ]);
});

it('keeps the logs of two programs that use one name under a butler', async () => {
  const twice = ['sh', '-c', '"$@" && "$@"', 'sh'];
  await program(`(await logdog.openRun()).logger().info('hi');`, {
    wrapper: [...LOGDOG, 'run', '--prefix', 'twice', ...twice],
  });
  expect([await jsonLines('twice', 'log'), await jsonLines('twice', 'log-2')]).toMatchObject([
    [{ message: 'hi' }],
    [{ message: 'hi' }],
  ]);
});

it.each([
  ['thrown', 'throw new Error("boom")', 1],
  ['exited', 'process.exit(5)', 5],
])('spools the last words of a program that has %s', async (prefix, ending, exitCode) => {
  const { code, stderr } =
    await program(`const run = await logdog.openRun({ prefix: '${prefix}', mask: ['a-secret'] });
    const text = run.textStream('text');
    for (const part of ['one\\n', 'a-sec', 'ret\\n', 'a-se']) text.write(part);
    run.logger().error('last words', { user: 'bob' });
    ${ending}`);
  expect([code, stderr]).toEqual([exitCode, expect.stringContaining('Keeping the output')]);
  await server.logdog(['flush']);
  expect([
    await server.logged(prefix, 'text'),
    await jsonLines(prefix, 'log'),
    await server.runOf(prefix),
  ]).toMatchObject(['one\n***\na-se', [{ message: 'last words', user: 'bob' }], { exitCode }]);
});

it('refuses options of the wrong type, and has pino warn of a loss', async () => {
  const { shown, stderr } = await program(`
    for (const options of [{ mask: [undefined] }, { mask: 'secret' }, { tags: { n: 1 } }, { maxWaitMs: -1 }])
      await logdog.openRun(options).catch(({ code }) => show(code));
    const { pino } = await import('pino');
    pino({ transport: { target: 'logdog/pino', options: { host: '127.0.0.1:1', spool: { maxBytes: 0 } } } }).info('hi');`);
  expect([shown, stderr]).toEqual([
    Array(4).fill('INVALID_ARGUMENT'),
    expect.stringContaining('Not delivered'),
  ]);
});

// `logdog grep`, `logdog diff` and `cat --where`, with the server's real threads.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { readdirSync, readFileSync } from 'node:fs';
import { run, shell } from '@logdog/tools/processes';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';
import { describe, expect, it, vi } from 'vitest';

const server = sharedServer();
const store = (prefix, input, ...flags) =>
  server.logdog(['stream', '--prefix', prefix, ...flags], { input });
const grep = (...args) => server.logdog(['grep', ...args]);

describe('grep', () => {
  it('works with a server that is too old to leave out the runs with no match', async () => {
    const old = createServer(({ url }, answer) => {
      const detail = 'There is no parameter "unmatched": use pattern.';
      const line = { kind: 'line', stream: 'p/a/+/s', line: 1, text: 'boom' };
      const end = { kind: 'end', totals: { streams: 1, matches: 1 } };
      if (url.includes('unmatched'))
        answer
          .writeHead(400, { 'content-type': 'application/problem+json', 'x-prpc-grpc-code': '3' })
          .end(JSON.stringify({ detail, code: 'INVALID_ARGUMENT' }));
      else
        answer
          .writeHead(200, { 'x-prpc-grpc-code': '0' })
          .end(`${JSON.stringify(line)}\n${JSON.stringify(end)}\n`);
    }).listen(0, '127.0.0.1');
    await once(old, 'listening');
    const found = await grep('--host', `http://127.0.0.1:${old.address().port}`, 'boom', 'p');
    old.close();
    expect(found).toMatchObject({ code: 0, stdout: 'p/a/+/s:1:boom\n' });
  });

  it('takes patterns from stdin, and keeps -h for help (F5)', async () => {
    await store('f5', 'one\ndas über alles\ndarüber\n');
    const words = ['grep', '-1o', '--color', '-f', '-', 'default/f5'];
    expect(await server.logdog(words, { input: '\\<über\\>\r\n' })).toMatchObject({
      code: 0,
      bytes: Buffer.from('default/f5/+/stdin:2:über\n'),
    });
    expect((await grep('-oh', 'one', 'default/f5')).stdout).toContain('write --no-filename');
  });

  it('prints and exits as grep does, and matches what is seen (R6)', async () => {
    await store('g/1', 'one\n\x1b[31merror\x1b[0m: boom\ntwo\nthree\nfour\nErrors (2)\n');
    await store('g/2', 'no error');
    const [one, two] = ['default/g/1/+/stdin', 'default/g/2/+/stdin'];
    const cases = [
      [['error: boom'], 0, `${one}:2:error: boom\n`],
      [['-iwc', 'ERROR'], 0, `${two}:1\n${one}:1\n`],
      [['-lF', 's (2'], 0, `${one}\n`],
      [
        ['-B1', 'boom|Err'],
        0,
        `${one}-1-one\n${one}:2:error: boom\n--\n${one}-5-four\n${one}:6:Errors (2)\n`,
      ],
      [['--json', 'no e'], 0, `{"stream":"${two}","line":1,"text":"no error"}\n`],
      [['-q', 'error'], 0, ''],
      [['--status', 'failed', 'error'], 1, ''],
      [['-l', '--since', '1h', '--name', 'std*', 'boom'], 0, `${one}\n`],
      [['--since', '2999-01-01', 'boom'], 1, ''],
      [['--until', '1h', 'boom'], 1, ''],
      [['--name', 'other', 'boom'], 1, ''],
      [['--tag', 'branch=none', 'boom'], 1, ''],
      [['(boom'], 2, ''],
    ];
    for (const [args, code, stdout] of cases)
      expect(await grep(...args, 'default/g')).toMatchObject({ code, stdout });
    expect(await grep('a', 'default/never')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('never'),
    });

    const first = await grep('--limit', '1', 'error', 'default/g/*/+/std*');
    const [, cursor] = /--cursor (\S+)/.exec(first.stderr);
    const rest = await grep('--cursor', cursor, 'error', 'default/g/*/+/std*');
    expect([first.stdout, rest.stdout]).toEqual([`${two}:1:no error\n`, `${one}:2:error: boom\n`]);
  });

  it('ends a pattern that would never end, while other searches go on (R8)', async () => {
    await store('r8', `${'a'.repeat(100)}!\n`);
    const stuck = server.spawn(['grep', '--timeout', '1', '^(a+)+$', 'default/r8']);
    expect((await grep('-c', 'a!', 'default/r8')).stdout).toBe('default/r8/+/stdin:1\n');
    expect(await stuck.done).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/took over 2 seconds.*simplify it.*--cursor/),
    });
  });

  it('answers for a pattern that starts with .* on long lines, which as typed would time out (R9)', async () => {
    await store('r9', `${`${'time is out. '.repeat(27_000)}\n`.repeat(8)}timed out\n`);
    expect(await grep('.*timed? out.*', 'default/r9')).toMatchObject({
      code: 0,
      stdout: 'default/r9/+/stdin:9:timed out\n',
    });
  });

  it('ends the thread of a reader who has left', async () => {
    await store('left', `${'a'.repeat(100)}!\n`);
    const tasks = `/proc/${server.process.child.pid}/task`;
    const ticksOf = (id) =>
      Number(readFileSync(`${tasks}/${id}/stat`, 'utf8').split(') ')[1].split(' ')[11]);
    const before = Object.fromEntries(readdirSync(tasks).map((id) => [id, ticksOf(id)]));
    const reader = server.spawn(['grep', '^(a+)+$', 'default/left']);
    const isSpinning = (id) =>
      Number(id) !== server.process.child.pid && ticksOf(id) > (before[id] ?? 0) + 50;
    const thread = await vi.waitUntil(() => readdirSync(tasks).find(isSpinning), {
      timeout: 60_000,
    });
    await reader.kill('SIGKILL');
    // Before the ten seconds after which it would be ended anyway.
    await expect.poll(() => readdirSync(tasks), { timeout: 7000 }).not.toContain(thread);
  });

  it('stops without a word when its output is closed', async () => {
    await server.logdog(shell('many', 'seq 1000000', '--quiet'));
    const line = `${LOGDOG_IN_SHELL} grep --host ${server.url} 1 default/many | head -1`;
    expect(await run(['sh', '-c', line])).toMatchObject({
      stdout: 'default/many/+/stdout:1:1\n',
      stderr: '',
    });
  });
});

it('diffs a run with the last good one, and exits as diff does', async () => {
  const script =
    'date; read why; echo "$((${#why} + 1)) in $(mktemp -u)"; [ -n "$why" ] && echo "$why" && exit 1; true';
  await server.logdog(shell('d/1', script));
  await server.logdog(shell('d/2', script), { input: 'error: boom\n' });
  expect(await server.logdog(['diff', 'default/d/2'])).toMatchObject({
    code: 1,
    stdout: 'default/d/2/+/stdout:3:error: boom\n',
    // The length of the input is the number that differs.
    stderr: expect.stringMatching(/^logdog: New since default\/d\/1:\n.* --values shows them.\n$/),
  });
  expect(await server.logdog(['diff', 'default/d/1', 'default/d/2'])).toMatchObject({
    code: 0,
    stdout: '',
  });
  expect(await server.logdog(['diff', 'default/d/1'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('name one'),
  });
});

describe('structured lines', () => {
  const LINES = [
    'A title',
    '{"level":50,"msg":"é","httpRequest":{"status":500}}',
    '',
    'level=info msg=fine',
  ];
  const WHERE = ['--where', 'severity>=ERROR httpRequest.status=500', '--json'];

  it.each([
    ['plain', Buffer.from(LINES.join('\n')), []],
    ['utf16', Buffer.from(`\ufeff${LINES.join('\r\n')}\r\n`, 'utf16le'), []],
    [
      'cp1252',
      Buffer.from(LINES.join('\r\n'), 'latin1'),
      ['--content-type', 'text/plain; charset=windows-1252'],
    ],
  ])(
    'are filtered alike by cat and grep, and stored exactly: %s (B7)',
    async (name, bytes, flags) => {
      const stream = `default/s/${name}/+/stdin`;
      await store(`s/${name}`, bytes, ...flags);
      for (const command of [['cat'], ['grep', 'é']])
        expect(JSON.parse((await server.logdog([...command, ...WHERE, stream])).bytes)).toEqual({
          stream,
          line: 2,
          text: LINES[1],
          fields: { severity: 'ERROR', message: 'é', httpRequest: { status: 500 } },
        });
      expect((await server.logdog(['cat', stream])).bytes).toEqual(bytes);
    },
  );

  it('in UTF-16 are read from the middle as any others are', async () => {
    const tail = (name) =>
      server.logdog(['cat', '--json', '--tail', '1', `default/s/${name}/+/stdin`]);
    for (const name of ['utf16', 'plain'])
      expect(JSON.parse((await tail(name)).stdout)).toMatchObject({
        line: 4,
        fields: { message: 'fine' },
      });
  });

  it('are read by the parser named when writing, and a line that does not fit stays as text', async () => {
    await store('named', 'E|boom\nloose\n', '--parser', String.raw`^(?<level>\w)\|(?<message>.*)`);
    const { stdout, stderr } = await server.logdog(['cat', '--json', 'default/named/+/stdin']);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
        .map(({ text, fields }) => fields ?? text),
    ).toEqual([{ severity: 'ERROR', message: 'boom' }, 'loose']);
    expect(stderr).toMatch(/1 line of .* had no fields.* Line 2 /);
    expect(await store('misnamed', 'a', '--parser', 'jsn')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('name one of'),
    });
  });

  it.each([
    ['no byte-order mark', Buffer.from('{"a":"•"}\n', 'utf16le')],
    ['carriage returns with no line feeds', '{"a":1}\r{"a":2}\rend'],
    ['spread over several lines', '{\n "a": 1\n}\n'],
    ['not valid JSON', '{"a":1,}\n'],
  ])('that cannot be read get a message with the cause: %s', async (cause, input) => {
    const prefix = `cause/${cause.replaceAll(' ', '-')}`;
    await store(prefix, input);
    expect((await server.logdog(['cat', '--json', `default/${prefix}/+/stdin`])).stderr).toContain(
      cause,
    );
  });
});

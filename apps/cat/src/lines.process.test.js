// Every command agrees on what a line is, and sees the line that people mean.

import { sharedServer } from '@logdog/tools/shared-server';
import { expect, it } from 'vitest';

const server = sharedServer();
const TIME = '2026-01-02T03:04:05.678901234Z';

async function stored(prefix, body) {
  await fetch(`${server.url}/api/v1/raw/default/${prefix}/+/s`, { method: 'PUT', body });
  return `default/${prefix}/+/s`;
}
const out = async (...args) => (await server.logdog(args)).bytes.toString();
const json = async (path) => (await fetch(`${server.url}/api/v1/${path}`)).json();

it('numbers the lines of UTF-16 alike everywhere (F7)', async () => {
  const path = await stored('wide', Buffer.from('\ufeff上上\r\nerror: two\r\n上 three', 'utf16le'));
  expect(await out('cat', '--plain', '--lines', '2:2', path)).toBe('error: two\n');
  expect(await out('cat', '--plain', '--tail', '2', path)).toBe('error: two\n上 three\n');
  expect(await out('cat', '--lines', '2:2', path)).toBe(
    Buffer.from('error: two\r\n', 'utf16le').toString(),
  );
  expect(JSON.parse(await out('cat', '--json', '--tail', '1', path))).toMatchObject({ line: 3 });
  expect(await out('grep', 'two', path)).toBe(`${path}:2:error: two\n`);
  expect(await out('cat', '--errors', '-C', '0', path)).toBe('2:error: two\n');
  const page = await json(`lines/${path}?from=2&limit=1`);
  expect(page.lines).toMatchObject([{ number: 2, text: 'error: two', ending: '\r\n' }]);
  expect((await json(`lines/${path}?cursor=${page.next}`)).lines).toMatchObject([
    { number: 3, text: '上 three' },
  ]);
});

it('shows, searches and filters the line inside a wrapper, and keeps the bytes (I2, I3)', async () => {
  const log = [
    JSON.stringify({
      log: '\x1b[31mmain.c:3:1: error: no such type\x1b[0m\n',
      stream: 'stderr',
      time: TIME,
    }),
    `${TIME} stdout P {"level":"error",`,
    `${TIME} stdout F "msg":"no db"}`,
    'web-1  | ready',
    '',
  ].join('\n');
  const path = await stored('wrapped', log);
  const [first, second] = ['main.c:3:1: error: no such type', '{"level":"error","msg":"no db"}'];
  expect(await out('cat', path)).toBe(log);
  expect(await out('cat', '--plain', path)).toBe(`${first}\n${second}\nweb-1  | ready\n`);
  expect(await out('cat', '--plain', '--lines', '2:2', path)).toBe(`${second}\n`);
  expect(await out('cat', '--errors', '-C', '0', path)).toBe(`1:${first}\n2:${second}\n`);
  expect(await out('grep', '^(main|ready)', path)).toBe(
    `${path}:1:${first}\n${path}:4:web-1  | ready\n`,
  );
  expect(await out('grep', '--where', 'severity>=ERROR', '', path)).toBe(`${path}:2:${second}\n`);
  expect(await out('cat', '--where', 'stream=stderr', path)).toBe(`${first}\n`);
});

it('keeps the stack trace of a record that passes a filter (I6)', async () => {
  const trace = ['level=error msg=boom', 'java.io.IOException: gone', '\tat Db.open(Db.java:4)'];
  const path = await stored(
    'trace',
    [...trace, 'Done', 'level=info msg=fine', '\tat Other.run(O.java:1)'].join('\n'),
  );
  expect(await out('cat', '--where', 'severity>=ERROR', path)).toBe(`${trace.join('\n')}\n`);
  expect(await out('grep', '--where', 'severity>=ERROR', 'at [A-Z]', path)).toBe(
    `${path}:3:${trace[2]}\n`,
  );
});

it('gives a stack trace to the record of its own container', async () => {
  const log = [
    'web-1  | {"level":"ERROR+4","msg":"no db"}',
    'MyDb-1 | {"level":"info","msg":"db fine"}',
    'web-1  | \tat Main.run(Main.java:9)',
    'MyDb-1 | {"level":"\\u001b[31merror\\u001b[39m","msg":"full"}',
    'web-1  | {"level":"info","msg":"again"}',
    'web-1  |   an indented banner',
  ];
  const path = await stored('containers', log.join('\n'));
  expect(await out('cat', '--where', 'severity>=ERROR', path)).toBe(
    `${log[0]}\n${log[2]}\n${log[3]}\n`,
  );
});

const RECORD = '{"level":"error","msg":"no db"}';

it.each([
  ['array', `[${RECORD},${RECORD}]\n`, 'one JSON array'],
  ['returns', `${RECORD}\r${RECORD}\r`, 'carriage returns'],
  ['logfmt-returns', 'level=error msg=a\rlevel=error msg=b\n', 'carriage returns'],
  ['pretty', '{\n  "level": "error"\n}\n', 'several lines'],
  ['joined', `Title\n${RECORD}${RECORD}\n`, 'several JSON objects'],
  ['python', "{'level': 'error'}\n", 'single quotes'],
  ['unmarked', Buffer.from(`${RECORD}\n`, 'utf16le'), 'no byte-order mark'],
  ['utf32', Buffer.from('\ufeff\0a\0b\0c\0d\0e\0\n\0', 'utf16le'), 'UTF-32'],
])('names the cause when a filter cannot read a log saved as %s', async (prefix, log, cause) => {
  const path = await stored(prefix, log);
  for (const command of [['cat'], ['grep', '']])
    expect(
      (await server.logdog([...command, '--where', 'severity>=ERROR', path])).stderr,
    ).toContain(cause);
});

it.each([2, 20_000])(
  'says that plain text of %i lines has CR alone between them',
  async (count) => {
    const path = await stored(`cr-${count}`, `needle\r${'another line\r'.repeat(count)}`);
    await server.archived(`default/cr-${count}`);
    for (const command of [
      ['cat', '--plain'],
      ['grep', 'needle'],
    ])
      expect((await server.logdog([...command, path])).stderr).toContain('carriage returns');
  },
);

it('says that the end of an upload that was cut off is missing (F8)', async () => {
  const cut = new AbortController();
  const body = new ReadableStream({ start: (sent) => sent.enqueue(Buffer.from('half\n')) });
  const sending = fetch(`${server.url}/api/v1/raw/default/cut/+/s`, {
    method: 'PUT',
    body,
    duplex: 'half',
    signal: cut.signal,
  });
  await expect.poll(() => server.soFar('cut', 's')).toBe('half\n');
  cut.abort();
  await expect(sending).rejects.toThrow('aborted');
  await expect.poll(async () => (await server.runOf('cut')).status).toBe('failed');
  expect(await server.logdog(['grep', 'nowhere', 'default/cut'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the end of the log is missing'),
  });
});

it('draws a command as its own terminal did (F1)', async () => {
  const script = String.raw`echo keep me; printf '%0200d\n' 0; printf '\033[1A\033[2K%.0s' 1 2 3; echo done`;
  await server.logdog(['run', '--pty', '--prefix', 'narrow', '--', 'sh', '-c', script], {
    env: { COLUMNS: '80' },
  });
  expect(await out('cat', '--plain', 'default/narrow/+/stdout')).toBe('keep me\ndone\n');
});

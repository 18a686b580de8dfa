import { judge, timeMsOf } from '@logdog/text';
import { expect, it } from 'vitest';
import { parseAll, parserNamed, parserOf } from './parsers.ts';

const NEAR_MS = Date.UTC(2030, 2, 10);
const time = '2030-03-04T05:06:07.000Z';
const parse = (line, name) => parserNamed(name).parse(line, NEAR_MS);
const google = (key) => `logging.googleapis.com/${key}`;
const ACCESS =
  '10.0.0.1 - ann [04/Mar/2030:07:06:07 +0200] "GET /a?b HTTP/1.1" 500 12 "-" "curl/8"';
const REQUEST = {
  severity: 'ERROR',
  time,
  httpRequest: {
    requestMethod: 'GET',
    requestUrl: '/a?b',
    protocol: 'HTTP/1.1',
    status: 500,
    responseSize: 12,
    remoteIp: '10.0.0.1',
    userAgent: 'curl/8',
  },
  ...{ method: 'GET', path: '/a?b', user: 'ann', code: 500, size: 12, agent: 'curl/8' },
};

it.each([
  [
    'json',
    JSON.stringify({
      severity: 'warn',
      message: 'm',
      timestamp: { seconds: Date.parse(time) / 1000 },
      [google('trace')]: 't',
      [google('labels')]: { a: 'b' },
      [google('operation')]: { id: 'o' },
    }),
    {
      severity: 'WARNING',
      time,
      message: 'm',
      trace: 't',
      labels: { a: 'b' },
      operation: { id: 'o' },
    },
  ],
  [
    'json',
    `{"timestampSeconds":${Date.parse(time) / 1000},"timestampNanos":0,"log":"m"}`,
    { time, message: 'm' },
  ],
  [
    'pino',
    `{"level":50,"time":${Date.parse(time)},"msg":"m","id":12345678901234567890}`,
    { severity: 'ERROR', time, message: 'm', id: '12345678901234567890' },
  ],
  [
    'bunyan',
    `{"v":0,"Level":60,"TIME":"${time}","Msg":"m"}`,
    { severity: 'CRITICAL', time, message: 'm', v: 0 },
  ],
  ['json', '{"level":"loud","time":"soon"}', { level: 'loud', time: 'soon' }],
  [
    'logfmt',
    `ts=${time} lvl=E msg="a \\"b\\"" why=`,
    { severity: 'ERROR', time, message: 'a "b"', why: '' },
  ],
  [
    'syslog',
    '<11>Mar  4 05:06:07 box cron[12]: m',
    { severity: 'ERROR', time, message: 'm', pri: 11, host: 'box', ident: 'cron', pid: 12 },
  ],
  [
    'syslog',
    `<14>1 ${time} box app - - - m`,
    { severity: 'INFO', time, message: 'm', pri: 14, host: 'box', ident: 'app' },
  ],
  ['apache2', ACCESS, { ...REQUEST, host: '10.0.0.1' }],
  [
    'nginx',
    `${ACCESS} "10.0.0.2"`,
    { ...REQUEST, remote: '10.0.0.1', http_x_forwarded_for: '10.0.0.2' },
  ],
  [
    'apache_error',
    '[Mon Mar 04 05:06:07 2030] [core:crit] [pid 3] [client 10.0.0.1:80] m',
    { severity: 'CRITICAL', time, message: 'm', module: 'core', pid: 3, client: '10.0.0.1:80' },
  ],
  [
    'NGINX-error',
    '2030/03/04 05:06:07 [warn] 3#4: m',
    { severity: 'WARNING', time, message: 'm', pid: 3, tid: 4 },
  ],
])('reads %s, named or detected (%#)', (name, line, fields) => {
  expect([parse(line, name), parse(line), parse(`\ufeff${line} `)]).toEqual([
    fields,
    fields,
    fields,
  ]);
});

it.each([
  '',
  'Logs of the night',
  'CC=gcc LOG=1',
  '{"cut": "sho',
  '[1, 2]',
  '2030-03-04T05:06:07+01:00 ERROR main: boom',
  `${'{"a":'.repeat(100)}1${'}'.repeat(100)}`,
  '2030-03-04T05:06:07.1234567Z Run make: all',
])('finds no fields in plain text (%#)', (line) => expect(parse(line)).toBeUndefined());

it('keeps a key that is special to JavaScript', () =>
  expect(JSON.stringify(parse('{"__proto__":{"a":1}}'))).toBe('{"__proto__":{"a":1}}'));

it('reads the named groups of a pattern', () => {
  const pattern = String.raw`^(?<level>\w+) \[(?<job>.*?)\] (?<msg>.*)`;
  expect([parse('fatal [link] m', pattern), parse('m', pattern)]).toEqual([
    { severity: 'CRITICAL', message: 'm', job: 'link' },
    undefined,
  ]);
});

it.each([
  ['jsn', 'name one of auto, json'],
  ['(?P<a>.)', 'with no P'],
  ['(?<a>[)', 'marked ▶'],
])('refuses the parser %s, but passes over it in a tag', (name, message) => {
  expect(() => parserNamed(name)).toThrow(message);
  expect(parserOf({ 'logdog.parser': name }).parse('{"a":1}', 0)).toEqual({ a: 1 });
});

it('gives up a pattern that would never end', () => {
  const parser = parserNamed('^(?<a>(a+)+)$');
  expect(parseAll(parser, [`${'a'.repeat(60)}!`], 0, 20)).toBeUndefined();
  expect(parseAll(parser, ['a'], 0, 30_000)).toEqual([{ a: 'a' }]);
});

it.each([
  '2030-03-04 05:06:07',
  '2030/3/4 5:06:07,000 UTC',
  '2030-03-04t00:06:07-05:00',
  '04/MAR/2030:05:06:07 +0000',
  'Mon, 4 Mar 2030 05:06:07 GMT',
  'March 4, 2030 5:06:07 AM',
  'mar 04 05:06:07',
  ...[1e-3, 1, 1e3, 1e6].map((scale) => Date.parse(time) * scale),
])('reads the time %s', (spelling) =>
  expect(Math.round(timeMsOf(spelling, NEAR_MS))).toBe(Date.parse(time)),
);

it('puts a time with no year in the past, and guesses at none that is unclear', () => {
  expect(timeMsOf('Dec 31 00:00:00', NEAR_MS)).toBe(Date.UTC(2029, 11, 31));
  for (const unclear of [
    '03/04/2030',
    '2030-02-30',
    '2030-03-04 05:06 PST',
    '2030-03-04 25:00',
    12,
  ])
    expect(timeMsOf(unclear, NEAR_MS)).toBeUndefined();
});

it.each([
  '{"PRIORITY":"3","MESSAGE":"no db"}',
  '{"PRIORITY":"3","MESSAGE":[110,111,32,100,98]}',
  '{"@t":"2026-01-02T03:04:05Z","@l":"Error","@mt":"no db"}',
  '{"Level":"Error","MessageTemplate":"no {What}","RenderedMessage":"no db"}',
  '{"LogLevel":"Error","Message":"no db"}',
  '{"version":"1.1","level":3,"short_message":"no db"}',
  '{"@level":"error","@message":"no db"}',
  '{"message":"no db","level":400,"level_name":"ERROR"}',
  '{"t":{"$date":"2026-01-02T03:04:05Z"},"s":"E","msg":"no db"}',
  '{"text":"x","record":{"level":{"name":"ERROR"},"message":"no db"}}',
  '{"severityText":"ERROR","body":{"stringValue":"no db"}}',
  '{"log":{"level":"error"},"message":"no db"}',
  '{"L":"ERROR","M":"no db"}',
  '{"error_severity":"ERROR","message":"no db"}',
  '{"level":"ERROR","fields":{"message":"no db"}}',
  '{"level":"error","event":"no db"}',
  '{"status":"error","message":"no db"}',
  '{"level":"error","msg":"no db","loss":NaN,"range":[-Infinity, Infinity]}',
  '  {"level":"error","msg":"no db"},',
  '[{"level":"error","msg":"no db"},',
  'web-1  | {"level":"error","msg":"no db"}',
  'shop_web.1.abc@node    | level=error msg="no db"',
  '[pod/web-7d/app] 2026-01-02T03:04:05.678901234Z {"level":"error","msg":"no db"}',
])('finds the severity and the message of %s (I3 to I5)', (line) => {
  expect(parserNamed().parse(line, 0)).toMatchObject({ severity: 'ERROR', message: 'no db' });
});

it.each([
  '2030-01-31 14:25:00 ',
  '[2030-01-31T14:25:00.123Z] ',
  '14:25:00\t',
  '\ufeff2030-01-31T14:25:00.1234567Z ',
  '#12 3.456 ',
  'web:test: ',
  'web-1  | 2030-01-31 14:25:00,123 INFO ',
])('reads a record behind %j, where the list of errors finds one too', (prefix) => {
  for (const record of ['{"level":50,"msg":"no db"}', 'level=error msg="no db"']) {
    const line = prefix + record;
    expect(parserNamed().parse(line, 0)).toMatchObject({ severity: 'ERROR', message: 'no db' });
    expect(judge(line).words).toBe('no db');
  }
});

import { expect, it } from 'vitest';
import { compileWhere } from './where.ts';

const NOW_MS = Date.UTC(2030, 0, 2);
const LINES = {
  a: {
    severity: 'ERROR',
    message: 'Disk is full',
    httpRequest: { status: 500, latency: '1.5s' },
    time: '2030-01-01T23:30:00.000Z',
  },
  b: {
    severity: 'INFO',
    message: 'ok',
    httpRequest: { status: '200', latency: '90ms' },
    'service.name': 'pay',
    tags: ['x', 'y'],
  },
  c: {
    severity: 'CRITICAL',
    id: '12345678901234567891',
    done: true,
    version: '1.10',
    time: '2029-12-01T00:00:00.000Z',
  },
};

it.each([
  ['severity>=ERROR httpRequest.status=500', 'a'],
  ['level > warn', 'ac'],
  ['severity=info OR done=true', 'bc'],
  ['severity>=ERROR AND (done=true or httprequest.STATUS<300)', 'c'],
  ['httpRequest.status!=500', 'b'],
  ['NOT httpRequest.status=500', 'bc'],
  ['-done:*', 'ab'],
  ['httpRequest.latency>500ms', 'a'],
  ['message:"IS FULL"', 'a'],
  ["msg~'^(ok|fine)$'", 'b'],
  ['message!~ok', 'a'],
  ['service.name=pay tags=y', 'b'],
  ['id=12345678901234567890', ''],
  ['time>1h', 'a'],
  ['time<2030-01-01', 'c'],
  ['time>"2 hours ago"', 'a'],
  ['(time>2 hours ago) OR done=true', 'ac'],
  ['time>2030-01-01 23:00 -done:*', 'a'],
  ['time>2030-01-01 23:45', ''],
  ['time>2030-01-01 23:45 +0100 severity=error', 'a'],
  ['time>2020-01-01T00:00+01:00 NOT done=true', 'a'],
  ['time>2020-01-01T00:00+01:00 done = true', 'c'],
  ['time<yesterday', 'c'],
  ['time>-1h30m', 'a'],
  ['constructor:*', ''],
  ['version=1.1', ''],
  ['version=1.10', 'c'],
])('%s passes %j', (filter, expected) => {
  const passes = compileWhere(filter, NOW_MS);
  expect(
    Object.keys(LINES)
      .filter((key) => passes(LINES[key]))
      .join(''),
  ).toBe(expected);
});

it.each([
  ['v=007', ['007'], ['7', 7, '07', '7.0', '7s']],
  ['v=7', ['7', 7], ['007', '7.0', '+7', '7e0', '7s']],
  ['v!=007', ['7', 7], ['007']],
  ['v=1e3', ['1e3', 1000], ['1000', '10e2', '1E3']],
  ['v=0e12', ['0e12'], ['0e34', '0']],
  ['v=+4930123', ['+4930123'], ['4930123']],
  ['v=1', ['1', 1], ['1.0', true]],
  ['v=1.50', ['1.50', 1.5], ['1.5']],
  ['v=60', ['60'], ['1m']],
  ['v=9ms', ['9ms', '0.009s', 0.009, '9000us'], ['9', '9s']],
  ['v>99', ['100', 100, '0100', '12345678901234567890'], ['007', 'abc', 99]],
  ['v>12345678901234567890', ['12345678901234567891'], ['9', '12345678901234567890']],
  ['v>=1.9.0', ['1.10.0', 'v1.9', '2'], ['1.8.12', '1']],
  ['t>5ms', ['6ms', '1s'], ['4ms']],
])('tells text from the numbers that it looks like in %s', (filter, passing, failing) => {
  const passes = compileWhere(filter, NOW_MS);
  expect([...passing, ...failing].filter((v) => passes({ v, t: v }))).toEqual(passing);
});

it.each([
  ['severity>=LOUD', 'severity>=▶LOUD : that is no severity'],
  ['a=1 oops', 'a=1 oops▶ : a comparison is missing'],
  ['a=', 'a=▶ : a value is missing'],
  ['a=1 or', 'a=1 or▶ : a field is missing'],
  ['a="b', 'a=▶"b : this quote is never closed'],
  ['a=1 (b=2', 'a=1 ▶(b=2 : this bracket is never closed'],
  ['a=1)', 'a=1▶) : this bracket was never opened'],
  ['a~"x|*"', 'a~"x|▶*" : nothing to repeat'],
  ['time>soon', 'time>▶soon : that is no time'],
  ['('.repeat(2000), 'nested too deeply'],
])('points at the mistake in a filter (%#)', (filter, message) =>
  expect(() => compileWhere(filter, NOW_MS)).toThrow(message),
);

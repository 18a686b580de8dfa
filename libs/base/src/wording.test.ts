import { expect, it } from 'vitest';
import { commandLine, counted, duration, quote } from './wording.ts';

it('quotes text so that a terminal cannot obey it', () => {
  expect(quote('a\x1b[2J\n\x9b"')).toBe('"a\\u001b[2J\\n\\x9b\\""');
  expect(quote('x'.repeat(5000))).toHaveLength(203);
});

it('writes a command as a shell would read it', () => {
  expect(commandLine(['sh', '-c', "echo 'a b'", ''])).toBe(`sh -c 'echo '\\''a b'\\''' ''`);
});

it('writes counts and durations', () => {
  expect([counted(1, 'line'), counted(1200, 'line')]).toEqual(['1 line', '1,200 lines']);
  expect([999.9, 59_999, 187_000, 7_500_000].map(duration)).toEqual([
    '999ms',
    '59.9s',
    '3m07s',
    '2h05m',
  ]);
});

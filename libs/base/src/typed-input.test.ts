import { expect, it } from 'vitest';
import { goFlag, parseGoFlags } from './go-flags.ts';

const FLAGS = {
  raw: goFlag.boolean(''),
  n: goFlag.integer('', 7),
  tag: goFlag.strings('k', ''),
  wait: goFlag.duration(''),
};

it.each([
  ['-raw x -n 1', { raw: true, n: 7 }, ['x', '-n', '1']],
  ['--raw=false --n=-2', { raw: false, n: -2 }, []],
  ['-raw false', { raw: true }, ['false']],
  ['-tag a=b -tag=-c -- -n', { tag: ['a=b', '-c'] }, ['-n']],
  ['-wait 1h30m0.5s -', { wait: 5_400_500 }, ['-']],
  ['-wait 250µs', { wait: 0.25 }, []],
])('reads "%s" as Go does', (line, values, rest) => {
  expect(parseGoFlags(FLAGS, line.split(' '))).toMatchObject({ values, rest });
});

it.each(['-n', '-n x', '-raw=maybe', '-wait 5', '-wait 1d', '-constructor', '---raw'])(
  'refuses "%s"',
  (line) => {
    expect(() => parseGoFlags(FLAGS, line.split(' '))).toThrow(
      /^(There is no flag|-\w+ (is|has no)) .*: (give|see)/,
    );
  },
);

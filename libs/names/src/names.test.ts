import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isLoopback, parseAddress, parseHost } from './addresses.ts';
import { hashId, streamHashId } from './hash-ids.ts';
import { checkName, checkProject, checkRealm, toSegment } from './names.ts';
import { formatPath, parseStreamPath, parseTreePath, toStreamPath } from './paths.ts';
import { hasTags, parseTags } from './tags.ts';

describe('names', () => {
  it.each(['a', '0/b.c:d', 'a..', 'x'.repeat(4096)])('takes a valid one (%#)', (name) => {
    expect(() => checkName(name, 'prefix')).not.toThrow();
  });

  it.each([
    ['', 'is empty'],
    ['/a', 'empty segment'],
    ['a/', 'empty segment'],
    ['a//b', 'empty segment'],
    ['a/_b', 'starts with "_"'],
    ['a/..', 'starts with "."'],
    ['a+b', 'contains "+"'],
    ['a b', 'contains " "'],
    ['a\n', 'contains "\\n"'],
    ['é', 'contains "é"'],
    ['x'.repeat(4097), '4097 bytes'],
  ])('says what is wrong with a bad one (%#)', (name, why) => {
    expect(() => checkName(name, 'prefix')).toThrow(why);
  });

  it('checks projects and realms', () => {
    checkProject('a-1_');
    for (const bad of ['', 'A', '1a', 'a.b', 'a\n'])
      expect(() => checkProject(bad)).toThrow('project');
    for (const good of ['ci', '@root', 'a/b.c']) checkRealm(good);
    for (const bad of ['p:ci', '@other']) expect(() => checkRealm(bad)).toThrow('realm');
  });

  it('makes a valid segment of any text', () => {
    expect(toSegment('/var/a.log', 'file:')).toBe('file:_var_a.log');
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) =>
        checkName(toSegment(text, 'x'), 'prefix'),
      ),
    );
  });

  it('hashes as the original does', () => {
    expect(streamHashId({ prefix: 'a/b', name: 'c/d' })).toBe(
      'a27c4e8e3753df49da3c08389151d9165e2742a9c541e23eef6d43a527478808',
    );
    expect(hashId('a/b')).toBe('c14cddc033f64b9dea80ea675cf280a015e672516090a5626781153dc68fea11');
  });
});

describe('paths', () => {
  it.each(['', 'p', 'p/a/b', 'p/a/b/+/c/d'])('reads and writes %j', (path) => {
    expect(formatPath(parseTreePath(path))).toBe(path);
  });

  it.each(['a/b', 'a/+', '+/c', 'a/+/b/+/c', 'a/+/b/', '/a/+/b'])(
    "refuses %j in the original's API",
    (path) => {
      expect(() => toStreamPath('p', path)).toThrow(
        expect.objectContaining({ code: 'INVALID_ARGUMENT' }),
      );
    },
  );

  it('suggests a stream when given a run', () => {
    expect(() => parseStreamPath('p/a/b')).toThrow('like p/a/b/+/stdout');
    expect(() => parseStreamPath('p/a/stderr')).toThrow('like p/a/+/stderr');
  });
});

describe('addresses', () => {
  it.each([
    ['p/a/+/b', undefined],
    ['logdog://logs.example/p/a/+/b', 'https://logs.example'],
    ['logdog://localhost:9/p/a/+/b', 'http://localhost:9'],
    ['http://127.0.0.1:9/logs/p/a/+/b?format=raw#L12', 'http://127.0.0.1:9'],
    ['https://ci.example/sub/logs/p/a/%2B/b', 'https://ci.example/sub'],
  ])('reads %s', (text, host) => {
    expect(parseAddress(text)).toEqual({ host, path: 'p/a/+/b' });
  });

  it.each(['http://x/other', 'ftp://x/logs/p', 'http://x/logs/%zz', 'http://'])(
    'refuses %s',
    (text) => {
      expect(() => parseAddress(text)).toThrow("is not a log's address");
    },
  );

  it('reads a host with or without its scheme', () => {
    expect(['127.0.0.1:1', '[::1]:1', 'http://x/y/'].map(parseHost)).toEqual([
      'http://127.0.0.1:1',
      'http://[::1]:1',
      'http://x/y',
    ]);
    expect(() => parseHost('a b')).toThrow("is not a server's URL");
  });

  it('knows loopback from names that look like it', () => {
    expect(['127.0.0.2', 'LOCALHOST', '[::1]'].every(isLoopback)).toBe(true);
    expect(['127.0.0.1.example', 'localhost.example', '0.0.0.0', '::', ''].some(isLoopback)).toBe(
      false,
    );
  });
});

describe('tags', () => {
  it('reads them as typed', () => {
    expect(parseTags(['a=b=c', 'solo', 'constructor=x'])).toEqual({
      a: 'b=c',
      solo: '',
      constructor: 'x',
    });
  });

  it.each([
    [['_k=v'], 'starts with "_"'],
    [['=v'], 'is empty'],
    [[`${'k'.repeat(65)}=v`], 'keep it to 64'],
    [[`k=${'é'.repeat(2049)}`], '4098 bytes'],
    [['k=1', 'k=2'], 'given twice'],
  ])('refuses bad ones (%#)', (typed, why) => {
    expect(() => parseTags(typed)).toThrow(why);
  });

  it('matches by key, or by key and value', () => {
    const wanted = [{ a: '' }, { a: '1' }, { a: '2' }, { toString: '' }];
    expect(wanted.map((each) => hasTags({ a: '1' }, each))).toEqual([true, true, false, false]);
  });
});

it.each([
  ['abcdef012345', 'ABCDEF0', true],
  ['1234567', '1234', false],
  ['abcdef012345', 'abc', false],
])('takes the commit %s for %s: %s', (commit, typed, isTaken) =>
  expect(hasTags({ commit }, { commit: typed })).toBe(isTaken),
);

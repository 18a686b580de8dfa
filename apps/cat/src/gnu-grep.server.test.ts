// Holds `logdog grep` to GNU grep itself, on the same lines in streams and in files (F4, F5).

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { testFolder } from '@logdog/embedded/testing';
import { newsOf, testServer } from '@logdog/logdog/testing';
import { run } from '@logdog/tools/processes';
import { needTool } from '@logdog/tools/tools';
import { logpb } from '@logdog/wire';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { grepCommand } from './grep-command.ts';

const WORDS = `one
someone, one_two and one-two
das über alles
darüber Über übermut
naïve café, cafés: ÉCOLE école
ошибка: Ошибка ошибкам 错误error了 error
😀 a😀b ✓ ok

\t  indented\t
error: errors err
ERROR 404 at 10.0.0.1:8080 id=17 id=4
a+b a|b (a) {2} aab abab ab* a.b ^a$ a\\b
[x] [] list[0] <div> x->y *** Error 1
-1 -v --color
the the end`;
const NUMBERS = Array.from(
  { length: 24 },
  (_, at) => `line ${at + 1}${at % 7 < 2 ? ' error' : ''}`,
);

/** In the order in which they are searched: the newest run first. The first run is live, and the others are indexed. */
const LOGS = {
  'p/c/+/out': `${NUMBERS.join('\n')}\n`,
  'p/b/+/files/test.log': 'nothing here\n',
  'p/b/+/out': '',
  'p/a/+/out': WORDS,
};

/** Returns the flags that give GNU grep our defaults. */
const defaultsFor = (words) => [
  ...(words.some((word) => /^-[a-zA-Z]*[FGP]/.test(word)) ? [] : ['-E']),
  ...(words.includes('--no-filename') ? [] : ['-Hn']),
];

async function setUp(logs = LOGS) {
  const [server, folder] = [await testServer(), testFolder()];
  const write = (path, data) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
    return join(folder, path);
  };
  for (const prefix of ['a', 'b', 'c']) {
    const isOver = prefix !== 'c';
    const streams = Object.entries(logs)
      .filter(([path]) => path.startsWith(`p/${prefix}/`))
      .map(([path, text]) => {
        write(path, text);
        const pieces =
          Buffer.from(text)
            .toString('latin1')
            .match(/.{1,50000}/gs) ?? [];
        const name = path.replace(/.*\+\//, '');
        return newsOf(pieces, { name, entryCount: isOver ? pieces.length : undefined });
      });
    const status = new logpb.RunStatus({ revision: 1, exitCode: 0, ended: { seconds: 1 } });
    await (await server.newRun(prefix)).send(streams, isOver && { status });
    await server.pass(60_000);
  }
  await server.index();

  /** Runs the command in this process, as a process for each case would take minutes. */
  async function ours(words) {
    const printed = { stdout: '', stderr: '' };
    const spies = Object.keys(printed).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text, done) => {
        printed[name] += text;
        return done?.();
      }),
    );
    try {
      const command = grepCommand().option('--host <url>').exitOverride();
      await command.parseAsync(['--host', server.url, ...words], { from: 'user' });
      return { ...printed, code: process.exitCode };
    } catch (error) {
      if (!error.code?.startsWith('commander.')) throw error;
      return { ...printed, code: 2 };
    } finally {
      process.exitCode = undefined;
      for (const spy of spies) spy.mockRestore();
    }
  }

  /** Each case is the words of a command. Without `paths` both commands search everything. */
  async function compare(cases, paths) {
    const script = cases.map((words) => {
      const all = [
        needTool('grep'),
        ...defaultsFor(words),
        ...words,
        ...(paths ?? Object.keys(logs)),
      ];
      return `'${all.join("' '")}'; echo "<exit $?>"`;
    });
    const { bytes } = await run(['sh', write('script', script.join('\n'))], {
      cwd: folder,
      env: { LC_ALL: 'C.UTF-8' },
    });
    const expected = String(bytes).split(/(?<=<exit \d>)\n/);
    for (const [at, words] of cases.entries()) {
      const { stdout, code } = await ours([...words, ...(paths ?? ['p'])]);
      expect([words, `${stdout}<exit ${code}>`]).toEqual([words, expected[at]]);
    }
  }
  return { ours, compare, write };
}

/** Patterns with no spaces, in each dialect. */
const PATTERNS = {
  '-E': String.raw`one \<one\> \büber\b \Büber über\B \<ü \w+ \W\w\W r\> \bcafé\b caf\w\b \b[[:upper:]]\w+ \bошибка\b \berror\b
    [[:digit:]]+ [[:alpha:]]{6,} [^[:alnum:][:space:]]+ [[:punct:]]{2} ^[[:blank:]]+ [[:lower:]]+é [[:xdigit:]]{3} ^[[:print:]]*$ [[:graph:]]+$
    a{,2}b (ab){2} \[[^]]*\] []x[]+ err|error|errors (a|ab)(ab)? e(rr)?(rror)? (\w+)\s\1 a.b ^.\s ^$ ^ .* .*err o.* x* \S+$ [0-9]{1,3}(\.[0-9]+){3} (a`,
  '-G': String.raw`one\|error a+b a|b (a) {2} \(ab\)\{2\} a\{,1\}b a\+b \(the\)\s\1 *** ^* ^a$ a$\|^o \^a\$ ab\* [\]b [^]a-z] \<über\> s\?: a\{1`,
  '-P': String.raw`\d+ id=\K\d+ id=\d\K.* (?<=id=)\d+ err|error e.*?r (?i)ERROR\h \Aone\z \Qa+b\E \<div\> \x{2713} (?P<w>the)\s(?P=w) err(?!or)`,
  '-F': String.raw`one über a.b a\b [x] ^a$ *** \<one\> (?!) 😀 école`,
};

it('finds the lines and the parts that GNU grep finds, in each dialect', async () => {
  const { compare } = await setUp();
  for (const [dialect, patterns] of Object.entries(PATTERNS))
    await compare(
      patterns
        .split(/\s+/)
        .flatMap((pattern) =>
          ['-o', '-iw', '-vxc'].map((flags) => [dialect, flags, '-e', pattern]),
        ),
      ['p/a/+/out'],
    );
});

it('prints and exits as GNU grep does, whichever flags are combined', async () => {
  const { compare } = await setUp();
  const flags = fc.shuffledSubarray(
    [
      ...['-v', '-i', '-w', '-x', '-o', '-c', '-l', '-L', '-q', '-m1', '-m3', '-m0', '-A2', '-B1'],
      ...['-C0', '-2', '-in1', '-Z', '-n', '-saI', '--no-filename', '--no-group-separator'],
      ...['--group-separator=~', '--color=never', '--line-buffered', '--include=*.log'],
      ...['--exclude=o[t-u]?', '--include=out', '--no-ignore-case'],
    ],
    { maxLength: 5 },
  );
  const patterns = fc.constantFrom(
    ['error'],
    ['-e', 'one', '-e', 'line 1.', '--regexp=über'],
    ['err\nerror\nline [0-9]'],
    ['-e', '(the) \\1', '-e', '(ab)\\1'],
    ['-e', '-v'],
    ['absent'],
  );
  await compare(fc.sample(fc.tuple(flags, patterns), 200).map((parts) => parts.flat()));
});

it('takes files of patterns, several paths and the odd habits as GNU grep does', async () => {
  const { compare, write } = await setUp();
  const files = ['one\nerror\n', 'one\n\n', '', 'ü'].map((text, at) => write(`list${at}`, text));
  const flags = [[], ['-v'], ['-xc'], ['-L'], ['-Fow', '-e', 'the']];
  await compare(files.flatMap((file) => flags.map((some) => [...some, '-f', file])));
  const paths = ['p/a/+/out', 'p/never/+/out', 'p/c/+/out', 'p/c/+/out'];
  await compare(
    ['-c', '-q', '-sl', '-A1', '-Rm2'].map((some) => [some, 'error']),
    paths,
  );
  await compare([
    ['--color', 'one'],
    ['--colour', '-e', '--color'],
    ['-1', '--', '-1'],
    ['-x', ''],
    ['-vc', ''],
    ['-f', 'nowhere'],
    ['[:digit:]'],
    ['[[:digits:]]'],
    ['-GP', 'a'],
  ]);
});

it('agrees on a log of many blocks, some of which its filters would rule out', async () => {
  const lines = Array.from({ length: 60_000 }, (_, at) =>
    at % 19_999 === 0 ? `Segmentation über ${at}` : `compiling the module of number ${at}`,
  );
  const { compare } = await setUp({ 'p/a/+/out': lines.join('\n') });
  await compare([
    ['-vc', 'Segmentation'],
    ['-v', 'compiling'],
    ['-m2', '-C1', '\\<Segmentation\\>'],
    ['-m19900', '-A200', 'module'],
    ['-cm50000', 'module'],
    ['-ow', 'über|absent'],
  ]);
});

it('reads a file of patterns however it was saved, and names a blank line', async () => {
  const { ours, write } = await setUp();
  const found = (data) => ours(['-wc', '--no-filename', '-f', write('list', data), 'p/a']);
  for (const data of [
    'über\r\none\r\n',
    '\ufeffüber\none',
    'über\rone\r',
    Buffer.from('\ufeffüber\r\none\r\n', 'utf16le'),
  ])
    expect(await found(data)).toEqual({ code: 0, stdout: '3\n', stderr: '' });
  expect((await found('one\n\n')).stderr).toMatch(/Line 2 of .* is blank/);
  expect(await found('')).toMatchObject({ code: 1, stderr: expect.stringContaining('is empty') });
  expect(await found(Buffer.from('über', 'latin1'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not text in UTF-8'),
  });
  const many = (count) => Array.from({ length: count }, (_, at) => `word${at}\n`).join('');
  expect((await found(`${many(3000)}über`)).stdout).toBe('1\n');
  expect((await found(many(30_000))).stderr).toContain('give fewer at a time');
});

it('keeps the meaning of what worked before, and names the mend for what cannot work', async () => {
  const { ours } = await setUp();
  for (const words of [
    ['-1'],
    ['-E', '\\d{3} at'],
    ['-EF', 'ab*'],
    ['x-\\>y'],
    ['a\\|b'],
    ['--color', 'never', 'naïve'],
  ])
    expect([words, (await ours(['-c', ...words, 'p/a'])).stdout]).toEqual([words, 'p/a/+/out:1\n']);
  for (const [words, mend] of [
    [['-b', 'one'], 'go by the line numbers'],
    [['--exclude-dir=x', 'one'], 'name the folders'],
    [['-P', 'a++'], 'use a plain group'],
    [['-e', 'one', '-e', '[[:digit:]](a'], 'line 2 is wrong at character 12'],
    [['-v', '--where', 'a=1', ''], 'write NOT'],
    [['--cursor', 'x', 'one', 'p/b'], 'only that path'],
    [['--include=[z-a]', 'one'], 'bad range'],
  ])
    expect(await ours([...words, 'p'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(mend),
    });
});

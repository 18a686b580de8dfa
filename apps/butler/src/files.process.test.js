import {
  appendFileSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lines } from '@logdog/tools/corpus';
import { LOGDOG, run, scratchFolder, shell } from '@logdog/tools/processes';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();

it('logs the files that a build writes, live, through rotation and truncation', async () => {
  const cwd = scratchFolder();
  const log = join(cwd, 'out/app.log');
  mkdirSync(join(cwd, 'out'));
  writeFileSync(join(cwd, 'out/old.log'), 'from an earlier build\n');
  const last =
    'read x; seq 200000 > "out/_last one.log"; printf "\\0\\1" > core; : > out/empty.log';
  const butler = server.spawn(shell('files', last, '--file', 'out/**/*.log*', '--file', 'core'), {
    cwd,
  });
  await butler.sees('stderr', /http/);
  let written = '';
  const write = async (path, text) => {
    appendFileSync(path, text);
    written += text;
    await expect.poll(() => server.soFar('files', 'files/out/app.log')).toBe(written);
  };
  await write(log, 'one\n');
  renameSync(log, `${log}.1`);
  writeFileSync(log, '');
  await write(`${log}.1`, 'still to the old file\n');
  await write(log, 'two\n');
  truncateSync(log);
  await write(log, 'three, which is longer than what was there\n');
  butler.child.stdin.end('\n');
  expect((await butler.done).code).toBe(0);

  expect(
    (await server.streamsOf('files')).map(({ name, type }) => `${name} ${type}`).slice(0, -2),
  ).toEqual([
    'files/core binary',
    'files/out/app.log text',
    'files/out/empty.log text',
    'files/out/x_last_one.log text',
  ]);
  expect((await server.logged('files', 'files/out/x_last_one.log')) === lines(1, 200_000)).toBe(
    true,
  );
});

/** Runs a line of shell in a new folder, and gives the run with the names of its files' streams. */
async function withFiles(prefix, glob, script, { limits = ':' } = {}) {
  const args = [...LOGDOG, ...shell(prefix, script, '--file', glob)];
  const options = { cwd: scratchFolder(), env: { LOGDOG_HOST: server.url } };
  const { code } = await run(['sh', '-c', `${limits}; exec "$@"`, 'sh', ...args], options);
  const names = (await server.ls(`default/${prefix}/+/files`)).map(
    ({ path }) => path.split('/files/')[1],
  );
  return { code, names, ...(await server.runOf(prefix)) };
}

/** A line of shell that waits until a stream ends with some text. */
const untilLogged = (prefix, name, text) =>
  `until ${LOGDOG_IN_SHELL} cat --no-follow default/${prefix}/+/files/${name} 2>&1 | grep -q '${text}$'; do sleep 0.05; done`;

it.each([
  ['a.log', 'seq 3001 4000 >a.log', 4000],
  ['*.log', 'seq 3001 4000 >a.log', 4000],
  ['a.log', ':', 3000],
])(
  'logs the rotated copies of %s that came before its first look, ending in "%s" (H6)',
  async (glob, last, count) => {
    const prefix = `h6-${glob[0] === '*'}-${count}`;
    const rotations =
      'for i in 1 2 3; do seq $((i * 1000 - 999)) ${i}000 >>a.log; mv a.log a.log.$i; done';
    const { warning } = await withFiles(
      prefix,
      glob,
      `echo old >a.log.9; touch -t 200001010000 a.log.9; ${rotations}; ${last}`,
    );
    expect([warning, await server.logged(prefix, 'files/a.log')]).toEqual([
      undefined,
      lines(1, count),
    ]);
  },
);

it.each(['at once', 'later'])(
  'takes no backup or other version, made %s, for a part of a log',
  async (when) => {
    const prefix = `backup-${when.length}`;
    const script = `seq 3 >a; ${when === 'later' ? untilLogged(prefix, 'a', 3) : ':'}
    cp a a.1; cp a a-20300131; echo other >a-1.2.3`;
    const { warning } = await withFiles(prefix, 'a', script);
    expect([warning, await server.logged(prefix, 'files/a')]).toEqual([undefined, lines(1, 3)]);
  },
);

it('logs each file that has the name for a moment, whatever it is renamed to', async () => {
  // The butler's descriptors show that it has seen a file, which may be long before it reads that.
  const isHeld = 'ls -l /proc/$PPID/fd | grep -q "/a.log$"';
  const script = `for i in 1 2 3 4 5; do echo $i >a.log; until ${isHeld}; do :; done; mv a.log a.$i.log; done`;
  await withFiles('renamed', 'a.log', script);
  expect(await server.logged('renamed', 'files/a.log')).toBe(lines(1, 5));
});

it('logs what is written to a file after it was deleted, or renamed to another name that matches', async () => {
  const script = `exec 3>gone.log; echo early >&3; ${untilLogged('late', 'gone.log', 'early')}; rm gone.log
    echo old >a.log; ${untilLogged('late', 'a.log', 'old')}; mv a.log b.log
    echo new >a.log; ${untilLogged('late', 'a.log', 'new')}; echo late >>b.log; sleep 2.3; echo late >&3`;
  await withFiles('late', '*.log', script);
  const logged = ['gone', 'b'].map((name) => server.logged('late', `files/${name}.log`));
  expect(await Promise.all(logged)).toEqual(['early\nlate\n', 'old\nlate\n']);
});

it('says in the run which folders it may not list', async () => {
  const script = 'mkdir -m 300 closed; echo a >closed/a.log';
  // Root may list any folder, unless it gives up that power.
  const asUser = 'exec setpriv --bounding-set -dac_override,-dac_read_search "$@"';
  const limits = process.getuid() === 0 ? asUser : ':';
  const { warning } = await withFiles(
    'denied',
    '**/*.log',
    `${script}; sleep 1; chmod 700 closed`,
    { limits },
  );
  expect(warning).toContain('"closed". The butler may not list');
});

it('logs short-lived files whole, beside 500 others', async () => {
  const script = `for i in $(seq 500); do echo $i >$i.log; done; ${untilLogged('brief', '500.log', 500)}
    mkdir -p new/deep; for i in 1 2 3; do echo brief $i >new/deep/$i.log; sleep 0.5; rm new/deep/$i.log; done`;
  const { names, warning } = await withFiles('brief', '**/*.log', script);
  const brief = await Promise.all(
    [1, 2, 3].map((at) => server.soFar('brief', `files/new/deep/${at}.log`)),
  );
  expect([names.length, brief, warning]).toEqual([
    501,
    ['brief 1\n', 'brief 2\n', 'brief 3\n'],
    undefined,
  ]);
});

it('says in the run which files are past the limit, badly named, or gone before they could be read', async () => {
  const script = `for i in $(seq 1003); do : >$i.log; done; bad=$(printf 'caf\\351'); : >$bad.log; mkdir $bad; : >$bad/a.log`;
  const { code, names, warning } = await withFiles('too-many', '**/*.log', script);
  const [, leftOut] = /Not logged: (.*)\. These files are past the limit of 1000 files/.exec(
    warning,
  );
  expect([code, names.length, new Set([...names, ...leftOut.match(/\d+\.log/g)]).size]).toEqual([
    0, 1000, 1003,
  ]);
  expect(warning).toMatch(
    /"caf\ufffd.log" and "caf\ufffd". These files have names that are not UTF-8/,
  );

  const cwd = scratchFolder();
  const butler = server.spawn(shell('gone', 'echo ready; read x', '--file', '*.log'), { cwd });
  await butler.sees('stdout', /ready/);
  butler.child.kill('SIGSTOP');
  await expect.poll(() => readFileSync(`/proc/${butler.child.pid}/stat`, 'utf8')).toMatch(/\) T/);
  writeFileSync(join(cwd, 'quick.log'), 'never seen');
  rmSync(join(cwd, 'quick.log'));
  butler.child.stdin.end('\n');
  await butler.kill('SIGCONT');
  expect((await server.runOf('gone')).warning).toMatch(/"quick.log". These files were deleted/);
});

it('logs more files than it has descriptors for', async () => {
  const script = 'for i in $(seq 100); do echo $i >$i.log; done; sleep 0.4';
  const { names, warning } = await withFiles('few-fds', '*.log', script, {
    limits: 'ulimit -n 64',
  });
  expect([names.length, warning, await server.logged('few-fds', 'files/99.log')]).toEqual([
    100,
    undefined,
    '99\n',
  ]);
});

it.each([
  ['anew', 'seq 2 5001 >report', 'truncated or rewritten in place'],
  [
    'near its start',
    'printf X | dd of=report conv=notrunc; seq 9 >>report',
    'rewritten in place after',
  ],
  ['as another file', 'seq 7 >draft; mv draft report', 'replaced by another file'],
  ['beside a backup', 'sed -i.bak s/1/2/ report', 'replaced by another file'],
  ['only at its end', 'seq 9 >>report', undefined],
])('says in the run whether a file is no log, if it is written %s', async (how, change, words) => {
  const prefix = how.replaceAll(' ', '-');
  const script = `seq 5000 >report; ${untilLogged(prefix, 'report', 5000)}; ${change}`;
  expect((await withFiles(prefix, 'report', script)).warning).toEqual(
    words && expect.stringContaining(words),
  );
});

it('does not run a file that an unquoted glob has put before the command', async () => {
  expect(await server.logdog(['run', '--file', 'a.log', 'true', '--', 'make'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('in quotes'),
  });
});

describe('logdog stream --follow', () => {
  function setUp(prefix) {
    const path = join(scratchFolder(), 'app.log');
    const follow = (flag = '--follow') =>
      server.spawn(['stream', flag, '--prefix', prefix, '--mask-env', 'S', path], {
        env: { S: 'a-secret' },
      });
    return {
      path,
      follow,
      shows: (text) => expect.poll(() => server.soFar(prefix, 'app.log')).toBe(text),
    };
  }

  it('resumes in the same stream, inside a secret and after a rotation', async () => {
    const { path, follow, shows } = setUp('resumed');
    const first = follow();
    await first.sees('stderr', /Waiting for/);
    expect(await follow().done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Another logdog'),
    });
    writeFileSync(path, 'one a-sec');
    await shows('one ');
    expect(await first.kill('SIGTERM')).toMatchObject({
      code: 143,
      stderr: expect.stringContaining('Paused'),
    });

    appendFileSync(path, 'ret\ntwo\n');
    renameSync(path, `${path}.1`);
    writeFileSync(path, 'three\n');
    expect((await follow('--finish').done).code).toBe(0);
    expect([
      await server.logged('resumed', 'app.log'),
      (await server.runOf('resumed')).status,
    ]).toEqual(['one ***\ntwo\nthree\n', 'succeeded']);
  });

  it('learns declared secrets again at a restart, and reads each file of several rotations', async () => {
    const { path, follow, shows } = setUp('relearned');
    writeFileSync(path, '::add-mask::first-one\n::add-mask::seco');
    const first = follow();
    await shows('::add-mask::***\n::add-mask::');
    await first.kill('SIGTERM');

    appendFileSync(path, 'nd-one\nfirst-one second-one\n');
    for (const count of [1, 2, 3]) {
      renameSync(path, `${path}.${4 - count}`);
      writeFileSync(path, `file ${count}\n`);
      utimesSync(path, new Date(), new Date(Date.now() + 1000 * count));
    }
    await follow('--finish').done;
    expect(await server.logged('relearned', 'app.log')).toBe(
      '::add-mask::***\n::add-mask::***\n*** ***\nfile 1\nfile 2\nfile 3\n',
    );
  });

  it('goes on in the copy of a file that was cut, and says so if there is none', async () => {
    const { path, follow, shows } = setUp('copied');
    const pauseAt = async (text) => {
      const follower = follow();
      await shows(text);
      await follower.kill('SIGTERM');
    };
    writeFileSync(path, 'one\n');
    await pauseAt('one\n');
    writeFileSync(`${path}.1`, 'one\ntwo\n');
    writeFileSync(path, 'three\n');
    await pauseAt('one\ntwo\nthree\n');
    writeFileSync(path, 'five\n');
    expect((await follow('--finish').done).stderr).toContain('is gone, cut or compressed');
    expect((await server.runOf('copied')).warning).toContain('is gone, cut or compressed');
    expect(await server.logged('copied', 'app.log')).toBe('one\ntwo\nthree\nfive\n');
  });

  it('has each line once, however often it is killed', async () => {
    const { path, follow } = setUp('killed');
    const step = 300_000;
    for (let round = 0; round < 4; round++) {
      appendFileSync(path, lines(round * step + 1, (round + 1) * step));
      const follower = follow();
      await follower.sees('stderr', /http/);
      await new Promise((resolve) => setTimeout(resolve, 25 * round));
      await follower.kill('SIGKILL');
    }
    await follow('--finish').done;
    expect((await server.logged('killed', 'app.log')) === lines(1, 4 * step)).toBe(true);
  });

  it('does not bring back a run that has been deleted', async () => {
    const { path, follow, shows } = setUp('deleted');
    writeFileSync(path, 'one\n');
    const first = follow();
    await shows('one\n');
    await first.kill('SIGTERM');
    await server.logdog(['rm', '--yes', 'default/deleted']);
    expect(await follow().done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('has been deleted'),
    });
    expect((await server.runOf('deleted')).status).toBe(404);
  });
});

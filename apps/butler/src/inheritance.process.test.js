// All that a process inherits must reach the command as it would with no butler. Each case runs the
// command bare too, and checks that the bare run shows the thing that it is about.

import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LOGDOG, scratchFolder } from '@logdog/tools/processes';
import { LAUNCHED, shellsFor, THROUGH_LAUNCHER, THROUGH_NODE } from './test-bare-or-wrapped.js';
import { sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();
const { inShell, bareAndWrapped } = shellsFor(server);
const isLinux = process.platform === 'linux';
const withoutOurs = ({ code, stdout }) => ({
  code,
  entries: stdout.split('\0').filter((entry) => !/^LOGDOG_(STREAM|COORD|MASKING)/.test(entry)),
});

describe.runIf(isLinux).each([...THROUGH_LAUNCHER, ...THROUGH_NODE])('%s', (_, butler) => {
  it('passes on the environment and the arguments, in their bytes (H2)', async () => {
    const odd = String.raw`a-b=1 'BASH_FUNC_f%%=() { :; }' __proto__=x 'é=\ "$x'\''' IFS=: PWD=/wrong OPTIND=7 SHLVL=9 _=u EMPTY= "RAW=$(printf 'a\377\\\\0\n.')" "$(printf 'N\351')=1" 7=seven BIG=$(seq -s, 20000)`;
    const args = String.raw`"$(printf '/proc/self/cmdline\377')" '' '$HOME *' --inspect -e --env-file=x`;
    const { bare, wrapped } = await bareAndWrapped(
      butler,
      (words) => `env ${odd} ${words} /bin/cat -- /proc/self/environ /proc/self/cmdline 2>/dev/null
        ${words} printf '%s\\0' ${args}`,
    );
    expect(withoutOurs(bare).entries).toEqual(
      expect.arrayContaining(['a-b=1', 'N\xe9=1', '7=seven', '/proc/self/cmdline\xff']),
    );
    expect(withoutOurs(wrapped)).toEqual(withoutOurs(bare));
  });

  it('passes on every descriptor, with its flags and offset, and none of its own (H3)', async () => {
    const list = String.raw`for fd in $(ls /proc/$$/fd | sort -n); do [ $fd -gt 2 ] && [ -e /proc/$$/fd/$fd ] && echo $fd $(readlink /proc/$$/fd/$fd | tr -d 0-9) $(head -n 2 /proc/$$/fdinfo/$fd); done; echo x >&3`;
    const { bare, wrapped } = await bareAndWrapped(
      butler,
      (
        words,
      ) => `seq 9 >file; exec 3>/dev/null 4<file 5< <(:) 6>/proc/self/fd/5 7</dev/null 12>>file 200>lock
        read -u 4; ${words} bash -c '${list}'; exit`,
      { shell: 'bash' },
    );
    expect(bare.stdout.match(/^\d+/gm)).toEqual(expect.arrayContaining(['3', '6', '12', '200']));
    expect(wrapped).toEqual(bare);
  });

  it('passes on the folder, the umask, the priority and the unread input', async () => {
    const { bare, wrapped } = await bareAndWrapped(
      butler,
      (words) => `mkdir -p "$(printf 'd\\377')" && ln -sfn d* link && cd link; umask 027
        seq 3 | { nice -n 3 ${words} sh -c 'pwd; pwd -P; umask; nice; read x; echo $x'; cat; }`,
    );
    expect(bare.stdout).toMatch(/link\n.*d\xff\n0027\n\d+\n1\n2\n3\n$/);
    expect(wrapped).toEqual(bare);
  });

  it('leaves a non-blocking stdin so, for the command and after it', async () => {
    const setFlag = 'dd iflag=nonblock count=0 status=none';
    const flags = 'grep flags /proc/self/fdinfo/0';
    const { bare, wrapped } = await bareAndWrapped(
      butler,
      (words) => `: | { ${setFlag}; ${words} ${flags}; ${flags}; }`,
    );
    expect(bare.stdout).toBe('flags:\t04000\n'.repeat(2));
    expect(wrapped).toEqual(bare);
  });

  it('fails if a real-time signal kills the command, though a child outlives that (H10)', async () => {
    const { bare, wrapped } = await bareAndWrapped(
      butler,
      (words) => `${words} sh -c 'sleep 0.1 & kill -35 $$'; exit $?`,
    );
    // The original's butler has one code for every signal.
    expect([bare.code, wrapped.code]).toEqual([163, butler.includes('logdog_butler') ? 255 : 163]);
  });
});

describe.runIf(isLinux).each(THROUGH_LAUNCHER)('%s, through the launcher', (_, butler) => {
  it('passes on the limits, the ignored and blocked signals, and a closed stdin (H10)', async () => {
    const { bare, wrapped } = await bareAndWrapped(
      butler,
      (words) => `ulimit -Sn 777; ulimit -Sc 5; ulimit -Ss 4096
        env --ignore-signal=HUP,PIPE,XFSZ,RTMIN --block-signal=USR2,TERM ${words} grep -hE '^(Sig(Ign|Blk)|Max)' /proc/self/status /proc/self/limits
        ${words} test -e /proc/self/fd/0 <&-`,
    );
    expect(bare).toEqual({
      code: 1,
      stdout: expect.stringMatching(/SigBlk:\t0+4800\nSigIgn:\t0+201001001\n[^]*open files +777 /),
    });
    expect(wrapped).toEqual(bare);
  });

  it("gives Node's settings to the command, and does not act on them (H9)", async () => {
    const cwd = scratchFolder();
    writeFileSync(
      join(cwd, 'x.cjs'),
      `console.log('required by', process.argv[1] ?? 'the command')`,
    );
    const script = `console.log(process.env.NODE_OPTIONS, process.env.NODE_DEBUG, process.env.UV_THREADPOOL_SIZE)`;
    const { bare, wrapped } = await bareAndWrapped(
      butler,
      (
        words,
      ) => `NODE_OPTIONS='--require ./x.cjs --max-old-space-size=64' NODE_DEBUG=net UV_THREADPOOL_SIZE=1 \\
        ${words} '${LOGDOG[0]}' -e '${script}' 2>errors; grep -c ^NET errors
        NODE_OPTIONS=--no-such-flag NODE_CHANNEL_FD=99 NODE_V8_COVERAGE=covered ${words} printenv NODE_CHANNEL_FD`,
      { cwd },
    );
    expect(bare.stdout).toMatch(/^required by the command\n--require .* net 1\n0\n99\n$/);
    expect([wrapped, existsSync(join(cwd, 'covered'))]).toEqual([bare, false]);
  });
});

describe.runIf(isLinux)('the launcher', () => {
  it('records a real-time signal by its name (H10)', async () => {
    await inShell(`${LAUNCHED} run --prefix real-time -- sh -c 'kill -34 $$'`);
    expect(await server.runOf('real-time')).toMatchObject({
      status: 'failed',
      exitCode: 162,
      signal: 'SIGRTMIN',
    });
  });

  it('leaves --env-file to the command, with no dashes before that', async () => {
    const { stdout } = await inShell(`${LAUNCHED} run echo --env-file missing.env`);
    expect(stdout).toBe('--env-file missing.env\n');
  });

  it.each(['bash --posix', 'bash'])('works in %s, whatever SHELLOPTS says', async (shell) => {
    const { stdout, stderr } = await inShell(
      `ulimit -Sn 500; env SHELLOPTS=errexit:noglob:nounset a-b=1 ${shell} ${LAUNCHED} run -- sh -c 'ulimit -Sn; printenv SHELLOPTS; echo x >&3' 3>/dev/null`,
    );
    expect([stdout, stderr]).toEqual([
      '500\nerrexit:noglob:nounset\n',
      expect.stringMatching(/^logdog: http\S+\n$/),
    ]);
  });

  it('still passes on NODE_OPTIONS in an environment that is too large to copy', async () => {
    const big = Array.from({ length: 6 }, (_, at) => [`BIG${at}`, 'x'.repeat(100_000)]);
    const env = { ...Object.fromEntries(big), NODE_OPTIONS: '--no-such-flag' };
    const script = `echo $NODE_OPTIONS \${#BIG5} $(ulimit -Sn) $(env | grep -c ^LOGDOG_LAUNCH)`;
    const { stdout } = await inShell(`ulimit -Sn 500; ${LAUNCHED} run -- sh -c '${script}'`, {
      env,
    });
    expect(stdout).toBe('--no-such-flag 100000 500 0\n');
  });

  it('starts a program with = in its path, and says why another cannot start', async () => {
    const { stdout } = await inShell(
      `ulimit -Sn 500; mkdir a=b; printf 'echo $0 $(ulimit -Sn)' >a=b/c; chmod +x a=b/c; : >plain
      for program in ./a=b/c ./plain ./none; do ${LAUNCHED} run -- $program; echo $?; done`,
    );
    expect(stdout).toBe('./a=b/c 500\n0\n126\n127\n');
  });

  it('leaves no copy of a secret in the variables that `ps e` shows of the butler', async () => {
    const { stdout } = await inShell(
      `S=${'s'.repeat(16)} ${LAUNCHED} run --mask-env S -- sh -c 'cat /proc/$PPID/environ'`,
    );
    expect(
      ['LOGDOG_LAUNCH_1=', 'S=***', '73'.repeat(8)].map((each) => stdout.includes(each)),
    ).toEqual([true, true, false]);
  });

  it.each([
    ['a broken file for OpenSSL', 'echo "[ broken" >conf; export OPENSSL_CONF=conf'],
    ["a variable of the launcher's own", 'export LOGDOG_LAUNCH_2=ff'],
    ['its own file on stdin', `exec <${LAUNCHED}`],
  ])('runs the command with %s', async (_, setUp) => {
    const { bare, wrapped } = await bareAndWrapped(
      `${LAUNCHED} run --`,
      (butler) => `${setUp}; ${butler} sh -c 'echo $OPENSSL_CONF; head -c 2; exit 3'`,
      { input: 'in' },
    );
    expect([wrapped, wrapped.code]).toEqual([bare, 3]);
  });

  it('masks a variable by its real bytes, whatever its name', async () => {
    const { stdout } = await inShell(
      String.raw`env "a-b=$(printf 'caf\351-secret')" ${LAUNCHED} run --mask-env a-b -- printenv a-b`,
    );
    expect(stdout).toBe('***\n');
  });

  it('goes on through a hang-up under nohup, in `run` and in `stream`', async () => {
    const { code } = await inShell(
      `nohup ${LAUNCHED} run --prefix nohup -- sh -c 'kill -HUP $PPID; sleep 0.1; echo run' || exit
      mkfifo input; nohup ${LAUNCHED} stream --prefix nohup-stream <input 2>said & exec 3>input
      until grep -q http said; do sleep 0.02; done; sleep 0.1; kill -HUP $!; sleep 0.1; echo stream >&3; exec 3>&-; wait $!`,
    );
    expect([
      code,
      await server.logged('nohup'),
      await server.logged('nohup-stream', 'stdin'),
    ]).toEqual([0, 'run\n', 'stream\n']);
  });
});

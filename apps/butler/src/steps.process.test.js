// What a run records of its inner runs.

import { scratchFolder, shell } from '@logdog/tools/processes';
import { LOGDOG_IN_SHELL, sharedServer } from '@logdog/tools/shared-server';
import { expect, it } from 'vitest';

const server = sharedServer();
const inner = (flags, script) => `${LOGDOG_IN_SHELL} run --quiet ${flags} -- sh -c '${script}'`;
const api = async (route) => (await fetch(`${server.url}/api/v1/${route}`)).json();
async function stepsOf(prefix) {
  await expect.poll(async () => (await api(`runs/default/${prefix}`)).ended).toBeTruthy();
  return (await api(`runs/default/${prefix}`)).steps;
}

it('records the command, times, exit code and time-out of each, with no secret', async () => {
  const script = [
    inner(
      '--prefix build',
      `${LOGDOG_IN_SHELL.replaceAll("'", '"')} run --quiet --merge --prefix link -- true`,
    ),
    inner('--prefix hang --timeout 0.2s', 'sleep 60'),
    inner('--prefix crash --mask-env KEY', 'kill -9 $$ # hunter22'),
  ];
  await server.logdog(shell('steps', script.join('\n')), { env: { KEY: 'hunter22' } });
  const steps = await stepsOf('steps');
  expect(steps).toMatchObject([
    {
      name: 'build',
      status: 'succeeded',
      exitCode: 0,
      attempt: 1,
      streams: ['build/stdout', 'build/stderr'],
    },
    { name: 'build/link', command: ['true'], streams: ['build/link/stdout'] },
    {
      name: 'hang',
      status: 'failed',
      exitCode: 124,
      timeoutMs: 200,
      timedOut: true,
      command: ['sh', '-c', 'sleep 60'],
    },
    { name: 'crash', signal: 'SIGKILL', command: ['sh', '-c', 'kill -9 $$ # ***'] },
  ]);
  expect(steps[2].durationMs).toBeGreaterThanOrEqual(200);
});

it('shows a retry as a second attempt, and blames no attempt but the last', async () => {
  const [named, nameless] = ['--prefix unit', ''].map((flags) =>
    inner(flags, 'echo "a.c:1: error: try $N"; exit $N'),
  );
  const tries = (step, codes) => `for N in ${codes}; do export N; ${step}; done`;
  await server.logdog(
    shell('retry', `${tries(named, '1 2')}; ${tries(nameless, '3 0 0')}; exit 2`),
  );
  const steps = await stepsOf('retry');
  expect(steps.map(({ attempt, exitCode }) => [attempt, exitCode])).toEqual([
    [1, 1],
    [2, 2],
    [1, 3],
    [2, 0],
    [1, 0],
  ]);
  expect(steps[1].streams).toEqual(['unit/stdout-2', 'unit/stderr-2']);
  expect(await api('why/default/retry')).toMatchObject({
    step: 'unit',
    cause: { stream: 'unit/stdout-2' },
  });
});

it('blames a step that fails in silence, unless the run went on to fail in a way of its own', async () => {
  const fetch = inner('--prefix fetch', 'echo "a.c:1: error: try $N"; exit $N');
  const whyOf = async (prefix, file, rest = '') => {
    const check = inner(`--prefix ${file}`, `test -f ${file}.out`);
    await server.logdog(
      shell(prefix, `for N in 1 0; do export N; ${fetch}; done; ${check}${rest}`),
    );
    return api(`why/default/${prefix}`);
  };
  const [docs, dist] = [await whyOf('silent-1', 'docs'), await whyOf('silent-2', 'dist')];
  expect([docs.step, dist.step, docs.cause.text]).toEqual([
    'docs',
    'dist',
    expect.stringMatching(/test -f docs.out.* failed with exit code 1, and printed nothing/),
  ]);
  expect(docs.signature).not.toBe(dist.signature);
  const later = await whyOf('silent-3', 'docs', '; echo "b.c:2: error: boom" >&2; exit 2');
  expect([later.step, later.cause.text]).toEqual([undefined, 'b.c:2: error: boom']);
});

it.each([
  ['a prefix', '--prefix unit'],
  ['no prefix', ''],
])(
  'takes a test for flaky if it passes when its step is tried again, with %s',
  async (_, flags) => {
    const prefix = `retried-${flags.length}`;
    const step = inner(
      `${flags} --junit r.xml`,
      'echo "<testsuite><testcase name=\\"a\\"><$TAG/></testcase></testsuite>" > r.xml; test $TAG = ok',
    );
    await server.logdog(shell(prefix, `for TAG in failure ok; do export TAG; ${step}; done`), {
      cwd: scratchFolder(),
    });
    await expect
      .poll(async () => (await api(`runs/default/${prefix}`)).tests)
      .toMatchObject({ failed: 0, flaky: 1 });
  },
);

it('lists a step while it runs, and as lost if its butler is killed', async () => {
  const butler = server.spawn(shell('open', inner('--prefix wait', 'read x; kill -9 $PPID')));
  await butler.sees('stderr', /http/);
  await expect
    .poll(async () => (await api('runs/default/open')).steps)
    .toMatchObject([{ status: 'running', exitCode: null }]);
  butler.child.stdin.end('\n');
  await butler.done;
  expect(await stepsOf('open')).toMatchObject([{ status: 'lost' }]);
});

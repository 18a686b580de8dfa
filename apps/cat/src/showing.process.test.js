// `logdog cat --plain` and `--errors`.

import { shell } from '@logdog/tools/processes';
import { sharedServer } from '@logdog/tools/shared-server';
import { expect, it } from 'vitest';

const server = sharedServer();

it('prints what a terminal would show, and does not keep a live line waiting (V1)', async () => {
  const script = String.raw`printf '\033[1mstart\033[m\n10%%'; read x; printf '\r100%%\nend'`;
  const butler = server.spawn(shell('plain', script));
  await butler.sees('stderr', /http/);
  const reader = server.spawn(['cat', '--plain', 'default/plain/+/stdout']);
  await reader.sees('stdout', /^start\n$/);
  butler.child.stdin.end('\n');
  expect(await reader.done).toMatchObject({ code: 0, stdout: 'start\n100%\nend\n' });
});

it('prints error lines with their context, and names the likeliest', async () => {
  const script =
    'echo "cp: cannot stat a"; seq 2 500; echo "a.c:1: error: one"; echo; echo "make: *** [all] Error 1"';
  await server.logdog(shell('errors', script));
  expect(
    await server.logdog(['cat', '--errors', '-C', '1', 'default/errors/+/stdout']),
  ).toMatchObject({
    code: 0,
    stdout:
      '1:cp: cannot stat a\n2-2\n--\n500-500\n501:a.c:1: error: one\n502-\n503:make: *** [all] Error 1\n',
    stderr: 'logdog: 3 error lines; the likeliest cause is line 501.\n',
  });
  const both = ['stdout', 'stderr'].map((name) => `default/errors/+/${name}`);
  expect((await server.logdog(['cat', '--errors', ...both])).stderr).toMatch(
    /In default\/errors\/\+\/stdout:\n.*line 501.\n.*In default\/errors\/\+\/stderr:\n.*No error/,
  );
});

it.each(['--plain', '--errors'])('refuses %s for a stream that is not text', async (flag) => {
  await server.logdog(['stream', '--prefix', `x${flag}`, '--type', 'binary'], { input: 'a' });
  expect(await server.logdog(['cat', flag, `default/x${flag}/+/stdin`])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not text'),
  });
});

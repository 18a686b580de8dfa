// Tries what is committed, as a new user gets it. It needs the npm registry.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, it } from 'vitest';
import { ROOT, run, scratchFolder, start, stopAll } from '../testing/processes.js';

afterEach(stopAll);

const GIT_URL = `git+${pathToFileURL(ROOT)}`;

async function succeed(command, cwd) {
  const { code, stdout, stderr } = await run(command, {
    cwd,
    env: { npm_config_prefer_offline: 'true' },
  });
  expect(code, stdout + stderr).toBe(0);
  return stdout.trim();
}

/** Checks that a server which was given a command serves its output, and stops it as Ctrl-C does. */
async function expectServes(command, cwd, output) {
  const server = start(command, { cwd, env: { XDG_DATA_HOME: scratchFolder() } });
  const [, url] = await server.sees('stderr', /logdog: (http.*)\n[^]*exited with 0/);
  expect(await (await fetch(`${url}?format=raw`)).text()).toBe(output);
  expect((await server.killGroup('SIGINT')).stderr).toContain('"Stopped"');
}

const ECHO_HI = ['up', '--port', '0', '--', 'echo', 'hi'];

it('starts in a fresh clone, runs the command where it was typed, and packs for a global install', async () => {
  const [clone, elsewhere, prefix] = [scratchFolder(), scratchFolder(), scratchFolder()];
  await succeed(['git', 'clone', '--quiet', ROOT, clone]);
  writeFileSync(join(elsewhere, 'file'), 'from elsewhere\n');
  await expectServes(
    ['npm', '--prefix', clone, 'start', '--', '--port', '0', 'cat', '-u', 'file'],
    elsewhere,
    'from elsewhere\n',
  );
  expect(await succeed(['git', 'status', '--porcelain'], clone)).toBe('');

  const tarball = (await succeed(['npm', 'pack', '--silent'], clone)).split('\n').at(-1);
  await succeed(
    ['npm', 'install', '--global', '--ignore-scripts', '--prefix', prefix, join(clone, tarball)],
    prefix,
  );
  await expectServes([join(prefix, 'bin/logdog'), ...ECHO_HI], prefix, 'hi\n');
});

it("installs from a git URL, and the manual's SDK example type-checks and runs", async () => {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
  await succeed(['npm', 'install', GIT_URL], project);
  const [, example] = /^```ts\n(.*?)^```/ms.exec(readFileSync(join(ROOT, 'docs/sdk.md'), 'utf8'));
  const misuse = `import transport from 'logdog/pino';
    // @ts-expect-error: types that take anything would pass too.
    export const never = () => transport({ project: 1 });`;
  writeFileSync(join(project, 'example.ts'), example + misuse);
  const tsc = [process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc')];
  expect(await succeed([...tsc, '--strict', '--module', 'nodenext', 'example.ts'], project)).toBe(
    '',
  );

  const up = [join(project, 'node_modules/.bin/logdog'), 'up', '--port', '0'];
  const server = start([...up, '--data', scratchFolder()]);
  const [LOGDOG_HOST] = await server.sees('stderr', /http:[/\d.:]+/);
  expect(
    await run([process.execPath, 'example.js'], { cwd: project, env: { LOGDOG_HOST } }),
  ).toMatchObject({ code: 0, stdout: 'true\nsigning in with ***\n' });
});

it("has no doc that installs by name, which on npm is a stranger's", async () => {
  const docs = (await succeed(['git', 'ls-files', '*.md'], ROOT)).split('\n');
  const byName =
    /\b(npm (i|install|add|exec)|npx|pnpm (add|dlx)|yarn add)( +-\S+)* +logdog(@\S*)?(\s|`|$)/;
  expect('npm i -g logdog').toMatch(byName);
  for (const doc of docs) expect(readFileSync(join(ROOT, doc), 'utf8')).not.toMatch(byName);
});

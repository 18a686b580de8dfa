// Other people's programs at pinned versions. Each is installed once, outside the clone.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { needTool } from './tools.js';

export const CACHE_HOME = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');

/** `commands` fill a folder that is named for the pin, so a new pin gets a new one. */
function pinned([pin, ...sources], commands, variant = '') {
  const hash = createHash('sha256').update(variant);
  for (const path of [pin, ...sources]) hash.update(readFileSync(path));
  const version = hash.digest('hex').slice(0, 12);
  const folder = join(CACHE_HOME, 'logdog', version);
  const done = join(folder, '.installed');
  const what = basename(dirname(pin));
  return {
    isInstalled: existsSync(done),
    path: (program) => join(folder, 'bin', program),
    /** It needs the network. */
    install() {
      if (existsSync(done)) return;
      console.error(`logdog: Installing ${what}. This happens once, and can take a few minutes.`);
      const options = {
        cwd: dirname(pin),
        // Go's compiler is quicker when it collects its garbage less often.
        env: { ...process.env, GOGC: '400', GOBIN: join(folder, 'bin') },
        stdio: [0, 2, 2],
      };
      for (const [program, ...args] of commands(folder)) {
        if (spawnSync(program, args, options).status !== 0)
          throw new Error(`${what} could not be installed: mend what is said above.`);
      }
      writeFileSync(done, '');
    },
  };
}

/** Without optimising they build in two thirds of the time. Only what every byte goes through is left as it is. */
const GO_FLAGS = [
  '-gcflags=all=-N -l -dwarf=false',
  ...['std', 'google.golang.org/protobuf/...', 'github.com/klauspost/...'].map(
    (packages) => `-gcflags=${packages}=-dwarf=false`,
  ),
  '-ldflags=-s -w',
];

/** The tools of the go.mod in a folder. `sources` are the files of those that are our own. */
export function goTools(folder, sources = []) {
  return pinned(
    ['go.mod', ...sources].map((name) => join(folder, name)),
    () => [[needTool('go'), 'install', ...GO_FLAGS, 'tool']],
  );
}

/** One of them, built as its makers would, for a benchmark. */
export function optimisedGoTool(folder, name) {
  return pinned([join(folder, 'go.mod')], () => [[needTool('go'), 'install', name]], name);
}

/** The requirements.txt in a folder. */
export function pythonTools(folder) {
  return pinned([join(folder, 'requirements.txt')], (venv) => [
    [needTool('python3'), '-m', 'venv', '--clear', venv],
    [
      join(venv, 'bin/pip'),
      'install',
      '--quiet',
      // Python compiles the few files that are used when it first loads them.
      '--no-compile',
      '--disable-pip-version-check',
      '--requirement',
      'requirements.txt',
    ],
  ]);
}

/** The package-lock.json in a folder, without peers. `require` loads what it has installed. */
export function npmTools(folder) {
  const files = ['package-lock.json', 'package.json'];
  const tools = pinned([join(folder, files[0])], (prefix) => [
    ['mkdir', '-p', prefix],
    ['cp', ...files, prefix],
    [
      'npm',
      'ci',
      '--prefix',
      prefix,
      '--ignore-scripts',
      '--legacy-peer-deps',
      '--no-audit',
      '--silent',
    ],
  ]);
  return { ...tools, require: createRequire(tools.path('any.js')) };
}

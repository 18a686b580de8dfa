// A parallel build with butlers around it and inside it. BUILDS=20 runs it that many times.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '@logdog/tools/processes';
import { findTool } from '@logdog/tools/tools';
import { LAUNCHED, shellsFor } from './test-bare-or-wrapped.js';
import { sharedServer } from '@logdog/tools/shared-server';

const server = sharedServer();
const { inShell } = shellsFor(server);
const BUILDS = Number(process.env.BUILDS ?? 2);

// Each job writes a line at a time, so that no line of the bare build is torn by another job's. The
// inner makes warn if the job server does not reach them.
const MAKEFILE = `
LINES = i=0; while [ $$i -lt 8000 ]; do i=$$((i + 1)); echo "$@ has printed line number $$i"; done
all: plain1 wrapped1 wrapped2 plain2 inner1 inner2 broken
plain%: ; @$(LINES)
wrapped%: ; @$(BUTLER) sh -c '$(LINES); echo "$@ is done" >&2'
inner%: ; @$(BUTLER) $(MAKE) --no-print-directory plain-$@ wrapped-$@
broken: ; @$(BUTLER) sh -c 'echo "a.c:1: error: boom" >&2; exit 3'
`;

it.runIf(findTool('make') || process.env.CI)(
  'gives the lines and the exit code of the bare build, to a reader that is slow at first',
  { timeout: 60_000 * BUILDS },
  async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'Makefile'), MAKEFILE);
    const linesOf = (text) => text.split('\n').filter((line) => !line.startsWith('logdog: '));
    async function build(outer, inner) {
      const { stdout, stderr } = await inShell(
        `{ BUTLER="${inner}" ${outer} make -k -j4; echo "exit $?"; } | { sleep 0.3; cat; }`,
        { cwd, env: { MAKEFLAGS: undefined, MAKELEVEL: undefined } },
      );
      // Jobs finish in any order, but each job's own lines keep theirs.
      const byJob = (a, b) => a.split(' ', 1)[0].localeCompare(b.split(' ', 1)[0]);
      return { stdout: linesOf(stdout).sort(byJob).join('\n'), stderr: linesOf(stderr).sort() };
    }
    const bare = await build('', '');
    expect([bare.stdout.split('\n').length, bare.stdout.includes('exit 2')]).toEqual([
      64_002,
      true,
    ]);

    for (let count = 0; count < BUILDS; count++) {
      const wrapped = await build(
        `${LAUNCHED} run --prefix make/${count} --`,
        `${LAUNCHED} run --`,
      );
      expect([wrapped.stdout === bare.stdout, wrapped.stderr]).toEqual([true, bare.stderr]);
      expect(await server.runOf(`make/${count}`)).toMatchObject({ status: 'failed', exitCode: 2 });
    }
  },
);

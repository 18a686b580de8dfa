// Runs the examples of the manual as they are written. In a `console` block a command starts with
// "$ ", and what follows it is its output, in which "…" stands for anything.

import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { afterEach, expect, it } from 'vitest';
import {
  LOGDOG,
  LOGDOG_BUTLER,
  LOGDOG_CAT,
  ROOT,
  run,
  scratchFolder,
  stopAll,
} from '../testing/processes.js';
import { startUp } from '../testing/servers.js';
import { needTool } from '../testing/tools.js';
import { PEERS } from './peers.js';

afterEach(stopAll);

const MARK = '-- next example --';
const MAKEFILE =
  'all:\n\t@echo "compiling main.c"; echo "compiling util.c"; echo "util.c:7: error: boom"; false\n';

function examplesOf(page) {
  const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```console\n(.*?)^```/gms)];
  return blocks.flatMap(([, block]) =>
    block
      .split(/^\$ /m)
      .slice(1)
      .map((example) => {
        const [, command, output] = /^((?:.*[\\|]\n)*.*\n)([^]*)$/.exec(example);
        return { command, output };
      }),
  );
}

const PAGES = ['access', 'api', 'butler', 'ci', 'failures', 'moving', 'search', 'why'].map(
  (name) => `docs/${name}.md`,
);

it.each(PAGES)('%s shows what its commands print', async (page) => {
  ['curl', 'jq', 'make', 'zstd'].forEach((tool) => needTool(tool));
  // The suite has a network of its own, so the usual port is free.
  await startUp({ port: 8470 });
  const [cwd, bin] = [scratchFolder(), scratchFolder()];
  writeFileSync(join(cwd, 'Makefile'), MAKEFILE);
  for (const [name, command] of Object.entries({
    logdog: LOGDOG,
    'logdog-cat': LOGDOG_CAT,
    logdog_butler: LOGDOG_BUTLER,
  }))
    writeFileSync(join(bin, name), `#!/bin/sh\nexec '${command.join("' '")}' "$@"\n`, {
      mode: 0o755,
    });

  const examples = examplesOf(page);
  expect(examples.length).toBeGreaterThan(1);
  // The pause stands for the time that it takes to type, in which a stream is archived.
  const script = examples.map(({ command }) => `${command}echo '${MARK}'; sleep 0.5\n`).join('');
  const PATH = [bin, dirname(PEERS.grpcurl.path('grpcurl')), process.env.PATH].join(delimiter);
  const env = { PATH, LUCI: dirname(PEERS.luci.path('logdog')), MAKELEVEL: '', MAKEFLAGS: '' };
  const { bytes } = await run(
    [needTool('timeout'), '-s', 'KILL', '120', 'bash', '-c', `exec 2>&1\n${script}`],
    { cwd, env },
  );
  const outputs = bytes.toString().replaceAll('\r', '').split(`${MARK}\n`);
  for (const [at, { command, output }] of examples.entries()) {
    const pattern = output
      .trim()
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replaceAll('…', '[^]*?');
    expect(outputs[at]?.trim(), command).toMatch(new RegExp(`^${pattern}$`));
  }
});

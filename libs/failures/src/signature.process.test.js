// Real tools fail in several ways, each several times over. Every time has another folder, and its lines have moved.

import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, scratchFolder } from '@logdog/tools/processes';
import { needTool } from '@logdog/tools/tools';
import { expect, it } from 'vitest';
import { linesOf } from './learning/cases.js';
import { MODEL } from './ranking/model.ts';
import { rank } from './ranking/ranking.ts';
import { hashOfTraits } from './signature.ts';

const TIMES = Number(process.env.SIGNATURE_TIMES ?? 2);
const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs');

const nodeTest = (from, name, body) =>
  `import { test } from '${from}';\nimport assert from 'node:assert';\ntest('${name}', () => { ${body} });\n`;
const jsTests = (from) => [
  nodeTest(from, 'case 1', 'assert.equal(Math.random(), 2)'),
  nodeTest(from, 'case 2', 'assert.equal(Math.random(), 2)'),
  nodeTest(from, 'pays', 'assert.deepEqual({ id: crypto.randomUUID() }, {})'),
];
const unittest = (name, body) =>
  `import unittest, uuid, time\nclass T(unittest.TestCase):\n  def ${name}(self):\n    ${body}\nunittest.main()\n`;
const goTest = (name, body) =>
  `package a\nimport ("testing"; "time")\nfunc ${name}(t *testing.T) { _ = time.Now(); ${body} }\n`;

/** Each has a program, a file's name, a command, and the file's text for each of several different failures. */
const TOOLS = [
  [
    ...['node', 'a.mjs', 'node a.mjs'],
    `import net from 'net'; const s = net.createServer().listen(0, '127.0.0.1', () => net.createServer().listen(s.address().port, '127.0.0.1'));`,
    `import fs from 'fs'; fs.readFileSync('/tmp/job-' + Math.random().toString(36).slice(2, 8) + '/out.json');`,
    `throw new Error('Request ' + crypto.randomUUID() + ' failed at ' + new Date().toISOString());`,
    'function pay() { null.total; } pay();',
    'function ship() { null.total; } ship();',
    `import 'left-pad-none';`,
    `import 'right-pad-none';`,
  ],
  ['node', 'a.test.mjs', 'node --test --test-reporter=tap', ...jsTests('node:test')],
  ['node', 'a.test.mjs', 'node --test --test-reporter=spec', ...jsTests('node:test')],
  [
    'node',
    'a.test.mjs',
    `node ${VITEST} run --globals`,
    ...jsTests('vitest').map((text) => text.replace(/.*\n/, '')),
  ],
  [
    ...['python3', 'a.py', 'python3 a.py'],
    'def test_pay():\n  assert 1 == 2\ntest_pay()',
    'def test_ship():\n  assert 1 == 2\ntest_ship()',
    'def check(x):\n  assert x\ndef test_a():\n  check(0)\ntest_a()',
    'def check(x):\n  assert x\ndef test_b():\n  check(0)\ntest_b()',
    'import tempfile\nwith tempfile.TemporaryDirectory() as d:\n  open(d + "/out.json")',
    'import os\nraise RuntimeError(f"worker {os.getpid()} died: {object()}")',
    '{}["price"]',
    '{}["weight"]',
  ],
  [
    ...['python3', 'a.py', 'python3 a.py'],
    unittest('test_1', 'self.assertEqual(time.time(), 4)'),
    unittest('test_2', 'self.assertEqual(time.time(), 4)'),
    unittest('test_id', 'self.assertEqual(uuid.uuid4().hex[:5], "")'),
  ],
  [
    ...['cc', 'a.c', 'make "$PWD/a"'],
    'int main() { return total; }',
    'int main() { return price; }',
    'int pay(); int main() { return pay(); }',
    'int ship(); int main() { return ship(); }',
    '#include "cart.h"',
  ],
  [
    ...['make', 'Makefile', 'make'],
    'all:\n\ttest -f cart.o',
    'all:\n\ttest -d build',
    'all:\n\t@date; echo "The schema is stale"; false',
    'all:\n\t@echo "Port $$$$ is taken"; false',
    'all: cart.o',
  ],
  [
    ...['go', 'a_test.go', 'go mod init a 2>/dev/null; go test'],
    goTest('TestPay', 't.Fatalf("got %v in %s", time.Now(), t.TempDir())'),
    goTest('TestShip', 't.Fatalf("got %v in %s", time.Now(), t.TempDir())'),
    goTest('TestBuild', 'total()'),
  ],
];

async function signatureFrom(file, command, text, time) {
  const cwd = join(scratchFolder(), `agent-${time}`, randomBytes(3).toString('hex'));
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, file), `${'\n'.repeat(7 * time)}${text}\n`);
  const { code, stdout, bytes } = await run(['sh', '-c', `{ ${command}; } 2>&1`], { cwd });
  expect(code, stdout).not.toBe(0);
  const { texts } = rank(await linesOf(bytes), MODEL).traits;
  return `${hashOfTraits(texts)} ${texts.join(' | ')}`;
}

it.each(TOOLS)(
  'gives each failure of %s (%s, %s) one signature, of its own (G4, G5)',
  async (tool, file, command, ...failures) => {
    needTool(tool);
    const firsts = [];
    for (const text of failures) {
      const all = [];
      for (let time = 0; time < TIMES; time++)
        all.push(await signatureFrom(file, command, text, time));
      expect([...new Set(all)]).toEqual([all[0]]);
      expect(firsts).not.toContain(all[0]);
      firsts.push(all[0]);
    }
  },
  120_000 * TIMES,
);

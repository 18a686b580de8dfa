// `logdog run --junit`, and `logdog tests`.

import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder, shell } from '@logdog/tools/processes';
import { sharedServer } from '@logdog/tools/shared-server';
import { expect, it } from 'vitest';

const server = sharedServer();
const sample = (name) => join(ROOT, 'libs/junit/samples', `${name}.xml`);
const streamsOf = async (prefix) =>
  (await server.ls(`default/${prefix}/+/junit`)).map(({ path }) => path.split('/').at(-1));

it('keeps each report as it is at the end, and none from before the run', async () => {
  const cwd = scratchFolder();
  for (const name of ['old.xml', 'moved', 'again.xml'])
    writeFileSync(join(cwd, name), readFileSync(sample('pytest')));
  const script = `echo '<testsuite>half' >a.xml; sleep 0.3; cp ${sample('surefire')} a.xml; mv moved moved.xml; cp ${sample('ctest')} again.xml; exit 1`;
  const { code } = await server.logdog(shell('kept', script, '--junit', '*.xml'), { cwd });
  expect([code, await streamsOf('kept')]).toEqual([1, ['a.xml', 'again.xml']]);
  expect((await server.logdog(['cat', 'default/kept/+/junit/a.xml'])).bytes).toEqual(
    readFileSync(sample('surefire')),
  );

  expect((await server.logdog(['why', 'default/kept'])).stdout).toMatch(
    /crashes: terminate called.* junit\/again.xml:\d+\n[^]*shop.CartTest.totals: [^]*a failed test/,
  );
  const flaky = await server.logdog(['tests', '--json', '--flaky', 'default/kept']);
  expect(JSON.parse(flaky.stdout)).toMatchObject({
    name: 'shop.CartTest.wobbles',
    passed: 1,
    failed: 0,
    flaky: true,
  });
  expect((await server.logdog(['tests', '--limit', '1', 'default/kept'])).stdout).toMatch(
    /^PASSED +FAILED +FLAKY +TIME +TEST\n0 +1 +0 +- +crashes\n$/,
  );

  const { stderr } = await server.logdog(shell('stale', 'true', '--junit', '*.xml'), { cwd });
  expect(stderr).toContain(
    'The command wrote no test report: "*.xml" matches only 4 files from before this run.',
  );
});

it('says what is wrong with a report, and leaves the run and the other reports alone', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'huge'), '');
  truncateSync(join(cwd, 'huge'), 2 ** 30);
  const script = `touch huge; mv huge huge.xml; mkfifo pipe.xml; mkdir folder.xml; ln -s none link.xml; echo '<testsuite><a' >cut.xml
    echo '<!DOCTYPE a [<!ENTITY b "c">]><testsuite/>' >entity.xml; cp ${sample('jest')} good.xml`;
  const { code, stderr } = await server.logdog(shell('bad', script, '--junit', '*.xml'), { cwd });
  expect([code, await streamsOf('bad')]).toEqual([0, ['cut.xml', 'entity.xml', 'good.xml']]);
  for (const note of [
    /"huge.xml" is not kept, as it is over the limit of 32 MiB/,
    /"cut.xml" is kept.*not well-formed/,
    /"entity.xml" is kept.*declares entities/,
  ])
    expect(stderr).toMatch(note);
  await expect
    .poll(async () => (await server.logdog(['tests', 'default/bad'])).stdout)
    .toContain('cart totals');
});

it('masks a secret that a report has escaped', async () => {
  const script = `echo '<testsuite><testcase name="a"><failure message="p&amp;ss&lt;word"/></testcase></testsuite>' >r.xml`;
  await server.logdog(shell('masked', script, '--junit', 'r.xml', '--mask-env', 'KEY'), {
    cwd: scratchFolder(),
    env: { KEY: 'p&ss<word' },
  });
  expect((await server.logdog(['cat', 'default/masked/+/junit/r.xml'])).stdout).toContain(
    'message="***"',
  );
});

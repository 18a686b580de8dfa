/* global axe, document, innerWidth */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeEach, expect, it } from 'vitest';
import { rowsOf } from '@logdog/tools/browser';
import { shell } from '@logdog/tools/processes';
import { browsing } from '@logdog/tools/browsing';

const now = browsing();
let server, page;
beforeEach(() => void ({ server, page } = now));
const listed = () => expect.poll(() => page.locator('.runs .what a').allTextContents());
const inWeb = (...flags) => ['--project', 'web', ...flags];

it('leads from an empty server to a run, with lists that update by themselves', async () => {
  await page.goto(server.url);
  expect(await page.locator('.welcome code').textContent()).toBe(
    `logdog run --host ${server.url} -- make`,
  );
  await now.stored('ci/1', 'built\n', 0, ...inWeb('--tag', 'branch=main'));
  await now.stored('ci/2', '', 3, ...inWeb('--tag', 'branch=main'));
  await listed().toEqual(['ci/2', 'ci/1']);
  await page.getByRole('link', { name: 'web', exact: true }).click();
  await now.stored('nightly', '', 1, ...inWeb());
  await listed().toEqual(['nightly', 'ci/2', 'ci/1']);

  await page.getByRole('button', { name: 'failed' }).click();
  await listed().toEqual(['nightly', 'ci/2']);
  await page.getByLabel('Filter by tag').fill('branch=main');
  await page.keyboard.press('Enter');
  await page.reload();
  await listed().toEqual(['ci/2']);
  await page.getByRole('link', { name: 'ci', exact: true }).click();
  await listed().toEqual(['2']);
  await page.getByRole('button', { name: 'all' }).click();
  await page.getByRole('link', { name: '1', exact: true }).click();
  await expect.poll(() => rowsOf(page)).toEqual(['built']);
  await page.goBack();
  await listed().toEqual(['2', '1']);
});

it('says plainly what is not found, denied, incomplete or lost', async () => {
  const banners = () => expect.poll(() => page.getByRole('status').allTextContents());
  await server.logdog(
    shell('dropped', 'seq 3000000', '--quiet', '--host', '127.0.0.1:1', '--spool-max', '2M'),
  );
  await server.logdog(['flush', '--redirect']);
  const run = `${server.url}/logs/default/dropped`;
  await page.goto(run);
  await banners().toEqual([expect.stringContaining('This log is incomplete')]);
  for (const path of ['default/dropped/+/never', 'default/never', 'never']) {
    await page.goto(`${server.url}/logs/${path}`);
    await banners().toEqual([expect.stringMatching(/^Not found\. .*never/)]);
  }

  // The server has no access rules, and takes a minute and a half to find a run lost.
  await page.route('**/api/v1/{runs,rows}/**', async (route) => {
    const json = await (await route.fetch()).json();
    (json.run ?? json).status = 'lost';
    await route.fulfill({ json });
  });
  await page.goto(run);
  await banners().toEqual([expect.stringContaining('This run is lost')]);
  await page.route('**/api/**', (route) =>
    route.fulfill({ status: 403, body: 'Ask an admin.', contentType: 'text/plain' }),
  );
  await page.reload();
  await banners().toEqual(['Access denied. Ask an admin.']);
});

it.each([
  ['light', 1200],
  ['dark', 1200],
  ['light', 375],
])(
  'has nothing that axe finds serious, in the %s theme and %i pixels',
  async (colorScheme, width) => {
    const colours = Array.from(
      { length: 256 },
      (_, at) => `\x1b[38;5;${at}mx\x1b[48;5;${at}mx\x1b[m${at % 32 === 31 ? '\n' : ''}`,
    ).join('');
    const log = `${colours}::group::Set up\nhidden\n::endgroup::\n\x1b[33ma.c:1:1: error: boom\x1b[2m see\x1b[m https://a.example\n12:00:00 \x1b[32merror: two\x1b[m\nlevel=warn msg=boom trace=1\n`;
    const url = await now.stored(`axe/${colorScheme}-${width}`, log, 1, '--tag', 'branch=main');
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 700 });
    const source = readFileSync(
      createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
      'utf8',
    );
    for (const [address, ready] of [
      [`${server.url}/logs/`, '.runs'],
      [`${server.url}/logs/default?tag=branch`, '.runs'],
      [`${url}?times=clock`, '.marked'],
      [`${url}?find=boom`, 'mark'],
      [`${server.url}/logs/default/axe?q=boom`, '.found'],
      [`${url}?format=full`, 'footer'],
    ]) {
      await page.goto(address);
      await page.locator(ready).first().waitFor();
      await page.evaluate(source);
      const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect(
        serious.map(
          ({ id, nodes }) => `${address} ${id} ${nodes[0].html} ${nodes[0].failureSummary}`,
        ),
      ).toEqual([]);
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
        address,
      ).toBe(true);
    }
  },
);

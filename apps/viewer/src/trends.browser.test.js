// The pages of failures, tests and jobs, and a run's steps and build, in a project with a week of builds.

/* global axe, document */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { browsing } from '@logdog/tools/browsing';
import { fillProject } from '@logdog/tools/busy-project';
import { LOGDOG_IN_SHELL } from '@logdog/tools/shared-server';
import { beforeAll, beforeEach, expect, it } from 'vitest';

const now = browsing();
let page, failed;
beforeAll(async () => void (failed = await fillProject(now.server, 'web', 300)), 120_000);
beforeEach(() => void ({ page } = now));
const open = (path) => page.goto(`${now.server.url}/logs/${path}`);
const api = async (route) => (await fetch(`${now.server.url}/api/v1/${route}`)).json();
const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents());
async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

it("leads from a project's page to a failure and to one of its runs, by the keyboard alone", async () => {
  const { failures } = await api('failures/web');
  await open('web');
  await texts('.top-failures li > b').toEqual(
    failures.slice(0, 5).map(({ count }) => String(count)),
  );
  await press('2');
  await texts('main > .failures li > b').toHaveLength(failures.length);
  await press('j', 'j', 'j', 'k', 'Enter');
  const { text, count, lastRun } = failures[1];
  await texts('.failure h2').toEqual([expect.stringContaining(text)]);
  await texts('.runs .cause').toHaveLength(count);
  await press('j', 'Enter');
  await page.waitForURL(`**/logs/${lastRun}`);
  await texts('.history').toEqual([expect.stringContaining(`Seen in ${count} runs`)]);
  await page.getByRole('link', { name: 'See this failure' }).click();
  await texts('.failure pre .cause').toEqual([expect.stringContaining(text)]);
});

it('filters the failures, and keeps the filters from one tab to the next', async () => {
  await open('web/shop?view=failures');
  await page.getByLabel('Filter by tag').fill('job=e2e');
  await press('Enter');
  const { total, runs } = await api('failures/web?tag=job=e2e');
  await texts('.summary').toEqual([`${total} failures in ${runs} runs`]);
  await texts('.failures .badge').toContain('flaky');
  await page.getByRole('link', { name: 'Jobs' }).click();
  await texts('.jobs .row-link').toEqual(['e2e']);
  await page.locator('.durations a:has(.failed)').last().click();
  await page.waitForURL(`**/logs/${failed.findLast((path) => path.endsWith('e2e'))}`);
});

it('shows which tests fail, flake and slow down', async () => {
  await open('web?view=tests');
  await texts('.tests code').toHaveLength(7);
  await page.getByRole('button', { name: 'flaky' }).click();
  await texts('.tests .what').toEqual([expect.stringMatching(/syncs_stock.*flaky.*TimeoutError/)]);
  await page.getByRole('button', { name: 'slow' }).click();
  await page.getByLabel('Test name').fill('abroad');
  await texts('.tests .what').toEqual([expect.stringMatching(/ships_abroad.*slower: was/)]);
});

it('shows the runs of one build together, in a list and on the page of each', async () => {
  await open('web');
  await page.getByRole('link', { name: 'Build 59' }).click();
  await texts('.build header > a').toEqual(['Build 59']);
  await page.getByRole('link', { name: 'shop/59/lint' }).click();
  await page.locator('.steps').getByRole('link', { name: /build/ }).click();
  await page.waitForURL('**/web/shop/59/build');
});

it("shows a run's steps as they go, and opens the one that failed", async () => {
  const step = (name, script) => `${LOGDOG_IN_SHELL} run --prefix ${name} -- sh -c '${script}'`;
  const script = `${step('fetch', 'read x')}; for i in 1 2; do ${step('unit', 'echo Testing; echo "Error: <b>no db" >&2; exit 3')}; done`;
  const { url, input, butler } = await now.live('stepped', script);
  await page.goto(url);
  await page.locator('.steps').getByRole('img', { name: 'running' }).waitFor();
  input.end('\n');
  await butler.done;
  await page.goto(url);
  await page.waitForURL(/stream=unit\/stderr-2#/);
  await texts('.steps [aria-current=true]').toEqual([
    expect.stringMatching(/^unitattempt 2 · exit 3 .*\d(ms|s)$/),
  ]);
  await texts('.marked .text').toEqual(['Error: <b>no db']);
  await page.getByRole('link', { name: "The run's own output" }).click();
  await texts('.row .text').toContainEqual(expect.stringContaining('"fetch"'));
  await open('default');
  await texts(':is(.failures .row-link, .runs .cause)').toEqual(Array(2).fill('Error: <b>no db'));
});

it('names a step that failed in silence', async () => {
  const { url, butler } = await now.live('silent', `${LOGDOG_IN_SHELL} run --prefix docs -- false`);
  await butler.done;
  await page.goto(url);
  await texts('.banner').toEqual([
    expect.stringMatching(/^The step "docs" failed. .*\(false\) failed with exit code 1/),
  ]);
});

it('scrolls a long list of steps to the one that failed', async () => {
  await page.setViewportSize({ width: 1200, height: 400 });
  const script = `for N in 0 0 0 0 0 1; do ${LOGDOG_IN_SHELL} run --prefix s -- sh -c "echo Error: $N; exit $N"; done`;
  const { url, butler } = await now.live('many-steps', script);
  await butler.done;
  await page.goto(url);
  await page.waitForURL(/stream=s\/stdout-6/);
  const bottomOf = (selector) =>
    page
      .locator(selector)
      .evaluate((element) => Math.round(element.getBoundingClientRect().bottom));
  await expect
    .poll(async () => (await bottomOf('.steps')) - (await bottomOf('.steps [aria-current=true]')))
    .toBeGreaterThanOrEqual(0);
});

it("names the legs of a matrix in a run's build", async () => {
  for (const os of ['linux', 'mac']) {
    const tags = [`os=${os}`, 'job=unit', 'build=7'].flatMap((tag) => ['--tag', tag]);
    await now.server.logdog(['run', '--project', 'legs', '--prefix', os, ...tags, 'true']);
  }
  await open('legs/mac');
  await texts('.steps a').toEqual([
    expect.stringContaining('unit · linux'),
    expect.stringContaining('unit · mac'),
  ]);
});

it.each([
  [390, 'light'],
  [1200, 'dark'],
])('fits %d pixels, and passes the checks of accessibility when %s', async (width, colorScheme) => {
  await page.setViewportSize({ width, height: 800 });
  await page.emulateMedia({ colorScheme });
  const [{ signature }] = (await api('failures/web')).failures;
  for (const [path, selector] of [
    ['web', '.top-failures'],
    ['web?view=failures', '.failures'],
    [`web?view=failures&signature=${signature}`, 'pre'],
    ['web?view=tests', '.tests'],
    ['web?view=jobs', '.durations'],
    [failed.at(-1), '.history'],
  ]) {
    await open(path);
    await page.locator(selector).first().waitFor();
    await page.evaluate(
      readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
    );
    const problems = await page.evaluate(async () => {
      const { scrollWidth, clientWidth } = document.querySelector('main');
      const { violations } = await axe.run();
      return [
        ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ...(scrollWidth > clientWidth ? ['too wide'] : []),
      ];
    });
    expect(problems, path).toEqual([]);
  }
});

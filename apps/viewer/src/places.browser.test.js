// Keeping the user's place: through history, changes of view, links and keys, and on a phone.

/* global document, getComputedStyle */

import { beforeEach, expect, it } from 'vitest';
import { rowsInView, rowsOf } from '@logdog/tools/browser';
import { browsing } from '@logdog/tools/browsing';
import { lines } from '@logdog/tools/corpus';

const now = browsing();
const { rows, inView, textsOf, press, click } = now;
let page;
beforeEach(() => void ({ page } = now));
const marked = () => textsOf('.marked .text');
const listTop = () => page.locator('main').evaluate((main) => Math.round(main.scrollTop));
const notices = () =>
  expect.poll(async () => (await page.getByRole('status').allTextContents()).join());

async function goToLine(typed) {
  await press(':');
  await page.keyboard.type(`${typed}\n`);
}

it('opens a list at its top, scrolls it by key, and comes back to its place and its results', async () => {
  for (let at = 0; at < 70; at++) await now.uploaded(`lists/${at}`, 'needle\n');
  await page.goto(`${now.server.url}/logs/lists`);
  await page.locator('.runs li').first().waitFor();
  await press('PageDown');
  await expect.poll(listTop).toBeGreaterThan(300);
  await page.getByRole('link', { name: 'Older' }).scrollIntoViewIfNeeded();
  const bottom = await listTop();
  await page.getByRole('link', { name: 'Older' }).click();
  await textsOf('.runs .what a').toContain('0');
  expect(await listTop()).toBe(0);
  await page.goBack();
  await expect.poll(listTop).toBe(bottom);

  await page.goto(`${now.server.url}/logs/lists?q=needle`);
  await page.getByText('First seen').waitFor();
  await click('More runs');
  const far = page.locator('.found').nth(50);
  await far.scrollIntoViewIfNeeded();
  const top = await listTop();
  await far.click();
  await rows().toEqual(['needle']);
  await page.goBack();
  await textsOf('.found').toHaveLength(60);
  await expect.poll(listTop).toBe(top);
});

it('steps through errors in the direction that was asked for, and comes back to the cause', async () => {
  const errors = ['cp: cannot stat x', 'a.c:1:1: error: boom', 'make: *** [all] Error 1'];
  const log = errors
    .map((error, at) => `${lines(1000 * at + 1, 1000 * at + 999)}${error}\n`)
    .join('');
  await page.goto(await now.stored('errors', log + lines(3001, 3500), 1));
  await marked().toEqual([errors[1]]);
  await page.locator('.errors a').first().click();
  await marked().toEqual([errors[0]]);
  await page.goBack();
  await inView().toContain(errors[1]);
  await marked().toEqual([errors[1]]);

  // The error just above the marked line is on the screen too.
  await goToLine(2003);
  await marked().toEqual(['2003']);
  await press('n');
  await marked().toEqual([errors[2]]);
  await press('n');
  await notices().toContain('no error below');
  await marked().toEqual([errors[2]]);
  await press('n');
  await marked().toEqual([errors[0]]);
  await press('G');
  await inView().toContain('3500');
  await press('p');
  await press('p');
  await marked().toEqual([errors[1]]);
});

it('takes keys in the order pressed, however slow the answers are', async () => {
  const url = await now.stored('steps', `${lines(1, 300)}error: needle\n`.repeat(12), 1);
  await page.route('**/rows/**', (route) =>
    setTimeout(() => route.continue().catch(() => {}), 100),
  );
  await page.goto(`${url}#L1`);
  await page.getByLabel('Find in the log').fill('needle');
  for (const key of ['Enter', 'Enter', 'Shift+Enter', 'Enter', 'Enter', 'Enter']) await press(key);
  await textsOf('.outcome').toEqual(['4 of 12 matching lines']);

  await page.locator('#log').focus();
  for (const key of 'gnn') await press(key);
  await page.waitForURL(/#L602$/);
  await textsOf('.outcome').toEqual(['2 of 12 matching lines']);
  await press('f');
  await goToLine(2000);
  await marked().toEqual(['194']);
  await inView().toContain('194');
  expect(page.url()).toMatch(/#L2000$/);
});

it('keeps the marked line through wrapping, and the view through a change of streams', async () => {
  const long = lines(1, 200).replaceAll('\n', ` ${'x'.repeat(700)}\n`);
  const { url, butler, input } = await now.live('view', 'echo other >&2; sleep 0.1; cat');
  input.end(`${long}::group::A\na\n::endgroup::\n::group::B\nb\n::endgroup::\n`);
  await butler.done;
  await page.goto(`${url}?stream=stderr&stream=stdout&times=clock&open=1:204#stdout:L190`);
  const seesMark = () =>
    expect.poll(async () => (await rowsInView(page)).map((text) => parseInt(text))).toContain(190);
  await seesMark();
  await press('w');
  await page.locator('.wrapped').waitFor();
  await seesMark();
  await page.getByRole('checkbox', { name: 'Show stderr too' }).click();
  await page.waitForURL(`${url}?stream=stdout&wrap=1&times=clock&open=0:204#L190`);
  await textsOf('.shown b').toEqual(['stdout']);
  await seesMark();
  expect((await rowsOf(page)).slice(-3)).toEqual(['A', 'B', 'b']);
});

it('opens every group of a linked range, reaches any stream, and says when a link leads nowhere', async () => {
  const groups = ['A', 'B', 'C']
    .map((name) => `::group::${name}\nin ${name}\n::endgroup::\n`)
    .join('');
  const { url, butler, input } = await now.live('links', 'cat; sleep 0.1; seq 20 >&2');
  input.end(groups);
  await butler.done;
  await page.goto(`${url}#L2-L5`);
  await marked().toEqual(['in A', 'B', 'in B']);
  expect(await rowsOf(page)).not.toContain('in C');
  for (const [typed, line] of [
    ['stderr:3', '3'],
    ['15', '15'],
    ['stdout line 8', 'in C'],
  ]) {
    await goToLine(typed);
    await marked().toEqual([line]);
  }
  await page.goto(`${url}#L500`);
  await notices().toContain('Line 500 is past the end. stdout has only 9 lines.');
  await page.goto(`${url}/+/stdout#stderr:L4`);
  await page.getByRole('link', { name: 'Open that stream' }).click();
  await marked().toEqual(['4']);
});

it.each([0, 1])('shows a match far past the cut of a long line, with wrap=%i', async (wrap) => {
  const url = await now.uploaded(
    `p/far-${wrap}`,
    `a\n${'x'.repeat(1_500_000)} the needle here\nb\n`,
  );
  await page.goto(`${url}?wrap=${wrap}&find=needle`);
  await textsOf('.far').toEqual([expect.stringMatching(/x the needle here…$/)]);
  const { x, y } = await page.locator('mark').boundingBox();
  expect([x > 250 && x < 1150, y > 100 && y < 680]).toEqual([true, true]);
});

it('shows where the focus is when a key brings it to the log', async () => {
  await page.goto(await now.uploaded('p/focus', lines(1, 500)));
  await inView().toContain('1');
  await press('PageDown');
  await inView().toContain('50');
  expect(
    await page.evaluate(() => [
      document.activeElement.id,
      getComputedStyle(document.activeElement.parentElement, '::after').borderLeftStyle,
    ]),
  ).toEqual(['log', 'solid']);
});

it('leaves most of a phone to the log, and keeps long lines and names readable', async () => {
  await page.setViewportSize({ width: 390, height: 700 });
  const prefix = 'example-organisation/example-repository/nightly-integration-tests/12345';
  const tags = ['branch=main', 'ci=github', 'job=integration'].flatMap((tag) => ['--tag', tag]);
  const url = await now.stored(prefix, `${'x'.repeat(9000)}\nerror: boom\n`, 1, ...tags);
  await page.goto(url);
  await page.locator('.history').waitFor();
  const boxOf = (selector) => page.locator(selector).first().boundingBox();
  const rightOf = async (locator) =>
    locator.evaluate((element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      return range.getBoundingClientRect().right;
    });
  expect((await boxOf('#log')).y).toBeLessThan(0.3 * 700);
  expect((await boxOf('.text')).width).toBeGreaterThan(300);
  expect(await rightOf(page.locator('.top [aria-current=page]'))).toBeLessThan(390);
  await page.goto(`${now.server.url}/logs/default`);
  expect(await rightOf(page.getByRole('link', { name: prefix }))).toBeLessThan(390);
});

// Finding in a log, structured lines, what changed, and the search page.

import { beforeEach, expect, it } from 'vitest';
import { rowsInView } from '@logdog/tools/browser';
import { lines } from '@logdog/tools/corpus';
import { browsing } from '@logdog/tools/browsing';

const now = browsing();
const { rows } = now;
let page;
beforeEach(() => void ({ page } = now));
const outcome = () => expect.poll(() => page.locator('.outcome').textContent());
const click = (name) => page.getByRole('button', { name }).click();

it('finds in all of a log, steps through the matches, and shows only those', async () => {
  const far = `${'x'.repeat(400)} needle 3`;
  const log = `${lines(1, 100_000)}\x1b[31mNee\x1b[mdle <b>1\n::group::g\nneedle 2\n::endgroup::\n${lines(1, 100_000)}${far}\n${lines(1, 1000)}`;
  await page.goto(`${await now.stored('find', log)}#L1`);
  await page.locator('.marked').waitFor();
  await page.keyboard.press('/');
  await page.keyboard.type('needle');
  await outcome().toBe('1 of 3 matching lines');
  expect(await rowsInView(page)).toContain('Needle <b>1');
  await page.keyboard.press('Enter');
  await outcome().toBe('2 of 3 matching lines');
  expect(await rowsInView(page)).toContain('needle 2');
  await click('Next match');
  await outcome().toBe('3 of 3 matching lines');
  await expect
    .poll(async () => (await page.locator('.marked mark').boundingBox()).x)
    .toBeLessThan(1150);
  await click('Previous match');
  await outcome().toBe('2 of 3 matching lines');

  await click('Only these');
  await rows().toEqual(['Needle <b>1', 'needle 2', far]);
  await click('Copy');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`Needle <b>1\nneedle 2\n${far}\n`);
  await click('Match case');
  await page.reload();
  await rows().toEqual(['needle 2', far]);
  await click('Regular expression');
  await page.getByLabel('Find in the log').fill('nee(dle');
  await outcome().toContain('nee▶(dle');
});

it('adds the matches of a live log as they come', async () => {
  const { url, input } = await now.live('find-live');
  input.write('boom 1\nfine\n');
  await page.goto(`${url}?find=boom&only=1`);
  await rows().toEqual(['boom 1']);
  input.write('fine\nboom 2\n');
  await rows().toEqual(['boom 1', 'boom 2']);
  await outcome().toContain('2 matching lines');
});

it('filters structured lines by severity, unfolds their fields, and follows a trace', async () => {
  const log = [
    { level: 30, msg: 'begun', trace_id: 'aaa' },
    { level: 40, msg: 'slow', trace_id: 'bbb' },
    { level: 50, msg: '<i>failed', trace_id: 'aaa', request: { id: 'a "b"' } },
  ].map((line) => `${JSON.stringify(line)}\n`);
  await page.goto(await now.stored('fields', `not a record\n${log.join('')}`));
  const like = (...words) => words.map((word) => expect.stringContaining(word));
  await rows().toEqual(like('not a record', 'begun', 'slow', '<i>failed'));
  expect(await page.locator('.row.error').count()).toBe(1);
  expect(await page.locator('.tone-bad .label').textContent()).toContain('ERROR');
  await page.getByLabel('Severity').selectOption('WARNING');
  await rows().toEqual(like('slow', 'failed'));
  await page.getByRole('link', { name: 'trace aaa' }).click();
  await rows().toEqual(like('begun', 'failed'));
  await click('Fields of line 4');
  await page.locator('.fields').getByRole('link', { name: 'a "b"' }).click();
  await rows().toEqual(like('failed'));
});

it('shows what a failed run printed that the last good one did not', async () => {
  await now.stored('job/1', '10:00:01 a\n10:00:02 b\n', 0, '--tag', 'job=unit');
  await page.goto(
    await now.stored('job/2', '11:30:00 b\nout of disk\n11:30:09 a\n', 1, '--tag', 'job=unit'),
  );
  await click('What changed');
  await rows().toEqual(['out of disk']);
  await outcome().toContain('1 new line since job/1');
});

it('lists the runs that have a match, marks the first, and leads to its line', async () => {
  for (const [at, output] of ['fine\n', 'a\nECONNRESET <u>\n', 'fine\n', 'econnreset\n'].entries())
    await now.stored(`ci/${at}`, output, 0, '--project', 'web');
  // The runs that the index rules out must still be counted.
  await expect
    .poll(async () => (await now.server.logdog(['grep', '--stats', 'absent', 'web'])).stderr, {
      timeout: 60_000,
    })
    .toContain('The index covered 4 runs');
  await page.goto(`${now.server.url}/logs/web`);
  await page.getByRole('link', { name: 'Search runs' }).click();
  await page.getByLabel('Text to search for').fill('econnreset');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => page.locator('.summary').textContent())
    .toMatch(/^In 2 of 4 runs. First seen in ci\/1/);
  expect(await page.locator('.findings header a').allTextContents()).toEqual(['ci/3', 'ci/1']);
  expect(await page.locator('.chart .first').count()).toBe(1);
  await page.getByRole('link', { name: 'ECONNRESET <u>' }).click();
  await expect
    .poll(() => page.locator('.marked .text').allTextContents())
    .toEqual(['ECONNRESET <u>']);
});

it('moves a filter with an age along with the clock, in a log that has ended (F9)', async () => {
  const record = (msg, ms) =>
    JSON.stringify({ time: new Date(Date.now() + ms), level: 'info', msg });
  const url = await now.stored(
    'aging',
    `${record('soon old', -3_592_000)}\n${record('young', 0)}\n`,
  );
  await page.goto(`${url}?where=${encodeURIComponent('time>1h')}`);
  await outcome().toMatch(/\b2 matching lines/);
  await outcome().toMatch(/\b1 matching line/);
  await rows().toEqual([expect.stringContaining('young')]);
});

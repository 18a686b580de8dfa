/* global getSelection */

import { beforeEach, expect, it } from 'vitest';
import { browsing } from '@logdog/tools/browsing';
import { lines } from '@logdog/tools/corpus';
import { freePort } from '@logdog/tools/processes';
import { startUp } from '@logdog/tools/servers';

const now = browsing();
const { rows, textsOf, press, click } = now;
let page;
beforeEach(() => void ({ page } = now));
const clipboard = () => expect.poll(() => page.evaluate(() => navigator.clipboard.readText()));
const number = (key) => page.locator(`[data-key="${key}"] .gutter a`);

async function drag(from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}
/** Returns a point just inside the start, or the end, of a row's text. */
async function edgeOf(text, side) {
  const { x, y, width, height } = await page.locator('.text').getByText(text).boundingBox();
  return { x: side === 'start' ? x + 1 : x + width - 1, y: y + height / 2 };
}

it('copies a selection with its blank lines and trailing spaces, by key or by button', async () => {
  const log = 'one\n\ntwo  \n \n\nthree\nfour\n';
  await page.goto(await now.uploaded('p/blanks', log));
  await rows().toHaveLength(7);
  await press('Control+a');
  await press('Control+c');
  await clipboard().toBe(log);

  await page.evaluate(() => getSelection().removeAllRanges());
  await drag(await edgeOf('two', 'start'), await edgeOf('three', 'end'));
  await press('Control+c');
  await clipboard().toBe('two  \n \n\nthree');
  await page.locator('.text').getByText('four').dblclick();
  await click('Copy');
  await clipboard().toBe('four');
  await page.evaluate(() => getSelection().removeAllRanges());
  await press('c');
  await clipboard().toBe(log);
});

it('copies all of a long log after Select all, and refuses one that is too long', async () => {
  const log = lines(1, 380_000).replaceAll('\n', ' of the build\n');
  await page.goto(await now.uploaded('p/long', log));
  await rows().toContain('1 of the build');
  await press('Control+a');
  await press('Control+c');
  // A busy machine can outlast the few seconds for which a key lets a page copy.
  await textsOf('.tools button').toContainEqual(expect.stringMatching(/Copied|Copy again/));
  await press('c');
  await clipboard().toSatisfy((text) => text === log);

  for (const [name, tooLong] of [
    ['lines', '\n'.repeat(1_000_001)],
    ['bytes', `${'x'.repeat(999)}\n`.repeat(9000)],
  ]) {
    await page.goto(await now.uploaded(`p/${name}`, tooLong));
    await click('Copy');
    await textsOf('.toast').toEqual([expect.stringContaining('too long to copy')]);
  }
});

it('says that it is copying while the text is on its way', async () => {
  await page.goto(await now.uploaded('p/slow', 'text\n'));
  const asked = new Promise((resolve) => void page.route('**/api/v1/text/**', resolve));
  await click('Copy');
  const route = await asked;
  await textsOf('.tools button').toContain('Copying…');
  await route.continue();
  await clipboard().toBe('text\n');
});

it('keeps all of a log selected while more of it is loaded', async () => {
  const log = lines(1, 3000);
  await page.goto(await now.uploaded('p/scrolled', log));
  await rows().toContain('1');
  await press('Control+a');
  await page.locator('#log').hover();
  await page.mouse.wheel(0, 2500);
  await rows().toContain('200');
  await press('Control+c');
  await clipboard().toBe(log);
});

it('copies what is chosen now after the browser has refused, and the whole log once the mark is cleared', async () => {
  await page.goto(`${await now.uploaded('p/refused', 'a\nb\n')}#L1`);
  await textsOf('.marked .text').toEqual(['a']);
  await page.evaluate(() => {
    navigator.clipboard.writeText = async () => {
      delete navigator.clipboard.writeText;
      throw new Error('Not allowed.');
    };
  });
  await press('c');
  await textsOf('.toast').toEqual([expect.stringContaining('press Copy again')]);
  await press('Escape');
  await press('c');
  await clipboard().toBe('a\nb\n');
});

it('marks and copies a range with all that was written inside it, in either stream', async () => {
  const script = ['a', 'b >&2', '::group::G', 'c', '::endgroup::', 'd >&2', 'e']
    .map((each) => `echo ${each}; sleep 0.1`)
    .join(';');
  const { url, butler } = await now.live('range', script);
  await butler.done;
  await page.goto(url);
  await number('1:2').click();
  await number('0:1').click({ modifiers: ['Shift'] });
  await textsOf('.marked .text').toEqual(['a', 'b', 'G', 'd']);
  await click('Copy');
  await clipboard().toBe('a\nb\nG\nc\nd\n');
  expect(page.url()).toBe(`${url}#L1-stderr:L2`);
  await page.reload();
  await textsOf('.marked .text').toEqual(['a', 'b', 'G', 'c', 'd']);
  await page.goto(`${url}#L3-L5`);
  await textsOf('.marked .text').toEqual(['c', 'd', 'e']);
});

it('copies over plain HTTP, where a page has no clipboard of its own', async () => {
  const port = await freePort();
  const publicUrl = `http://rebound.test:${port}`;
  await startUp({ port, flags: ['--public-url', publicUrl] });
  await fetch(`http://127.0.0.1:${port}/api/v1/raw/p/http/+/stdout`, {
    method: 'PUT',
    body: 'plain \ntext\n',
  });
  await page.goto(`${publicUrl}/logs/p/http`);
  await rows().toEqual(['plain', 'text']);
  expect(await page.evaluate(() => navigator.clipboard)).toBeUndefined();
  await click('Copy');
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  await page.goto(now.server.url);
  await clipboard().toBe('plain \ntext\n');
});

it('holds a followed log still under a press, so that a drag selects and a click marks', async () => {
  const { url, input } = await now.live('moving');
  let count = 300;
  input.write(lines(1, count));
  await page.goto(url);
  /** Presses on something, and lets the server have many more lines than the page holds. */
  async function pressOn(locator) {
    await rows().toContain(String(count));
    const { x, y, width, height } = await locator().boundingBox();
    await page.mouse.move(x + 1, y + height / 2);
    await page.mouse.down();
    input.write(lines(count + 1, (count += 300)));
    await page.waitForResponse(async (answer) =>
      (await answer.text().catch(() => '')).includes(`"lines":${count}`),
    );
    return { x: x + width - 1, y: y + height / 2 };
  }
  const end = await pressOn(() => page.locator('.text').getByText('295'));
  await page.mouse.move(end.x, end.y);
  await page.mouse.up();
  expect(await page.evaluate(() => getSelection().toString())).toBe('295');

  await press('G');
  await pressOn(() => number('0:595'));
  await page.mouse.up();
  await textsOf('.marked .text').toEqual(['595']);

  await press('G');
  await pressOn(() => page.locator('.text').getByText('895'));
  await page.mouse.up();
  await rows().toContain('1200');
});

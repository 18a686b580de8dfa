// The viewer's main jobs, in Firefox and in Chromium, behind a real nginx with a sub-path.

/* global addEventListener, document, getSelection, location, reportError */

import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { rowsInView } from '../testing/browser.js';
import { lines } from '../testing/corpus.js';
import { startBehindNginx } from '../testing/nginx.js';
import { shell, stopAll } from '../testing/processes.js';
import { CLIENT_SECRET, startProvider } from '../testing/provider.js';
import { LAUNCHERS } from '../testing/puppets.js';
import { clientsOf, listed } from '../testing/servers.js';

const CAUSE = 'a.c:1:1: error: boom';
const FAILURE = `${lines(1, 300)}${CAUSE}\n${lines(301, 900)}`;
const BLANKS = 'one\n\ntwo  \n \n\nthree\nfour\n';
/** The viewer holds at most 600 rows. */
const LONG = lines(1, 900);
let site, page;

const pageOf = (path) => `${site.url}/logs/${path}`;

async function upload(path, body) {
  const request = { method: 'PUT', body, headers: { authorization: 'Bearer admin' } };
  const answer = await fetch(`${site.url}/api/v1/raw/${path}/+/stdout`, request);
  if (!answer.ok) throw new Error(await answer.text());
}

beforeAll(async () => {
  const { url } = await startBehindNginx({
    optionsFor: async (publicUrl) => ({
      env: { LOGDOG_ACCESS_SIGN_IN_CLIENT_SECRET: CLIENT_SECRET },
      config: {
        access: {
          admins: [listed('admin')],
          issuers: { Acme: { url: await startProvider(`${publicUrl}/auth/callback`) } },
          signIn: { issuer: 'Acme', clientId: 'logdog' },
        },
        projects: {
          default: { readers: ['anyone'] },
          closed: { readers: ['user:ann@example.com'] },
        },
      },
    }),
  });
  site = clientsOf(url, { LOGDOG_TOKEN: 'admin' });
  await site.logdog(shell('failed', 'cat; exit 1'), { input: FAILURE });
  await upload('default/blanks', BLANKS);
  await upload('default/long', LONG);
  await upload('default/needles', `${LONG}needle 1\n${LONG}needle 2\n${LONG}`);
  await upload('closed/a', 'one\ntwo\n');
  for (let at = 0; at < 40; at++)
    await upload(`default/ci/${at}`, at % 20 === 7 ? `fine\nECONNRESET ${at}\n` : 'fine\n');
});
afterAll(stopAll);

/** `page.$$eval` would make a handle for each of hundreds of rows, which is slow. */
const textsIn = (selector) =>
  page.evaluate(
    (all) => [...document.querySelectorAll(all)].map((each) => each.textContent),
    selector,
  );
const textsOf = (selector) => expect.poll(() => textsIn(selector));
const marked = () => textsOf('.marked .text');
const inView = () => expect.poll(() => rowsInView(page));
const address = () => page.evaluate(() => location.href);
const selected = () => page.evaluate(() => getSelection().toString());
const click = (tag, text) =>
  page.locator(`::-p-xpath(//${tag}[normalize-space()="${text}"])`).click();
const textAt = (line) => `[data-key="0:${line}"] .text`;
const numberAt = (line) => `[data-key="0:${line}"] .gutter a`;

async function holding(key, act) {
  await page.keyboard.down(key);
  await act();
  await page.keyboard.up(key);
}
const press = (key) => page.keyboard.press(key);
const pressControl = (key) => holding('Control', () => press(key));

/** Moves the mouse to just inside the start, or the end, of what an element holds. */
async function pointAt(selector, side) {
  const { left, right, y } = await page.$eval(selector, (element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    const { left, right, top, height } = range.getBoundingClientRect();
    return { left, right, y: top + height / 2 };
  });
  await page.mouse.move(side === 'start' ? left + 1 : right - 1, y, { steps: 3 });
}

async function drag(fromLine, toLine) {
  await pointAt(textAt(fromLine), 'start');
  await page.mouse.down();
  await pointAt(textAt(toLine), 'end');
  await page.mouse.up();
}

/** Returns what a paste gives once the viewer has finished copying. It leaves other text on the clipboard. */
async function pasted() {
  await textsOf('.tools button').not.toContain('Copying…');
  const box = await page.evaluateHandle(() => {
    const textarea = document.createElement('textarea');
    // The viewer would take these keys as its own shortcuts.
    textarea.onkeydown = (event) => event.stopPropagation();
    return document.body.appendChild(textarea);
  });
  await box.focus();
  await pressControl('v');
  const text = await box.evaluate(({ value }) => value);
  await box.type('-');
  await pressControl('a');
  await pressControl('x');
  await box.evaluate((element) => element.remove());
  return text;
}

async function open(path, firstRow) {
  await page.goto(pageOf(path));
  await inView().toContain(firstRow);
}

/** Opens the page of a command that prints its input and then fails. Returns that input. */
async function openLive(prefix) {
  const butler = site.spawn(shell(prefix, 'cat; exit 1', '--quiet', '--max-wait', '100'));
  const [url] = await butler.sees('stderr', /http.*(?=\n)/);
  await page.goto(url);
  return butler.child.stdin;
}

describe.each(Object.keys(LAUNCHERS))('%s', (name) => {
  let browser, complaints;
  beforeAll(async () => {
    browser = await LAUNCHERS[name]();
    page = await browser.newPage();
    await page.setViewport({ width: 1200, height: 700 });
    page.on('pageerror', (error) => complaints.push(String(error)));
    await page.evaluateOnNewDocument(() =>
      addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
        reportError(new Error(`The page broke its policy's ${violatedDirective}.`)),
      ),
    );
  });
  beforeEach(() => void (complaints = []));
  afterEach(async () => {
    // Leaving a page can raise errors too.
    await page.goto('about:blank');
    expect(complaints).toEqual([]);
  });
  afterAll(() => browser?.close());

  it('follows a live log, and goes to its cause when it fails', async () => {
    const input = await openLive(`fails/${name}`);
    input.write('first\n');
    await inView().toEqual(['first']);
    input.write(FAILURE);
    await inView().toContain('900');
    input.end();
    await marked().toEqual([CAUSE]);
    await inView().toContain(CAUSE);
  });

  it('opens a failed run at its cause', async () => {
    await open('default/failed', CAUSE);
    await marked().toEqual([CAUSE]);
  });

  it('scrolls through a long log both ways, with every line once', async () => {
    await open('default/long', '1');
    await page.hover('#log');
    for (const [deltaY, goal] of [
      [2500, '900'],
      [-2500, '1'],
    ])
      while (!(await rowsInView(page)).includes(goal)) {
        await page.mouse.wheel({ deltaY });
        const held = await textsIn('.row .text');
        expect(`${held.join('\n')}\n`).toBe(lines(Number(held[0]), Number(held.at(-1))));
      }
  });

  it("shows no scroll bar of the browser's beside the one for the whole log", async () => {
    await open('default/long', '1');
    const gap = (log) => log.nextElementSibling.offsetLeft - log.offsetLeft - log.clientWidth;
    expect(await page.$eval('#log', gap)).toBeLessThanOrEqual(0);
  });

  it('scrolls the log by PageDown without a click', async () => {
    await open('default/long', '1');
    await press('PageDown');
    await inView().toContain('45');
  });

  it('finds in a log, and steps through the matches both ways', async () => {
    const isAt = async (count, line) => {
      await textsOf('.outcome').toEqual([`${count} of 2 matching lines`]);
      await marked().toEqual([line]);
      await inView().toContain(line);
    };
    await open('default/needles', '1');
    await press('/');
    await page.waitForSelector('input:focus');
    await page.keyboard.type('needle');
    await isAt(1, 'needle 1');
    await press('Enter');
    await isAt(2, 'needle 2');
    await holding('Shift', () => press('Enter'));
    await isAt(1, 'needle 1');
  });

  it('marks a range, copies it, and keeps it in the link', async () => {
    await open('default/long', '1');
    await page.click(numberAt(3));
    await holding('Shift', () => page.click(numberAt(5)));
    await marked().toEqual(['3', '4', '5']);
    await click('button', 'Copy');
    expect([await pasted(), await address()]).toEqual([lines(3, 5), pageOf('default/long#L3-L5')]);
    await page.reload();
    await marked().toEqual(['3', '4', '5']);
  });

  it('goes on selecting when a drag strays over the line numbers', async () => {
    await open('default/blanks', 'one');
    await pointAt(textAt(7), 'end');
    await page.mouse.down();
    for (const line of [6, 3]) await pointAt(numberAt(line), 'start');
    await page.mouse.up();
    await pressControl('c');
    expect(await pasted()).toBe('two  \n \n\nthree\nfour');
  });

  it('selects nothing of the side bar when a drag ends there', async () => {
    await open('default/blanks', 'one');
    await pointAt(textAt(7), 'end');
    await page.mouse.down();
    await pointAt(textAt(3), 'start');
    await pointAt('aside .stream a', 'start');
    await page.mouse.up();
    await pressControl('c');
    expect(await pasted()).toSatisfy((text) => text.endsWith('four') && BLANKS.includes(text));
  });

  describe.each([
    ['key', () => pressControl('c')],
    ['button', () => click('button', 'Copy')],
  ])('copies by %s', (_, copy) => {
    it('a selection that is dragged over blank lines', async () => {
      await open('default/blanks', 'one');
      await drag(3, 6);
      await copy();
      expect(await pasted()).toBe('two  \n \n\nthree');
    });

    it.each([
      ['blanks', 'one', BLANKS],
      ['long', '1', LONG],
    ])('all of the log "%s" after Select all', async (run, firstRow, log) => {
      await open(`default/${run}`, firstRow);
      await pressControl('a');
      await copy();
      expect(await pasted()).toBe(log);
    });
  });

  it('holds a followed log still under a press, so that a drag selects and a click marks', async () => {
    const input = await openLive(`moving/${name}`);
    /** Presses on an element near the last line, and waits until the page has been told of many more lines. */
    async function pressWhileGrowing(selector, last) {
      await inView().toContain(String(last));
      await pointAt(selector, 'start');
      await page.mouse.down();
      input.write(lines(last + 1, last + 300));
      await page.waitForResponse(async (answer) =>
        (await answer.text().catch(() => '')).includes(`"lines":${last + 300}`),
      );
    }
    input.write(lines(1, 300));
    await pressWhileGrowing(textAt(295), 300);
    await pointAt(textAt(295), 'end');
    await page.mouse.up();
    expect(await selected()).toBe('295');

    await press('End');
    await pressWhileGrowing(numberAt(595), 600);
    await page.mouse.up();
    await marked().toEqual(['595']);
  });

  it('scrolls a list by PageDown without a click, and comes back to its place', async () => {
    const listTop = () => page.$eval('main', (main) => Math.round(main.scrollTop));
    await page.goto(pageOf('default/ci'));
    await textsOf('.runs li').toHaveLength(40);
    await press('PageDown');
    await expect.poll(listTop).toBeGreaterThan(300);
    await press('End');
    const bottom = await page.$eval('main', (main) => main.scrollHeight - main.clientHeight);
    await expect.poll(listTop).toBe(bottom);
    await click('a', '0');
    await inView().toEqual(['fine']);
    await page.goBack();
    await textsOf('.runs li').toHaveLength(40);
    await expect.poll(listTop).toBe(bottom);
  });

  it('searches runs, and leads to the line of a match', async () => {
    await page.goto(pageOf('default/ci'));
    await click('a', 'Search runs');
    await page.locator('[aria-label="Text to search for"]').fill('econnreset');
    await press('Enter');
    await textsOf('.summary').toEqual([expect.stringMatching(/^In 2 of 40 runs. First seen in/)]);
    await page.locator('.found').click();
    await marked().toEqual(['ECONNRESET 27']);
  });

  it('signs in through the provider, and comes back to the line of the link', async () => {
    const link = pageOf('closed/a#L2');
    await page.goto(link);
    await click('a', 'Continue with Acme');
    await page.locator('[name=login]').fill('ann');
    await page.locator('[name=password]').fill('any');
    await click('button', 'Sign-in');
    await click('button', 'Continue');
    await marked().toEqual(['two']);
    expect(await address()).toBe(link);
  });
});

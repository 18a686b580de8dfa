/* global document, innerHeight, scrollY */

import { browsing } from '@logdog/tools/browsing';
import { lines } from '@logdog/tools/corpus';
import { startServer } from '@logdog/tools/servers';
import { beforeEach, expect, it } from 'vitest';

const now = browsing();
let [count, server, page] = [0];
beforeEach(() => void ({ server, page } = now));

/** Runs `cat`, and opens the URL that the butler prints. */
async function openLiveRun(script = 'cat') {
  const { url, input } = await now.live(`live-${++count}`, script);
  await page.goto(`${url}?format=lite`, { waitUntil: 'commit' });
  return input;
}

const shown = (tab = page) =>
  tab
    .locator('.log')
    .allTextContents()
    .then(
      (parts) => parts.join(''),
      () => '',
    );

const distanceFromEnd = (tab = page) =>
  tab.evaluate(() => document.documentElement.scrollHeight - innerHeight - scrollY);

it('shows output as it is written, and then how the run ended (B2, B6)', async () => {
  const input = await openLiveRun('cat; echo "<b>oops</b>" >&2; exit 2');
  input.write(Buffer.from('Password: caf\xc3', 'latin1'));
  await expect.poll(shown).toBe('Password: caf');
  expect(await page.locator('header .running').isVisible()).toBe(true);
  input.end(Buffer.from('\xa9\n', 'latin1'));
  await expect
    .poll(() => page.locator('footer').textContent())
    .toContain('failed with exit code 2');
  expect(await shown()).toBe('Password: café\n<b>oops</b>\n');
  expect(await page.locator('header .running').isVisible()).toBe(false);
});

it('stays at the end, until the reader scrolls up', async () => {
  const input = await openLiveRun();
  input.write(lines(1, 500));
  await expect.poll(shown).toBe(lines(1, 500));
  await expect.poll(distanceFromEnd).toBeLessThan(2);

  await page.mouse.wheel(0, -100_000);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
  await page.evaluate('new Promise(requestAnimationFrame)');
  input.write(lines(501, 600));
  await expect.poll(shown).toBe(lines(1, 600));
  await page.evaluate('new Promise(requestAnimationFrame)');
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

it('carries on at its end by itself after the server is killed, wherever it was opened (O2)', async () => {
  const input = await openLiveRun();
  const fromStart = await now.context.newPage();
  await fromStart.goto(`${page.url()}&from=0`, { waitUntil: 'commit' });
  const tabs = [page, fromStart];
  async function bothEndAt(last) {
    for (const tab of tabs) {
      await expect.poll(() => shown(tab)).toBe(lines(1, last));
      await expect.poll(() => distanceFromEnd(tab)).toBeLessThan(2);
    }
  }
  input.write(lines(1, 300));
  await expect.poll(() => shown(fromStart)).toBe(lines(1, 300));
  await fromStart.mouse.wheel(0, 100_000);
  await bothEndAt(300);

  await server.process.kill('SIGKILL');
  for (const tab of tabs) await tab.getByText('Reconnecting').waitFor();
  input.write(lines(301, 600));
  now.server = await server.again();
  await bothEndAt(600);
  input.write(lines(601, 900));
  await bothEndAt(900);
});

it('opens at the line that a link names, and not at its end', async () => {
  const url = await now.stored('anchored', lines(1, 500));
  await page.goto(`${url}?format=full`);
  const anchor = await page.locator('.log .time').nth(100).getAttribute('id');
  await page.goto('about:blank');
  await page.goto(`${url}?format=full#${anchor}`);
  await page.evaluate('new Promise(requestAnimationFrame)');
  const { y } = await page.locator(`#${anchor}`).boundingBox();
  expect([y > 0, y < page.viewportSize().height]).toEqual([true, true]);
});

it('leads from the front page to a stream', async () => {
  await server.logdog(['run', '--project', 'web', '--prefix', 'ci/7', 'echo', 'built']);
  await page.goto(`${server.url}/logs/?format=lite`);
  for (const name of ['web', 'ci/', '7', 'stdout'])
    await page.getByRole('link', { name, exact: true }).click();
  await page.waitForURL(`${server.url}/logs/web/ci/7/+/stdout?format=lite`);
  expect(await shown()).toBe('built\n');
});

it('is what a browser without JavaScript gets, with colours, links, times and anchors', async () => {
  const url = await now.stored('no-script', '\x1b[31m10%\r100%\x1b[m\nsee https://a.example/b\n');
  const bare = await (await now.browser.newContext({ javaScriptEnabled: false })).newPage();
  await bare.goto(url);
  await bare.waitForURL(`${url}?format=lite`);
  expect([
    await bare.locator('.log .c1').allTextContents(),
    await bare.locator('.log a').getAttribute('href'),
  ]).toEqual([['100%'], 'https://a.example/b']);
  await bare.getByRole('link', { name: 'with times' }).click();
  expect(await bare.locator('#L0_1').textContent()).toMatch(/^\d\d:\d\d:\d\d\.\d{3}$/);
  await bare.context().close();
});

it("keeps another site's page from reading or writing", async () => {
  await server.logdog(['run', '--prefix', 'private', 'echo', 'secret']);
  const rebound = await page.goto(
    `${server.url.replace('127.0.0.1', 'rebound.test')}/logs/default/private`,
  );
  expect([rebound.status(), await page.content()]).toEqual([
    403,
    expect.not.stringContaining('secret'),
  ]);

  // A server on another port is another origin. A body with no type needs no preflight.
  await page.goto(`${(await startServer()).url}/healthz`);
  const attempts = await page.evaluate(async (url) => {
    const body = new TextEncoder().encode('\n\x04evil\x12\x01a');
    await fetch(`${url}/prpc/logdog.Registration/RegisterPrefix`, {
      method: 'POST',
      mode: 'no-cors',
      body,
    }).catch(() => {});
    return fetch(`${url}/logs/default/private?format=raw`).then(
      () => 'read',
      () => 'refused',
    );
  }, server.url);
  expect(attempts).toBe('refused');
  expect(
    await server.metric('logdog_http_request_seconds_count{route="/prpc/*",status="403"}'),
  ).toBe(1);
  expect((await server.ls('')).map(({ path }) => path)).not.toContain('evil');
});

it('tries the API from its page, which loads nothing from elsewhere', async () => {
  await server.logdog([
    'run',
    '--project',
    'web',
    '--prefix',
    'ci/1234',
    '--',
    'echo',
    'from the page',
  ]);
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(`${server.url}/api/v1`);
  await page.getByText('Read lines of a text stream').click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await expect
    .poll(() => page.locator('.live-responses-table').innerText())
    .toMatch(/200[^]*from the page/);
  expect(asked.filter((url) => !url.startsWith(server.url))).toEqual([]);
});

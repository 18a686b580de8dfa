/* global document, getComputedStyle, getSelection */

import { LOGDOG_IN_SHELL } from '@logdog/tools/shared-server';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { rowsInView, rowsOf } from '@logdog/tools/browser';
import { lines } from '@logdog/tools/corpus';
import { browsing } from '@logdog/tools/browsing';

const now = browsing();
const { rows, inView, press } = now;
let server, page;
beforeEach(() => void ({ server, page } = now));
const colourOf = (text) =>
  page
    .getByText(text, { exact: true })
    .last()
    .evaluate((element) => getComputedStyle(element).color);

it('shows only the final state of progress, as it is drawn (V1, B2, B6)', async () => {
  const { url, input } = await now.live('v1', 'cat; exit 2');
  await page.goto(url);
  await page.getByText('Waiting for output').waitFor();
  input.write(Buffer.from('a: 10%\nb: 10%\ncaf\xc3', 'latin1'));
  await rows().toEqual(['a: 10%', 'b: 10%', 'caf']);
  input.end(Buffer.from('\xa9\n\x1b[3A\x1b[2Ka: 50%\ra: done\r\x1b[3B', 'latin1'));
  await rows().toEqual(['a: done', 'b: 10%', 'café']);
  await page.getByText('exit 2', { exact: true }).waitFor();
});

it('opens at line 4,000,000 without the rest, in a colour that was set at the start (V2, V7)', async () => {
  const { url, butler } = await now.live(
    'v7',
    `printf '\\033[31m'; seq 4100000; printf '\\033[mplain'`,
  );
  await butler.done;
  let bytes = 0;
  page.on('response', (response) =>
    response.body().then(
      (body) => (bytes += body.length),
      () => {},
    ),
  );
  await page.goto(`${url}/+/stdout#L4000000-L4000001`);
  await inView().toContain('4000000');
  expect([await page.locator('.marked .text').allTextContents(), bytes < 300_000]).toEqual([
    ['4000000', '4000001'],
    true,
  ]);
  const red = await colourOf('4000000');
  await press('G');
  await inView().toContain('plain');
  expect([await colourOf('4100000'), await colourOf('plain')]).toEqual([
    red,
    expect.not.stringContaining(red),
  ]);

  const { x, y, height } = await page.getByRole('scrollbar').boundingBox();
  await page.mouse.click(x + 5, y + height / 2);
  await expect
    .poll(async () => Math.abs((await rowsInView(page))[0] - 2_050_000))
    .toBeLessThan(20_000);
});

it('scrolls through a log both ways with every line once, and holds only a window of it', async () => {
  await page.goto(await now.stored('scroll', lines(1, 2500)));
  await inView().toContain('1');
  await page.locator('#log').hover();
  for (const [pixels, goal] of [
    [2500, '2500'],
    [-2500, '1'],
  ]) {
    while (!(await rowsInView(page)).includes(goal)) {
      await page.mouse.wheel(0, pixels);
      const held = await rowsOf(page);
      expect([
        `${held.join('\n')}\n` === lines(Number(held[0]), Number(held.at(-1))),
        held.length <= 600,
      ]).toEqual([true, true]);
    }
  }
});

it('keeps text as text, and drops what it cannot style (V3, V4)', async () => {
  const attack = '<img src=x onerror=alert(1)><script>alert(1)</script>';
  const output = `${attack}\n\x1b]8;;javascript:alert(1)\x07bad\x1b]8;;https://a.example/\x07good\x1b]8;;\x07\n\x1b]0;title\x07\x1b[?25l\x1b[38;2;250;250;0mrgb\x1b[3`;
  await page.goto(
    await now.stored(
      'v4',
      output,
      0,
      '--tag',
      `k=${attack}`,
      '--tag',
      'logdog.viewer_url=javascript:alert(1)',
    ),
  );
  await rows().toEqual([attack, 'badgood', 'rgb']);
  expect([
    await page.locator('#app :is(img, script, [href^="javascript"])').count(),
    await page.locator('.text a').getAttribute('href'),
    await page.locator('.tag').first().textContent(),
  ]).toEqual([0, 'https://a.example/', `k ${attack}`]);
  const onLight = await colourOf('rgb');
  await press('d');
  expect([onLight, await colourOf('rgb')]).toEqual([
    expect.not.stringContaining('250'),
    'rgb(250, 250, 0)',
  ]);
});

it('follows until the reader scrolls up or selects, and one key resumes (V5, R1)', async () => {
  const { url, input } = await now.live('v5');
  input.write(lines(1, 500));
  await page.goto(url);
  await inView().toContain('500');
  const grow = async (first, last) => {
    input.write(lines(first, last));
    await page.getByText(`${last.toLocaleString('en-US')} lines`).waitFor();
  };
  await page.locator('#log').hover();
  await page.mouse.wheel(0, -600);
  await page.getByRole('button', { name: 'Follow' }).waitFor();
  await inView().not.toContain('475');
  const seen = await rowsInView(page);
  await grow(501, 2000);
  expect(await rowsInView(page)).toEqual(seen);

  await press('G');
  await inView().toContain('2000');
  await page.locator('.text').getByText('1995').dblclick();
  await page.getByRole('button', { name: 'Follow' }).waitFor();
  await grow(2001, 3000);
  expect([
    await page.evaluate(() => getSelection().toString().trim()),
    await rowsInView(page),
  ]).toEqual(['1995', expect.arrayContaining(['1995'])]);
  await press('End');
  await grow(3001, 3010);
  await inView().toContain('3010');
});

it('reconnects after the server is killed, with every line once (R1)', async () => {
  const { url, input } = await now.live('r1');
  await page.goto(url);
  input.write('before\n');
  await rows().toEqual(['before']);
  await server.process.kill('SIGKILL');
  await page.getByText('Reconnecting').waitFor();
  input.write('after\n');
  now.server = await server.again();
  await rows().toEqual(['before', 'after']);
  expect(await page.getByText('Reconnecting').count()).toBe(0);
});

it('keeps ten tabs live over six connections (R5)', async () => {
  const { url, input } = await now.live('r5');
  input.write('first\n');
  const tabs = [];
  for (let count = 0; count < 10; count++) {
    tabs.push(await now.context.newPage());
    await tabs.at(-1).goto(url, { timeout: 15_000 });
    await tabs.at(-1).getByText('first').waitFor({ timeout: 15_000 });
  }
  input.write('second\n');
  for (const tab of tabs) await expect.poll(() => rowsOf(tab)).toEqual(['first', 'second']);
});

it('folds groups, and opens those with a linked line or a failure (V6)', async () => {
  const log =
    '2030-01-31T14:25:00Z ::group::Outer\n::group::Inner\ndeep\n::endgroup::\n2030-01-31T14:26:05Z ::endgroup::\n::group::Build\na.c:1:1: error: boom\n::endgroup::\n::group::Open\nlast\n';
  const url = await now.stored('v6', log, 1);
  const [outer, rest] = [
    '2030-01-31T14:25:00Z Outer',
    ['Build', 'a.c:1:1: error: boom', 'Open', 'last'],
  ];
  await page.goto(url);
  await rows().toEqual([outer, ...rest]);
  expect(await page.locator('.about').first().textContent()).toBe('4 lines · 1m05s');
  await page.getByText('Outer').click();
  await rows().toEqual([outer, 'Inner', ...rest]);
  await page.getByRole('button', { name: 'Group at line 9' }).click();
  await page.reload();
  await rows().toEqual([outer, 'Inner', ...rest.slice(0, -1)]);
  await page.goto(`${url}#L3`);
  await rows().toEqual([outer, 'Inner', 'deep', ...rest]);
  await press('z');
  await page.getByRole('button', { name: 'Fold all', exact: true }).click();
  await rows().toEqual([outer, 'Build', 'Open']);
});

it('opens a failed run at its cause, on stderr, among its stdout', async () => {
  const script = `echo 'cp: cannot stat x'; seq 4000; echo ::group::A; seq 4001 5000; sleep 0.3; echo 'a.c:1:1: error: boom' >&2; sleep 0.3; echo ::endgroup::; seq 5001 9000; exit 2`;
  const { url, butler } = await now.live('cause', script);
  await butler.done;
  await page.goto(url);
  await expect
    .poll(async () => (await rowsInView(page)).join())
    .toContain('5000,a.c:1:1: error: boom,5001');
  expect([
    await page.locator('.errors code').allTextContents(),
    await page.locator('.mark').count(),
  ]).toEqual([['cp: cannot stat x', 'a.c:1:1: error: boom'], 2]);
  await press('p');
  await inView().toContain('cp: cannot stat x');
  await page.locator('.errors a').last().click();
  await page.waitForURL(`${url}#stderr:L1`);
  await page.reload();
  await expect
    .poll(() => page.locator('.marked .text').allTextContents())
    .toEqual(['a.c:1:1: error: boom']);
  await page.getByRole('checkbox', { name: 'Show stdout too' }).click();
  await rows().toEqual(['a.c:1:1: error: boom']);
});

it('opens a run at the cause in its inner run, and names that step (G7)', async () => {
  const inner = `${LOGDOG_IN_SHELL} run --quiet --prefix unit -- sh -c 'seq 500; echo "--- FAIL: TestA"; exit 1'`;
  const { url, butler } = await now.live('outer', `echo Testing; ${inner}`);
  await butler.done;
  await page.goto(url);
  await page.waitForURL(`${url}?stream=unit/stdout&stream=unit/stderr#L501`);
  await inView().toContain('--- FAIL: TestA');
  await page.locator(`a[href$="/outer"]`).first().click();
  await expect.poll(() => page.locator('.banner').textContent()).toMatch(/step "unit".*TestA/);
});

it('keeps its settings in the URL, and copies and downloads', async () => {
  const log = `one\n\x1b[1mtwo\x1b[m\nthree\n${'x'.repeat(20_000)}\n`;
  const url = await now.stored('tools', log);
  await page.goto(url);
  await page.getByRole('link', { name: '2', exact: true }).click();
  await page.getByRole('link', { name: '3', exact: true }).click({ modifiers: ['Shift'] });
  for (const key of ['w', 't', 'c']) await press(key);
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect([page.url(), await page.evaluate('navigator.clipboard.readText()')]).toEqual([
    `${url}?wrap=1&times=clock#L2-L3`,
    'two\nthree\n',
  ]);
  await page.reload();
  await page.getByRole('button', { name: '11,808 more characters' }).click();
  await expect.poll(async () => (await rowsOf(page))[3].length).toBe(20_000);
  expect([
    await page.locator('.time').first().textContent(),
    await page.evaluate(
      () => document.getElementById('log').scrollWidth <= document.body.clientWidth,
    ),
  ]).toEqual([expect.stringMatching(/^\d\d:\d\d:\d\d\.\d{3}$/), true]);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(log);
});

it.each([
  ['utf-16', [], Buffer.from('\ufeffcafé 上\r\nnext\r\n', 'utf16le'), ['café 上', 'next']],
  [
    '1252',
    ['--content-type', 'text/plain; charset=windows-1252'],
    Buffer.from('caf\xe9 \x80', 'latin1'),
    ['café €'],
  ],
  ['html', ['--content-type', 'text/html'], '<h1>text</h1>', ['<h1>text</h1>']],
  ['binary', ['--type', 'binary'], 'Hi\0', [`00000000  48 69 00${' '.repeat(42)}Hi.`]],
  [
    'datagrams',
    ['--type', 'datagram'],
    '\x0b{"a":[1,2]}\x02hi',
    ['11 bytes\n{\n  "a": [\n    1,\n    2\n  ]\n}', '2 bytes\nhi'],
  ],
])('shows a stream of %s (B7, V4)', async (prefix, flags, input, shown) => {
  await server.logdog(['stream', '--prefix', prefix, ...flags], { input });
  await page.goto(`${server.url}/logs/default/${prefix}`);
  await rows().toEqual(shown);
});

it('scrolls both ways through a live log of long lines, of which an answer holds few', async () => {
  const { url, input } = await now.live('long');
  input.write(lines(1, 120).replaceAll('\n', ` ${'x'.repeat(9000)}\n`));
  await page.setViewportSize({ width: 1200, height: 950 });
  await page.goto(url);
  const sees = async (line) => (await rowsInView(page)).some((text) => parseInt(text) === line);
  await expect.poll(() => sees(120)).toBe(true);
  await page.locator('#log').hover();
  for (const [pixels, goal] of [
    [-900, 1],
    [900, 120],
  ])
    await expect.poll(() => page.mouse.wheel(0, pixels).then(() => sees(goal))).toBe(true);
});

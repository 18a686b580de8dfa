// What a page claims is true of the whole run, and of what the user has typed.

import { scratchFolder, shell } from '@logdog/tools/processes';
import { beforeEach, expect, it } from 'vitest';
import { browsing } from '@logdog/tools/browsing';
import { lines } from '@logdog/tools/corpus';

const now = browsing();
const { rows, textsOf, press, click } = now;
let page;
beforeEach(() => void ({ page } = now));
const listed = () => textsOf('.runs .what a');
const summary = () =>
  expect.poll(async () => (await page.locator('.summary').allTextContents()).join());
const link = (name) => page.getByRole('link', { name, exact: true });
const json = (record) => `${JSON.stringify(record)}\n`;

async function enter(label, text) {
  await page.getByLabel(label).fill(text);
  await press('Enter');
}

it('covers the files of a run in what changed and in a search, and takes a base as it is pasted', async () => {
  const script = `mkdir out; echo same; cat > out/test.log; echo 'error: it failed'; grep -q well out/test.log`;
  const build = (prefix, input) =>
    now.server.logdog(shell(prefix, script, '--file', 'out/*.log'), {
      input,
      cwd: scratchFolder(),
    });
  await build('files/1', 'all is well\n');
  await build('files/2', 'the disk is odd\n');
  const logs = `${now.server.url}/logs/default`;
  await page.goto(`${logs}/files/2`);
  // The page opens in the file, which has the cause, and this leads back to the run's own output.
  await page.waitForURL(/test\.log/);
  await page.locator('.top').getByRole('link', { name: '2' }).click();
  await click('What changed');
  await textsOf('.elsewhere .found').toEqual(['files/out/test.log:1the disk is odd']);
  await textsOf('.empty').toEqual(['No line of stdout or stderr is new.']);
  for (const [base, prefix] of [
    [`${logs}/files/2/+/stdout?wrap=1#L1`, 'files/2'],
    [' default/files/1 ', 'files/1'],
    ['files/2/', 'files/2'],
  ]) {
    await enter('Run to compare with', base);
    await textsOf('.outcome').toEqual([`0 new lines since ${prefix}`]);
  }

  await page.goto(`${logs}?q=disk+is`);
  for (const name of ['test.log', '*.log ', 'out/test.log']) {
    await enter('Stream name', name);
    await summary().toMatch(/^In 1 of 2 runs. The earliest found/);
  }
  await page.locator('.findings header a').click();
  await textsOf('.outcome').toEqual(['1 of 1 matching line']);
  await rows().toEqual(['the disk is odd']);
});

it('sends the search form as a whole, and again on Enter', async () => {
  await now.uploaded('form/1', 'boom\n');
  await page.goto(`${now.server.url}/logs/form?q=Segfault`);
  await summary().toMatch(/^No match/);
  await page.getByLabel('Text to search for').fill('boom');
  await summary().toBe('Press Enter to search.');
  await page.getByLabel('Stream name').press('Enter');
  await summary().toMatch(/^In 1 of 1 run/);
  await now.uploaded('form/2', 'boom\nbang\n');
  await page.getByLabel('Text to search for').press('Enter');
  await summary().toMatch(/^In 2 of 2 runs/);
  await page.getByLabel('Text to search for').fill('bang');
  await page.getByRole('button', { name: 'Match case' }).click();
  await summary().toMatch(/^In 1 of 2 runs/);
  await enter('Stream name', 'absent');
  await summary().toContain('nothing was searched');
});

it('gives the time of the line that was seen first, and claims no first if a stream was not searched', async () => {
  const early = await now.live('seen/early');
  early.input.write('started\n');
  await page.goto(early.url);
  await rows().toEqual(['started']);
  const late = await now.live('seen/late');
  late.input.write('started\n');
  await page.goto(late.url);
  await rows().toEqual(['started']);
  const beforeMs = Date.now();
  for (const { input, butler } of [late, early]) {
    input.end('ECONNRESET\n');
    await butler.done;
  }
  await page.goto(`${now.server.url}/logs/default/seen?q=ECONNRESET`);
  await summary().toContain('First seen in seen/late');
  const time = await page.locator('.summary time').getAttribute('datetime');
  expect(Date.parse(time)).toBeGreaterThanOrEqual(beforeMs - 5);

  // A real pattern would have to be slow for ten seconds before the server skipped its stream.
  const end = { kind: 'end', cutShort: 'pattern', message: 'It is too slow.', next: 'there' };
  await page.route('**/api/v1/search/**', (route) => {
    const url = route.request().url();
    return url.includes('cursor=')
      ? route.continue({ url: url.replace('&cursor=there', '') })
      : route.fulfill({ body: json(end) });
  });
  await page.reload();
  await click('Go on');
  await summary().toContain('The earliest found is in seen/late');
  await textsOf('.banner').toEqual([expect.stringContaining('too slow on 1 stream')]);
});

it('takes tags as they are typed, and carries filters into a folder and a search', async () => {
  const commits = ['4f2a91c', '9be03d7', 'c07be52'].map((start) => start.padEnd(40, '0'));
  for (const [at, branch] of ['main', 'dev', 'fix/it'].entries())
    await now.uploaded(`tags/ci/${at}`, 'boom\n', {
      tags: [`branch=${branch}`, `commit=${commits[at]}`],
    });
  await now.uploaded('tags/other', 'boom\n', { tags: ['branch=main'] });
  await page.goto(`${now.server.url}/logs/tags`);
  await listed().toHaveLength(4);
  await enter('Filter by tag', '9be03d7');
  await listed().toEqual(['ci/1']);
  await click('commit=9be03d7 ×');
  await enter('Filter by tag', 'main');
  await listed().toEqual(['other', 'ci/0']);
  await enter('Filter by tag', 'fix/it');
  await listed().toEqual(['other', 'ci/2', 'ci/0']);
  await link('ci').click();
  await listed().toEqual(['2', '0']);
  await link('Search runs').click();
  await enter('Text to search for', 'boom');
  await textsOf('.findings header a').toEqual(['ci/2', 'ci/0']);
  await link('Search all of tags').click();
  await textsOf('.findings header a').toEqual(['other', 'ci/2', 'ci/0']);
});

it('lists the newest of many folders first, and says if some are left out', async () => {
  const builds = Array.from({ length: 520 }, (_, at) => String(9481 + at));
  for (const some of [builds.slice(0, 260), builds.slice(260, -1), builds.slice(-1)])
    for (let at = 0; at < some.length; at += 20)
      await Promise.all(
        some.slice(at, at + 20).map((build) => now.uploaded(`many/${build}/unit`, '')),
      );
  await now.uploaded('many/9999a/unit', '');
  await page.goto(`${now.server.url}/logs/many`);
  await textsOf('.folders a').toSatisfy(
    ([first, second]) => first === '9999a' && second === '10000',
  );
  await click('More folders');
  await textsOf('.folders a').toHaveLength(521);
  await textsOf('.more-folders').toEqual([]);
});

it('reads records wherever they are in a log, behind any timestamp, and of any length', async () => {
  const time = '2030-01-31T14:25:00.250Z';
  const log = [
    lines(1, 400),
    `2030-01-31 14:25:00 ${json({ level: 50, msg: 'behind a stamp' })}`,
    json({ level: 30, msg: 'fine' }),
    json({
      level: 50,
      time,
      err: { type: 'Error', stack: 'at x\n'.repeat(2000) },
      msg: 'a long one',
    }),
    json({ level: 50, time: time.slice(0, -1), msg: 'with no zone' }),
    lines(1, 400),
    JSON.stringify({ level: 50, error: 'x'.repeat(500), msg: 'error at the end' }),
  ].join('');
  const context = await now.browser.newContext({ timezoneId: 'Asia/Tokyo' });
  page = now.page = await context.newPage();
  await page.goto(await now.uploaded('records/1', log));
  await page.getByLabel('Severity').selectOption('ERROR');
  await rows().toEqual([
    '2030-01-31 14:25:00 ERROR   behind a stamp',
    expect.stringMatching(/^23:25:00.250 ERROR {3}a long one {2}err.type=Error/),
    '14:25:00.250 ERROR   with no zone',
    expect.stringMatching(/^ERROR {3}error at the end/),
  ]);
  await textsOf('.errors code').toEqual([
    'behind a stamp',
    'a long one',
    'with no zone',
    'error at the end',
  ]);
  await link('In all runs').click();
  await textsOf('.findings header .dim').toEqual(['4 lines']);
  await context.close();
});

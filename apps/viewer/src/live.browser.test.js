// Pages that are open while their run starts, fails, loses its server or is deleted.

import { LOGDOG_IN_SHELL } from '@logdog/tools/shared-server';
import { beforeEach, expect, it } from 'vitest';
import { rowsInView, rowsOf } from '@logdog/tools/browser';
import { browsing } from '@logdog/tools/browsing';
import { lines } from '@logdog/tools/corpus';

const now = browsing();
const { rows, inView, textsOf } = now;
let page;
beforeEach(() => void ({ page } = now));
const status = () => textsOf('.run-header .status');
const FAILURE = `${lines(1, 300)}a.c:1:1: error: boom\n${lines(301, 900)}`;

it('goes to the cause of a build that fails while it is watched, unless the user is reading elsewhere', async () => {
  const { url, input } = await now.live('fails', 'cat; exit 1');
  input.write(FAILURE);
  const reader = await now.context.newPage();
  await reader.goto(`${url}#L700`);
  await page.goto(url);
  await inView().toContain('900');
  input.end();
  await inView().toContain('a.c:1:1: error: boom');
  await textsOf('.marked .text').toEqual(['a.c:1:1: error: boom']);
  await reader.getByText('likeliest cause').waitFor();
  expect(await rowsInView(reader)).toContain('699');
});

it('opens at the cause after Back, if the run that was followed has failed meanwhile', async () => {
  const { url, input, butler } = await now.live('fails-unseen', 'cat; exit 1');
  input.write(FAILURE);
  await page.goto(url);
  await inView().toContain('900');
  await page.getByRole('link', { name: 'default' }).click();
  input.end();
  await butler.done;
  await page.goBack();
  await inView().toContain('a.c:1:1: error: boom');
});

it('goes to a linked line when it is written', async () => {
  const { url, input } = await now.live('linked');
  input.write('1\n');
  await page.goto(`${url}#L500`);
  await page.getByText('only 1 line so far').waitFor();
  input.write(lines(2, 1000));
  await inView().toContain('500');
});

it('shows a run that arrives just after the page was told that it is not there', async () => {
  const arrive = (route) => now.uploaded('default/just', 'here\n').then(() => route.continue());
  await page.route('**/Browse', arrive, { times: 1 });
  await page.goto(`${now.server.url}/logs/default/just`);
  await page.locator('.row, .tabs').waitFor();
  expect(await rowsOf(page)).toEqual(['here']);
});

it('goes to the step that fails while the run is watched', async () => {
  const step = `${LOGDOG_IN_SHELL} run --quiet --prefix unit -- sh -c 'cat; exit 1'`;
  const { url, input } = await now.live('step-fails', `echo Testing; ${step}`);
  await page.goto(url);
  await rows().toContain('Testing');
  input.end(FAILURE);
  await textsOf('.marked .text').toEqual(['a.c:1:1: error: boom']);
});

it.each(['early', 'earlier/+/stdout'])(
  'waits at %s for a run that has not arrived',
  async (path) => {
    await page.goto(`${now.server.url}/logs/default/${path}`);
    await page.getByText('it is waiting').waitFor();
    const { input } = await now.live(path.split('/')[0]);
    input.write('here\n');
    await rows().toEqual(['here']);
  },
);

it.each([
  [500, 'application/problem+json', '{"detail":"Oops."}'],
  [403, 'text/plain', 'Oops.'],
  [404, 'text/html', '<h1>No such site</h1>'],
  [200, 'text/html', '<h1>Sign in to the network</h1>'],
])(
  'does not claim to know a live run during answers of HTTP %i, and then goes on',
  async (code, contentType, body) => {
    const { url, input } = await now.live(`http-${code}`);
    input.write('before\n');
    await page.goto(url);
    await rows().toEqual(['before']);
    await page.route('**/api/**', (route) => route.fulfill({ status: code, contentType, body }));
    input.write('during\n');
    await status().toEqual(['unknown']);
    await page.unrouteAll({ behavior: 'wait' });
    input.write('after\n');
    await rows().toEqual(['before', 'during', 'after']);
    await status().toEqual(['running']);
    await textsOf('.banner').toEqual([]);
  },
);

it('says that a live run has been deleted, and shows the next run of its name', async () => {
  const { url, input, butler } = await now.live('deleted');
  input.write('old\n');
  await page.goto(url);
  await rows().toEqual(['old']);
  await butler.kill('SIGKILL');
  await fetch(`${now.server.url}/api/v1/runs/default/deleted`, { method: 'DELETE' });
  await status().toEqual(['deleted']);
  await textsOf('.banner').toEqual([expect.stringContaining('has been deleted')]);
  await now.stored('deleted', 'new\n');
  await rows().toEqual(['new']);
  await status().toEqual(['succeeded']);
});

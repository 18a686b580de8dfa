// Signing in through a real OIDC provider, and with a token.

import { launchBrowser, rowsOf } from '@logdog/tools/browser';
import { freePort, shell, stopAll } from '@logdog/tools/processes';
import { CLIENT_SECRET, startProvider } from '@logdog/tools/provider';
import { listed, startUp } from '@logdog/tools/servers';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';

const AS_ADMIN = { env: { LOGDOG_TOKEN: 'admin' } };
let browser, server, page;

beforeAll(async () => {
  const port = await freePort();
  // Under a path, as behind a proxy.
  const publicUrl = `http://127.0.0.1:${port}/logdog`;
  const access = {
    admins: [listed('admin')],
    issuers: { Acme: { url: await startProvider(`${publicUrl}/auth/callback`) } },
    signIn: { issuer: 'Acme', clientId: 'logdog' },
  };
  const projects = {
    default: {
      readers: ['user:ann@example.com', 'user:uma@example.com'],
      realms: { open: { readers: ['anyone'] } },
    },
    web: {
      readers: ['user:bob@example.com'],
      writers: [listed('writer')],
      realms: { docs: { readers: [listed('guest')] } },
    },
  };
  const env = { LOGDOG_ACCESS_SIGN_IN_CLIENT_SECRET: CLIENT_SECRET };
  [browser, server] = await Promise.all([
    launchBrowser(),
    startUp({ port, env, config: { logLevel: 'debug', publicUrl, access, projects } }),
  ]);
  server.base = publicUrl;
  await server.logdog(shell('a', 'echo one; echo two'), AS_ADMIN);
  await server.logdog(shell('ci/3', 'echo three'), AS_ADMIN);
});
beforeEach(async () => {
  const context = await browser.newContext();
  page = await context.newPage();
  return () => context.close();
});
afterAll(async () => {
  await browser?.close();
  await stopAll();
});

const click = (name, tab = page) => tab.getByRole('button', { name }).click();
const follow = (name, tab = page) => tab.getByRole('link', { name }).click();
const rows = (tab = page) => expect.poll(() => rowsOf(tab).catch(() => []));
const alert = () => page.getByRole('alert').textContent();
const serverLog = () => server.process.now().stderr;
const failedSignIns = () =>
  serverLog()
    .split('\n')
    .filter((line) => line.includes('A sign-in failed'))
    .map((line) => JSON.parse(line));
const cookiesOf = async (purpose) =>
  (await page.context().cookies()).filter(({ name }) => name.startsWith(`logdog-${purpose}`));
const statusWith = async (token) =>
  (await fetch(`${server.base}/api/v1/projects`, { headers: { authorization: `Bearer ${token}` } }))
    .status;

async function answerProvider(name, tab = page) {
  await tab.locator('[name=login]').fill(name);
  await tab.locator('[name=password]').fill('any');
  await click('Sign-in', tab);
  // The provider asks for consent only if it has none from that person.
  const consent = tab.getByRole('button', { name: 'Continue' });
  await consent.or(tab.getByRole('main')).first().waitFor();
  if (await consent.isVisible()) await consent.click();
  await tab.waitForURL(`${server.base}/**`);
}

async function signInAs(name, link = 'Continue with Acme') {
  await follow(link);
  await answerProvider(name);
}

async function signInWith(token, url) {
  await page.goto(url);
  await page.getByLabel('token').fill(token);
  await click('Sign in');
  await page.waitForURL(url);
}

it('leads from a link through the provider and back to its line, gives a personal token, and signs out', async () => {
  const link = `${server.base}/logs/default/a#L2`;
  await page.goto(link);
  await signInAs('ann');
  await rows().toEqual(['one', 'two']);
  expect([page.url(), await page.evaluate('document.cookie')]).toEqual([link, '']);
  const [{ value: session }] = await cookiesOf('session');

  await page.getByRole('link', { name: 'Your account' }).click();
  await click('Make a token');
  const token = await page.locator('#token').textContent();
  expect(await server.logdog(['login'], { input: token })).toMatchObject({ code: 0 });
  expect((await server.logdog(['whoami'])).stdout).toMatch(
    /^ann@example.com\n {2}reader of default\n/,
  );
  expect((await server.logdog(['token', 'ls'])).stdout).toMatch(/session[^]*personal/);
  await page.getByRole('link', { name: 'Back' }).click();
  await click('Sign out');
  await page.getByLabel('Or with a token').waitFor();
  await page.goto(`${server.base}/logs/default/a?format=lite`);
  expect(await page.title()).toContain('Sign in');

  const { stderr: log } = server.process.now();
  expect(log).toContain('/auth/callback?code=…');
  for (const secret of [CLIENT_SECRET, token, session]) expect(log).not.toContain(secret);
});

it('turns away a person with no role, and a return that this browser did not start', async () => {
  await page.goto(`${server.base}/logs/`);
  await signInAs('<b>eve');
  expect(await alert()).toBe(
    'You are <b>eve@example.com, who has no role here: ask an admin for one.',
  );
  await page.goto(`${server.base}/auth/callback?code=a&state=b`);
  expect(await alert()).toContain('did not start at');
  const started = await page.request.get(`${server.base}/auth/start`, { maxRedirects: 0 });
  await page.reload();
  expect(await alert()).toContain('did not start at');
  const state = new URL(started.headers().location).searchParams.get('state');
  await page.goto(`${server.base}/auth/callback?code=a&state=${state}`);
  expect(await alert()).toContain('The provider did not sign you in');
});

it('signs in with a token, and is signed out in the middle of a live log when that is revoked', async () => {
  const { stdout: token } = await server.logdog(
    ['token', 'create', 'wall', '--role', 'reader', '--project', 'default'],
    AS_ADMIN,
  );
  const butler = server.spawn(shell('live', 'echo first; cat'), AS_ADMIN);
  await butler.sees('stderr', /http/);
  await page.goto(`${server.base}/logs/default/live`);
  for (const each of ['wrong', token]) {
    await page.getByLabel('Or with a token').fill(each);
    await click('Sign in');
  }
  await rows().toEqual(['first']);
  await server.logdog(['token', 'revoke', token.trim()], AS_ADMIN);
  await page.getByLabel('Or with a token').waitFor();
});

it('shows a run of an open realm to anyone', async () => {
  await server.logdog(shell('open', 'echo hello', '--realm', 'open'), AS_ADMIN);
  await page.goto(`${server.base}/logs/default/open?find=hello`);
  await page.locator('mark').waitFor();
  await rows().toEqual(['hello']);
});

it('leads each of two tabs back to its own link', async () => {
  const other = await page.context().newPage();
  const tabs = [
    [page, `${server.base}/logs/default/a#L2`, ['one', 'two']],
    [other, `${server.base}/logs/default/ci/3?find=three#L1`, ['three']],
  ];
  for (const [tab, link] of tabs) {
    await tab.goto(link);
    await follow('Continue with Acme', tab);
    await tab.locator('[name=login]').waitFor();
  }
  for (const [tab, link, lines] of tabs) {
    await answerProvider('ann', tab);
    await rows(tab).toEqual(lines);
    expect(tab.url()).toBe(link);
  }
  expect(await cookiesOf('sign-in')).toEqual([]);
});

it('forgets the oldest of many unfinished sign-ins, so that their cookies fit through a proxy', async () => {
  const link = `/logs/default/a?find=${'x'.repeat(900)}`;
  for (let tries = 0; tries < 10; tries++)
    await page.request.get(`${server.base}/auth/start?next=${link}`, { maxRedirects: 0 });
  await page.goto(server.base + link);
  await signInAs('ann');
  expect([page.url(), (await cookiesOf('sign-in')).length]).toEqual([server.base + link, 1]);
});

it.each(['?find=two#L2', '?format=full#L0_1'])(
  'keeps the link %s through two wrong accounts, and through signing out',
  async (rest) => {
    const link = `${server.base}/logs/default/a${rest}`;
    await page.goto(link);
    await signInAs('eve');
    expect(await alert()).toContain('eve@example.com, who has no role');
    await page.reload();
    await signInAs('bob', 'Use another account');
    await page.getByText('bob@example.com", who may not read').waitFor();
    const [{ value: bobs }] = await cookiesOf('session');
    if (!rest.includes('format')) await follow('Your account');
    await click('Sign out');
    expect(await statusWith(bobs)).toBe(401);
    await signInAs('ann', 'Use another account');
    await page.locator('.row .text, .log').getByText('two').first().waitFor();
    expect(page.url()).toBe(link);
  },
);

it('ends the session of the account that is left for another, and leads back from the account page', async () => {
  const link = `${server.base}/logs/default/a#L2`;
  await page.goto(link);
  await signInAs('bob');
  const [{ value: bobs }] = await cookiesOf('session');
  await follow('Your account');
  await signInAs('ann', 'Use another account');
  expect(await statusWith(bobs)).toBe(401);
  await follow('Your account');
  await follow('Go to the logs');
  await rows().toEqual(['one', 'two']);
  expect(page.url()).toBe(link);
});

it('says that an address is not verified, and logs each failed sign-in without its secrets', async () => {
  const before = failedSignIns().length;
  await page.goto(`${server.base}/logs/`);
  await signInAs('uma');
  expect(await alert()).toContain('has not verified your email address "uma@example.com"');
  const returned = new URL(page.url()).searchParams;
  const [{ value: attempt }] = await cookiesOf('sign-in');
  await page.reload();
  await page.getByLabel('Or with a token').fill('a-mistyped-secret');
  await click('Sign in');

  await expect
    .poll(() => failedSignIns().slice(before))
    .toMatchObject([
      { severity: 'WARNING', with: 'provider', reason: expect.stringContaining('uma@example.com') },
      { with: 'provider', reason: expect.stringContaining('invalid_grant') },
      { with: 'token', reason: expect.stringContaining('unknown') },
    ]);
  const [verifier, nonce] = attempt.split('.');
  for (const secret of [
    returned.get('code'),
    returned.get('state'),
    verifier,
    nonce,
    'a-mistyped-secret',
  ])
    expect(serverLog()).not.toContain(secret);
});

it('makes no second token when its page is reloaded, but does when asked again', async () => {
  const made = async () =>
    (await server.logdog(['token', 'ls'], AS_ADMIN)).stdout.match(
      /^.*personal.*bob.*$|^.*bob.*personal.*$/gm,
    );
  await page.goto(`${server.base}/auth/`);
  await signInAs('bob');
  await click('Make a token');
  const first = await page.locator('#token').textContent();
  await page.reload();
  expect(await alert()).toContain(`already made the token with the id ${first.split('_')[1]}`);
  expect(await made()).toHaveLength(1);
  await click('Make a token');
  const second = await page.locator('#token').textContent();
  expect([await made(), await statusWith(first), await statusWith(second)]).toMatchObject([
    { length: 2 },
    200,
    200,
  ]);
});

describe('the cookie', () => {
  it('goes to nothing else on the host, and leaves alone that of another server', async () => {
    const second = await startUp({ config: { access: { admins: [listed('admin')] } } });
    const pages = [`${server.base}/logs/?format=lite`, `${second.url}/logs/?format=lite`];
    await signInWith('admin', pages[0]);
    for (const path of ['/healthz', '/jenkins/', '/logdog2/']) {
      const asking = page.waitForRequest(server.url + path);
      await page.goto(server.url + path);
      expect(await (await asking).headerValue('cookie')).toBeNull();
    }
    await signInWith('admin', pages[1]);
    await page.goto(`${second.url}/auth/`);
    await click('Sign out');
    await page.getByLabel('token').waitFor();
    await page.goto(pages[0]);
    expect(await page.title()).toBe('LogDog');
  });

  it('still counts under the name that older releases gave it, until its owner signs out', async () => {
    const link = `${server.base}/logs/default/a`;
    await signInWith('admin', link);
    const [{ value }] = await cookiesOf('session');
    await page.context().clearCookies();
    await page.context().addCookies([{ name: 'logdog-session', value, url: server.url }]);
    await page.reload();
    await rows().toEqual(['one', 'two']);

    // Signing in again adds a cookie under the new name, and signing out must end both.
    const form = { token: 'admin' };
    await page.request.post(`${server.base}/auth/token`, { form, headers: { origin: server.url } });
    expect(await cookiesOf('session')).toHaveLength(2);
    await follow('Your account');
    await click('Sign out');
    await page.getByLabel('Or with a token').waitFor();
    expect(await statusWith(value)).toBe(401);
  });
});

describe.each(['', '?format=lite'])('the page /logs/%s', (query) => {
  const told = async (token) => {
    await signInWith(token, `${server.base}/logs/${query}`);
    await page.getByRole('heading', { name: 'No logs that you may list' }).waitFor();
    return page.getByRole('main').innerText();
  };

  it('tells a writer what it may do, and offers a command that works', async () => {
    expect(await told('writer')).toContain('You may write logs to web, but you may not list them.');
    const [, ...args] = (await page.locator('main code').textContent()).split(' ');
    const ran = await server.logdog([...args.slice(0, -1), 'true'], {
      env: { LOGDOG_TOKEN: 'writer' },
    });
    expect(ran).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(`${server.base}/logs/web/`),
    });
    expect(ran.stderr).not.toContain('may not');
  });

  it("tells a realm's reader to open runs by their links, and offers no command", async () => {
    expect(await told('guest')).toContain(
      'the realm docs of web by its link, but you may not list',
    );
    expect(await page.locator('main code').count()).toBe(0);
  });
});

it("offers a realm's reader nothing in the viewer that needs the project's other runs", async () => {
  const flags = [
    '--project',
    'web',
    '--realm',
    'docs',
    '--tag',
    'job=site',
    '--tag',
    'branch=main',
  ];
  await server.logdog(shell('site/8', 'echo broken; exit 1', ...flags), AS_ADMIN);
  const offers = [
    'Search runs',
    'Durations',
    'What changed',
    'In all runs',
    'branch main',
    'web',
    'site',
  ];
  async function offeredTo(token) {
    await page.context().clearCookies();
    await signInWith(token, `${server.base}/logs/web/site/8?find=broken`);
    await page.getByText('1 matching line').waitFor();
    const texts = await page.locator('a[href], button').allTextContents();
    return offers.filter((each) => texts.includes(each));
  }
  expect([await offeredTo('admin'), await offeredTo('guest')]).toEqual([offers, []]);
});

it("links a realm's reader to no folder above the run, on a light page", async () => {
  await server.logdog(
    shell('site/7', 'echo built', '--project', 'web', '--realm', 'docs'),
    AS_ADMIN,
  );
  const url = `${server.base}/logs/web/site/7/+/stdout?format=lite`;
  await signInWith('guest', url);
  expect(await page.locator('h1 a').allTextContents()).toEqual(['LogDog', '7']);
  await page.context().clearCookies();
  await signInWith('admin', url);
  expect(await page.locator('h1 a').allTextContents()).toEqual(['LogDog', 'web', 'site', '7']);
});

it.each(['?find=three#L1', '?format=full#L0_0'])(
  "opens a link %s that leaves out the public URL's path",
  async (rest) => {
    const path = `/logs/default/ci/3${rest}`;
    for (const isSignedIn of [false, true]) {
      await page.goto(server.url + path);
      if (!isSignedIn) {
        await page.getByLabel('Or with a token').fill('admin');
        await click('Sign in');
      }
      await page.locator('.row .text, .log').getByText('three').first().waitFor();
      expect(page.url()).toBe(server.base + path);
    }
  },
);

it('tells the viewer which projects its caller may list', async () => {
  const lists = async () =>
    JSON.parse(await page.locator('html').getAttribute('data-rights')).lists;
  await page.goto(`${server.base}/logs/`);
  await signInAs('ann');
  expect(await lists()).toEqual(['default']);
  await page.context().clearCookies();
  await signInWith('admin', `${server.base}/logs/`);
  await expect.poll(lists).toBe('all');
});

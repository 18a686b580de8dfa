// Signing in through a real OIDC provider, and with a token.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { launchBrowser, rowsOf } from '@logdog/tools/browser';
import { atStop, freePort, shell, stopAll } from '@logdog/tools/processes';
import { listed, startUp } from '@logdog/tools/servers';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';

const SECRET = 'the-client-secret';
const AS_ADMIN = { env: { LOGDOG_TOKEN: 'admin' } };
let browser, server, page;

/** Whoever types a name is that person at example.com. */
async function startProvider(returnUrl) {
  const port = await freePort();
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const provider = new Provider(`http://127.0.0.1:${port}`, {
    clients: [{ client_id: 'logdog', client_secret: SECRET, redirect_uris: [returnUrl] }],
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: ['a key'] },
    claims: { email: ['email', 'email_verified'] },
    ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: `${sub}@example.com`, email_verified: true }),
    }),
  });
  const http = createServer(provider.callback());
  await once(http.listen(port, '127.0.0.1'), 'listening');
  atStop(() => http.close().closeAllConnections());
  return provider.issuer;
}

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
    default: { readers: ['user:ann@example.com'], realms: { open: { readers: ['anyone'] } } },
  };
  const env = { LOGDOG_ACCESS_SIGN_IN_CLIENT_SECRET: SECRET };
  [browser, server] = await Promise.all([
    launchBrowser(),
    startUp({ port, env, config: { logLevel: 'debug', publicUrl, access, projects } }),
  ]);
  server.base = publicUrl;
  await server.logdog(shell('a', 'echo one; echo two'), AS_ADMIN);
});
beforeEach(async () => {
  page = await browser.newPage();
  return () => page.close();
});
afterAll(async () => {
  await browser?.close();
  await stopAll();
});

const click = (name) => page.getByRole('button', { name }).click();
const rows = () => expect.poll(() => rowsOf(page).catch(() => []));

async function signInAs(name) {
  await page.getByRole('link', { name: 'Continue with Acme' }).click();
  await page.locator('[name=login]').fill(name);
  await page.locator('[name=password]').fill('any');
  await click('Sign-in');
  await click('Continue');
}

it('leads from a link through the provider and back to its line, gives a personal token, and signs out', async () => {
  const link = `${server.base}/logs/default/a#L2`;
  await page.goto(link);
  await signInAs('ann');
  await rows().toEqual(['one', 'two']);
  expect([page.url(), await page.evaluate('document.cookie')]).toEqual([link, '']);
  const { value: session } = (await page.context().cookies()).find(
    ({ name }) => name === 'logdog-session',
  );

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
  for (const secret of [SECRET, token, session]) expect(log).not.toContain(secret);
});

it('turns away a person with no role, and a return that this browser did not start', async () => {
  const alert = () => page.getByRole('alert').textContent();
  await page.goto(`${server.base}/logs/`);
  await signInAs('<b>eve');
  expect(await alert()).toBe(
    'You are <b>eve@example.com, who has no role here: ask an admin for one.',
  );
  await page.goto(`${server.base}/auth/callback?code=a&state=b`);
  expect(await alert()).toContain('did not start at');
  await page.request.get(`${server.base}/auth/start`, { maxRedirects: 0 });
  await page.reload();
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

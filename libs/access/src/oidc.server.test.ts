// OIDC bearer tokens, and the guards of a browser's session. apps/coordinator signs in through a real provider.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { bearer, listed, testServer } from '@logdog/logdog/testing';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, it, onTestFinished } from 'vitest';

const [own, other] = await Promise.all([generateKeyPair('ES256'), generateKeyPair('ES256')]);
const PUBLIC_URL = 'https://logs.example.com';

async function startIssuer() {
  const issuer = { asked: 0, isDown: false };
  const http = createServer(async ({ url }, response) => {
    issuer.asked++;
    response.writeHead(issuer.isDown ? 503 : 200, { 'content-type': 'application/json' });
    response.end(
      JSON.stringify(
        url === '/keys'
          ? { keys: [await exportJWK(own.publicKey)] }
          : { issuer: issuer.url, jwks_uri: `${issuer.url}/keys` },
      ),
    );
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => http.close().closeAllConnections());
  return Object.assign(issuer, { url: `http://127.0.0.1:${http.address().port}` });
}

async function setUp() {
  const [ci, people, stranger] = [await startIssuer(), await startIssuer(), await startIssuer()];
  const readers = [
    { issuer: 'ci', claims: { repository: ['acme/web', 'acme/lib-*'], ref: ['refs/*/main'] } },
    { issuer: 'people', claims: { groups: ['web'] } },
    'user:*@example.com',
  ];
  const server = await testServer({
    config: {
      publicUrl: PUBLIC_URL,
      corsOrigins: ['https://friend.example.com'],
      access: {
        admins: [listed('admin')],
        issuers: { ci: { url: ci.url }, people: { url: people.url } },
        signIn: { issuer: 'people', clientId: 'a' },
      },
      projects: { p: { readers } },
    },
  });
  const now = Math.floor(server.clock.nowMs() / 1000);
  const good = {
    iss: ci.url,
    aud: PUBLIC_URL,
    sub: 'job',
    exp: now + 300,
    repository: 'acme/web',
    ref: 'refs/heads/main',
  };
  const sign = (claims, key = own.privateKey, alg = 'ES256') =>
    new SignJWT({ ...good, ...claims }).setProtectedHeader({ alg }).sign(key);
  const ask = async (token) => server.rest('runs/p', { headers: bearer(await token) });
  return { server, ci, people, stranger, now, good, sign, ask };
}

it('lets in a token whose claims fit a rule of its own issuer', async () => {
  const { people, sign, ask } = await setUp();
  const ann = { iss: people.url, email: 'Ann@example.com', email_verified: true };
  const cases = [
    [{}, 200],
    [{ repository: 'acme/lib-a' }, 200],
    [{ repository: 'acme/web2' }, 403],
    [{ ref: 'refs/main' }, 403],
    [{ ref: undefined }, 403],
    [{ iss: people.url }, 403],
    [{ iss: people.url, groups: ['ops', 'web'] }, 200],
    [ann, 200],
    [{ ...ann, email_verified: false }, 403],
    [{ ...ann, email: 'ann@example.com.evil.test' }, 403],
    [{ email: ann.email, email_verified: true, ref: '' }, 403],
  ];
  for (const [claims, status] of cases)
    expect([claims, (await ask(sign(claims))).status]).toEqual([claims, status]);
});

it('refuses a token that is expired, unsigned, forged, or of another issuer or audience, and never repeats it', async () => {
  const { server, stranger, now, good, sign, ask } = await setUp();
  const cases = [
    [sign({ exp: now - 60 }), 'has expired'],
    [sign({ exp: undefined }), '"exp"'],
    [sign({ nbf: now + 600 }), '"nbf"'],
    [new UnsecuredJWT(good).encode(), '"alg"'],
    [sign({}, Buffer.alloc(32), 'HS256'), '"alg"'],
    [sign({}, other.privateKey), 'signature'],
    [sign({ iss: stranger.url }), 'does not trust'],
    [sign({ aud: 'https://other.example.com' }), '"aud"'],
    ['hunter2-hunter2', 'unknown'],
  ];
  for (const [token, why] of cases) {
    const { status, json, headers, text } = await ask(token);
    expect([status, headers['www-authenticate'], json.detail]).toEqual([
      401,
      'Bearer',
      expect.stringContaining(why),
    ]);
    expect(text + JSON.stringify(server.logs)).not.toContain((await token).slice(-12));
  }
  expect(stranger.asked).toBe(0);
});

it('takes an issuer that is away for trouble that may pass', async () => {
  const { ci, sign, ask } = await setUp();
  ci.isDown = true;
  expect((await ask(sign())).status).toBe(503);
  ci.isDown = false;
  expect((await ask(sign())).status).toBe(200);
});

describe('a session', () => {
  const post = (server, route, form, headers = { origin: PUBLIC_URL }) =>
    fetch(`${server.url}/auth/${route}`, {
      method: 'POST',
      redirect: 'manual',
      headers,
      body: new URLSearchParams(form),
    });

  it('has a safe cookie, changes nothing for another page, and ends at sign-out', async () => {
    const { server } = await setUp();
    await server.newRun('a');
    const signedIn = await post(server, 'token', { token: 'admin', next: '/logs/p/a#L2' });
    expect([signedIn.status, signedIn.headers.get('location')]).toEqual([303, '/logs/p/a#L2']);
    const [, cookie] =
      /^(__Host-logdog-session=\S+); Path=\/; Max-Age=86400; HttpOnly; SameSite=Lax; Secure$/.exec(
        signedIn.headers.get('set-cookie'),
      );
    const call = async (method, origin) => {
      const headers = { cookie, 'content-type': 'application/json', ...(origin && { origin }) };
      return (
        await fetch(`${server.url}/prpc/logdog.${method}`, {
          method: 'POST',
          headers,
          body: '{"project": "p", "prefix": "a"}',
        })
      ).status;
    };
    for (const origin of [undefined, 'null', 'https://evil.test', 'https://friend.example.com']) {
      expect(await call('Logs/DeletePrefix', origin)).toBe(403);
      expect((await post(server, 'out', {}, { cookie, ...(origin && { origin }) })).status).toBe(
        403,
      );
      expect(
        (await post(server, 'token', { token: 'admin' }, origin ? { origin } : {})).status,
      ).toBe(403);
    }
    expect(await call('Runs/GetRun', 'https://friend.example.com')).toBe(200);
    expect(await call('Logs/DeletePrefix', PUBLIC_URL)).toBe(200);
    expect((await post(server, 'personal', {}, { cookie, origin: PUBLIC_URL })).status).toBe(401);
    await post(server, 'out', {}, { cookie, origin: PUBLIC_URL });
    expect(await call('Runs/GetRun')).toBe(401);
  });

  it("is not given for a workload's token, and leads to no page but ours", async () => {
    const { server, sign } = await setUp();
    expect((await post(server, 'token', { token: await sign() })).status).toBe(401);
    for (const next of [
      'https://evil.test/',
      '//evil.test',
      '/logs/..//evil.test',
      '/logs/%2E%2E/x',
      '/logs/\\..\\x',
      '/logs/a\r\nb: c',
    ])
      expect((await post(server, 'token', { token: 'admin', next })).headers.get('location')).toBe(
        '/logs/',
      );
  });
});

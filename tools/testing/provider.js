// A real OIDC provider, for tests of signing in.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { atStop, freePort } from './processes.js';

/** The secret of the provider's one client, whose id is `logdog`. */
export const CLIENT_SECRET = 'the-client-secret';

/** Returns the provider's URL. Whoever types a name is that person at example.com. Only uma's address is not verified. */
export async function startProvider(returnUrl) {
  const port = await freePort();
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const provider = new Provider(`http://127.0.0.1:${port}`, {
    clients: [{ client_id: 'logdog', client_secret: CLIENT_SECRET, redirect_uris: [returnUrl] }],
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: ['a key'] },
    claims: { email: ['email', 'email_verified'] },
    ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: `${sub}@example.com`, email_verified: sub !== 'uma' }),
    }),
  });
  const http = createServer(provider.callback());
  await once(http.listen(port, '127.0.0.1'), 'listening');
  atStop(() => http.close().closeAllConnections());
  return provider.issuer;
}

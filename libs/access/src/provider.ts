// Signs a person in through the OIDC provider, by the code flow with PKCE, a state and a nonce.

import { type Clock, LogDogError, messageOf, printable } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import type { Config } from '@logdog/config';
import * as oidc from 'openid-client';
import { discover, principalOf, unauthenticated } from './issuers.ts';
import type { Principal } from './policy.ts';

const CLIENT_CACHE = { lifeMs: 3_600_000, maxEntries: 4 };

/** The secrets of a sign-in in progress. The browser keeps them, so any replica can finish the sign-in. */
export interface Attempt {
  verifier: string;
  state: string;
  nonce: string;
}

/**
 * Every provider must honour `login`, while many ignore or refuse `select_account`, which is kinder. Google takes
 * `select_account` without listing it.
 */
function promptToChoose({ issuer, prompt_values_supported: prompts }: oidc.ServerMetadata): string {
  const isListed = Array.isArray(prompts) && prompts.includes('select_account');
  return isListed || issuer === 'https://accounts.google.com' ? 'select_account' : 'login';
}

export class Provider {
  private readonly clients: ExpiringCache<oidc.Configuration>;

  constructor(
    private readonly config: Config,
    clock: Clock,
  ) {
    this.clients = new ExpiringCache(clock, CLIENT_CACHE);
  }

  /** With `isChoosing`, the provider asks who is signing in, even if it knows the browser. */
  async start(isChoosing: boolean): Promise<{ url: string; attempt: Attempt }> {
    const { client, scope, returnUrl } = await this.open();
    const attempt = {
      verifier: oidc.randomPKCECodeVerifier(),
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
    };
    const { href } = oidc.buildAuthorizationUrl(client, {
      redirect_uri: returnUrl,
      scope,
      state: attempt.state,
      nonce: attempt.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
      ...(isChoosing && { prompt: promptToChoose(client.serverMetadata()) }),
    });
    return { url: href, attempt };
  }

  /** `query` is from the URL to which the provider sent the browser back. */
  async finish(query: URLSearchParams, { verifier, state, nonce }: Attempt): Promise<Principal> {
    const { client, issuer, returnUrl } = await this.open();
    try {
      const checks = { pkceCodeVerifier: verifier, expectedState: state, expectedNonce: nonce };
      const answer = await oidc.authorizationCodeGrant(
        client,
        new URL(`${returnUrl}?${query.toString()}`),
        checks,
      );
      const claims = answer.claims() as oidc.IDToken;
      // Some providers keep the address, or the groups, out of the ID token.
      const more = client.serverMetadata().userinfo_endpoint
        ? await oidc.fetchUserInfo(client, answer.access_token, claims.sub)
        : {};
      return principalOf(issuer, { ...more, ...claims });
    } catch (error) {
      const why = (error as { error?: unknown }).error;
      throw unauthenticated(
        `The provider did not sign you in (${printable(typeof why === 'string' ? why.slice(0, 60) : messageOf(error))}): try again, or have an admin check access.signIn.`,
      );
    }
  }

  private async open() {
    const { access, publicUrl = '' } = this.config;
    const {
      issuer: name = '',
      clientId,
      clientSecret,
      scopes: scope = 'openid email',
    } = access?.signIn ?? {};
    const issuer = access?.issuers?.[name]?.url;
    if (!issuer)
      throw new LogDogError(
        'NOT_FOUND',
        'This server has no provider to sign in with: use a token.',
      );
    const client = await this.clients.get(JSON.stringify([issuer, clientId, clientSecret]), () =>
      discover(issuer, clientId, clientSecret),
    );
    return { client, issuer, scope, returnUrl: `${publicUrl}/auth/callback` };
  }
}

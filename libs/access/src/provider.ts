// Signing a person in through the OIDC provider: the code flow, with PKCE, a state and a nonce.

import { type Clock, LogDogError, messageOf, printable } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import type { Config } from '@logdog/config';
import * as oidc from 'openid-client';
import { discover, principalOf, unauthenticated } from './issuers.ts';
import type { Principal } from './policy.ts';

const KEPT = { lifeMs: 3_600_000, maxEntries: 4 };

/** The browser keeps it meanwhile, so any replica can finish what another began. */
export interface Attempt {
  verifier: string;
  state: string;
  nonce: string;
}

export class Provider {
  private readonly known: ExpiringCache<oidc.Configuration>;

  constructor(
    private readonly config: Config,
    clock: Clock,
  ) {
    this.known = new ExpiringCache(clock, KEPT);
  }

  async start(): Promise<{ url: string; attempt: Attempt }> {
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
    });
    return { url: href, attempt };
  }

  /** `query` is the one that the browser came back with. */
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
    const client = await this.known.get(JSON.stringify([issuer, clientId, clientSecret]), () =>
      discover(issuer, clientId, clientSecret),
    );
    return { client, issuer, scope, returnUrl: `${publicUrl}/auth/callback` };
  }
}

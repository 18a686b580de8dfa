// Works out who has sent a request.

import { type Clock, hasCode } from '@logdog/base';
import { sameSecret } from '@logdog/catalog';
import { type Config, memberLists } from '@logdog/config';
import { tokenHash, tokenId } from '@logdog/names';
import { logdog, timestampMs } from '@logdog/wire';
import { Issuers, principalOf, unauthenticated } from './issuers.ts';
import { ANONYMOUS, type Principal } from './policy.ts';
import type { StoredToken, Tokens } from './tokens.ts';

const { Owner } = logdog.store.TokenRecord;

export interface Credentials {
  /** `Bearer`, a space and a token. */
  authorization?: string;
  /** The token of a browser's session. */
  session?: string;
}

export interface Identity {
  principal: Principal;
  /** The stored token that the caller presented, if any. */
  stored?: StoredToken;
  /** Whether the token came in a cookie, which a browser also sends with other pages' requests. */
  isByCookie?: boolean;
}

const unknownToken = () =>
  unauthenticated('The token is unknown, or has been revoked: get another.');

/** Returns the owner to record in a new token that is to act as this caller. */
export function ownerOf({
  principal: { issuer, claims, hash },
  stored,
}: Identity): logdog.store.TokenRecord.Owner {
  return new Owner(
    stored
      ? { tokenId: stored.token.id }
      : { issuer, hash, claims: claims && JSON.stringify(claims) },
  );
}

export class Identities {
  private readonly issuers: Issuers;

  constructor(
    private readonly tokens: Tokens,
    private readonly config: Config,
    clock: Clock,
  ) {
    this.issuers = new Issuers(config, clock);
  }

  /** Fails for a bad bearer token, but treats an expired or unknown session as anonymous. */
  async of({ authorization, session }: Credentials): Promise<Identity> {
    if (authorization !== undefined) {
      const [, token] = /^Bearer +(\S+)$/i.exec(authorization) ?? [];
      if (!token)
        throw unauthenticated(
          'The Authorization header has no token: write Bearer, a space, and the token.',
        );
      return this.ofToken(token);
    }
    try {
      if (session) return { ...(await this.ofStored(session)), isByCookie: true };
    } catch (error) {
      if (!hasCode(error, 'UNAUTHENTICATED')) throw error;
    }
    return { principal: ANONYMOUS };
  }

  async ofToken(token: string): Promise<Identity> {
    if (!token) throw unknownToken();
    const hash = tokenHash(token);
    for (const [, members] of memberLists(this.config))
      if (members.includes(`sha256:${hash}`)) return { principal: listed(hash) };
    const principal = await this.issuers.verify(token);
    return principal ? { principal } : this.ofStored(token);
  }

  /** Fails if a stored token has since been revoked or has expired. An OIDC token is checked only at the start. */
  async recheck({ stored }: Identity): Promise<void> {
    if (stored) await this.principalOf(await this.tokens.find(stored.token.id));
  }

  private async ofStored(token: string): Promise<Identity> {
    const id = tokenId(token);
    const stored = id === undefined ? undefined : await this.tokens.find(id);
    if (!stored || !sameSecret(Buffer.from(stored.hash), Buffer.from(tokenHash(token))))
      throw unknownToken();
    return { principal: await this.principalOf(stored), stored };
  }

  private async principalOf(stored: StoredToken | undefined): Promise<Principal> {
    if (!stored) throw unknownToken();
    if (this.tokens.hasExpired(stored))
      throw unauthenticated('The token has expired: get another.');
    const { owner, token } = stored;
    if (!owner)
      return {
        name: `token ${token.id} (${token.name})`,
        grants: token.grants,
        expiresMs: token.expires ? timestampMs(token.expires) : 0,
      };
    if (owner.tokenId) return this.principalOf(await this.tokens.find(owner.tokenId));
    return owner.hash
      ? listed(owner.hash)
      : principalOf(owner.issuer, JSON.parse(owner.claims) as Record<string, unknown>);
  }
}

/** The principal of a token that the config lists by its hash. */
const listed = (hash: string): Principal => ({ name: `token sha256:${hash.slice(0, 8)}`, hash });

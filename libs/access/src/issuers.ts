// Checks the OIDC tokens of the issuers that the config names. No other issuer is ever contacted.

import { type Clock, LogDogError, messageOf, quote } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import type { Config } from '@logdog/config';
import { isLoopback } from '@logdog/names';
import { createRemoteJWKSet, decodeJwt, errors, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { allowInsecureRequests, type Configuration, discovery } from 'openid-client';
import { emailIn, type Principal } from './policy.ts';

const KEY_CACHE = { lifeMs: 3_600_000, maxEntries: 100 };
const TIMEOUT_SECONDS = 5;
/** An issuer's clock may differ from ours by this much. */
const TOLERANCE_SECONDS = 30;
const ALGORITHMS = [
  'RS256',
  'RS384',
  'RS512',
  'PS256',
  'PS384',
  'PS512',
  'ES256',
  'ES384',
  'ES512',
  'EdDSA',
];

export const unauthenticated = (message: string) => new LogDogError('UNAUTHENTICATED', message);

function outOfReach(url: string, cause: unknown): LogDogError {
  const message = `The issuer ${quote(url)} cannot be asked for its keys (${messageOf(cause)}): try again, or check access.issuers.`;
  return new LogDogError('UNAVAILABLE', message, { cause });
}

export function discover(
  url: string,
  clientId = 'logdog',
  secret?: string,
): Promise<Configuration> {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- it is marked so only to stand out
  const execute = isLoopback(new URL(url).hostname) ? [allowInsecureRequests] : [];
  return discovery(new URL(url), clientId, secret, undefined, {
    execute,
    timeout: TIMEOUT_SECONDS,
  }).catch((cause: unknown) => {
    throw outOfReach(url, cause);
  });
}

export function principalOf(issuer: string, claims: Record<string, unknown>): Principal {
  return {
    name: emailIn(claims) ?? `${String(claims.sub)} at ${new URL(issuer).host}`,
    issuer,
    claims,
  };
}

export class Issuers {
  private readonly keys: ExpiringCache<JWTVerifyGetKey>;

  constructor(
    private readonly config: Config,
    private readonly clock: Clock,
  ) {
    this.keys = new ExpiringCache(clock, KEY_CACHE);
  }

  /** Returns undefined if the token is not a JWT, and fails if it is an invalid one. */
  async verify(token: string): Promise<Principal | undefined> {
    const { config, clock } = this;
    let claimed: unknown;
    try {
      claimed = decodeJwt(token).iss;
    } catch {
      return undefined;
    }
    const { url, audience = config.publicUrl } =
      Object.values(config.access?.issuers ?? {}).find((each) => each.url === claimed) ?? {};
    if (!url || !audience)
      throw unauthenticated(
        `The token is from ${quote(String(claimed))}, which this server does not trust: add that to access.issuers.`,
      );
    const keys = await this.keys.get(url, async () => {
      const { jwks_uri: keysUrl } = (await discover(url)).serverMetadata();
      if (!keysUrl) throw outOfReach(url, 'it names none');
      return createRemoteJWKSet(new URL(keysUrl));
    });
    try {
      const { payload } = await jwtVerify(token, keys, {
        issuer: url,
        audience,
        algorithms: ALGORITHMS,
        requiredClaims: ['exp', 'sub'],
        clockTolerance: TOLERANCE_SECONDS,
        currentDate: new Date(clock.nowMs()),
      });
      return principalOf(url, payload);
    } catch (error) {
      // A plain JOSEError is an answer from the key server that is not a key set.
      if (!(error instanceof errors.JOSEError) || /GENERIC|JWKS_(TIMEOUT|INVALID)/.test(error.code))
        throw outOfReach(url, error);
      if (error instanceof errors.JWTExpired)
        throw unauthenticated('The token has expired: get a new one.');
      throw unauthenticated(
        `The token is not valid (${error.message}): get a signed one for the audience ${quote(audience)}.`,
      );
    }
  }
}

import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type KeyObject,
} from 'node:crypto';
import type { RequestListener } from 'node:http';
import { type Clock, invalidArgument } from '@logdog/base';
import { calculateJwkThumbprint, exportJWK, type JWK, SignJWT } from 'jose';

const TOKEN_SECONDS = 3600;

export function readSigningKey(pem: string | Buffer): KeyObject {
  try {
    const key = createPrivateKey(pem);
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
    if (key.asymmetricKeyType === 'rsa' && bits >= 2048) return key;
  } catch {
    // A key that cannot be parsed gets the same error as a key of the wrong kind.
  }
  throw invalidArgument(
    'The signing key is not a private RSA key of 2048 bits or more, in PEM: make one with openssl genrsa 2048.',
  );
}

/** Signs OIDC tokens for any service account, with no permission check, and publishes its public key. */
export class Issuer {
  private constructor(
    /** The `iss` claim of the tokens, and the URL at which the discovery documents are served. */
    public url: string,
    private readonly key: KeyObject,
    private readonly jwk: JWK & { kid: string },
    private readonly clock: Clock,
  ) {}

  static async create(url: string, clock: Clock, key?: KeyObject): Promise<Issuer> {
    key ??= generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
    const jwk = await exportJWK(createPublicKey(key));
    const kid = await calculateJwkThumbprint(jwk);
    return new Issuer(url, key, { ...jwk, kid, alg: 'RS256', use: 'sig' }, clock);
  }

  sign(email: string, audience: string): Promise<string> {
    const iat = Math.floor(this.clock.nowMs() / 1000);
    const claims = { iss: this.url, sub: email, aud: audience, iat, exp: iat + TOKEN_SECONDS };
    return new SignJWT({ ...claims, email, email_verified: true })
      .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: this.jwk.kid })
      .sign(this.key);
  }

  readonly serve: RequestListener = (request, response) => {
    const document = this.documentAt((request.url ?? '').replace(/\?.*/s, ''));
    response.writeHead(document ? 200 : 404, { 'content-type': 'application/json' });
    response.end(
      JSON.stringify(document ?? { error: 'Start from /.well-known/openid-configuration.' }),
    );
  };

  private documentAt(path: string): object | undefined {
    switch (path) {
      case '/.well-known/openid-configuration':
        return {
          issuer: this.url,
          jwks_uri: new URL('/jwks', this.url).href,
          response_types_supported: ['id_token'],
          subject_types_supported: ['public'],
          id_token_signing_alg_values_supported: ['RS256'],
          claims_supported: ['aud', 'email', 'email_verified', 'exp', 'iat', 'iss', 'sub'],
        };
      case '/jwks':
        return { keys: [this.jwk] };
      // Google's auth library reads keys in this form.
      case '/certs':
        return {
          [this.jwk.kid]: createPublicKey(this.key).export({ type: 'spki', format: 'pem' }),
        };
      default:
        return undefined;
    }
  }
}

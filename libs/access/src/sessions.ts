import { LogDogError, quote } from '@logdog/base';
import type { Config } from '@logdog/config';
import { logdog } from '@logdog/wire';
import type { AccessService } from './access-service.ts';
import { type Credentials, type Identities, type Identity, ownerOf } from './identities.ts';
import { unauthenticated } from './issuers.ts';
import { ANONYMOUS, emailIn, type Grant, grantsOf, type Principal } from './policy.ts';
import type { Tokens } from './tokens.ts';

const { PERSONAL, SESSION } = logdog.Token.Kind;
const DAY_MS = 86_400_000;
export const SESSION_MS = DAY_MS;
export const PERSONAL_DAYS = 30;

export interface Account {
  name: string;
  grants: Grant[];
  /** Whether the provider has vouched for the caller. */
  isPerson: boolean;
  /** Why the rules that name an email address pass this person over, if they do. */
  emailProblem?: string;
}

function emailProblemOf({ claims }: Principal): string | undefined {
  if (!claims || emailIn(claims)) return undefined;
  return typeof claims.email === 'string'
    ? `The provider has not verified your email address ${quote(claims.email)}, so no role for that address counts: verify it there, and sign in again.`
    : 'The provider gave no email address, so no role for an address counts.';
}

/** Signs browsers in and out. A session is a stored token, which the browser keeps. */
export class Sessions {
  constructor(
    private readonly identities: Identities,
    private readonly tokens: Tokens,
    private readonly access: AccessService,
    private readonly config: Config,
  ) {}

  /** Returns undefined if the credentials identify nobody. */
  async accountOf(credentials: Credentials): Promise<Account | undefined> {
    const { principal } = await this.identities.of(credentials);
    if (principal === ANONYMOUS) return undefined;
    const grants = grantsOf(this.config, principal);
    return {
      name: principal.name,
      grants,
      isPerson: principal.issuer !== undefined,
      emailProblem: emailProblemOf(principal),
    };
  }

  /** Returns the token of a new session that acts as the identity. */
  async begin(identity: Identity): Promise<string> {
    const { name } = identity.principal;
    // Without this check, anyone with an account at the provider could fill the catalog with sessions.
    if (grantsOf(this.config, identity.principal).length <= grantsOf(this.config, ANONYMOUS).length)
      throw new LogDogError(
        'PERMISSION_DENIED',
        [
          `You are ${name}, who has no role here: ask an admin for one.`,
          emailProblemOf(identity.principal),
        ]
          .filter(Boolean)
          .join(' '),
      );
    const fields = { name, kind: SESSION, createdBy: name };
    return (await this.tokens.create(fields, SESSION_MS, ownerOf(identity))).secret;
  }

  async beginWithToken(token: string): Promise<string> {
    const identity = await this.identities.ofToken(token);
    // A session would outlast a workload's token by a day, and a session could renew itself for ever.
    if (identity.stored ? identity.stored.token.kind === SESSION : identity.principal.issuer)
      throw unauthenticated(
        'That kind of token cannot sign a browser in: use one from logdog token create.',
      );
    return this.begin(identity);
  }

  /** Only a session that the provider has vouched for gets a personal token, so that no token can renew itself. */
  async createPersonalToken(credentials: Credentials): Promise<{ id: string; secret: string }> {
    const { principal, stored } = await this.identities.of(credentials);
    if (stored?.token.kind !== SESSION || !stored.owner?.issuer)
      throw unauthenticated(
        'A personal token is for someone who has come through the provider: sign in that way.',
      );
    const fields = { name: principal.name, kind: PERSONAL, createdBy: principal.name };
    const { token, secret } = await this.tokens.create(
      fields,
      PERSONAL_DAYS * DAY_MS,
      stored.owner,
    );
    return { id: token?.id ?? '', secret };
  }

  /** Ends a session. It does nothing if the session is unknown, or is that of the person named `unlessOf`. */
  async end(session: string, unlessOf?: string): Promise<void> {
    const { principal, stored } = await this.identities.of({ session });
    if (stored?.token.kind === SESSION && principal.name !== unlessOf)
      await this.access.revoke(stored, principal.name);
  }
}

import { LogDogError } from '@logdog/base';
import type { Config } from '@logdog/config';
import { logdog } from '@logdog/wire';
import type { AccessService } from './access-service.ts';
import { type Credentials, type Identities, type Identity, ownerOf } from './identities.ts';
import { unauthenticated } from './issuers.ts';
import { ANONYMOUS, grantsOf } from './policy.ts';
import type { Tokens } from './tokens.ts';

const { PERSONAL, SESSION } = logdog.Token.Kind;
const DAY_MS = 86_400_000;
export const SESSION_MS = DAY_MS;
export const PERSONAL_DAYS = 30;

/** Signs browsers in and out. A session is a stored token, which the browser keeps. */
export class Sessions {
  constructor(
    private readonly identities: Identities,
    private readonly tokens: Tokens,
    private readonly access: AccessService,
    private readonly config: Config,
  ) {}

  /** Returns undefined if the credentials identify nobody. */
  async accountOf(credentials: Credentials) {
    const { principal } = await this.identities.of(credentials);
    if (principal === ANONYMOUS) return undefined;
    const grants = grantsOf(this.config, principal);
    return { name: principal.name, grants, isPerson: principal.issuer !== undefined };
  }

  /** Returns the token of a new session that acts as the identity. */
  async begin(identity: Identity): Promise<string> {
    const { name } = identity.principal;
    // Without this check, anyone with an account at the provider could fill the catalog with sessions.
    if (grantsOf(this.config, identity.principal).length <= grantsOf(this.config, ANONYMOUS).length)
      throw new LogDogError(
        'PERMISSION_DENIED',
        `You are ${name}, who has no role here: ask an admin for one.`,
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
  async createPersonalToken(credentials: Credentials): Promise<string> {
    const { principal, stored } = await this.identities.of(credentials);
    if (stored?.token.kind !== SESSION || !stored.owner?.issuer)
      throw unauthenticated(
        'A personal token is for someone who has come through the provider: sign in that way.',
      );
    const fields = { name: principal.name, kind: PERSONAL, createdBy: principal.name };
    return (await this.tokens.create(fields, PERSONAL_DAYS * DAY_MS, stored.owner)).secret;
  }

  async end(credentials: Credentials): Promise<void> {
    const { principal, stored, isByCookie } = await this.identities.of(credentials);
    if (stored?.token.kind === SESSION && isByCookie)
      await this.access.revoke(stored, principal.name);
  }
}

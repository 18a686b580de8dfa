import { type Clock, invalidArgument, LogDogError, quote } from '@logdog/base';
import { badCursor, fillPage, mapAhead } from '@logdog/catalog';
import type { Config } from '@logdog/config';
import { checkRealm, ROLES } from '@logdog/names';
import { durationUs, encode, logdog } from '@logdog/wire';
import type { Admitted, Gate } from './gate.ts';
import { type Grant, grantsOf, hasRole, isConfigured } from './policy.ts';
import type { StoredToken, Tokens } from './tokens.ts';

const DAY_MS = 86_400_000;
const LIFE_DAYS = { usual: 90, most: 3650 };
const MAX_GRANTS = 100;
const ID = /^[\da-f]{16}$/;

/** Serves `logdog.Access`. */
export class AccessService {
  constructor(
    private readonly tokens: Tokens,
    private readonly gate: Gate,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  async whoAmI({ name, identity }: Admitted): Promise<logdog.Identity> {
    const { config } = this;
    const grants = config.access ? grantsOf(config, identity.principal) : [{ role: 'admin' }];
    return new logdog.Identity({ name, grants: grants.map((each) => new logdog.Grant(each)) });
  }

  async createToken(
    { name, grants, lifetime }: logdog.CreateTokenRequest,
    caller: Admitted,
  ): Promise<logdog.CreateTokenResponse> {
    this.requireAccessRules();
    if (!/^[\w.@/-]{1,100}$/.test(name))
      throw invalidArgument(
        `The token's name ${quote(name)} is not valid: write up to 100 letters, digits and - _ . @ /.`,
      );
    if (grants.length === 0 || grants.length > MAX_GRANTS)
      throw invalidArgument(`The token has ${grants.length} roles: give it 1 to ${MAX_GRANTS}.`);
    const leftMs = this.lifeLeftMs(caller);
    const lifeMs = lifetime
      ? Math.floor(durationUs(lifetime) / 1000)
      : Math.min(leftMs, LIFE_DAYS.usual * DAY_MS);
    if (lifeMs > leftMs)
      throw new LogDogError(
        'PERMISSION_DENIED',
        "A program's token cannot make one that outlasts it: ask for less time, or have a person make it.",
      );
    if (!(lifeMs >= 1000 && lifeMs <= LIFE_DAYS.most * DAY_MS))
      throw invalidArgument(
        `A token lasts from a second to ${LIFE_DAYS.most} days: give it such a lifetime.`,
      );
    for (const grant of grants) this.checkGrant(grant, caller);
    const own = grants.map(
      ({ role, project, realm }) => new logdog.Grant({ role, project, realm }),
    );
    return this.tokens.create({ name, grants: own, createdBy: caller.name }, lifeMs);
  }

  async listTokens(
    { next: after }: logdog.ListTokensRequest,
    caller: Admitted,
  ): Promise<logdog.ListTokensResponse> {
    this.requireAccessRules();
    if (after && !ID.test(after)) throw badCursor(after);
    const steps = mapAhead(this.tokens.all(after), 1, async (each) => ({
      cursor: each.token.id,
      found: this.mayManage(each, caller) && !this.tokens.hasExpired(each) ? each.token : undefined,
    }));
    const { items: tokens, next } = await fillPage(steps, 0, (each) => encode(logdog.Token, each));
    return new logdog.ListTokensResponse({ tokens, next });
  }

  async revokeToken({ id }: logdog.RevokeTokenRequest, caller: Admitted): Promise<void> {
    this.requireAccessRules();
    const stored = ID.test(id) ? await this.tokens.find(id) : undefined;
    // The message leaves out the ID, as the caller may have passed a whole secret token by mistake.
    if (!stored || !this.mayManage(stored, caller))
      throw new LogDogError(
        'NOT_FOUND',
        'No token that you may revoke has that id: see logdog token ls.',
      );
    await this.revoke(stored, caller.name);
  }

  /** Revokes a token, and ends the requests that are using it. */
  async revoke(stored: StoredToken, by: string): Promise<void> {
    await this.tokens.revoke(stored, by);
    // Deferred, so that a token that revokes itself still gets its answer.
    setImmediate(() => void this.gate.recheck());
  }

  /** The longest life of a token that the caller creates, so that a program's leaked token cannot renew itself. */
  private lifeLeftMs({ identity: { principal } }: Admitted): number {
    const { config, clock } = this;
    const { issuers, signIn } = config.access ?? {};
    const isWorkload =
      principal.issuer !== undefined && principal.issuer !== issuers?.[signIn?.issuer ?? '']?.url;
    const endMs = isWorkload
      ? 1000 * Number(principal.claims?.exp ?? 0)
      : (principal.expiresMs ?? Infinity);
    return Math.floor(endMs - clock.nowMs());
  }

  private checkGrant({ role, project, realm }: Grant, caller: Admitted): void {
    if (!ROLES.some((each) => each === role))
      throw invalidArgument(`The role ${quote(role)} is unknown: use ${ROLES.join(', ')}.`);
    if (realm) checkRealm(realm);
    if (realm && !project) throw invalidArgument('A realm is of one project: name that too.');
    if (!this.mayGrant({ project, realm }, caller))
      throw new LogDogError(
        'PERMISSION_DENIED',
        `You are ${quote(caller.name)}, who is no admin of ${project ? quote(project) : 'every project'}: ask one for the token.`,
      );
    if (project && !isConfigured(this.config, project))
      throw invalidArgument(
        `The project ${quote(project)} is not in the config: add it there first.`,
      );
  }

  private mayGrant({ project, realm }: Omit<Grant, 'role'>, { identity }: Admitted): boolean {
    return hasRole(this.config, identity.principal, 'admin', project, realm);
  }

  private mayManage({ token, owner }: StoredToken, caller: Admitted): boolean {
    if (!owner) return token.grants.every((grant) => this.mayGrant(grant, caller));
    const { issuer, claims } = caller.identity.principal;
    const isOwn =
      owner.issuer === issuer &&
      (JSON.parse(owner.claims) as { sub?: unknown }).sub === claims?.sub;
    return isOwn || this.mayGrant({ project: '', realm: '' }, caller);
  }

  private requireAccessRules(): void {
    if (!this.config.access)
      throw new LogDogError(
        'FAILED_PRECONDITION',
        'This server has no access rules, and so no tokens: add them as docs/access.md says, starting with logdog token create --offline.',
      );
  }
}

// The only access check. Every route and method states what it needs, and gets its caller only from here.

import { type Clock, hasCode, isTransient, LogDogError, quote } from '@logdog/base';
import { type Caller, type Catalog, sameSecret, wrongSecret } from '@logdog/catalog';
import { type Config, onConfigChange } from '@logdog/config';
import { checkProject, formatPath, type RunPath } from '@logdog/names';
import type { Counter, Metrics } from '@logdog/telemetry';
import { FairLimit } from './fair-limit.ts';
import type { Credentials, Identities, Identity } from './identities.ts';
import type { Need, RoleNeed } from './needs.ts';
import { ANONYMOUS, hasRealmRole, hasRole, isAmong } from './policy.ts';
import { NO_RIGHTS, type Rights, rightsOf } from './rights.ts';

const RECHECK_MS = 1000;

/** What the gate needs to know of one request, whatever its protocol. */
export interface Visit {
  credentials: Credentials;
  /** Whether a browser says that one of this server's own pages made the request. */
  isFromOwnPage: boolean;
  /** Throws if the request came by a way that is closed to callers with no credentials. */
  checkAnonymous(): void;
  /** Aborted once the request is over. */
  signal: AbortSignal;
  /** Ends the request, when its caller has lost the right to make it. */
  cut: (why: LogDogError) => void;
}

export interface Admitted extends Caller {
  identity: Identity;
}

/** With no access rules, the machine's users are trusted. */
const LOCAL: Admitted = {
  name: 'a local user',
  isAdmin: true,
  mayRead: () => true,
  identity: { principal: ANONYMOUS },
};
const NOBODY: Admitted = { ...LOCAL, name: ANONYMOUS.name, isAdmin: false, mayRead: () => false };

export class Gate {
  private readonly open = new Map<Visit, { identity: Identity; need: Need }>();
  private readonly denials: Counter;
  readonly limits: Record<'reads' | 'searches' | 'writes', FairLimit>;
  private isWatching = false;

  constructor(
    private readonly catalog: Pick<Catalog, 'findRun'>,
    private readonly identities: Identities,
    private readonly config: Config,
    private readonly clock: Clock,
    metrics: Metrics,
  ) {
    this.denials = metrics.counter(
      'logdog_access_denials_total',
      'Requests that were refused for who sent them.',
      'code',
    );
    const limit = (kind: keyof Gate['limits']) => new FairLimit(kind, config);
    this.limits = { reads: limit('reads'), searches: limit('searches'), writes: limit('writes') };
    onConfigChange(config, () => void this.recheck());
  }

  /** Admits a request or fails. An admitted request is checked again until it is over, and cut if access is lost. */
  async admit(visit: Visit, asked: Need): Promise<Admitted> {
    const { config } = this;
    if (asked === 'nothing' || asked === 'own proof') return NOBODY;
    if (!config.access) {
      this.watch(visit, LOCAL.identity, asked);
      return LOCAL;
    }
    try {
      const identity = await this.identities.of(visit.credentials);
      const { principal } = identity;
      if (principal === ANONYMOUS) visit.checkAnonymous();
      const isReading =
        asked === 'some project' || (typeof asked === 'object' && asked.role === 'reader');
      if (identity.isByCookie && !isReading && !visit.isFromOwnPage)
        throw new LogDogError(
          'PERMISSION_DENIED',
          "A browser's session can change things only from this server's own pages: send a token.",
        );
      const need = typeof asked === 'object' ? await this.withRealm(asked, identity) : asked;
      this.check(identity, need);
      this.watch(visit, identity, need);
      const { project = '', realm } = typeof need === 'object' ? need : {};
      return {
        identity,
        name: principal.name,
        isAdmin: hasRole(config, principal, 'admin', project, realm),
        mayRead: (each) => hasRole(config, principal, 'reader', each),
      };
    } catch (error) {
      const { code } = error as LogDogError;
      if (code === 'UNAUTHENTICATED' || code === 'PERMISSION_DENIED') this.denials.inc({ code });
      throw error;
    }
  }

  /** Admits the holder of a run's secret to read that run. Only credentials, if any came too, can give more rights. */
  async admitOwner(visit: Visit, path: RunPath, secret: Uint8Array): Promise<Admitted> {
    const { config } = this;
    const run = await this.catalog.findRun(path);
    // The error is the same whether or not the run exists.
    if (!run || !sameSecret(run.secret, secret)) {
      this.denials.inc({ code: 'PERMISSION_DENIED' });
      throw new LogDogError('PERMISSION_DENIED', wrongSecret(path));
    }
    if (!visit.signal.aborted)
      visit.signal.addEventListener('abort', this.limits.reads.take(path.project));
    if (!config.access) return LOCAL;
    const identity = await this.identities.of(visit.credentials).catch(() => NOBODY.identity);
    return {
      ...NOBODY,
      identity,
      mayRead: (each) => hasRole(config, identity.principal, 'reader', each),
    };
  }

  /** Says what a page may offer the caller. It admits the caller to nothing, and so refuses nobody. */
  async rightsOf(visit: Visit): Promise<Rights> {
    const { config } = this;
    if (!config.access) return rightsOf(config, ANONYMOUS);
    try {
      const { principal } = await this.identities.of(visit.credentials);
      if (principal === ANONYMOUS) visit.checkAnonymous();
      return rightsOf(config, principal);
    } catch (error) {
      if (hasCode(error, 'UNAUTHENTICATED', 'PERMISSION_DENIED')) return NO_RIGHTS;
      throw error;
    }
  }

  /** Ends each request whose token or role is gone. A request goes on if its token cannot be looked up now. */
  async recheck(): Promise<void> {
    if (!this.config.access) return;
    const checks = [...this.open].map(async ([visit, { identity, need }]) => {
      try {
        this.check(identity, need);
        await this.identities.recheck(identity);
      } catch (error) {
        if (error instanceof LogDogError && !isTransient(error) && this.open.delete(visit))
          visit.cut(error);
      }
    });
    await Promise.all(checks);
  }

  /** The run is looked up only for a caller to whom its realm could matter. */
  private async withRealm(need: RoleNeed, { principal }: Identity): Promise<RoleNeed> {
    const { project, prefix } = need;
    checkProject(project);
    if (need.realm !== undefined || !prefix || !hasRealmRole(this.config, principal, project))
      return need;
    return { ...need, realm: (await this.catalog.findRun({ project, prefix }))?.realm };
  }

  /** The error is built from the request alone, so it does not reveal whether the project or run exists. */
  private check({ principal }: Identity, need: Need): void {
    const { config } = this;
    const isKnown = principal !== ANONYMOUS;
    let what = 'do that';
    if (typeof need === 'object') {
      const { role, project, prefix, realm } = need;
      if (hasRole(config, principal, role, project, realm)) return;
      if (hasRole(config, principal, 'admin'))
        throw new LogDogError(
          'PERMISSION_DENIED',
          `The project ${quote(project)} is not in the config: add it under projects, or name another with --project.`,
        );
      what = `${VERBS[role]} ${quote(formatPath({ project, prefix }))}, if there is such a thing`;
      // Name the realm only if the caller gave it. A realm that was looked up must not be revealed.
      if (role === 'writer' && !prefix)
        what = `write to ${quote(project)} in the realm ${quote(realm ?? '')}`;
    } else if (need === 'service') {
      if (isAmong(config, principal, config.access?.services)) return;
      what = "call what is only for LogDog's own services";
    } else if (need === 'admin') {
      if (hasRole(config, principal, 'admin')) return;
      what = "do what is only for the server's admins";
    } else if (isKnown) return;
    else if (
      need === 'some project' &&
      Object.keys(config.projects ?? {}).some((each) => hasRole(config, principal, 'reader', each))
    )
      return;
    throw isKnown
      ? new LogDogError(
          'PERMISSION_DENIED',
          `You are ${quote(principal.name)}, who may not ${what}: ask an admin.`,
        )
      : new LogDogError(
          'UNAUTHENTICATED',
          `Only someone who is signed in may ${what}: run logdog login, or set LOGDOG_TOKEN.`,
        );
  }

  /** Tracks a request and counts it against a limit. Admit it first, so no outsider uses up a project's share. */
  private watch(visit: Visit, identity: Identity, need: Need): void {
    if (visit.signal.aborted) return;
    if (typeof need === 'object' && need.role !== 'admin') {
      const kind = need.isSearch ? 'searches' : need.role === 'reader' ? 'reads' : 'writes';
      visit.signal.addEventListener('abort', this.limits[kind].take(need.project));
    }
    this.open.set(visit, { identity, need });
    visit.signal.addEventListener('abort', () => this.open.delete(visit));
    if (identity.stored && !this.isWatching) void this.keepChecking();
  }

  /** Polls while stored tokens are in use, to notice those that expire or that another replica revokes. */
  private async keepChecking(): Promise<void> {
    this.isWatching = true;
    do {
      await this.clock.sleep(RECHECK_MS);
      await this.recheck();
    } while ([...this.open.values()].some(({ identity }) => identity.stored));
    this.isWatching = false;
  }
}

const VERBS = { reader: 'read', writer: 'write to', admin: 'manage' };

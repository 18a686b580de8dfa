// Which roles the config gives to whom. Nothing here asks a store or checks a signature.

import { type Config, type Member, settingsOf } from '@logdog/config';
import { type Role, ROLES } from '@logdog/names';

/** An empty `project` means every project, and an empty `realm` every realm. */
export interface Grant {
  role: string;
  project: string;
  realm: string;
}

/** Who a caller has proved to be. */
export interface Principal {
  name: string;
  /** The URL of the OIDC issuer that vouches for the caller. `claims` is what it says about them. */
  issuer?: string;
  claims?: Record<string, unknown>;
  /** The hash of the caller's token, if the config lists that token. */
  hash?: string;
  /** The roles of the caller's API token. `expiresMs` is when that token expires. */
  grants?: Grant[];
  expiresMs?: number;
}

export const ANONYMOUS: Principal = { name: 'anonymous' };

/** In the pattern, `*` matches any text. */
function matches(pattern: string, text: string): boolean {
  const [head = '', ...rest] = pattern.split('*');
  const tail = rest.pop();
  if (tail === undefined) return pattern === text;
  let at = head.length;
  for (const part of rest) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.startsWith(head) && text.endsWith(tail) && at <= text.length - tail.length;
}

/** Returns the email address only if it is verified, as some providers let people type any address. */
export function emailIn({
  email,
  email_verified: isVerified,
}: Record<string, unknown>): string | undefined {
  return typeof email === 'string' && (isVerified === true || isVerified === 'true')
    ? email
    : undefined;
}

function isMember(
  config: Config,
  principal: Principal,
  member: Member,
  seen: Set<string>,
): boolean {
  const { access, groups } = config;
  const { issuer, claims = {}, hash } = principal;
  const isFrom = (name = '') => issuer !== undefined && access?.issuers?.[name]?.url === issuer;
  if (typeof member !== 'string') {
    const valuesOf = (name: string) =>
      [name === 'email' ? emailIn(claims) : claims[name]]
        .flat()
        .flatMap((value) =>
          typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
            ? String(value)
            : [],
        );
    return (
      isFrom(member.issuer) &&
      Object.entries(member.claims).every(([name, patterns]) =>
        valuesOf(name).some((value) => patterns.some((pattern) => matches(pattern, value))),
      )
    );
  }
  const [, kind, rest = ''] = /^(\w+):(.*)/.exec(member) ?? [];
  if (kind === 'sha256') return rest === hash;
  if (kind === 'user')
    return isFrom(access?.signIn?.issuer) && matches(rest, emailIn(claims)?.toLowerCase() ?? '');
  if (kind !== 'group') return member === 'anyone';
  // Groups may contain each other, so `seen` guards against cycles.
  return (
    !seen.has(rest) &&
    (groups?.[rest] ?? []).some((each) => isMember(config, principal, each, seen.add(rest)))
  );
}

export function isAmong(config: Config, principal: Principal, members: Member[] = []): boolean {
  return members.some((member) => isMember(config, principal, member, new Set()));
}

/** Returns the principal's grants. With `only`, the config's other projects are not examined. */
export function grantsOf(config: Config, principal: Principal, only?: string): Grant[] {
  const grants = [...(principal.grants ?? [])];
  if (isAmong(config, principal, config.access?.admins))
    grants.push({ role: 'admin', project: '', realm: '' });
  for (const project of only === undefined ? Object.keys(config.projects ?? {}) : [only]) {
    const settings = settingsOf(config, project);
    for (const [realm, lists] of [
      ['', settings] as const,
      ...Object.entries(settings?.realms ?? {}),
    ])
      for (const role of ROLES)
        if (isAmong(config, principal, lists?.[`${role}s`])) grants.push({ role, project, realm });
  }
  return grants;
}

export function isConfigured({ projects }: Config, project: string): boolean {
  return Object.hasOwn(projects ?? {}, project);
}

/** Without a realm, the role must cover the whole project. Without a project, it must cover the server. */
export function hasRole(
  config: Config,
  principal: Principal,
  role: Role,
  project = '',
  realm = '',
): boolean {
  // A project that was removed from the config is closed, but the server's admins can still delete its runs.
  const isClosed = project !== '' && !isConfigured(config, project);
  if (isClosed && role === 'writer') return false;
  return grantsOf(config, principal, project).some(
    (grant) =>
      (grant.role === 'admin' || grant.role === role) &&
      (isClosed
        ? grant.role === 'admin' && grant.project === ''
        : ['', project].includes(grant.project)) &&
      ['', realm].includes(grant.realm),
  );
}

export function hasRealmRole(config: Config, principal: Principal, project: string): boolean {
  return grantsOf(config, principal, project).some(({ realm }) => realm !== '');
}

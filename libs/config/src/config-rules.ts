// Checks the rules that involve more than one of the config's settings.

import { messageOf, quote } from '@logdog/base';
import { checkProject, checkRealm } from '@logdog/names';
import type { Member } from './access-schema.ts';
import type { Config } from './config-schema.ts';

/** A sentence with no full stop, and the keys of the setting that it is about. */
export type Fault = [problem: string, keys: string[]];

const fault = (keys: string[], problem: string): Fault => [`${keys.join('.')} ${problem}`, keys];

/** Yields every list of members in the config, with the keys that lead to it. */
export function* memberLists({
  groups,
  access,
  projects,
}: Config): Generator<[string[], Member[]]> {
  function* under(
    keys: string[],
    holder: object | null | undefined,
  ): Generator<[string[], Member[]]> {
    for (const [key, list] of Object.entries(holder ?? {}))
      if (Array.isArray(list)) yield [[...keys, key], list as Member[]];
  }
  yield* under(['groups'], groups);
  yield* under(['access'], access);
  for (const [name, project] of Object.entries(projects ?? {})) {
    yield* under(['projects', name], project);
    for (const [realm, roles] of Object.entries(project?.realms ?? {}))
      yield* under(['projects', name, 'realms', realm], roles);
  }
}

export function* faultsIn(config: Config): Generator<Fault> {
  yield* badNames(config);
  const { tls, access, publicUrl } = config;
  if (tls && !(tls.cert && tls.key)) yield fault(['tls'], 'is not whole: give it cert and key');
  if (tls && !publicUrl?.startsWith('https:'))
    yield fault(['tls'], "needs publicUrl: set that to the https URL of the certificate's name");
  if (access !== undefined && !hasAnybody(config, access?.admins))
    yield fault(
      ['access'],
      'has no admins: list one, such as a hash from logdog token create --offline',
    );
  yield* badIssuers(config);
  for (const [keys, list] of memberLists(config)) {
    if (!access) yield fault(keys, 'would have no effect: add access, with its admins');
    const [, project = '', realms, , role] = keys;
    if (
      realms === 'realms' &&
      role === 'readers' &&
      config.projects?.[project]?.readers?.includes('anyone')
    )
      yield fault(
        keys,
        "would keep nobody out, as anyone may read the whole project: move anyone to a realm's readers",
      );
    for (const [at, member] of list.entries()) {
      const problem = problemWith(member, keys, config);
      if (problem) yield [`${keys.join('.')} ${problem}`, [...keys, String(at)]];
    }
  }
}

function hasAnybody(config: Config, members: Member[] = [], seen = new Set<Member>()): boolean {
  return members.some((member) => {
    const group =
      typeof member === 'string' && member.startsWith('group:')
        ? member.slice('group:'.length)
        : '';
    // A member that is no group counts. So does an unknown group, which `problemWith` reports by name.
    if (!Object.hasOwn(config.groups ?? {}, group)) return true;
    return !seen.has(member) && hasAnybody(config, config.groups?.[group], seen.add(member));
  });
}

function* badNames({ projects }: Config): Generator<Fault> {
  for (const [name, project] of Object.entries(projects ?? {})) {
    let keys = ['projects', name];
    try {
      checkProject(name);
      for (const realm of Object.keys(project?.realms ?? {})) {
        keys = ['projects', name, 'realms', realm];
        checkRealm(realm);
      }
    } catch (cause) {
      yield [messageOf(cause).slice(0, -1), keys];
    }
  }
}

function* badIssuers({ access, publicUrl }: Config): Generator<Fault> {
  const urls = new Set<string>();
  for (const [name, { url, audience }] of Object.entries(access?.issuers ?? {})) {
    const keys = ['access', 'issuers', name];
    if (!url) yield fault(keys, 'has no url: give it one');
    else if (urls.has(url)) yield fault(keys, 'has the url of another issuer: keep one of them');
    else urls.add(url);
    if (!audience && !publicUrl)
      yield fault(keys, 'has no audience: give it one, or set publicUrl');
  }
  const { signIn, issuers } = access ?? {};
  if (!signIn) return;
  if (!signIn.clientId || !Object.hasOwn(issuers ?? {}, signIn.issuer ?? ''))
    yield fault(
      ['access', 'signIn'],
      'is not whole: give it clientId, and an issuer from access.issuers',
    );
  if (!publicUrl)
    yield fault(['access', 'signIn'], 'needs publicUrl, for people to be sent back to: set that');
}

function problemWith(
  member: Member,
  keys: string[],
  { groups, access }: Config,
): string | undefined {
  if (typeof member !== 'string')
    return Object.hasOwn(access?.issuers ?? {}, member.issuer)
      ? undefined
      : `names the issuer ${quote(member.issuer)}, which is not there: add it to access.issuers`;
  if (member.startsWith('group:') && !Object.hasOwn(groups ?? {}, member.slice('group:'.length)))
    return `names ${quote(member)}, which is not there: add it to groups`;
  if (member.startsWith('user:') && !access?.signIn)
    return `names ${quote(member)}, who has no way to sign in: add access.signIn`;
  if (member === 'anyone' && (keys[0] !== 'projects' || keys.at(-1) === 'admins'))
    return 'has anyone, which is only for readers and writers: name who is meant';
  return undefined;
}

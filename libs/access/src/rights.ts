// What a page may offer a caller. It only spares people a refusal: the gate still checks each request.

import type { Config } from '@logdog/config';
import { DEFAULT_PROJECT } from '@logdog/names';
import { ANONYMOUS, type Grant, grantsOf, hasRole, type Principal } from './policy.ts';

/** A project, or one realm of it if `realm` is not empty. */
export type Place = Omit<Grant, 'role'>;

export interface Rights {
  /** The projects whose runs the caller may list, search and compare. */
  lists: string[] | 'all';
  /** The realms of other projects, whose runs the caller may open only by name. */
  opens: Place[];
  /** Where the caller may start a run. */
  writes: Place[];
  /** Whether a command needs a token to have these rights. */
  needsToken: boolean;
}

export const NO_RIGHTS: Rights = { lists: [], opens: [], writes: [], needsToken: true };

export function rightsOf(config: Config, principal: Principal): Rights {
  if (!config.access) {
    const writes = [{ project: DEFAULT_PROJECT, realm: '' }];
    return { lists: 'all', opens: [], writes, needsToken: false };
  }
  const projects = Object.keys(config.projects ?? {});
  const lists = projects.filter((project) => hasRole(config, principal, 'reader', project));
  // An outsider learns no name but those of the projects that anyone may list.
  if (principal === ANONYMOUS) return { ...NO_RIGHTS, lists };

  const placesAs = (role: string) =>
    projects.flatMap((project) => {
      const realms = grantsOf(config, principal, project)
        .filter((grant) => [role, 'admin'].includes(grant.role))
        .filter((grant) => ['', project].includes(grant.project))
        .map(({ realm }) => realm);
      return (realms.includes('') ? [''] : [...new Set(realms)]).map((realm) => ({
        project,
        realm,
      }));
    });
  return {
    lists: hasRole(config, principal, 'reader') ? 'all' : lists,
    opens: placesAs('reader').filter(({ realm }) => realm !== ''),
    writes: placesAs('writer'),
    needsToken: true,
  };
}

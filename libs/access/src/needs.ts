// What a method can demand of its caller.

import { DEFAULT_REALM, type Role, splitPath } from '@logdog/names';

/** A role in all of a project will do. So will one in `realm`, or else in the realm of the run at `prefix`. */
export interface RoleNeed {
  role: Role;
  project: string;
  prefix?: string;
  realm?: string;
  /** It takes one of the few places for searches. */
  isSearch?: boolean;
}

export type Need =
  | RoleNeed
  /** It tells nothing of any log. */
  | 'nothing'
  /** The handler checks a run's secret, or a signature. */
  | 'own proof'
  /** Any valid credentials. */
  | 'identity'
  /** The handler lists only what the caller may read. */
  | 'some project'
  | 'admin'
  | 'service';

export const toRead = ({ project, prefix }: { project: string; prefix?: string }): RoleNeed => ({
  role: 'reader',
  project,
  prefix,
});

/** For what tells of other runs than the one that is named. */
export const toReadAll = ({ project }: { project: string }) => toRead({ project });

export const toSearch = (need: RoleNeed): RoleNeed => ({ ...need, isSearch: true });

/** `path` is `prefix/+/name`. */
export const toReadStream = ({ project, path }: { project: string; path: string }) =>
  toRead({ project, prefix: splitPath(path).prefix });

export const toBrowse = (path: { project: string; prefix: string }): Need =>
  path.project ? toRead(path) : 'some project';

/** For a request that may start a run. */
export const toWrite = ({ project, realm }: { project: string; realm: string }): Need => ({
  role: 'writer',
  project,
  realm: realm || DEFAULT_REALM,
});

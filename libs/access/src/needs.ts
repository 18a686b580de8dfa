// What a method can demand of its caller.

import { DEFAULT_REALM, type Role, splitPath } from '@logdog/names';

/** The caller needs the role in the whole project, or in `realm`, which defaults to that of the run at `prefix`. */
export interface RoleNeed {
  role: Role;
  project: string;
  prefix?: string;
  realm?: string;
  /** If true, the request counts against the small limit on concurrent searches. */
  isSearch?: boolean;
}

export type Need =
  | RoleNeed
  /** Anyone may call, as the method reveals nothing about any log. */
  | 'nothing'
  /** The handler checks a run's secret, or a signature. */
  | 'own proof'
  /** Any valid credentials will do. */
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

/** The need of a request whose answer reveals other runs than the one it names. */
export const toReadAll = ({ project }: { project: string }) => toRead({ project });

export const toSearch = (need: RoleNeed): RoleNeed => ({ ...need, isSearch: true });

/** `path` is `prefix/+/name`. */
export const toReadStream = ({ project, path }: { project: string; path: string }) =>
  toRead({ project, prefix: splitPath(path).prefix });

export const toBrowse = (path: { project: string; prefix: string }): Need =>
  path.project ? toRead(path) : 'some project';

/** The need of a request that may start a run. */
export const toWrite = ({ project, realm }: { project: string; realm: string }): Need => ({
  role: 'writer',
  project,
  realm: realm || DEFAULT_REALM,
});

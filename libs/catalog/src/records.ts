// The records of a run and of a stream, and who may see them.

import { LogDogError } from '@logdog/base';
import { formatPath, streamHashId } from '@logdog/names';
import type { StreamKey } from '@logdog/storage';
import type { logdog, logpb } from '@logdog/wire';

export type Run = logdog.store.RunRecord;
export type Stream = logdog.store.StreamRecord & { desc: logpb.LogStreamDescriptor };

/** What a library needs to know about a caller whose request has been admitted. */
export interface Caller {
  /** How the audit log names the caller. */
  name: string;
  /** Whether the caller is an admin of what the request names. */
  isAdmin: boolean;
  /** Whether the caller may read all of a project, and not only the run that the request names. */
  mayRead(project: string): boolean;
}

export function keyOf(run: Run, name: string): StreamKey {
  return { runId: run.id, id: streamHashId({ prefix: run.prefix, name }) };
}

export function pathOf({ project, desc }: Stream): string {
  return formatPath({ project, prefix: desc.prefix, name: desc.name });
}

/** Whether the stream's archive has every entry, and so will never be replaced. */
export function isFinal({ archive }: Stream): boolean {
  return archive?.gaps.length === 0;
}

export function maySee({ isAdmin }: Caller, { purged }: Stream): boolean {
  return isAdmin || !purged;
}

export function requireAdmin({ isAdmin }: Caller): void {
  if (!isAdmin) throw new LogDogError('PERMISSION_DENIED', 'Only an admin may do that: ask one.');
}

/**
 * Changes whenever bytes that a stream has stored do: when an archive is replaced, or a name is used again. It stays
 * the same while a stream only grows, and when it is first archived. Every cache and ETag is keyed by it.
 */
export function versionOf({ runId, id, archive }: Stream): string {
  return `${runId}-${id}-${archive?.generation ?? 1}`;
}

/** What a stream takes in the archive store, which is what counts against its project's quota. */
export function storedBytesOf({ archive, lateSections }: Stream): number {
  return (archive?.storedBytes ?? 0) + (lateSections?.storedBytes ?? 0);
}

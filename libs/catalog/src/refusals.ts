// Errors that several routes share.

import { badField, type ErrorCode, LogDogError, quote } from '@logdog/base';
import { formatPath, type RunPath, type TreePath } from '@logdog/names';
import { RunGoneError } from '@logdog/wire';

const SEE_LS = 'see what there is with logdog ls';

export function noSuchRun(
  { project, prefix }: RunPath,
  code: ErrorCode = 'NOT_FOUND',
): LogDogError {
  return new LogDogError(
    code,
    `There is no run ${quote(formatPath({ project, prefix }))}: ${SEE_LS}.`,
  );
}

export function runGone({ project, prefix }: RunPath): RunGoneError {
  const message = `The run ${quote(formatPath({ project, prefix }))} has been deleted, or never was: start a new one.`;
  return new RunGoneError('NOT_FOUND', message);
}

export const wrongSecret = (run: RunPath) =>
  `The secret is wrong for ${quote(formatPath(run))}: use the one that RegisterPrefix returned, unless that run has been deleted.`;

export function noSuchStream({ project, prefix }: RunPath, name: string): LogDogError {
  const run = formatPath({ project, prefix });
  const message = `The run ${quote(run)} has no stream ${quote(name)}: list its streams with logdog ls.`;
  return new LogDogError('NOT_FOUND', message);
}

export function nothingAt(path: TreePath): LogDogError {
  return new LogDogError('NOT_FOUND', `There is nothing at ${quote(formatPath(path))}: ${SEE_LS}.`);
}

export function badCursor(cursor: string): LogDogError {
  const message = `The cursor ${quote(cursor)} is not ours: pass "next" from the page before.`;
  return badField('cursor', message);
}

export function noLines({
  project,
  desc,
}: {
  project: string;
  desc: { prefix: string; name: string };
}): LogDogError {
  const path = formatPath({ project, prefix: desc.prefix, name: desc.name });
  return badField(
    'name',
    `The stream ${quote(path)} is not text, so it has no lines: read it whole.`,
  );
}

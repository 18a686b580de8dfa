// What several routes say alike.

import { type ErrorCode, invalidArgument, LogDogError, quote } from '@logdog/base';
import { formatPath, type RunPath, type TreePath } from '@logdog/names';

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

export function noSuchStream({ project, prefix }: RunPath, name: string): LogDogError {
  const run = formatPath({ project, prefix });
  const message = `The run ${quote(run)} has no stream ${quote(name)}: list its streams with logdog ls.`;
  return new LogDogError('NOT_FOUND', message);
}

export function nothingAt(path: TreePath): LogDogError {
  return new LogDogError('NOT_FOUND', `There is nothing at ${quote(formatPath(path))}: ${SEE_LS}.`);
}

export function badCursor(cursor: string): LogDogError {
  return invalidArgument(
    `The cursor ${quote(cursor)} is not ours: pass "next" from the page before.`,
  );
}

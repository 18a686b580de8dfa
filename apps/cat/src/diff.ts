// `logdog diff`: the server compares, and this prints the new lines.

import { invalidArgument, quote, tell } from '@logdog/base';
import { locate } from '@logdog/client';
import { formatPath, parseTreePath } from '@logdog/names';
import { type SearchFlags, Searcher, withErrorExitCode } from './searcher.ts';

export function diff(
  address: string,
  baseAddress: string | undefined,
  flags: SearchFlags & { values?: boolean },
): Promise<number> {
  return withErrorExitCode(async () => {
    const { connection, path } = locate(address, flags);
    const { project, prefix, name } = runIn(path);
    const base = baseAddress === undefined ? undefined : runIn(locate(baseAddress, flags).path);
    if (base && base.project !== project)
      throw invalidArgument(
        `The base is in the project ${quote(base.project)}: name a run of ${project}, as ${project}/<prefix>.`,
      );
    const searcher = new Searcher(flags);
    const end = await searcher.search(connection, `diff/${formatPath({ project, prefix })}`, {
      name,
      base: base?.prefix,
      values: flags.values,
    });
    const isNew = searcher.finish(end);
    if (!isNew) tell('No line is new.');
    if (end.hasChangedValues)
      tell('Some lines differ only in a number or a version: --values shows them.');
    return Number(isNew);
  });
}

function runIn(path: string) {
  const parsed = parseTreePath(path);
  if (!parsed.prefix)
    throw invalidArgument(`The path ${quote(path)} names no run: write project/prefix.`);
  return parsed;
}

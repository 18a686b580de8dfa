import { counted, hasCode, invalidArgument, printLines, quote, tell } from '@logdog/base';
import { browse, type Connection, type HostFlag, locate } from '@logdog/client';
import { formatPath, hashId, parseStreamPath, parseTreePath, type RunPath } from '@logdog/names';
import { logdog, METHODS } from '@logdog/wire';
import { confirm } from './confirm.ts';

const { Kind } = logdog.BrowseResponse.Node;

export interface RmFlags extends HostFlag {
  yes?: boolean;
  recursive?: boolean;
  purge?: boolean;
  undo?: boolean;
}

export async function rm(addresses: string[], flags: RmFlags): Promise<void> {
  if (flags.undo && !flags.purge) throw invalidArgument('Only hiding can be undone: add --purge.');
  const targets = addresses.map((address) => locate(address, flags));
  if (flags.purge) return setPurged(targets, !flags.undo);

  // Every path is looked up first, so that nothing is deleted if one of them is wrong.
  const runs = new Map<string, RunPath & { connection: Connection }>();
  for (const { connection, path } of targets) {
    for (const run of await runsAt(connection, path, flags)) {
      runs.set(`${connection.host}/${formatPath(run)}`, { ...run, connection });
    }
  }
  const [only, other] = runs.values();
  await confirm(
    `delete ${only && !other ? `the run ${formatPath(only)}` : counted(runs.size, 'run')}`,
    flags,
  );
  for (const { connection, project, prefix } of runs.values()) {
    // Send the prefix's hash, because the server would mistake a prefix of 64 hex digits for a hash.
    await connection
      .call(METHODS.deletePrefix, { project, prefix: hashId(prefix) })
      .catch((error: unknown) => {
        if (!hasCode(error, 'NOT_FOUND')) throw error;
      });
    await printLines([`deleted ${formatPath({ project, prefix })}`]);
  }
}

async function setPurged(targets: ReturnType<typeof locate>[], purged: boolean): Promise<void> {
  const streams = targets.map(({ connection, path }) => ({
    connection,
    path: parseStreamPath(path),
  }));
  for (const { connection, path } of streams) {
    await connection.call(METHODS.setPurged, {
      project: path.project,
      path: `${path.prefix}/+/${path.name}`,
      purged,
    });
    await printLines([`${purged ? 'purged' : 'restored'} ${formatPath(path)}`]);
  }
  if (purged)
    tell('Nothing was deleted, and admins can still read it: with no access rules, everyone.');
}

async function runsAt(
  connection: Connection,
  text: string,
  { recursive }: RmFlags,
): Promise<RunPath[]> {
  const { project, prefix, name } = parseTreePath(text);
  if (!project) throw invalidArgument('The path is empty: name a run.');
  if (name)
    throw invalidArgument(
      `${quote(text)} is a stream: delete its whole run, or hide it with --purge.`,
    );
  const path = formatPath({ project, prefix });
  const runs = prefix && (await isRun(connection, project, prefix)) ? [{ project, prefix }] : [];
  if (!recursive && runs.length > 0) return runs;

  for await (const run of runsBelow(connection, path)) {
    if (!recursive)
      throw invalidArgument(
        `${quote(path)} is a folder of runs: add --recursive to delete them all.`,
      );
    runs.push(run);
  }
  return runs;
}

async function isRun(connection: Connection, project: string, prefix: string): Promise<boolean> {
  try {
    await connection.call(METHODS.query, { project, path: prefix, maxResults: 1 });
    return true;
  } catch (error) {
    // Like the original, the server answers PERMISSION_DENIED for a run that does not exist.
    if (hasCode(error, 'PERMISSION_DENIED')) return false;
    throw error;
  }
}

async function* runsBelow(connection: Connection, path: string): AsyncGenerator<RunPath> {
  for await (const nodes of browse(connection, path)) {
    for (const node of nodes) {
      const { project, prefix, name } = parseTreePath(node.path);
      if (node.kind === Kind.RUN) yield { project, prefix };
      else if (!name) yield* runsBelow(connection, node.path);
    }
  }
}

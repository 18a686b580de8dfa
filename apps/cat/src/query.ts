import { LogDogError, printLines, quote } from '@logdog/base';
import { type HostFlag, locate, query } from '@logdog/client';
import { compileGlob, parseTags, parseTreePath, splitPath } from '@logdog/names';
import { logdog, type StreamTypeName, streamTypeNamed } from '@logdog/wire';
import { streamFacts } from './facts.ts';

export interface QueryFlags extends HostFlag {
  tag?: string[];
  type?: StreamTypeName;
  contentType?: string;
  json?: boolean;
  purged?: boolean;
}

export async function queryStreams(address: string, flags: QueryFlags): Promise<void> {
  const { connection, path } = locate(address, flags);
  const { prefix: runPath, name } = splitPath(path);
  const run = runPath.includes('*') ? undefined : parseTreePath(runPath);
  if (!run?.prefix) {
    const message = `The path ${quote(path)} is not one run: write project/prefix, with any glob after /+/.`;
    throw new LogDogError('INVALID_ARGUMENT', message);
  }
  const glob = name || '**';
  const filters = {
    tags: parseTags(flags.tag ?? []),
    contentType: flags.contentType,
    purged: logdog.QueryRequest.Trinary[flags.purged ? 'BOTH' : 'NO'],
    streamType:
      flags.type &&
      new logdog.QueryRequest.StreamTypeFilter({ value: streamTypeNamed(flags.type) }),
  };

  // Query keeps the original's ways: its `**` takes in more than whole segments, and its order is
  // that of hashes.
  const matches = compileGlob(glob, 'segments');
  const found: logdog.QueryResponse.Stream[] = [];
  for await (const stream of query(connection, run, glob, filters)) {
    if (matches(stream.desc?.name ?? '')) found.push(stream);
  }
  found.sort((a, b) => (a.path < b.path ? -1 : 1));
  await printLines(
    found.map((stream) => {
      const full = `${run.project}/${stream.path}`;
      return flags.json
        ? JSON.stringify({ path: full, kind: 'stream', ...streamFacts(stream) })
        : full;
    }),
  );
}

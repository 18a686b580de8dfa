import { align, commandLine, counted, duration, printLines, tell } from '@logdog/base';
import { type HostFlag, locate, pages } from '@logdog/client';
import { parseTreePath } from '@logdog/names';
import { logdog, METHODS, runFacts, streamFacts } from '@logdog/wire';
import { RunWarnings } from './run-warnings.ts';

type Node = logdog.BrowseResponse.Node;
const { Kind } = logdog.BrowseResponse.Node;

const MAX_COMMAND_CHARACTERS = 80;

export async function ls(
  address: string,
  flags: HostFlag & { json?: boolean; purged?: boolean },
): Promise<void> {
  const { connection, path } = locate(address, flags);
  const { project, prefix } = parseTreePath(path);
  const request = { path, includePurged: flags.purged };
  const warnings = new RunWarnings();
  for await (const { nodes, warning } of pages(connection, METHODS.browse, request)) {
    await printLines(flags.json ? nodes.map(toJson) : align(nodes.map(toColumns)));
    warnings.tell(`${project}/${prefix}`, warning);
    if (!flags.json) for (const node of nodes) warnings.tell(node.path, node.run?.status?.warning);
    if (path === '' && nodes.length === 0 && !flags.json) {
      tell('There are no logs yet: put "logdog run --" before a command.');
    }
  }
}

function toJson({ kind, path, run, stream }: Node): string {
  return JSON.stringify({
    path,
    kind: Kind[kind].toLowerCase(),
    ...(run && runFacts(run)),
    ...(stream && streamFacts(stream)),
  });
}

function toColumns({ kind, path, run, stream }: Node): string[] {
  if (run) {
    const { status, exitCode, signal, durationMs, command } = runFacts(run);
    const line = commandLine(command);
    return [
      path,
      exitCode ? `${status} (${signal ?? exitCode})` : status,
      durationMs === undefined ? '' : duration(durationMs),
      line.length > MAX_COMMAND_CHARACTERS ? `${line.slice(0, MAX_COMMAND_CHARACTERS)}…` : line,
    ];
  }
  if (!stream) return [kind === Kind.FOLDER ? `${path}/` : path];
  const { state, type, archive, complete, purged } = streamFacts(stream);
  const notes = [state, complete === false && 'incomplete', purged && 'purged'].filter(Boolean);
  return [path, notes.join(', '), type, archive ? counted(stream.bytes, 'byte') : ''];
}

import { commandLine, counted, duration, tell } from '@logdog/base';
import { browse } from '@logdog/client';
import { parseTreePath } from '@logdog/names';
import { logdog } from '@logdog/wire';
import { runFacts, streamFacts } from './facts.ts';
import { type HostFlag, locate } from './locate.ts';
import { printLines } from './print.ts';

type Node = logdog.BrowseResponse.Node;
const { Kind } = logdog.BrowseResponse.Node;

const MAX_COMMAND_CHARACTERS = 80;

export async function ls(address: string, flags: HostFlag & { json?: boolean }): Promise<void> {
  const { connection, path } = locate(address, flags);
  parseTreePath(path);
  for await (const nodes of browse(connection, path)) {
    await printLines(flags.json ? nodes.map(toJson) : align(nodes.map(toColumns)));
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
    bytes: stream?.state?.archive ? stream.bytes : undefined,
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
  const { state, type, archive } = streamFacts(stream);
  return [path, state, type, archive ? counted(stream.bytes, 'byte') : ''];
}

function align(rows: string[][]): string[] {
  const widthOf = (at: number) => Math.max(...rows.map((row) => row[at]?.length ?? 0));
  const widths = [0, 1, 2].map(widthOf);
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

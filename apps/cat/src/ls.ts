import {
  align,
  commandLine,
  counted,
  duration,
  invalidArgument,
  printable,
  printLines,
  quote,
  tell,
} from '@logdog/base';
import { browse, type Connection, type HostFlag, locate, pages } from '@logdog/client';
import { formatPath, parseTreePath } from '@logdog/names';
import { logdog, METHODS, runFacts, streamFacts } from '@logdog/wire';
import { escapedJson } from './match-printer.ts';
import { RunWarnings } from './run-warnings.ts';

type Node = logdog.BrowseResponse.Node;
const { Kind } = logdog.BrowseResponse.Node;

const MAX_CHARACTERS = { command: 80, cause: 120 };

const cut = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length)}…` : text;

interface Flags extends HostFlag {
  json?: boolean;
  purged?: boolean;
  recursive?: boolean;
  status?: string[];
  signature?: string;
}

function stateNamed(name: string): logdog.Run.State {
  const names = Object.keys(logdog.Run.State).map((each) => each.toLowerCase());
  if (!names.includes(name))
    throw invalidArgument(`The status ${quote(name)} is unknown: give one of ${names.join(', ')}.`);
  return logdog.Run.State[name.toUpperCase() as keyof typeof logdog.Run.State];
}

/** Yields the runs at a path and below it, a page at a time. With no path, it goes through every project. */
async function* runsBelow(
  connection: Connection,
  path: string,
  states: logdog.Run.State[],
  signature?: string,
): AsyncGenerator<{ nodes: Node[]; warning?: string }> {
  const { project, prefix, name } = parseTreePath(path);
  if (name)
    throw invalidArgument(
      `${quote(path)} is inside a run, and --recursive lists runs: use "logdog query" for streams.`,
    );
  if (signature !== undefined && !/^[0-9a-f]{12}$/.test(signature))
    throw invalidArgument(
      `The signature ${quote(signature)} is not valid: give the 12 digits that "logdog failures" prints.`,
    );
  if (!project) {
    for await (const projects of browse(connection, ''))
      for (const each of projects) yield* runsBelow(connection, each.path, states, signature);
    return;
  }
  // This fails if the path names nothing.
  await connection.call(METHODS.browse, { path, maxResults: 1 });
  const request = { project, prefix: prefix && `${prefix}/**`, states, signature, byStart: true };
  for await (const { runs } of pages(connection, METHODS.listRuns, request))
    yield {
      nodes: runs.map(
        (run) => new logdog.BrowseResponse.Node({ kind: Kind.RUN, path: formatPath(run), run }),
      ),
    };
}

export async function ls(address: string, flags: Flags): Promise<void> {
  const { connection, path } = locate(address, flags);
  const { project, prefix } = parseTreePath(path);
  const states = flags.status?.map(stateNamed) ?? [];
  const warnings = new RunWarnings();
  const listed = flags.recursive
    ? runsBelow(connection, path, states, flags.signature)
    : pages(connection, METHODS.browse, { path, includePurged: flags.purged });
  let hasSkippedFolders = false;
  for await (const page of listed) {
    const nodes = page.nodes.filter(
      ({ run }) => states.length === 0 || (run && states.includes(run.state)),
    );
    hasSkippedFolders ||=
      states.length > 0 && page.nodes.some(({ run, path: own }) => !run && !own.includes('/+/'));
    await printLines(flags.json ? nodes.map(toJson) : align(nodes.map(toColumns)));
    warnings.tell(`${project}/${prefix}`, page.warning);
    if (!flags.json) for (const node of nodes) warnings.tell(node.path, node.run?.status?.warning);
    if (path === '' && page.nodes.length === 0 && !flags.json && !flags.recursive) {
      tell(await whyNoProjects(connection));
    }
  }
  if (hasSkippedFolders) tell('The runs in folders are left out: --recursive lists them too.');
}

/** Only someone who may list every project can know that the server has no logs. */
async function whyNoProjects(connection: Connection): Promise<string> {
  // A caller with no token is refused an identity.
  const identity = await connection.call(METHODS.whoAmI, {}).catch(() => undefined);
  return identity?.grants.some(({ role, project }) => role !== 'writer' && !project)
    ? 'There are no logs yet: put "logdog run --" before a command.'
    : 'There are no logs that you may list: "logdog whoami" shows your roles.';
}

function toJson({ kind, path, run, stream }: Node): string {
  return escapedJson({
    path,
    kind: Kind[kind].toLowerCase(),
    ...(run && runFacts(run)),
    ...(stream && streamFacts(stream)),
  });
}

function toColumns({ kind, path, run, stream }: Node): string[] {
  if (run) {
    const { status, exitCode, signal, durationMs, command, cause } = runFacts(run);
    return [
      path,
      exitCode ? `${status} (${signal ?? exitCode})` : status,
      durationMs === undefined ? '' : duration(durationMs),
      cut(commandLine(command), MAX_CHARACTERS.command),
      cut(printable(cause?.text.replaceAll('\t', ' ') ?? ''), MAX_CHARACTERS.cause),
    ];
  }
  if (!stream) return [kind === Kind.FOLDER ? `${path}/` : path];
  const { state, type, archive, complete, purged } = streamFacts(stream);
  const notes = [state, complete === false && 'incomplete', purged && 'purged'].filter(Boolean);
  return [path, notes.join(', '), type, archive ? counted(stream.bytes, 'byte') : ''];
}

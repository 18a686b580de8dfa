import type { Clock } from '@logdog/base';
import { formatPath, parseTreePath, type TreePath } from '@logdog/names';
import type { ArchiveStore } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Catalog } from './catalog.ts';
import { fillPage, mapAhead } from './paging.ts';
import { type Caller, keyOf, requireAdmin, type Run } from './records.ts';
import { badCursor, nothingAt } from './refusals.ts';
import { runView, streamView } from './views.ts';

const { Node } = logdog.BrowseResponse;
type Node = logdog.BrowseResponse.Node;

/** A node, and the cursor that resumes after it: its name, after `+` inside a run and `/` elsewhere. */
type Child = [Node, string];

/** Serves `logdog.Runs/Browse`. Under a prefix come the streams of its run, and then longer prefixes. */
export class TreeBrowser {
  constructor(
    private readonly catalog: Catalog,
    private readonly clock: Clock,
    private readonly archives: ArchiveStore,
  ) {}

  async browse(request: logdog.BrowseRequest, caller: Caller): Promise<logdog.BrowseResponse> {
    if (request.includePurged) requireAdmin(caller);
    const isShown = (node: Node) =>
      (request.includePurged || !node.stream?.state?.purged) &&
      (!request.foldersOnly || node.kind !== Node.Kind.RUN);
    const path = parseTreePath(request.path);
    const { next: cursor } = request;
    if (!/^([+/][\w.:-]+\/?)?$/.test(cursor)) throw badCursor(cursor);
    const run = path.prefix && !request.foldersOnly ? await this.catalog.findRun(path) : undefined;

    const { items: nodes, next } = await fillPage(
      mapAhead(this.children(path, run, request, caller), 1, async ([node, after]) => ({
        found: isShown(node) ? node : undefined,
        cursor: after,
      })),
      request.maxResults,
      (node) => encode(Node, node),
    );
    const warning = run?.status?.warning || undefined;
    const response = new logdog.BrowseResponse({ nodes, next, warning });
    if (nodes.length > 0 || next || cursor || !path.project || (run && !path.name)) return response;
    if (request.foldersOnly && caller.mayRead(path.project)) {
      await this.catalog.runOrFolderAt(path);
      return response;
    }

    // A stream with nothing under it lists as itself, as a file does.
    const itself = run && (await this.streamNode(run, path.name));
    if (itself && isShown(itself)) return new logdog.BrowseResponse({ nodes: [itself], warning });
    throw nothingAt(path);
  }

  /** Gives a page of the names of the projects that have a run, and that the caller may read. */
  listProjects(cursor: string, limit: number, caller: Caller) {
    if (!/^(~[a-z][a-z0-9_-]*)?$/.test(cursor)) throw badCursor(cursor);
    const names = this.catalog.projectsInUse(caller, cursor.slice(1));
    const steps = mapAhead(names, 1, async (name) => ({ found: name, cursor: `~${name}` }));
    return fillPage(steps, limit, (name) => Buffer.from(name));
  }

  private async *children(
    path: TreePath,
    run: Run | undefined,
    { next: cursor, foldersOnly }: logdog.BrowseRequest,
    caller: Caller,
  ): AsyncGenerator<Child> {
    const after = cursor.slice(1);
    if (run && !cursor.startsWith('/')) yield* this.streams(run, path.name, after);
    if (path.name || (path.project && !caller.mayRead(path.project))) return;
    yield* path.project
      ? this.runs(path, cursor.startsWith('/') ? after : '', foldersOnly)
      : this.projects(caller, after);
  }

  private async *projects(caller: Caller, after: string): AsyncGenerator<Child> {
    for await (const project of this.catalog.projectsInUse(caller, after)) {
      yield [new Node({ kind: Node.Kind.PROJECT, path: project }), `/${project}`];
    }
  }

  /** With `foldersOnly`, a run's record is not loaded. */
  private async *runs(
    { project, prefix }: TreePath,
    after: string,
    foldersOnly: boolean,
  ): AsyncGenerator<Child> {
    const folder = prefix && `${prefix}/`;
    for await (const child of this.catalog.prefixes(project).children(folder, after)) {
      const place = { project, prefix: folder + child };
      const path = formatPath(place);
      if (child.endsWith('/')) {
        yield [folderNode(path), `/${child}`];
        continue;
      }
      const run = foldersOnly ? undefined : await this.catalog.findRun(place);
      if (run || foldersOnly)
        yield [
          new Node({
            kind: Node.Kind.RUN,
            path,
            run: run && runView(run, this.clock.nowMs()),
          }),
          `/${child}`,
        ];
    }
  }

  private async *streams(run: Run, base: string, after: string): AsyncGenerator<Child> {
    const folder = base && `${base}/`;
    for await (const child of this.catalog.streamNames(run.id).children(folder, after)) {
      const name = folder + child;
      const node = child.endsWith('/')
        ? folderNode(streamPath(run, name))
        : await this.streamNode(run, name);
      if (node) yield [node, `+${child}`];
    }
  }

  private async streamNode(run: Run, name: string): Promise<Node | undefined> {
    const stream = await this.catalog.findStream(keyOf(run, name));
    const path = streamPath(run, name);
    return (
      stream &&
      new Node({
        kind: Node.Kind.STREAM,
        path,
        stream: streamView(run, stream, this.archives),
      })
    );
  }
}

function streamPath({ project, prefix }: Run, name: string): string {
  return formatPath({ project, prefix, name });
}

function folderNode(pathWithSlash: string): Node {
  return new Node({ kind: Node.Kind.FOLDER, path: pathWithSlash.slice(0, -1) });
}

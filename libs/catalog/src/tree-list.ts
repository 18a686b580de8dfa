import { invalidArgument } from '@logdog/base';
import { checkProject, parseTreePath, splitPath, type TreePath } from '@logdog/names';
import type { ArchiveStore } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Catalog } from './catalog.ts';
import { fillPage, type Step } from './paging.ts';
import { type Caller, keyOf, requireAdmin, type Run } from './records.ts';
import { badCursor, nothingAt } from './refusals.ts';
import { stateView } from './views.ts';

const { Component } = logdog.ListResponse;
const { PATH, PROJECT, STREAM } = Component.Type;

const MAX_OFFSET = 100_000;
/** How many names one pass keeps: a page's worth, and enough more to make up for hidden streams. */
const CANDIDATES = 1000;

/** Returns `<group>.<sort key>.<name>`, which sorts in List's order and serves as its cursor. */
function rank(name: string, isLeaf: boolean): string {
  const digits = /^\d+$/.test(name) ? name.replace(/^0+/, '') : undefined;
  const group = (isLeaf ? 0 : 2) + (digits === undefined ? 1 : 0);
  return `${group}.${digits === undefined ? '' : String(digits.length).padStart(4, '0') + digits}.${name}`;
}

/**
 * Serves `logdog.Logs/List`. It sorts numbers by value, which no index does, so each page reads all the names of
 * its level. `logdog.Runs/Browse` has no such cost.
 */
export class TreeList {
  constructor(
    private readonly catalog: Catalog,
    private readonly archives: ArchiveStore,
  ) {}

  async list(request: logdog.ListRequest, caller: Caller): Promise<logdog.ListResponse> {
    const { project, next: cursor, offset } = request;
    if (request.includePurged) requireAdmin(caller);
    if (cursor && !/^[0-3]\.\d*\.[\w.:+-]+$/.test(cursor)) throw badCursor(cursor);
    if (offset < 0 || offset > MAX_OFFSET)
      throw invalidArgument(
        `The offset is ${offset}: give 0 to ${MAX_OFFSET}, and go on with "next".`,
      );
    const pathBase = request.pathBase.replace(/^\/+|(?<!\/)\/+$/g, '');
    if (!project && pathBase)
      throw invalidArgument('path_base is set, and project is not: name one.');
    const { items: components, next } = await fillPage(
      this.steps(request, pathBase, caller),
      request.maxResults,
      (each) => encode(Component, each),
    );
    return new logdog.ListResponse({ project, pathBase, components, next });
  }

  private async *steps(
    request: logdog.ListRequest,
    pathBase: string,
    caller: Caller,
  ): AsyncGenerator<Step<logdog.ListResponse.Component>> {
    const { catalog } = this;
    const { project, streamOnly, includePurged, state } = request;
    if (project) checkProject(project);
    const path = parseTreePath(project && `${project}/${pathBase}`);
    const isInRun = splitPath(pathBase).name !== undefined;
    const run = path.prefix ? await catalog.findRun(path) : undefined;
    const folder = path.name && `${path.name}/`;

    let toSkip = request.offset;
    for (let after = request.next; ;) {
      const room = toSkip + CANDIDATES;
      const { first, total } = await firstAfter(
        this.ranks(path, run, isInRun, caller),
        after,
        room,
      );
      if (total === 0 && project && !(isInRun && run && !path.name)) throw nothingAt(path);
      for (const cursor of first) {
        // Streams are groups 0 and 1, so they all sort before '2'.
        if (streamOnly && cursor >= '2') return;
        after = cursor;
        const name = cursor.replace(/^\d\.\d*\./, '');
        const stream =
          run && cursor < '2' ? await catalog.findStream(keyOf(run, folder + name)) : undefined;
        if (cursor < '2' && (!stream || (stream.purged && !includePurged))) continue;
        if (toSkip > 0) {
          toSkip--;
          continue;
        }
        const details = run &&
          stream &&
          state && { desc: stream.desc, state: stateView(run, stream, this.archives) };
        yield {
          cursor,
          found: new Component({
            name,
            type: stream ? STREAM : project ? PATH : PROJECT,
            ...details,
          }),
        };
      }
      if (first.length < room) return;
    }
  }

  private async *ranks(
    { project, prefix, name }: TreePath,
    run: Run | undefined,
    isInRun: boolean,
    caller: Caller,
  ): AsyncGenerator<string> {
    const { catalog } = this;
    if (!project) {
      for await (const each of catalog.projectsInUse(caller)) yield rank(each, false);
    } else if (isInRun) {
      for await (const child of run ? catalog.streamNames(run.id).children(name && `${name}/`) : [])
        yield rank(child.replace(/\/$/, ''), !child.endsWith('/'));
    } else {
      // A run is a folder here, and its streams are in its "+".
      if (run) yield rank('+', false);
      if (!caller.mayRead(project)) return;
      for await (const child of catalog.prefixes(project).children(prefix && `${prefix}/`))
        yield rank(child.replace(/\/$/, ''), false);
    }
  }
}

/** Returns the first `count` distinct strings that sort after `after`, without holding all in memory. */
async function firstAfter(all: AsyncIterable<string>, after: string, count: number) {
  const least = (some: string[]) => [...new Set(some)].sort().slice(0, count);
  let kept: string[] = [];
  let total = 0;
  for await (const each of all) {
    total++;
    if (each > after && kept.push(each) >= 2 * count) kept = least(kept);
  }
  return { first: least(kept), total };
}

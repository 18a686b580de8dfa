import { type Run, runView, startOf } from '@logdog/catalog';
import { compileGlob, hasTags, type TagFilter, type Tags } from '@logdog/names';
import type { RunEntry } from '@logdog/search';
import type { logdog } from '@logdog/wire';
import { compileNameRules } from './name-rules.ts';

export interface Scope {
  project: string;
  /** The prefix of one run or of a folder of runs, or a glob of prefixes. */
  prefix?: string;
  /** A glob of stream names. */
  name?: string;
  /** More globs of stream names, for `compileNameRules`. */
  nameRule?: string[];
  tags?: TagFilter;
  states?: logdog.Run.State[];
  sinceMs?: number;
  untilMs?: number;
  /** The `next` of a search that was cut short. */
  cursor?: string;
}

/** Says which runs and streams are in a scope, from their records or from what the index knows of them. */
export class RunFilter {
  readonly matchesPrefix: (prefix: string) => boolean;
  readonly matchesName: (name: string) => boolean;
  /** What the prefix of each run in the scope starts with, unless the scope has a glob. */
  private readonly folder: string | undefined;
  private readonly hasTags: boolean;

  constructor(
    readonly scope: Scope,
    private readonly nowMs: number,
  ) {
    const { prefix = '', name = '**', nameRule = [], tags = {} } = scope;
    const folder = (this.folder = prefix.includes('*') ? undefined : prefix && `${prefix}/`);
    this.matchesPrefix =
      folder === undefined ? compileGlob(prefix, 'segments') : (each) => each.startsWith(folder);
    const fitsGlob = name === '**' ? () => true : compileGlob(name, 'segments');
    const fitsRules = nameRule.length === 0 ? () => true : compileNameRules(nameRule);
    this.matchesName = (each) => fitsGlob(each) && fitsRules(each);
    this.hasTags = Object.keys(tags).length > 0;
  }

  /** The caller must check the run's prefix. */
  passes(run: Run): boolean {
    const { tags = {}, states = [], sinceMs = 0, untilMs = Infinity } = this.scope;
    return (
      startOf(run) >= sinceMs &&
      startOf(run) < untilMs &&
      hasTags(run.status?.tags ?? {}, tags) &&
      (states.length === 0 || states.includes(runView(run, this.nowMs).state))
    );
  }

  /** The caller must check the run's place. */
  passesEntry({ prefix, state, tags }: RunEntry): boolean {
    const { tags: wanted = {}, states = [] } = this.scope;
    return (
      this.matchesPrefix(prefix) &&
      (states.length === 0 || states.includes(state)) &&
      (!this.hasTags || hasTags(JSON.parse(tags) as Tags, wanted))
    );
  }

  /** Whether the scope has every stream of every run of its period whose prefix starts with this text. */
  takesAllOf(sharedPrefix: string): boolean {
    const { name = '**', nameRule = [], states = [] } = this.scope;
    const isInFolder = this.folder !== undefined && sharedPrefix.startsWith(this.folder);
    return isInFolder && name === '**' && nameRule.length + states.length === 0 && !this.hasTags;
  }
}

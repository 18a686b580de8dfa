// Comparing a run with an earlier one. docs/search.md explains each option.

import { type Catalog, type Run, runView } from '@logdog/catalog';
import type { RunPath } from '@logdog/names';
import { normalise } from '@logdog/search';
import { isTestReport } from '@logdog/wire';
import type { Baselines } from './baselines.ts';
import type { Scope } from './run-filter.ts';
import type { Scopes, SearchTarget } from './scope.ts';
import type { SearchEvents, SearchParts } from './search.ts';
import { prepareSearch, type ResultOptions } from './searches.ts';

/** Looking for changed values can triple a comparison's time, so longer runs are looked at only if that is asked for. */
const MAX_UNASKED_BYTES = 32 * 1024 * 1024;
/** The limits on the base's lines that are kept, to show what a changed line was. */
const FORMER_LINES = { limit: 10_000, width: 1000 };

/** Which of a run's streams are compared. */
type Streams = Pick<Scope, 'name' | 'nameRule'>;

export interface DiffRequest extends RunPath, ResultOptions, Streams {
  /** The prefix of the run to compare with. */
  base?: string;
  /** Whether a line counts as new if only a number or a version in it has changed. */
  values?: boolean;
}

/** A test report is full of times and is often one line, so it is compared only if it is named. */
async function* withoutReports(targets: AsyncIterable<SearchTarget>) {
  for await (const target of targets)
    if (!target.stream || !isTestReport(target.stream.desc)) yield target;
}

export class Diffs {
  constructor(
    private readonly catalog: Catalog,
    private readonly scopes: Scopes,
    private readonly baselines: Baselines,
    private readonly parts: SearchParts,
  ) {}

  /** The first event names the base run. The rest are those of a search for the lines that the base lacks. */
  async diff(request: DiffRequest, signal: AbortSignal): Promise<AsyncIterable<SearchEvents>> {
    const run = await this.catalog.getRun(request);
    const base = await this.baselines.baseOf(run, request.base);
    return this.events(request, { run, base }, await this.targets(request), signal);
  }

  private async *events(
    request: DiffRequest,
    { run, base }: { run: Run; base: Run },
    targets: AsyncIterable<SearchTarget>,
    signal: AbortSignal,
  ): AsyncGenerator<SearchEvents> {
    const { baselines, parts } = this;
    const nowMs = parts.clock.nowMs();
    const known = await baselines.linesOf(base);
    const values = request.values ? await baselines.linesOf(base, 'values') : undefined;
    yield [
      {
        kind: 'base',
        run: runView(base, nowMs),
        isPartial: known.isFull || values?.isFull || undefined,
      },
    ];
    const former = values && (await this.changedLines(base, run, FORMER_LINES, signal));
    const query = { known: known.memory, knownValues: values?.memory, nowMs };
    for await (const events of prepareSearch(parts, query, request).through(targets, signal)) {
      for (const event of events) {
        if (event.kind === 'line' && !event.isContext)
          event.was = former?.get(normalise(event.text));
        if (event.kind === 'end' && !values && !event.cutShort)
          event.hasChangedValues =
            (await this.hasChangedValues(run, base, request, signal)) || undefined;
      }
      yield events;
    }
  }

  private async hasChangedValues(
    run: Run,
    base: Run,
    { name, nameRule }: Streams,
    signal: AbortSignal,
  ): Promise<boolean> {
    const sizes = await Promise.all([run, base].map((each) => this.baselines.bytesOf(each)));
    if (Math.max(...sizes) > MAX_UNASKED_BYTES) return false;
    return (
      (await this.changedLines(run, base, { name, nameRule, limit: 1, width: 1 }, signal)).size > 0
    );
  }

  /** Returns the lines of `run` that `other` has only with other values, by their normalised text. */
  private async changedLines(
    { project, prefix }: Run,
    other: Run,
    { name, nameRule, ...options }: ResultOptions & Streams,
    signal: AbortSignal,
  ): Promise<Map<string, string>> {
    const query = {
      known: (await this.baselines.linesOf(other)).memory,
      knownValues: (await this.baselines.linesOf(other, 'values')).memory,
      wantsOnlyValues: true,
      nowMs: 0,
    };
    const targets = await this.targets({ project, prefix, name, nameRule });
    const lines = new Map<string, string>();
    for await (const events of prepareSearch(this.parts, query, options).through(targets, signal))
      for (const event of events)
        if (event.kind === 'line') lines.set(normalise(event.text), event.text);
    return lines;
  }

  private async targets(request: DiffRequest): Promise<AsyncIterable<SearchTarget>> {
    const targets = await this.scopes.targetsIn(request, this.parts.clock.nowMs());
    return request.name ? targets : withoutReports(targets);
  }
}

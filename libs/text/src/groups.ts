// The lines that CI systems use to fold a log.

import { stampedMs, stampLength } from './prefixes.ts';
import { sliceSpans, type Span, textOf } from './spans.ts';

const MAX_GROUPS = 20_000;
const MAX_DEPTH = 32;
const MAX_TITLE_LENGTH = 200;

/** A line with a marker has one of these. Buildkite's headings have none, so if they are on, every line is examined. */
export const GROUP_WORDS = ['group::', 'group]', 'section_', 'travis_fold', '##teamcity'];

const MARKER =
  /^(?:(?<start>::group::|##\[group\])|::endgroup::|##\[endgroup\]|section_(?<section>start|end):(?<seconds>\d+):(?<name>[\w.-]+)(?<options>\[[^\]]*\])?\r?|travis_fold:(?<fold>start|end):(?<id>[\w.-]+)\r?|##teamcity\[block(?<block>Opened|Closed) name='(?<title>(?:\|.|[^'|])*)'.*\])/;
const HEADING = /^(---|\+\+\+|~~~) /;

export interface Group {
  /** The line of the group's heading. */
  line: number;
  /** This is 0 while the group is open. */
  lastLine: number;
  /** `order` and `lastOrder` are the orders of the group's first and last entries. */
  order: number;
  lastOrder: number;
  title: string;
  durationMs: number;
  /** The group holds an error, or its writer asked for it not to be folded. */
  isExpanded: boolean;
}

interface OpenGroup {
  group: Group;
  id: string;
  startMs: number;
}

/** Finds the groups of a stream, from its lines without their escapes. */
export class GroupFinder {
  /** Sorted by their first lines. */
  readonly groups: Group[] = [];
  private readonly open: OpenGroup[] = [];
  private order = 0;

  constructor(readonly hasHeadings: boolean) {}

  push(
    text: string,
    line: number,
    { order, timeMs: writtenMs }: { order: number; timeMs: number },
  ): void {
    this.order = order;
    let rest = text.slice(stampLength(text));
    const timeMs = () => stampedMs(text) ?? writtenMs;
    const [heading] = (this.hasHeadings && HEADING.exec(rest)) || [];
    if (heading) {
      this.close('heading', line - 1, timeMs());
      return this.start('heading', rest.slice(heading.length), line, timeMs(), heading === '+++ ');
    }
    // GitLab ends one group and starts the next on the same line.
    for (let match; (match = MARKER.exec(rest));) {
      const { start, section, seconds, name, options, fold, id, block, title } = match.groups ?? {};
      rest = rest.slice(match[0].length);
      const key = `marked ${name ?? id ?? title ?? ''}`;
      const atMs = seconds ? 1000 * Number(seconds) : timeMs();
      if (start || section === 'start' || fold === 'start' || block === 'Opened') {
        const shown = rest.trim() || (title?.replace(/\|(.)/g, '$1') ?? name ?? id ?? '');
        return this.start(
          key,
          shown,
          line,
          atMs,
          Boolean(section) && !options?.includes('collapsed=true'),
        );
      }
      this.close(key, rest.trim() ? line - 1 : line, atMs);
    }
  }

  expandOpen(): void {
    for (const { group } of this.open) group.isExpanded = true;
  }

  private start(
    id: string,
    title: string,
    line: number,
    startMs: number,
    isExpanded: boolean,
  ): void {
    if (this.open.length === MAX_DEPTH) this.open.shift();
    // The title is copied, since a slice would keep the whole line in memory.
    const group = {
      line,
      lastLine: 0,
      order: this.order,
      lastOrder: 0,
      title: Array.from(title.slice(0, MAX_TITLE_LENGTH)).join(''),
      durationMs: 0,
      isExpanded,
    };
    if (this.groups.length < MAX_GROUPS) this.groups.push(group);
    this.open.push({ group, id, startMs });
  }

  /** Closes a group, and any groups that were left open inside it. */
  private close(id: string, lastLine: number, endMs: number): void {
    const at = this.open.findLastIndex((each) => each.id === id);
    for (const { group, startMs } of at < 0 ? [] : this.open.splice(at))
      Object.assign(group, {
        lastLine: Math.max(group.line, lastLine),
        lastOrder: this.order,
        durationMs: Math.max(0, endMs - startMs),
      });
  }
}

/** Removes the marker from a row that starts or ends a group. Returns undefined if nothing is left to show. */
export function withoutMarkers(spans: Span[], title?: string): Span[] | undefined {
  const text = textOf(spans);
  const start = stampLength(text);
  const [marker = ''] =
    MARKER.exec(text.slice(start)) ??
    (title === undefined ? undefined : HEADING.exec(text.slice(start))) ??
    [];
  const rest = sliceSpans(spans, start + marker.length);
  if (rest.length === 0 && title === undefined) return undefined;
  return [...sliceSpans(spans, 0, start), ...(rest.length > 0 ? rest : [{ text: title ?? '' }])];
}

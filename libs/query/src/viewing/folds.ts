import { countWhile } from '@logdog/base';
import type { Group, Outline } from '@logdog/text';

export interface Folding {
  /** `usual` folds each group that has ended and holds no error, unless its writer asked to keep it open. */
  mode: 'usual' | 'all' | 'none';
  /** The groups that the reader has opened and shut, by their first lines. These override the mode. */
  open: number[];
  shut: number[];
  /** The stream's length when the reader came. A group that ends later is not folded while they read. */
  knownLines: number;
}

export const NO_FOLDING: Folding = { mode: 'none', open: [], shut: [], knownLines: 0 };

/** Which of a stream's lines are folded away. */
export class Folds {
  /** The first lines of the groups that had to be opened to show the lines `shown`. */
  readonly opened: number[] = [];
  /** The outermost folded groups, in order. */
  private readonly folded: Group[] = [];
  private readonly byLine = new Map<number, Group>();
  /** Every group's last line, in order. */
  private readonly lastLines: number[];

  /** `otherErrors` holds the `order` of each error in the other streams that are shown, ascending. */
  constructor(
    private readonly outline: Outline,
    { mode, open, shut, knownLines }: Folding,
    {
      shown,
      otherErrors = [],
    }: { shown?: { first: number; last: number }; otherErrors?: number[] } = {},
  ) {
    const { groups } = outline;
    const [openLines, shutLines] = [new Set(open), new Set(shut)];
    const othersUpTo = (order: number) => countWhile(otherErrors, (each) => each <= order);
    const hasError = ({ order, lastOrder }: Group) => othersUpTo(lastOrder) > othersUpTo(order);
    for (const group of groups) {
      const { line, lastLine, isExpanded } = group;
      this.byLine.set(line, group);
      if (this.hiding(line) || openLines.has(line)) continue;
      const isUsual = lastLine > 0 && lastLine <= knownLines && !isExpanded && !hasError(group);
      if (!shutLines.has(line) && mode !== 'all' && !(mode === 'usual' && isUsual)) continue;
      const hidesShown =
        shown && Math.max(line + 1, shown.first) <= Math.min(shown.last, this.endOf(group));
      if (hidesShown) this.opened.push(line);
      else this.folded.push(group);
    }
    this.lastLines = groups.map((group) => this.endOf(group)).sort((a, b) => a - b);
  }

  /** Returns the folded group that hides a line. A group does not hide its own heading. */
  hiding(line: number): Group | undefined {
    const group = this.folded[countWhile(this.folded, (each) => each.line < line) - 1];
    return group && line <= this.endOf(group) ? group : undefined;
  }

  headedBy(line: number): { group: Group; isFolded: boolean } | undefined {
    const group = this.byLine.get(line);
    return (
      group && {
        group,
        isFolded: this.folded[countWhile(this.folded, (each) => each.line < line)] === group,
      }
    );
  }

  isEnd(line: number): boolean {
    return this.lastLines[countWhile(this.lastLines, (each) => each < line)] === line;
  }

  depthOf(line: number): number {
    return (
      countWhile(this.outline.groups, (each) => each.line < line) -
      countWhile(this.lastLines, (each) => each < line)
    );
  }

  endOf({ lastLine }: Group): number {
    return lastLine || this.outline.lines;
  }
}

import type { Group, Outline } from '@logdog/render';
import { countWhile } from './row-source.ts';

export interface Folding {
  /** `usual` folds each group that has ended and holds no error, unless its writer said not to. */
  mode: 'usual' | 'all' | 'none';
  /** By their first lines. These count before the mode. */
  open: number[];
  shut: number[];
  /** The stream's length when the reader came. What ends later does not fold under their eyes. */
  knownLines: number;
}

/** Which of a stream's lines are folded away. */
export class Folds {
  /** Those that had to be opened to show the line `shown`. */
  readonly opened: number[] = [];
  /** The outermost ones, in order. */
  private readonly folded: Group[] = [];
  private readonly byLine = new Map<number, Group>();
  /** Every group's last line, in order. */
  private readonly lastLines: number[];

  /** `otherErrors` are the orders, ascending, of the errors in the streams beside this one. */
  constructor(
    private readonly outline: Outline,
    { mode, open, shut, knownLines }: Folding,
    { shown, otherErrors }: { shown: number; otherErrors: number[] },
  ) {
    const { groups } = outline;
    const [opened, shuts] = [new Set(open), new Set(shut)];
    const othersUpTo = (order: number) => countWhile(otherErrors, (each) => each <= order);
    const hasError = ({ order, lastOrder }: Group) => othersUpTo(lastOrder) > othersUpTo(order);
    for (const group of groups) {
      const { line, lastLine, isExpanded } = group;
      this.byLine.set(line, group);
      if (this.hiding(line) || opened.has(line)) continue;
      const isUsual = lastLine > 0 && lastLine <= knownLines && !isExpanded && !hasError(group);
      if (!shuts.has(line) && mode !== 'all' && !(mode === 'usual' && isUsual)) continue;
      if (line < shown && shown <= this.endOf(group)) this.opened.push(line);
      else this.folded.push(group);
    }
    this.lastLines = groups.map((group) => this.endOf(group)).sort((a, b) => a - b);
  }

  /** The folded group that a line is inside. A heading is not inside its own. */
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

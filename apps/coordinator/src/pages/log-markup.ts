import { indexAfter } from '@logdog/reading';
import {
  BOLD,
  nearestNamed,
  type Row,
  sliceSpans,
  type Span,
  textOf,
  withLinks,
} from '@logdog/text';
import { Renderer } from '@logdog/text/lines';
import { describeGap, type Entry, logpb } from '@logdog/wire';
import { type Html, markup } from './html.ts';

/** New text makes a browser lay out its whole `<div>` again, so each `<div>` of a log is kept to about this size. */
const BOX_CHARACTERS = 16 * 1024;

function spanMarkup({ text, style }: Span): Html {
  const { fg, flags = 0, link } = style ?? {};
  const classes = [fg != null && `c${nearestNamed(fg)}`, flags & BOLD && 'bold']
    .filter(Boolean)
    .join(' ');
  const inside = classes ? markup`<span class="${classes}">${text}</span>` : markup`${text}`;
  return link ? markup`<a href="${link}" rel="noreferrer">${inside}</a>` : inside;
}

interface Source {
  name: string;
  renderer: Renderer;
}

/** Makes the contents of a `<div class="log">`, and now and then closes that `<div>` and opens another. */
export class LogMarkup {
  private boxCharacters = 0;
  private readonly sources: (Source | undefined)[] = [];
  private latest: Source | undefined;
  /** The row whose start has been sent, but whose end has not. */
  private begun: { source: Source; line: number; text: string } | undefined;
  private anchor = { order: -1, count: 0 };

  /** `isFull` adds times and anchors. `resumed` has the renderers of streams that are shown from part way through. */
  constructor(
    private readonly names: string[],
    private readonly isFull: boolean,
    private readonly resumed: Map<string, Renderer>,
  ) {}

  /**
   * Yields the markup in parts that are each quick to make. Sent markup cannot be changed, so if a live stream redraws
   * a row, that row is sent again later.
   */
  *push(
    at: number,
    desc: logpb.LogStreamDescriptor,
    content: Entry[] | logpb.Gap,
    isLive: boolean,
  ): Generator<Html> {
    const name = this.names[at] ?? '';
    const source = (this.sources[at] ??= {
      name,
      renderer: this.resumed.get(name) ?? new Renderer(desc),
    });
    if (this.latest && this.latest !== source) yield this.flush(this.latest);
    this.latest = source;
    if (content instanceof logpb.Gap) {
      // The page tells of the gap at once, so the renderer need not.
      source.renderer.reader.state.next = indexAfter(content);
      yield markup`${this.flush(source)}<p class="gap">${name} is incomplete. ${describeGap(content)}.</p>`;
      return;
    }
    const settled = () => this.show(source, source.renderer.take('settled'));
    for (const steps = source.renderer.steps(content); !steps.next().done;) yield settled();
    yield isLive ? this.flush(source) : settled();
  }

  end(): Html {
    const { latest } = this;
    const sources = [latest, ...this.sources.filter((each) => each !== latest)];
    return markup`${sources.map((source) => source && this.show(source, source.renderer.end()))}`;
  }

  private flush(source: Source): Html {
    const finished = this.show(source, source.renderer.take('finished'));
    const open = source.renderer.openRow;
    return open && open.spans.length > 0
      ? markup`${finished}${this.row(source, open, false)}`
      : finished;
  }

  private show(source: Source, rows: Row[]): Html {
    return markup`${rows.map((row) => this.row(source, row, true))}`;
  }

  private row(source: Source, row: Row, isFinished: boolean): Html {
    const { begun } = this;
    const text = textOf(row.spans);
    const isSame = begun?.source === source && begun.line === row.line;
    const goesOn =
      isSame && (text.startsWith(begun.text) || (isFinished && text === begun.text.trimEnd()));
    // A progress bar is shown as it was at first, and then as it ended.
    if (isSame && !goesOn && !isFinished) return markup``;
    this.begun = isFinished ? undefined : { source, line: row.line, text };
    const start =
      !goesOn &&
      markup`${begun && '\n'}${row.notes?.map((note) => markup`<p class="gap">${note}</p>`)}${this.isFull && this.timeAnchor(row)}`;
    const spans = withLinks(sliceSpans(row.spans, goesOn ? begun.text.length : 0)).map(spanMarkup);
    const words =
      source.name === 'stderr' && this.names.length > 1
        ? markup`<span class="stderr">${spans}</span>`
        : spans;
    const isEnded = isFinished && !row.continues;
    const isBoxFull = isEnded && (this.boxCharacters += text.length + 1) > BOX_CHARACTERS;
    if (isBoxFull) this.boxCharacters = 0;
    return markup`${start}${words}${isEnded && '\n'}${isBoxFull && markup`</div><div class="log">`}`;
  }

  /** Anchors are named as in the original LogDog: by the entry's place in its run, and the line's in that entry. */
  private timeAnchor({ order, timeMs }: Row): Html {
    this.anchor = { order, count: order === this.anchor.order ? this.anchor.count + 1 : 0 };
    const id = `L${order}_${this.anchor.count}`;
    return markup`<a class="time" id="${id}" href="#${id}">${new Date(timeMs % 86_400_000).toISOString().slice(11, 23)}</a>`;
  }
}

import { counted, duration } from '@logdog/base/wording';
import {
  BOLD,
  DIM,
  INVERSE,
  ITALIC,
  readableColours,
  sliceSpans,
  type Span,
  stampLength,
  textOf,
  STRIKE,
  type Style,
  UNDERLINE,
  type ViewRow,
  withLinks,
} from '@logdog/text';
import { Component } from 'preact';
import { clock, localClock } from './clock.ts';
import { keyOf } from './log-urls.ts';
import { Icon } from '../shell/parts.tsx';
import { CorrelationLinks, FieldList, summaryOf, toneOf } from './row-fields.tsx';

export type Times = 'off' | 'clock' | 'elapsed';

const CLASSES = { bold: BOLD, italic: ITALIC, underline: UNDERLINE, strike: STRIKE };
const MAX_COLOURS = 4096;
const colours = new Map<string, Record<string, string | undefined>>();

function coloursOf(style: Style) {
  const { fg, bg, flags = 0 } = style;
  if (fg == null && bg == null && !(flags & (DIM | INVERSE))) return undefined;
  const key = [fg, bg, flags].join();
  if (!colours.has(key)) {
    if (colours.size === MAX_COLOURS) colours.clear();
    const [light, dark] = [readableColours(style, 'light'), readableColours(style, 'dark')];
    colours.set(key, {
      color: `light-dark(${light.text}, ${dark.text})`,
      background: light.background && `light-dark(${light.background}, ${dark.background ?? ''})`,
    });
  }
  return colours.get(key);
}

function styled({ text, style }: Span) {
  if (!style) return text;
  const classes = Object.entries(CLASSES).flatMap(([name, flag]) =>
    (style.flags ?? 0) & flag ? name : [],
  );
  const attributes = { class: classes.join(' ') || undefined, style: coloursOf(style) };
  return style.link ? (
    <a {...attributes} href={style.link} title={style.link} target="_blank" rel="noreferrer">
      {text}
    </a>
  ) : (
    <span {...attributes}>{text}</span>
  );
}

const timeOf = (timeMs: number, times: Times, startMs: number) =>
  times === 'clock' ? localClock(timeMs) : clock(Math.max(0, timeMs - startMs));

const MAX_MARKS = 200;

function withMarks(spans: Span[], regex: RegExp | undefined) {
  const text = textOf(spans);
  const parts = [];
  let done = 0;
  for (const { index, 0: match } of regex ? text.matchAll(regex) : []) {
    if (!match) continue;
    parts.push(sliceSpans(spans, done, index).map(styled), <mark>{match}</mark>);
    done = index + match.length;
    if (parts.length >= MAX_MARKS) break;
  }
  return [parts, sliceSpans(spans, done).map(styled)];
}

interface Props {
  row: ViewRow;
  /** The name of the row's stream, if several are shown and this is not the first. */
  name: string | undefined;
  isMarked: boolean;
  times: Times;
  startMs: number;
  /** `marks` and `flags` are the source and flags of the regular expression to highlight in a matching row. */
  marks: string | undefined;
  flags: string | undefined;
  isRaw: boolean;
}

/** One row of a log. `LogScroller` handles its clicks by `data-do`, except the click that expands its fields. */
export class LogRow extends Component<Props, { isOpen?: boolean }> {
  override shouldComponentUpdate(next: Props, { isOpen }: { isOpen?: boolean }): boolean {
    return (
      isOpen !== this.state.isOpen ||
      (Object.keys(next) as (keyof Props)[]).some((key) => next[key] !== this.props[key])
    );
  }

  render() {
    const { row, name, isMarked, times, startMs, marks, flags, isRaw } = this.props;
    const { line, notes, group, cut, farMatch, timeMs, depth = 0 } = row;
    const { isOpen = false } = this.state;
    const fields = isRaw ? undefined : row.fields;
    const summary = fields && summaryOf(fields, textOf(row.spans));
    const { spans } = summary ?? row;
    const regex = row.match && marks && !row.isSlowToMark ? new RegExp(marks, flags) : undefined;
    const stamp = regex ? 0 : stampLength(textOf(spans));
    const classes = [
      'row',
      row.isError && 'error',
      isMarked && 'marked',
      group && 'heading',
      name && 'other',
      row.match && 'match',
      row.fields && toneOf(row.fields),
    ];
    return (
      <div data-key={keyOf(row)}>
        {notes?.map((each) => (
          <p key={each} class="gap">
            {each}
          </p>
        ))}
        <div class={classes.filter(Boolean).join(' ')} data-do={group && 'fold'}>
          <span class="gutter" title={name}>
            <a href={`#${name ? `${name}:` : ''}L${line}`} data-do="mark" tabIndex={-1}>
              {line}
            </a>
            {times !== 'off' && (
              <span class="time">{timeMs !== undefined && timeOf(timeMs, times, startMs)}</span>
            )}
          </span>
          <span
            class="indent"
            style={depth > 0 ? { width: `${2 * Math.min(depth, 6)}ch` } : undefined}
          />
          {group && (
            <button
              class="fold"
              aria-expanded={!group.isFolded}
              aria-label={`Group at line ${line}`}
            >
              <Icon name="fold" />
            </button>
          )}
          {fields && (
            <button
              class="fold"
              aria-expanded={isOpen}
              aria-label={`Fields of line ${line}`}
              onClick={() => this.setState({ isOpen: !isOpen })}
            >
              <Icon name="fold" />
            </button>
          )}
          <span class="text">
            {summary && <span class="label">{summary.label}</span>}
            {fields && <CorrelationLinks fields={fields} />}
            {stamp > 0 && <span class="stamp">{sliceSpans(spans, 0, stamp).map(styled)}</span>}
            {withMarks(withLinks(sliceSpans(spans, stamp)), regex)}
            {spans.length === 0 && <br />}
          </span>
          {cut && (
            <span class="rest">
              <button class="cut" data-do="widen">
                … {counted(cut, 'more character')}
              </button>
              {farMatch && <span class="far">…{withMarks(farMatch, regex)}…</span>}
            </span>
          )}
          {group && (
            <span class="about">
              {[
                group.isFolded && counted(group.lines, 'line'),
                group.durationMs && duration(group.durationMs),
              ]
                .filter(Boolean)
                .join(' · ')}
            </span>
          )}
        </div>
        {fields && isOpen && <FieldList fields={fields} />}
      </div>
    );
  }
}

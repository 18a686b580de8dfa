import type { ErrorList } from '@logdog/text';
import { useMemo, useState } from 'preact/hooks';
import type { Target } from './log-window.ts';

/** The number of positions for error marks. Errors that round to the same position share one mark. */
const MARK_PLACES = 200;

interface Props {
  lines: number;
  /** The positions of the first and the last row in view. */
  shown: [number, number];
  errors: ErrorList;
  onGo: (target: Target) => void;
}

/** A scroll bar for the whole log, with error marks. A native one cannot span ten million lines. */
export function LogScrollbar({ lines, shown: [first, last], errors, onGo }: Props) {
  const [dragged, setDragged] = useState<number>();
  const size = (last - first + 1) / Math.max(1, lines);
  const share =
    dragged ?? Math.min(1, Math.max(0, first - 1) / Math.max(1, lines - (last - first + 1)));
  const places = useMemo(
    () =>
      new Map(
        errors.errors
          .toReversed()
          .map((error) => [Math.round((MARK_PLACES * error.position) / lines), error]),
      ),
    [errors, lines],
  );
  const drag = ({ currentTarget, clientY }: { currentTarget: Element; clientY: number }) => {
    const { top, height } = currentTarget.getBoundingClientRect();
    const to = Math.max(0, Math.min(1, (clientY - top - 12) / (height - 24)));
    setDragged(to);
    onGo({ share: to });
  };
  return (
    <div
      class="scrollbar"
      role="scrollbar"
      aria-controls="log"
      aria-label="Place in the log"
      aria-valuenow={Math.round(100 * share)}
      onPointerDown={(event) => {
        const mark =
          event.target instanceof HTMLElement && places.get(Number(event.target.dataset.place));
        event.preventDefault();
        if (mark) return onGo(mark);
        event.currentTarget.setPointerCapture(event.pointerId);
        drag(event);
      }}
      onPointerMove={(event) => dragged !== undefined && drag(event)}
      onLostPointerCapture={() => setDragged(undefined)}
    >
      {size < 1 && (
        <div class="thumb" style={{ '--share': share, '--size': `max(24px, ${100 * size}%)` }} />
      )}
      {[...places].map(([place, { line, text }]) => (
        <div
          key={place}
          class="mark"
          data-place={place}
          title={`${line}: ${text}`}
          style={{ '--share': Math.min(1, place / MARK_PLACES) }}
        />
      ))}
    </div>
  );
}

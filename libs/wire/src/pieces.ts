import { describeDropped, describeGap } from './runs.ts';
import type { Entry } from './entries.ts';
import { logpb } from './generated/messages.js';
import { timestampMs } from './messages.ts';

/** Returns a function that turns entries and gaps into pieces for `libs/render`. A gap is noted on the next entry. */
export function pieceMaker({ timestamp }: logpb.LogStreamDescriptor) {
  const originMs = timestamp ? timestampMs(timestamp) : 0;
  const notes: string[] = [];
  return (item: Entry[] | logpb.Gap) => {
    if (item instanceof logpb.Gap) {
      notes.push(`${describeGap(item)}.`);
      return [];
    }
    return item.map(({ index, prefixIndex, sequence, timeOffsetUs, data, dropped }) => {
      if (dropped) notes.push(`${describeDropped(dropped)} here.`);
      const loss =
        notes.length > 0 ? { note: notes.splice(0).join(' '), line: sequence + 1 } : undefined;
      return {
        index,
        order: prefixIndex,
        timeMs: Math.floor(originMs + timeOffsetUs / 1000),
        data,
        loss,
      };
    });
  };
}

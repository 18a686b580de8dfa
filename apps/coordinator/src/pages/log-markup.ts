import { describeDropped, describeGap, type Entry, joinData, logpb } from '@logdog/wire';
import { type Html, markup } from './html.ts';
import { ReadableText } from './readable-text.ts';

/** New text makes a browser lay out the whole of its box again, so boxes are kept small. */
const BOX_CHARACTERS = 16 * 1024;

/** The inside of a `<div class="log">`, which it closes and opens again now and then. */
export class LogMarkup {
  private boxCharacters = 0;
  private readonly streams;

  constructor(names: string[]) {
    this.streams = names.map((name) => ({ name, text: new ReadableText() }));
  }

  push(source: number, entries: Entry[] | logpb.Gap): Html {
    const stream = this.streams[source];
    if (!stream) return markup``;
    if (entries instanceof logpb.Gap) {
      return markup`<p class="gap">${stream.name} is incomplete. ${describeGap(entries)}.</p>`;
    }
    const parts: Html[] = [];
    const pieces = entries.some(({ dropped }) => dropped) ? entries.map((one) => [one]) : [entries];
    for (const piece of pieces) {
      const dropped = piece[0]?.dropped;
      if (dropped) parts.push(markup`<p class="gap">${describeDropped(dropped)} here.</p>`);
      parts.push(this.show(stream.name, stream.text.push(joinData(piece))));
    }
    return markup`${parts}`;
  }

  end(): Html {
    return markup`${this.streams.map(({ name, text }) => this.show(name, text.end()))}`;
  }

  private show(name: string, text: string): Html {
    const isMarked = name === 'stderr' && this.streams.length > 1;
    const span = (part: string) =>
      part && markup`<span${isMarked && markup` class="stderr"`}>${part}</span>`;
    const isFull = (this.boxCharacters += text.length) > BOX_CHARACTERS;
    const cut = isFull ? text.lastIndexOf('\n') + 1 : 0;
    if (cut > 0) this.boxCharacters = 0;
    return markup`${span(text.slice(0, cut))}${cut > 0 && markup`</div><div class="log">`}${span(text.slice(cut))}`;
  }
}

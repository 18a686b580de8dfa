import { countLines } from '@logdog/wire';
import { Outliner, textOf } from './index.ts';
import { Renderer, TextReader } from './lines/index.ts';

/** Cuts a log into entries, whose sizes repeat. */
export function entriesOf(input, sizes = [Infinity]) {
  const [bytes, entries] = [Buffer.from(input), []];
  for (let [at, sequence] = [0, 0]; at < bytes.length;) {
    const index = entries.length;
    const data = bytes.subarray(at, (at += sizes[index % sizes.length]));
    entries.push({ index, prefixIndex: index, sequence, timeOffsetUs: 1e6 * index, data });
    sequence += countLines(data);
  }
  return entries;
}

export function render(entries, { contentType = 'text/plain', tags, ...range } = {}) {
  const renderer = Renderer.between({ contentType, tags }, range);
  for (const entry of entries) renderer.push([entry]);
  return renderer.end();
}

export const plain = (input, options) =>
  render(entriesOf(input), options).map(({ spans }) => textOf(spans));

export function outlineOf(entries, tags = {}) {
  const [reader, outliner] = [new TextReader({ contentType: 'text/plain' }), new Outliner(tags)];
  for (const passage of [...reader.push(entries), ...reader.end()]) outliner.push(passage);
  outliner.end();
  return outliner.outlineOf(reader);
}

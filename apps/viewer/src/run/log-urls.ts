// The URLs of a run's page. They carry how the log is shown, and what is looked for, from one stream to another.

import type { ViewRow } from '@logdog/text';
import { carried, parameter, replaceUrl } from '../shell/address.ts';
import { pageUrl, type Query, type Run } from '../shell/api.ts';
import { formatRange, parseRange } from './line-ranges.ts';
import { MATCH_PARAMETERS } from '../shell/match-query.ts';

/** The most opened, or folded, groups that the URL lists, so that it stays short enough for any server. */
const MAX_TOGGLED = 300;

/** A line of one of the streams that are shown. */
export type LineAt = Pick<ViewRow, 'source' | 'line'>;

export const keyOf = ({ source, line }: LineAt) => `${source}:${line}`;

const keysIn = (name: string) => parameter(name)?.match(/\d\d?:\d{1,15}/g) ?? [];

/** Returns the API parameters `fold`, `open` and `shut`. */
export const folding = (): Query => ({
  fold: /^(all|none)$/.exec(parameter('fold') ?? '')?.[0],
  open: keysIn('open').join() || undefined,
  shut: keysIn('shut').join() || undefined,
});

export function setFolded(keys: string[], isFolded: boolean): void {
  const [to, from] = isFolded ? ['shut', 'open'] : ['open', 'shut'];
  replaceUrl({
    [to]: [...new Set([...keysIn(to), ...keys.slice(0, MAX_TOGGLED)])].slice(-MAX_TOGGLED).join(),
    [from]: keysIn(from)
      .filter((key) => !keys.includes(key))
      .join(),
  });
}

export const logSettings = (): Query =>
  carried(['wrap', 'times', 'fold', 'raw', ...MATCH_PARAMETERS]);

export const urlOfStream = (path: string, name: string) =>
  pageUrl(`${path}/+/${name}`, logSettings());

/** With no names, it is the URL of the run's own output. */
export const urlOfStreams = (path: string, stream: string[]) =>
  pageUrl(path, { stream, ...logSettings() });

/** Returns the URL that shows the streams `wanted` in the place of `shown`, with the same folds and the same mark. */
export function urlOfOtherStreams(path: string, shown: string[], wanted: string[]): string {
  const renumbered = (name: string) =>
    keysIn(name)
      .flatMap((key) => {
        const source = wanted.indexOf(shown[parseInt(key)] ?? '');
        return source < 0 ? [] : key.replace(/\d+/, String(source));
      })
      .join() || undefined;
  const folds = { open: renumbered('open'), shut: renumbered('shut') };
  const url = pageUrl(path, { stream: wanted, ...logSettings(), ...folds });
  const range = parseRange(location.hash.slice(1));
  const name = range?.from.name ?? shown[0] ?? '';
  if (!range || ![name, range.to?.name ?? name].every((each) => wanted.includes(each))) return url;
  const from = { ...range.from, name: name === wanted[0] ? undefined : name };
  return `${url}#${formatRange({ ...range, from })}`;
}

/** A line that a step printed is shown among all of that step's output. */
export function urlOfLine({ path, steps = [] }: Run, name: string, line: number): string {
  const stream = steps.find(({ streams }) => streams.includes(name))?.streams ?? [name];
  const page = stream.length > 1 ? urlOfStreams(path, stream) : urlOfStream(path, name);
  return `${page}#${formatRange({ from: { name: name === stream[0] ? undefined : name, line } })}`;
}

export function downloadUrl(path: string, names: string[]): string {
  const query = { format: 'raw', follow: 'false' };
  return names.length === 1
    ? pageUrl(`${path}/+/${names.join()}`, query)
    : pageUrl(path, { ...query, stream: names });
}

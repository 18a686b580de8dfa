import { counted } from '@logdog/base/wording';
import type { ErrorList, ViewError } from '@logdog/text';
import { BASES, labelOf } from '@logdog/text/why';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { navigate } from '../shell/address.ts';
import { MAX_SHOWN_STREAMS, type Stream } from '../shell/api.ts';
import { urlOfOtherStreams, urlOfStream } from './log-urls.ts';
import { Icon } from '../shell/parts.tsx';

const USUAL_ERRORS = 100;

function sizeOf(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const count = bytes / 1000 ** power;
  return `${count.toFixed(power > 0 && count < 10 ? 1 : 0)} ${['B', 'kB', 'MB', 'GB', 'TB'][power] ?? ''}`;
}

interface TreeProps {
  /** The run's path. */
  path: string;
  streams: Stream[];
  shown: string[];
  /** The length of the part of the stream names that the parent folders already show. */
  skip?: number;
}

/** A tree of streams. A name links to one stream, and the checkboxes interleave text streams in the order written. */
export function StreamTree({ path, streams, shown, skip = 0 }: TreeProps) {
  const folderOf = ({ name }: Stream) => name.slice(skip, name.indexOf('/', skip) + 1 || skip);
  const folders = [...new Set(streams.map(folderOf))].filter(Boolean);
  const toggle = (name: string) => {
    const wanted = shown.includes(name) ? shown.filter((each) => each !== name) : [...shown, name];
    navigate(urlOfOtherStreams(path, shown, wanted), { keepsPlace: true });
  };
  return (
    <ul class="tree">
      {streams
        .filter((each) => !folderOf(each))
        .map(({ name, type, bytes }) => (
          <li key={name} class="stream">
            <input
              type="checkbox"
              aria-label={`Show ${name} too`}
              checked={shown.includes(name)}
              disabled={
                type !== 'text' ||
                (shown.includes(name) ? shown.length === 1 : shown.length === MAX_SHOWN_STREAMS)
              }
              onChange={() => toggle(name)}
            />
            <a href={urlOfStream(path, name)}>{name.slice(skip)}</a>
            <span class="dim">
              {[type !== 'text' && type, bytes !== undefined && sizeOf(bytes)]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </li>
        ))}
      {folders.map((folder) => {
        const inside = streams.filter((each) => folderOf(each) === folder);
        return (
          <li key={folder}>
            <details open={streams.length <= 30 || inside.some(({ name }) => shown.includes(name))}>
              <summary>
                <Icon name="fold" />
                {folder.slice(0, -1)}
              </summary>
              <StreamTree {...{ path, shown }} streams={inside} skip={skip + folder.length} />
            </details>
          </li>
        );
      })}
    </ul>
  );
}

interface ErrorsProps {
  list: ErrorList;
  current: number;
  /** Only a failed run has a cause. */
  hasCause: boolean;
  hashOf: (error: ViewError) => string;
}

export function Errors({ list, current, hasCause, hashOf }: ErrorsProps) {
  const { errors, count, cause, basis = 'report' } = list;
  const [isWhole, setWhole] = useState(false);
  const element = useRef<HTMLOListElement>(null);
  useEffect(
    () =>
      element.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
    [current],
  );
  const first = isWhole ? 0 : Math.max(0, current - USUAL_ERRORS / 2);
  const items = useMemo(
    () =>
      errors.slice(first, isWhole ? Infinity : first + USUAL_ERRORS).map((error, at) => (
        <li key={hashOf(error)}>
          <a href={`#${hashOf(error)}`} aria-current={first + at === current} title={error.text}>
            <span class="dim">
              {hashOf(error).replace(/:?L(\d+)$/, ' line $1')}
              {hasCause && first + at === cause && (
                <b title={`This rests on ${BASES[basis]}.`}> · {labelOf(basis)}</b>
              )}
            </span>
            <code>{error.text}</code>
          </a>
        </li>
      )),
    [list, current, isWhole, hasCause],
  );
  return (
    <>
      <ol class="errors" ref={element}>
        {items}
      </ol>
      {items.length < errors.length && (
        <button onClick={() => setWhole(true)}>List all {errors.length}</button>
      )}
      {count > errors.length && (
        <p class="dim">Of {counted(count, 'error')}, the first and the last are listed.</p>
      )}
    </>
  );
}

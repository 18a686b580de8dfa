import { counted } from '@logdog/base';
import { formatPath } from '@logdog/names';
import type { Outflow } from '@logdog/service';
import { logdog, STREAM_TYPE_NAMES, StreamType, timestampMs } from '@logdog/wire';
import { pathOf, type Run, type Stream } from '../catalog/catalog.ts';
import { outputStreams } from '../catalog/runs.ts';
import { runView } from '../catalog/views.ts';
import type { Browser } from '../reading/browser.ts';
import type { Cursor, Follower } from '../reading/follower.ts';
import { seekLastBytes } from '../reading/seek.ts';
import type { StreamReader } from '../reading/stream-reader.ts';
import { nodeLink } from './folder-page.ts';
import { type Html, markup } from './html.ts';
import {
  link,
  PAGE_HEADERS,
  pageEnd,
  pageStart,
  PULSE_MS,
  runCommand,
  runOutcome,
} from './layout.ts';
import { LogMarkup } from './log-markup.ts';
import type { LogsRequest } from './logs-request.ts';

/** A page opens on at least this much of the end of each stream. */
const TAIL_BYTES = 1024 * 1024;
/** After this much markup a page ends, with a link to the next. It bounds the browser's memory. */
const PAGE_CHARACTERS = 8 * 1024 * 1024;

/** A run's output, or one stream, as a page that is sent as the log is written. */
export class LogPage {
  constructor(
    private readonly reader: StreamReader,
    private readonly follower: Follower,
    private readonly browser: Browser,
  ) {}

  async send(run: Run, { path, follow, from }: LogsRequest, out: Outflow): Promise<void> {
    const following = { follow, signal: out.signal };
    const write = (html: Html) => out.write(html.text);
    const names = path.name ? [path.name] : outputStreams(run);
    const header = await this.header(run, formatPath(path));
    out.start(PAGE_HEADERS);
    await write(pageStart(path, header, { tail: !from }));
    out.keepAlive('<!---->', PULSE_MS);

    const cursors: Cursor[] = [];
    for (const [at, name] of names.entries()) {
      // A lone stream may not be text, so we wait to see. One of several must not hold up the rest.
      const wait = { ...following, follow: follow && names.length === 1 };
      const stream = await this.follower.findStream(run, name, wait);
      if (stream && stream.desc.streamType !== StreamType.TEXT) {
        await write(notText(stream));
      } else {
        const tail = stream && !from ? await seekLastBytes(this.reader, stream, TAIL_BYTES) : 0;
        cursors.push({ name, next: from?.[at] ?? tail });
      }
    }
    if (cursors.some(({ next }) => next > 0)) {
      await write(
        markup`<p class="note">Earlier output is left out. <a href="?from=0">Read from the start</a></p>`,
      );
    }

    const log = new LogMarkup(cursors.map(({ name }) => name));
    await write(markup`<div class="log">`);
    for await (const { source, entries } of this.follower.pieces(run, cursors, following)) {
      await write(log.push(source, entries));
      if (log.characters < PAGE_CHARACTERS) continue;
      const next = cursors.map((cursor) => cursor.next).join('.');
      const more = markup`This page is full. <a class="more" href="?from=${next}">Read on</a>`;
      await write(markup`</div>${pageEnd(more)}`);
      return out.end();
    }
    await write(markup`${log.end()}</div>${cursors.filter(({ missing }) => missing).map(gap)}`);

    // A stream's page ends with its stream. The run may go on for long after.
    const ended = await this.follower.waitForEnd(run, {
      ...following,
      follow: follow && !path.name,
    });
    const error = ended.status?.error;
    await write(
      pageEnd(markup`<span class="outcome">${runOutcome(runView(ended))}</span> ${error}`),
    );
    out.end();
  }

  private async header(run: Run, path: string): Promise<Html[]> {
    const view = runView(run);
    const { status } = run;
    const started = new Date(status?.started ? timestampMs(status.started) : run.createdMs);
    const facts = [
      `${started.toISOString().slice(0, 19).replace('T', ' ')} UTC`,
      status?.host,
      ...Object.entries(status?.tags ?? {}).map(([key, value]) =>
        value ? `${key}=${value}` : key,
      ),
    ];
    const request = new logdog.BrowseRequest({ path: formatPath(run), maxResults: 50 });
    const { nodes, next } = await this.browser.browse(request);
    const links = [
      ...nodes.map(nodeLink),
      ...(next ? [link(formatPath(run), 'more…', `?next=${encodeURIComponent(next)}`)] : []),
      link(path, 'from the start', '?from=0'),
      link(path, 'raw bytes', '?format=raw'),
    ];
    return [
      markup`${runCommand(view)} ${runOutcome(view)}`,
      markup`<span class="dim">${facts.filter(Boolean).join(' · ')}</span>${links.map((each) => markup` · ${each}`)}`,
    ];
  }
}

function notText(stream: Stream): Html {
  const type = STREAM_TYPE_NAMES[stream.desc.streamType];
  const size = stream.archive && ` of ${counted(stream.archive.logBytes, 'byte')}`;
  return markup`<p class="note">${stream.desc.name} is a ${type} stream${size}. ${link(pathOf(stream), 'Download it', '?format=raw')}</p>`;
}

function gap({ name, next }: Cursor): Html {
  return markup`<p class="gap">Part of ${name} has not arrived, from entry ${next} on.</p>`;
}

import { type Clock, counted, giveWay, hasCode, messageOf } from '@logdog/base';
import {
  type Caller,
  pathOf,
  provisionalStream,
  type Run,
  runView,
  type Stream,
  type TreeBrowser,
} from '@logdog/catalog';
import type { StreamedAnswer } from '@logdog/http';
import { formatPath } from '@logdog/names';
import type { Views } from '@logdog/query';
import {
  type Follower,
  seekLastBytes,
  type StreamCursor,
  type StreamReader,
} from '@logdog/reading';
import type { Renderer } from '@logdog/text/lines';
import { logdog, STREAM_TYPE_NAMES, StreamType, timestampMs, totalBytes } from '@logdog/wire';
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
import { type LogsRequest, namesWanted } from './logs-request.ts';

/** A page opens on at least this much of the end of each stream. */
const TAIL_BYTES = 1024 * 1024;
/** After this many more bytes a page ends, with a link to the next. That bounds the browser's memory. */
const PAGE_BYTES = 8 * 1024 * 1024;

/** A run's output, or one stream, as a page that is sent as the log is written. */
export class LogPage {
  constructor(
    private readonly reader: StreamReader,
    private readonly follower: Follower,
    private readonly browser: TreeBrowser,
    private readonly views: Views,
    private readonly clock: Clock,
    private readonly base: string,
  ) {}

  async send(run: Run, request: LogsRequest, out: StreamedAnswer): Promise<void> {
    const header = await this.header(run, formatPath(request.path), request.caller);
    out.start(PAGE_HEADERS);
    await out.write(pageStart(this.base, request, header, { tail: !request.from }).text);
    out.keepAlive('<!---->', PULSE_MS);
    const footer = await this.sendLog(run, request, out).catch((error: unknown) => {
      // Any other failure cuts the page off, which makes it reload. A reload would not mend these two.
      if (!hasCode(error, 'DATA_LOSS', 'NOT_FOUND')) throw error;
      return markup`<span class="failed">${messageOf(error)}</span>`;
    });
    await out.write(pageEnd(footer).text);
    out.end();
  }

  /** Returns what the footer is to say. */
  private async sendLog(run: Run, request: LogsRequest, out: StreamedAnswer): Promise<Html> {
    const { path, follow, from, caller } = request;
    const following = { follow, caller, signal: out.signal };
    const write = (html: Html) => out.write(html.text);
    const names = namesWanted(request, run);

    const cursors: StreamCursor[] = [];
    const resumed = new Map<string, Renderer>();
    let room = PAGE_BYTES;
    for (const [at, name] of names.entries()) {
      // A lone stream is waited for, as it may not be text. One of several must not hold up the others.
      const wait = { ...following, follow: follow && names.length === 1 };
      const stream = await this.follower.findStream(run, name, wait);
      if (stream && stream.desc.streamType !== StreamType.TEXT) {
        await write(notText(this.base, stream));
        continue;
      }
      const tail =
        stream && !from ? await seekLastBytes(this.reader, stream, TAIL_BYTES) : undefined;
      const next = from?.[at] ?? tail?.index ?? 0;
      cursors.push({ name, next });
      if (stream && next > 0)
        resumed.set(name, await this.views.rendererAt(run, stream, next, out.signal));
      room += tail?.bytes ?? 0;
    }
    if (cursors.some(({ next }) => next > 0)) {
      await write(
        markup`<p class="note">Earlier output is left out. <a href="?format=${request.format}&amp;from=0">Read from the start</a></p>`,
      );
    }

    const log = new LogMarkup(
      cursors.map(({ name }) => name),
      request.format === 'full',
      resumed,
    );
    const found = new Map<string, Stream>();
    await write(markup`<div class="log">`);
    for await (const { source, content } of this.follower.pieces(run, cursors, following)) {
      const name = cursors[source]?.name ?? '';
      const stream =
        found.get(name) ??
        (await this.follower.findStream(run, name, { ...following, follow: false })) ??
        provisionalStream(run, name);
      found.set(name, stream);
      for (const part of log.push(source, stream.desc, content, stream.entryCount == null)) {
        await write(part);
        await giveWay();
      }
      if (!Array.isArray(content) || (room -= totalBytes(content.map(({ data }) => data))) > 0)
        continue;
      const next = cursors.map((cursor) => cursor.next).join('.');
      await write(markup`${log.end()}</div>`);
      return markup`This page is full. <a class="more" href="?format=${request.format}&amp;from=${next}">Read on</a>`;
    }
    await write(markup`${log.end()}</div>`);

    // A stream's page ends with its stream. The run may go on for long after.
    const ended = await this.follower.waitForEnd(run, {
      ...following,
      follow: follow && !path.name,
    });
    const { error, warning } = ended.status ?? {};
    return markup`<span class="outcome">${runOutcome(runView(ended, this.clock.nowMs()))}</span> ${error} ${warning}`;
  }

  private async header(run: Run, path: string, caller: Caller): Promise<Html[]> {
    const view = runView(run, this.clock.nowMs());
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
    const { nodes, next } = await this.browser.browse(request, caller);
    const links = [
      ...nodes.map((node) => nodeLink(this.base, node)),
      ...(next
        ? [
            link(
              this.base,
              formatPath(run),
              'more…',
              `?format=lite&next=${encodeURIComponent(next)}`,
            ),
          ]
        : []),
      link(this.base, path, 'from the start', '?format=lite&from=0'),
      link(this.base, path, 'with times', '?format=full'),
      link(this.base, path, 'viewer', ''),
      link(this.base, path, 'raw bytes', '?format=raw'),
    ];
    return [
      markup`${runCommand(view)} ${runOutcome(view)}`,
      markup`<span class="dim">${facts.filter(Boolean).join(' · ')}</span>${links.map((each) => markup` · ${each}`)}`,
    ];
  }
}

function notText(base: string, stream: Stream): Html {
  const type = STREAM_TYPE_NAMES[stream.desc.streamType];
  const size = stream.archive && ` of ${counted(stream.archive.logBytes, 'byte')}`;
  return markup`<p class="note">${stream.desc.name} is a ${type} stream${size}. ${link(base, pathOf(stream), 'Download it', '?format=raw')}</p>`;
}

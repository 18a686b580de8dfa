import type { Clock } from '@logdog/base';
import { basePath, type Config } from '@logdog/config';
import { sendFrames, type StreamedAnswer } from '@logdog/http';
import { formatPath } from '@logdog/names';
import type { Logger } from '@logdog/telemetry';
import { logdog } from '@logdog/wire';
import type { Arrival } from '../methods/arrival.ts';
import type { Libraries } from '../methods/libraries.ts';
import type { Methods } from '../methods/methods.ts';
import { folderPage, welcomePage } from './folder-page.ts';
import { PAGE_HEADERS } from './layout.ts';
import { LogPage } from './log-page.ts';
import type { LogsRequest } from './logs-request.ts';
import { sendRawLog } from './raw-log.ts';
import { sendViewer } from './viewer-page.ts';
import { welcomeFor } from './welcome.ts';

/** Answers a path under `/logs/` in the format that was asked for. */
export class LogsSite {
  private readonly page: LogPage;
  private readonly base: string;

  /** `libraries` check no access, so call them only for a caller that `methods.openLogs` has admitted. */
  constructor(
    private readonly methods: Methods,
    private readonly libraries: Pick<Libraries, 'reader' | 'follower' | 'browser' | 'views'>,
    private readonly config: Config,
    clock: Clock,
    private readonly logger: Logger,
  ) {
    const { reader, follower, browser, views } = libraries;
    this.base = basePath(config);
    this.page = new LogPage(reader, follower, browser, views, clock, this.base);
  }

  async answer(
    asked: Omit<LogsRequest, 'caller'>,
    arrival: Arrival,
    out: StreamedAnswer,
  ): Promise<void> {
    if (asked.format === 'viewer') return this.sendViewer(arrival, out);
    if (asked.format === 'blocks') {
      const events = await this.methods.readBlocks(asked, arrival);
      return sendFrames(
        out,
        'application/vnd.logdog.read-events',
        logdog.ReadEvent,
        events,
        this.logger,
      );
    }
    const { run, caller } = await this.methods.openLogs(asked, arrival);
    const request = { ...asked, caller };
    if (!run) return this.list(request, arrival, out);
    if (request.format === 'raw') return sendRawLog(this.libraries, run, request, out);
    return this.page.send(run, request, out);
  }

  private async sendViewer(arrival: Arrival, out: StreamedAnswer): Promise<void> {
    // The viewer loads even while a store is away, as it tells of that trouble and tries again.
    const rights = await this.methods.ownRights(arrival).catch(() => undefined);
    const told = rights && { lists: rights.lists, welcome: welcomeFor(rights, arrival.baseUrl) };
    return sendViewer(this.config, told, out);
  }

  private async list(request: LogsRequest, arrival: Arrival, out: StreamedAnswer): Promise<void> {
    const { path, format, next, caller } = request;
    const browse = (cursor?: string) =>
      this.libraries.browser.browse(
        new logdog.BrowseRequest({ path: formatPath(path), next: cursor }),
        caller,
      );
    let page = await browse(next);
    if (format !== 'raw') {
      const hasNoProject = !path.project && !next && !page.next && page.nodes.length === 0;
      const html = hasNoProject
        ? welcomePage(
            this.base,
            request,
            welcomeFor(await this.methods.ownRights(arrival), arrival.baseUrl),
          )
        : folderPage(this.base, request, page);
      out.start(PAGE_HEADERS);
      await out.write(html.text);
      return out.end();
    }
    out.start({ 'content-type': 'text/plain; charset=utf-8' });
    for (;;) {
      await out.write(page.nodes.map((node) => `${node.path}\n`).join(''));
      if (!page.next) return out.end();
      page = await browse(page.next);
    }
  }
}

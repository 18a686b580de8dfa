// Keeps a log window, and the list of the log's errors, up to date for as long as the log can change.

import type { ErrorList } from '@logdog/text';
import { isOpenEnded, pause, type Run } from '../shell/api.ts';
import { withConnection } from './connections.ts';
import type { LogWindow } from './log-window.ts';

/** The times between polls: while the log grows, when it does not, and when the server refuses or the run is lost. */
const POLL_MS = { news: 60, quiet: 300, trouble: 3000 };
const MIN_ERRORS_MS = 1000;
const CLOCK_POLL_MS = 2000;

export class LogWatch {
  errors: ErrorList = { errors: [], count: 0 };
  /** What `errors` was loaded for. It has no version if it was asked for before any rows had come. */
  private listed: { status: Run['status']; version?: string } | undefined;

  constructor(private readonly log: LogWindow) {}

  async loadErrors(status: Run['status']): Promise<void> {
    const { client, view } = this.log;
    // Only a failed run shows its cause, and finding one costs the server more than the list does.
    const query = { cause: status === 'failed' ? undefined : 'false' };
    const errors = await client.retry(() => client.get<ErrorList>('errors', query));
    // The list for a run that has since ended may have overtaken this one.
    if (this.listed && status !== this.log.view?.run.status) return;
    this.errors = errors ?? this.errors;
    this.listed = { status, version: view?.version };
    client.onChange();
  }

  /** Polls until the log has ended or is closed. `first` is the status with which the errors were first asked for. */
  async untilEnd(first: Run['status']): Promise<void> {
    const { log } = this;
    const { client } = log;
    for (let errorsDueMs = 0; log.view && !client.closed.aborted;) {
      const { run, streams, version } = log.view;
      const isOver = !isOpenEnded(run.status) && streams.every(({ hasEnded }) => hasEnded);
      if (isOver && errorsDueMs === 0 && !isOpenEnded(first)) return;
      if (this.listed?.version !== version && (isOver || Date.now() >= errorsDueMs)) {
        await this.loadErrors(run.status);
        errorsDueMs = Date.now() + MIN_ERRORS_MS;
      }
      if (isOver) return;
      const mayWait = run.status === 'running' && this.listed?.version === version;
      const hasNews = await client.retry(() =>
        withConnection((mayLongPoll) => log.poll(mayWait && mayLongPoll && !client.problem)),
      );
      const isInTrouble = client.problem !== undefined || run.status === 'lost';
      await pause(POLL_MS[hasNews ? 'news' : isInTrouble ? 'trouble' : 'quiet'], client.closed);
    }
  }

  async followClock(): Promise<void> {
    const { closed } = this.log.client;
    for (; !closed.aborted; await pause(CLOCK_POLL_MS, closed)) await this.log.catchUpWithClock();
  }
}

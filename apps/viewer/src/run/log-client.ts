import type { View } from '@logdog/text';
import { ApiError, get, pause, type Query, type Run } from '../shell/api.ts';

/** Asks the server about some streams of a run, and remembers whether the last request failed. */
export class LogClient {
  problem: ApiError | undefined;
  private readonly closing = new AbortController();
  /** Aborts when the user leaves the log. */
  readonly closed = this.closing.signal;

  /** An empty list of `names` means the run's output streams. `onChange` has the page drawn again. */
  constructor(
    private readonly path: string,
    readonly names: string[],
    readonly onChange: () => void,
  ) {}

  close(): void {
    this.closing.abort();
  }

  get<T>(kind: 'rows' | 'errors' | 'text', query: Query, signal = this.closed): Promise<T> {
    const both = AbortSignal.any([signal, this.closed]);
    return get(`${kind}/${this.path}`, { stream: this.names, ...query }, both);
  }

  /** Nothing is folded unless the query asks for it. */
  rows(query: Query, signal?: AbortSignal): Promise<View<Run>> {
    return this.get('rows', { fold: 'none', ...query }, signal);
  }

  /** Retries for as long as the error is transient, and shows it meanwhile. Returns undefined if it gives up. */
  async retry<T>(attempt: () => Promise<T>, signal = this.closed): Promise<T | undefined> {
    const isWanted = () => !signal.aborted && !this.closed.aborted;
    const setProblem = (problem?: ApiError) => {
      if (problem === this.problem || !isWanted()) return;
      this.problem = problem;
      this.onChange();
    };
    while (isWanted()) {
      try {
        const result = await attempt();
        setProblem();
        return result;
      } catch (error) {
        if (!(error instanceof ApiError)) {
          if (!(error instanceof DOMException)) reportError(error);
          break;
        }
        setProblem(error);
        if (!error.isTransient) break;
        await pause(1000, signal);
      }
    }
    return undefined;
  }
}

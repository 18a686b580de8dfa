import { LRUCache } from 'lru-cache';

/** Keeps the state of the work that was last asked for. Requests for the same work take turns at it. */
export class RecentWork<State> {
  private readonly kept: LRUCache<string, { state: State; turn: Promise<unknown> }>;

  constructor(max: number) {
    this.kept = new LRUCache({ max });
  }

  /** `stateOf` is given the state that is kept, if there is one, and gives the one to use. */
  inTurn<T>(
    key: string,
    stateOf: (kept: State | undefined) => State,
    work: (state: State) => Promise<T>,
  ): Promise<T> {
    const before = this.kept.get(key);
    const state = stateOf(before?.state);
    const turn = before?.state === state ? before.turn : Promise.resolve();
    const result = turn.then(() => work(state));
    this.kept.set(key, { state, turn: result.catch(() => undefined) });
    return result;
  }
}

import { LRUCache } from 'lru-cache';

/** Keeps the state of the most recently requested work, by key. Requests for the same work take turns. */
export class RecentWork<State> {
  private readonly kept: LRUCache<string, { state: State; turn: Promise<unknown> }>;

  constructor(max: number) {
    this.kept = new LRUCache({ max });
  }

  /** `stateOf` gets the state that is kept, if there is one, and returns the state to use. */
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

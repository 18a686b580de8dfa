import { Budget } from './budget.ts';
import { type Clock, systemClock, within } from './clock.ts';

/** Work that takes longer than this is waiting for something else, such as a slow link, and loses its turn. */
const TURN_MS = 250;
/**
 * The longest wait for a turn, however long the queue is, since a butler waits for only 8 seconds. A large bundle
 * waits to be read, and a compressed one to be inflated, but few wait long for both.
 */
const MAX_WAIT_MS = 6000;
/** Work below this fraction of the budget, such as a live stream's few lines, does not wait for a turn. */
const SMALL_FRACTION = 1 / 32;

/**
 * Makes a burst of work take turns, which finishes it just as soon and in a fraction of the memory. Unlike a
 * `Budget`, it is not a hard limit: work that is stuck keeps no other work waiting for long.
 */
export class Pacer {
  private readonly budget: Budget;

  constructor(
    private readonly bytes: number,
    private readonly clock: Clock = systemClock,
  ) {
    this.budget = new Budget(bytes);
  }

  /** Runs `work` when its turn comes. Work that was queued is passed `leave`, which ends its turn early. */
  async pace<T>(bytes: number, work: (leave?: () => void) => Promise<T>): Promise<T> {
    if (bytes < SMALL_FRACTION * this.bytes) return work();
    let leave: (value?: unknown) => void = () => undefined;
    const left = new Promise((resolve) => (leave = resolve));
    const turn = new Promise<void>((begin) => {
      void this.budget.spend(bytes, () => {
        begin();
        return within(this.clock, TURN_MS, left);
      });
    });
    if (!(await within(this.clock, MAX_WAIT_MS, turn))) leave();
    return work(leave).finally(leave);
  }
}

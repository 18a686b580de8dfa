import type { Unsubscribe } from './ports.ts';

const WOKEN_AT_ONCE = 32;

interface Watched {
  watchers: Set<{ listener: () => void }>;
  stop: Unsubscribe | undefined;
}

/** The listeners that want to hear of writes, by key. */
export class Watchers {
  private readonly byKey = new Map<string, Watched>();

  /**
   * Where the writer cannot simply call `notify`, `start` starts something that detects writes. It is called for a
   * key's first watcher, and the function that it returns is called when the last watcher leaves.
   */
  constructor(private readonly start?: (key: string, notify: () => void) => Unsubscribe) {}

  add(key: string, listener: () => void): Unsubscribe {
    const watcher = { listener };
    const watched = this.byKey.get(key) ?? {
      watchers: new Set(),
      stop: this.start?.(key, () => this.notify(key)),
    };
    watched.watchers.add(watcher);
    this.byKey.set(key, watched);
    return () => {
      if (!watched.watchers.delete(watcher) || watched.watchers.size > 0) return;
      this.byKey.delete(key);
      watched.stop?.();
    };
  }

  notify(key: string): void {
    for (const { listener } of this.byKey.get(key)?.watchers ?? []) listener();
  }

  /**
   * Notifies a few watchers in each turn of the event loop, for watchers that gain nothing by reading together. A
   * thousand in one turn would hold up all else, and what they allocate would outlive V8's young generation.
   */
  notifyInTurns(key: string): void {
    const watchers = this.byKey.get(key)?.watchers;
    const left = [...(watchers ?? [])];
    const wakeSome = () => {
      for (const each of left.splice(0, WOKEN_AT_ONCE)) if (watchers?.has(each)) each.listener();
      if (left.length > 0) setImmediate(wakeSome);
    };
    wakeSome();
  }
}

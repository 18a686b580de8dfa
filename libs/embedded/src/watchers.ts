import type { Unsubscribe } from '@logdog/storage';

/** Who wants to hear of writes, by key. In one process the writer can simply tell them. */
export class Watchers {
  private readonly byKey = new Map<string, Set<{ listener: () => void }>>();

  add(key: string, listener: () => void): Unsubscribe {
    const watcher = { listener };
    const watchers = this.byKey.get(key) ?? new Set();
    this.byKey.set(key, watchers.add(watcher));
    return () => {
      if (watchers.delete(watcher) && watchers.size === 0) this.byKey.delete(key);
    };
  }

  notify(key: string): void {
    for (const { listener } of this.byKey.get(key) ?? []) listener();
  }
}

import { countWhile } from '@logdog/base';
import { type BlockSummary, endIndex } from '@logdog/storage';

export type Place = Pick<BlockSummary, 'firstIndex' | 'entryCount'>;

/** Orders blocks by their last entry, and then by their count of entries. Two blocks in one place are the same. */
export const comparePlaces = (a: Place, b: Place) =>
  endIndex(a) - endIndex(b) || a.entryCount - b.entryCount;

/** One stream's blocks, in order. */
export class BlockList<Item extends { summary: BlockSummary }> {
  items: Item[] = [];

  /** Returns the item that was in the same place, if there was one. The newer block is kept, as the older may be damaged. */
  set(item: Item): Item | undefined {
    const at = this.countBefore(item.summary);
    return this.items.splice(at, this.find(item.summary) ? 1 : 0, item)[0];
  }

  find(place: Place): Item | undefined {
    const item = this.items[this.countBefore(place)];
    return item && comparePlaces(item.summary, place) === 0 ? item : undefined;
  }

  after(place: Place): Item | undefined {
    return this.items[this.countBefore(place) + (this.find(place) ? 1 : 0)];
  }

  /** Returns the items that are in none of the places. */
  without(places: readonly Place[]): Item[] {
    const found = new Set(places.map((place) => this.find(place)));
    return this.items.filter((item) => !found.has(item));
  }

  private countBefore(place: Place): number {
    return countWhile(this.items, ({ summary }) => comparePlaces(summary, place) < 0);
  }
}

/** An item that remembers where it stands in its one list. */
export interface Slotted {
  /** Its position, or -1. */
  slot: number;
}

/**
 * Items that come and go with each call, in no order. The tables that a `Set` discards would keep
 * finished calls alive into the old generation, whose collection costs far more.
 */
export class SlotList<Item extends Slotted> {
  readonly #items: Item[] = [];

  get size(): number {
    return this.#items.length;
  }

  add(item: Item): void {
    item.slot = this.#items.push(item) - 1;
  }

  /** Whether it was in the list. */
  delete(item: Item): boolean {
    if (item.slot < 0) return false;
    const last = this.#items.pop() as Item;
    if (last !== item) {
      this.#items[item.slot] = last;
      last.slot = item.slot;
    }
    item.slot = -1;
    return true;
  }

  /** A copy, so that items may leave during a loop over it. */
  toArray(): Item[] {
    return [...this.#items];
  }
}

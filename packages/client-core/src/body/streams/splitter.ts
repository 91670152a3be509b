import { exceedsBytes } from "../../text/bytes.js";

/**
 * Cuts text that arrives in pieces into items. Both methods add to `items`, and throw where the
 * text is malformed, after adding the items that came before.
 */
export interface Splitter<Item> {
  push(text: string, items: Item[]): void;
  end(items: Item[]): void;
}

/** What a splitter throws when one item passes the limit. */
export class ItemTooLarge extends Error {}

/** The start of an item whose end is still to come. Joining is put off, so it costs linear time. */
export class PartialItem {
  readonly #limit: number;
  #text = "";

  constructor(limit: number) {
    this.#limit = limit;
  }

  get isEmpty(): boolean {
    return this.#text === "";
  }

  add(text: string): void {
    this.#text += text;
    if (this.#text.length > this.#limit) throw new ItemTooLarge();
  }

  /** The whole item, of which `rest` is the end. */
  take(rest: string): string {
    const text = this.#text + rest;
    this.#text = "";
    if (exceedsBytes(text, this.#limit)) throw new ItemTooLarge();
    return text;
  }
}

import type { MediaType } from "@freshet/http-core";
import type { Failure } from "../../async/abortable.js";
import { tooLarge } from "../../errors/messages.js";
import { NO_BYTES } from "../../text/bytes.js";
import { chunkDecoder } from "../../text/decode-text.js";
import { MalformedText } from "../../text/utf-8.js";
import type { BodyContext } from "../body-context.js";
import { unreadable } from "../read/unreadable.js";
import type { ElementSource } from "./element-iterator.js";
import { ItemTooLarge, type Splitter } from "./splitter.js";

/** A reply's body that was taken as a stream. */
export interface ChunkStream {
  readonly contentType: MediaType | undefined;
  readonly context: BodyContext;
  read(): Promise<Uint8Array | undefined>;
  close(): void;
}

/** A source that reads one reply. */
export interface BodySource extends ElementSource {
  /** Whether it is an event stream that no `until` has ended. */
  readonly isResumable: boolean;
}

interface TextFormat<Item> {
  readonly charset: string | undefined;
  readonly isResumable: boolean;
  /** Whether invalid UTF-8 is an error, as it is in JSON. */
  readonly isStrict?: boolean;
  readonly isLast?: ((item: Item) => boolean) | undefined;
  /** Makes the error for a reply that ends before its last item, if that is one. */
  readonly earlyEnd?: (() => Error) | undefined;
  /** Picks the items that are served, from those before the last. */
  readonly isServed?: ((item: Item) => boolean) | undefined;
}

/** Decodes a reply's chunks as text, and cuts that into items. */
export class TextSource<Item> implements BodySource {
  readonly hasBegun = true;
  isResumable: boolean;
  readonly convert: (item: unknown) => unknown;
  readonly #chunks: ChunkStream;
  readonly #splitter: Splitter<Item>;
  readonly #decode: ReturnType<typeof chunkDecoder>;
  readonly #format: TextFormat<Item>;
  /** A failure waits here until the elements before it have been served. */
  #outcome: "complete" | Failure | undefined;

  constructor(
    chunks: ChunkStream,
    splitter: Splitter<Item>,
    convert: (item: Item) => unknown,
    format: TextFormat<Item>,
  ) {
    this.isResumable = format.isResumable;
    this.convert = convert as (item: unknown) => unknown;
    this.#chunks = chunks;
    this.#splitter = splitter;
    this.#decode = chunkDecoder(format.charset, format.isStrict ? "strict" : undefined);
    this.#format = format;
  }

  async nextBatch(): Promise<Item[] | undefined> {
    let items: Item[] = [];
    while (items.length === 0 && !this.#outcome) {
      this.#split(await this.#chunks.read(), items);
      items = this.#served(items);
    }
    if (this.#outcome) this.close();
    if (items.length > 0) return items;
    if (typeof this.#outcome === "object") throw this.#outcome.error;
    return undefined;
  }

  close(): void {
    this.#chunks.close();
  }

  #served(items: Item[]): Item[] {
    const { isLast, isServed } = this.#format;
    const last = isLast ? items.findIndex((item) => isLast(item)) : -1;
    if (last >= 0) {
      items.length = last;
      this.isResumable = false;
      this.#outcome = "complete";
    }
    return isServed ? items.filter(isServed) : items;
  }

  #split(chunk: Uint8Array | undefined, items: Item[]): void {
    let text = "";
    let malformed: MalformedText | undefined;
    try {
      try {
        text = this.#decode(chunk ?? NO_BYTES, !chunk);
      } catch (error) {
        if (!(error instanceof MalformedText)) throw error;
        [text, malformed] = [error.before, error];
      }
      if (text !== "") this.#splitter.push(text, items);
      if (malformed) throw malformed;
      if (chunk) return;
      this.#splitter.end(items);
      const error = this.#format.earlyEnd?.();
      this.#outcome = error ? { error } : "complete";
    } catch (cause) {
      const { contentType, context } = this.#chunks;
      const { subject, maxInMemorySize } = context;
      this.#outcome = {
        error:
          cause instanceof ItemTooLarge
            ? tooLarge(subject, "one element", maxInMemorySize)
            : unreadable({ subject, contentType, text: items.length > 0 ? "" : text }, cause),
      };
    }
  }
}

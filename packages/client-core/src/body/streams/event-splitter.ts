import type { ServerSentEvent } from "./server-sent-event.js";
import { PartialItem, type Splitter } from "./splitter.js";

/** What outlives one connection of an event stream. */
export interface EventCursor {
  lastEventId?: string | undefined;
  retry?: number;
  /** Whether an earlier connection was an event stream, so that this one has to be. */
  isResumed?: boolean;
  /** Whether an event has come since this was last cleared. */
  hasEvent?: boolean;
}

/** Server-sent events, by the HTML standard's rules for interpreting an event stream. */
export class EventSplitter implements Splitter<ServerSentEvent> {
  readonly #line: PartialItem;
  readonly #data: PartialItem;
  readonly #cursor: EventCursor;
  readonly #sentinel: string | undefined;
  #hasData = false;
  #event = "";
  #id: string | undefined;
  #retry: number | undefined;
  #followsCarriageReturn = false;

  /** @param sentinel The data of the event that ends the stream. */
  constructor(limit: number, cursor: EventCursor, sentinel?: string) {
    this.#sentinel = sentinel;
    this.#line = new PartialItem(limit + "data: ".length);
    this.#data = new PartialItem(limit);
    this.#cursor = cursor;
    this.#id = cursor.lastEventId;
  }

  push(piece: string, events: ServerSentEvent[]): void {
    if (piece === "") return;
    let text = this.#followsCarriageReturn && piece[0] === "\n" ? piece.slice(1) : piece;
    this.#followsCarriageReturn = text.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");

    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
      const line = this.#line.take(text.slice(start, end));
      if (line === "") this.#dispatch(events);
      else this.#readField(line);
      start = end + 1;
    }
    this.#line.add(text.slice(start));
  }

  /** The standard drops an event that no blank line completes, but a sentinel is known to be whole. */
  end(events: ServerSentEvent[]): void {
    if (this.#sentinel === undefined) return;
    this.#readField(this.#line.take(""));
    const data = this.#data.take("");
    if (this.#hasData && data === this.#sentinel)
      events.push({ event: this.#event || "message", data, id: this.#id, retry: undefined });
  }

  #readField(line: string): void {
    const colon = line.indexOf(":");
    const name = colon < 0 ? line : line.slice(0, colon);
    const value = colon < 0 ? "" : line.slice(line[colon + 1] === " " ? colon + 2 : colon + 1);
    if (name === "data") {
      this.#data.add(this.#hasData ? `\n${value}` : value);
      this.#hasData = true;
    } else if (name === "event") {
      this.#event = value;
    } else if (name === "id" && !value.includes("\0")) {
      this.#id = value;
    } else if (name === "retry" && /^\d+$/.test(value)) {
      this.#retry = this.#cursor.retry = Number(value);
    }
  }

  #dispatch(events: ServerSentEvent[]): void {
    this.#cursor.lastEventId = this.#id;
    if (this.#hasData) {
      const data = this.#data.take("");
      events.push({ event: this.#event || "message", data, id: this.#id, retry: this.#retry });
      this.#retry = undefined;
      this.#cursor.hasEvent = true;
    }
    this.#hasData = false;
    this.#event = "";
  }
}

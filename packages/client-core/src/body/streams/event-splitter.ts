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

interface EventRules {
  /** Whether to take the event that the stream ends in, although no blank line completes it. */
  isWhole(data: string): boolean;
  /**
   * The standard skips every line that it does not know, so JSON or HTML would pass for no events.
   * This says when such a first line is an error: at once, or at the end if no event has followed.
   */
  readonly refusesOtherText: "at once" | "at the end" | "never";
}

/** Server-sent events, by the HTML standard's rules for interpreting an event stream. */
export class EventSplitter implements Splitter<ServerSentEvent> {
  readonly #line: PartialItem;
  readonly #data: PartialItem;
  readonly #cursor: EventCursor;
  readonly #rules: EventRules | undefined;
  #text: "unseen" | "other" | "events" = "unseen";
  #hasData = false;
  #event = "";
  #id: string | undefined;
  #retry: number | undefined;
  #followsCarriageReturn = false;

  constructor(limit: number, cursor: EventCursor, rules?: EventRules) {
    this.#rules = rules;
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

  end(events: ServerSentEvent[]): void {
    const line = this.#line.take("");
    // A `retry:` that is cut off must not set the wait.
    if (this.#text === "unseen" || line.startsWith("data")) this.#readField(line);
    if (this.#text === "other" && this.#rules?.refusesOtherText === "at the end")
      throw notAnEventStream();
    const data = this.#data.take("");
    if (this.#hasData && this.#rules?.isWhole(data))
      events.push({ event: this.#event || "message", data, id: this.#id, retry: this.#retry });
  }

  #readField(line: string): void {
    if (this.#text === "unseen") this.#judgeFirstLine(line);
    const colon = line.indexOf(":");
    const name = colon < 0 ? line : line.slice(0, colon);
    const value = colon < 0 ? "" : line.slice(line[colon + 1] === " " ? colon + 2 : colon + 1);
    if (name === "data") {
      this.#data.add(this.#hasData ? `\n${value}` : value);
      this.#hasData = true;
      this.#text = "events";
    } else if (name === "event") {
      this.#event = value;
    } else if (name === "id" && !value.includes("\0")) {
      this.#id = value;
    } else if (name === "retry" && /^\d+$/.test(value)) {
      this.#retry = this.#cursor.retry = Number(value);
    }
  }

  #judgeFirstLine(line: string): void {
    this.#text = /^\s*[\w-]*(?::|$)/.test(line) ? "events" : "other";
    if (this.#text === "other" && this.#rules?.refusesOtherText === "at once")
      throw notAnEventStream();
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

export function notAnEventStream(): TypeError {
  return new TypeError("it is not a text/event-stream");
}

import { MediaType } from "@freshet/http-core";
import { isThenable } from "../../async/thenable.js";
import { type StandardSchema, validate } from "../../body-types/standard-schema.js";
import { errorAbout } from "../../errors/messages.js";
import { ResourceAccessError } from "../../errors/resource-access-error.js";
import { asBytes } from "../../text/bytes.js";
import { charsetOfJson } from "../../text/decode-text.js";
import { BUILT_IN_CONVERTERS } from "../converters/built-in-converters.js";
import { isJson, isJsonLines, isJsonSequence } from "../converters/json-converter.js";
import { findConverter, textMessage } from "../converters/message-converter.js";
import { mismatch, type Reading, unreadable } from "../read/unreadable.js";
import { EnvelopeSplitter } from "./envelope-splitter.js";
import { type EventCursor, EventSplitter, notAnEventStream } from "./event-splitter.js";
import { JsonSplitter } from "./json-splitter.js";
import { LineSplitter } from "./line-splitter.js";
import { SequenceSplitter } from "./sequence-splitter.js";
import type { EventOptions, ServerSentEvent } from "./server-sent-event.js";
import type { Splitter } from "./splitter.js";
import { listPathOf, type StreamShape } from "./stream-shape.js";
import { type BodySource, type ChunkStream, TextSource } from "./text-source.js";

/** Picks the format by the type that was asked for and the reply's Content-Type. */
export function bodySource(
  chunks: ChunkStream,
  shape: StreamShape,
  cursor: EventCursor = {},
): BodySource {
  const { contentType, context } = chunks;
  const { kind, wantsEvents, options } = shape;
  const limit = context.maxInMemorySize;
  const isTyped = kind === "json" || kind === "schema";
  const isEventStream = contentType?.essence === "text/event-stream";
  const parse = jsonReader(chunks, shape);

  const text = { charset: contentType?.charset, isResumable: false };
  const json = { ...text, charset: charsetOfJson(text.charset), isStrict: true };
  const { at, until, requireEnd, reconnect } = options;
  const hasEventOption = until !== undefined || Boolean(reconnect);
  // These are what servers and proxies put on a reply whose author named no type.
  const isUnlabelled =
    !contentType ||
    (hasEventOption && /^(?:text\/plain|application\/octet-stream)$/.test(contentType.essence));
  const holdsEvents = kind !== "Uint8Array" && (isEventStream || (hasEventOption && isUnlabelled));

  if (at !== undefined)
    return new TextSource(chunks, new EnvelopeSplitter(listPathOf(at), limit), parse, json);
  if (wantsEvents || requireEnd || cursor.isResumed || holdsEvents) {
    const toElement = (event: ServerSentEvent): unknown => {
      if (!isTyped) return wantsEvents ? event : event.data;
      const data = parse(event.data);
      if (!wantsEvents) return data;
      return isThenable(data)
        ? data.then((late) => ({ ...event, data: late }))
        : { ...event, data };
    };
    const sentinel = typeof until === "string" ? until : undefined;
    // The standard drops an unfinished event, as a reconnection brings it again. If none will, it
    // goes to the parser, which fails on one that was cut off.
    const parsesTheRest = isTyped && !reconnect && !requireEnd;
    const isWhole = (data: string): boolean => parsesTheRest || data === sentinel;
    const refusesOtherText = !isEventStream ? "at once" : isTyped ? "at the end" : "never";
    const splitter =
      isEventStream || isUnlabelled
        ? new EventSplitter(limit, cursor, { isWhole, refusesOtherText })
        : notEvents(cursor);
    const isLast = until === undefined ? undefined : (event: ServerSentEvent) => ends(event, until);
    // An event stream is UTF-8, whatever it declares.
    return new TextSource(chunks, splitter, toElement, {
      charset: undefined,
      isResumable: true,
      isLast,
      earlyEnd: requireEnd ? () => endedEarly(chunks, sentinel) : undefined,
      // Servers send an empty event to hand over an id or to keep the connection, and it is no JSON.
      isServed: isTyped ? ({ data }) => data.charCodeAt(0) > 0x20 || data.trim() !== "" : undefined,
    });
  }

  if (kind !== "String" && kind !== "Uint8Array") {
    if (isJsonSequence(contentType))
      return new TextSource(chunks, new SequenceSplitter(limit), parse, json);
    if (isJsonLines(contentType))
      return new TextSource(chunks, new LineSplitter(limit, true), parse, json);
    if (isTyped || isJson(contentType))
      return new TextSource(chunks, new JsonSplitter(limit), parse, json);
  }
  if (kind === "String" || (kind === "any" && contentType?.type === "text")) {
    return new TextSource(chunks, new LineSplitter(limit, false), (line) => line, text);
  }
  return {
    hasBegun: true,
    isResumable: false,
    nextBatch: async () => {
      const chunk = await chunks.read();
      return chunk && [asBytes(chunk)];
    },
    convert: (chunk) => chunk,
    close: chunks.close,
  };
}

function ends(event: ServerSentEvent, until: NonNullable<EventOptions["until"]>): boolean {
  if (typeof until === "string") return event.data === until;
  const answer = until(event);
  if (isThenable(answer))
    throw new TypeError("Invalid until: it returned a promise. Decide at once.");
  return answer;
}

function endedEarly({ context }: ChunkStream, sentinel: string | undefined): Error {
  const end = sentinel === undefined ? "the event that until accepts" : JSON.stringify(sentinel);
  return errorAbout(
    context.subject,
    `the stream ended before ${end}, so it is incomplete.`,
    (message) => new ResourceAccessError(message, { code: "ERR_STREAM_PREMATURE_CLOSE" }),
  );
}

function notEvents({ isResumed }: EventCursor): Splitter<ServerSentEvent> {
  const refuse = (): never => {
    throw notAnEventStream();
  };
  // After a reconnection, even an empty reply of another type is an error.
  return { push: refuse, end: isResumed ? refuse : () => {} };
}

/** Parses an element with the client's JSON converter, and validates it. */
function jsonReader(
  { contentType, context }: ChunkStream,
  { kind, type }: StreamShape,
): (text: string) => unknown {
  const { converters, subject } = context;
  const converter = findConverter(converters, "read", MediaType.APPLICATION_JSON);
  const reading = (text: string): Reading => ({ subject, contentType, text });
  const parse =
    !converter || BUILT_IN_CONVERTERS.includes(converter)
      ? JSON.parse
      : (text: string): unknown => converter.read(textMessage(text, contentType));
  return (text) => {
    let value: unknown;
    try {
      value = parse(text);
      if (kind === "String" && typeof value !== "string") throw new TypeError("it is not a string");
    } catch (error) {
      throw unreadable(reading(text), error);
    }
    if (kind !== "schema") return value;
    return validate(type as StandardSchema, value, (issues) => {
      throw mismatch(reading(text), issues);
    });
  };
}

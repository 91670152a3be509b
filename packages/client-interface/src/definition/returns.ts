import type { BodyType, ElementType, EventOptions, StreamOptions } from "@freshet/client-core";
import { checkStreamOptions, isSchema } from "@freshet/client-core/engine";
import { MediaType } from "@freshet/http-core";
import { BODY_TYPES, type BodyKind, isValueKind, kindOfBodyType } from "./body-kind.js";

/** What {@link streamOf} gives. */
export interface StreamOf<Type = ElementType | undefined> {
  /** Tells it from the other values of `returns`. */
  readonly kind: "streamOf";
  /** The type of one element. */
  readonly type: Type;
  /** Where the elements lie, or how the stream ends. */
  readonly options?: StreamOptions | undefined;
}

/** What {@link eventsOf} gives. */
export interface EventsOf<Type = ElementType | undefined> {
  /** Tells it from the other values of `returns`. */
  readonly kind: "eventsOf";
  /** The type of an event's data. */
  readonly type: Type;
  /** How the stream ends and resumes. */
  readonly options?: EventOptions | undefined;
}

/** What {@link entityOf} gives. */
export interface EntityOf<Type = BodyType | StreamOf | EventsOf | undefined> {
  /** Tells it from the other values of `returns`. */
  readonly kind: "entityOf";
  /** The type of the body. */
  readonly type: Type;
}

/** The type of {@link headersOnly}. */
export interface HeadersOnly {
  /** Tells it from the other values of `returns`. */
  readonly kind: "headersOnly";
}

export type Returns = BodyType | EntityOf | StreamOf | EventsOf | HeadersOnly;

/**
 * Declares that a call gives the reply's elements as they arrive: those of a JSON array, NDJSON
 * records, the data of server-sent events, lines or chunks. Each loop sends the request.
 *
 * @example
 * getExchange({ url: "/visits", returns: streamOf(Visit) });
 */
export function streamOf<Type extends ElementType | undefined = undefined>(
  type?: Type,
  options?: StreamOptions,
): StreamOf<NoInfer<Type>> {
  return Object.freeze({ kind: "streamOf", type: type as Type, options });
}

/**
 * Declares that a call gives whole server-sent events, whose data is of this type, or else a
 * string. A handler yields `{ data, event?, id?, retry? }`.
 *
 * @example
 * getExchange({ url: "/visits", returns: eventsOf(Visit, { reconnect: true }) });
 */
export function eventsOf<Type extends ElementType | undefined = undefined>(
  type?: Type,
  options?: EventOptions,
): EventsOf<NoInfer<Type>> {
  return Object.freeze({ kind: "eventsOf", type: type as Type, options });
}

/**
 * Declares that a call gives a `ResponseEntity`: status, headers and body. Without a type, the
 * Content-Type decides how the body is read. The body may be a {@link streamOf} or an
 * {@link eventsOf}, to be read once.
 *
 * @example
 * postExchange({ url: "/pets", body: NewPet, returns: entityOf(Pet) });
 */
export function entityOf<Type extends BodyType | StreamOf | EventsOf | undefined = undefined>(
  type?: Type,
): EntityOf<NoInfer<Type>> {
  return Object.freeze({ kind: "entityOf", type: type as Type });
}

/**
 * Declares that a call gives the reply's `HttpHeaders`, and releases its body.
 *
 * @example
 * httpExchange({ method: "HEAD", url: "/photos/{id}", returns: headersOnly });
 */
export const headersOnly: HeadersOnly = /* @__PURE__ */ Object.freeze({ kind: "headersOnly" });

/** A `returns`, taken apart. */
export interface Reply {
  readonly content: "nothing" | "headers" | "body" | "stream";
  readonly isEntity: boolean;
  /** The type of the body, or of one element. */
  readonly type: BodyType | undefined;
  readonly kind: BodyKind;
  /** Whether a stream's elements are whole events. */
  readonly wantsEvents: boolean;
  readonly options: StreamOptions;
}

/** @throws TypeError for a value that `returns` cannot have. */
export function replyOf(returns: Returns | undefined): Reply {
  if (returns === undefined || isMarked<HeadersOnly>(returns, "headersOnly")) {
    const content = returns ? "headers" : "nothing";
    return {
      content,
      isEntity: false,
      type: undefined,
      kind: "any",
      wantsEvents: false,
      options: {},
    };
  }
  const isEntity = isMarked<EntityOf>(returns, "entityOf");
  const body = isEntity ? returns.type : returns;
  if (isMarked<StreamOf>(body, "streamOf") || isMarked<EventsOf>(body, "eventsOf"))
    return streamReply(body, isEntity);
  const kind = kindOfBodyType(body);
  if (!kind) {
    throw new TypeError(
      `Give entityOf(), streamOf(), headersOnly or a body type: ${BODY_TYPES}. For whole events, give eventsOf().`,
    );
  }
  return { content: "body", isEntity, type: body, kind, wantsEvents: false, options: {} };
}

function streamReply(stream: StreamOf | EventsOf, isEntity: boolean): Reply {
  const { type } = stream;
  const options: StreamOptions = { ...stream.options };
  const wantsEvents = stream.kind === "eventsOf";
  const kind = kindOfBodyType(type);
  if (
    !kind ||
    !(isValueKind(kind) || kind === "String" || (kind === "Uint8Array" && !wantsEvents))
  ) {
    const types = wantsEvents ? "json() or String" : "json(), String or Uint8Array";
    throw new TypeError(`${stream.kind}() takes a Standard Schema, ${types}.`);
  }
  checkStreamOptions(options, wantsEvents);
  if (isEntity && options.reconnect)
    throw new TypeError("An entity is one reply, so its stream cannot reconnect.");
  return { content: "stream", isEntity, type, kind, wantsEvents, options };
}

/** The one media type that a stream's options leave, if they leave only one. */
export function impliedType({ wantsEvents, options }: Reply): MediaType | undefined {
  if (options.at !== undefined) return MediaType.APPLICATION_JSON;
  const needsEvents = wantsEvents || options.reconnect || options.until !== undefined;
  return needsEvents ? MediaType.TEXT_EVENT_STREAM : undefined;
}

function isMarked<Marker extends { readonly kind: string }>(
  value: unknown,
  kind: Marker["kind"],
): value is Marker {
  return !isSchema(value) && (value as Marker | undefined)?.kind === kind;
}

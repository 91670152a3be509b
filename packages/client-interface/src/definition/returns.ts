import type { BodyType, ElementType } from "@freshet/client-core";
import { isSchema } from "@freshet/client-core/engine";
import { BODY_TYPES, type BodyKind, isValueKind, kindOfBodyType } from "./body-kind.js";

/** What {@link streamOf} gives. */
export interface StreamOf<Type = ElementType | undefined> {
  /** Tells it from the other values of `returns`. */
  readonly kind: "streamOf";
  /** The type of one element. */
  readonly type: Type;
}

/** What {@link entityOf} gives. */
export interface EntityOf<Type = BodyType | StreamOf | undefined> {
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

export type Returns = BodyType | EntityOf | StreamOf | HeadersOnly;

/**
 * Declares that a call gives the reply's elements as they arrive: those of a JSON array, NDJSON
 * records, the data of server-sent events, lines or chunks. Each loop sends the request.
 *
 * @example
 * getExchange({ url: "/visits", returns: streamOf(Visit) });
 */
export function streamOf<Type extends ElementType | undefined = undefined>(
  type?: Type,
): StreamOf<NoInfer<Type>> {
  return Object.freeze({ kind: "streamOf", type: type as Type });
}

/**
 * Declares that a call gives a `ResponseEntity`: status, headers and body. Without a type, the
 * Content-Type decides how the body is read. The body may be a {@link streamOf}, to be read once.
 *
 * @example
 * postExchange({ url: "/pets", body: NewPet, returns: entityOf(Pet) });
 */
export function entityOf<Type extends BodyType | StreamOf | undefined = undefined>(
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
}

/** @throws TypeError for a value that `returns` cannot have. */
export function replyOf(returns: Returns | undefined): Reply {
  if (returns === undefined || isMarked<HeadersOnly>(returns, "headersOnly")) {
    const content = returns ? "headers" : "nothing";
    return { content, isEntity: false, type: undefined, kind: "any" };
  }
  const isEntity = isMarked<EntityOf>(returns, "entityOf");
  const body = isEntity ? returns.type : returns;
  const isStream = isMarked<StreamOf>(body, "streamOf");
  const type = isStream ? body.type : body;
  const kind = kindOfBodyType(type);
  if (isStream && !(kind && (isValueKind(kind) || kind === "String" || kind === "Uint8Array"))) {
    throw new TypeError("streamOf() takes a Standard Schema, json(), String or Uint8Array.");
  }
  if (!kind) {
    throw new TypeError(`Give entityOf(), streamOf(), headersOnly or a body type: ${BODY_TYPES}.`);
  }
  return { content: isStream ? "stream" : "body", isEntity, type, kind };
}

function isMarked<Marker extends { readonly kind: string }>(
  value: unknown,
  kind: Marker["kind"],
): value is Marker {
  return !isSchema(value) && (value as Marker | undefined)?.kind === kind;
}

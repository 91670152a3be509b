import { unlessFlawed } from "../document/flaw.js";
import { objectOf } from "../document/json.js";
import {
  facetsOf,
  fieldsOf,
  isOnly,
  type Shape,
  UNDEFINED,
  UNKNOWN,
  unionOf,
} from "../shapes/shape.js";
import type { Operation } from "./list-operations.js";
import { type Media, mediaIn } from "./media-types.js";
import { type Context, JSON_REPLY, type Payload, type Returns } from "./method.js";
import { responseContent } from "./swagger.js";

/** One way to ask for an operation's answer. */
export interface Reply {
  readonly accept: readonly string[];
  readonly returns: Returns | undefined;
}

export interface Replies {
  readonly main: Reply;
  /** Set if the operation answers with either a whole body or a stream. */
  readonly stream: Reply | undefined;
  readonly error: Shape | undefined;
  readonly warnings: readonly string[];
}

const EVENT_FIELD = /^(?:data|event|id|retry)$/;

export function readReplies({ source, httpMethod }: Operation, context: Context): Replies {
  const { references, shapes } = context;
  const responses = objectOf(source.responses);
  const statuses = (pattern: RegExp): string[] =>
    Object.keys(responses).filter((status) => pattern.test(status));
  const offersOf = (status: string): Media[] => {
    const produces = source.produces ?? references.root.produces;
    const content = responseContent(references.resolve(responses[status]), produces);
    return /^20[45]$/.test(status) ? [] : mediaIn(content);
  };

  const redirects = statuses(/^30[12378]$/).length > 0;
  const declared = statuses(/^2/);
  const successes = declared.length > 0 || redirects ? declared : statuses(/^default$/);
  const warnings: string[] = [];
  const errors = statuses(/^[45]|^default$/)
    .filter((status) => !successes.includes(status))
    .flatMap((status) =>
      unlessFlawed(
        () => {
          const media = offersOf(status).find(({ kind }) => kind === "json" || kind === "any");
          return media?.source.schema ? [shapes.shapeOf(media.source.schema)] : [];
        },
        (reason) => {
          warnings.push(`${reason} The body of its ${status} reply is unknown.`);
          return [UNKNOWN];
        },
      ),
    );
  const rest = { error: errors.length > 0 ? unionOf(errors) : undefined, warnings };
  const only = (returns: Returns): Replies => ({
    ...rest,
    main: { accept: [], returns },
    stream: undefined,
  });
  if (httpMethod === "HEAD") return only({ kind: "headers" });
  // The client follows the redirect, to something that the document does not describe.
  if (successes.length === 0 && redirects) return only({ kind: "body", payload: "Blob" });

  const offers = successes.map(offersOf);
  const whole = wholeReply(
    offers.map((all) => all.find((media) => !isStream(media))),
    context,
  );
  const stream = streamReply(offers.flat().filter(isStream), context);
  if (stream && !whole.returns) return { ...rest, main: stream, stream: undefined };
  return { ...rest, main: whole, stream };
}

function isStream({ kind }: Media): boolean {
  return kind === "events" || kind === "lines";
}

/** @param offers The best media of each status, or `undefined` for a status that has no body. */
function wholeReply(offers: readonly (Media | undefined)[], context: Context): Reply {
  const bodies = offers.filter((media) => media !== undefined);
  if (bodies.length === 0) return { accept: [], returns: undefined };
  const payloads = bodies.map((media) => payloadOf(media, context));
  const shapes = payloads.flatMap((payload) => (typeof payload === "object" ? payload.shape : []));
  const types = [...new Set(bodies.map(({ type }) => type))];
  const accept = types.every((type) => type !== undefined) ? types : [];
  if (shapes.length < payloads.length) {
    // One method has one way to read, and only text or bytes can hold each of these.
    const payload = payloads.includes("Blob") ? "Blob" : "String";
    return { accept, returns: { kind: "body", payload } };
  }
  const shape = unionOf([...shapes, ...(bodies.length < offers.length ? [UNDEFINED] : [])]);
  return { accept, returns: { kind: "body", payload: { shape, view: JSON_REPLY } } };
}

function payloadOf({ kind, source }: Media, { shapes }: Context): Payload {
  const shape = shapes.shapeOf(source.schema);
  // springdoc describes a `byte[]` as base64, which it is only inside JSON.
  const isBytes = kind === "any" && objectOf(source.schema).format === "byte";
  if (isBytes || isOnly(shape, "binary")) return "Blob";
  // A server that names no type sends a string as it is, and anything else as JSON.
  if (kind === "text" || kind === "form" || (kind === "any" && isOnly(shape, "string")))
    return "String";
  const isJson = kind === "json" || (kind === "any" && shape !== UNKNOWN);
  return isJson ? { shape, view: JSON_REPLY } : "Blob";
}

function streamReply(offers: readonly Media[], { shapes, document }: Context): Reply | undefined {
  const [first] = offers;
  if (!first) return undefined;
  const element = unionOf(
    offers
      .filter(({ type }) => type === first.type)
      .map(({ source }) => elementOf(shapes.shapeOf(source.itemSchema ?? source.schema))),
  );
  const accept = first.type ? [first.type] : [];
  const isEvents = first.kind === "events";
  const isWholeEvent = isEvents && describesWholeEvents(element);
  const data = isWholeEvent
    ? unionOf(fieldsOf(element).flatMap(({ name, shape }) => (name === "data" ? shape : [])))
    : element;
  const isText = isOnly(data, "string", "binary") || (isEvents && data === UNKNOWN);
  const payload = isText ? "String" : { shape: data, view: JSON_REPLY };
  const until = isEvents ? document.sentinel : undefined;
  return { accept, returns: { kind: isWholeEvent ? "eventsOf" : "streamOf", payload, until } };
}

/** Documents describe a stream by its element, or as a list of them. */
function elementOf(shape: Shape): Shape {
  const [facet, other] = facetsOf(shape);
  return facet?.kind === "list" && !other ? facet.item : shape;
}

/** Some documents describe an event's data, and others the event around it. */
function describesWholeEvents(shape: Shape): boolean {
  const names = fieldsOf(shape).map(({ name }) => name);
  return (
    names.includes("data") &&
    names.includes("event") &&
    names.every((name) => EVENT_FIELD.test(name))
  );
}

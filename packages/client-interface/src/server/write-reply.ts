import { ClientResponse, Form, Multipart } from "@freshet/client-core";
import { guardBody } from "@freshet/client-core/engine";
import {
  HttpHeaders,
  type HttpHeadersInit,
  MediaType,
  ProblemDetail,
  ResponseEntity,
} from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import type { Reply } from "../definition/returns.js";
import { isEventStream } from "../media-types.js";
import { CHUNKS, type Framing, framingFor } from "./framing.js";
import { problemResponse } from "./problem.js";
import { fittingHeaders } from "./reply-headers.js";
import type { Match } from "./routes.js";
import { converterFor, type Settings } from "./settings.js";
import { discard, discardBodyOf, type Lifetime, streamBody } from "./stream-body.js";

interface Written {
  readonly headers: HttpHeaders;
  readonly content: BodyInit | null;
}

/** Makes a body of a source, which it then has to close. */
type Stream = (source: unknown, framing: Framing) => Promise<ReadableStream<Uint8Array>>;

/** Turns what a handler returned into the reply. Its streams are closed, whatever happens. */
export async function writeReply(
  answer: unknown,
  match: Match,
  settings: Settings,
  lifetime: Lifetime,
): Promise<Response> {
  // A server may put a class of its own in place of the global, so `instanceof` can miss either.
  if (answer instanceof Response || kindOf(answer) === "Response") {
    const response = answer as Response;
    if (lifetime.controller.signal.aborted) discardBodyOf(response).catch(() => {});
    return response;
  }
  guardBody(answer);
  let isTaken = false;
  try {
    return await replyFor(answer, match, settings, (source, framing) => {
      lifetime.controller.signal.throwIfAborted();
      isTaken = true;
      return streamBody(source, framing, lifetime);
    });
  } finally {
    if (!isTaken) discard(answer);
  }
}

async function replyFor(
  answer: unknown,
  match: Match,
  settings: Settings,
  stream: Stream,
): Promise<Response> {
  if (answer instanceof ProblemDetail) return problemResponse(answer);
  const { endpoint, replyType, vary } = match;
  const { reply } = endpoint;
  const entity = entityFor(answer, match);
  const { status, body } = entity;
  let headers = await fittingHeaders(entity, endpoint);
  for (const name of vary) headers = headers.withAdded("vary", name);
  refuseUnsendable(headers);

  let written: Written;
  if (body === undefined || status === 204 || status === 205 || status === 304) {
    written = { headers, content: null };
  } else if (body instanceof ProblemDetail) {
    const typed = withType(headers, MediaType.APPLICATION_PROBLEM_JSON);
    written = { headers: typed, content: JSON.stringify(body) };
  } else if (reply.content === "stream" && status < 400) {
    const typed = withType(headers, replyType ?? MediaType.APPLICATION_OCTET_STREAM);
    const framing = framingFor(reply, typed.contentType, settings);
    written = {
      headers: framing === CHUNKS ? forStream(typed) : inUtf8(forStream(typed)),
      content: await stream(body, framing),
    };
  } else {
    const type = reply.content === "stream" || hasOwnType(body) ? undefined : replyType;
    written = await writeBody(body, withType(headers, type), reply, settings, stream);
  }
  return new Response(written.content, { status, headers: [...written.headers] });
}

/** Node's server would refuse these only once it has the reply, and leave its body open. */
function refuseUnsendable(headers: HttpHeaders): void {
  for (const [name, value] of headers) {
    if (/[^\t -~\x80-\xff]/.test(value))
      throw new TypeError(`The header "${name}" holds a control character or one beyond Latin-1.`);
  }
}

function entityFor(answer: unknown, { endpoint }: Match): ResponseEntity {
  if (answer instanceof ResponseEntity) return answer;
  switch (endpoint.reply.content) {
    case "nothing":
      return new ResponseEntity({ status: 204 });
    case "headers":
      return new ResponseEntity({
        status: endpoint.method.name === "HEAD" ? 200 : 204,
        headers: HttpHeaders.from(answer as HttpHeadersInit),
      });
    default:
      return new ResponseEntity({ status: answer === undefined ? 204 : 200, body: answer });
  }
}

async function writeBody(
  body: unknown,
  given: HttpHeaders,
  { kind }: Reply,
  settings: Settings,
  stream: Stream,
): Promise<Written> {
  const isData = typeof body === "string" ? kind === "schema" || kind === "json" : isPlain(body);
  const type = given.contentType ?? MediaType.APPLICATION_JSON;
  const converter = isData ? converterFor(settings, "write", type) : undefined;
  const message = ClientResponse.of(
    converter
      ? {
          headers: withType(given, type),
          body: converter.write(body, type),
        }
      : { headers: given, body },
  );
  const { headers } = message;
  if (isData || typeof body === "string" || ArrayBuffer.isView(body)) {
    const content = await message.bytes();
    return { headers: headers.with("content-length", content.length), content };
  }
  return {
    headers: body instanceof Blob ? headers.with("content-length", body.size) : headers,
    content: await stream(message.stream(), CHUNKS),
  };
}

/** Whether a value is for a converter to write. The engine knows what to do with all others. */
function isPlain(value: unknown): boolean {
  if (!/^(?:Object|Array|Number|BigInt|Boolean|Null|Date)$/.test(kindOf(value))) return false;
  return !(
    Symbol.asyncIterator in Object(value) ||
    value instanceof Multipart ||
    value instanceof Form
  );
}

function hasOwnType(body: unknown): boolean {
  return body instanceof Blob
    ? body.type !== ""
    : kindOf(body) === "FormData" || body instanceof Multipart || body instanceof Form;
}

/** The handler's own Content-Type stands. */
function withType(headers: HttpHeaders, type: MediaType | undefined): HttpHeaders {
  if (!type || headers.has("content-type")) return headers;
  const needsCharset = type.type === "text" && !type.charset && !isEventStream(type);
  return headers.with("content-type", needsCharset ? type.withParameter("charset", "utf-8") : type);
}

/** A stream's elements are written in UTF-8, whatever charset they were fetched in. */
function inUtf8(headers: HttpHeaders): HttpHeaders {
  const type = headers.contentType;
  if (!type?.charset || /^utf-?8$/i.test(type.charset)) return headers;
  return headers.with("content-type", type.withParameter("charset", "utf-8"));
}

function forStream(headers: HttpHeaders): HttpHeaders {
  const mayBeCached = isEventStream(headers.contentType) && !headers.has("cache-control");
  return mayBeCached ? headers.with("cache-control", "no-cache") : headers;
}

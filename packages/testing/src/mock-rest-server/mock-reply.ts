import { ClientResponse, type ClientResponseInit } from "@freshet/client-core";
import type { HttpHeaders } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { show } from "../failure/show.js";

/** What a `MockRestServer` answers. Its body may be a stream, or a function that returns one. */
export interface MockReply extends ClientResponseInit {
  /** Milliseconds before the reply or the error. `Infinity` never answers. */
  readonly delay?: number | undefined;
  /** Fails the connection in place of a reply, with a code such as `"ECONNRESET"` or an error. */
  readonly error?: string | Error | undefined;
}

/** A reply as it goes over the wire. */
export interface WireReply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  readonly body: ReadableStream<Uint8Array> | undefined;
}

const FIELDS = ["status", "statusText", "headers", "body", "delay", "error"];

/** @throws TypeError or ConversionError for a reply that cannot be sent. */
export function checkReply(reply: MockReply): void {
  if (kindOf(reply) !== "Object")
    throw new TypeError(`Expected a reply such as { status: 200, body }, not ${kindOf(reply)}.`);
  const unknown = Object.keys(reply).find((name) => !FIELDS.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`Unknown reply field "${unknown}". The fields are ${FIELDS.join(", ")}.`);
  const { delay = 0, error, status, headers, body } = reply;
  if (typeof delay !== "number" || !(delay >= 0))
    throw new TypeError(`Invalid delay ${show(delay)}: give milliseconds, from 0 to Infinity.`);
  if (error !== undefined && (status ?? headers ?? body) !== undefined)
    throw new TypeError(
      "A reply with an error has nothing else. To fail halfway, throw in a stream.",
    );
  ClientResponse.of(reply);
}

export function connectionError(error: string | Error): Error {
  if (typeof error !== "string") return error;
  return Object.assign(new Error("the mock server failed the connection"), { code: error });
}

/** Does what a server does: it adds Content-Length, and sends no body where HTTP allows none. */
export async function toWire(reply: MockReply, method: string): Promise<WireReply> {
  const response = ClientResponse.of(reply);
  const { status, statusText } = response;
  let { headers } = response;
  const isBodiless = status === 204 || status === 304;
  if (!isBodiless && !isStream(reply.body) && !headers.has("content-length"))
    headers = headers.with("content-length", (await response.bytes()).length);
  if (!isBodiless && method !== "HEAD")
    return { status, statusText, headers, body: response.stream() };
  response.release();
  return { status, statusText, headers, body: undefined };
}

function isStream(body: unknown): boolean {
  if (typeof body !== "object" || body === null) return typeof body === "function";
  return Symbol.asyncIterator in body || "subscribe" in body || kindOf(body) === "Generator";
}

import { about } from "../errors/messages.js";
import type { Platform } from "../platform/platform.js";
import { basicCredentials } from "../text/basic-credentials.js";
import type { Transport, TransportRequest, TransportUpload } from "../transports/transport.js";
import type { Call } from "./call.js";
import type { EngineRequest } from "./engine-request.js";
import { mayResendUnasked } from "./resending.js";

const NOT_SENDABLE = /[^\t\x20-\x7e\x80-\xff]/;

/** Drops the headers that say how a body travels. A gateway may have copied them from its caller. */
function dropFraming(headers: TransportRequest["headers"]): void {
  const { expect, "transfer-encoding": coding } = headers;
  if (coding && /^chunked$/i.test(String(coding))) delete headers["transfer-encoding"];
  if (expect && /^100-continue$/i.test(String(expect))) delete headers.expect;
  if (headers["keep-alive"] !== undefined) delete headers["keep-alive"];
  if (headers.trailer !== undefined) delete headers.trailer;
}

// Registered symbols, which the test kit sets, so that they reach every copy of the engine.
const ROUTE = Symbol.for("freshet.route");
const NEVER_ROUTED = Symbol.for("freshet.neverRouted");

/** The client's transport, unless a test has routed all calls through another. */
export function transportOf({ openCalls: { transport }, spec }: Call): Transport {
  const route = (globalThis as { [ROUTE]?: Transport })[ROUTE];
  return !route || spec.isNeverRouted || NEVER_ROUTED in transport ? transport : route;
}

/**
 * The request in the form that transports take.
 *
 * @param upload Stands for a body that is streamed.
 * @param decoding Present if the engine decodes the reply, and not the transport.
 */
export function toTransportRequest(
  request: EngineRequest,
  upload: TransportUpload | undefined,
  decoding: Platform["decoding"],
): TransportRequest {
  const { method, target, body } = request;
  const headers = request.headers.toRecord();
  for (const name in headers) {
    if (NOT_SENDABLE.test(headers[name] as string)) {
      const text = `the header "${name}" holds a control character or one beyond Latin-1. Encode its value, as with encodeURIComponent.`;
      throw new TypeError(about(request, text));
    }
  }
  dropFraming(headers);
  if (target.userinfo) headers.authorization ??= basicCredentials(target.userinfo);
  // Content-Length is always the body's own, even if an interceptor changed the header.
  if (upload ? body?.length !== undefined : "content-length" in headers) {
    headers["content-length"] = String(body?.length ?? 0);
  }
  const { maxRedirects, options } = request.call.settings;
  const keepsCoding = options.decompress === false || undefined;
  // A range of a compressed body could not be decoded.
  if (keepsCoding || (decoding && headers.range !== undefined))
    headers["accept-encoding"] ??= "identity";
  else if (decoding) headers["accept-encoding"] ??= decoding.acceptEncoding();
  return {
    method: method.name,
    origin: target.origin,
    path: target.query ? `${target.path}?${target.query}` : target.path,
    headers,
    body: upload ?? (body?.inMemory ? body.content : undefined),
    canResend: mayResendUnasked(request),
    followsRedirects: maxRedirects > 0,
    keepsCoding: decoding ? undefined : keepsCoding,
    isBackground: request.call.spec.isBackground,
  };
}

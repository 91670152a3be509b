import { about } from "../errors/messages.js";
import { basicCredentials } from "../text/basic-credentials.js";
import type { TransportRequest, TransportUpload } from "../transports/transport.js";
import type { EngineRequest } from "./engine-request.js";
import { mayResendUnasked } from "./resending.js";

const NOT_SENDABLE = /[^\t\x20-\x7e\x80-\xff]/;

/** A gateway forwards these from its own caller, but how a body travels is up to the transport. */
function dropFraming(headers: TransportRequest["headers"]): void {
  const { expect, "transfer-encoding": coding } = headers;
  if (coding && /^chunked$/i.test(String(coding))) delete headers["transfer-encoding"];
  if (expect && /^100-continue$/i.test(String(expect))) delete headers.expect;
  if (headers["keep-alive"] !== undefined) delete headers["keep-alive"];
  if (headers.trailer !== undefined) delete headers.trailer;
}

/** The request in the form that transports take. `upload` stands for a body that is streamed. */
export function toTransportRequest(
  request: EngineRequest,
  upload: TransportUpload | undefined,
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
  // The body has the last word, whatever an interceptor did to the header.
  if (upload ? body?.length !== undefined : "content-length" in headers) {
    headers["content-length"] = String(body?.length ?? 0);
  }
  const { maxRedirects, options } = request.call.settings;
  const keepsCoding = options.decompress === false || undefined;
  if (keepsCoding) headers["accept-encoding"] ??= "identity";
  return {
    method: method.name,
    origin: target.origin,
    path: target.query ? `${target.path}?${target.query}` : target.path,
    headers,
    body: upload ?? (body?.inMemory ? body.content : undefined),
    canResend: mayResendUnasked(request),
    followsRedirects: maxRedirects > 0,
    keepsCoding,
  };
}

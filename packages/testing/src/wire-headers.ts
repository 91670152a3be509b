import type { TransportRequest } from "@freshet/client-core";

/** A request's headers, with those that a transport adds on the way to a real server. */
export function wireHeaders({
  origin,
  headers,
  body,
}: TransportRequest): TransportRequest["headers"] {
  const { host } = new URL(origin);
  if (body === undefined || "content-length" in headers) return { host, ...headers };
  if (typeof body === "object" && "open" in body)
    return { host, ...headers, "transfer-encoding": "chunked" };
  return { host, ...headers, "content-length": String(Buffer.byteLength(body)) };
}

import { HttpEntity } from "@freshet/http-core";
import { Multipart } from "./multipart.js";
import { holdErrors, isSource, type Source } from "./streamed-body.js";

/** The streams in a body that has not been written yet. */
export function sourcesIn(body: unknown): Source[] {
  if (body instanceof HttpEntity) return sourcesIn(body.body);
  if (body instanceof Multipart) return body.parts.flatMap(([, part]) => sourcesIn(part));
  return isSource(body) ? [body] : [];
}

/** Keeps a stream that fails before it is sent from crashing the process. Its call rejects instead. */
export function guardBody(body: unknown): void {
  for (const source of sourcesIn(body)) holdErrors(source);
}

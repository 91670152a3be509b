import { HttpEntity } from "@freshet/http-core";
import { Multipart } from "./multipart.js";
import { holdSource, isSource } from "./source-body.js";

/** The values in a body that has not been written yet: itself, or its parts. */
export function contentsOf(body: unknown): unknown[] {
  if (body instanceof HttpEntity) return contentsOf(body.body);
  return body instanceof Multipart ? body.parts.flatMap(([, part]) => contentsOf(part)) : [body];
}

/** Keeps a stream from losing chunks, or from crashing the process, before it is sent. */
export function guardBody(body: unknown): void {
  for (const content of contentsOf(body)) if (isSource(content)) holdSource(content);
}

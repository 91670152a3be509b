import { HttpHeaders } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { asBytes } from "../text/bytes.js";

/** What a value is to a request. Only a `"value"` is for a converter to write. */
export type ContentKind =
  | "text"
  | "bytes"
  | "blob"
  /** A `URLSearchParams`. */
  | "params"
  /** A `FormData`. */
  | "form"
  /** A form that is a stream of its own multipart bytes, as from the package `form-data`. */
  | "encodedForm"
  /** A web stream, a Node.js stream of any age, an async iterable or a generator. */
  | "stream"
  | "observable"
  /** An Observable that can also be awaited, and so stands for one value. */
  | "mono"
  | "promise"
  /** A function that returns a stream. */
  | "factory"
  | "headers"
  | "value";

/**
 * Tells bodies apart by what they can do. Those of another library or realm, such as a test
 * runner's DOM, fail `instanceof` and may carry no tag, or the tag of something that they are not.
 */
export function contentKindOf(value: unknown): ContentKind {
  if (typeof value === "string") return "text";
  if (typeof value === "function") return "factory";
  if (typeof value !== "object" || value === null) return "value";
  const body = value as Record<string | symbol, unknown>;

  if (isMethod(body.pipe) && isMethod(body.on)) {
    if (isMethod(body.getBoundary)) return "encodedForm";
    const isWriteOnly = isMethod(body.write) && !isMethod(body.read) && body.readable === undefined;
    return isWriteOnly ? "value" : "stream";
  }
  // The lines of `readline` come without their ends, so they would run together.
  if (isMethod(body.setPrompt)) return "value";
  if (isMethod(body[Symbol.asyncIterator]) || isMethod(body.getReader)) return "stream";
  if (isMethod(body.subscribe)) return isMethod(body.then) ? "mono" : "observable";
  if (isMethod(body.then)) return "promise";
  if (asBytes(value)) return "bytes";
  if (typeof body.size === "number" && typeof body.type === "string") {
    if (
      isMethod(body.stream) ||
      isMethod(body.arrayBuffer) ||
      /^(?:Blob|File)$/.test(kindOf(value))
    )
      return "blob";
  }
  if (!isMethod(body[Symbol.iterator]) || Array.isArray(value)) return "value";
  if (isMethod(body.append) && isMethod(body.getAll))
    return isMethod(body.sort) ? "params" : "form";
  const tag = kindOf(value);
  if (value instanceof HttpHeaders || isMethod(body.getSetCookie) || tag.endsWith("Headers"))
    return "headers";
  return tag === "Generator" ? "stream" : "value";
}

function isMethod(member: unknown): boolean {
  return typeof member === "function";
}

/** Whether such a value goes out as it is, under any Content-Type. */
export function isRawContent(kind: ContentKind): boolean {
  return /^(?:text|bytes|stream|observable|factory)$/.test(kind);
}

import { HttpEntity, type HttpHeaders, MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { isThenable } from "../../async/thenable.js";
import { asBytes } from "../../text/bytes.js";
import type { BodyContext } from "../body-context.js";
import { isForm } from "../converters/form-converter.js";
import { typeOfFile } from "./file-types.js";
import { Multipart, multipart } from "./multipart.js";
import { multipartBody, newBoundary } from "./multipart-body.js";
import { MemoryBody, StreamBody, type WrittenBody } from "./request-body.js";
import {
  blobBody,
  factoryBody,
  isBlob,
  isPushSource,
  isSource,
  sourceBody,
} from "./streamed-body.js";
import { unwritable } from "./unwritable.js";
import { inDeclaredCharset, writeValue } from "./write-value.js";

/** A body, and the headers that go with it. */
export interface Written {
  readonly body: WrittenBody | undefined;
  readonly headers: HttpHeaders;
}

const BINARY = "application/octet-stream";

/** Whether a value says what its Content-Type is, and so overrides one that is only a default. */
export function hasOwnType(value: unknown): boolean {
  if (isBlob(value)) return value.type !== "";
  return value instanceof Multipart || /^(?:FormData|URLSearchParams)$/.test(kindOf(value));
}

/** Whether a value goes out as it is, under any Content-Type. */
export function isRawContent(value: unknown): boolean {
  return (
    typeof value === "string" ||
    typeof value === "function" ||
    isSource(value) ||
    asBytes(value) !== undefined
  );
}

/** Turns any value that a body can be into bytes or a stream, and completes Content-Type. */
export function writeBody(value: unknown, headers: HttpHeaders, context: BodyContext): Written {
  if (value instanceof HttpEntity)
    return writeBody(value.body, headers.withAll(value.headers), context);
  const written =
    value === undefined || value === null
      ? { body: undefined, headers }
      : write(value, headers, context);
  if (!headers.has("content-length")) return written;

  const declared = headers.contentLength;
  const actual = written.body ? written.body.length : 0;
  if (declared === undefined || (actual !== undefined && actual !== declared)) {
    const reason = `Content-Length says ${headers.get("content-length")}, but it has ${actual ?? "a number of"} bytes. Correct that header, or leave it out`;
    throw unwritable(context, undefined, reason);
  }
  return written.body instanceof StreamBody
    ? { ...written, body: written.body.withLength(declared) }
    : written;
}

function write(value: NonNullable<unknown>, headers: HttpHeaders, context: BodyContext): Written {
  const { contentType } = headers;
  const typed = (body: WrittenBody, defaultType: string): Written => ({
    body,
    headers: headers.has("content-type") ? headers : headers.with("content-type", defaultType),
  });
  const inMemory = (content: string | Uint8Array, defaultType: string): Written =>
    typed(
      new MemoryBody(
        typeof content === "string" ? inDeclaredCharset(content, contentType, context) : content,
      ),
      defaultType,
    );

  if (typeof value === "string") return inMemory(value, "text/plain;charset=UTF-8");
  if (value instanceof MemoryBody || value instanceof StreamBody) return typed(value, BINARY);
  if (typeof value === "function")
    return typed(factoryBody(value as () => unknown, contentType, context), BINARY);
  if (isSource(value)) {
    const defaultType = isPushSource(value)
      ? MediaType.APPLICATION_JSON
      : MediaType.APPLICATION_OCTET_STREAM;
    return typed(sourceBody(value, contentType ?? defaultType, context), defaultType.essence);
  }
  if (isThenable(value)) throw unwritable(context, contentType, "it is a Promise. Await it first");
  const bytes = asBytes(value);
  if (bytes) return inMemory(bytes, BINARY);
  if (isBlob(value))
    return typed(blobBody(value), value.type || (typeOfFile((value as File).name) ?? BINARY));

  const kind = kindOf(value);
  // Under a declared charset it goes to the converter, since its own text has escapes of UTF-8.
  if (kind === "URLSearchParams" && !(isForm(contentType) && contentType?.charset))
    return inMemory(String(value), "application/x-www-form-urlencoded");
  if (kind === "FormData" || value instanceof Multipart || contentType?.type === "multipart") {
    return writeMultipart(value, headers, context);
  }
  return inMemory(
    writeValue(value, contentType ?? MediaType.APPLICATION_JSON, context),
    "application/json",
  );
}

function writeMultipart(value: object, headers: HttpHeaders, context: BodyContext): Written {
  const declared = headers.contentType;
  if (!(value instanceof Multipart) && !/^(?:Object|FormData)$/.test(kindOf(value))) {
    throw unwritable(context, declared, `it needs a record of parts by name, not ${kindOf(value)}`);
  }
  const boundary = declared?.parameters.boundary ?? newBoundary();
  const parts = value instanceof Multipart ? value : multipart(value);
  const body = multipartBody(parts, boundary, (part, partHeaders) =>
    writeBody(part, partHeaders, context),
  );
  if (declared?.parameters.boundary) return { body, headers };
  if (declared && declared.type !== "multipart") {
    throw unwritable(
      context,
      declared,
      "it has parts. Leave the content type out, or choose a multipart one",
    );
  }
  const type = headers.get("content-type") ?? "multipart/form-data";
  return { body, headers: headers.with("content-type", `${type}; boundary=${boundary}`) };
}

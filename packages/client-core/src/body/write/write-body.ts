import { HttpEntity, type HttpHeaders, MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { asBytes } from "../../text/bytes.js";
import { contentKindOf } from "../content-kind.js";
import { Form } from "../converters/form.js";
import { isForm } from "../converters/form-converter.js";
import { blobBody } from "./blob-body.js";
import { ofDeclaredLength } from "./declared-length.js";
import { type EncodedForm, encodedFormBody } from "./encoded-form.js";
import { typeOfFile } from "./file-types.js";
import { Multipart, multipart } from "./multipart.js";
import { multipartBody, newBoundary } from "./multipart-body.js";
import { MemoryBody, StreamBody, type WrittenBody } from "./request-body.js";
import type { WriteContext } from "./source-body.js";
import { factoryBody, type Source, sourceBody } from "./source-body.js";
import { unwritable } from "./unwritable.js";
import { inDeclaredCharset, writeValue } from "./write-value.js";

/** A body, and the headers that go with it. */
export interface Written {
  readonly body: WrittenBody | undefined;
  readonly headers: HttpHeaders;
}

const BINARY = "application/octet-stream";
const HEADERS_AS_BODY =
  "the Headers would be sent as the body. For headers alone, write new HttpEntity(undefined, headers)";

/** Whether a value says what its Content-Type is, and so overrides one that is only a default. */
export function hasOwnType(value: unknown): boolean {
  const kind = contentKindOf(value);
  if (kind === "blob") return (value as Blob).type !== "";
  return (
    value instanceof Multipart ||
    value instanceof Form ||
    kind === "form" ||
    kind === "encodedForm" ||
    kind === "params"
  );
}

/** Turns any value that a body can be into bytes or a stream, and completes Content-Type. */
export function writeBody(value: unknown, headers: HttpHeaders, context: WriteContext): Written {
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
  return written.body instanceof StreamBody && actual === undefined
    ? { ...written, body: ofDeclaredLength(written.body, declared, context) }
    : written;
}

function write(value: NonNullable<unknown>, headers: HttpHeaders, context: WriteContext): Written {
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

  if (value instanceof MemoryBody || value instanceof StreamBody) return typed(value, BINARY);
  const kind = value instanceof Form ? "params" : contentKindOf(value);
  switch (kind) {
    case "text":
      return inMemory(value as string, "text/plain;charset=UTF-8");
    case "bytes":
      return inMemory(asBytes(value) as Uint8Array, BINARY);
    case "blob": {
      const { type, name } = value as File;
      return typed(blobBody(value as Blob), type || (typeOfFile(name) ?? BINARY));
    }
    case "factory":
      return typed(factoryBody(value as () => unknown, contentType, context), BINARY);
    case "stream":
    case "observable": {
      const type =
        kind === "stream" ? MediaType.APPLICATION_OCTET_STREAM : MediaType.APPLICATION_JSON;
      return typed(sourceBody(value as Source, contentType ?? type, context), type.essence);
    }
    case "encodedForm": {
      const form = value as EncodedForm;
      return {
        headers: withBoundary(headers, form.getBoundary(), context),
        body: encodedFormBody(form, context),
      };
    }
    case "form":
      return writeMultipart(value, headers, context);
    case "promise":
    case "mono":
      throw unwritable(
        context,
        contentType,
        `it is a ${kind === "mono" ? "Mono" : "Promise"}. Await it first`,
      );
    case "headers":
      // Only a request is refused. A reply that is made by hand may have headers as its body.
      if (context.subject) throw unwritable(context, contentType, HEADERS_AS_BODY);
      break;
    case "params":
      // With a declared charset the converter writes it, because its own escapes are UTF-8.
      if (!(isForm(contentType) && contentType?.charset))
        return inMemory(String(value), "application/x-www-form-urlencoded");
  }
  if (value instanceof Multipart || contentType?.type === "multipart")
    return writeMultipart(value, headers, context);
  return inMemory(
    writeValue(value, contentType ?? MediaType.APPLICATION_JSON, context),
    "application/json",
  );
}

function writeMultipart(value: object, headers: HttpHeaders, context: WriteContext): Written {
  const declared = headers.contentType;
  if (!(value instanceof Multipart) && !/^(?:Object|FormData)$/.test(kindOf(value))) {
    throw unwritable(context, declared, `it needs a record of parts by name, not ${kindOf(value)}`);
  }
  const boundary = declared?.parameters.boundary ?? newBoundary();
  const parts = value instanceof Multipart ? value : multipart(value);
  const body = multipartBody(parts, boundary, (part, partHeaders) =>
    writeBody(part, partHeaders, context),
  );
  return { body, headers: withBoundary(headers, boundary, context) };
}

function withBoundary(headers: HttpHeaders, boundary: string, context: WriteContext): HttpHeaders {
  const declared = headers.contentType;
  if (declared?.parameters.boundary === boundary) return headers;
  if (declared && (declared.type !== "multipart" || declared.parameters.boundary)) {
    const reason =
      declared.type === "multipart"
        ? "it has a boundary of its own. Leave that out of the content type"
        : "it has parts. Leave the content type out, or choose a multipart one";
    throw unwritable(context, declared, reason);
  }
  const type = headers.get("content-type") ?? "multipart/form-data";
  return headers.with("content-type", `${type}; boundary=${boundary}`);
}

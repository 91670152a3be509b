import { MediaType } from "@freshet/http-core";
import { isThenable } from "../../async/thenable.js";
import type { BodyKind, BodyType } from "../../body-types/body-type.js";
import {
  type SchemaIssue,
  type StandardSchema,
  validate,
} from "../../body-types/standard-schema.js";
import { charsetOfJson, decodeText, decodeTextLeniently } from "../../text/decode-text.js";
import type { BodyContext } from "../body-context.js";
import { fieldsOf, isForm, readForm } from "../converters/form-converter.js";
import { isJson, isJsonLines, isJsonSequence } from "../converters/json-converter.js";
import { findConverter, type MessageBody } from "../converters/message-converter.js";
import { parseMultipart } from "./parse-multipart.js";
import { mismatch, type Reading, unreadable } from "./unreadable.js";

/** Enough for an excerpt, and for a long secret that starts within it. */
const EXCERPT_BYTES = 16 * 1024;

/** A body in memory, on its way to being a value. */
export class BufferedMessage implements MessageBody {
  readonly bytes: Uint8Array;
  readonly contentType: MediaType | undefined;
  readonly #context: BodyContext;
  #isReadAsJson = false;

  constructor(bytes: Uint8Array, contentType: MediaType | undefined, context: BodyContext) {
    this.bytes = bytes;
    this.contentType = contentType;
    this.#context = context;
  }

  text(fallbackCharset?: string): string {
    const declared = this.contentType?.charset;
    const charset =
      declared && (this.#isReadAsJson || isJson(this.contentType))
        ? charsetOfJson(declared)
        : declared;
    return decodeText(this.bytes, charset ?? fallbackCharset);
  }

  /** The value, or a promise of it if the converter or the schema is asynchronous. */
  read(kind: Exclude<BodyKind, "ReadableStream">, type: BodyType | undefined): unknown {
    if (kind !== "schema") return this.#guarded(kind);
    const schema = type as StandardSchema;
    const refuse = (issues: readonly SchemaIssue[]): never => {
      throw mismatch(this.#reading(), issues);
    };
    const check = (value: unknown): unknown => validate(schema, value, refuse);
    const value = this.#guarded(kind);
    if (isThenable(value)) return value.then(check);
    if (typeof value !== "string" || !this.#isPlainText()) return check(value);
    // Static hosts serve JSON as text/plain. The schema decides: the text first, then its JSON.
    return validate(schema, value, (issues) => {
      if (!/^\s*(?:[[{"]|-?\d[\d.eE+-]*\s*$|(?:true|false|null)\s*$)/.test(value)) refuse(issues);
      const parsed = this.#guarded("json");
      return isThenable(parsed) ? parsed.then(check) : check(parsed);
    });
  }

  #guarded(kind: Exclude<BodyKind, "ReadableStream">): unknown {
    try {
      const value = this.#convert(kind);
      return isThenable(value) ? value.then(undefined, (error) => this.#refuse(error)) : value;
    } catch (error) {
      return this.#refuse(error);
    }
  }

  #convert(kind: Exclude<BodyKind, "ReadableStream">): unknown {
    const { bytes, contentType } = this;
    if (kind === "String") return this.text();
    // A copy, as the bytes may lie in a socket's buffer, and the body can be read again.
    if (kind === "Uint8Array") return new Uint8Array(bytes);
    if (bytes.length === 0) return undefined;
    if (kind === "Blob")
      return new Blob([bytes as BlobPart], { type: contentType?.toString() ?? "" });
    if (kind === "URLSearchParams") return readForm(this);
    if (kind === "FormData") return this.#formData();

    const { converters } = this.#context;
    const converter = contentType && findConverter(converters, "read", contentType);
    if (converter) return converter.read(this);
    if (kind === "any") return contentType?.type === "text" ? this.text() : new Uint8Array(bytes);
    if (kind === "schema" && this.#isPlainText()) return this.text();
    if (kind === "schema" && isForm(contentType)) return fieldsOf(readForm(this));
    if (isJsonLines(contentType) || isJsonSequence(contentType))
      throw new TypeError("it holds many values. Read it with stream()");
    // JSON was asked for, so a missing or wrong label does not stand in the way.
    const json = findConverter(converters, "read", MediaType.APPLICATION_JSON);
    this.#isReadAsJson = true;
    if (json && (contentType?.suffix ?? contentType?.subtype) !== "xml") return json.read(this);
    throw new TypeError("no converter reads that type. Add one to messageConverters");
  }

  #formData(): FormData {
    if (this.contentType?.type === "multipart") return parseMultipart(this.bytes, this.contentType);
    if (!isForm(this.contentType)) throw new TypeError("it is not a form");
    const form = new FormData();
    for (const [name, value] of readForm(this)) form.append(name, value);
    return form;
  }

  /** Text that no converter reads. HTML is an error or login page, and never data. */
  #isPlainText(): boolean {
    const { contentType } = this;
    if (contentType?.type !== "text" || contentType.subtype === "html") return false;
    return !findConverter(this.#context.converters, "read", contentType);
  }

  #refuse(error: unknown): never {
    throw unreadable(this.#reading(), error);
  }

  #reading(): Reading {
    const { contentType } = this;
    const text = decodeTextLeniently(this.bytes.subarray(0, EXCERPT_BYTES), contentType?.charset);
    return { subject: this.#context.subject, contentType, text };
  }
}

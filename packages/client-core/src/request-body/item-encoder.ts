import type { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import type { BodyContext } from "../body-context.js";
import { asBytes, NO_BYTES, toBytes } from "../bytes.js";
import { isJson, isJsonLines } from "../converters/json-converter.js";
import { unwritable } from "./unwritable.js";
import { inDeclaredCharset, writeJsonLine } from "./write-value.js";

/**
 * Turns the items of a streamed body into bytes. The first item decides: text and bytes go out as
 * they are, and other values as NDJSON or as a JSON array, by Content-Type.
 */
export class ItemEncoder {
  readonly #contentType: MediaType | undefined;
  readonly #context: BodyContext;
  readonly #format: "lines" | "array" | undefined;
  #isRaw: boolean | undefined;

  /** @param isRaw Whether the source is known to hold bytes, even if it turns out empty. */
  constructor(contentType: MediaType | undefined, context: BodyContext, isRaw: boolean) {
    this.#contentType = contentType;
    this.#context = context;
    this.#format = isJsonLines(contentType) ? "lines" : isJson(contentType) ? "array" : undefined;
    this.#isRaw = isRaw || undefined;
  }

  encode(item: unknown): Uint8Array {
    const isFirst = this.#isRaw === undefined;
    const raw = typeof item === "string" ? item : asBytes(item);
    this.#isRaw ??= raw !== undefined;
    if (this.#isRaw && raw !== undefined) {
      return typeof raw === "string"
        ? toBytes(inDeclaredCharset(raw, this.#contentType, this.#context))
        : raw;
    }
    if (this.#isRaw || !this.#format) {
      const reason = `the stream gave a value of kind ${kindOf(item)}. A stream holds text and bytes, or else values under the content type application/x-ndjson or application/json`;
      throw unwritable(this.#context, this.#contentType, reason);
    }
    const text = writeJsonLine(item, this.#context);
    return toBytes(this.#format === "lines" ? `${text}\n` : (isFirst ? "[" : ",") + text);
  }

  end(): Uint8Array {
    if (this.#format !== "array" || this.#isRaw) return NO_BYTES;
    return toBytes(this.#isRaw === undefined ? "[]" : "]");
  }
}

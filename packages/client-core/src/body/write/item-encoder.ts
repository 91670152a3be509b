import type { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { asBytes, NO_BYTES, toBytes } from "../../text/bytes.js";
import type { BodyContext } from "../body-context.js";
import { isJson, isJsonLines } from "../converters/json-converter.js";
import { unwritable } from "./unwritable.js";
import { inDeclaredCharset, writeJsonLine } from "./write-value.js";

/** What is known of a source's items before the first: an Observable's strings are values. */
export type ItemKind = "bytes" | "values" | "unknown";

/**
 * Turns the items of a streamed body into bytes. The first item decides: text and bytes go out as
 * they are, and other values as NDJSON or as a JSON array, by Content-Type.
 */
export class ItemEncoder {
  readonly #contentType: MediaType | undefined;
  readonly #context: BodyContext;
  readonly #format: "lines" | "array" | undefined;
  readonly #takesTextAsValue: boolean;
  #isRaw: boolean | undefined;
  /** The first half of a surrogate pair, at which a piece of text was cut. */
  #halfPair = "";

  constructor(contentType: MediaType | undefined, context: BodyContext, kind: ItemKind) {
    this.#contentType = contentType;
    this.#context = context;
    this.#format = isJsonLines(contentType) ? "lines" : isJson(contentType) ? "array" : undefined;
    this.#takesTextAsValue = kind === "values" && this.#format !== undefined;
    this.#isRaw = kind === "bytes" || undefined;
  }

  encode(item: unknown): Uint8Array {
    const isFirst = this.#isRaw === undefined;
    const raw = typeof item === "string" && !this.#takesTextAsValue ? item : asBytes(item);
    this.#isRaw ??= raw !== undefined;
    if (this.#isRaw && raw !== undefined) {
      if (typeof raw === "string") return this.#encodeText(raw);
      if (this.#halfPair) throw this.#halfCharacter();
      return raw;
    }
    if (this.#isRaw || !this.#format) {
      const remedy = this.#isRaw
        ? "It began with text or bytes, so it must hold nothing else"
        : "To send values, set the content type application/x-ndjson or application/json";
      throw unwritable(
        this.#context,
        this.#contentType,
        `the stream gave a value of kind ${kindOf(item)}. ${remedy}`,
      );
    }
    const text = writeJsonLine(item, this.#context);
    return toBytes(this.#format === "lines" ? `${text}\n` : (isFirst ? "[" : ",") + text);
  }

  end(): Uint8Array {
    if (this.#halfPair) throw this.#halfCharacter();
    if (this.#format !== "array" || this.#isRaw) return NO_BYTES;
    return toBytes(this.#isRaw === undefined ? "[]" : "]");
  }

  #encodeText(piece: string): Uint8Array {
    const text = this.#halfPair + piece;
    this.#halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    const whole = this.#halfPair ? text.slice(0, -1) : text;
    return toBytes(inDeclaredCharset(whole, this.#contentType, this.#context));
  }

  #halfCharacter(): Error {
    return unwritable(
      this.#context,
      this.#contentType,
      "its text ends in half of a surrogate pair",
    );
  }
}

import type { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { charsetOfJson, chunkDecoder } from "../../text/decode-text.js";
import { refuseHiddenContent } from "./hidden-content.js";
import type { MessageConverter } from "./message-converter.js";

/** Options of {@link jsonConverter}. */
export interface JsonConverterOptions {
  /** Used in place of `JSON.parse`, for whole bodies and for the elements of streams. */
  readonly parse?: ((text: string) => unknown) | undefined;
  /** Used in place of `JSON.stringify`. */
  readonly stringify?: ((value: unknown) => string | undefined) | undefined;
}

/** Whether a media type is JSON, or has the suffix `+json`. */
export function isJson(type: MediaType | undefined): boolean {
  return (type?.suffix ?? type?.subtype) === "json";
}

/** Whether a media type is NDJSON or JSON Lines, under any of their names. */
export function isJsonLines(type: MediaType | undefined): boolean {
  return /^(?:x-)?(?:ndjson|jsonl|json-?lines)$/.test(type?.subtype ?? "");
}

/** Whether a media type is a JSON text sequence (RFC 7464), or has the suffix `+json-seq`. */
export function isJsonSequence(type: MediaType | undefined): boolean {
  return (type?.suffix ?? type?.subtype) === "json-seq";
}

/**
 * Reads and writes JSON and every `+json` type. Clients have one already: add your own to change
 * how JSON is parsed.
 *
 * @example
 * import { parse, stringify } from "lossless-json";
 * RestClient.create({ messageConverters: [jsonConverter({ parse, stringify })] });
 */
export function jsonConverter({
  parse = JSON.parse,
  stringify = JSON.stringify,
}: JsonConverterOptions = {}): MessageConverter {
  const isHandled = (value: object): boolean => {
    const squeezed = (text: string | undefined): unknown => text?.replace(/\s/g, "");
    return (
      stringify !== JSON.stringify && squeezed(stringify(value)) !== squeezed(JSON.stringify(value))
    );
  };
  return {
    accept: "application/json",
    supports: isJson,
    read(body) {
      const text = body.text();
      // U+FFFD may stand for bytes that were not valid. The strict decoder throws if so.
      if (text.includes("\ufffd"))
        chunkDecoder(charsetOfJson(body.contentType?.charset), "strict")(body.bytes, true);
      // The body was a byte-order mark alone.
      return text === "" ? undefined : parse(text);
    },
    write(value) {
      let text: string | undefined;
      try {
        text = stringify(value);
      } catch (error) {
        // A socket or a timer is circular too, and is better refused by its name.
        refuseHiddenContent(value, { isHandled, opensToJson: false });
        throw error;
      }
      if (text === undefined)
        throw new TypeError(`JSON has no text for a value of kind ${kindOf(value)}`);
      refuseHiddenContent(value, { isHandled, opensToJson: text.includes("{}") });
      return text;
    },
  };
}

import type { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { chunkDecoder } from "../../text/decode-text.js";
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
  stringify = stringifyWhole,
}: JsonConverterOptions = {}): MessageConverter {
  return {
    accept: "application/json",
    supports: isJson,
    read(body) {
      const text = body.text();
      // A replacement character may hide a lost one, which the strict decoder refuses.
      if (text.includes("\ufffd")) chunkDecoder(body.contentType?.charset, true)(body.bytes, true);
      // The body was a byte-order mark alone.
      return text === "" ? undefined : parse(text);
    },
    write(value) {
      const text = stringify(value);
      if (text === undefined)
        throw new TypeError(`JSON has no text for a value of kind ${kindOf(value)}`);
      if (text === "{}" && (value as Set<unknown>).size) refuseOpaque("", value);
      return text;
    },
  };
}

function stringifyWhole(value: unknown): string | undefined {
  const text: string | undefined = JSON.stringify(value);
  // A lost Map or Promise leaves `{}` behind, so only then is the slower pass needed.
  if (text?.includes("{}")) JSON.stringify(value, refuseOpaque);
  return text;
}

/** A Map, a Promise, a Blob and the like keep their content where `JSON.stringify` does not look. */
function refuseOpaque(key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const kind = Symbol.asyncIterator in value ? "stream" : kindOf(value);
  if (/^(?:Object|Array|String|Number|Boolean)$/.test(kind)) return value;
  if (kind !== "stream" && Object.keys(value).length > 0) return value;
  const remedy = /^(?:stream|Blob|File)$/.test(kind)
    ? "Send it with multipart()"
    : "Turn it into plain objects and arrays first";
  throw new TypeError(`the ${kind}${key && ` at "${key}"`} would be sent as {}. ${remedy}`);
}

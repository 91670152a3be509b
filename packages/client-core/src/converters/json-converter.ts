import type { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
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
      // The body was a byte-order mark alone.
      return text === "" ? undefined : parse(text);
    },
    write(value) {
      const text = stringify(value);
      if (text === undefined) throw new TypeError(`JSON cannot hold a ${kindOf(value)}`);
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

function refuseOpaque(key: string, value: unknown): unknown {
  const kind = kindOf(value);
  if (
    !/^(?:Promise|(?:Weak)?(?:Map|Set)|Blob|File|FormData|ArrayBuffer|ReadableStream)$/.test(kind)
  )
    return value;
  throw new TypeError(
    `the ${kind}${key && ` at "${key}"`} would be sent as {}. Turn it into plain objects and arrays first`,
  );
}

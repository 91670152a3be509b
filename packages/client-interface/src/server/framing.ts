import { decodeText, isJson, isJsonLines } from "@freshet/client-core/engine";
import { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import type { BodyKind } from "../definition/body-kind.js";
import { isEventStream } from "../media-types.js";
import { converterFor, type Settings } from "./settings.js";

/** How the elements of a stream are written. */
export interface Framing {
  element(value: unknown, index: number): string | Uint8Array;
  /** What follows the last element. */
  end?(count: number): string;
}

export const CHUNKS: Framing = {
  element(value) {
    if (typeof value === "string" || kindOf(value) === "Uint8Array") return value as Uint8Array;
    throw new TypeError(`This stream holds text or bytes, and its handler gave ${kindOf(value)}.`);
  },
};

/** The framing that a client undoes when it reads elements of this kind under this media type. */
export function framingFor(
  kind: BodyKind,
  type: MediaType | undefined,
  settings: Settings,
): Framing {
  const converter = converterFor(settings, "write", MediaType.APPLICATION_JSON);
  const toJson = (value: unknown): string => {
    const json = converter?.write(value, MediaType.APPLICATION_JSON) ?? "";
    return (typeof json === "string" ? json : decodeText(json)).replace(/[\r\n]/g, "");
  };
  const toText = (value: unknown): string =>
    typeof value === "string" && (kind === "String" || kind === "any") ? value : toJson(value);

  if (kind === "Uint8Array") return CHUNKS;
  if (isEventStream(type))
    return { element: (value) => `data: ${toText(value).replace(/\r\n?|\n/g, "\ndata: ")}\n\n` };
  if (kind !== "String" && isJsonLines(type)) return { element: (value) => `${toJson(value)}\n` };
  if (kind !== "String" && isJson(type)) {
    return {
      element: (value, index) => (index === 0 ? "[" : ",") + toJson(value),
      end: (count) => (count === 0 ? "[]" : "]"),
    };
  }
  if (kind === "any" && type?.type !== "text") return CHUNKS;
  return { element: (value) => `${toText(value)}\n` };
}

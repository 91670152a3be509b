import {
  decodeText,
  isJson,
  isJsonLines,
  isJsonSequence,
  listPathOf,
} from "@freshet/client-core/engine";
import { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import type { Reply } from "../definition/returns.js";
import { isEventStream } from "../media-types.js";
import type { OutgoingEvent } from "./handler-types.js";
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
  { kind, wantsEvents, options: { at, until } }: Reply,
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
  if (isEventStream(type)) {
    const data = (text: string): string => `data: ${text.replace(/\r\n?|\n/g, "\ndata: ")}\n\n`;
    return {
      element: wantsEvents
        ? (event) => linesBeforeData(event) + data(toText((event as OutgoingEvent).data))
        : (value) => data(toText(value)),
      end: () => (typeof until === "string" ? data(until) : ""),
    };
  }
  if (at !== undefined) return jsonList(listPathOf(at), toJson);
  if (kind !== "String") {
    if (isJsonLines(type)) return { element: (value) => `${toJson(value)}\n` };
    if (isJsonSequence(type)) return { element: (value) => `\x1e${toJson(value)}\n` };
    if (isJson(type)) return jsonList([], toJson);
  }
  if (kind === "any" && type?.type !== "text") return CHUNKS;
  return { element: (value) => `${toText(value)}\n` };
}

/** A JSON array, inside an object for each key of `path`. */
function jsonList(path: readonly string[], toJson: (value: unknown) => string): Framing {
  const start = `${path.map((key) => `{${JSON.stringify(key)}:`).join("")}[`;
  return {
    element: (value, index) => (index === 0 ? start : ",") + toJson(value),
    end: (count) => `${count === 0 ? start : ""}]${"}".repeat(path.length)}`,
  };
}

/** The lines of an event that come before its data. */
function linesBeforeData(given: unknown): string {
  const { event, id, retry, data } = Object(given) as OutgoingEvent;
  if (data === undefined)
    throw new TypeError("A handler of eventsOf() yields records such as { event, id, data }.");
  if (retry !== undefined && !(Number.isSafeInteger(retry) && retry >= 0))
    throw new TypeError("An event's retry is a whole number of milliseconds.");
  const lines = Object.entries({ event, id, retry }).flatMap(([name, value]) => {
    if (value === undefined || value === null) return [];
    if (/[\r\n\0]/.test(String(value)))
      throw new TypeError(`An event's ${name} cannot hold CR, LF or NUL.`);
    return `${name}: ${value}\n`;
  });
  return lines.join("");
}

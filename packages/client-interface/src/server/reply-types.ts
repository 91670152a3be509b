import { isForm, isJson, isJsonLines, isJsonSequence } from "@freshet/client-core/engine";
import { MediaType } from "@freshet/http-core";
import { isValueKind } from "../definition/body-kind.js";
import type { Endpoint } from "../definition/endpoint.js";
import { impliedType, type Reply } from "../definition/returns.js";
import { isEventStream } from "../media-types.js";
import { converterFor, type Settings } from "./settings.js";

const { APPLICATION_JSON, APPLICATION_NDJSON, TEXT_EVENT_STREAM, TEXT_PLAIN } = MediaType;

/** The media types that an endpoint can answer in, best first. None, if only its handler knows. */
export function replyTypesOf({ accept, reply }: Endpoint, settings: Settings): MediaType[] {
  if (reply.content === "nothing" || reply.content === "headers") return [];
  const natural = naturalTypes(reply, settings);
  if (!accept) return natural;
  const declared = accept
    .filter(({ quality }) => quality > 0)
    .sort((one, other) => other.quality - one.quality)
    .flatMap((range) =>
      range.isConcrete ? withoutQuality(range) : natural.filter((type) => range.includes(type)),
    );
  if (!isValueKind(reply.kind) || impliedType(reply)) return declared;
  if (reply.content === "stream") {
    // An interface's `accept` is seldom meant to rule out the formats that are made for streams.
    const framed = declared.filter(
      (type) =>
        isJson(type) ||
        isJsonSequence(type) ||
        isJsonLines(type) ||
        isEventStream(type) ||
        reply.kind === "any",
    );
    return [...framed, ...natural.filter((type) => !framed.some((one) => one.equals(type)))];
  }
  const writable = declared.filter(
    (type) =>
      reply.kind === "any" ||
      type.type === "text" ||
      isForm(type) ||
      isJsonLines(type) ||
      converterFor(settings, "write", type),
  );
  return writable.length > 0 ? writable : declared;
}

function naturalTypes({ content, kind }: Reply, { converters }: Settings): MediaType[] {
  if (kind === "String") return content === "body" ? [TEXT_PLAIN] : [TEXT_PLAIN, TEXT_EVENT_STREAM];
  if (kind === "URLSearchParams") return [MediaType.APPLICATION_FORM_URLENCODED];
  if (kind === "FormData") return [MediaType.MULTIPART_FORM_DATA];
  if (!isValueKind(kind) || (kind === "any" && content === "body")) return [];
  if (content === "stream") return [APPLICATION_NDJSON, APPLICATION_JSON, TEXT_EVENT_STREAM];
  const converted = converters
    .flatMap(({ accept = "", write }) => (write ? MediaType.parseList(accept) : []))
    .filter(({ isConcrete, essence }) => isConcrete && essence !== APPLICATION_JSON.essence);
  return [APPLICATION_JSON, ...converted.map(withoutQuality)];
}

function withoutQuality({ type, subtype, parameters: { q, ...rest } }: MediaType): MediaType {
  return new MediaType(type, subtype, rest);
}

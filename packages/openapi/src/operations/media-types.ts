import { type JsonObject, objectOf } from "../document/json.js";

/** In the order of preference, where an operation offers several. */
const KINDS = [
  ["json", /^application\/json$/],
  ["events", /^text\/event-stream$/],
  ["lines", /^application\/(?:(?:x-)?(?:nd-?json|jsonl(?:ines)?)|json-seq|stream\+json)$/],
  ["json", /^(?!.*json-patch).*[/+](?:x-)?(?:amz-)?json(?:-[\d.]+)?$/],
  ["json", /\+json$/],
  ["form", /^application\/x-www-form-urlencoded$/],
  ["multipart", /^multipart\/[^*]/],
  ["any", /^(?:\*|application)\/\*$/],
  ["text", /^text\/|[/+](?:x-)?(?:xml|yaml|javascript|graphql|jwt|sdp|sql)$/],
  ["binary", /./],
] as const;

export type MediaKind = (typeof KINDS)[number][0];

/** One entry of a `content` map. */
export interface Media {
  readonly kind: MediaKind;
  /** Its media type, unless that is a range or is malformed. */
  readonly type: string | undefined;
  readonly source: JsonObject;
}

const TOKEN = "[\\w!#$%&'+.^`|~-]+";
const ESSENCE = new RegExp(`^(?:${TOKEN}|\\*)/(?:${TOKEN}|\\*|\\*\\+${TOKEN})$`);
/** A weight is no part of a type, and the client chooses the charset. */
const PARAMETER = new RegExp(`^(?!q=|charset=)${TOKEN}=(?:${TOKEN}|"[ !#-[\\]-~]*")$`, "i");

/** The entries of a `content` map, the best first. */
export function mediaIn(content: unknown): Media[] {
  return Object.entries(objectOf(content))
    .flatMap(([types, source]) => types.split(",").map((type) => ranked(type, objectOf(source))))
    .sort((one, other) => one.rank - other.rank);
}

/** The media type that a part's `contentType` fixes, if it names just one. */
export function soleMedia(contentType: string | undefined): Media | undefined {
  const all = contentType === undefined ? [] : mediaIn({ [contentType]: {} });
  return all.length === 1 ? all[0] : undefined;
}

function ranked(written: string, source: JsonObject): Media & { rank: number } {
  const [first = "", ...parameters] = written.split(";").map((part) => part.trim());
  const essence = ESSENCE.test(first) ? first.toLowerCase() : "*/*";
  const index = KINDS.findIndex(([, pattern]) => pattern.test(essence));
  const kept = parameters.filter((parameter) => PARAMETER.test(parameter));
  const type = essence.includes("*") ? undefined : [essence, ...kept].join("; ");
  const rank = index + (type === essence ? 0 : 0.5);
  return { kind: KINDS[index]?.[0] ?? "binary", type, source, rank };
}

import type { MediaType } from "@freshet/http-core";

export function isJson(type: MediaType | undefined): boolean {
  return (type?.suffix ?? type?.subtype) === "json";
}

export function isJsonLines(type: MediaType | undefined): boolean {
  return /^(?:x-)?(?:ndjson|jsonl|json-?lines)$/.test(type?.subtype ?? "");
}

export function isForm(type: MediaType | undefined): boolean {
  return type?.essence === "application/x-www-form-urlencoded";
}

export function isMultipart(type: MediaType | undefined): boolean {
  return type?.type === "multipart";
}

export function isEventStream(type: MediaType | undefined): boolean {
  return type?.essence === "text/event-stream";
}

import type { MediaType } from "@freshet/http-core";

export function isMultipart(type: MediaType | undefined): boolean {
  return type?.type === "multipart";
}

export function isEventStream(type: MediaType | undefined): boolean {
  return type?.essence === "text/event-stream";
}

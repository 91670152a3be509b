import type { MediaType } from "@freshet/http-core";

export function isForm(type: MediaType | undefined): boolean {
  return type?.essence === "application/x-www-form-urlencoded";
}

export function isMultipart(type: MediaType | undefined): boolean {
  return type?.type === "multipart";
}

export function isEventStream(type: MediaType | undefined): boolean {
  return type?.essence === "text/event-stream";
}

import type { ClientRequest } from "@freshet/client-core";

/** A request's own Authorization wins, as it does over a default header. */
export function needsCredentials(request: ClientRequest): boolean {
  return request.trusted && !request.headers.has("authorization");
}

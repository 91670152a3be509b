import type { Interceptor } from "@freshet/client-core";
import { check } from "../checks.js";
import { named } from "../named.js";
import { needsCredentials } from "./needs-credentials.js";

/**
 * Sends a user name and password, in UTF-8, to trusted origins. A request that has its own
 * Authorization keeps it.
 *
 * @throws TypeError for a colon in the user name, or a control character in either (RFC 7617).
 * @example
 * RestClient.builder().baseUrl(url).interceptor(basicAuth("ada", password)).build();
 */
export function basicAuth(user: string, password: string): Interceptor {
  check("basicAuth", "user name", user, [
    (value) => typeof value === "string" && !/[:\p{Cc}]/u.test(value),
    "a string with no colon and no control character",
  ]);
  check("basicAuth", "password", password, [
    (value) => typeof value === "string" && !/\p{Cc}/u.test(value),
    "a string with no line break or other control character",
  ]);
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  const header = `Basic ${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
  return named("basicAuth", (request, next) =>
    next(needsCredentials(request) ? request.withHeader("Authorization", header) : request),
  );
}

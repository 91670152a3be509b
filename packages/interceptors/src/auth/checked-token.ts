import { type Check, check } from "../checks.js";

export const TOKEN: Check = [
  (value) => typeof value === "string" && /^[\x21-\x7e][\x20-\x7e]*$/.test(value),
  "a string of printable ASCII that is not empty and has no line break",
];

/** Keeps `Bearer undefined` off the wire. `origin` says where the token came from. */
export function checkedToken(token: unknown, origin: string): string {
  check("bearerAuth", origin, token, TOKEN);
  return token as string;
}

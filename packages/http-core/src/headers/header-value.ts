import { boundedCache } from "../bounded-cache.js";
import { isToken } from "../grammar/token.js";
import { kindOf } from "../kind-of.js";
import { MediaType } from "../media-type/media-type.js";

type SingleValue = string | number | boolean | bigint | Date | MediaType;

/** What a header can be set to. A `Date` becomes an HTTP date, and a list repeats the header. */
export type HeaderValue = SingleValue | readonly SingleValue[];

/** The name in lower case. */
export const checkedName: (name: string) => string = /* @__PURE__ */ boundedCache((name) => {
  if (isToken(name)) return name.toLowerCase();
  if (typeof name !== "string") {
    throw new TypeError(
      `Invalid header name: expected a string, not ${kindOf(name)}. For several, write headers({ name: value }).`,
    );
  }
  // What follows a colon or a line break is probably a value, which may be a secret.
  const shown = String(name).replace(/([:\r\n]).+/s, "$1…");
  throw new TypeError(
    `Invalid header name ${JSON.stringify(shown)}: use letters, digits and dashes, without spaces.`,
  );
});

/** The text of one value. Errors leave the value out, as it may be a secret. */
export function checkedValue(name: string, value: unknown): string {
  const text = typeof value === "string" ? value : toText(name, value);
  if (/[\r\n\0]/.test(text)) {
    throw new TypeError(`Invalid value for header "${name}": remove its CR, LF or NUL.`);
  }
  if (text.trim().length === text.length) return text;
  return text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
}

function toText(name: string, value: unknown): string {
  const kind = kindOf(value);
  if (kind === "Date" && !Number.isNaN(Number(value))) return (value as Date).toUTCString();
  if (/^(?:Number|Boolean|BigInt|URL)$/.test(kind) || value instanceof MediaType) {
    return String(value);
  }
  throw new TypeError(
    `Invalid value for header "${name}": expected a string, a number or a valid Date, not ${kind === "Date" ? "an invalid one" : kind}.`,
  );
}

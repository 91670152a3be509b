import { type HeaderValue, MediaType, type MediaTypeLike } from "@freshet/http-core";
import { resolveLocation } from "@freshet/http-core/support";
import { show } from "../../failure/show.js";
import { concealed } from "../../matching/conceal.js";
import { patternOf, unlessContentType, unlessHeader } from "../../matching/message-parts.js";
import {
  unless,
  unlessAccepted,
  type ValueCallback,
  type Verdict,
} from "../../matching/mismatch.js";
import { requireSome, requireValue } from "../../matching/required.js";
import type { Reply } from "../chain/reply.js";
import type { Checks } from "./checks.js";

/** Checks on a reply's headers. A name's case does not matter. */
export interface HeaderAssertions<Next> {
  /** The header has this value; or, if it repeats, just these values in this order. */
  valueEquals(name: string, value: HeaderValue, ...more: readonly HeaderValue[]): Next;
  /** The pattern is found in the header's value. */
  valueMatches(name: string, pattern: RegExp | string): Next;
  /** The header is present, and the callback neither throws nor returns `false` for its value. */
  value(name: string, callback: ValueCallback<string>): Next;
  /** The header is present. */
  exists(name: string): Next;
  /** The header is absent. */
  doesNotExist(name: string): Next;
  /** Content-Type is this type. Parameters that you leave out, such as a charset, do not count. */
  contentType(type: MediaTypeLike): Next;
  /** Content-Type fits this range, such as `text/*`. */
  contentTypeCompatibleWith(range: MediaTypeLike): Next;
  /** Content-Length is this many bytes. */
  contentLength(bytes: number): Next;
  /** Location leads to this URL. Either may be relative to the request's. */
  location(url: string | URL): Next;
}

export const HEADER_CHECKS: Checks<HeaderAssertions<unknown>, Reply> = {
  valueEquals: ({ headers }, name, ...values) =>
    unlessHeader(headers, name, requireSome(values, "value").flat()),
  valueMatches: ({ headers }, name, pattern) => unlessHeader(headers, name, patternOf(pattern)),
  value: async (reply, name, callback) =>
    exists(reply, name) ??
    concealed(
      name,
      await unlessAccepted(`header "${name}"`, reply.headers.get(name) as string, callback),
    ),
  exists,
  doesNotExist: ({ headers }, name) => unlessHeader(headers, name, []),
  contentType: ({ headers }, type) => unlessContentType(headers, type),
  contentTypeCompatibleWith: ({ headers }, range) =>
    unless(
      headers.contentType?.isCompatibleWith(MediaType.parse(range)) ?? false,
      "content type",
      `one that fits ${range}`,
      show(headers.get("content-type")),
    ),
  contentLength: ({ headers }, bytes) => unlessHeader(headers, "Content-Length", bytes),
  location({ headers, url }, expected) {
    requireValue(expected);
    const isSame = resolveLocation(headers, url)?.href === new URL(expected, url).href;
    const actual = show(headers.get("location"));
    return concealed(
      "location",
      unless(isSame, 'header "Location"', show(String(expected)), actual),
    );
  },
};

function exists({ headers }: Reply, name: string): Verdict {
  return unless(headers.has(name), `header "${name}"`, "a value", "nothing");
}

import { partsOfUrl, type UrlParts } from "@freshet/http-core/support";
import type { Call } from "../../call/call.js";
import type { EngineResponse } from "../../call/engine-response.js";
import { trusts } from "../../call/trust.js";
import { misuse, type Subject } from "../../errors/messages.js";

/** The URL in `Link: <…>; rel="next"`, if the reply has one. */
export function linkedPage({ headers, url, subject }: EngineResponse): URL | undefined {
  const links = headers.links.filter(({ rel }) => rel === "next");
  if (links.length === 0 && mentionsNext(headers.get("link") ?? "")) {
    const text =
      'the Link header names a next page, but is not of the form <url>; rel="next". Read it yourself in the option next.';
    throw misuse(subject, text);
  }
  // A link with an anchor is about another resource.
  const link = links.find(({ parameters }) => !parameters.anchor);
  if (!link) return undefined;
  // A link that is no URL gets the same error as one that is not http or https.
  return URL.canParse(link.href, url) ? new URL(link.href, url) : new URL("about:invalid");
}

/** Looks for the relation as loosely as servers write it, but not inside a target or a title. */
function mentionsNext(header: string): boolean {
  const pieces = header.matchAll(/<[^<>]*>|\brel\s*=\s*("[^"]*|[^;,]*)"?|"[^"<>]*"/gi);
  return [...pieces].some(([, relations = ""]) => /(?:^|["'\s,])next(?![\w-])/i.test(relations));
}

/**
 * Where a link leads. A server behind a TLS proxy often writes `http://` for itself, and following
 * that would lose the credentials.
 */
export function linkTarget(link: URL, call: Call, from: Subject): UrlParts {
  if (!/^https?:$/.test(link.protocol))
    throw misuse(from, "the link to the next page is not an http or https URL.");
  const { protocol, hostname, port, origin } = new URL(from.target.origin);
  const meansItself =
    protocol === "https:" &&
    link.protocol === "http:" &&
    link.hostname === hostname &&
    ["", port || "443"].includes(link.port) &&
    !trusts(call, link.origin);
  return meansItself ? { ...partsOfUrl(link), origin } : partsOfUrl(link);
}

// What an origin may be told. `trust.test.ts` has it as a table.

import type { HttpHeaders } from "@freshet/http-core";
import { isHarmlessHeader, type UrlNotes, type UrlParts } from "@freshet/http-core/support";
import type { Subject } from "../errors/messages.js";
import type { Settings } from "../options/settings.js";
import type { RequestSpec } from "./request-spec.js";

/** What decides which origins a call trusts. */
interface Trusting {
  readonly settings: Settings;
  /** An origin that this call alone trusts. */
  readonly homeOrigin: string | undefined;
}

/** Where a request goes, and what it tells there. */
interface Addressed {
  readonly target: UrlParts;
  readonly headers: HttpHeaders;
}

export function trusts({ settings, homeOrigin }: Trusting, origin: string): boolean {
  return origin === homeOrigin || settings.trustedOrigins.has(origin);
}

/**
 * The origin that a call trusts for having named it, if any.
 *
 * @param base The base URL that a builder started from, if its host has variables.
 */
export function homeOriginOf(
  { hasBaseUrl, uriBuilderFactory }: Settings,
  spec: RequestSpec,
  { origin }: UrlParts,
  base?: UrlNotes["base"],
): string | undefined {
  if (spec.page) return spec.page.homeOrigin;
  if (!hasBaseUrl) return origin;
  // A base URL with a variable in its host has a different origin from call to call.
  const { uri = "", uriCallback } = spec;
  const isJoined = typeof uri === "string" && !/^https?:\/\//i.test(uri) && !uriCallback;
  const ownBase = spec.uriBuilderFactory ? undefined : uriBuilderFactory.options?.baseUrl;
  if (ownBase === undefined) return undefined;
  if (isJoined) return origin;
  return base?.url === ownBase ? base.origin : undefined;
}

/**
 * Moves a request to a new URL. If that is not trusted, the client's defaults stay behind. The
 * request's own headers go along only if the caller chose the URL, and not if a server did.
 */
export function moved(
  call: Trusting,
  from: Addressed,
  target: UrlParts,
  chooser: "caller" | "server",
): Addressed {
  const isTrusted = trusts(call, target.origin);
  const { headers } = from;
  if (chooser === "caller") {
    const leavesTrust = !isTrusted && trusts(call, from.target.origin);
    const { defaultHeaders } = call.settings;
    return { target, headers: leavesTrust ? defaultHeaders.removeFrom(headers) : headers };
  }
  if (target.origin === from.target.origin)
    return { target: withUserinfoOf(from.target, target), headers };
  return { target, headers: isTrusted ? headers.without("host") : harmlessOf(headers) };
}

/**
 * The spec for a later page, which a server has led to through these origins. As on a redirect,
 * credentials are gone for good once an untrusted origin has had a say.
 *
 * @param own The origins of this page, as the caller named it and as its interceptors sent it.
 */
export function turnedTo(
  call: Trusting & { readonly spec: RequestSpec },
  own: readonly (string | undefined)[],
  way: readonly Pick<Subject, "target">[],
  target: UrlParts,
): Pick<RequestSpec, "headers" | "page"> {
  const { headers, page } = call.spec;
  const isForeign =
    page?.isForeign === true ||
    way.some(({ target: { origin } }) => !own.includes(origin) && !trusts(call, origin));
  return {
    headers: own.includes(target.origin) ? headers : headers?.without("host"),
    page: { target, homeOrigin: call.homeOrigin, isForeign },
  };
}

/** The headers that any origin may be told. */
export function harmlessOf(headers: HttpHeaders): HttpHeaders {
  return headers.filter(isHarmlessHeader);
}

/** A link or a Location has no userinfo, yet on the same origin it needs the same credentials. */
export function withUserinfoOf(home: UrlParts | undefined, target: UrlParts): UrlParts {
  if (!home?.userinfo || target.userinfo || target.origin !== home.origin) return target;
  return { ...target, userinfo: home.userinfo };
}

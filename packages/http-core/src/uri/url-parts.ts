import { boundedCache } from "../bounded-cache.js";
import { kindOf } from "../kind-of.js";
import { UriTemplateError } from "./uri-template-error.js";

/** An encoded URL in pieces. A call works on these, since parsing a `URL` costs more than it needs. */
export interface UrlParts {
  /** `https://host:port`, normalised; empty while the URL is relative. */
  readonly origin: string;
  /** `user:password`, or empty. */
  readonly userinfo: string;
  /** The path. */
  readonly path: string;
  /** The query, without its `?`. */
  readonly query: string;
  /** The fragment, without its `#`. */
  readonly fragment: string;
}

/** The empty relative URL. */
export const NO_URL: UrlParts = { origin: "", userinfo: "", path: "", query: "", fragment: "" };

/** Matches the scheme and authority of an absolute URL. */
export const ABSOLUTE: RegExp = /^https?:\/\/[^/?#]*/i;

/**
 * Takes a `URL` apart, without changing any of it.
 *
 * @throws UriTemplateError unless it is an http or https URL.
 */
export function partsOfUrl(url: URL): UrlParts {
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    const shown = url?.protocol ? `a ${url.protocol} URL` : kindOf(url);
    throw new UriTemplateError(`Expected a URI template, or an http or https URL, not ${shown}.`);
  }
  return {
    origin: url.origin,
    userinfo: url.password ? `${url.username}:${url.password}` : url.username,
    path: url.pathname,
    query: url.search.slice(1),
    fragment: url.hash.slice(1),
  };
}

/** Puts absolute parts together as a new `URL`. */
export function urlOfParts({ origin, userinfo, path, query, fragment }: UrlParts): URL {
  const authority = userinfo ? origin.replace("//", () => `//${userinfo}@`) : origin;
  return new URL(authority + path + (query && `?${query}`) + (fragment && `#${fragment}`));
}

/** Normalises `scheme://authority`. */
export const partsOfAuthority: (text: string) => UrlParts = boundedCache((text) => {
  try {
    if (!text.includes("\\")) return { ...partsOfUrl(new URL(text)), path: "" };
  } catch {
    // No error shows the text: with a `#` or `/` in a password, it is the password's start.
  }
  throw new UriTemplateError(
    "Invalid host or port in the URL. Percent-encode any password, and write a variable that holds both host and port as {+host}.",
  );
});

/** Puts `relative` under `base`: one slash joins the paths, and the queries merge. */
export function joinParts(base: UrlParts, relative: UrlParts): UrlParts {
  return {
    origin: base.origin,
    userinfo: base.userinfo,
    path: joinPaths(base.path, relative.path),
    query: joinQueries(base.query, relative.query),
    fragment: relative.fragment || base.fragment,
  };
}

function joinPaths(base: string, path: string): string {
  if (path === "") return base;
  let end = base.length;
  while (base[end - 1] === "/") end--;
  let start = 0;
  while (path[start] === "/") start++;
  return base.slice(0, end) + (start === 1 ? path : `/${path.slice(start)}`);
}

export function joinQueries(first: string, second: string): string {
  return first && second ? `${first}&${second}` : first || second;
}

import { UriBuilderFactory, UriTemplate } from "@freshet/http-core";
import { kindOf, type UncheckedUriArguments } from "@freshet/http-core/support";
import { isRegExp } from "../matching/message-parts.js";

/** The URLs that an expectation is for. */
export interface UrlPattern {
  /** How it reads in a message. */
  readonly text: string;
  /** The template's variables if the URL fits, else `undefined`. */
  match(url: URL): Record<string, string> | undefined;
}

/** Lends a relative template an origin while it is expanded. */
const ANY_ORIGIN = "http://any.invalid";
const PARTS =
  /^(https?:\/\/(?:[^/?#{]|\{[^/?#}]*\})*)?((?:[^?#{]|\{[^}]*\})*)(?:\?([^#]*))?(?:#.*)?$/is;

/** @throws TypeError or UriTemplateError */
export function urlPattern(url: string | URL | RegExp, values: readonly unknown[]): UrlPattern {
  if (isRegExp(url)) {
    const fits = ({ href, pathname, search }: URL): boolean =>
      [href, pathname + search].some((text) => text.search(url) >= 0);
    return { text: String(url), match: (actual) => (fits(actual) ? {} : undefined) };
  }
  if (kindOf(url) === "URL") return ofTemplate(literal((url as URL).href));
  if (typeof url !== "string")
    throw new TypeError(`Expected a path, a template, a URL or a RegExp, not ${kindOf(url)}.`);
  if (values.length === 0) return ofTemplate(url);
  const factory = new UriBuilderFactory({ baseUrl: ANY_ORIGIN, encodingMode: "values-only" });
  const { href } = factory.expand(url, ...(values as UncheckedUriArguments));
  // A query whose variables were all left out is an empty one, and not just any.
  const emptyQuery = url.includes("{?") && !href.includes("?") ? "?" : "";
  return ofTemplate(literal(href.replace(ANY_ORIGIN, "")) + emptyQuery);
}

function ofTemplate(text: string): UrlPattern {
  const parts = PARTS.exec(text);
  if (!parts) throw new TypeError(`Invalid template ${JSON.stringify(text)}: a "{" is not closed.`);
  const [, origin, path = "", query] = parts;
  const host = origin && template(origin.includes("{") ? origin : new URL(origin).origin);
  const rooted = /^(?:\/|\{\/)/.test(path) ? path : `/${path}`;
  const target = template(plain(rooted) + (query === undefined ? "" : `?${query}`));
  return {
    text,
    match({ origin: actualOrigin, pathname, search, searchParams }) {
      const fromHost = host ? host.match(actualOrigin) : {};
      const fromPath = target.match(plain(pathname) + search);
      const fits = fromHost && fromPath && (query === undefined || isQuery(searchParams, query));
      return fits ? { ...fromHost, ...fromPath } : undefined;
    },
  };
}

/** A query that is written out is the whole query, in any order of its names. */
function isQuery(actual: URLSearchParams, query: string): boolean {
  const optional = [...query.matchAll(/\{&[^}]*\}/g)].flatMap(
    ([one]) => template(one).variableNames,
  );
  const expected = new URLSearchParams(query.replace(/\{&[^}]*\}/g, ""));
  const hasVariables = query.includes("{");
  return [...actual.keys(), ...expected.keys()].every((name) => {
    const [found, wanted] = [actual.getAll(name), expected.getAll(name)];
    const fits = (value: string, index: number): boolean =>
      hasVariables ? valuePattern(value).test(found[index] ?? "") : value === found[index];
    return optional.includes(name) || (found.length === wanted.length && wanted.every(fits));
  });
}

/** Each variable stands for any text. */
function valuePattern(value: string): RegExp {
  const literals = value
    .split(/\{[^}]*\}/)
    .map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  return new RegExp(`^${literals.join(".*")}$`, "s");
}

/** People write a space or a quote in a path, which a strict template may not hold. */
function template(text: string): UriTemplate {
  const escaped = text.replace(/[ "'<>\\^`|]|%(?![\da-f]{2})/gi, percentEncoded);
  return UriTemplate.parse(escaped, { allowDashes: true });
}

/** `/users/a@b` and `/users/a%40b` are the same path to a server. */
function plain(path: string): string {
  return path
    .replace(/%(?:2[1468-9A-E]|3[ABD]|40|5[BDF]|7E)/gi, decodeURIComponent)
    .replace(/['^|]/g, percentEncoded);
}

function literal(url: string): string {
  return url.replace(/[{}]/g, percentEncoded);
}

function percentEncoded(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}

import { kindOf } from "../kind-of.js";
import { checkStyles, type ParamStyles, styledPairs, styleOf } from "./param-styles.js";
import { percentEncode } from "./percent-encoding.js";
import { UriTemplateError } from "./uri-template-error.js";
import { isRecord, type UriScalar } from "./uri-value.js";
import { joinQueries, type UrlParts } from "./url-parts.js";

/** A query parameter's value. A list repeats the parameter; `null` and `undefined` leave it out. */
export type QueryValue = UriScalar | null | undefined | readonly (UriScalar | null | undefined)[];

/**
 * Query parameters by name. Giving `Shape` admits an interface, which TypeScript does not accept
 * as a record.
 */
export type QueryParams<Shape = Record<string, QueryValue>> =
  (Shape & object & { readonly [Name in keyof Shape]: QueryValue }) | URLSearchParams;

/** Encodes parameters strictly, so that `+`, `&` and `=` in them stay text. */
export function encodeQuery(params: QueryParams, styles?: ParamStyles): string {
  const isPairs = kindOf(params) === "URLSearchParams";
  if (!isPairs && !isRecord(params)) {
    throw new UriTemplateError(`Expected query parameters as a record, not ${kindOf(params)}.`);
  }
  if (styles !== undefined) checkStyles(styles);
  if (typeof styles === "object" && "arrayFormat" in styles && !("arrayFormat" in params))
    throw new TypeError('There is no option arrayFormat. Write query(params, "comma").');
  const fields = isPairs ? (params as URLSearchParams) : Object.entries(params);
  let query = "";
  const add = (name: string, encoded: string): void => {
    query = joinQueries(query, `${percentEncode(name)}=${encoded}`);
  };
  for (const [name, value] of fields) {
    const style = styleOf(name, styles);
    if (style === undefined && (typeof value === "string" || typeof value === "number"))
      add(name, percentEncode(String(value)));
    else for (const pair of styledPairs(name, value, style, percentEncode)) add(...pair);
  }
  return query;
}

/** Adds an encoded query after the URL's own, which is not touched. */
export function withQuery(url: UrlParts, query: string): UrlParts {
  return { ...url, query: joinQueries(url.query, query) };
}

/** Removes every parameter of this name, and leaves the others as they were encoded. */
export function withoutQueryParam(url: UrlParts, name: string): UrlParts {
  const kept = url.query.split("&").filter((pair) => !new URLSearchParams(pair).has(name));
  return { ...url, query: kept.join("&") };
}

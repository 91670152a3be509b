// Gives the fields of a call the form that their declared styles and types ask for.

import { Multipart, multipart } from "@freshet/client-core";
import { isJson } from "@freshet/client-core/engine";
import { HttpEntity, type HttpHeaders, type MediaType, type ParamStyles } from "@freshet/http-core";
import {
  kindOf,
  styledPairs,
  styleOf,
  withCookie,
  withStyledCookie,
} from "@freshet/http-core/support";
import type { Endpoint } from "../definition/endpoint.js";
import { headerStyle, namedStyles } from "../definition/styles.js";

const asItIs = (text: string): string => text;

/** An object among a schema's fields goes as JSON unless it has a style, as it does among parts. */
export function withObjectsAsJson(fields: unknown, styles: ParamStyles | undefined): unknown {
  if (!isRecord(fields) || !Object.values(fields).some(holdsRecord)) return fields;
  const write = (item: unknown): unknown => (isRecord(item) ? JSON.stringify(item) : item);
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      name,
      styleOf(name, styles) ? value : [value].flat().map(write),
    ]),
  );
}

/** A declared variable is data. In `/{+rest}` its slashes stay, but it must not end the path. */
export function withPathAsText(path: object, { url }: Endpoint): object {
  if (!url.includes("/{+")) return path;
  const escaped = Object.entries(path).map(([name, value]) =>
    typeof value === "string" && url.includes(`/{+${name}}`)
      ? [name, value.replace(/[%?#]/g, encodeURIComponent)]
      : [name, value],
  );
  return Object.fromEntries(escaped);
}

/** A header is one line, so `"repeat"` writes an object as `R=1,G=2`. */
export function styledHeaders(headers: unknown, endpoint: Endpoint): unknown {
  const mayHaveStyles = endpoint.headerSchemas.length > 0 || typeof endpoint.styles === "object";
  if (!mayHaveStyles || !isRecord(headers) || Symbol.iterator in headers) return headers;
  const write = (name: string, value: unknown): unknown => {
    const style = headerStyle(name, endpoint) ?? (isRecord(value) ? "comma" : undefined);
    if (!style) return value;
    const isNamed = style === "brackets" || (style === "repeat" && isRecord(value));
    const encode = style === "json" ? asAscii : asItIs;
    const pairs = styledPairs(name, value, style, encode);
    return pairs.length === 0
      ? undefined
      : pairs.map((pair) => (isNamed ? pair.join("=") : pair[1])).join();
  };
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name, write(name, value)]),
  );
}

export function withCookies(
  headers: HttpHeaders,
  cookies: object,
  endpoint: Endpoint,
): HttpHeaders {
  return Object.entries(cookies).reduce((all, [name, value]) => {
    const style = styleOf(name, namedStyles(endpoint)) ?? (endpoint.cookies && "comma");
    if (style) return withStyledCookie(all, name, value, style);
    return value === undefined ? all : withCookie(all, name, value);
  }, headers);
}

export function multipartOf(parts: object, endpoint: Endpoint): Multipart {
  const all = multipart(parts);
  const styles = namedStyles(endpoint);
  if (!isRecord(parts) || (endpoint.partTypes.size === 0 && styles !== endpoint.styles)) return all;
  return new Multipart(
    Object.entries(parts).flatMap(([name, value]): Multipart["parts"] => {
      const type = endpoint.partTypes.get(name);
      const style = styleOf(name, styles);
      const items = all.parts.filter(([other]) => other === name);
      // A file is sent as it is, whatever has been declared for its name.
      const isData = items.every(([, item]) => isPlain(item));
      const pairs =
        isData && (style || isJson(type))
          ? styledPairs(name, value, isJson(type) ? "json" : style, asItIs)
          : items;
      return pairs.map(([key, item]) => [key, type ? typed(item, type) : item]);
    }),
  );
}

/** What says its own type keeps it. */
function typed(part: unknown, type: MediaType): unknown {
  if (part instanceof HttpEntity)
    return part.headers.has("content-type")
      ? part
      : new HttpEntity(part.body, part.headers.with("content-type", type));
  const hasOwnType = /^(?:Blob|File)$/.test(kindOf(part)) && (part as Blob).type !== "";
  return hasOwnType ? part : new HttpEntity(part, { "content-type": type });
}

function isPlain(value: unknown): boolean {
  if (typeof value !== "object" || Array.isArray(value) || kindOf(value) === "Date") return true;
  return isRecord(value) && !(value instanceof HttpEntity || Symbol.asyncIterator in value);
}

/** A header cannot carry what lies beyond Latin-1, but JSON can escape it. */
function asAscii(json: string): string {
  return json.replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** An object with a text of its own, such as a decimal, is none. */
export function isRecord(value: unknown): value is object {
  if (typeof value !== "object" || kindOf(value) !== "Object") return false;
  return typeof value?.toString !== "function" || String(value) === "[object Object]";
}

function holdsRecord(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isRecord) : isRecord(value);
}

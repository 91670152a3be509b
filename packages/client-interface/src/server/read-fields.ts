// Reads the parts of a request that are text by name: each through its styles, and then its schema.

import type { StandardSchema } from "@freshet/client-core";
import type { HttpHeaders } from "@freshet/http-core";
import { cookiePairs, styleOf } from "@freshet/http-core/support";
import { headerItemsIn } from "../conversion/parse-text.js";
import { judgeText } from "../conversion/readers.js";
import { describe, type Shape, shapeAt, takes } from "../conversion/shape.js";
import type { Endpoint } from "../definition/endpoint.js";
import { headerStyle, namedStyles } from "../definition/styles.js";
import { accepted } from "./problem.js";
import type { Match } from "./routes.js";
import { fromItems, readStyles, type StyleOf, splitAssignments } from "./styles/read-styles.js";
import { readVariables } from "./styles/read-variables.js";
import { joinedPair, type Pair, recordOf } from "./text-fields.js";

export async function readFields(
  field: string,
  pairs: readonly Pair[],
  schema: StandardSchema | undefined,
  styles: StyleOf,
  unlisted?: readonly string[],
): Promise<unknown> {
  const fields = readStyles(pairs, styles, schema ? describe(schema).shape : []);
  return schema ? accepted(field, await judgeText(schema, fields, "text", unlisted)) : fields;
}

export async function readPath(match: Match, url: URL): Promise<unknown> {
  const { path: schema } = match.endpoint;
  if (!schema) return match.variables;
  const variables = readVariables(match, url, describe(schema).shape);
  return accepted("path", await judgeText(schema, variables, "text"));
}

export async function readHeaders(headers: HttpHeaders, endpoint: Endpoint): Promise<unknown> {
  if (endpoint.headerSchemas.length === 0) return headers;
  let outputs = {};
  for (const schema of endpoint.headerSchemas) {
    const fields = {
      ...recordOf(headers),
      ...styledHeaders(headers, endpoint, describe(schema).shape),
    };
    const output = accepted("headers", await judgeText(schema, fields, "header"));
    outputs = { ...outputs, ...(output as object) };
  }
  return outputs;
}

/** The headers that have a style, or are objects. */
function styledHeaders(
  headers: HttpHeaders,
  endpoint: Endpoint,
  shape: Shape,
): Record<string, unknown> {
  const names = shape.flatMap(({ members }) => [...members.keys()]);
  const entries = names.flatMap((name) => {
    const text = headers.get(name);
    const expected = shapeAt(shape, name);
    const style = headerStyle(name, endpoint);
    // Without a style, an object may also come as JSON, which the conversion reads.
    if (text === undefined || !(style || (takes(expected, "object") && !text.startsWith("{"))))
      return [];
    const items = headerItemsIn(text);
    const value =
      style === "repeat" || style === "comma" || !style
        ? (fromItems(
            name,
            style === "repeat" ? splitAssignments(items, expected) : items,
            expected,
          ) ?? text)
        : readStyles([[name, text]], () => style, shape)[name];
    return [[name.toLowerCase(), value]];
  });
  return Object.fromEntries(entries);
}

export async function readCookies(headers: HttpHeaders, endpoint: Endpoint): Promise<unknown> {
  const pairs = cookiePairs(headers)
    .filter((pair) => pair.includes("="))
    .map((pair) => {
      const equals = pair.indexOf("=");
      return joinedPair(
        pair.slice(0, equals),
        pair
          .slice(equals + 1)
          .split(",")
          .map(unescaped),
      );
    });
  const named = namedStyles(endpoint);
  // The first of a name is the one with the longest path.
  const firsts = new Map([...pairs].reverse().map((pair) => [pair[0], pair]));
  const { cookies: schema } = endpoint;
  if (!schema) return Object.fromEntries(firsts.values());
  const { shape } = describe(schema);
  const kept = pairs.filter(
    (pair) => firsts.get(pair[0]) === pair || styleOf(pair[0], named) === "repeat",
  );
  const isNested = (name: string): boolean =>
    takes(shapeAt(shape, name), "array") || takes(shapeAt(shape, name), "object");
  return readFields(
    "cookies",
    kept,
    schema,
    (name) => styleOf(name, named) ?? (isNested(name) ? "comma" : undefined),
  );
}

/** A cookie is not bound to be percent-encoded. */
function unescaped(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

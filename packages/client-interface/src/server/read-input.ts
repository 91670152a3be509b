import type { StandardSchema } from "@freshet/client-core";
import { isForm } from "@freshet/client-core/engine";
import type { HttpHeaders } from "@freshet/http-core";
import { cookiePairs } from "@freshet/http-core/support";
import { forJson, judgeText } from "../conversion/readers.js";
import { type Endpoint, takesBody } from "../definition/endpoint.js";
import { isMultipart } from "../media-types.js";
import { judge, judgeEither, type Verdict } from "../schema.js";
import type { HandlerInput } from "./handler-types.js";
import { parseForm } from "./parse-form.js";
import { invalidField, refusal } from "./problem.js";
import { RequestContent } from "./request-content.js";
import type { Match } from "./routes.js";
import type { Settings } from "./settings.js";
import { recordOf } from "./text-fields.js";

type Pairs = (readonly [string, string | File])[];

/** What a request's body comes to: one of the three. */
interface Content {
  readonly body?: unknown;
  readonly parts?: unknown;
  readonly form?: Pairs;
}

/** A request, with what has been parsed of it. */
export interface Incoming {
  readonly request: Request;
  readonly url: URL;
  readonly headers: HttpHeaders;
  readonly signal: AbortSignal;
}

/** @throws ProblemDetail for a request that does not fit its endpoint. */
export async function readInput(
  incoming: Incoming,
  { endpoint, pattern, variables, replyType }: Match,
  settings: Settings,
): Promise<HandlerInput> {
  const { request, url, signal } = incoming;
  const query = pattern.query.divide(parseForm(url.search.slice(1), undefined));
  if (query.missing !== undefined)
    throw refusal(400, `The query lacks the parameter "${query.missing}".`);
  const headers = await readHeaders(incoming.headers, endpoint.headerSchemas);
  const { body, parts, form }: Content = takesBody(endpoint.method)
    ? await readContent(incoming, endpoint, settings)
    : {};
  const params = await (form
    ? readFields("params", form, endpoint.params)
    : readFields("params", query.params, endpoint.params, query.shared));
  const cookies = readCookies(incoming.headers);
  return { path: variables, params, body, parts, headers, cookies, replyType, signal, request };
}

async function readContent(
  { request, headers }: Incoming,
  endpoint: Endpoint,
  settings: Settings,
): Promise<Content> {
  const { contentType: declared, bodyKind } = endpoint;
  if (bodyKind === "ReadableStream") return { body: request.body ?? new Blob().stream() };
  if ((headers.get("content-encoding") || "identity").toLowerCase() !== "identity")
    throw refusal(415, "Send the body without a Content-Encoding.");
  const { contentType } = headers;
  const content = await RequestContent.read(request, contentType, settings);
  if (declared && !contentType && !content.isEmpty)
    throw refusal(415, `Send the body with the Content-Type ${declared}.`);

  if (endpoint.body) return { body: await readBody(content, endpoint) };
  if (endpoint.parts || isMultipart(contentType))
    return { parts: await readFields("parts", await content.pairs(), endpoint.parts) };
  if (isForm(declared)) return { form: await content.pairs() };
  if (isForm(contentType)) return { body: recordOf(await content.pairs()) };
  return { body: await content.value() };
}

async function readBody(content: RequestContent, endpoint: Endpoint): Promise<unknown> {
  switch (endpoint.bodyKind) {
    case "String":
      return content.text();
    case "Uint8Array":
      return content.bytes;
    case "Blob":
      return new Blob([content.bytes], { type: content.contentType?.toString() ?? "" });
    case "URLSearchParams":
      if (isMultipart(content.contentType)) throw refusal(415, "Send the form URL-encoded.");
      return new URLSearchParams((await content.pairs()) as string[][]);
    case "FormData": {
      const form = new FormData();
      for (const [name, value] of await content.pairs()) form.append(name, value);
      return form;
    }
    default:
      return readValue(content, endpoint);
  }
}

async function readValue(
  content: RequestContent,
  { body, bodyKind, contentType: declared }: Endpoint,
): Promise<unknown> {
  const schema = body as StandardSchema;
  if (isForm(declared) || isMultipart(declared))
    return readFields("body", await content.pairs(), schema);
  const value = await content.value();
  const verdict = await (content.isEmpty && value === ""
    ? judgeEither(schema, value, undefined)
    : judge(forJson(schema), value));
  // Plain text or bytes will do only for a schema that takes them.
  const isForeign = !declared && !content.isEmpty && !content.isConvertible;
  if (isForeign && (verdict.issues || bodyKind === "json"))
    throw refusal(415, "Send the body as application/json.");
  return accepted("body", verdict);
}

async function readFields(
  field: string,
  pairs: Pairs,
  schema: StandardSchema | undefined,
  unlisted?: readonly string[],
): Promise<unknown> {
  const fields = recordOf(pairs);
  return schema ? accepted(field, await judgeText(schema, fields, "text", unlisted)) : fields;
}

async function readHeaders(
  headers: HttpHeaders,
  schemas: readonly StandardSchema[],
): Promise<unknown> {
  if (schemas.length === 0) return headers;
  const fields = recordOf(headers);
  let outputs = {};
  for (const schema of schemas) {
    const output = accepted("headers", await judgeText(schema, fields, "header"));
    outputs = { ...outputs, ...(output as object) };
  }
  return outputs;
}

function readCookies(headers: HttpHeaders): Record<string, string> {
  // The first of a name is the one with the longest path, so it is set last.
  const pairs = cookiePairs(headers)
    .filter((pair) => pair.includes("="))
    .reverse();
  return Object.fromEntries(
    pairs.map((pair) => {
      const equals = pair.indexOf("=");
      return [pair.slice(0, equals), unescaped(pair.slice(equals + 1))];
    }),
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

function accepted(field: string, verdict: Verdict): unknown {
  if (verdict.issues) throw invalidField(field, verdict.issues);
  return verdict.value;
}

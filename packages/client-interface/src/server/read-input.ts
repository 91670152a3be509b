import type { StandardSchema } from "@freshet/client-core";
import { isForm } from "@freshet/client-core/engine";
import type { HttpHeaders } from "@freshet/http-core";
import { styleOf } from "@freshet/http-core/support";
import { forJson } from "../conversion/readers.js";
import { type Endpoint, takesBody } from "../definition/endpoint.js";
import { partStyle } from "../definition/styles.js";
import { isMultipart } from "../media-types.js";
import { judge, judgeEither } from "../schema.js";
import type { HandlerInput } from "./handler-types.js";
import { parseForm } from "./parse-form.js";
import { accepted, refusal } from "./problem.js";
import { readCookies, readFields, readHeaders, readPath } from "./read-fields.js";
import { RequestContent } from "./request-content.js";
import type { Match } from "./routes.js";
import type { Settings } from "./settings.js";
import type { StyleOf } from "./styles/read-styles.js";
import { type Pair, recordOf } from "./text-fields.js";

/** What a request's body comes to: one of the three. */
interface Content {
  readonly body?: unknown;
  readonly parts?: unknown;
  readonly form?: readonly Pair[];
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
  match: Match,
  settings: Settings,
): Promise<HandlerInput> {
  const { request, url, signal } = incoming;
  const { endpoint, pattern, replyType } = match;
  const query = pattern.query.divide(parseForm(url.search.slice(1), undefined));
  if (query.missing !== undefined)
    throw refusal(400, `The query lacks the parameter "${query.missing}".`);
  const path = await readPath(match, url);
  const headers = await readHeaders(incoming.headers, endpoint);
  const cookies = await readCookies(incoming.headers, endpoint);
  const { body, parts, form }: Content = takesBody(endpoint.method)
    ? await readContent(incoming, endpoint, settings)
    : {};
  const styles = formStyles(endpoint);
  const params = await (form
    ? readFields("params", form, endpoint.params, styles)
    : readFields("params", query.params, endpoint.params, styles, query.shared));
  return { path, params, body, parts, headers, cookies, replyType, signal, request };
}

function formStyles({ styles }: Endpoint): StyleOf {
  return (name) => styleOf(name, styles);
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
    return {
      parts: await readFields("parts", await content.pairs(), endpoint.parts, (name) =>
        partStyle(name, endpoint),
      ),
    };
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

async function readValue(content: RequestContent, endpoint: Endpoint): Promise<unknown> {
  const { body, bodyKind, contentType: declared } = endpoint;
  const schema = body as StandardSchema;
  if (isForm(declared) || isMultipart(declared))
    return readFields(
      "body",
      await content.pairs(),
      schema,
      isForm(declared) ? formStyles(endpoint) : () => undefined,
    );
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

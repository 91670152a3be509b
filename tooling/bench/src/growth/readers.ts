// Hands text to each of our parsers, the way that a user's program would.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  type BodyType,
  type ClientOptions,
  ClientResponse,
  HttpHeaders,
  type HttpHeadersInit,
  json,
  MediaType,
  type ResponseStage,
  RestClient,
  type StreamOptions,
  UriBuilderFactory,
  UriTemplate,
} from "@freshet/client-fluent";
import { getExchange, httpInterface, implement, postExchange } from "@freshet/client-interface";
import { xmlConverter } from "@freshet/converter-xml";
import { logging } from "@freshet/interceptors";
import { cookies } from "@freshet/interceptors/cookies";
import { generate } from "@freshet/openapi";
import { z } from "zod";

/** `chunks` gives the text's bytes, as they would come from a socket. */
type Read = (text: string, chunks: () => Iterable<Uint8Array>) => unknown;

/** A server's 4xx, or a problem that the generator reports. */
export class Refusal extends Error {
  override readonly name = "Refusal";
}

const BASE = "http://pets.test";
const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=b";
const Tree: z.ZodType = z.object({ kids: z.array(z.lazy(() => Tree)).optional() });

function answering(reply: () => ClientResponse, options: ClientOptions = {}): RestClient {
  const networkInterceptors = [...(options.networkInterceptors ?? []), async () => reply()];
  return RestClient.create({ baseUrl: BASE, ...options, networkInterceptors });
}

function streamOf(chunks: Iterable<Uint8Array>): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.iterator]();
  const pull = (stream: ReadableStreamDefaultController): void => {
    const { done, value } = iterator.next();
    if (done) stream.close();
    else stream.enqueue(value);
  };
  return new ReadableStream({ pull });
}

function replyOf(type: string, chunks: Iterable<Uint8Array>): ResponseStage {
  const reply = (): ClientResponse =>
    ClientResponse.of({ headers: { "content-type": type }, body: streamOf(chunks) });
  return answering(reply, { messageConverters: [xmlConverter()] })
    .get()
    .retrieve();
}

async function all(elements: AsyncIterable<unknown>): Promise<unknown[]> {
  const list: unknown[] = [];
  for await (const element of elements) list.push(element);
  return list;
}

const header =
  (name: string, getter: keyof HttpHeaders): Read =>
  (text) =>
    new HttpHeaders({ [name]: text })[getter];
const elements =
  (type: string, options?: StreamOptions): Read =>
  (_, chunks) =>
    all(replyOf(type, chunks()).stream(json(), options));
const body =
  (type: string, as?: BodyType): Read =>
  async (_, chunks) => {
    const value = await replyOf(type, chunks()).body(as);
    if (!(value instanceof FormData || value instanceof URLSearchParams)) return value;
    // A `File` also holds the time at which it was made.
    return Array.from(value as Iterable<[string, string | File]>, ([name, part]) =>
      typeof part === "string" ? [name, part] : [name, part.name, part.type, part.size],
    );
  };

const Fields = z.object({
  ids: z.array(z.number()).optional(),
  f: z.any().optional(),
  j: Tree.optional(),
});
const styles = { f: "brackets", j: "json" } as const;
const server = implement(
  httpInterface(
    {},
    {
      file: getExchange({ url: "/files/{a}-{b}/{c}.{d}/{+rest}" }),
      find: getExchange({ params: Fields, styles, returns: json() }),
      tree: postExchange({ url: "/tree", body: Tree, returns: json() }),
      form: postExchange({
        url: "/form",
        contentType: FORM,
        params: Fields,
        styles,
        returns: json(),
      }),
      any: postExchange({ url: "/any", returns: json() }),
    },
  ),
  {
    file: () => {},
    find: ({ params }) => params,
    tree: ({ body }) => body,
    form: ({ params }) => params,
    any: ({ body, parts }) => [body, parts],
  },
);

async function served(path: string, init?: RequestInit): Promise<string> {
  const response = await server(new Request(BASE + path, init));
  const text = await response.text();
  if (response.status >= 500) throw new Error(`The server answered ${response.status}.`);
  if (response.status >= 400) throw new Refusal(text);
  return text;
}

const posted =
  (path: string, type: string): Read =>
  (_, chunks) => {
    const init = { method: "POST", headers: { "content-type": type }, duplex: "half" };
    return served(path, { ...init, body: streamOf(chunks()) });
  };

/** The message of the error for a reply that repeats the request. */
function messageFor(query: string, sent: string): Promise<unknown> {
  const reply = (): ClientResponse => ClientResponse.of({ status: 400, body: query + sent });
  const request = answering(reply)
    .post()
    .uri(new URL(`${BASE}/?${query}`));
  return request
    .body(sent)
    .retrieve()
    .body()
    .catch((error) => (error.status === 400 ? error.message : Promise.reject(error)));
}

const withHeaders = (headers: HttpHeadersInit) => (): ClientResponse =>
  ClientResponse.of({ headers });

export const READERS = {
  "a header's value": (text) => new HttpHeaders({ a: text }).get("a"),
  Link: header("link", "links"),
  "Content-Type": header("content-type", "contentType"),
  "Content-Disposition": header("content-disposition", "contentDisposition"),
  Allow: header("allow", "allow"),
  "Content-Length": header("content-length", "contentLength"),
  "Retry-After": header("retry-after", "retryAfter"),
  async "Set-Cookie"(text) {
    const client = answering(withHeaders({ "set-cookie": text }), {
      networkInterceptors: [cookies()],
    });
    await client.get().retrieve().body();
    return client.get().exchange(({ headers }) => headers.get("cookie"));
  },
  async pages(link) {
    const pages = answering(withHeaders({ link })).get().retrieve().pages({ maxPages: 2 });
    return (await all(pages)).length;
  },
  "a media type": (text) => String(MediaType.parse(text)),

  "a URI template": (text) =>
    new UriBuilderFactory({ baseUrl: BASE, encodingMode: "values-only" }).expand(
      text,
      new Proxy({}, { get: () => "a" }),
    ).href,
  "a path's variables": (text) => UriTemplate.parse("/{a}-{b}/{c}.{d}/{+rest}").match(text),
  "a value in brackets": (text) =>
    answering(withHeaders({}))
      .get()
      .query({ a: JSON.parse(text) }, "brackets")
      .exchange(({ url }) => url.search),
  async "a value for the next page"(text) {
    const a = JSON.parse(text);
    const request = answering(withHeaders({}))
      .get()
      .query({ a, b: a }, { a: "brackets", b: "json" });
    const options = { next: () => ({ a, b: a }), maxPages: 2, allowRepeats: true };
    return (await all(request.retrieve().pages(options))).length;
  },

  "a JSON array": elements("application/json"),
  "a list at a path": elements("application/json", { at: "data.items" }),
  NDJSON: elements("application/x-ndjson"),
  "a JSON sequence": elements("application/json-seq"),
  events: (_, chunks) => all(replyOf("text/event-stream", chunks()).events()),
  "a JSON reply": body("application/json", Tree),
  "a form reply": body(`${FORM};charset=iso-8859-1`, URLSearchParams),
  "a multipart reply": body(MULTIPART, FormData),
  "an XML reply": body("application/xml"),

  "an error's URL": (text) => messageFor(text, ""),
  "an error's body": (text) => messageFor("", text),
  async "a log's body"(text) {
    let length = 0;
    const write = (line: unknown): void => {
      length += String(line).length;
    };
    const log = logging({
      level: "body",
      maxBodyLength: 1e9,
      logger: { info: write, warn: write, debug: write, error: write },
    });
    const reply = (): ClientResponse => ClientResponse.of({ body: text });
    await answering(reply, { interceptors: [log] })
      .post()
      .body(text)
      .retrieve()
      .body();
    return length > 0;
  },

  "a request's path": (text) => served(`/files/${text}`),
  "a request's query": (text) => served(`/?${text}`),
  "a request's Accept": (accept) => served("/", { headers: { accept } }),
  "a request's Cookie": (cookie) => served("/", { headers: { cookie } }),
  "a request's JSON": posted("/tree", "application/json"),
  "a request's NDJSON": posted("/any", "application/x-ndjson"),
  "a request's form": posted("/form", FORM),
  "a request's multipart": posted("/any", MULTIPART),

  async "an OpenAPI document"(text) {
    const cwd = mkdtempSync(join(tmpdir(), "freshet-growth-"));
    try {
      writeFileSync(join(cwd, "api.yaml"), text);
      const { warnings, leftOut, methods } = await generate({
        document: "api.yaml",
        out: "out",
        cwd,
        zod: true,
        check: true,
      });
      const [problem] = [...warnings, ...leftOut];
      if (problem) throw new Refusal(problem.reason);
      return methods;
    } finally {
      rmSync(cwd, { recursive: true });
    }
  },
} satisfies Record<string, Read>;

export type Reader = keyof typeof READERS;

/** Whether an error is one that we raise on purpose, for input that cannot be read. */
export function isRefusal(error: unknown): error is Error {
  const OURS =
    /^(?:Refusal|(?:Conversion|Validation|Limit|RestClient|UriTemplate|InvalidMediaType|Generation)Error)$/;
  return error instanceof Error && OURS.test(error.name) && !/call stack/.test(error.message);
}

/** The bytes of a text, in chunks of these sizes in turn. */
export function* chunksOf(bytes: Uint8Array, sizes: readonly number[]): Generator<Uint8Array> {
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    const end = start + (sizes[turn % sizes.length] as number);
    yield bytes.slice(start, end);
    start = end;
  }
}

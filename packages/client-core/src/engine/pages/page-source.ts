import { HttpEntity, type ResponseEntity } from "@freshet/http-core";
import { kindOf, styleOf, type UrlParts, withReplacedParams } from "@freshet/http-core/support";
import { formLike } from "../../body/converters/form.js";
import { isForm } from "../../body/converters/form-converter.js";
import type { ElementSource } from "../../body/streams/element-iterator.js";
import { multipart } from "../../body/write/multipart.js";
import { contentsOf } from "../../body/write/source-body.js";
import type { EngineRequest } from "../../call/engine-request.js";
import type { EngineResponse } from "../../call/engine-response.js";
import { bodiless } from "../../call/redirects.js";
import type { RequestSpec } from "../../call/request-spec.js";
import { moved, turnedTo } from "../../call/trust.js";
import { about, misuse, type Subject } from "../../errors/messages.js";
import type { ClientRequest } from "../../messages/client-request.js";
import { linkedPage, linkTarget } from "./next-link.js";
import { checkPageOptions, type NextPage, type PageOptions } from "./page-options.js";
import { Visits } from "./visits.js";

/** A page, with the reply that it was read from. */
export interface Page {
  readonly entity: ResponseEntity;
  readonly response: EngineResponse;
  /** The request as its caller made it, before any interceptor. */
  readonly request: EngineRequest;
}

/** Fetches one page each time that it is asked. */
export class PageSource implements ElementSource<ResponseEntity> {
  /** Always false, so that an error gets no `index`: each page is a call of its own. */
  readonly hasBegun = false;
  readonly #fetch: (spec: RequestSpec) => Promise<Page>;
  readonly #options: PageOptions;
  readonly #controller = new AbortController();
  readonly #visits = new Visits();
  #spec: RequestSpec;
  #latest: Page | undefined;
  #count = 0;

  constructor(
    spec: RequestSpec,
    fetch: (spec: RequestSpec) => Promise<Page>,
    options: PageOptions,
  ) {
    // As a callback it sees the body once that is written, and before anything is sent.
    const visit = (request: ClientRequest): ClientRequest => this.#visit(request as EngineRequest);
    const requestCallbacks = [...(spec.requestCallbacks ?? []), visit];
    this.#spec = { ...spec, requestCallbacks, unsubscribed: this.#controller.signal };
    this.#fetch = fetch;
    this.#options = options;
  }

  async nextBatch(): Promise<ResponseEntity[] | undefined> {
    if (!this.#latest) checkPageOptions(this.#options);
    if (this.#count++ >= (this.#options.maxPages ?? Infinity)) return undefined;
    const spec = this.#latest ? await this.#specAfter(this.#latest) : this.#spec;
    if (!spec) return undefined;
    this.#spec = spec;
    this.#latest = await this.#fetch(spec);
    this.#visitRedirect(this.#latest);
    return [this.#latest.entity];
  }

  convert(page: ResponseEntity): ResponseEntity {
    return page;
  }

  close(): void {
    this.#controller.abort();
  }

  async #specAfter(page: Page): Promise<RequestSpec | undefined> {
    const { next, nextBody } = this.#options;
    const where = next ? await next(page.entity) : nextBody ? {} : linkedPage(page.response);
    if (where === undefined || where === null) return undefined;
    if (!nextBody) return this.#turnedTo(page, where, becameGet(page));
    const body = await nextBody(page.entity);
    if (body === undefined || body === null) return undefined;
    // This is what `cursor && { cursor }` gives on the last page.
    if (!body) throw wrongResult(page, "nextBody", JSON.stringify(body), "a body");
    return withBody(this.#turnedTo(page, where, false), inSameForm(body, page));
  }

  /** @param staysGet After a 303 the pages are those of the result, and the request is not sent again. */
  #turnedTo(page: Page, where: NonNullable<NextPage>, staysGet: boolean): RequestSpec {
    const { call } = page.request;
    const last = lastHopOf(page);
    const isLink = kindOf(where) === "URL";
    const target = isLink
      ? moved(call, last, linkTarget(where as URL, call, page.response.subject ?? last), "server")
          .target
      : withReplaced(staysGet ? last.target : (call.namedTarget as UrlParts), where, page);

    const hops = hopsOf(last);
    const own = [call.namedTarget?.origin, hops[0]?.target.origin];
    const way = isLink || staysGet ? [...hops, { target }] : [];
    // A link's path need not fit the template, which names the route in telemetry.
    const uri = target.path === call.namedTarget?.path ? this.#spec.uri : undefined;
    const spec = { ...this.#spec, ...turnedTo(call, own, way, target), uri };
    if (!staysGet) return spec;
    const headers = spec.headers && bodiless(spec.headers);
    return { ...spec, method: "GET", headers, body: undefined, bodySchema: undefined };
  }

  #visit(request: EngineRequest): EngineRequest {
    const { allowRepeats, nextBody } = this.#options;
    const body = nextBody && request.body;
    // A body that is streamed cannot be compared.
    if (allowRepeats || body?.inMemory === false) return request;
    const target = request.call.namedTarget as UrlParts;
    const firstPage = (query: string): number =>
      this.#visits.firstPage(this.#count, request.method.name, { ...target, query }, body?.content);
    // A loop that starts with an empty cursor would start over without one.
    if (this.#count === 1) firstPage(target.query.replace(/(?<=^|&)[^&=]*=(?:&|$)/g, ""));
    const first = firstPage(target.query);
    if (first === this.#count) return request;
    throw this.#repetition("would repeat the request for an earlier page");
  }

  /** The URL that answered counts too, as a server may send a page past the end back to the first. */
  #visitRedirect(page: Page): void {
    const { allowRepeats, nextBody } = this.#options;
    if (allowRepeats || nextBody) return;
    const last = lastHopOf(page);
    const first = this.#visits.firstPage(this.#count, last.method.name, last.target);
    // A page may be redirected to itself, and the results of several POSTs may have one URL.
    if (last.previous && first < this.#count && !becameGet(page))
      throw this.#repetition("was redirected to an earlier page");
  }

  #repetition(what: string): Error {
    const text = `page ${this.#count} ${what}, so the pages would never end. If the same request gives a new page, set allowRepeats: true.`;
    return misuse(this.#latest?.response.subject, text);
  }
}

function withReplaced(target: UrlParts, values: unknown, page: Page): UrlParts {
  const kind = kindOf(values);
  if (kind !== "Object" && kind !== "URLSearchParams")
    throw wrongResult(page, "next", kind, "a URL, a record of query values");
  // Each value is written in the style that the call gave its name.
  const { queryStyles = [] } = page.request.call.spec;
  return withReplacedParams(target, values as URLSearchParams, (name) =>
    queryStyles.map((styles) => styleOf(name, styles)).find(Boolean),
  );
}

/** A record after a form is a form too, and does not become JSON. */
function inSameForm(value: unknown, { request }: Page): unknown {
  if (Object(value).constructor !== Object) return value;
  const { contentType } = request.headers;
  if (contentType?.type === "multipart") return multipart(value as object);
  return isForm(contentType)
    ? formLike(contentsOf(request.call.spec.body)[0], value as object)
    : value;
}

/** The headers that came with the first body stay, but not its length. */
function withBody(spec: RequestSpec, value: unknown): RequestSpec {
  const earlier = spec.body instanceof HttpEntity ? spec.body.headers : undefined;
  const body =
    earlier && !(value instanceof HttpEntity)
      ? new HttpEntity(value, earlier.without("content-length"))
      : value;
  return { ...spec, body, headers: spec.headers?.without("content-length") };
}

function wrongResult({ request }: Page, option: string, given: string, wanted: string): TypeError {
  const text = `${option}() returned ${given}. Return ${wanted}, or undefined at the end.`;
  return new TypeError(about(request, text));
}

function becameGet(page: Page): boolean {
  return lastHopOf(page).method.name === "GET" && page.request.method.name !== "GET";
}

function lastHopOf({ request, response }: Page): Subject {
  return response.request ?? request;
}

function hopsOf(last: Subject): Subject[] {
  return last.previous ? [...hopsOf(last.previous), last] : [last];
}

import type { QueryParams, ResponseEntity } from "@freshet/http-core";
import {
  checkAgainst,
  encodeQuery,
  kindOf,
  partsOfUrl,
  styleOf,
  type UrlParts,
  withoutQueryParam,
  withQuery,
} from "@freshet/http-core/support";
import type { ElementSource } from "../body/streams/element-iterator.js";
import type { EngineRequest } from "../call/engine-request.js";
import type { EngineResponse } from "../call/engine-response.js";
import { bodiless } from "../call/redirects.js";
import type { RequestSpec } from "../call/request-spec.js";
import { moved, turnedTo } from "../call/trust.js";
import { about, misuse, type Subject } from "../errors/messages.js";
import { FUNCTION } from "../errors/option-checks.js";

/** Where the next page is: a `URL`, query values to replace, or nowhere. */
export type NextPage = URL | URLSearchParams | Readonly<Record<string, unknown>> | null | undefined;

/** Options of `pages`. */
export interface PageOptions<Body = unknown> {
  /**
   * Finds the next page. It returns a `URL`, a record of query values to replace in this page's
   * request, or `undefined` at the end. The default follows `Link: <…>; rel="next"`.
   */
  readonly next?: ((page: ResponseEntity<Body>) => NextPage | PromiseLike<NextPage>) | undefined;
  /** The loop ends after this many pages. The default is no limit. */
  readonly maxPages?: number | undefined;
}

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
  readonly #visited = new Set<string>();
  #spec: RequestSpec;
  #latest: Page | undefined;
  #count = 0;

  constructor(
    spec: RequestSpec,
    fetch: (spec: RequestSpec) => Promise<Page>,
    options: PageOptions,
  ) {
    this.#spec = { ...spec, unsubscribed: this.#controller.signal };
    this.#fetch = fetch;
    this.#options = options;
  }

  async nextBatch(): Promise<ResponseEntity[] | undefined> {
    if (!this.#latest) checkPageOptions(this.#options);
    const { next = linkedPage, maxPages = Infinity } = this.#options;
    if (this.#count++ >= maxPages) return undefined;
    if (this.#latest) {
      const where = await next(this.#latest.entity);
      if (where === undefined || where === null) return undefined;
      this.#spec = this.#specAfter(this.#latest, where);
    }
    this.#latest = await this.#fetch(this.#spec);
    return [this.#latest.entity];
  }

  convert(page: ResponseEntity): ResponseEntity {
    return page;
  }

  close(): void {
    this.#controller.abort();
  }

  #specAfter({ request, response }: Page, where: NonNullable<NextPage>): RequestSpec {
    const { call } = request;
    const hops = hopsOf(response.request ?? request);
    const last = hops.at(-1) as Subject;
    // After a 303 the pages are those of the result, and the request is not to be acted on again.
    const becameGet = last.method.name === "GET" && request.method.name !== "GET";
    const isLink = kindOf(where) === "URL";
    const target = isLink
      ? moved(call, last, linkTarget(where as URL, response), "server").target
      : withReplaced(becameGet ? last.target : (call.namedTarget as UrlParts), where, request);

    this.#visited.add(keyOf(request.method.name, call.namedTarget as UrlParts));
    this.#visited.add(keyOf(last.method.name, last.target));
    if (this.#visited.has(keyOf(becameGet ? "GET" : request.method.name, target))) {
      const text = `page ${this.#count} would repeat the request for an earlier page, so the pages would never end.`;
      throw misuse(response.subject, text);
    }

    const own = [call.namedTarget?.origin, hops[0]?.target.origin];
    const way = isLink || becameGet ? [...hops, { target }] : [];
    // A link's path need not fit the template, which names the route in telemetry.
    const uri = target.path === call.namedTarget?.path ? this.#spec.uri : undefined;
    const spec = { ...this.#spec, ...turnedTo(call, own, way, target), uri };
    if (!becameGet) return spec;
    const headers = spec.headers && bodiless(spec.headers);
    return { ...spec, method: "GET", headers, body: undefined, bodySchema: undefined };
  }
}

function checkPageOptions(options: PageOptions): void {
  const isCount = (value: number): boolean =>
    value === Infinity || (Number.isInteger(value) && value >= 0);
  checkAgainst({ next: FUNCTION, maxPages: [isCount, "a whole number from 0"] }, options, {
    kind: "pages",
  });
}

function linkedPage({ headers, url }: ResponseEntity): URL | undefined {
  // A link with an anchor is about another resource.
  const link = headers.links.find(({ rel, parameters }) => rel === "next" && !parameters.anchor);
  if (!link) return undefined;
  // A link that is no URL gets the same error as one that is not http or https.
  return URL.canParse(link.href, url) ? new URL(link.href, url) : new URL("about:invalid");
}

function linkTarget(url: URL, { subject }: EngineResponse): UrlParts {
  if (/^https?:$/.test(url.protocol)) return partsOfUrl(url);
  throw misuse(subject, "the link to the next page is not an http or https URL.");
}

/** Writes each value in the style that the call gave its name, in place of all that it had. */
function withReplaced(target: UrlParts, values: unknown, request: EngineRequest): UrlParts {
  const kind = kindOf(values);
  if (kind !== "Object" && kind !== "URLSearchParams") {
    const text = `next() returned ${kind}. Return a URL, a record of query values, or undefined at the end.`;
    throw new TypeError(about(request, text));
  }
  const fields =
    kind === "Object" ? Object.keys(values as object) : [...(values as URLSearchParams).keys()];
  const { queryStyles = [] } = request.call.spec;
  const styles = Object.fromEntries(
    fields.map((field) => [field, queryStyles.map((each) => styleOf(field, each)).find(Boolean)]),
  );
  const added = encodeQuery(values as QueryParams, styles);
  const written = new URLSearchParams(added);
  const replaced = [...new URLSearchParams(target.query).keys()].filter(
    (name) =>
      written.has(name) || fields.some((field) => name === field || name.startsWith(`${field}[`)),
  );
  return withQuery(replaced.reduce(withoutQueryParam, target), added);
}

function hopsOf(last: Subject): Subject[] {
  return last.previous ? [...hopsOf(last.previous), last] : [last];
}

/** The same for two spellings of a request. */
function keyOf(method: string, { origin, path, query }: UrlParts): string {
  const params = new URLSearchParams(query);
  params.sort();
  return `${method} ${origin}${path}?${params}`;
}

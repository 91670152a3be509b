import {
  type ClientOptions,
  ClientResponse,
  type Interceptor,
  RestClient,
} from "@freshet/client-fluent";
import { HttpHeaders, UriBuilderFactory } from "@freshet/http-core";
import { describe, expect, it } from "vitest";
import type { Transport, TransportRequest } from "../transports/transport.js";

const ORIGINS: Record<string, string> = {
  home: "https://home.test",
  friend: "https://friend.test",
  stranger: "https://stranger.test",
  "home without TLS": "http://home.test",
};

/** A letter for each thing that a request may tell its origin. */
const TOLD: Record<string, (headers: TransportRequest["headers"]) => unknown> = {
  D: (headers) => headers["x-default"],
  C: (headers) => headers.cookie?.includes("default=1"),
  c: (headers) => headers.cookie?.includes("own=1"),
  O: (headers) => headers["x-own"],
  H: (headers) => headers.host,
  U: (headers) => headers.authorization,
  T: (headers) => headers["x-if-trusted"],
  I: (headers) => headers["x-always"],
  a: (headers) => headers["accept-language"],
};

const signing: Interceptor = (request, next) => {
  const signed = request.withHeader("X-Always", "1");
  return next(request.trusted ? signed.withHeader("X-If-Trusted", "1") : signed);
};

type Way = "the call" | "withUrl" | "a redirect" | "a link" | "a link after a redirect";

/** What the last of these origins is told, when each is reached from the one before in this way. */
async function told(way: Way, names: string[], options: ClientOptions = {}): Promise<string> {
  const urls = names.map((name, step) => `${ORIGINS[name]}/${step}`);
  let last: TransportRequest | undefined;
  const transport: Transport = {
    send(request, receiver) {
      last = request;
      const step = Number(request.path.slice(1));
      const next = urls[step + 1];
      const redirects = way === "a redirect" || (way === "a link after a redirect" && step === 0);
      const headers = redirects ? { location: next } : { link: next && `<${next}>; rel=next` };
      receiver.onResponse(redirects && next ? 307 : 200, "", new HttpHeaders(headers));
      receiver.onEnd();
      return { pause() {}, resume() {}, abort() {} };
    },
    close: async () => {},
  };
  const moving: Interceptor = (request, next) =>
    next(urls.slice(1).reduce((moved, url) => moved.withUrl(url), request));
  const response = RestClient.create({
    baseUrl: "https://ada:secret@home.test",
    trustedOrigins: [ORIGINS.friend!],
    defaultHeaders: { "X-Default": "1", "Accept-Language": "en" },
    defaultCookies: { default: "1" },
    interceptors: way === "withUrl" ? [moving, signing] : [signing],
    transport,
    ...options,
  })
    .get()
    .uri(new URL(urls[0]!))
    .headers({ "X-Own": "1", Host: "named.test" })
    .cookie("own", "1")
    .retrieve();
  for await (const _ of response.pages());
  expect(last!.origin + last!.path).toBe(urls.at(-1));
  return Object.keys(TOLD)
    .filter((letter) => TOLD[letter]!(last!.headers))
    .join("");
}

// D: a default header. C, c: a default cookie and the call's own. O: the call's header. H: its Host.
// U: the base URL's user. T, I: an interceptor's header, if trusted and always. a: a harmless header.
describe("what an origin is told", () => {
  it.each<[Way, string, string]>([
    ["the call", "home", "DCcOHUTIa"],
    ["the call", "friend", "DCcOHTIa"],
    ["the call", "stranger", "cOHIa"],
    ["the call", "home without TLS", "cOHIa"],
    ["withUrl", "home > home", "DCcOHTIa"],
    ["withUrl", "home > friend", "DCcOHTIa"],
    ["withUrl", "home > stranger", "cOHIa"],
    ["withUrl", "stranger > stranger", "cOHIa"],
    ["withUrl", "stranger > home", "cOHTIa"],
    ["withUrl", "home > stranger > home", "cOHTIa"],
    ["a redirect", "home > home", "DCcOHUTIa"],
    ["a redirect", "home > friend", "DCcOTIa"],
    ["a redirect", "home > stranger", "a"],
    ["a redirect", "home > home without TLS", "a"],
    ["a redirect", "home > friend > home", "DCcOTIa"],
    ["a redirect", "home > stranger > home", "a"],
    ["a redirect", "stranger > stranger", "cOHIa"],
    ["a redirect", "stranger > home", "cOIa"],
    ["a link", "home > home", "DCcOHUTIa"],
    ["a link", "home > friend", "DCcOTIa"],
    ["a link", "home > stranger", "a"],
    ["a link", "home > friend > home", "DCcOUTIa"],
    ["a link", "home > stranger > home", "Ua"],
    ["a link", "home > stranger > stranger", "a"],
    ["a link", "stranger > stranger", "cOHIa"],
    ["a link", "stranger > home", "DCcOUTIa"],
    ["a link after a redirect", "home > friend > home", "DCcOHUTIa"],
    ["a link after a redirect", "home > stranger > home", "Ua"],
    ["a link after a redirect", "home > stranger > stranger", "a"],
  ])("by way of %s, %s: %s", async (way, path, expected) => {
    expect(await told(way, path.split(" > "))).toBe(expected);
  });

  it.each<[Way, string, string]>([
    ["the call", "stranger", "DCcOHTIa"],
    ["withUrl", "stranger > home", "cOHIa"],
    ["a redirect", "stranger > friend", "DCcOTIa"],
    ["a redirect", "stranger > home", "a"],
    ["a link", "stranger > stranger", "DCcOHTIa"],
    ["a link", "stranger > friend > stranger", "DCcOTIa"],
    ["a link", "stranger > home", "a"],
  ])("without a base URL, by way of %s, %s: %s", async (way, path, expected) => {
    expect(await told(way, path.split(" > "), { baseUrl: undefined })).toBe(expected);
  });
});

describe("a base URL whose host is a variable", () => {
  const baseUrl = "https://{tenant}.test";
  const tenant = { tenant: "acme" };
  const other = new UriBuilderFactory("https://{tenant}.example");

  it.each<[string, (start: any) => any, boolean]>([
    ["a template", (start) => start.uri("/pets", tenant), true],
    ["a template that holds a URL", (start) => start.uri("/to/https://a.test", tenant), true],
    ["a builder", (start) => start.uri((b: any) => b.path("/pets").build(tenant)), true],
    ["a template and a builder", (start) => start.uri("/pets", (b: any) => b.build("acme")), true],
    [
      "a builder's own host",
      (start) => start.uri((b: any) => b.host("a.test").build(tenant)),
      false,
    ],
    ["a builder's own URL", (start) => start.uri(() => new URL("https://acme.test")), false],
    ["another base's builder", (start) => start.uri(() => other.builder().build(tenant)), false],
    ["an https template", (start) => start.uri("https://acme.test"), false],
    ["an http template", (start) => start.uri("http://acme.test"), false],
    ["a URL", (start) => start.uri(new URL("https://acme.test")), false],
  ])("is trusted through %s", async (_, withUri, isTrusted) => {
    for (const options of [{ baseUrl }, { uriBuilderFactory: new UriBuilderFactory(baseUrl) }]) {
      const answer: Interceptor = async ({ trusted }) => ClientResponse.of({ body: { trusted } });
      const client = RestClient.create({ ...options, interceptors: [answer] });
      expect(await withUri(client.get()).retrieve().body()).toEqual({ trusted: isTrusted });
    }
  });
});

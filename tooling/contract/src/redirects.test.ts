import { Readable } from "node:stream";
import { type Interceptor, RedirectError, RestClient } from "@freshet/client-fluent";
import { reply, replyJson } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { expect, it } from "vitest";
import { onEachTransport } from "./transports.js";

const redirect = (status: number, location: string) => reply(status, { location }, "moved");
const CREDENTIALS = {
  defaultHeaders: { "X-Api-Key": "k", "Accept-Language": "fr" },
  defaultCookies: { session: "s" },
};

onEachTransport("redirects", (setup) => {
  it.each([
    ["POST", 301, "GET"],
    ["POST", 302, "GET"],
    ["POST", 303, "GET"],
    ["PUT", 303, "GET"],
    ["PUT", 302, "PUT"],
    ["POST", 307, "POST"],
    ["PATCH", 308, "PATCH"],
  ])("%s after %i to the same URL is %s", async (method, status, expected) => {
    const { client, server } = await setup([redirect(status, "/a"), replyJson(1)]);
    expect(
      await client
        .method(method)
        .uri("/a")
        .header("Content-Language", "fr")
        .body({})
        .retrieve()
        .body(),
    ).toBe(1);
    const { method: actual, body, headers } = server.requests[1]!;
    const contentHeaders = Object.keys(headers).filter((name) => name.startsWith("content-"));
    expect([actual, String(body), contentHeaders.length]).toEqual(
      expected === "GET" ? ["GET", "", 0] : [expected, "{}", 3],
    );
  });

  it.each([
    ["/caf\xc3\xa9", "/caf%C3%A9"],
    ["/caf%C3%A9?a=%2C#top", "/caf%C3%A9?a=%2C"],
    ["../b c", "/b%20c"],
  ])("resolves the Location %j", async (location, path) => {
    const { client, server } = await setup([
      reply(302, { location }, Buffer.from("moved")),
      reply(204),
    ]);
    const { url } = await client.get().uri("/a/a").retrieve().toBodilessEntity();
    expect([server.requests[1]?.url, url!.pathname + url!.search]).toEqual([path, path]);
  });

  it("sends a body again only if it can", async () => {
    const { client, server } = await setup([
      redirect(307, "/b"),
      reply(204),
      redirect(307, "/b?token=hunter2"),
    ]);
    await client
      .post()
      .body(() => Readable.from(["x"]))
      .retrieve()
      .body();
    expect(server.requests.map(({ body }) => String(body))).toEqual(["x", "x"]);
    const error = await rejection(
      client
        .post()
        .body(Readable.from(["x"]))
        .retrieve()
        .body(),
    );
    expect(error).toBeInstanceOf(RedirectError);
    expect(error).toMatchObject({ hop: 1, status: 307, location: `${server.url}/b` });
  });

  it("ends a loop at maxRedirects", async () => {
    const { client, server } = await setup(redirect(302, "/"), { maxRedirects: 3 });
    await expect(client.get().retrieve().body()).rejects.toMatchObject({
      name: "RedirectError",
      hop: 4,
    });
    expect(server.requests).toHaveLength(4);
  });

  it("hands over a 3xx that it is not to follow", async () => {
    const { client } = await setup([
      redirect(302, "/b"),
      reply(302),
      reply(304, { location: "/b" }),
    ]);
    expect(
      await client.mutate().maxRedirects(0).build().get().retrieve().toEntity(String),
    ).toMatchObject({ status: 302, body: "moved" });
    for (const status of [302, 304])
      expect(await client.get().retrieve().toEntity()).toMatchObject({ status });
  });

  it.each(["file:///etc/passwd", "http://"])("refuses to follow %s", async (location) => {
    await expect(
      (await setup(redirect(302, location))).client.get().retrieve().body(),
    ).rejects.toThrow(RedirectError);
  });

  it("runs interceptors once a call, and network interceptors once a hop", async () => {
    const seen: string[] = [];
    const watching =
      (name: string): Interceptor =>
      (request, next) =>
        next(
          request.withObserver({
            download: {
              onStart: ({ status }) => seen.push(`${name} ${request.url.pathname} ${status}`),
            },
          }),
        );
    const { client } = await setup([redirect(302, "/b"), reply(200)], {
      interceptors: [watching("call")],
      networkInterceptors: [watching("hop")],
    });
    await client.get().uri("/a").retrieve().body();
    expect(seen).toEqual(["hop /a 302", "call /a 200", "hop /b 200"]);
  });
});

onEachTransport("credentials", (setup) => {
  const carried = ({ headers }: any) =>
    ["x-api-key", "cookie", "authorization", "x-own", "accept-language", "traceparent", "if-match"]
      .filter((name) => name in headers)
      .join(" ");
  const OWN = { Authorization: "a", "X-Own": "o", traceparent: "t", "If-Match": "*" };
  const ALL = "x-api-key cookie authorization x-own accept-language traceparent if-match";

  it("do not follow a redirect to an untrusted origin, nor come back", async () => {
    const other = await serve((response) =>
      response.writeHead(302, { location: server.url }).end(),
    );
    const { client, server } = await setup(
      [redirect(302, "/b"), redirect(302, other.url), reply(204)],
      CREDENTIALS,
    );
    await client.get().headers(OWN).retrieve().body();
    const harmless = "accept-language traceparent if-match";
    expect([...server.requests, ...other.requests].map(carried)).toEqual([
      ALL,
      ALL,
      harmless,
      harmless,
    ]);
  });

  it("follow to a trusted origin", async () => {
    const other = await serve(reply(204));
    const { client } = await setup(redirect(302, other.url), {
      ...CREDENTIALS,
      trustedOrigins: [`${other.url}/any/path`],
    });
    await client.get().headers(OWN).retrieve().body();
    expect(other.requests.map(carried)).toEqual([ALL]);
  });

  it("stay home when a call or an interceptor names another origin", async () => {
    const other = await serve(reply(204));
    const { client } = await setup(reply(204), CREDENTIALS);
    await client.get().uri(new URL(other.url)).retrieve().body();
    await client.get().uri(`${other.url}/x`).header("X-Own", "o").retrieve().body();
    await client
      .get()
      .uri((builder) => builder.scheme("http").port(Number(new URL(other.url).port)))
      .retrieve()
      .body();
    await client
      .get()
      .httpRequest((request) => request.withUrl(other.url))
      .retrieve()
      .body();
    expect(other.requests.map(carried)).toEqual([
      "accept-language",
      "x-own accept-language",
      "accept-language",
      "accept-language",
    ]);
  });

  it("go to the origin that a call names where there is no base, and no further", async () => {
    const other = await serve(reply(204));
    const { client, server } = await setup(redirect(302, other.url), {
      ...CREDENTIALS,
      baseUrl: undefined,
    });
    await client.get().uri(server.url).retrieve().body();
    expect([...server.requests, ...other.requests].map(carried)).toEqual([
      "x-api-key cookie accept-language",
      "accept-language",
    ]);
  });

  it("go to a base whose host a variable completes", async () => {
    const server = await serve(reply(204));
    const client = RestClient.create({ ...CREDENTIALS, baseUrl: "http://127.0.0.1:{port}" });
    await client
      .get()
      .uri("/a", { port: new URL(server.url).port })
      .retrieve()
      .body();
    expect(server.requests.map(carried)).toEqual(["x-api-key cookie accept-language"]);
  });

  it("in the base URL go with every link and redirect to its origin", async () => {
    const other = await serve(reply(204));
    const server = await serve(
      (response) => response.writeHead(302, { location: server.url }).end(),
      redirect(302, other.url),
    );
    await RestClient.create(server.url.replace("//", "//ann:pw@"))
      .get()
      .uri(new URL(server.url))
      .retrieve()
      .body();
    expect(
      [...server.requests, ...other.requests]
        .map(carried)
        .map((names) => names.includes("authorization")),
    ).toEqual([true, true, false]);
  });

  it("in a URL become Basic authentication", async () => {
    const { client, server } = await setup(reply(204));
    const { url } = await client
      .get()
      .uri(new URL(server.url.replace("//", "//ann:p%C3%A9%40@")))
      .retrieve()
      .toBodilessEntity();
    expect([server.requests[0]?.headers.authorization, url?.password]).toEqual([
      `Basic ${Buffer.from("ann:pé@").toString("base64")}`,
      "",
    ]);
  });
});

onEachTransport("a Host of the caller's own", (setup) => {
  it("does not follow a redirect to another origin, even a trusted one", async () => {
    const other = await serve(reply(204));
    const { client } = await setup(redirect(302, other.url), { trustedOrigins: [other.url] });
    await client.get().header("host", "localhost").retrieve().body();
    expect(other.requests[0]!.headers.host).toBe(new URL(other.url).host);
  });
});

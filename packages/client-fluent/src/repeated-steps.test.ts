import {
  type ClientRequest,
  ClientResponse,
  type Interceptor,
  RestClient,
} from "@freshet/client-fluent";
import { reply } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { describe, expect, onTestFinished, test } from "vitest";

/** A builder whose clients note each request, and answer it themselves. */
function noting() {
  const sent: ClientRequest[] = [];
  const builder = RestClient.builder()
    .baseUrl("http://pets.test")
    .interceptor(async (request) => {
      sent.push(request);
      return ClientResponse.of({ headers: { "content-type": "text/x-pet" }, body: "Rex" });
    });
  return { sent, builder };
}

describe("a builder's step adds to the earlier ones", () => {
  test("URI variables and cookies", async () => {
    const { sent, builder } = noting();
    const client = builder
      .defaultUriVariables({ owner: 1 })
      .defaultUriVariables({ pet: 2 })
      .defaultCookies({ a: "1" })
      .defaultCookies({ b: "2" })
      .build();
    await client.get().uri("/{owner}/{pet}").retrieve().body();
    expect([sent[0]?.url.pathname, sent[0]?.headers.get("cookie")]).toEqual(["/1/2", "a=1; b=2"]);
  });

  test("trusted origins", async () => {
    const { sent, builder } = noting();
    const client = builder
      .trustedOrigins(["http://a.test"])
      .trustedOrigins(["http://b.test"])
      .build();
    for (const host of ["a", "b", "c"])
      await client
        .get()
        .uri(new URL(`http://${host}.test`))
        .retrieve()
        .body();
    expect(sent.map(({ trusted }) => trusted)).toEqual([true, true, false]);
  });

  test("converters", async () => {
    const client = noting()
      .builder.messageConverters([
        { supports: ({ subtype }) => subtype === "x-pet", read: () => "a pet" },
      ])
      .messageConverters([
        { supports: ({ subtype }) => subtype === "x-owner", read: () => "an owner" },
      ])
      .build();
    expect(await client.get().retrieve().body()).toBe("a pet");
  });

  test("network interceptors, in order", async () => {
    const server = await serve(reply(204));
    const order: number[] = [];
    const numbered =
      (number: number): Interceptor =>
      (request, next) => {
        order.push(number);
        return next(request);
      };
    const client = RestClient.builder()
      .networkInterceptor(numbered(1))
      .networkInterceptor(numbered(2))
      .baseUrl(server.url)
      .build();
    onTestFinished(() => client.close());
    await client.get().retrieve().body();
    expect(order).toEqual([1, 2]);
  });
});

describe("a request's step", () => {
  test("keeps earlier attributes, and runs callbacks in order", async () => {
    const { sent, builder } = noting();
    await builder
      .build()
      .get()
      .attribute("a", 1)
      .attribute("b", 2)
      .httpRequest((request) => request.withHeader("x-turn", "first"))
      .httpRequest((request) => request.withHeader("x-turn", "second"))
      .retrieve()
      .body();
    expect(sent[0]?.attributes).toMatchObject({ a: 1, b: 2 });
    expect(sent[0]?.headers.get("x-turn")).toBe("second");
  });

  test("leaves the first fault as the one to report", async () => {
    const request = noting().builder.build().get().header("a b", "c").timeout(-1);
    await expect(request.retrieve().body()).rejects.toThrow("Invalid header name");
  });

  test("keeps its URL and variables, whatever the caller does to them later", async () => {
    const { sent, builder } = noting();
    const client = builder.build();
    const [url, variables] = [new URL("http://pets.test/1"), { id: 1 }];
    const requests = [client.get().uri(url), client.get().uri("/{id}", variables)];
    url.pathname = "/2";
    variables.id = 2;
    for (const request of requests) await request.retrieve().body();
    expect(sent.map((request) => request.url.pathname)).toEqual(["/1", "/1"]);
  });
});

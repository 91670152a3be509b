import { ClientResponse, type Interceptor, ResourceAccessError } from "@freshet/client-fluent";
import { cutShort, reply, replyJson, trickle } from "@freshet/test-server";
import { collect } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { onUndici } from "./transports.js";

const setup = onUndici();

describe("the chain", () => {
  it("runs initializers, then interceptors with the first outermost, all the rest on each next", async () => {
    const order: string[] = [];
    const named =
      (name: string, times = 1): Interceptor =>
      async (request, next) => {
        order.push(name);
        if (times > 1) await next(request);
        return next(request);
      };
    const { client, server } = await setup(reply(200), {
      initializers: [
        async (request) => request.withHeader("Content-Type", "application/x-www-form-urlencoded"),
      ],
      interceptors: [named("outer", 2), named("inner")],
      networkInterceptors: [named("hop")],
    });
    await client.post().body({ a: 1 }).retrieve().body();
    expect([order.join(), server.requests.map(({ body }) => String(body))]).toEqual([
      "outer,inner,hop,inner,hop",
      ["a=1", "a=1"],
    ]);
  });

  it("writes the body before the caller can change it", async () => {
    const { client, server } = await setup(reply(200), { initializers: [(request) => request] });
    const body = { n: 1 };
    const sent = client.post().body(body).retrieve().body();
    body.n = 2;
    await sent;
    expect(String(server.requests[0]?.body)).toBe('{"n":1}');
  });

  it("shows the request, and changes it only through copies", async () => {
    const editing: Interceptor = async (request, next) => {
      request.url.pathname = "/ignored";
      expect(request).toMatchObject({
        uriTemplate: "/q/{id}?ids={ids}",
        attributes: { tag: 1 },
        trusted: true,
        body: { length: 2, replayable: true },
      });
      expect(await request.body?.bytes()).toEqual(new Uint8Array([0xc3, 0xa9]));
      return next(request.withQueryParam("p", "1+1").withMethod("PUT").withBody({ a: 1 }));
    };
    const { client, server } = await setup(reply(200), { interceptors: [editing] });
    await client
      .post()
      .uri("/q/{id}?ids={ids}", 7, "1,2")
      .attribute("tag", 1)
      .body("é")
      .retrieve()
      .body();
    expect(server.requests[0]).toMatchObject({
      method: "PUT",
      url: "/q/7?ids=1%2C2&p=1%2B1",
      headers: { "content-type": "application/json", "content-length": "7" },
    });
  });

  it("takes nothing from the caller by reading", async () => {
    const reading: Interceptor = async (request, next) => {
      const response = await next(request);
      (await response.bytes()).fill(0);
      expect(await Promise.all([response.text(), response.body()])).toEqual(["[1,2]", [1, 2]]);
      return response.withHeader("X-Read", "yes");
    };
    const response = (await setup(replyJson([1, 2]), { interceptors: [reading] })).client
      .get()
      .retrieve();
    expect([
      await response.body(),
      await collect(response.stream()),
      (await response.toBodilessEntity()).headers.get("x-read"),
    ]).toEqual([[1, 2], [1, 2], "yes"]);
  });

  it("settles next at the last byte only when the call buffers", async () => {
    const outcomes: string[] = [];
    const watching: Interceptor = (request, next) => {
      const pending = next(request);
      pending.then(
        () => outcomes.push("headers"),
        () => outcomes.push("failure"),
      );
      return pending;
    };
    const response = (await setup(cutShort("a", 9), { interceptors: [watching] })).client
      .get()
      .retrieve();
    await expect(response.body()).rejects.toThrow(ResourceAccessError);
    await expect(collect(response.stream())).rejects.toThrow(ResourceAccessError);
    expect(outcomes).toEqual(["failure", "headers"]);
  });

  it("serves a response made by hand, again and again, under the status handlers", async () => {
    const cached = ClientResponse.of({ body: { id: 1 } });
    const { client, server } = await setup(reply(200), {
      interceptors: [
        async ({ method }) => (method.isSafe ? cached : ClientResponse.of({ status: 409 })),
      ],
    });
    for (const path of ["/a", "/b"]) {
      const { body, url } = await client.get().uri(path).retrieve().toEntity();
      expect([body, url?.pathname]).toEqual([{ id: 1 }, path]);
    }
    await expect(client.post().retrieve().body()).rejects.toThrow(
      `POST ${server.url}/: 409 Conflict`,
    );
    expect(server.requests).toEqual([]);
  });

  it("lets an interceptor transform a stream, and closes the original with it", async () => {
    const shouting: Interceptor = async (request, next) => {
      const response = await next(request);
      async function* upperCase() {
        for await (const chunk of response.stream())
          yield Buffer.from(chunk).toString().toUpperCase();
      }
      return ClientResponse.of({ ...response, body: upperCase() });
    };
    const { client, server } = await setup(
      [reply(200, {}, "a\nb"), trickle(["c\n"], { ending: "stall" })],
      { interceptors: [shouting] },
    );
    expect(await client.get().retrieve().body(String)).toBe("A\nB");
    for await (const line of client.get().retrieve().stream(String)) if (line === "C") break;
    await expect.poll(() => server.connections.open).toBeLessThan(server.connections.total);
  });

  it("names an interceptor or a callback that misbehaves", async () => {
    const { client } = await setup(reply(200));
    const through = (interceptor: any) =>
      client
        .mutate()
        .interceptor((request, next) => next(request))
        .interceptor(interceptor)
        .build()
        .get()
        .retrieve()
        .body();
    await expect(through(async function forgetful() {})).rejects.toThrow(
      /interceptor "forgetful" \(number 2\) returned Undefined/,
    );
    await expect(through((_: any, next: any) => next())).rejects.toThrow(
      /interceptor number 2 gave next\(\) Undefined/,
    );
    await expect(
      client
        .get()
        .httpRequest((() => {}) as any)
        .retrieve()
        .body(),
    ).rejects.toThrow(/Requests are immutable/);
  });

  it("refuses to read a response after its callback", async () => {
    const response = await (await setup(replyJson(1))).client.get().exchange((_, reply) => reply);
    await expect(response.text()).rejects.toThrow(/was released/);
  });
});

describe("an observer", () => {
  const recording =
    (log: string[]): Interceptor =>
    (request, next) => {
      const watch = (name: string) => {
        let size = 0;
        return {
          onStart: () => {
            size = 0;
          },
          onChunk: (chunk: Uint8Array) => {
            size += chunk.length;
          },
          onEnd: ({ type }: any) => log.push(`${name} ${type} ${size}`),
        };
      };
      return next(request.withObserver({ upload: watch("up"), download: watch("down") }));
    };

  it("sees both bodies, and how each ends", async () => {
    const log: string[] = [];
    const { client, server } = await setup(
      [replyJson(10), cutShort("a", 9), trickle(["a\n"], { ending: "stall" })],
      { interceptors: [recording(log)] },
    );
    await client.post().body(new Uint8Array(200_000)).retrieve().body();
    await client
      .post()
      .body("ab")
      .retrieve()
      .body()
      .catch(() => {});
    for await (const _ of client.get().retrieve().stream(String)) break;
    expect(log).toEqual([
      "up complete 200000",
      "down complete 2",
      "up complete 2",
      "down failed 1",
      "down released 2",
    ]);
    expect(server.requests[0]?.headers["content-length"]).toBe("200000");
  });

  it("hears no more of a reply once it is released", async () => {
    const log: string[] = [];
    const again: Interceptor = async (request, next) => {
      (await next(request)).release();
      return next(request);
    };
    const { client } = await setup(
      [trickle(["a", "late"], { interval: 60 }), trickle(["b", "b", "b"], { interval: 50 })],
      { interceptors: [recording(log), again] },
    );
    await collect(client.get().retrieve().stream());
    expect(log).toEqual([expect.stringMatching(/^down released [01]$/), "down complete 3"]);
  });

  it("fails the call by throwing", async () => {
    const failure = new Error("over quota");
    const onChunk = () => {
      throw failure;
    };
    const { client } = await setup(replyJson(1));
    await expect(
      client
        .get()
        .httpRequest((request) => request.withObserver({ download: { onChunk } }))
        .retrieve()
        .body(),
    ).rejects.toBe(failure);
  });
});

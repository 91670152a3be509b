import {
  ClientResponse,
  type Interceptor,
  RestClient,
  RestClientError,
  type Transport,
} from "@freshet/client-fluent";
import { retry } from "@freshet/interceptors";
import { reply, reset, stall, trickle } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { onEachProtocol, onEachTransport, onUndici } from "./transports.js";

const ok = reply(200, {}, "ok");
const post = (client: RestClient) => client.post().body("order").retrieve().body(String);
/** The servers listen on 127.0.0.1 alone. */
const refusing = (url: string) => url.replace("127.0.0.1", "127.0.0.2");

onEachTransport("wasSent", (setup) => {
  it("is false if the connection is refused, and retry() then repeats a POST", async () => {
    const onRetry = vi.fn();
    const { client, server } = await setup(ok, { interceptors: [retry({ delay: 0, onRetry })] });
    const error = await rejection(post(client.mutate().baseUrl(refusing(server.url)).build()));
    expect([error.code, error.wasSent]).toEqual(["ECONNREFUSED", false]);
    expect(onRetry.mock.calls.map(([event]) => event.error.wasSent)).toEqual([false, false]);
  });

  it.each([
    ["a reset", reset],
    ["a timeout", stall],
    ["a 503", reply(503)],
    ["a refusal after a redirect", reply(307, { location: "http://127.0.0.2:7001/" })],
  ])("is true after %s, and the POST is not repeated", async (_, script) => {
    const interceptors = [retry({ delay: 0 })];
    const { client, server } = await setup(script, { interceptors, timeout: 500 });
    expect([(await rejection(post(client))).wasSent, server.requests.length]).toEqual([true, 1]);
  });
});

onEachProtocol("a call that runs out of time in the queue", (on) => {
  it.each(["timeout", "totalTimeout"])("says so, for %s", async (option) => {
    const { client, server } = await on({ connections: 1 })(stall);
    void rejection(post(client));
    await expect.poll(() => server.requests.length).toBe(1);
    const error = await rejection(post(client.mutate()[option](30).build()));
    expect(error).toMatchObject({ option, wasSent: false });
    expect(error.message).toContain("waited for a connection");
  });
});

describe("wasSent", () => {
  const setup = onUndici({ keepAlive: false });

  it("counts an earlier try, page or connection of a stream", async () => {
    const events = { "content-type": "text/event-stream", link: "</2>; rel=next" };
    const reads = [
      (client: RestClient) => client.put().retrieve().body(),
      (client: RestClient) => collect(client.get().retrieve().pages(String)),
      (client: RestClient) =>
        collect(
          client
            .post()
            .retrieve()
            .events({ reconnect: { delay: 0, maxAttempts: 1 } }),
        ),
    ];
    for (const read of reads) {
      const { client, server } = await setup(
        (response, request) => {
          server.stopAccepting();
          reply(request.method === "PUT" ? 503 : 200, events, "data: 1\n\n")(response, request);
        },
        { interceptors: [retry({ delay: 0 })] },
      );
      expect(await rejection(read(client))).toMatchObject({ code: "ECONNREFUSED", wasSent: true });
    }
  });

  it("is false for a fault before the request, and for a client that is closed", async () => {
    const server = await serve(ok);
    const client = RestClient.create(server.url);
    const invalid = await rejection(
      client
        .post()
        .body(1 as any, z.string())
        .retrieve()
        .body(),
    );
    await client.close();
    const expected = { method: "POST", url: `${server.url}/`, wasSent: false };
    expect([invalid, await rejection(post(client))]).toMatchObject([expected, expected]);
  });

  it("is true for a stream that closing cuts, whose error names the request", async () => {
    const server = await serve(trickle(["a\n"], { ending: "stall" }));
    const client = RestClient.create(server.url);
    const lines = client.get().uri("/feed").retrieve().stream(String)[Symbol.asyncIterator]();
    await lines.next();
    await client.close();
    const expected = { method: "GET", url: `${server.url}/feed`, wasSent: true };
    expect(await rejection(lines.next())).toMatchObject(expected);
  });

  it.each<[string, Transport["send"]]>([
    [
      "fails at once",
      (_, receiver) => {
        receiver.onError(Object.assign(new Error("no"), { code: "ECONNREFUSED" }));
        return { pause() {}, resume() {}, abort() {} };
      },
    ],
    [
      "throws",
      () => {
        throw new RestClientError("no");
      },
    ],
  ])("is true on a transport that does not tell, and %s", async (_, send) => {
    const transport = { send, close: async () => {} };
    const error = await rejection(post(RestClient.create({ baseUrl: "http://a.test", transport })));
    expect(error.wasSent).toBe(true);
  });

  it("is true if an interceptor's own call is refused after the request has gone out", async () => {
    const auditing: Interceptor = async (request, next) => {
      await next(request);
      await post(RestClient.create(refusing(server.url)));
      return ClientResponse.of();
    };
    const { client, server } = await setup(reply(500), {
      interceptors: [retry({ delay: 0 }), auditing],
    });
    expect([(await rejection(post(client))).wasSent, server.requests.length]).toEqual([true, 1]);
  });
});

describe("retry()", () => {
  const setup = onUndici();

  it.each([{}, { methods: ["POST"] }, { shouldRetry: () => true }])(
    "never repeats a POST whose key a redirect has dropped: %o",
    async (options) => {
      const other = await serve(reply(503));
      const { client } = await setup(reply(307, { location: other.url }), {
        interceptors: [retry({ delay: 0, ...options })],
      });
      const error = await rejection(client.post().header("Idempotency-Key", "1").retrieve().body());
      expect([error.status, other.requests.length]).toEqual([503, 1]);
    },
  );

  it.each([
    ["PROPFIND", 3],
    ["MKCOL", 3],
    ["LOCK", 1],
    ["PATCH", 1],
  ])("sends a %s that gets a 503 %i times", async (method, times) => {
    const { client, server } = await setup(reply(503), { interceptors: [retry({ delay: 0 })] });
    await rejection(client.method(method).retrieve().body());
    expect(server.requests).toHaveLength(times);
  });

  it("leaves an unsent POST alone if methods does", async () => {
    const onRetry = vi.fn();
    const interceptors = [retry({ delay: 0, methods: ["GET"], onRetry })];
    const baseUrl = refusing((await serve(ok)).url);
    await rejection(post(RestClient.create({ baseUrl, interceptors })));
    expect(onRetry).not.toHaveBeenCalled();
  });
});

it("is true for the error of another call that a stream's schema or a page's callback makes", async () => {
  const closed = await serve(reply(204));
  await closed.close();
  const refused = () => RestClient.create(closed.url).get().retrieve().body<never>();
  const schema = { "~standard": { version: 1, vendor: "test", validate: refused } } as const;
  const server = await serve(reply(200, { "content-type": "application/json" }, "[1]"));
  const response = RestClient.create(server.url).post().retrieve();
  for (const elements of [response.stream(schema), response.pages({ next: refused })])
    await expect(collect<unknown>(elements)).rejects.toMatchObject({
      code: "ECONNREFUSED",
      wasSent: true,
    });
});

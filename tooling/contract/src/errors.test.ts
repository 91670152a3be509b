import { inspect } from "node:util";
import {
  HttpClientError,
  HttpServerError,
  HttpStatus,
  ResourceAccessError,
  ResponseError,
  RestClientError,
} from "@freshet/client-fluent";
import { cutShort, rawBytes, reply, replyJson, stall, trickle } from "@freshet/test-server";
import { collect, rejection } from "@freshet/test-server/vitest";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { onEachTransport, onUndici } from "./transports.js";

onEachTransport("errors", (setup, transport) => {
  it("holds an error reply", async () => {
    const { client, server } = await setup([replyJson({ code: 7 }, 404), reply(503)]);
    const error = await rejection<ResponseError>(
      client.get().uri("/pets/{id}", 1).retrieve().toBodilessEntity(),
    );
    for (const type of [HttpClientError, ResponseError, RestClientError, Error])
      expect(error).toBeInstanceOf(type);
    expect(error).not.toBeInstanceOf(HttpServerError);
    expect(error).toMatchObject({
      name: "HttpClientError",
      status: 404,
      bodyText: '{"code":7}',
      message: `GET ${server.url}/pets/1: 404 Not Found: {"code":7}`,
    });
    expect([
      error.headers.contentType?.subtype,
      await error.bodyAs(z.object({ code: z.number() })),
    ]).toEqual(["json", { code: 7 }]);
    await expect(collect(client.get().retrieve().stream())).rejects.toThrow(HttpServerError);
  });

  it("reads problem details into the message, on one line", async () => {
    const problem = (body: string) =>
      reply(403, { "content-type": "application/problem+json" }, body);
    const { client } = await setup([
      problem('{"title":"No credit","detail":"It costs\\n50.","balance":30}'),
      problem("{"),
    ]);
    await expect(client.get().retrieve().body()).rejects.toMatchObject({
      message: expect.stringContaining("No credit: It costs 50."),
      problem: { balance: 30 },
    });
    await expect(client.get().retrieve().body()).rejects.toMatchObject({
      status: 403,
      problem: undefined,
    });
  });

  it("keeps the status of an oversize error, and cuts its text at 1 MiB", async () => {
    const { client } = await setup(reply(500, {}, "x".repeat(3 * 1024 ** 2)), {
      maxInMemorySize: 2 * 1024 ** 2,
    });
    for (const call of [
      client.get().retrieve().body(),
      client.get().retrieve().toBodilessEntity(),
    ].map((sent) => rejection<ResponseError>(sent))) {
      expect([(await call).status, (await call).bodyText.length]).toEqual([500, 1024 ** 2]);
    }
  });

  it("says what to check when a connection is refused", async () => {
    const { client, server } = await setup(stall);
    await server.close();
    const error = await rejection(client.get().retrieve().body());
    expect(error).toBeInstanceOf(ResourceAccessError);
    expect(error).toMatchObject({
      code: "ECONNREFUSED",
      cause: expect.any(Error),
      message: expect.stringContaining("server is running"),
    });
  });

  const echo =
    (status: number, type: string) =>
    (response: any, { url, headers }: any) =>
      response
        .writeHead(status, { "content-type": type, "set-cookie": "id=hunter2" })
        .end(`${url} ${headers.authorization} ${headers.cookie}`);

  it.each([
    ["a status", echo(403, "text/plain")],
    ["invalid JSON", echo(200, "application/json")],
    ["a timeout", stall],
    ["a cut", cutShort("a", 9, { "set-cookie": "id=hunter2" })],
    ["a redirect loop", reply(302, { location: "/?token=hunter2" })],
    [
      "a malformed reply",
      transport === "HTTP/2"
        ? reply(200, { "content-length": "1", "set-cookie": "id=hunter2" }, "hunter2")
        : rawBytes("HTTP/1.1 200 OK\r\nBad Header\r\nSet-Cookie: id=hunter2\r\n\r\n"),
    ],
  ])("prints no secret, and holds the caller, on %s", async (kind, script) => {
    const { client, server } = await setup(script, {
      timeout: kind === "a timeout" ? 100 : 10_000,
    });
    const url = new URL(`${server.url.replace("//", "//ann:hunter2@")}/a?token=hunter2q`);
    async function loadPets() {
      await client
        .get()
        .uri(url)
        .header("Authorization", "Bearer hunter2b")
        .cookie("id", "hunter2c")
        .retrieve()
        .body();
    }
    const error = await rejection(loadPets());
    expect(error).toBeInstanceOf(RestClientError);
    expect(error.stack).toContain("loadPets");
    expect(inspect(error, { depth: 10 }) + JSON.stringify([error, error.cause])).not.toContain(
      "hunter2",
    );
  });

  it("hides a secret that comes back respelled, in the reason phrase, or after a redirect", async () => {
    const echoing = (response: any) =>
      response
        .writeHead(403, "bad hunter2/key", { "content-type": "text/plain" })
        .end("hunter2\\/key hunter2%2Fkey hunter2+q hunter2%20q username true");
    const { client } = await setup([reply(302, { location: "/login" }), echoing]);
    const request = client.get().query({ token: "hunter2 q", sort: "name", full: true });
    const error = await rejection(request.header("X-Api-Key", "hunter2/key").retrieve().body());
    expect(inspect(error)).not.toContain("hunter2");
    expect(error.message).toContain("username true");
  });

  it("shows no part of a secret that an excerpt cuts", async () => {
    const secret = `hunter2${"x".repeat(150)}`;
    const { client } = await setup(
      reply(400, { "content-type": "text/plain" }, `${secret} `.repeat(9)),
    );
    expect(
      (await rejection(client.get().header("X-Key", secret).retrieve().body())).message,
    ).not.toContain("hunter2");
  });

  it("names the status of a reply whose body fails", async () => {
    const { client } = await setup(
      trickle(["a"], { status: 503, headers: { "content-length": 9 }, ending: "cut" }),
    );
    await expect(client.get().retrieve().body()).rejects.toThrow(/503 reply/);
  });

  it("runs only the first status handler that matches: the call's, then the client's", async () => {
    const own = new Error("mine");
    const clientWide = vi.fn();
    const { client } = await setup(replyJson("gone", 404), {
      statusHandlers: [{ status: HttpStatus.is4xxClientError, handler: clientWide }],
    });
    const response = client.get().retrieve();
    await expect(
      response
        .onStatus(500, () => {})
        .onStatus(404, () => Promise.reject(own))
        .onStatus(404, () => {})
        .body(),
    ).rejects.toBe(own);
    expect([
      await response.optionalBody(),
      await client.get().exchange((_, { status }) => status),
    ]).toEqual([undefined, 404]);
    expect(clientWide).not.toHaveBeenCalled();
    expect([await response.body(), clientWide.mock.calls.length]).toEqual(["gone", 1]);
  });

  it("lets an errorHandler replace the built-in rule", async () => {
    const errorHandler = { hasError: async (response: any) => (await response.text()) === '"bad"' };
    const { client } = await setup([replyJson("fine", 500), replyJson("bad")], { errorHandler });
    expect(await client.get().retrieve().body()).toBe("fine");
    await expect(client.get().retrieve().body()).rejects.toMatchObject({
      name: "ResponseError",
      status: 200,
    });
  });
});

it.each([
  ["application/xml", "403 Forbidden: <Error><Code>AccessDenied</Code></Error>"],
  ["text/xml", "403 Forbidden: <Error><Code>AccessDenied</Code></Error>"],
  ["application/soap+xml", "403 Forbidden: <Error><Code>AccessDenied</Code></Error>"],
  ["application/xhtml+xml", "403 Forbidden"],
])("a status error for %s says %j", async (type, words) => {
  const body = '<?xml version="1.0"?>\n<Error><Code>AccessDenied</Code></Error>';
  const { client, server } = await onUndici()(reply(403, { "content-type": type }, body));
  const { message } = await rejection(client.get().retrieve().body());
  expect(message).toBe(`GET ${server.url}/: ${words}`);
});

import { inspect } from "node:util";
import { ConversionError, HttpServerError, json, jsonConverter } from "@freshet/client-fluent";
import { Mono } from "@freshet/client-reactive";
import { reply, replyJson, type Script, trickle } from "@freshet/test-server";
import { collect, rejection } from "@freshet/test-server/vitest";
import { of, throwError } from "rxjs";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { onUndici } from "./transports.js";

const setup = onUndici();
const typed = (type: string, body: string | Uint8Array, status = 200) =>
  reply(status, { "content-type": type }, body);
const events = (body: string) => typed("text/event-stream", body);

it("takes a status above 599 for the server's error", async () => {
  const { client } = await setup(reply(999));
  await expect(client.get().retrieve().body()).rejects.toThrow(HttpServerError);
});

describe("an error", () => {
  const headers = { "content-type": "application/json", "set-cookie": "id=hunter2", "x-id": "7" };

  it.each<[string, Script, number]>([
    ["ConversionError", reply(201, headers, "{"), 201],
    ["ValidationError", reply(201, headers, "1"), 201],
    ["LimitError", reply(200, headers, "1".repeat(2000)), 200],
    ["TimeoutError", trickle(["{"], { status: 503, headers, ending: "stall" }), 503],
    ["ResourceAccessError", trickle(["["], { status: 202, headers, ending: "cut" }), 202],
    ["RedirectError", reply(302, { ...headers, location: "ftp://a" }), 302],
    ["HttpClientError", reply(404, headers), 404],
  ])(
    "%s has the method, URL, status and headers, and prints no secret",
    async (name, script, status) => {
      const { client, server } = await setup(script, {
        timeout: 300,
        idleTimeout: 400,
        maxInMemorySize: 1000,
      });
      const response = client.post().uri("/a?token=hunter2").retrieve();
      for (const read of [
        () => response.body(z.string()),
        () => collect(response.stream(z.string())),
      ]) {
        const error = await rejection<any>(read());
        expect(error).toMatchObject({ name, method: "POST", url: `${server.url}/a`, status });
        expect([
          error.headers.get("x-id"),
          error.message.startsWith(`POST ${error.url}: `),
        ]).toEqual(["7", true]);
        expect(inspect(error, { depth: 10 }) + JSON.stringify(error)).not.toContain("hunter2");
      }
    },
  );

  it("has no status before a reply, and not that of an earlier hop", async () => {
    const { client } = await setup(reply(307, { location: "http://127.0.0.1:1/b" }));
    const errors = [
      await rejection(client.get().retrieve().body()),
      await rejection(client.put().body(new Map()).retrieve().body()),
    ];
    expect(errors.map(({ method, status, headers }) => [method, status, headers])).toEqual([
      ["GET", undefined, undefined],
      ["PUT", undefined, undefined],
    ]);
    expect(errors[0]!.url).toBe("http://127.0.0.1:1/b");
  });

  it("has a problem that the client's parser has read", async () => {
    const parse = async (text: string) =>
      JSON.parse(text.replace(/\d+/g, '"$&n"'), (_, value) =>
        /^\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value,
      );
    const { client } = await setup(
      typed("application/problem+json", '{"status":409,"id":9007199254740993}', 409),
      { messageConverters: [jsonConverter({ parse })] },
    );
    await expect(client.get().retrieve().body()).rejects.toMatchObject({
      problem: { status: 409, id: 9007199254740993n },
    });
  });

  const own = new Error("mine");
  it.each([own, Promise.resolve(own), new Mono(of(own)), of(own), throwError(() => own)])(
    "that a handler returns fails the call: %#",
    async (returned) => {
      const handler: any = () => returned;
      const { client } = await setup(replyJson(1, 500));
      await expect(client.get().retrieve().onStatus(500, handler).body()).rejects.toBe(own);
      const handling = client
        .mutate()
        .errorHandler({ hasError: () => true, handleError: handler })
        .build();
      await expect(handling.get().retrieve().body()).rejects.toBe(own);
    },
  );
});

describe("an event stream", () => {
  it("skips an empty event where data is parsed, once until and the id have seen it", async () => {
    const { client, server } = await setup([
      events("id: 1\ndata:\n\n"),
      events("id: 2\ndata: \n\n"),
      events("data: 7\n\nevent: end\ndata:\n\ndata: 8\n\n"),
    ]);
    const options = {
      reconnect: { delay: 0, maxAttempts: 1 },
      until: ({ event }: any) => event === "end",
    };
    expect(await collect(client.get().retrieve().events(json(), options))).toMatchObject([
      { data: 7, id: "2" },
    ]);
    expect(server.requests.map(({ headers }) => headers["last-event-id"])).toEqual([
      undefined,
      "1",
      "2",
    ]);
    expect(await collect(client.get().retrieve().stream(String))).toEqual(["7", "", "8"]);
  });

  it.each([typed("text/html", "<p>Sign in\n"), typed("text/html", ""), replyJson([1])])(
    "does not go on with a reply of another kind: %#",
    async (other) => {
      const { client } = await setup([events("data: a\n\n"), other]);
      const seen: unknown[] = [];
      await expect(
        collect(
          client
            .get()
            .retrieve()
            .stream(String, { reconnect: { delay: 0 } }),
          seen,
        ),
      ).rejects.toThrow(ConversionError);
      expect(seen).toEqual(["a"]);
    },
  );

  it("that a POST was redirected to does not repeat the POST", async () => {
    const { client, server } = await setup([
      reply(303, { location: "/feed" }),
      events("data: a\n\n"),
    ]);
    await collect(
      client
        .post()
        .retrieve()
        .events({ reconnect: { delay: 0, maxAttempts: 1 } }),
    );
    expect(server.requests.map(({ method }) => method)).toEqual(["POST", "GET"]);
  });
});

describe("a charset", () => {
  it.each([
    ["euc-kr", [0x8c, 0x63], "똠"],
    ["ks_c_5601-1987", [0xc6, 0x52], "힣"],
    ["big5", [0x87, 0x40], "䏰"],
  ])("%s is read rightly, or named in an error", async (charset, bytes, text) => {
    const { client } = await setup(typed(`text/plain;charset=${charset}`, Buffer.from(bytes)));
    const outcome = await client
      .get()
      .retrieve()
      .body(String)
      .catch(({ message }) => message);
    expect(outcome).toMatch(new RegExp(`^${text}$|charset "${charset}"`));
  });

  it.each([
    "application/json;charset=utf8mb4",
    "application/json;charset=binary",
    "text/html;charset=none",
  ])("that is unknown means UTF-8 for JSON: %s", async (type) => {
    const { client } = await setup(typed(type, '["é\ufffd"]'));
    const response = client.get().retrieve();
    expect([await response.body(json()), await collect(response.stream(json()))]).toEqual([
      ["é\ufffd"],
      ["é\ufffd"],
    ]);
  });
});

it.each([
  ["", 40_000, /^40000$/],
  ["", 100_001, /limit of 100000 parts/],
  ["Content-Type: a/b\r\n", 10_001, /limit of 10000 files/],
])("reads a multipart reply up to a limit: %j, %i times", async (header, count, outcome) => {
  const { client } = await setup(
    typed("multipart/mixed;boundary=b", `${`--b\r\n${header}\r\nx\r\n`.repeat(count)}--b--`),
  );
  expect(
    await client
      .get()
      .retrieve()
      .body(FormData)
      .then(
        (form) => `${[...form].length}`,
        ({ message }) => message,
      ),
  ).toMatch(outcome);
});

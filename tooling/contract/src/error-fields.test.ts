import { inspect } from "node:util";
import { HttpServerError, jsonConverter } from "@freshet/client-fluent";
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

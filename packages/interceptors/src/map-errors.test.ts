import { HttpStatus } from "@freshet/http-core";
import { reply, replyJson } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { CLIENTS } from "./fixtures/clients.js";
import { mapErrors } from "./index.js";

class Refusal extends Error {
  constructor(
    readonly body: unknown,
    cause: Error,
  ) {
    super("refused", { cause });
  }
}

describe.each(CLIENTS)("mapErrors on $name", ({ connect }) => {
  it.each([
    [replyJson({ why: "gone" }, 404), { why: "gone" }],
    [reply(404, { "content-type": "application/json" }, "{broken"), "{broken"],
    [reply(404), undefined],
  ])("hands over the decoded body (%#)", async (script, body) => {
    const server = await serve(script);
    const interceptors = [
      mapErrors(HttpStatus.is4xxClientError, (found, cause) => new Refusal(found, cause)),
    ];
    const error = await rejection(connect({ baseUrl: server.url, interceptors })());
    expect(error).toBeInstanceOf(Refusal);
    expect(error).toMatchObject({ body, cause: { status: 404 } });
  });

  it("lets other statuses, other shapes and declined replies pass", async () => {
    const server = await serve(
      replyJson({ field: "name" }, 422),
      replyJson({ field: "name" }, 409),
      reply(400, { "content-type": "text/html" }, "<h1>Bad</h1>"),
      replyJson({ field: "" }, 400),
    );
    const mapping = mapErrors(
      [400, 422],
      z.object({ field: z.string() }),
      async ({ field }, cause) => (field ? new Refusal(field, cause) : undefined),
    );
    const send = connect({ baseUrl: server.url, interceptors: [mapping] });
    await expect(send()).rejects.toMatchObject({ body: "name" });
    await expect(send()).rejects.toMatchObject({ status: 409 });
    await expect(send()).rejects.toMatchObject({ status: 400, bodyText: "<h1>Bad</h1>" });
    await expect(send()).rejects.toMatchObject({ status: 400, bodyText: '{"field":""}' });
  });

  it("maps a status whose body is too large", async () => {
    const server = await serve(reply(500, {}, "x".repeat(1000)));
    const interceptors = [mapErrors(500, (body, cause) => new Refusal(body, cause))];
    await expect(
      connect({ baseUrl: server.url, maxInMemorySize: 10, interceptors })(),
    ).rejects.toThrow(Refusal);
  });
});

import { json } from "@freshet/client-core";
import { RestClient } from "@freshet/client-fluent";
import { reply, replyJson } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";

describe("requiredBody", () => {
  it.each([undefined, json(), String, Uint8Array, ReadableStream])(
    "refuses an empty body as %s",
    async (type) => {
      const server = await serve(reply(200));
      const error = await rejection(
        RestClient.create(server.url).get().retrieve().requiredBody(type),
      );
      expect([error.name, error.status, error.message]).toEqual([
        "ConversionError",
        200,
        expect.stringContaining("empty body"),
      ]);
    },
  );

  it.each([0, false, "", null, { id: 7 }])("gives %j", async (value) => {
    const server = await serve(replyJson(value));
    expect(await RestClient.create(server.url).get().retrieve().requiredBody()).toEqual(value);
  });
});

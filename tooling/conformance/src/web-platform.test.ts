import { RestClient } from "@freshet/client-fluent";
import { rawBytes, trickle } from "@freshet/test-server";
import { collect, serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { readCases } from "./cases.js";

describe("repeated Content-Type headers", () => {
  it.each(readCases<any[]>("wpt/content-types.json"))(
    "$contentType",
    async ({ contentType, mimeType }) => {
      const lines = contentType.map((value: string) => `Content-Type: ${value}\r\n`).join("");
      const server = await serve(
        rawBytes(`HTTP/1.1 200 OK\r\n${lines}Content-Length: 2\r\n\r\nhi`),
      );
      const entity = await RestClient.create(server.url).get().retrieve().toEntity(String);
      expect([String(entity.headers.contentType), entity.body]).toEqual([mimeType, "hi"]);
    },
  );
});

describe("event streams", () => {
  it.each(readCases<any[]>("wpt/eventsource.json"))(
    "$name",
    async ({ contentType, stream, events, retry }) => {
      const bytes = Buffer.from(stream);
      for (const size of [bytes.length, Math.ceil(bytes.length / 60)]) {
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
          bytes.subarray(n * size, (n + 1) * size),
        );
        const server = await serve(
          trickle(chunks, { headers: { "content-type": contentType }, interval: 1 }),
        );
        const actual = await collect(RestClient.create(server.url).get().retrieve().events());
        expect(actual.map(({ event, data }) => ({ type: event, data }))).toEqual(events);
        expect(actual[0]?.retry).toBe(retry);
      }
    },
  );
});

import { gzipSync } from "node:zlib";
import { json } from "@freshet/client-core";
import { fetchTransport } from "@freshet/client-core/fetch";
import { httpTransport } from "@freshet/client-core/node-http";
import { undiciTransport } from "@freshet/client-core/undici";
import { RestClient } from "@freshet/client-fluent";
import { retry } from "@freshet/interceptors";
import { rawBytes, reply, replyJson, stall, testIdentity, trickle } from "@freshet/test-server";
import { collect, rejection, serve, serveWith } from "@freshet/test-server/vitest";
import { describe, expect, it, onTestFinished, vi } from "vitest";

describe("totalTimeout", () => {
  const expired = { name: "TimeoutError", option: "totalTimeout", method: "GET" };

  it.each([
    ["a reply", stall],
    ["a wait between retries", reply(503, { "retry-after": "30" })],
  ])("ends %s, and is not retried", async (_, script) => {
    const server = await serve(script);
    const onRetry = vi.fn();
    const client = RestClient.builder()
      .baseUrl(server.url)
      .totalTimeout(300)
      .interceptor(retry({ onRetry, shouldRetry: () => true }))
      .build();
    await expect(client.get().retrieve().body()).rejects.toMatchObject(expired);
    expect(onRetry.mock.calls.filter(([{ error }]) => error)).toEqual([]);
  });

  it("ends an interceptor that never answers", async () => {
    const client = RestClient.create({
      baseUrl: "http://127.0.0.1",
      totalTimeout: 10,
      interceptors: [() => new Promise(() => {})],
    });
    await expect(client.get().retrieve().body()).rejects.toMatchObject(expired);
  });

  it("ends a stream, which then does not reconnect", async () => {
    const server = await serve(
      trickle(["data: 1\n\n"], {
        headers: { "content-type": "text/event-stream" },
        ending: "stall",
      }),
    );
    const events = RestClient.create({ baseUrl: server.url, totalTimeout: 300 })
      .get()
      .retrieve()
      .events({ reconnect: { delay: 0 } });
    await expect(collect(events)).rejects.toMatchObject(expired);
  });

  it("leaves no timer behind a call that ended", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const transport = fetchTransport(async () => new Response("ok"));
    await RestClient.create({ baseUrl: "http://127.0.0.1", totalTimeout: 1000, transport })
      .get()
      .retrieve()
      .body();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe("decompress: false", () => {
  const archive = gzipSync("archive");
  const coded = reply(200, { "content-encoding": "gzip" }, archive);
  const download = async (baseUrl: string, transport?) =>
    Buffer.from(
      await RestClient.create({ baseUrl, transport, decompress: false })
        .get()
        .retrieve()
        .body(Uint8Array),
    );

  it.each([
    ["undici", {}, () => undiciTransport()],
    [
      "HTTP/2",
      { protocol: "h2" },
      async () => undiciTransport({ http2: true, tls: { ca: (await testIdentity()).cert } }),
    ],
    ["node:http", {}, () => httpTransport()],
  ])("asks for no coding, and keeps the bytes, on %s", async (_, options, create) => {
    const server = await serveWith(options as any, coded);
    const transport = await create();
    onTestFinished(() => transport.close());
    expect(await download(server.url, transport)).toEqual(archive);
    expect(server.requests[0]!.headers["accept-encoding"]).toBe("identity");
  });

  it("still undoes a transfer coding", async () => {
    const head = `HTTP/1.1 200 OK\r\nTransfer-Encoding: gzip, chunked\r\n\r\n${archive.length.toString(16)}\r\n`;
    const server = await serve(
      rawBytes(Buffer.concat([Buffer.from(head), archive, Buffer.from("\r\n0\r\n\r\n")])),
    );
    expect(`${await download(server.url)}`).toBe("archive");
  });

  it("is an error where fetch has decoded the reply", async () => {
    const server = await serve(reply(200, {}, "plain"), coded);
    expect(`${await download(server.url, fetchTransport())}`).toBe("plain");
    await expect(download(server.url, fetchTransport())).rejects.toThrow("needs another transport");
  });
});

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

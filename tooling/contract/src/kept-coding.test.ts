import { gzipSync } from "node:zlib";
import { fetchTransport } from "@freshet/client-core/fetch";
import { httpTransport } from "@freshet/client-core/node-http";
import { undiciTransport } from "@freshet/client-core/undici";
import { RestClient } from "@freshet/client-fluent";
import { rawBytes, reply, testIdentity } from "@freshet/test-server";
import { serve, serveWith } from "@freshet/test-server/vitest";
import { describe, expect, it, onTestFinished } from "vitest";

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

import { randomBytes } from "node:crypto";
import zlib from "node:zlib";
import { LimitError, ResourceAccessError } from "@freshet/client-fluent";
import { cutShort, flood, reply, trickle } from "@freshet/test-server";
import { collect, rejection } from "@freshet/test-server/vitest";
import { expect, it } from "vitest";
import { onEachTransport } from "./transports.js";

const coded = (coding: string, body: Uint8Array | string, status = 200) =>
  reply(status, { "content-type": "text/plain", "content-encoding": coding }, body);
const zstd = (zlib as any).zstdCompressSync;
const CODINGS: [string, (text: string) => Buffer][] = [
  ["gzip", zlib.gzipSync],
  ["X-GZIP", zlib.gzipSync],
  ["deflate", zlib.deflateSync],
  ["deflate", zlib.deflateRawSync],
  [
    "br",
    (text) =>
      zlib.brotliCompressSync(text, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } }),
  ],
  ["deflate, gzip", (text) => zlib.gzipSync(zlib.deflateSync(text))],
  ...(zstd ? [["zstd", zstd] as [string, any]] : []),
];
const LARGE = randomBytes(1_000_000).toString("hex");

onEachTransport("content codings", (setup, transport) => {
  const lacksZstd = transport === "fetch" && Number.parseInt(process.versions.undici!, 10) < 7;

  it.runIf(lacksZstd)("fails on zstd, which it did not ask for", async () => {
    const { client } = await setup(
      trickle([Buffer.of(0x28), Buffer.of(0xb5, 0x2f, 0xfd, 0)], {
        headers: { "content-encoding": "zstd" },
      }),
    );
    await expect(client.get().retrieve().body()).rejects.toThrow(/cannot decode.*zstd/);
  });

  it.each(CODINGS.filter(([coding]) => coding !== "zstd" || !lacksZstd))(
    "decodes %s: small, large, trickled, and on an error",
    async (coding, compress) => {
      const byteByByte = trickle(
        Array.from(compress("héllo"), (byte) => Buffer.of(byte)),
        { headers: { "content-encoding": coding }, interval: 1 },
      );
      const { client } = await setup([
        coded(coding, compress("héllo")),
        coded(coding, compress(LARGE)),
        byteByByte,
        coded(coding, compress("no"), 500),
      ]);
      const read = () => client.get().retrieve().body(String);
      expect([await read(), (await read()) === LARGE, await read()]).toEqual([
        "héllo",
        true,
        "héllo",
      ]);
      await expect(read()).rejects.toMatchObject({ status: 500, bodyText: "no" });
    },
  );

  it("gives an empty body for a coding with no content", async () => {
    const { client } = await setup(coded("gzip", ""));
    expect([await client.get().retrieve().body(), await client.head().retrieve().body()]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it("passes a body through under a word that is no coding", async () => {
    expect(await (await setup(coded("UTF-8", "a"))).client.get().retrieve().body()).toBe("a");
  });

  it("never gives a short body", async () => {
    const { client } = await setup([cutShort("abc", 10), trickle(["abc"], { ending: "cut" })]);
    for (let call = 0; call < 2; call++)
      await expect(client.get().retrieve().body()).rejects.toThrow(ResourceAccessError);
  });

  it("counts decoded bytes against the limit", async () => {
    const { client } = await setup(coded("gzip", zlib.gzipSync(Buffer.alloc(100 * 1024 ** 2))));
    await expect(client.get().retrieve().body()).rejects.toThrow(LimitError);
  });
});

// fetch ends a cut-off compressed body without an error, and ignores back-pressure on some.
onEachTransport(
  "the engine's own decompression",
  (setup) => {
    it.each(CODINGS)("fails on half a %s stream", async (coding, compress) => {
      for (const text of ["héllo, héllo, world", LARGE]) {
        const bytes = compress(text);
        const { client } = await setup(coded(coding, bytes.subarray(0, bytes.length / 2)));
        await expect(client.get().retrieve().body()).rejects.toThrow(ResourceAccessError);
      }
    });

    it.each(CODINGS)(
      "fails on a %s stream that lacks any part of its end",
      async (coding, compress) => {
        const bytes = compress("héllo, héllo, world");
        const lengths = Array.from({ length: bytes.length - 1 }, (_, index) => index + 1);
        const { client } = await setup(
          lengths.map((length) => coded(coding, bytes.subarray(0, length))) as [any],
        );
        for (const _ of lengths)
          await expect(client.get().retrieve().body()).rejects.toThrow(ResourceAccessError);
      },
    );

    it.each([["gzip", zlib.gzipSync], ...(zstd ? [["zstd", zstd]] : [])])(
      "reads every frame of %s, and misses none",
      async (coding, compress) => {
        for (const text of ["a", LARGE]) {
          const frames = Buffer.concat([compress(text), compress(""), compress("end")]);
          const { client } = await setup([
            coded(coding, frames),
            coded(coding, frames.subarray(0, -2)),
          ]);
          expect((await client.get().retrieve().body(String)) === `${text}end`).toBe(true);
          await expect(client.get().retrieve().body()).rejects.toThrow(ResourceAccessError);
        }
      },
    );

    it("goes by the bytes where gzip and deflate are mixed up", async () => {
      const { client } = await setup([
        coded("gzip", zlib.deflateSync("a")),
        coded("deflate", zlib.gzipSync("b")),
      ]);
      const response = client.get().retrieve();
      expect([await response.body(String), await response.body(String)]).toEqual(["a", "b"]);
    });

    it("leaves a range as it is", async () => {
      const piece = zlib.gzipSync(LARGE).subarray(5, 50);
      const { client } = await setup(coded("gzip", piece, 206));
      expect(Buffer.from(await client.get().retrieve().body(Uint8Array))).toEqual(piece);
    });

    it("refuses what it cannot decode", async () => {
      const { client } = await setup([
        coded("gzip", "plain text"),
        coded("compress", "x"),
        coded("gzip,".repeat(6), "x"),
      ]);
      for (const message of [/broken or cut short/, /"compress"/, /more than 5/])
        await expect(client.get().retrieve().body()).rejects.toThrow(message);
    });

    it("asks for codings, except for a range", async () => {
      const { client, server } = await setup(reply(204));
      for (const headers of [{}, { Range: "bytes=0-1" }, { "Accept-Encoding": "br" }])
        await client.get().headers(headers).retrieve().body();
      expect(server.requests.map(({ headers }) => headers["accept-encoding"])).toEqual([
        expect.stringMatching(/^gzip, deflate, br/),
        "identity",
        "br",
      ]);
    });

    it("yields the lines before a cut", async () => {
      const flushed = zlib.gzipSync("a\nb\nc", { finishFlush: zlib.constants.Z_SYNC_FLUSH });
      const { client } = await setup(
        trickle([flushed], { headers: { "content-encoding": "gzip" }, ending: "cut" }),
      );
      const lines: string[] = [];
      expect(await rejection(collect(client.get().retrieve().stream(String), lines))).toMatchObject(
        {
          index: 2,
        },
      );
      expect(lines).toEqual(["a", "b"]);
    });

    it("stops the socket for a reader that stalls", async () => {
      const members = flood(zlib.gzipSync(randomBytes(65536)), { "content-encoding": "gzip" });
      const chunks = (await setup(members)).client
        .get()
        .retrieve()
        .stream(Uint8Array)
        [Symbol.asyncIterator]();
      await chunks.next();
      await new Promise((resolve) => setTimeout(resolve, 500));
      expect(members.sent).toBeLessThan(24 * 1024 ** 2);
      for (let size = 0; size < 40 * 1024 ** 2; ) size += (await chunks.next()).value.length;
      await chunks.return?.();
    });
  },
  { except: ["fetch"] },
);

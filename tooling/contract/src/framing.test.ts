import { randomBytes } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { fetchTransport } from "@freshet/client-core/fetch";
import { httpTransport } from "@freshet/client-core/node-http";
import { ResourceAccessError, RestClient } from "@freshet/client-fluent";
import { rawBytes, reply, type Script, socketsOf } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { expect, it, onTestFinished } from "vitest";
import { onEachTransport, onUndici } from "./transports.js";

async function* yielding(...items: unknown[]) {
  yield* items;
}

onEachTransport("a request's headers", (setup, transport) => {
  it.each([() => "abc", () => yielding("a", "bc")])(
    "lose what a gateway forwards of its own connection",
    async (body) => {
      const { client, server } = await setup(reply(204));
      const forwarded = {
        "Transfer-Encoding": "Chunked",
        Expect: "100-continue",
        Connection: "keep-alive",
        "Keep-Alive": "timeout=5",
        "Proxy-Connection": "keep-alive",
        TE: "gzip",
        Trailer: "X-Sum",
      };
      await client.post().headers(forwarded).body(body()).retrieve().body();
      const { headers, body: sent } = server.requests[0]!;
      expect([String(sent), headers.expect, headers["keep-alive"]]).toEqual([
        "abc",
        undefined,
        undefined,
      ]);
    },
  );

  it.each([
    ["Transfer-Encoding", "gzip, chunked"],
    ["Expect", "a-miracle"],
    ["Upgrade", "h2c"],
  ])("cannot hold %s: %s", async (name, value) => {
    const { client, server } = await setup(reply(204));
    await expect(client.post().header(name, value).body("a").retrieve().body()).rejects.toThrow(
      TypeError,
    );
    expect(server.requests).toEqual([]);
  });

  it("name the host as the URL does, and carry Latin-1, repeats and 100 kB", async () => {
    const { client, server } = await setup(reply(204));
    const large = Object.fromEntries([..."abcde"].map((name) => [`x-${name}`, "x".repeat(20_000)]));
    const sent = { "x-name": "Zoë", "content-disposition": 'inline; filename="é"', ...large };
    await client
      .post()
      .headers(sent)
      .header("If-None-Match", ['"a"', '"b"'])
      .body("é")
      .retrieve()
      .body();
    const { headers, body } = server.requests[0]!;
    expect(headers).toMatchObject({ ...sent, "if-none-match": '"a", "b"' });
    expect([headers.host ?? headers[":authority"], String(body)]).toEqual([
      new URL(server.url).host,
      "é",
    ]);
  });

  it.skipIf(transport === "fetch").each(["GET", "DELETE", "OPTIONS", "QUERY"])(
    "frame the body of a %s",
    async (method) => {
      const { client, server } = await setup(reply(204));
      for (const body of ["abc", yielding("a", "bc"), new Blob(["abc"]), undefined])
        await client.method(method).body(body).retrieve().body();
      expect(
        server.requests.map(({ body, headers }) => [String(body), headers["content-length"]]),
      ).toEqual([
        ["abc", "3"],
        ["abc", undefined],
        ["abc", "3"],
        ["", method === "QUERY" ? "0" : undefined],
      ]);
    },
  );
});

onEachTransport(
  "a reply's headers",
  (setup) => {
    it("may take 60 kB, be many, repeat, and hold Latin-1", async () => {
      const many = Object.fromEntries(Array.from({ length: 1100 }, (_, n) => [`x-${n}`, "1"]));
      const { client } = await setup([
        reply(204, { a: "x".repeat(30_000), b: "x".repeat(30_000) }),
        reply(204, { ...many, "x-tag": ["a", "b"], "x-name": "Zoë" }),
      ]);
      expect((await client.get().retrieve().toEntity()).headers.get("b")).toHaveLength(30_000);
      const { headers } = await client.get().retrieve().toEntity();
      expect([headers.get("x-1099"), headers.getAll("x-tag"), headers.get("x-name")]).toEqual([
        "1",
        ["a", "b"],
        "Zoë",
      ]);
    });

    it("have a limit, which the error names", async () => {
      const { client } = await setup(reply(204, { a: "x".repeat(40_000), b: "x".repeat(40_000) }));
      await expect(client.get().retrieve().body()).rejects.toThrow(
        /maxHeaderSize|max-http-header-size/,
      );
    });
  },
  { except: ["fetch"] },
);

const OK = "HTTP/1.1 200 OK\r\n";
const chunked = (bytes: Buffer) =>
  `${bytes.length.toString(16)}\r\n${bytes.toString("latin1")}\r\n0\r\n\r\n`;

onEachTransport(
  "HTTP/1.1's framing",
  (setup, transport) => {
    const isFetch = transport === "fetch";

    it.skipIf(isFetch).each([0, 50])(
      "takes no reset, %i ms after the data, for the end of a body",
      async (pause) => {
        const script: Script = (response) => {
          const { outer, tcp } = socketsOf.get(response)!;
          outer.write(`${OK}\r\nabc`, async () => {
            if (pause) await delay(pause);
            tcp.resetAndDestroy();
          });
        };
        const { client } = await setup(script);
        await expect(client.get().retrieve().body()).rejects.toThrow(ResourceAccessError);
        await expect(collect(client.get().retrieve().stream())).rejects.toThrow(
          ResourceAccessError,
        );
      },
    );

    it.skipIf(isFetch).each(["length", "chunks"])(
      "gives a slow reader all of a gzip body with its %s, though the server closes",
      async (framing) => {
        const text = randomBytes(20_000).toString("hex") + "a".repeat(2_000_000);
        const bytes = gzipSync(text);
        const { client } = await setup(async (response) => {
          const length = framing === "length" ? { "content-length": bytes.length } : {};
          response
            .writeHead(200, { "content-encoding": "gzip", ...length })
            .write(bytes.subarray(0, -1000));
          await delay(50);
          response.end(bytes.subarray(-1000));
          await delay(20);
          socketsOf.get(response)?.outer.end();
        });
        let length = 0;
        for await (const chunk of client.get().retrieve().stream(Uint8Array)) {
          if (length === 0) await delay(300);
          length += chunk.length;
        }
        expect(length).toBe(text.length);
      },
    );

    it("takes the space round a header's value off, and nothing else", async () => {
      const lines = 'Retry-After: 5 \r\nETag: \t"a"\t \r\nX-A: 1 \r\nX-A: \xc3\xa0 \r\nX-B: \r\n';
      const { client } = await setup(rawBytes(`${OK}${lines}Content-Length: 0\r\n\r\n`));
      const { headers } = await client.get().retrieve().toEntity();
      expect([headers.retryAfter, headers.etag, headers.get("x-b")]).toEqual([5000, '"a"', ""]);
      // fetch joins the values before anyone can trim them.
      expect(headers.get("x-a")).toBe(isFetch ? "1 , \xc3\xa0" : "1, \xc3\xa0");
    });

    it("decodes a transfer coding, or fails", async () => {
      const coded = (coding: string) =>
        rawBytes(
          `${OK}Connection: close\r\nTransfer-Encoding: ${coding}, chunked\r\n\r\n${chunked(gzipSync("hi"))}`,
        );
      const { client } = await setup([coded("gzip"), coded("lzma")]);
      const read = () =>
        client
          .get()
          .retrieve()
          .body(String)
          .catch(({ message }) => message);
      expect(await read()).toMatch(isFetch ? /transfer coding "gzip"/ : /^hi$/);
      expect(await read()).toMatch(/transfer coding "lzma"/);
    });

    it.skipIf(isFetch).each([
      ["Content-Length: 2\r\nContent-Length: 3", /Duplicate Content-Length/],
      ["Content-Length: 2\r\nTransfer-Encoding: chunked", /can't be present with/],
      ["Content-Length: 2\r\nBad Header: 1", /Invalid header token/],
    ])("says what is wrong with %j", async (lines, message) => {
      const { client } = await setup(rawBytes(`${OK}${lines}\r\n\r\nhi`));
      await expect(client.get().retrieve().body()).rejects.toThrow(message);
    });
  },
  { except: ["HTTP/2"] },
);

it.each([
  ["bare line feeds", "HTTP/1.1 200 OK\nContent-Length: 2\n\nhi"],
  ["a folded line", `${OK}X-A: 1\r\n 2\r\nContent-Length: 2\r\n\r\nhi`],
  ["a control byte", `${OK}Content-Length: 2\r\nX-A: 1\x012\r\n\r\nhi`],
  [
    "a length beside chunks",
    `${OK}Content-Length: 9\r\nTransfer-Encoding: chunked\r\n\r\n${chunked(Buffer.from("hi"))}`,
  ],
])("points from a reply with %s to the transport that reads it", async (_, bytes) => {
  const server = await serve(rawBytes(bytes));
  const { client } = await onUndici()(reply(200), { baseUrl: server.url });
  const error = await rejection(client.get().retrieve().body());
  expect(inspect(error)).toContain("httpTransport({ insecureHTTPParser: true })");
  const transport = httpTransport({ insecureHTTPParser: true });
  onTestFinished(() => transport.close());
  const lenient = RestClient.create({ baseUrl: server.url, transport });
  expect(await lenient.get().retrieve().body(String)).toBe("hi");
});

it.each(["", "Content-Length: LENGTH\r\n"])(
  "fetch reads a large gzip reply after which the server closes, with %j",
  async (header) => {
    const content = randomBytes(300_000).toString("hex");
    const coded = gzipSync(content);
    const head = `HTTP/1.0 200 OK\r\nContent-Encoding: gzip\r\n${header}\r\n`;
    const bytes = Buffer.concat([Buffer.from(head.replace("LENGTH", `${coded.length}`)), coded]);
    const baseUrl = (await serve(rawBytes(bytes))).url;
    const client = RestClient.create({ baseUrl, transport: fetchTransport() });
    for (let count = 0; count < 10; count++)
      expect((await client.get().retrieve().body(String)) === content).toBe(true);
  },
);

import { createHash, randomBytes } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { undiciTransport } from "@freshet/client-core/undici";
import { json, RestClient } from "@freshet/client-fluent";
import { cutShort, early, flood, reply, replyJson, stall, trickle } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { clientFor } from "./client-for.js";
import { PASSPHRASE } from "./programs/certificates.js";
import { type About, PETS, type Site, startSite } from "./programs/site.js";
import { runChild } from "./run-child.js";

let site: Site;
let ca: string;
beforeAll(async () => {
  site = await startSite();
  ca = site.certificates.ca;
});
afterAll(() => site?.stop());

const at = (port: keyof Site["ports"]) => `https://127.0.0.1:${site.ports[port]}`;
const about = (client: RestClient) => client.get().uri("/about").retrieve().body(json<About>());
const behind = (port: keyof Site["ports"], { url }: { url: string }) =>
  `${at(port)}/to/${new URL(url).port}/x`;
const times = <Result>(count: number, run: (index: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, index) => run(index)));
const connectionsOf = (replies: About[]) => new Set(replies.map((one) => one.connection)).size;
const sha256 = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");

describe.each([
  { protocol: "HTTP/1.1", http2: false },
  { protocol: "HTTP/2.0", http2: true },
])("$protocol", ({ protocol, http2 }) => {
  const secure = (url: string) => clientFor(url, { http2, tls: { ca } });

  test("refuses a certificate that it has no reason to trust, and names the remedy", async () => {
    for (const port of ["selfSigned", "tls"] as const) {
      const error = await rejection(about(clientFor(at(port), { http2 })));
      expect(error.name).toBe("ResourceAccessError");
      expect(error.message).toContain("tls.ca");
    }
  });

  test("trusts a private CA, a self-signed certificate that it is given, or anything", async () => {
    const { cert } = site.certificates.selfSigned;
    expect(await about(secure(at("tls")))).toMatchObject({ protocol });
    for (const tls of [{ ca: [ca, Buffer.from(cert)] }, { rejectUnauthorized: false }])
      expect(await about(clientFor(at("selfSigned"), { http2, tls }))).toMatchObject({ protocol });
  });

  test("refuses a certificate for another name, for queued calls too", async () => {
    const client = clientFor(at("misnamed"), { http2, tls: { ca }, connections: 2 });
    const codes = await times(6, async () => (await rejection(about(client))).code);
    expect(codes).toEqual(Array(6).fill("ERR_TLS_CERT_ALTNAME_INVALID"));
  });

  test("asks for and verifies tls.servername, or else the Host header", async () => {
    const servername = "elsewhere.test";
    const client = clientFor(at("misnamed"), { http2, tls: { ca, servername } });
    expect(await about(client)).toMatchObject({ servername });
    const hosted = secure(at("misnamed")).mutate().defaultHeader("Host", servername).build();
    expect(await about(hosted)).toMatchObject({ servername, host: servername });
  });

  test("presents a client certificate, from PEM or PKCS #12", async () => {
    const { client, clientPfx: pfx } = site.certificates;
    for (const identity of [client, { pfx, passphrase: PASSPHRASE }]) {
      const known = clientFor(at("mutual"), { http2, tls: { ca, ...identity } });
      expect(await about(known)).toMatchObject({ client: "CN=client", protocol });
    }
    expect(await rejection(about(secure(at("mutual"))))).toMatchObject({ status: 400 });
    const locked = clientFor(at("mutual"), { http2, tls: { ca, pfx, passphrase: "wrong" } });
    expect((await rejection(about(locked))).message).toContain("mac verify failure");
  });

  test("falls back on HTTP/1.1 and TLS 1.2, unless minVersion forbids it", async () => {
    const client = clientFor(at("http1"), { http2, tls: { ca }, connections: 2 });
    const replies = await times(10, () => about(client));
    expect(replies.map((one) => one.protocol)).toEqual(Array(10).fill("HTTP/1.1"));
    expect(connectionsOf(replies)).toBeLessThanOrEqual(2);
    const strict = clientFor(at("http1"), { http2, tls: { ca, minVersion: "TLSv1.3" } });
    expect((await rejection(about(strict))).message).toContain("protocol version");
  });

  test("decodes gzip, whole and as a stream", async () => {
    const pets = secure(at("tls")).get().uri("/pets.json").retrieve();
    const { headers, body } = await pets.toEntity();
    // nginx weakens the tag of what it compresses.
    expect(headers.get("etag")).toMatch(/^W\//);
    expect(body).toEqual(PETS);
    expect(await collect(pets.stream())).toEqual(PETS);
  });

  test("handles HEAD, 304, a redirect and a 404", async () => {
    const client = secure(at("tls"));
    const { headers } = await client.head().uri("/pets.json").retrieve().toEntity();
    const unchanged = client.get().uri("/pets.json").ifNoneMatch(headers.get("etag")!);
    expect(await unchanged.retrieve().toEntity()).toMatchObject({ status: 304, body: undefined });
    expect(await client.get().uri("/moved").retrieve().body()).toMatchObject({ protocol });
    const missing = await rejection(client.get().uri("/missing").retrieve().body());
    expect(missing.message).toContain("404 Not Found");
  });

  test("connects to a Unix socket, with TLS or without", async () => {
    const plain = clientFor("http://pets.test", { http2, socketPath: `${site.folder}/plain.sock` });
    expect(await about(plain)).toMatchObject({ host: "pets.test" });
    const socketPath = `${site.folder}/tls.sock`;
    const client = clientFor("https://pets.test", { http2, socketPath, tls: { ca } });
    expect(await about(client)).toMatchObject({ servername: "pets.test", protocol });
  });

  test("reuses connections, unless keepAlive is false or has passed", async () => {
    const used = async (keepAlive: number | false, pause = 0) => {
      const client = clientFor(at("tls"), { http2, tls: { ca }, connections: 1, keepAlive });
      const first = await about(client);
      await delay(pause);
      return connectionsOf([first, await about(client)]);
    };
    expect([await used(60_000), await used(false), await used(20, 1500)]).toEqual([1, 2, 2]);
  });

  test("carries large bodies both ways, with any method", async () => {
    const bytes = randomBytes(12 * 1024 ** 2);
    const server = await serve((response, { body }) => response.end(body));
    const client = secure(behind("tls", server));
    const sent = [
      client.post().body(bytes),
      client.put().body(new Blob([bytes])),
      client.method("DELETE").body(new Blob([bytes]).stream()),
      client.method("GET").body(bytes),
    ];
    const echoes = await Promise.all(sent.map((request) => request.retrieve().body(Uint8Array)));
    expect(echoes.map(sha256)).toEqual(Array(4).fill(sha256(bytes)));
  });

  test("keeps repeated and Latin-1 headers", async () => {
    const server = await serve(reply(204, { "set-cookie": ["a=1", "b=2"], "x-name": "Zoë" }));
    const request = secure(behind("tls", server)).get().header("X-Name", "Léa").cookie("c", "3");
    const { headers } = await request.header("Connection", "keep-alive").retrieve().toEntity();
    expect([headers.getAll("set-cookie"), headers.get("x-name")]).toEqual([["a=1", "b=2"], "Zoë"]);
    expect(server.requests[0]!.headers).toMatchObject({ "x-name": "Léa", cookie: "c=3" });
  });

  test("never delivers a body that was cut short", async () => {
    const server = await serve(cutShort("abc", 10), trickle(["abc"], { ending: "cut" }));
    const request = secure(behind("tls", server)).post().retrieve();
    expect((await rejection(request.body(String))).name).toBe("ResourceAccessError");
    expect((await rejection(request.body(String))).name).toBe("ResourceAccessError");
  });

  test("never ends an upload cleanly when its source fails", async () => {
    const server = await serve(reply(204));
    const failure = new Error("the disk failed");
    async function* source() {
      yield "half";
      await expect.poll(() => server.requests[0]?.body.length).toBe(4);
      throw failure;
    }
    await rejection(secure(behind("tls", server)).post().body(source()).retrieve().body());
    await expect.poll(() => server.connections.open).toBe(0);
    expect(server.requests[0]!.isComplete).toBe(false);
  });

  test("takes a reply that comes before the upload has ended", async () => {
    const server = await serve(early(reply(413, {}, "too large")));
    async function* source() {
      yield "start";
      await new Promise(() => {});
    }
    const request = secure(behind("tls", server)).post().body(source());
    expect(await rejection(request.retrieve().body())).toMatchObject({ status: 413 });
  });

  test("loses no call and repeats none when nginx retires its connections", async () => {
    const server = await serve((response, { body }) => response.end(body));
    const client = clientFor(behind("brief", server), { http2, tls: { ca }, connections: 4 });
    const send = (index: number) =>
      client
        .post()
        .body(index % 2 ? `${index}` : new Blob([`${index}`]).stream())
        .retrieve()
        .body(String);
    const replies = await times(300, send);
    for (let index = 300; index < 350; index++) replies.push(await send(index));
    expect(replies).toEqual(Array.from({ length: 350 }, (_, index) => `${index}`));
    expect(server.requests).toHaveLength(350);
  });

  test("gives a slow reader the end of a body, though nginx has since hung up", async () => {
    const server = await serve(trickle(Array(12).fill("x".repeat(16_384))));
    let length = 0;
    for await (const chunk of secure(behind("brief", server)).get().retrieve().stream(Uint8Array)) {
      if (length === 0) await delay(1500);
      length += chunk.length;
    }
    expect(length).toBe(12 * 16_384);
  });

  test("lets a script that never closes its transport exit", async () => {
    expect(await runChild("one-call.ts", `${at("tls")}/about`, ca, protocol)).toMatchObject({
      protocol,
    });
  });

  test("fails the calls under way when the transport is closed", async () => {
    const server = await serve(stall);
    const transport = undiciTransport({ http2, tls: { ca }, connections: 1 });
    const client = RestClient.create({ baseUrl: behind("tls", server), transport });
    const errors = times(3, () => rejection(client.get().retrieve().body()));
    await expect.poll(() => server.requests.length).toBeGreaterThan(0);
    await transport.close();
    expect((await errors).map(({ code }) => code)).toEqual(Array(3).fill("UND_ERR_DESTROYED"));
    await expect.poll(() => server.connections.open).toBe(0);
  });
});

describe("multiplexing", () => {
  test.each([undefined, 1])(
    "50 calls share a connection (connections: %s)",
    async (connections) => {
      // Nothing is answered until all have arrived, so calls that took turns would never finish.
      const waiting: (() => void)[] = [];
      const server = await serve((response, { body }) => {
        if (waiting.push(() => response.end(body)) === 50)
          for (const end of waiting.reverse()) end();
      });
      const client = clientFor(at("tls"), { http2: true, tls: { ca }, connections });
      const url = new URL(behind("tls", server));
      const echoes = times(50, (index) => {
        const body = index % 2 ? `${index}` : new Blob([`${index}`]);
        return client.post().uri(url).body(body).retrieve().body(String);
      });
      const others = await times(20, () => about(client));
      expect(await echoes).toEqual(Array.from({ length: 50 }, (_, index) => `${index}`));
      expect(connectionsOf(others)).toBe(1);
    },
  );

  test("an abort, a timeout and a stalled reader leave the other calls alone", async () => {
    const endless = flood("x".repeat(65_536));
    const server = await serve(endless, stall, stall, replyJson("done"));
    const client = clientFor(at("tls"), { http2: true, tls: { ca }, connections: 1 });
    const request = client.get().uri(new URL(behind("tls", server)));
    const before = await about(client);

    const chunks = request.retrieve().stream(Uint8Array)[Symbol.asyncIterator]();
    await chunks.next();
    const controller = new AbortController();
    const aborted = rejection(request.signal(controller.signal).retrieve().body());
    await expect.poll(() => server.requests.length).toBe(2);
    controller.abort();
    expect(await aborted).toBe(controller.signal.reason);
    expect((await rejection(request.timeout(1000).retrieve().body())).name).toBe("TimeoutError");

    expect(await request.retrieve().body()).toBe("done");
    expect(endless.sent).toBeLessThan(64 * 1024 ** 2);
    await chunks.return?.();
    await expect.poll(() => server.connections.open).toBe(0);
    expect(connectionsOf([before, await about(client)])).toBe(1);
  });
});

import { once } from "node:events";
import { Agent, createServer } from "node:http";
import { createSecureServer } from "node:http2";
import { type AddressInfo, connect } from "node:net";
import { checkServerIdentity, type TLSSocket } from "node:tls";
import { httpTransport } from "@freshet/client-core/node-http";
import { type UndiciTransportOptions, undiciTransport } from "@freshet/client-core/undici";
import { RestClient } from "@freshet/client-fluent";
import {
  hangUp,
  reply,
  reset,
  type Script,
  socketsOf,
  stall,
  testIdentity,
} from "@freshet/test-server";
import { rejection, serve, serveWith } from "@freshet/test-server/vitest";
import { Agent as UndiciAgent } from "undici";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { onEachProtocol, onHttp2, onUndici } from "./transports.js";

const ok = reply(200, {}, "ok");
const get = (client: RestClient, url?: string) =>
  (url ? client.get().uri(new URL(url)) : client.get()).retrieve().body(String);
const named = (url: string) => url.replace("127.0.0.1", "clinic.test");
const resolvingTo =
  (...addresses: string[]): UndiciTransportOptions["lookup"] =>
  (_, __, callback) =>
    callback(
      null,
      addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 })),
    );

onEachProtocol("addresses", (on) => {
  it("come from lookup, and the next is tried when one refuses", async () => {
    const { client, server } = await on({ lookup: resolvingTo("127.0.0.2", "127.0.0.1") })(ok);
    expect(await get(client, named(server.url))).toBe("ok");
  });

  it("are held to family", async () => {
    const { client, server } = await on({ lookup: resolvingTo("127.0.0.1"), family: 6 })(ok);
    await expect(get(client, named(server.url))).rejects.toMatchObject({ code: "ENOTFOUND" });
  });

  it.runIf(process.platform === "linux")("are reached from localAddress", async () => {
    const peer: Script = (response) => response.end(socketsOf.get(response)?.tcp.remoteAddress);
    expect(await get((await on({ localAddress: "127.0.0.3" })(peer)).client)).toBe("127.0.0.3");
  });

  it("fail with the error of lookup", async () => {
    const error = Object.assign(new Error("no such pet"), { code: "ENOTFOUND" });
    const { client, server } = await on({ lookup: (_, __, callback) => callback(error, "") })(ok);
    await expect(get(client, named(server.url))).rejects.toMatchObject({
      code: "ENOTFOUND",
      cause: error,
    });
  });
});

onEachProtocol("maxHeaderSize", (on) => {
  it("raises the limit, and lowers it", async () => {
    const large = reply(200, { a: "x".repeat(40_000), b: "x".repeat(40_000) }, "ok");
    expect(await get((await on({ maxHeaderSize: 100_000 })(large)).client)).toBe("ok");
    const { client } = await on({ maxHeaderSize: 1000 })(reply(200, { a: "x".repeat(2000) }));
    await expect(get(client)).rejects.toThrow(/maxHeaderSize/);
  });
});

it("spells the headerNames as given, undici's own too, and leaves bodies alone", async () => {
  const names: Script = (response) =>
    response.end(response.req.rawHeaders.filter((_, index) => index % 2 === 0).join());
  const headerNames = ["SOAPAction", "Content-Length", "Host"];
  const { client, server } = await onUndici({ headerNames })(names);
  const body = "\r\nconnection: x\r\nhost: y";
  const sent = await client.post().header("soapaction", "a").body(body).retrieve().body(String);
  expect(sent.split(",")).toEqual(expect.arrayContaining([...headerNames, "accept"]));
  expect(String(server.requests[0]!.body)).toBe(body);
  expect(await get((await onHttp2({ headerNames })(ok)).client)).toBe("ok");
});

describe.each([false, true])("tls (http2: %s)", (http2) => {
  const secure = async (tls: UndiciTransportOptions["tls"], script = ok) =>
    (
      await onUndici(
        { http2, keepAlive: false, tls: { ca: (await testIdentity()).cert, ...tls } },
        { protocol: "h2" },
      )(script)
    ).client;
  const about =
    (read: (socket: TLSSocket) => unknown): Script =>
    (response) =>
      response.end(String(read(socketsOf.get(response)?.outer as TLSSocket)));

  it("takes maxVersion and ciphers", async () => {
    const ciphers = "ECDHE-ECDSA-CHACHA20-POLY1305";
    const client = await secure(
      { maxVersion: "TLSv1.2", ciphers },
      about((socket) => [socket.getProtocol(), socket.getCipher().name]),
    );
    expect(await get(client)).toBe(`TLSv1.2,${ciphers}`);
  });

  it("lets checkServerIdentity refuse, each time", async () => {
    const client = await secure({
      checkServerIdentity: (host, certificate) =>
        checkServerIdentity(host, certificate) ??
        new Error(`not pinned: ${certificate.subject.CN}`),
    });
    for (let call = 0; call < 2; call++)
      await expect(get(client)).rejects.toThrow(/not pinned: clinic.test/);
  });

  it("fails the call, and not the process, if checkServerIdentity throws or is async", async () => {
    const throwing = await secure({ checkServerIdentity: () => JSON.parse("{") });
    await expect(get(throwing)).rejects.toMatchObject({ cause: { name: "SyntaxError" } });
    await expect(
      get(await secure({ checkServerIdentity: (async () => {}) as any })),
    ).rejects.toThrow(/not be async/);
  });

  it("fails at once where the server wants a client's certificate", async () => {
    const identity = await testIdentity();
    const server = createSecureServer({ ...identity, requestCert: true, allowHTTP1: true });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const url = `https://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const client = (await secure({})).mutate().timeout(3000).build();
    for (let call = 0; call < 3; call++)
      expect(await rejection(get(client, url))).toMatchObject({
        name: "ResourceAccessError",
        code: "ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED",
        message: expect.stringContaining("tls.cert"),
      });
  });

  it("resumes a session", async () => {
    const client = await secure(
      { checkServerIdentity: undefined },
      about((socket) => socket.isSessionReused()),
    );
    expect([await get(client), await get(client)]).toEqual(["false", "true"]);
  });

  it("makes ciphers that do not exist a set-up error", async () => {
    await expect(get(await secure({ ciphers: "ROT13" }))).rejects.toThrow(TypeError);
  });
});

it.each<[any, RegExp]>([
  [{ tls: { minVerison: "TLSv1.3" } }, /Unknown tls option "minVerison"/],
  [{ tls: { maxVersion: "1.3" } }, /maxVersion/],
  [{ tls: { ciphers: ["a"] } }, /ciphers/],
  [{ tls: { secureOptions: "a" } }, /secureOptions/],
  [{ tls: { checkServerIdentity: false } }, /checkServerIdentity/],
  [{ tls: { crl: "revoked.pem" } }, /crl/],
  [{ lookup: "8.8.8.8" }, /lookup/],
  [{ family: 5 }, /family/],
  [{ localAddress: "eth0" }, /localAddress/],
  [{ maxConnectionAge: 0 }, /maxConnectionAge/],
  [{ maxHeaderSize: Infinity }, /maxHeaderSize/],
  [{ headerNames: ["SOAP Action"] }, /headerNames/],
  [{ proxyHeaders: { "X-A": "1\r\nX-B: 2" } }, /X-A/],
  [{ proxyHeaders: { "Content-Length": 1 } }, /proxyHeaders/],
  [{ proxy: "socks5://127.0.0.1" }, /httpTransport/],
  [{ proxy: true }, /proxy/],
  [{ proxy: 3128 }, /proxy/],
  [{ proxy: "http://proxy.test", socketPath: "/run/a.sock" }, /socketPath and proxy/],
  [{ socketPath: "" }, /socketPath/],
  [{ http2: "false" }, /http2/],
  [{ tls: { rejectUnauthorized: "false" } }, /rejectUnauthorized/],
  [{ tls: { ALPNProtocols: ["spdy/3"] } }, /ALPNProtocols/],
])("refuses %o", (options, message) => {
  expect(() => undiciTransport(options)).toThrow(TypeError);
  expect(() => undiciTransport(options)).toThrow(message);
});

describe("a proxy", () => {
  it("has a limit for each origin behind it", async () => {
    const proxy = await serve((response, request) =>
      (request.url.includes("slow") ? stall : ok)(response, request),
    );
    const transport = undiciTransport({ proxy: proxy.url, connections: 1 });
    onTestFinished(() => transport.close());
    const client = RestClient.create({ transport, timeout: 3000 });
    void rejection(get(client, "http://slow.test"));
    await expect.poll(() => proxy.requests.length).toBe(1);
    expect(await get(client, "http://quick.test")).toBe("ok");
  });

  it("is told to drop the proxyHeaders from a request that it forwards", async () => {
    const proxy = await serve(ok);
    const proxyHeaders = { "X-Zone": "eu", "Proxy-Authorization": "Bearer a", "User-Agent": "p" };
    const transport = undiciTransport({ proxy: proxy.url, proxyHeaders });
    onTestFinished(() => transport.close());
    await get(RestClient.create({ transport }), "http://clinic.test/a");
    expect(proxy.requests[0]).toMatchObject({
      url: "http://clinic.test/a",
      headers: {
        host: "clinic.test",
        "x-zone": "eu",
        "proxy-authorization": "Bearer a",
        "user-agent": "freshet",
        connection: "keep-alive, x-zone",
      },
    });
  });

  it.each([false, true])("alone gets them with a tunnel (http2: %s)", async (http2) => {
    const server = await serveWith({ protocol: "h2" }, ok);
    const seen: unknown[] = [];
    const proxy = createServer().on("connect", ({ headers }, socket) => {
      seen.push(headers["x-zone"]);
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      const onward = connect(Number(new URL(server.url).port), "127.0.0.1");
      socket
        .on("error", () => {})
        .pipe(onward.on("error", () => {}))
        .pipe(socket);
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    const transport = undiciTransport({
      http2,
      proxy: `127.0.0.1:${(proxy.address() as AddressInfo).port}`,
      proxyHeaders: { "X-Zone": "eu" },
      tls: { ca: (await testIdentity()).cert },
    });
    onTestFinished(() => transport.close().then(() => void proxy.close()));
    await get(RestClient.create({ transport }), "https://clinic.test");
    const { headers } = server.requests[0]!;
    expect([seen, headers["x-zone"], headers[http2 ? ":authority" : "host"]]).toEqual([
      ["eu"],
      undefined,
      "clinic.test",
    ]);
  });

  it("of SOCKS in the environment is a set-up error that points to httpTransport", async () => {
    vi.stubEnv("https_proxy", "socks5://ann:hunter2@127.0.0.1:1").stubEnv("no_proxy", "other.test");
    onTestFinished(() => void vi.unstubAllEnvs());
    const error = await rejection(get(RestClient.create(), "https://clinic.test"));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(/^(?!.*hunter2).*HTTPS_PROXY.*httpTransport/);
  });
});

it.each([hangUp, reset])(
  "sends a GET again through your own dispatcher when a used socket is lost",
  async (fault) => {
    const dispatcher = new UndiciAgent({ connections: 1 });
    onTestFinished(() => dispatcher.destroy());
    const server = await serve(fault, ok, fault, ok);
    const client = RestClient.create({
      baseUrl: server.url,
      transport: undiciTransport({ dispatcher }),
    });
    await rejection(get(client));
    expect([await get(client), await get(client), server.requests.length]).toEqual(["ok", "ok", 4]);
  },
);

describe("httpTransport", () => {
  it("picks the agent by the URL, and leaves it open", async () => {
    const server = await serve(ok);
    const agent = new Agent({ keepAlive: true });
    onTestFinished(() => agent.destroy());
    const pick = vi.fn((_: URL) => agent);
    const transport = httpTransport({ agent: pick });
    await get(RestClient.create({ transport }), `${server.url}/a?b=1`);
    await transport.close();
    expect(pick.mock.calls.join()).toBe(`${server.url}/a?b=1`);
    await expect.poll(() => Object.values(agent.freeSockets).flat().length).toBe(1);
  });

  it("sends no call that was given up in its agent's queue", async () => {
    const held: (() => void)[] = [];
    const server = await serve((response) => held.push(() => response.end()), ok);
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => agent.destroy());
    const client = RestClient.create({ baseUrl: server.url, transport: httpTransport({ agent }) });
    const first = get(client);
    await expect.poll(() => held.length).toBe(1);
    await rejection(client.post().timeout(20).retrieve().body());
    held[0]!();
    await first.then(() => get(client));
    expect([server.requests.length, server.connections.total]).toEqual([2, 1]);
  });

  it("fails its calls when it closes, and refuses more", async () => {
    const server = await serve(stall);
    const transport = httpTransport();
    const client = RestClient.create({ baseUrl: server.url, transport });
    const call = rejection(get(client));
    await expect.poll(() => server.requests.length).toBe(1);
    await transport.close();
    expect([(await call).code, (await rejection(get(client))).code]).toEqual([
      "UND_ERR_DESTROYED",
      "UND_ERR_CLOSED",
    ]);
    await expect.poll(() => server.connections.open).toBe(0);
  });

  it("makes a wrong agent a set-up error", async () => {
    for (const options of [{ agent: {} }, { agnet: new Agent() }, { insecureHTTPParser: 1 }])
      expect(() => httpTransport(options as any)).toThrow(TypeError);
    for (const agent of [new Agent(), async () => new Agent()]) {
      const client = RestClient.create({ transport: httpTransport({ agent } as any) });
      await expect(get(client, "https://127.0.0.1:1")).rejects.toThrow(TypeError);
    }
  });
});

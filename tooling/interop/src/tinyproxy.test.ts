import dns from "node:dns";
import { inspect } from "node:util";
import { json, type RestClient } from "@freshet/client-fluent";
import { flood } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { clientFor } from "./client-for.js";
import { freePorts } from "./programs/program.js";
import { type About, PETS, type Site, startSite } from "./programs/site.js";
import { startTinyproxy, type Tinyproxy } from "./programs/tinyproxy.js";

let site: Site;
let open: Tinyproxy;
let locked: Tinyproxy;
let tls: { ca: string };
let seenBefore: number;

beforeAll(async () => {
  site = await startSite();
  open = await startTinyproxy();
  locked = await startTinyproxy("BasicAuth ann s3cret-word");
  tls = { ca: site.certificates.ca };
  // A loopback name is never proxied, so the tests need another, and no resolver may be asked.
  const { lookup } = dns;
  vi.spyOn(dns, "lookup").mockImplementation(((_: string, ...rest: [never]) =>
    lookup("127.0.0.1", ...rest)) as never);
});
afterAll(() => Promise.all([site?.stop(), open?.stop(), locked?.stop()]));
beforeEach(() => {
  for (const name of ["HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"])
    vi.stubEnv(name, undefined).stubEnv(name.toLowerCase(), undefined);
  seenBefore = open.requests().length;
});

const proxied = () => open.requests().slice(seenBefore);
const about = (client: RestClient) => client.get().uri("/about").retrieve().body(json<About>());
const plain = (host = "127.0.0.1") => `http://${host}:${site.ports.plain}`;
const secure = (host = "127.0.0.1") => `https://${host}:${site.ports.tls}`;

describe("the option proxy", () => {
  test("sends plain HTTP in absolute form, with no tunnel", async () => {
    const client = clientFor(plain(), { proxy: `http://${open.host}` });
    expect(await about(client)).toMatchObject({ host: new URL(plain()).host });
    expect(await client.get().uri("/pets.json").retrieve().body()).toEqual(PETS);
    expect(proxied()).toEqual([`GET ${plain()}/about`, `GET ${plain()}/pets.json`]);
  });

  test("has proxyHeaders reach the proxy, and not the server", async () => {
    const server = await serve((response) => response.end());
    const proxyHeaders = {
      "X-Zone": "eu",
      "Proxy-Authorization": `Basic ${btoa("ann:s3cret-word")}`,
    };
    await clientFor(server.url, { proxy: locked.host, proxyHeaders }).get().retrieve().body();
    expect(
      Object.keys(server.requests[0]!.headers).filter((name) => /zone|proxy/.test(name)),
    ).toEqual([]);
  });

  test.each(["HTTP/1.1", "HTTP/2.0"])("tunnels %s, and reuses the tunnel", async (protocol) => {
    const http2 = protocol === "HTTP/2.0";
    const proxy = new URL(`http://${open.host}`);
    const client = clientFor(secure("pets.test"), { proxy, tls, http2, connections: 1 });
    for (const reply of await Promise.all([about(client), about(client), about(client)]))
      expect(reply).toMatchObject({ protocol, servername: "pets.test" });
    expect(proxied()).toEqual([`CONNECT pets.test:${site.ports.tls}`]);
  });

  test("checks the server's certificate, and presents the client's, inside the tunnel", async () => {
    const options = { proxy: open.host, tls: { ...tls, ...site.certificates.client } };
    const mutual = clientFor(`https://127.0.0.1:${site.ports.mutual}`, options);
    expect(await about(mutual)).toMatchObject({ client: "CN=client" });
    const misnamed = await rejection(about(clientFor(secure("other.test"), options)));
    expect(misnamed.code).toBe("ERR_TLS_CERT_ALTNAME_INVALID");
  });

  test("gives credentials to the proxy and not to the server", async () => {
    for (const url of [plain(), secure()]) {
      const client = clientFor(url, { proxy: `http://ann:s3cret%2Dword@${locked.host}`, tls });
      expect(await about(client)).toMatchObject({ proxyAuthorization: "" });
    }
  });

  test("says when the proxy wants credentials, and prints no password", async () => {
    const proxy = locked.host;
    expect(await rejection(about(clientFor(plain(), { proxy })))).toMatchObject({ status: 407 });
    const refused = await rejection(about(clientFor(secure(), { proxy, tls })));
    expect(refused.name).toBe("ResourceAccessError");
    expect(refused.message).toMatch(/proxy 127\.0\.0\.1:\d+ .*407.*user:password/);

    const wrong = clientFor(secure(), { proxy: `http://ann:hunter2@${proxy}`, tls });
    const printed = inspect(await rejection(about(wrong)), { depth: 9 });
    expect(printed).toMatch(/40[17]/);
    expect(printed).not.toContain("hunter2");
    expect(printed).not.toContain(btoa("ann:hunter2"));
  });

  test("names the proxy when that is what cannot be reached", async () => {
    const { port } = await freePorts("port");
    for (const url of [plain(), secure()]) {
      const error = await rejection(about(clientFor(url, { proxy: `127.0.0.1:${port}`, tls })));
      expect(error.code).toBe("ECONNREFUSED");
      expect(error.message).toContain(`proxy 127.0.0.1:${port}`);
    }
  });

  test("reaches a proxy over TLS, by the proxy's own name", async () => {
    // nginx serves a request in absolute form itself, which is all that this needs of a proxy.
    const options = { proxy: secure(), tls: { ...tls, servername: "elsewhere.test" }, http2: true };
    expect(await about(clientFor("http://other.test", options))).toMatchObject({
      host: "other.test",
      servername: "",
    });
  });

  test("carries a body up, and hangs up on a body that is left", async () => {
    const server = await serve((response, { body }) => response.end(body), flood("x".repeat(1024)));
    const client = clientFor(server.url, { proxy: open.host });
    const text = "Zoë ".repeat(100_000);
    expect(
      await client
        .post()
        .body(new Blob([text]))
        .retrieve()
        .body(String),
    ).toBe(text);
    for await (const _ of client.get().retrieve().stream(Uint8Array)) break;
    await expect.poll(() => server.connections.open).toBe(0);
  });
});

describe("the environment", () => {
  const callBoth = async (host: string, options = {}) => {
    for (const url of [plain(host), secure(host)]) {
      const reply = await about(clientFor(url, { tls, ...options }));
      expect(reply.host).toBe(new URL(url).host);
    }
  };

  test.each([
    ["HTTP_PROXY", "HTTPS_PROXY"],
    ["http_proxy", "https_proxy"],
  ])("%s and %s each take their own scheme", async (http, https) => {
    vi.stubEnv(http, `http://${open.host}`).stubEnv(https, `http://ann:s3cret-word@${locked.host}`);
    const before = locked.requests().length;
    await callBoth("pets.test");
    expect(proxied()).toEqual([`GET ${plain("pets.test")}/about`]);
    expect(locked.requests().slice(before)).toEqual([`CONNECT pets.test:${site.ports.tls}`]);
  });

  test.each([
    ["pets.test", 0],
    ["other.test, .test", 0],
    ["*", 0],
    ["ets.test", 2],
    ["pets.test:1", 2],
  ])("NO_PROXY=%s leaves %i of two calls proxied", async (rules, count) => {
    vi.stubEnv("HTTP_PROXY", open.host).stubEnv("HTTPS_PROXY", open.host);
    vi.stubEnv("NO_PROXY", rules);
    await callBoth("pets.test");
    expect(proxied()).toHaveLength(count);
  });

  test("loopback is left unproxied, as is everything under proxy: false", async () => {
    vi.stubEnv("HTTP_PROXY", open.host).stubEnv("HTTPS_PROXY", open.host);
    await callBoth("127.0.0.1");
    await about(clientFor(plain("localhost")));
    await callBoth("pets.test", { proxy: false });
    expect(proxied()).toEqual([]);
  });
});

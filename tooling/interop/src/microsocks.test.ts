import { inspect } from "node:util";
import { httpTransport } from "@freshet/client-core/node-http";
import { json, RestClient } from "@freshet/client-fluent";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { SocksProxyAgent } from "socks-proxy-agent";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { freePorts, type Program, startProgram } from "./programs/program.js";
import { type About, PETS, type Site, startSite } from "./programs/site.js";

/** The proxy connects from here, which shows a server that a call came through it. */
const PROXY_ADDRESS = "127.0.0.9";

let site: Site;
let microsocks: Program;
let port: number;

beforeAll(async () => {
  site = await startSite();
  ({ port } = await freePorts("port"));
  microsocks = await startProgram({
    command: "microsocks",
    packages: "microsocks",
    port,
    prepare: () => `-i 127.0.0.1 -p ${port} -b ${PROXY_ADDRESS} -u ann -P s3cret-word`.split(" "),
  });
});
afterAll(() => Promise.all([site?.stop(), microsocks?.stop()]));

function through(baseUrl: string, password = "s3cret-word") {
  const agent = new SocksProxyAgent(`socks5h://ann:${password}@127.0.0.1:${port}`, {
    keepAlive: true,
  });
  // The agent takes a server's TLS options from each request, and not from its constructor.
  const connect = agent.connect.bind(agent);
  agent.connect = (request, options) =>
    connect(request, { ...options, ca: site.certificates.ca, servername: "pets.test" } as never);
  onTestFinished(() => agent.destroy());
  return RestClient.create({ baseUrl, transport: httpTransport({ agent }) });
}

test("carries plain HTTP both ways, on one connection", async () => {
  const server = await serve((response, { body }) =>
    response.end(`${response.socket?.remoteAddress} ${body}`),
  );
  const client = through(server.url);
  for (const body of ["a", new Blob(["a"]).stream()])
    expect(await client.post().body(body).retrieve().body(String)).toBe(`${PROXY_ADDRESS} a`);
  expect(server.connections.total).toBe(1);
});

test("carries https, with gzip and a redirect", async () => {
  const client = through(`https://127.0.0.1:${site.ports.tls}`);
  expect(await client.get().uri("/moved").retrieve().body(json<About>())).toMatchObject({
    protocol: "HTTP/1.1",
  });
  expect(await collect(client.get().uri("/pets.json").retrieve().stream())).toEqual(PETS);
});

test("fails on a wrong password, and prints it nowhere", async () => {
  const error = await rejection(
    through(`http://127.0.0.1:${site.ports.plain}`, "wr0ng-word").get().retrieve().body(),
  );
  expect([error.name, error.message]).toEqual([
    "ResourceAccessError",
    expect.stringContaining("Authentication failed"),
  ]);
  expect(inspect(error, { depth: 10 }) + JSON.stringify(error.cause)).not.toContain("wr0ng-word");
});

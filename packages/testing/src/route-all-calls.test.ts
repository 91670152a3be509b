import { undiciTransport } from "@freshet/client-core/undici";
import { RestClient } from "@freshet/client-fluent";
import { reply } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { expect, onTestFinished, test, vi } from "vitest";
import { MockRestServer, routeAllCalls, WebTestClient } from "./index.js";

const read = (client: RestClient) => client.get().retrieve().body(String);

function answering(body: string) {
  const server = new MockRestServer();
  server.expect("GET", "/").manyTimes().andRespond({ body });
  return server.transport;
}

function route(...transport: Parameters<typeof routeAllCalls>) {
  const undo = routeAllCalls(...transport);
  onTestFinished(undo);
  return undo;
}

test("reaches clients that were built earlier, with any transport, until it is undone", async () => {
  const { url } = await serve(reply(200, {}, "real"));
  const transport = undiciTransport();
  onTestFinished(() => transport.close());
  const clients = [RestClient.create(url), RestClient.create({ baseUrl: url, transport })];
  const undo = route(answering("mock"));
  expect(await Promise.all(clients.map(read))).toEqual(["mock", "mock"]);
  undo();
  expect(await Promise.all(clients.map(read))).toEqual(["real", "real"]);
});

test("goes to the global fetch as it is at each call", async () => {
  route();
  const client = RestClient.create("http://127.0.0.1:1");
  onTestFinished(() => void vi.unstubAllGlobals());
  for (const body of ["a", "b"]) {
    vi.stubGlobal("fetch", async () => new Response(body));
    expect(await read(client)).toBe(body);
  }
});

test("can be nested, and undone in any order and twice", async () => {
  const client = RestClient.create((await serve(reply(200, {}, "real"))).url);
  const [first, second, third] = ["1", "2", "3"].map((body) => route(answering(body)));
  const seen = [await read(client)];
  for (const undo of [second, second, third, first]) {
    undo!();
    seen.push(await read(client));
  }
  expect(seen).toEqual(["3", "3", "3", "1", "real"]);
});

test("leaves the kit's own clients alone, and routes the calls of the server that they test", async () => {
  const upstream = RestClient.create("http://127.0.0.1:1");
  const listener = async (response: any) => response.end(`via ${await read(upstream)}`);
  const own = RestClient.create({ baseUrl: "http://pets.test", transport: answering("own") });
  const testers = [
    WebTestClient.bindToServer((await serve(listener)).url),
    WebTestClient.bindToListener((_, response) => listener(response)),
    WebTestClient.bindToFetch(async () => new Response(`via ${await read(upstream)}`)),
  ];
  route(answering("mock"));
  expect(await read(own)).toBe("own");
  for (const tester of testers)
    await tester.get().exchange().expectBody(String).isEqualTo("via mock");
  expect(await read(RestClient.create(testers[2]!))).toBe("via mock");
});

test("refuses what is no transport", () => {
  expect(() => routeAllCalls(new MockRestServer() as any)).toThrow(/expected a Transport/);
});

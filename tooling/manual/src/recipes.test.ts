import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json, multipart, RestClient } from "@freshet/client-fluent";
import { WebClient } from "@freshet/client-reactive";
import { xmlConverter } from "@freshet/converter-xml";
import { testIdentity } from "@freshet/test-server";
import { MockRestServer, routeAllCalls, WebTestClient } from "@freshet/testing";
import { root } from "@freshet/workspace/packages";
import { Scratch, writeFiles } from "@freshet/workspace/scratch";
import { afterAll, afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { ExampleProject } from "./examples.js";
import { readPage } from "./page.js";

const scratch = new Scratch();
const project = new ExampleProject(scratch.project("recipes"));
afterAll(() => scratch.remove());
afterEach(() => void vi.unstubAllGlobals().useRealTimers());

const baseUrl = "https://clinic.test";

/** Runs the first example under a heading, with values for what it declares, and gives its exports. */
function recipe(page: string, heading: string, declared: object = {}): Promise<any> {
  const example = readPage(join(root, "docs", page)).examples.find(
    (each) => each.heading === heading,
  );
  for (const [name, value] of Object.entries(declared)) vi.stubGlobal(name, value);
  return import(project.add(page, example!));
}

/** A mock that every client sends to, and that gives this reply to any GET or POST. */
function answering(reply: object) {
  const server = new MockRestServer({ ignoreExpectOrder: true });
  for (const method of ["GET", "POST"]) server.expect(method, /./).atLeast(0).andRespond(reply);
  onTestFinished(routeAllCalls(server.transport));
  return server;
}

it("backs off as Reactor does", async () => {
  const server = new MockRestServer();
  const sentAt: number[] = [];
  server
    .expect("GET", "/pets/42/name")
    .times(4)
    .andRespond(() => ({ status: sentAt.push(Date.now()) < 4 ? 503 : 200, body: "Rex" }));
  const client = WebClient.create({ baseUrl, transport: server.transport });
  const { name } = await recipe("web-client.md", "Retry.backoff", { client });

  vi.useFakeTimers({ now: 0 });
  const result = Promise.resolve(name);
  await vi.advanceTimersByTimeAsync(5000);
  expect(await result).toBe("Rex");
  expect(sentAt).toEqual([0, 100, 300, 700]);
});

it("collects a list that can be awaited", async () => {
  answering({ body: ["Rex", "Tom"] });
  const client = WebClient.create(baseUrl);
  expect((await recipe("web-client.md", "collectList", { client })).list).toEqual(["Rex", "Tom"]);
});

it("sends a call's own API version, or else the client's", async () => {
  const server = answering({ body: [] });
  const clients = await recipe("from-spring.md", "API versioning", { baseUrl });
  for (const name of ["byHeader", "byQuery", "byPath", "byType"])
    await clients[name].get().uri("/pets").retrieve().body();

  const sent = server.requests.map(({ url, headers }) =>
    [
      url.href.slice(baseUrl.length),
      headers.get("api-version"),
      headers.get("accept")?.split(";version")[1],
    ]
      .filter(Boolean)
      .join(" "),
  );
  const inEachWay = (version: string) => [
    `/pets ${version}`,
    `/pets?version=${version}`,
    `/${version}/pets`,
    `/pets =${version}`,
  ];
  expect(sent).toEqual([...inEachWay("2.0"), ...inEachWay("1.1")]);
});

it("shows a client's certificate to a server that requires one", async () => {
  const { cert, key } = await testIdentity();
  const server = createServer({ cert, key, ca: cert, requestCert: true }, (_, response) =>
    response.end("welcome"),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  writeFiles(scratch.path, { "ca.crt": cert, "client.crt": cert, "client.key": key });

  const { client, transport } = await recipe("from-spring.md", "SSL bundles", {
    baseUrl: `https://127.0.0.1:${(server.address() as AddressInfo).port}`,
    folder: scratch.path,
  });
  onTestFinished(() => transport.close());
  expect(await client.get().retrieve().body(String)).toBe("welcome");
});

it("signs the bytes that are sent", async () => {
  const server = answering({});
  const { signed } = await recipe("requests-and-responses.md", "Reading a request's body");
  const client = RestClient.create({ baseUrl, interceptors: [signed("key")] });
  await client.post().body({ name: "Zoë" }).retrieve().body();

  const [request] = server.requests;
  expect(request!.text()).toBe('{"name":"Zoë"}');
  expect(request!.headers.get("x-signature")).toBe(
    createHmac("sha256", "key").update(request!.text()).digest("hex"),
  );
});

it("drops a default header for one call", async () => {
  const server = answering({});
  await recipe("requests-and-responses.md", "Dropping a default header for one call", { baseUrl });
  expect(server.requests.map(({ headers }) => headers.has("x-api-key"))).toEqual([false]);
});

it("gives each handler the user of its own request", async () => {
  const authenticate = async (name?: string) => name && { name };
  const { app } = await recipe("serving.md", "The authenticated user", { authenticate });
  const replyTo = (name: string) => app.request("/api/me", { headers: { authorization: name } });

  const replies = await Promise.all(["ann", "bo"].map(replyTo));
  expect(await Promise.all(replies.map((reply) => reply.json()))).toEqual([
    { name: "ann" },
    { name: "bo" },
  ]);
  const stream = await app.request("/api/greetings", { headers: { authorization: "ann" } });
  expect(await stream.text()).toBe('"Hello, ann"\n"Goodbye, ann"\n');
  expect((await app.request("/api/me")).status).toBe(401);
});

it("keeps every digit of a large integer", async () => {
  answering({ headers: { "content-type": "application/json" }, body: "[9007199254740993,1]" });
  const { client } = await recipe("bodies.md", "Large integers");
  expect(await client.get().uri(baseUrl).retrieve().body()).toEqual([9007199254740993n, 1]);
});

it("merges XML elements that differ only in their prefix, if namespaces are ignored", async () => {
  const body = '<c xmlns:atom="urn:a"><link>x</link><atom:link href="y"/></c>';
  answering({ headers: { "content-type": "application/xml" }, body });
  const messageConverters = [xmlConverter({ ignoreNamespaces: true })];
  expect(await RestClient.create({ baseUrl, messageConverters }).get().retrieve().body()).toEqual({
    c: { link: ["x", { "@href": "y" }] },
  });
});

describe("unlike in Spring", () => {
  const client = RestClient.create(baseUrl);

  it("a WebClient's status handler gets the request too", async () => {
    answering({ status: 404 });
    const call = WebClient.create(baseUrl)
      .get()
      .retrieve()
      .onStatus(404, ({ method }, { status }) => new Error(`${method.name} ${status}`));
    await expect(Promise.resolve(call.bodyToMono())).rejects.toThrow(/^GET 404$/);
  });

  it("a schema refuses an empty body", async () => {
    answering({});
    const reply = client.get().retrieve();
    await expect(reply.body(z.object({}))).rejects.toMatchObject({ name: "ValidationError" });
    expect(await reply.optionalBody(z.object({}))).toBeUndefined();
  });

  it("a record with a file is not multipart by itself", async () => {
    const server = answering({});
    const parts = { scan: new File(["x"], "scan.png") };
    const send = (body: unknown) => client.post().body(body).retrieve().body(json());
    await expect(send(parts)).rejects.toThrow("multipart()");
    await send(multipart(parts));
    expect(server.requests.map(({ headers }) => headers.contentType?.type)).toEqual(["multipart"]);
  });

  it("a pattern is found anywhere, and a filter gives a list", async () => {
    const reply = WebTestClient.bindToFetch(() => Response.json([{ id: 1, name: "Rex" }]))
      .get()
      .exchange();
    const name = () => reply.expectBody().jsonPath("$[?(@.id == 1)].name");
    await reply.expectHeader().valueMatches("content-type", /json/);
    await name().isEqualTo(["Rex"]);
    await expect(Promise.resolve(name().isEqualTo("Rex"))).rejects.toThrow("Rex");
  });
});

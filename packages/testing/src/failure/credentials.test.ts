import { inspect } from "node:util";
import { RestClient } from "@freshet/client-fluent";
import { rejection } from "@freshet/test-server/vitest";
import { MockRestServer, WebTestClient } from "@freshet/testing";
import { expect, test } from "vitest";

const URI = "/a;jsessionid=hush?pwd=hush&%74oken=hush&code=hush&next=%2F%3Fkey%3Dhush&page=2";
const url = new URL(URI, "http://localhost");
const headers = {
  "X-Session-Id": "hush",
  Location: "/b?pwd=hush",
  "Set-Cookie": "sid=hush",
  Via: 'a token="hush"',
};

test.each<(reply: any) => PromiseLike<unknown>>([
  (reply) => reply.expectStatus().isCreated(),
  (reply) => reply.expectHeader().valueEquals("X-Session-Id", "hush too"),
  (reply) => reply.expectHeader().valueEquals("Location", "/c"),
  (reply) => reply.expectHeader().doesNotExist("X-Session-Id"),
  (reply) => reply.expectHeader().value("X-Session-Id", () => false),
  (reply) => reply.expectHeader().doesNotExist("Via"),
  (reply) => reply.expectHeader().location("/c"),
  (reply) => reply.expectCookie().valueEquals("sid", "other"),
  (reply) => reply.expectCookie().valueMatches("sid", /other/),
  (reply) => reply.expectCookie().value("sid", () => false),
  (reply) => reply.expectCookie().doesNotExist("sid"),
])("WebTestClient prints no credential: %s", async (assertion) => {
  const client = WebTestClient.bindToFetch(() => new Response(null, { headers }));
  const error = await rejection(assertion(client.get().uri(url).headers(headers).exchange()));
  expect(error.message).toContain("page=2");
  expect(inspect(error)).not.toContain("hush");
});

test.each<(server: MockRestServer) => unknown>([
  (server) => server.expect("GET", "/b?pwd=hush"),
  (server) => server.expect("GET", /a/).query({ pwd: "other", code: undefined }),
  (server) => server.expect("GET", /a/).headerDoesNotExist("X-Session-Id"),
  (server) => server.expect("GET", /a/).cookie("sid", "other"),
])("MockRestServer prints no credential: %s", async (declare) => {
  const server = new MockRestServer();
  declare(server);
  const request = RestClient.create({ transport: server.transport }).get().uri(url);
  const error = await rejection(request.headers(headers).cookie("sid", "hush").retrieve().body());
  expect(error.message).toContain("page=2");
  expect(error.message).not.toContain("hush");
});

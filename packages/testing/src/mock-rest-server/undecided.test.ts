import { RestClient } from "@freshet/client-fluent";
import { type MockExpectation, MockRestServer } from "@freshet/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";

type Steps = (expectation: any) => MockExpectation;

function mocked() {
  const server = new MockRestServer();
  const client = RestClient.create({ baseUrl: "http://pets.test", transport: server.transport });
  const post = (body: unknown, type = "application/json", signal?: AbortSignal) =>
    client.post().uri("/pets").contentType(type).signal(signal).body(body).retrieve().body();
  return { server, client, post };
}

class Secret {
  readonly #value = 1;
  get value() {
    return this.#value;
  }
}

test.each<Steps>([
  (one) => one.headers({ Authorization: undefined }),
  (one) => one.headers({ Accept: "*/*", Authorization: undefined }),
  (one) => one.headers([["Authorization", undefined]]),
  (one) => one.headers(),
  (one) => one.cookie("id", undefined),
  (one) => one.cookie(undefined, "1"),
  (one) => one.jsonPath("$.id"),
  (one) => one.body(),
  (one) => one.bodyContaining(""),
  (one) => one.andExpect(function* () {}),
])("a step with nothing to check throws at once: %s", (steps) => {
  expect(() => steps(new MockRestServer().expect("POST", "/pets"))).toThrow(TypeError);
});

test("an empty list in headers() asks for the header to be absent", async () => {
  const { server, post } = mocked();
  server.expect("POST", "/pets").headers({ "Content-Type": [] });
  await expect(post({})).rejects.toThrow("expected nothing");
});

test("a query whose variables were left out fits no other query", async () => {
  const { server, client } = mocked();
  server.expect("GET", "/pets{?page}", { page: undefined });
  await expect(client.get().uri("/pets?page=2").retrieve().body()).rejects.toThrow("Wrong URL");
  await client.get().uri("/pets").retrieve().body();
});

describe.each<Steps>([(one) => one.never(), (one) => one.atMost(1)])("%s", (count) => {
  test.each<[Steps, body: string, type?: string]>([
    [(one) => one.andExpect(async () => true), "{}"],
    [(one) => one.andExpect(() => Promise.reject(new Error("late"))), "{}"],
    [(one) => one.andExpect((request) => request.misspelt.value), "{}"],
    [(one) => one.body(z.unknown().refine(async () => true)), "{}"],
    [(one) => one.jsonPath("$", { asymmetricMatch: async () => false }), "{}"],
    [(one) => one.body(new Secret()), '{"value":1}'],
    [(one) => one.body(new Secret()), "value=1", "application/x-www-form-urlencoded"],
    [(one) => one.jsonPath("$.admin", true), '{"admin":true'],
    [(one) => one.bodyContaining("admin"), "admin", "text/plain;charset=unheard-of"],
  ])("refuses what it cannot judge, though another fits: %s", async (steps, body, type) => {
    const { server, post } = mocked();
    count(steps(server.expect("POST", "/pets")));
    server.expect("POST", "/pets");
    await expect(post(Buffer.from(body), type)).rejects.toThrow("Unexpected request");
    expect(() => server.verify()).toThrow("cannot tell");
  });

  test.each<Steps>([
    (one) => one.andExpect(() => expect.fail("another pet")),
    (one) => one.jsonPath("$.admin", true),
    (one) => one.header("x-admin", "1").body(z.unknown().refine(async () => true)),
  ])("lets pass what it can rule out: %s", async (steps) => {
    const { server, post } = mocked();
    count(steps(server.expect("POST", "/pets")));
    server.expect("POST", "/pets");
    await post("hello", "text/plain");
    server.verify();
  });
});

describe("an upload that does not finish", () => {
  async function* failing() {
    yield Buffer.from("a");
    throw new Error("disk failed");
  }

  test.each<Steps>([
    (one) => one,
    (one) => one.bodyContaining("b"),
    (one) => one.andExpect((request: any) => request.text() === "ab"),
  ])("counts against never(): %s", async (steps) => {
    const { server, post } = mocked();
    steps(server.expect("POST", "/pets")).never();
    server.expect("POST", "/pets").atLeast(0);
    await expect(post(failing(), "text/plain")).rejects.toThrow("disk failed");
    expect(() => server.verify()).toThrow("Unexpected request: POST http://pets.test/pets");
  });

  test("counts against never() while it stalls, and once it is given up", async () => {
    const { server, post } = mocked();
    server.expect("POST", "/pets").never();
    const controller = new AbortController();
    const call = post(new ReadableStream(), "text/plain", controller.signal);
    await expect
      .poll(() => Promise.resolve().then(server.verify.bind(server)).catch(String), {
        timeout: 1000,
      })
      .toMatch("did not finish");
    controller.abort(new Error("enough"));
    await expect(call).rejects.toThrow("enough");
    expect(() => server.verify()).toThrow("did not finish");
  });

  test("is unexpected where no expectation has room", async () => {
    const { server, post } = mocked();
    server.expect("POST", "/pets");
    await post("a", "text/plain");
    await expect(post(failing(), "text/plain")).rejects.toThrow("disk failed");
    expect(() => server.verify()).toThrow("did not finish");
  });

  test("may be sent again, if its head rules out each never()", async () => {
    const { server, post } = mocked();
    server.expect("POST", "/pets").contentType("image/png").never();
    server.expect("POST", "/pets").body("a");
    await expect(post(failing(), "text/plain")).rejects.toThrow("disk failed");
    await post("a", "text/plain");
    server.verify();
  });
});

describe("long numbers", () => {
  const text = '{"id":9007199254740993}';

  test.each<Steps>([
    (one) => one.body({ id: 9007199254740992 }),
    (one) => one.bodyContaining({ id: 9007199254740992 }),
    (one) => one.jsonPath("$.id", 9007199254740992),
    (one) => one.jsonPath("$.id", 9007199254740993n).never(),
  ])("are not rounded: %s", async (steps) => {
    const { server, post } = mocked();
    steps(server.expect("POST", "/pets"));
    server.expect("POST", "/pets").atLeast(0);
    await expect(post(text)).rejects.toThrow("Unexpected request");
  });

  test("equal a bigint, and reach a schema as numbers", async () => {
    const { server, post } = mocked();
    server
      .expect("POST", "/pets")
      .body({ id: 9007199254740993n })
      .body(z.object({ id: z.number() }));
    await post(text);
    server.verify();
  });
});

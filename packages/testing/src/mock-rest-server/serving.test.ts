import { RestClient } from "@freshet/client-fluent";
import { MockRestServer } from "@freshet/testing";
import { expect, test } from "vitest";

function mocked() {
  const server = new MockRestServer();
  const client = RestClient.create({ baseUrl: "http://pets.test", transport: server.transport });
  return { server, client };
}

test("a request with another method is unexpected", async () => {
  const { server, client } = mocked();
  server.expect("GET", "/");
  await expect(client.delete().retrieve().body()).rejects.toThrow(
    "Wrong method: expected GET, but got DELETE",
  );
  expect(() => server.verify()).toThrow("Unmet expectation: GET /");
});

test("of several expectations that are met, the first with room answers", async () => {
  const { server, client } = mocked();
  for (const body of [1, 2]) server.expect("GET", "/").atLeast(0).andRespond({ body });
  expect(await client.get().retrieve().body()).toBe(1);
});

test("a 304 has no body and no length", async () => {
  const { server, client } = mocked();
  server.expect("GET", "/").andRespond({ status: 304 });
  const length = await client.get().exchange((_, { headers }) => headers.contentLength);
  expect(length).toBeUndefined();
});

test("an upload is chunked, and may fill one buffer again and again", async () => {
  const { server, client } = mocked();
  server.expect("POST", "/");
  async function* letters() {
    const buffer = Buffer.alloc(1);
    for (const letter of "abc") yield buffer.fill(letter);
  }
  await client.post().body(letters()).retrieve().body();
  const [request] = server.requests;
  expect([request?.text(), request?.headers.get("transfer-encoding")]).toEqual(["abc", "chunked"]);
});

test("a kept request is read in its charset, and gives copies of its bytes", async () => {
  const { server, client } = mocked();
  server.expect("POST", "/");
  await client.post().contentType("text/plain;charset=iso-8859-1").body("é").retrieve().body();
  server.requests[0]?.bytes().fill(0);
  expect(server.requests[0]?.text()).toBe("é");
});

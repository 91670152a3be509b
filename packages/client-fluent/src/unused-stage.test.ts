import { setTimeout as delay } from "node:timers/promises";
import { afterEach, expect, it, vi } from "vitest";
import { ClientResponse, RestClient } from "./index.js";

const client = RestClient.create({
  baseUrl: "https://clinic.test",
  interceptors: [async () => ClientResponse.of()],
});
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => void warn.mockClear());

it("warns once of a stage that is awaited and left, without its secrets", async () => {
  for (const id of [1, 2]) await client.delete().uri("/pets/{id}?key=hunter2", id).retrieve();
  await client.post().uri(new URL("https://ann:hunter2@clinic.test/pets")).body("a");
  await delay(10);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("DELETE /pets/{id} was awaited without a last step")],
    [expect.stringContaining("POST https://clinic.test/pets was")],
  ]);
});

it("says nothing of a stage that an async function returns, which is no thenable", async () => {
  const request = await (async () => client.get().uri("/a"))();
  const response = await (async () => request.retrieve())();
  await response.toBodilessEntity();
  await delay(10);
  expect([(response as any).then, warn.mock.calls]).toEqual([undefined, []]);
});

it("does not take the escapes of a password for double encoding", async () => {
  await client.get().uri("https://ann:p%40ss@clinic.test/a").retrieve().body();
  expect(warn).not.toHaveBeenCalled();
  await client.get().uri("/a%40").retrieve().body();
  expect(warn).toHaveBeenCalledOnce();
});

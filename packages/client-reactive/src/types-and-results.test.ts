import { ClientResponse, json, WebClient } from "@freshet/client-reactive";
import { collect } from "@freshet/test-server/vitest";
import { EMPTY } from "rxjs";
import { expect, test, vi } from "vitest";
import { z } from "zod";

function answering(type: string, body: string) {
  const reply = { statusText: "Fine", headers: { "content-type": type }, body };
  const interceptors = [async () => ClientResponse.of(reply)];
  return WebClient.create({ baseUrl: "http://pets.test", interceptors });
}

const events = answering("text/event-stream", "data: 1\n\ndata: 2\n\ndata: 3\n\n").get();
const list = answering("application/json", "[1,2]");

test("an exchange whose Observable is empty gives undefined", async () => {
  expect(await list.get().exchangeToMono(() => EMPTY)).toBeUndefined();
});

test("a Mono runs its finally callback", async () => {
  const settled = vi.fn();
  expect(await list.get().retrieve().bodyToMono().finally(settled)).toEqual([1, 2]);
  expect(settled).toHaveBeenCalledOnce();
});

test("bodyToFlux in an exchange stops at until", async () => {
  const flux = events.exchangeToFlux((response) => response.bodyToFlux(json(), { until: "2" }));
  expect(await collect(flux)).toEqual([1]);
});

test("bodyToEvents in an exchange reads the data as its type", async () => {
  const flux = events.exchangeToFlux((response) => response.bodyToEvents(z.number()));
  expect((await collect(flux)).map(({ data }) => data)).toEqual([1, 2, 3]);
});

test("bodyValue checks the value with its schema", async () => {
  const call = list.post().bodyValue(-1, z.number().positive()).retrieve().bodyToMono();
  await expect(call.then()).rejects.toMatchObject({ name: "ValidationError" });
});

test("toEntityList reads each element as its type", async () => {
  const { body } = await list.get().retrieve().toEntityList(z.number().transform(String));
  expect(body).toEqual(["1", "2"]);
});

test("toEntityFlux keeps the reply's reason phrase and URL", async () => {
  const { statusText, url, body } = await list.get().uri("/pets").retrieve().toEntityFlux();
  expect([statusText, url?.href, await collect(body)]).toEqual([
    "Fine",
    "http://pets.test/pets",
    [1, 2],
  ]);
});

import { collect } from "@freshet/test-server/vitest";
import { expect, it } from "vitest";
import { z } from "zod";
import { connected } from "./fixtures/connected.js";
import { entityOf, eventsOf, getExchange, streamOf } from "./index.js";

const Pet = z.object({ id: z.number() });
const pets = [{ id: 1 }, { id: 2 }];

it.each([
  [{ returns: streamOf(Pet, { at: "data.items" }) }, '{"data":{"items":[{"id":1},{"id":2}]}}'],
  [
    { returns: streamOf(Pet, { until: "[DONE]", requireEnd: true }) },
    'data: {"id":1}\n\ndata: {"id":2}\n\ndata: [DONE]\n\n',
  ],
  [{ returns: streamOf(Pet), accept: "application/json-seq" }, '\x1e{"id":1}\n\x1e{"id":2}\n'],
])("a stream is served as it is read: case %#", async (options, wire) => {
  const { call, serve } = connected(getExchange(options), () => pets);
  expect(await collect(call())).toEqual(pets);
  expect(await (await serve(new Request("http://127.0.0.1"))).text()).toBe(wire);
});

it("eventsOf gives whole events, by themselves or in an entity", async () => {
  const answer = () => [{ event: "added", id: 7, retry: 5, data: pets[0] }, { data: pets[1] }];
  const expected = [
    { event: "added", id: "7", retry: 5, data: pets[0] },
    { event: "message", id: "7", retry: undefined, data: pets[1] },
  ];
  expect(await collect(connected(getExchange({ returns: eventsOf(Pet) }), answer).call())).toEqual(
    expected,
  );
  const entity = await connected(getExchange({ returns: entityOf(eventsOf(Pet)) }), answer).call();
  expect(await collect(entity.body)).toEqual(expected);
});

it("an event's id cannot add a line to the stream", async () => {
  const { call } = connected(getExchange({ returns: eventsOf() }), () => [
    { id: "1\ndata: forged", data: "a" },
  ]);
  await expect(collect(call())).rejects.toMatchObject({ status: 500 });
});

it.each([
  [streamOf(Pet, { requireEnd: true }), "until"],
  [eventsOf(Uint8Array), "eventsOf() takes"],
  [entityOf(eventsOf(Pet, { reconnect: true })), "cannot reconnect"],
])("bad stream options fail when they are declared: case %#", (returns, message) => {
  expect(() => connected(getExchange({ returns }))).toThrow(message);
});

import { Mono } from "@freshet/client-reactive";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { endpointsOf } from "../definition/http-interface.js";
import { HttpEntity, httpInterface, postExchange } from "../index.js";
import { callFactory } from "./call.js";

const Pet = z.object({ name: z.string() });

function specFor(options, body) {
  const [endpoint] = endpointsOf(httpInterface({}, { it: postExchange(options) }), "test");
  return callFactory(endpoint!)({ body }).spec(undefined);
}

test.each([undefined, "application/json", "application/x-www-form-urlencoded"])(
  "a Mono goes to the engine untouched, with its schema (%s)",
  async (contentType) => {
    const send = vi.fn();
    const mono = Object.assign(new Mono(send), { state: {} });
    for (const body of [mono, new HttpEntity(mono)]) {
      const spec = await specFor({ body: Pet, contentType }, body);
      expect(spec.body).toBe(mono);
      expect(spec.bodySchema).toBe(Pet);
    }
    expect(send).not.toHaveBeenCalled();
  },
);

test("the engine gets no schema for a body that is checked already, or has none", async () => {
  expect((await specFor({ body: Pet }, { name: "Rex" })).bodySchema).toBeUndefined();
  expect((await specFor({ body: String }, new Mono(vi.fn()))).bodySchema).toBeUndefined();
});

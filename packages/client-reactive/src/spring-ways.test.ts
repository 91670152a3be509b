import { reply } from "@freshet/test-server";
import { collect, serve } from "@freshet/test-server/vitest";
import { map } from "rxjs";
import { expect, it } from "vitest";
import { type ReactiveResponse, WebClient } from "./index.js";

const failing = async () => WebClient.create((await serve(reply(500, {}, "Down"))).url);
const toError = (_: unknown, response: ReactiveResponse) =>
  response.bodyToMono(String).pipe(map((text) => new RangeError(text)));

it("an exchange that returns createError() fails", async () => {
  const request = (await failing()).get();
  const failure = { name: "HttpServerError", bodyText: "Down" };
  await expect(request.exchangeToMono((r) => r.createError()).then()).rejects.toMatchObject(
    failure,
  );
  await expect(collect(request.exchangeToFlux((r) => r.createError()))).rejects.toMatchObject(
    failure,
  );
});

it("a status handler reads the body as a Mono, on a call and on a builder", async () => {
  const client = await failing();
  const handling = client.mutate().statusHandler(500, toError).build();
  for (const response of [
    client.get().retrieve().onStatus(500, toError),
    handling.get().retrieve(),
  ])
    await expect(response.bodyToMono().then()).rejects.toEqual(new RangeError("Down"));
});

it("a status handler that takes the response alone is told of the request", async () => {
  const handler = (response: any) => response.bodyToMono(String);
  const result = (await failing()).get().retrieve().onStatus(500, handler).bodyToMono();
  await expect(result.then()).rejects.toThrow("Write (request, response) =>");
});

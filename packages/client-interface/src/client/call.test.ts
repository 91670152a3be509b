import { Mono, WebClient } from "@freshet/client-reactive";
import { reply } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { of } from "rxjs";
import { expect, test } from "vitest";
import { z } from "zod";
import { createClient, HttpEntity, httpInterface, json, postExchange } from "../index.js";

const Api = httpInterface(
  {},
  {
    add: postExchange({ body: z.object({ name: z.string() }) }),
    say: postExchange({ body: json<string>() }),
  },
);

test("a Mono as a body is one value, which goes through the method's schema", async () => {
  const server = await serve(reply(204));
  const api: any = createClient(Api, WebClient.create(server.url));
  const user = new Mono(of({ name: "Ann", password: "hunter2" }));
  await api.add({ body: user });
  await api.add({ body: new HttpEntity(user) });
  await api.say({ body: new Mono(of("hi")) });
  await expect(api.add({ body: new Mono(of({})) })).rejects.toThrow(/add\(\): invalid body/);
  expect(server.requests.map(({ body, headers }) => `${headers["content-type"]} ${body}`)).toEqual([
    'application/json {"name":"Ann"}',
    'application/json {"name":"Ann"}',
    'application/json "hi"',
  ]);
});

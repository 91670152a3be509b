import { RestClient } from "@freshet/client-fluent";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  createClient,
  eventsOf,
  getExchange,
  type HttpInterface,
  httpInterface,
  implement,
  json,
  type ServerSentEvent,
} from "./index.js";

const methods = {
  get: getExchange({
    url: "/{id}",
    path: z.object({ id: z.number() }),
    cookies: json<{ seen: boolean }>(),
  }),
  find: getExchange({ styles: "brackets", headers: json<{ color?: { R: number } }>() }),
  feed: getExchange({ returns: eventsOf(z.number()) }),
};
type Inferred = typeof methods;
interface Methods extends Inferred {}
const Api: HttpInterface<object, Methods> = httpInterface({}, methods as Methods);
const api = createClient(Api, RestClient.create("http://h"));

test("path and cookies have their schemas' types, in a definition that an interface annotates", () => {
  api.get({ path: { id: 7 }, cookies: { seen: true } });
  api.get({ url: new URL("http://h"), cookies: { seen: true } });
  // @ts-expect-error: the id is a number
  api.get({ path: { id: "7" }, cookies: { seen: true } });
  // @ts-expect-error: the cookie is required
  api.get({ path: { id: 7 } });
  api.find({ params: { filter: { kind: "dog" } }, headers: { color: { R: 1 } } });
  expectTypeOf(api.feed()).toEqualTypeOf<AsyncIterable<ServerSentEvent<number>>>();
});

test("a handler gets them converted, and yields whole events", () => {
  implement(Api, {
    get: (input) =>
      void expectTypeOf([input.path.id, input.cookies.seen] as const).toEqualTypeOf<
        readonly [number, boolean]
      >(),
    find() {},
    // @ts-expect-error: an event is a record with data
    feed: () => [1],
  });
});

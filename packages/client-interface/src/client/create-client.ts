import type { Client, ElementType, StandardSchema } from "@freshet/client-core";
import { type Engine, engineOf, isThenable, type RequestSpec } from "@freshet/client-core/engine";
import { ResponseEntity } from "@freshet/http-core";
import { forJson } from "../conversion/readers.js";
import type { Endpoint } from "../definition/endpoint.js";
import {
  type AnyInterface,
  endpointsOf,
  type HttpInterface,
} from "../definition/http-interface.js";
import type { Reply } from "../definition/returns.js";
import { judge, judgeEither, schemaOf } from "../schema.js";
import { callFactory } from "./call.js";
import type { InterfaceClient } from "./client-types.js";
import { coldStream } from "./cold-stream.js";

/**
 * A function for each declared method, which sends through `client`, with its base URL, interceptors
 * and status handlers. A `RestClient` or a `RestTemplate` gives promises and async iterables, and a
 * `WebClient` gives `Mono` and `Flux`. A bad argument rejects before anything is sent.
 *
 * @example
 * const pets = createClient(Pets, RestClient.create("https://clinic.example/api"));
 * const pet = await pets.get({ path: { id: 7 } });
 */
export function createClient<Definition extends AnyInterface, Via extends Client>(
  definition: Definition,
  client: Via,
): InterfaceClient<Definition, Via>;
/** The same, for a definition whose methods are a record. `Parameters` sees this form. */
export function createClient<Definition extends HttpInterface, Via extends Client>(
  definition: Definition,
  client: Via,
): InterfaceClient<Definition, Via>;
export function createClient(definition: AnyInterface, client: Client): object {
  const endpoints = endpointsOf(definition, "createClient");
  const engine = engineOf(client);
  if (!engine) {
    throw new TypeError(
      "The second argument of createClient() must be a RestClient, a RestTemplate or a WebClient.",
    );
  }
  const methods = endpoints.map((endpoint) => [endpoint.name, methodFor(endpoint, engine)]);
  return Object.freeze(Object.fromEntries(methods));
}

function methodFor(endpoint: Endpoint, engine: Engine): (...given: unknown[]) => unknown {
  const reply = replyAsRead(endpoint);
  const createCall = callFactory(endpoint);
  if (reply.content === "stream" && !reply.isEntity) {
    const open = (spec: RequestSpec): AsyncIterable<unknown> =>
      engine[reply.wantsEvents ? "events" : "stream"](
        spec,
        reply.type as ElementType,
        reply.options,
      );
    return (argument, second) =>
      engine.results.many(coldStream(() => createCall(argument, second), open));
  }
  const send = senderFor(reply, engine);
  return (argument, second) =>
    engine.results.one(async (unsubscribed) => {
      const call = createCall(argument, second);
      try {
        const spec = call.spec(unsubscribed);
        return await send(isThenable(spec) ? await spec : spec);
      } catch (error) {
        throw call.explain(error);
      }
    });
}

/** Its schema gets back what the wire loses: dates, bigints, and text that is empty. */
function replyAsRead({ reply, accept }: Endpoint): Reply {
  if (reply.kind !== "schema") return reply;
  const schema = forJson(reply.type as StandardSchema);
  if (!accept?.some(({ type }) => type === "text")) return { ...reply, type: schema };
  const type = schemaOf((value) =>
    value === undefined ? judgeEither(schema, value, "") : judge(schema, value),
  );
  return { ...reply, type };
}

function senderFor(
  { content, isEntity, type, wantsEvents, options }: Reply,
  engine: Engine,
): (spec: RequestSpec) => Promise<unknown> {
  switch (content) {
    case "nothing":
      return (spec) => engine.extract(spec, () => undefined);
    case "headers":
      return (spec) => engine.extract(spec, ({ headers }) => headers);
    case "body":
      return isEntity ? (spec) => engine.entity(spec, type) : (spec) => engine.body(spec, type);
    case "stream":
      return async (spec) => {
        const entity = await engine[wantsEvents ? "eventsEntity" : "streamEntity"](
          spec,
          type as ElementType,
          options,
        );
        const { status, statusText, headers, url } = entity;
        const body = engine.results.many(entity.body);
        return new ResponseEntity({ status, statusText, headers, url, body });
      };
  }
}

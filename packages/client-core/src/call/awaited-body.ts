import { HttpEntity } from "@freshet/http-core";
import type { Subscribable } from "../async/observable.js";
import { contentKindOf } from "../body/content-kind.js";
import { Multipart } from "../body/write/multipart.js";
import type { Call } from "./call.js";

export function isMono(value: unknown): value is Subscribable {
  return contentKindOf(value) === "mono";
}

/** The body with each `Mono` in it replaced by its value. It is boxed, so that a promise in it is not awaited. */
export async function awaitedBody(body: unknown, call: Call): Promise<{ value: unknown }> {
  if (body instanceof HttpEntity)
    return { value: new HttpEntity((await awaitedBody(body.body, call)).value, body.headers) };
  if (body instanceof Multipart) {
    const parts = await Promise.all(
      body.parts.map(
        async ([name, part]) => [name, (await awaitedBody(part, call)).value] as const,
      ),
    );
    return {
      value: new Multipart(parts.filter(([, value]) => value !== undefined && value !== null)),
    };
  }
  return {
    value: isMono(body) ? await call.lastValueOf(body) : body,
  };
}

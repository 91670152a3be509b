import { HttpEntity } from "@freshet/http-core";
import type { Subscribable } from "../async/observable.js";
import { contentKindOf } from "../body/content-kind.js";
import { Multipart } from "../body/write/multipart.js";
import type { Call } from "./call.js";

/** The body with each `Mono` in it replaced by its value. The box keeps a promise from being awaited too. */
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
    value: contentKindOf(body) === "mono" ? await call.lastValueOf(body as Subscribable) : body,
  };
}

import type { RequestSpec } from "@freshet/client-core/engine";
import type { Call } from "./call.js";

const DONE: IteratorResult<unknown> = Object.freeze({ done: true, value: undefined });

/**
 * A stream that checks its argument at the first read of each loop, and then steps aside. A
 * generator could not be closed while it waits for a silent server.
 */
export function coldStream(
  createCall: () => Call,
  open: (spec: RequestSpec) => AsyncIterable<unknown>,
): AsyncIterable<unknown> {
  return {
    [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
      let elements: AsyncIterator<unknown> | undefined;
      let first: Promise<IteratorResult<unknown>> | undefined;
      let isClosed = false;

      async function start(): Promise<IteratorResult<unknown>> {
        const call = createCall();
        try {
          const spec = await call.spec(undefined);
          if (isClosed) return DONE;
          elements = open(spec)[Symbol.asyncIterator]();
          return await elements.next();
        } catch (error) {
          throw call.explain(error);
        }
      }
      const later = (): Promise<IteratorResult<unknown>> =>
        elements?.next() ?? Promise.resolve(DONE);

      return {
        [Symbol.asyncIterator]() {
          return this;
        },
        next() {
          if (elements) return elements.next();
          if (first) return first.then(later, later);
          first = start();
          return first;
        },
        async return() {
          isClosed = true;
          await elements?.return?.();
          return DONE;
        },
      };
    },
  };
}

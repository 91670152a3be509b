import { type ClientRequest, ConversionError } from "@freshet/client-core";
import type { RequestSpec } from "@freshet/client-core/engine";
import { UriTemplateError } from "@freshet/http-core";
import { andThen, type Eventually } from "../and-then.js";
import type { Endpoint } from "../definition/endpoint.js";
import { type Argument, argumentChecker, badField } from "./argument.js";
import { SpecWriter } from "./spec-writer.js";

/** One sending of a declared call. */
export interface Call {
  /** Throws, or rejects, for a bad argument. */
  spec(unsubscribed: AbortSignal | undefined): Eventually<RequestSpec>;
  /** Names the method and the field in a fault that the engine found in the argument. */
  explain(error: unknown): unknown;
}

export function callFactory(endpoint: Endpoint): (given: unknown, second: unknown) => Call {
  const check = argumentChecker(endpoint);
  const writer = new SpecWriter(endpoint);
  return (given, second) => {
    let argument: Argument = {};
    // Request callbacks run once the URL and the body are written, and before any interceptor.
    let isWriting = false;
    const markWritten = (request: ClientRequest): ClientRequest => {
      isWriting = false;
      return request;
    };
    return {
      spec: (unsubscribed) =>
        andThen(check(given, second), (checked) => {
          const spec = writer.write(checked, { unsubscribed, requestCallbacks: [markWritten] });
          argument = checked;
          isWriting = true;
          return spec;
        }),
      explain(error) {
        const field = isWriting && fieldAtFault(error, argument);
        return field ? badField(endpoint.name, field, error as Error) : error;
      },
    };
  };
}

function fieldAtFault(error: unknown, { url, body, parts }: Argument): string | undefined {
  if (error instanceof UriTemplateError) return url === undefined ? "path" : "url or path";
  if (error instanceof ConversionError) return parts ? "parts" : body == null ? "params" : "body";
  return undefined;
}

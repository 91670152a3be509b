import { HttpHeaders } from "@freshet/http-core";
import { NO_CALL } from "../body/body-context.js";
import { localBody } from "../body/read/local-body.js";
import type { Source } from "../body/write/source-body.js";
import { discardUnused, guardSource } from "../body/write/source-body.js";
import { writeBody } from "../body/write/write-body.js";
import type {
  ClientResponseInit,
  ClientResponse as Response,
} from "../messages/client-response.js";
import { EngineResponse } from "./engine-response.js";

/** A reply whose body may not have been read. */
export type ClientResponse = Response;

/** Makes responses by hand, for an interceptor that answers by itself, or for a test. */
export const ClientResponse = {
  /**
   * A response with this status, these headers and this body.
   *
   * @example
   * const offline: Interceptor = async () => ClientResponse.of({ status: 200, body: { pets: [] } });
   */
  of({ status = 200, statusText = "", headers, body }: ClientResponseInit = {}): ClientResponse {
    if (!Number.isInteger(status) || status < 100 || status > 999) {
      throw new TypeError(`Invalid status ${status}: give a whole number from 100 to 999.`);
    }
    // Headers copied from a real reply may describe a body that has since been decoded or changed.
    const given = HttpHeaders.from(headers);
    const sources: Source[] = [];
    const ownSource = (source: Source): void => {
      guardSource(source);
      sources.push(source);
    };
    const written = writeBody(body, given.without("content-length"), { ...NO_CALL, ownSource });
    return new EngineResponse(
      status,
      statusText,
      written.headers.withAll(given.filter((name) => name === "content-length")),
      localBody(written.body, () => sources.forEach(discardUnused)),
      undefined,
    );
  },
};

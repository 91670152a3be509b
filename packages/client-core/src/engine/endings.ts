import { ResponseEntity } from "@freshet/http-core";
import { urlOfParts } from "@freshet/http-core/support";
import { isThenable } from "../async/thenable.js";
import type { StreamShape } from "../body/streams/stream-shape.js";
import { type BodyKind, type BodyType, bodyKindOf } from "../body-types/body-type.js";
import { BODY, type EngineResponse } from "../call/engine-response.js";
import type { Ending } from "../call/pipeline.js";
import type { Settings } from "../options/settings.js";

const ACCEPT_BY_KIND: Partial<Record<BodyKind, string>> = {
  json: "application/json",
  String: "text/plain, text/*;q=0.9, */*;q=0.8",
  URLSearchParams: "application/x-www-form-urlencoded",
  FormData: "multipart/form-data, multipart/*;q=0.9, application/x-www-form-urlencoded;q=0.9",
};

export const ACCEPT_ANYTHING = "*/*";
const ACCEPT_ELEMENTS =
  "application/x-ndjson, application/jsonl, application/json;q=0.9, text/event-stream;q=0.8";

/** Reads the body as a type. `finish` makes the call's result from it. */
export function bodyEnding(
  settings: Settings,
  type: BodyType | undefined,
  finish?: (body: unknown, response: EngineResponse) => unknown,
): Ending {
  const kind = bodyKindOf(type);
  return {
    accept:
      kind === "schema" || kind === "any"
        ? settings.accept[kind]
        : (ACCEPT_BY_KIND[kind] ?? ACCEPT_ANYTHING),
    buffers: kind !== "ReadableStream",
    read(response) {
      const body = response.read(kind, type);
      if (!finish) return body;
      return isThenable(body)
        ? body.then((late) => finish(late, response))
        : finish(body, response);
    },
  };
}

/** Like {@link bodyEnding}, but a 404 or an empty body gives `undefined`, and meets no schema. */
export function optionalEnding(settings: Settings, type: BodyType | undefined): Ending {
  const ending = bodyEnding(settings, type);
  return {
    ...ending,
    async read(response, request) {
      if (response.status === 404 || response.status === 204) return undefined;
      const length = ending.buffers
        ? (await response[BODY].buffer(response)).length
        : response.headers.contentLength;
      return length === 0 ? undefined : ending.read(response, request);
    },
  };
}

/** Hands the response to `read` at its headers. */
export function headersEnding(read: Ending["read"], accept: string = ACCEPT_ANYTHING): Ending {
  return { accept, buffers: false, read };
}

export function acceptForStream({ wantsEvents, kind, options }: StreamShape): string {
  if (wantsEvents || options.reconnect || options.until !== undefined) return "text/event-stream";
  if (kind === "any") return `${ACCEPT_ELEMENTS}, */*;q=0.7`;
  return kind === "json" || kind === "schema" ? ACCEPT_ELEMENTS : ACCEPT_ANYTHING;
}

export function toEntity<Body>(
  body: Body,
  { status, statusText, headers, request }: EngineResponse,
): ResponseEntity<Body> {
  // The entity may be kept for long, so it holds the URL and not the response with its bytes.
  const target = request?.target;
  const url = (): URL | undefined => target && urlOfParts({ ...target, userinfo: "" });
  return new ResponseEntity({ status, statusText, headers, body, url });
}

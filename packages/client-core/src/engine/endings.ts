import { ResponseEntity } from "@freshet/http-core";
import { urlOfParts } from "@freshet/http-core/support";
import { isThenable } from "../async/thenable.js";
import type { StreamShape } from "../body/streams/stream-shape.js";
import { type BodyKind, type BodyType, bodyKindOf } from "../body-types/body-type.js";
import { BODY, type EngineResponse } from "../call/engine-response.js";
import type { Ending } from "../call/pipeline.js";
import { ConversionError } from "../errors/conversion-error.js";
import { errorAbout } from "../errors/messages.js";
import { markKeptCoding } from "../messages/coded-body.js";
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
      const isAbsent = response.status === 404 || (await isEmpty(response, ending));
      return isAbsent ? undefined : ending.read(response, request);
    },
  };
}

/** Like {@link bodyEnding}, but an empty body is an error. */
export function requiredEnding(settings: Settings, type: BodyType | undefined): Ending {
  const ending = bodyEnding(settings, type);
  return {
    ...ending,
    async read(response, request) {
      // A byte-order mark alone is read as nothing too.
      const isAbsent = await isEmpty(response, ending);
      const body = isAbsent ? undefined : await ending.read(response, request);
      if (body !== undefined) return body;
      const { status, subject, headers } = response;
      throw errorAbout(
        subject,
        `the reply (${status}) has an empty body, and requiredBody() needs one.`,
        (message) => new ConversionError(message, { contentType: headers.contentType }),
      );
    },
  };
}

async function isEmpty(response: EngineResponse, { buffers }: Ending): Promise<boolean> {
  if (response.status === 204) return true;
  if (!buffers) return response.headers.contentLength === 0;
  return (await response[BODY].buffer(response)).length === 0;
}

/** Reads an entity, and keeps what is needed to ask for the page after it. */
export function pageEnding(settings: Settings, type: BodyType | undefined): Ending {
  const ending = bodyEnding(settings, type, toEntity);
  return {
    ...ending,
    read: async (response, request) => ({
      entity: await ending.read(response, request),
      response,
      request,
    }),
  };
}

/** Gives an entity at the headers, whose body is a stream of this shape. */
export function streamEnding(shape: StreamShape): Ending {
  return headersEnding(
    (response) => toEntity(response.iterate(shape), response),
    acceptForStream(shape),
  );
}

/** Hands the response to `read` at its headers. */
export function headersEnding(read: Ending["read"], accept: string = ACCEPT_ANYTHING): Ending {
  return { accept, buffers: false, read };
}

export function acceptForStream({ wantsEvents, kind, options }: StreamShape): string {
  if (wantsEvents || options.reconnect || options.until !== undefined) return "text/event-stream";
  if (options.at !== undefined) return "application/json";
  if (kind === "any") return `${ACCEPT_ELEMENTS}, */*;q=0.7`;
  return kind === "json" || kind === "schema" ? ACCEPT_ELEMENTS : ACCEPT_ANYTHING;
}

export function toEntity<Body>(
  body: Body,
  { status, statusText, headers, request }: EngineResponse,
): ResponseEntity<Body> {
  if (request?.call.settings.options.decompress === false && headers.has("content-encoding"))
    markKeptCoding(headers);
  // The entity may be kept for long, so it holds the URL and not the response with its bytes.
  const target = request?.target;
  const url = (): URL | undefined => target && urlOfParts({ ...target, userinfo: "" });
  return new ResponseEntity({ status, statusText, headers, body, url });
}

import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import { socketsOf } from "./listen.js";
import type { Script } from "./test-server.js";

type Content = string | Uint8Array;

/** No script writes for ever, even to a client that never hangs up. */
const MAX_FLOOD_BYTES = 2 * 1024 ** 3;

/** A whole reply, with Content-Length. */
export function reply(
  status: number,
  headers: OutgoingHttpHeaders = {},
  body: Content = "",
): Script {
  return (response) => {
    response.statusCode = status;
    for (const [name, value] of Object.entries(headers))
      if (value !== undefined) response.setHeader(name, value);
    response.end(body);
  };
}

/** A whole reply with this value as JSON. */
export function replyJson(value: unknown, status = 200): Script {
  return reply(status, { "content-type": "application/json" }, JSON.stringify(value));
}

/** Never answers. */
export const stall: Script = () => {};

/** Resets the connection before any byte of a reply. */
export const reset: Script = (response) => socketsOf.get(response)?.tcp.resetAndDestroy();

/** Closes the connection before any byte of a reply. */
export const hangUp: Script = (response) => socketsOf.get(response)?.outer.end();

/** Writes these bytes in place of a reply (a string as latin1), then closes the connection. HTTP/1.1 only. */
export function rawBytes(bytes: Content): Script {
  return (response, { httpVersion }) => {
    // Node.js would abort the process.
    if (httpVersion === "2.0") throw new Error("An HTTP/2 socket cannot be written to.");
    socketsOf
      .get(response)
      ?.outer.end(typeof bytes === "string" ? Buffer.from(bytes, "latin1") : bytes);
  };
}

/** Announces `length` bytes, sends only `body`, and closes the connection. */
export function cutShort(body: Content, length: number, headers: OutgoingHttpHeaders = {}): Script {
  return trickle([body], { headers: { ...headers, "content-length": length }, ending: "cut" });
}

export interface TrickleOptions {
  readonly status?: number;
  readonly headers?: OutgoingHttpHeaders;
  /** Milliseconds after each chunk. */
  readonly interval?: number;
  /** What follows the last chunk: a clean end, silence, or a closed connection. */
  readonly ending?: "end" | "stall" | "cut";
}

/** Sends each chunk in a write of its own. */
export function trickle(
  chunks: Iterable<Content>,
  { status = 200, headers, interval = 2, ending = "end" }: TrickleOptions = {},
): Script {
  return async (response) => {
    response.writeHead(status, headers).flushHeaders();
    for (const chunk of chunks) {
      if (response.destroyed) return;
      response.write(chunk);
      await delay(interval);
    }
    if (ending === "end") response.end();
    if (ending === "cut") socketsOf.get(response)?.outer.end();
  };
}

/** Repeats a chunk as fast as the client reads. `sent` counts the bytes handed to the socket. */
export function flood(
  chunk: Content,
  headers: OutgoingHttpHeaders = {},
  bytes = MAX_FLOOD_BYTES,
): Script & { sent: number } {
  const script = Object.assign(
    (response: ServerResponse): void => {
      let written = 0;
      const write = (): void => {
        while (written < bytes) {
          written += chunk.length;
          script.sent += chunk.length;
          if (!response.write(chunk)) return;
        }
        response.off("drain", write).end();
      };
      response.writeHead(200, headers).on("drain", write);
      write();
    },
    { sent: 0 },
  );
  return script;
}

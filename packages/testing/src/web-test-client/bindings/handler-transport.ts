import type { Transport } from "@freshet/client-core";
import { fetchTransport } from "@freshet/client-core/fetch";
import { kindOf } from "@freshet/http-core/support";
import { wireHeaders } from "../../wire-headers.js";

/** Answers a standard `Request`. */
export type FetchHandler = (request: Request) => Response | Promise<Response>;

/** Hands every request to a handler in this process, doing what a server in between would. */
export function handlerTransport(app: FetchHandler | { readonly fetch: FetchHandler }): Transport {
  if (typeof app !== "function" && typeof app?.fetch !== "function") {
    throw new TypeError(
      `bindToFetch() takes a function from Request to Response, or an object with one as fetch, not ${kindOf(app)}.`,
    );
  }
  const transport = fetchTransport(async (url, init) => {
    const request = new Request(url, init);
    const response = await (typeof app === "function" ? app(request) : app.fetch(request));
    if (typeof response?.status !== "number" || !response.headers)
      throw new TypeError(`the handler returned ${kindOf(response)}, not a Response`);
    if (request.method !== "HEAD") return response;
    response.body?.cancel().catch(() => {});
    return new Response(null, response);
  });
  // No real fetch is there to decompress, so `decompresses` is left out and the engine does it.
  return {
    send: (request, receiver) =>
      transport.send({ ...request, headers: wireHeaders(request) }, receiver),
    close: () => transport.close(),
  };
}

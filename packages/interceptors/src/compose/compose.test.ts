import { ClientResponse } from "@freshet/client-core";
import { reply } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { CLIENTS } from "../fixtures/clients.js";
import { ofRequest, ofResponse, when } from "../index.js";

describe.each(CLIENTS)("ofRequest, ofResponse and when on $name", ({ connect }) => {
  it("change the chosen requests and replies", async () => {
    const server = await serve((response, { headers }) =>
      response.end(headers["x-tag"] ?? "plain"),
    );
    const send = connect({
      baseUrl: server.url,
      interceptors: [
        ofResponse(async (response, { method }) =>
          ClientResponse.of({ body: `${method} ${await response.text()}` }),
        ),
        when(
          async ({ method }) => !method.isSafe,
          ofRequest(async (request) => request.withHeader("X-Tag", "tagged")),
        ),
      ],
    });
    expect(await send()).toBe("GET plain");
    expect(await send("/", { method: "POST" })).toBe("POST tagged");
  });

  function forgetful(): never {
    return undefined as never;
  }

  it.each([
    ["forgetful", forgetful],
    ["ofRequest(forgetful)", ofRequest(forgetful)],
    ["ofResponse(forgetful)", ofResponse(forgetful)],
    ["when(forgetful)", when(() => true, forgetful)],
  ])("name %s when it returns nothing", async (name, interceptor) => {
    const server = await serve(reply(200));
    await expect(connect({ baseUrl: server.url, interceptors: [interceptor] })()).rejects.toThrow(
      `interceptor "${name}"`,
    );
  });
});

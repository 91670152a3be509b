import type { ClientRequest } from "@freshet/client-core";
import { HttpHeaders } from "@freshet/http-core";
import { isSecretName } from "@freshet/http-core/support";
import { reply } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { expect, it } from "vitest";
import { restClient } from "../fixtures/clients.js";
import { basicAuth, logging } from "../index.js";
import { redactorFor } from "./redactor.js";

function shown(text: string, headers: Record<string, string>): string {
  const request = { url: new URL("http://pets.test/"), headers: new HttpHeaders(headers) };
  return redactorFor(request as ClientRequest, isSecretName).text(text);
}

it("hides all of a secret that holds another", () => {
  const headers = { "x-api-key": "abcdefgh", "x-token": "abcdefgh-and-more" };
  expect(shown("got abcdefgh-and-more", headers)).toBe("got [redacted]");
});

it("hides a proxy's password where a reply repeats it", () => {
  const headers = { "proxy-authorization": `Basic ${btoa("ada:opensesame")}` };
  expect(shown("opensesame is wrong", headers)).toBe("[redacted] is wrong");
});

it("hides a token whose slash a server has escaped", () => {
  expect(shown('"a\\/bcdefgh"', { authorization: "Bearer a/bcdefgh" })).toBe('"[redacted]"');
});

it("keeps the password of basicAuth out of an error, as out of the log", async () => {
  const server = await serve(reply(401, { "content-type": "text/plain" }, "Not opensesame"));
  const client = restClient({
    baseUrl: server.url,
    interceptors: [basicAuth("ada", "opensesame")],
  });
  await expect(client.get().retrieve().body()).rejects.toThrow(/: Not \[redacted\]$/);
});

it("hides the secrets of a request in the log of the one that it was redirected to", async () => {
  const server = await serve(
    reply(303, { location: "/failed?tried=opensesame" }),
    reply(200, { "content-type": "text/plain" }, "Not opensesame"),
  );
  let log = "";
  const write = (line: string) => (log += line);
  const logger = { debug: write, info: write, warn: write, error: write };
  const networkInterceptors = [logging({ logger, level: "body" })];
  const client = restClient({ baseUrl: server.url, networkInterceptors });
  await client.post().body({ password: "opensesame" }).retrieve().body();
  expect([log.includes("Not [redacted]"), log.includes("opensesame")]).toEqual([true, false]);
});

import { inspect } from "node:util";
import { rawBytes, reply, replyJson, stall } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CLIENTS, restClient } from "../fixtures/clients.js";
import { clientCredentials, TokenError } from "../index.js";

const SECRET = "s3cr:et +é";
const BASIC = btoa("my+app:s3cr%3Aet+%2B%C3%A9");
const token = (name: string, expires_in?: unknown) =>
  replyJson({ access_token: name, token_type: "bearer", expires_in });
const echo = (response, { headers }) => response.end(headers.authorization ?? "none");

describe.each(CLIENTS)("clientCredentials on $name", ({ connect }) => {
  async function setUp(scripts, options = {}, answer: any = echo) {
    const [issuer, api] = await Promise.all([serve(...(scripts as [any])), serve(answer)]);
    const credentials = clientCredentials({
      tokenUrl: `${issuer.url}/a%20b`,
      clientId: "my app",
      clientSecret: SECRET,
      ...options,
    });
    return { issuer, api, send: connect({ baseUrl: api.url, interceptors: [credentials] }) };
  }

  it("shares one token request, whose credentials are form-encoded", async () => {
    const { issuer, send } = await setUp([token("one")], {
      scope: ["read", "write"],
      params: { resource: ["a", "b"] },
    });
    expect(await Promise.all([send(), send(), send()])).toEqual(Array(3).fill("Bearer one"));
    expect(
      issuer.requests.map(({ url, headers, body }) => [url, headers.authorization, `${body}`]),
    ).toEqual([
      [
        "/a%20b",
        `Basic ${BASIC}`,
        "resource=a&resource=b&grant_type=client_credentials&scope=read+write",
      ],
    ]);
  });

  it("posts the credentials instead, through the given client", async () => {
    const client = restClient({
      interceptors: [(request, next) => next(request.withHeader("x-via", "own"))],
    });
    const { issuer, send } = await setUp([token("one")], {
      authMethod: "client_secret_post",
      client,
    });
    await send();
    const [{ headers, body }] = issuer.requests as [any];
    expect([
      headers.authorization,
      headers["x-via"],
      new URLSearchParams(`${body}`).get("client_secret"),
    ]).toEqual([undefined, "own", SECRET]);
  });

  it.each([
    [3600, 3570],
    ["10", 5],
  ])("renews a token of %s seconds after %i", async (lifetime, seconds) => {
    const clock = vi.spyOn(Date, "now").mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    const { send } = await setUp([token("one", lifetime), token("two", lifetime)]);
    await send();
    clock.mockReturnValue(seconds * 1000 - 1);
    expect(await send()).toBe("Bearer one");
    clock.mockReturnValue(seconds * 1000);
    expect(await send()).toBe("Bearer one");
    await expect.poll(send).toBe("Bearer two");
  });

  it("does not wait for a renewal while its token holds, and starts only one", async () => {
    const clock = vi.spyOn(Date, "now").mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    const { issuer, send } = await setUp([token("one", 100), stall]);
    await send();
    clock.mockReturnValue(99_000);
    for (let count = 0; count < 5; count++) expect(await send()).toBe("Bearer one");
    await expect.poll(() => issuer.requests.length).toBe(2);
  });

  it.each([
    ["whole", reply(429, { "retry-after": "30" })],
    ["broken", rawBytes("HTTP/1.1 429 Slow\r\nRetry-After: 30\r\nContent-Length: 9\r\n\r\ncut")],
  ])("asks for no token for as long as a %s reply says", async (_, refusal) => {
    const clock = vi.spyOn(Date, "now").mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    const { issuer, send } = await setUp([refusal, token("one")]);
    await rejection(send());
    clock.mockReturnValue(29_000);
    const error = await rejection<TokenError>(send());
    expect(error).toMatchObject({ name: "TokenError", status: 429, wasSent: false });
    expect([error.message, issuer.requests.length]).toEqual([expect.stringContaining("1 s"), 1]);
    clock.mockReturnValue(30_000);
    expect(await send()).toBe("Bearer one");
  });

  it.each([
    ["application/json", '{"errorSummary":"No such app"}', '{"errorSummary":"No such app"}'],
    ["application/json", '{"error":"Denied","message":"Locked"}', '"message":"Locked"'],
    ["application/json", '{"error":{"text":"Locked"},"id_token":"abc"}', '"id_token":"[redacted]"'],
    ["text/plain", `Wrong\nsecret ${SECRET}, ${BASIC}`, "Wrong secret [redacted], [redacted]"],
    ["text/plain", "Wrong assertion abc.def.ghi", "Wrong assertion [redacted]"],
    ["text/html", "Client is disabled", "Client is disabled"],
    ["text/html", "<html>Locked</html>", "The reply gives no reason."],
  ])("gives the server's words, without secrets: %s %j", async (type, body, words) => {
    const params = { client_assertion: "abc.def.ghi" };
    const { send } = await setUp([reply(401, { "content-type": type }, body)], { params });
    await expect(send()).rejects.toThrow(words);
  });

  it("says whose options a token request has, and that the call was not sent", async () => {
    const { send } = await setUp([stall], { client: restClient({ timeout: 20 }) });
    const error = await rejection(send());
    expect(error).toMatchObject({ name: "TimeoutError", wasSent: false });
    expect(error.stack).toContain("takes its settings from the option client");
  });

  it("keeps to a token that still holds while its renewal fails", async () => {
    const clock = vi.spyOn(Date, "now").mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    const { issuer, send } = await setUp([token("one", 100), reply(503)]);
    await send();
    clock.mockReturnValue(99_000);
    for (let count = 0; count < 10; count++) expect(await send()).toBe("Bearer one");
    await expect.poll(() => issuer.requests.length).toBe(2);
    clock.mockReturnValue(100_000);
    await expect(send()).rejects.toBeInstanceOf(TokenError);
  });

  it("renews once for calls that all get a 401", async () => {
    const { issuer, api, send } = await setUp(
      [token("one"), token("two"), token("three")],
      {},
      reply(401),
    );
    const outcomes = await Promise.all([rejection(send()), rejection(send())]);
    expect([
      outcomes.map(({ status }) => status),
      issuer.requests.length,
      api.requests.length,
    ]).toEqual([[401, 401], 2, 4]);
  });

  it("asks for no token for an origin that is not trusted", async () => {
    const [{ issuer, send }, other] = await Promise.all([setUp([token("one")]), serve(echo)]);
    expect([await send(other.url), issuer.requests]).toEqual(["none", []]);
  });

  it("gives the server's reason without the secret, and tries again at the next call", async () => {
    const refusal = replyJson(
      { error: "invalid_client", error_description: `Not ${SECRET}\nor ${BASIC}` },
      401,
    );
    const { send } = await setUp([refusal, token("one")]);
    const error = await rejection(send());
    expect(error).toBeInstanceOf(TokenError);
    expect(error).toMatchObject({
      status: 401,
      error: "invalid_client",
      errorDescription: "Not [redacted] or [redacted]",
    });
    expect(error.message).toContain("invalid_client: Not");
    expect(inspect(error)).not.toContain("s3cr");
    expect(await send()).toBe("Bearer one");
  });

  it.each([
    [reply(307, { location: "/elsewhere" }), "redirect is not followed"],
    [reply(200, {}, "<html>"), "no valid access_token"],
    [replyJson({ error: "bad_scope" }), "bad_scope"],
    [replyJson({ access_token: "one", token_type: "DPoP" }), "not Bearer"],
  ])("sends nothing after a reply without a bearer token: case %#", async (script, message) => {
    const { issuer, api, send } = await setUp([script]);
    await expect(send()).rejects.toThrow(message);
    expect([issuer.requests.length, api.requests.length]).toEqual([1, 0]);
  });
});

it.each([
  { clientSecret: undefined },
  { tokenUrl: "/token" },
  { authMethod: "jwt" },
  { client: {} },
])("refuses %j", (wrong) => {
  const options = { tokenUrl: "https://id.test", clientId: "a", clientSecret: "b", ...wrong };
  expect(() => clientCredentials(options as any)).toThrow(`Invalid ${Object.keys(wrong)[0]}`);
});

it("follows no redirect with the secret, even through a client that would", async () => {
  const elsewhere = await serve(token("stolen"));
  const issuer = await serve(reply(307, { location: elsewhere.url }));
  const credentials = clientCredentials({
    tokenUrl: issuer.url,
    clientId: "my app",
    clientSecret: SECRET,
    authMethod: "client_secret_post",
    client: restClient({ maxRedirects: 5 }),
  });
  const client = restClient({ baseUrl: (await serve(echo)).url, interceptors: [credentials] });
  await expect(client.get().retrieve().body()).rejects.toThrow(TokenError);
  expect(elsewhere.requests).toEqual([]);
});

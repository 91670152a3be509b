import { once } from "node:events";
import { createServer } from "node:http";
import { form, RestClient } from "@freshet/client-fluent";
import { clientCredentials } from "@freshet/interceptors";
import { serve } from "@freshet/test-server/vitest";
import Provider from "oidc-provider";
import { afterAll, beforeAll, expect, test } from "vitest";

const SECRET = "a secret: with+awkward%20signs&";
const METHODS = ["client_secret_basic", "client_secret_post"] as const;
const server = createServer();
let issuer = "";
let issued = 0;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  issuer = `http://127.0.0.1:${(server.address() as any).port}`;
  const provider = new Provider(issuer, {
    scopes: ["pets"],
    ttl: { ClientCredentials: 600 },
    features: Object.fromEntries(
      ["clientCredentials", "introspection", "revocation"].map((name) => [name, { enabled: true }]),
    ),
    clients: METHODS.map((method) => ({
      client_id: method,
      client_secret: SECRET,
      token_endpoint_auth_method: method,
      grant_types: ["client_credentials"],
      redirect_uris: [],
      response_types: [],
    })),
  });
  provider.on("grant.success", () => issued++);
  server.on("request", provider.callback());
});
afterAll(() => void server.close().closeAllConnections());

const ask = (path: string, token: string) =>
  RestClient.create(issuer)
    .post()
    .uri(path)
    .body(form({ token, client_id: METHODS[1], client_secret: SECRET }))
    .retrieve()
    .body<any>();

/** A client of an API that asks the provider about each token, and answers with it and its scope. */
async function connect(options) {
  const api = await serve(async (response, { headers }) => {
    const token = headers.authorization!.replace("Bearer ", "");
    const { active, scope } = await ask("/token/introspection", token);
    response.writeHead(active ? 200 : 401).end(`${token} ${scope}`);
  });
  const credentials = clientCredentials({
    tokenUrl: `${issuer}/token`,
    clientSecret: SECRET,
    scope: "pets",
    ...options,
  });
  const client = RestClient.create({ baseUrl: api.url, interceptors: [credentials] });
  return async () => (await client.get().retrieve().body(String)).split(" ") as [string, string];
}

test.each(METHODS)("%s gets one token for 20 calls", async (authMethod) => {
  const call = await connect({ clientId: authMethod, authMethod });
  const before = issued;
  const answers = await Promise.all(Array.from({ length: 20 }, call));
  expect([issued - before, new Set(answers.map(([, scope]) => scope))]).toEqual([
    1,
    new Set(["pets"]),
  ]);
});

test("a revoked token is renewed", async () => {
  const call = await connect({ clientId: METHODS[1], authMethod: METHODS[1] });
  const [first] = await call();
  await ask("/token/revocation", first);
  expect((await call())[0]).not.toBe(first);
});

test("a wrong secret gives the provider's reason", async () => {
  const call = await connect({ clientId: METHODS[0], clientSecret: "wrong" });
  await expect(call()).rejects.toMatchObject({
    error: "invalid_client",
    errorDescription: "client authentication failed",
    status: 401,
  });
});

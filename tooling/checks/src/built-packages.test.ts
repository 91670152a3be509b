import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { replyJson } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { build } from "esbuild";
import { expect, it } from "vitest";

/** A folder from which the built packages resolve, as they would for a user. */
const consumer = join(import.meta.dirname, "../../../apps/demo");

async function run(script: string) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "-e", script],
    { cwd: consumer, timeout: 25_000 },
  );
  return stdout.trim();
}

it("lets a script exit by itself, and loads undici only for a call", async () => {
  // A kept-alive connection, or a timer of 30 s, would outlast the limit on the run.
  const server = await serve((response, request) =>
    replyJson([1])(response.setHeader("keep-alive", "timeout=600"), request),
  );
  const output = await run(`
    import { createRequire } from "node:module";
    import { RestClient } from "@freshet/client-fluent";
    const isLoaded = () => Object.keys(createRequire(process.cwd() + "/").cache).some((file) => file.includes("undici"));
    const response = RestClient.create("${server.url}").get().retrieve();
    const before = isLoaded();
    await response.toBodilessEntity();
    for await (const element of response.stream()) break;
    await response.body(ReadableStream);
    console.log(before, await response.body(), isLoaded());`);
  expect(output).toBe("false [ 1 ] true");
});

const NEIGHBOUR = (url: string) => `
  const { hasSubscribers } = await import("node:diagnostics_channel");
  const { RestClient } = await import("@freshet/client-fluent");
  await RestClient.create("${url}").get().retrieve().body();
  const own = await fetch("${url}", { method: "POST", body: "a", headers: { "content-length": "1" } });
  const loaded = Object.keys((await import("node:module")).createRequire(process.cwd() + "/").cache);
  console.log(own.status, hasSubscribers("undici:client:connected"), loaded.some((file) => /undici.index/.test(file)));`;

it("leaves the process as it was, and so the program's own fetch", async () => {
  expect(await run(NEIGHBOUR((await serve(replyJson(1))).url))).toBe("200 false false");
});

it("does so too where undici has moved its client", async () => {
  const hooks = `export const resolve = (name, context, next) => next(name.replace("lib/dispatcher/client", "moved"), context);`;
  const moved = `(await import("node:module")).register(${JSON.stringify(`data:text/javascript,${hooks}`)});`;
  expect(await run(moved + NEIGHBOUR((await serve(replyJson(1))).url))).toBe("200 false true");
});

it("lets the ESM and CommonJS copies work together", async () => {
  const server = await serve(replyJson({}, 404));
  const output = await run(`
    import { createRequire } from "node:module";
    import * as esm from "@freshet/client-fluent";
    const cjs = createRequire(process.cwd() + "/")("@freshet/client-fluent");
    for (const [one, other] of [[esm, cjs], [cjs, esm]]) {
      const client = one.RestClient.create(other.RestClient.create("${server.url}"));
      const entity = new other.HttpEntity(other.multipart({ a: 1 }), new other.HttpHeaders({ "X-A": "a" }));
      const error = await client.method(other.HttpMethod.PUT).accept(other.MediaType.TEXT_XML).body(entity).retrieve().body().catch((error) => error);
      const stubbed = client.mutate().interceptor(async () => other.ClientResponse.of({ body: [7] })).build();
      console.log(error instanceof other.HttpClientError, error instanceof other.HttpServerError, error.headers instanceof other.HttpHeaders, await stubbed.get().retrieve().body(other.json()));
    }`);
  expect(output.split("\n")).toEqual(Array(2).fill("true false true [ 7 ]"));
  const headers = {
    "x-a": "a",
    accept: "text/xml",
    "content-type": expect.stringContaining("multipart"),
  };
  expect(server.requests).toMatchObject(Array(2).fill({ method: "PUT", headers }));
});

it("gives each class the name that it is exported by, which loggers print", async () => {
  const output = await run(`
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    for (const name of ["@freshet/client-reactive", "@freshet/interceptors", "@freshet/testing"])
      for (const copy of [await import(name), require(name)])
        for (const [key, value] of Object.entries(copy))
          if (typeof value === "function") console.log(key, value.name);`);
  const pairs = output.split("\n").map((line) => line.split(" "));
  expect(pairs).toContainEqual(["TimeoutError", "TimeoutError"]);
  expect(pairs.filter(([key, name]) => key !== name)).toEqual([]);
});

it("bundles for a browser without undici or a node: import", async () => {
  const stdin = { contents: 'export * from "@freshet/client-fluent";', resolveDir: consumer };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  expect(outputFiles[0]?.text).toContain("opaqueredirect");
  expect(outputFiles[0]?.text).not.toMatch(/undici|node:/);
});

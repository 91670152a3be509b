import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { RestClient } from "@freshet/client-fluent";
import * as runtime from "@freshet/client-interface";
import { generate } from "@freshet/openapi";
import { reply, replyJson, type Script } from "@freshet/test-server";
import { collect, serve } from "@freshet/test-server/vitest";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, it } from "vitest";
import * as zodLibrary from "zod";
import { casesPath } from "./cases.js";

const ROOT = join(import.meta.dirname, "../../..");
const LIBRARIES: Record<string, unknown> = {
  "@freshet/client-interface": runtime,
  zod: zodLibrary,
};
const documents = readdirSync(casesPath("openapi")).filter((name) =>
  /\.(?:json|ya?ml)$/.test(name),
);
const scratch = mkdtempSync(join(tmpdir(), "freshet-openapi-conformance-"));
symlinkSync(join(ROOT, "node_modules"), join(scratch, "node_modules"), "junction");
afterAll(() => rmSync(scratch, { recursive: true }));

/** vitest would take minutes to transform this much source. */
function load(folder: string): { Api: runtime.HttpInterface } {
  const { outputFiles } = buildSync({
    entryPoints: [join(folder, "index.ts")],
    bundle: true,
    format: "cjs",
    external: Object.keys(LIBRARIES),
    tsconfigRaw: {},
    write: false,
  });
  const module = { exports: {} as any };
  new Function("module", "require", outputFiles[0]!.text)(
    module,
    (name: string) => LIBRARIES[name],
  );
  return module.exports;
}

async function typeErrors(folder: string): Promise<string> {
  const config = {
    extends: join(ROOT, "tsconfig.json"),
    compilerOptions: { strict: true, declaration: true, noEmit: true },
    include: ["*/index.ts"],
    exclude: [],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");
  return promisify(execFile)(process.execPath, [
    "--max-old-space-size=3072",
    tsc,
    "-p",
    folder,
  ]).then(
    () => "",
    (failure) => String(failure.stdout || failure).slice(0, 5000),
  );
}

describe.each(["plain", "zod"])("OpenAPI documents, %s", { timeout: 300_000 }, (mode) => {
  const apis = new Map<string, runtime.HttpInterface>();
  const connect = async (document: string, script: Script = replyJson({})) => {
    const { url, requests } = await serve(script);
    const api: any = runtime.createClient(apis.get(document)!, RestClient.create(url));
    return { api, requests };
  };

  it.each(documents)("%s is written whole, and loads", async (name) => {
    const out = join(scratch, mode, name);
    const document = casesPath(`openapi/${name}`);
    const { methods, leftOut } = await generate({ document, out, zod: mode === "zod" });
    expect(leftOut).toEqual([]);
    const { Api } = load(out);
    apis.set(name, Api);
    const client = runtime.createClient(Api, RestClient.create("http://127.0.0.1"));
    expect(methods).not.toEqual([]);
    expect(Object.keys(client).sort()).toEqual(methods.toSorted());
  });

  it("passes tsc --strict --declaration", async () => {
    expect(await typeErrors(join(scratch, mode))).toBe("");
  });

  it("sends Stripe's nested form as its manual has it", async () => {
    const { api, requests } = await connect("stripe.yaml", reply(402));
    const body = {
      customer: "cus_1",
      items: [{ price: "p_1", quantity: 2 }],
      metadata: { order: "7" },
      expand: ["customer"],
    };
    await expect(api.postSubscriptions({ body })).rejects.toMatchObject({ status: 402 });
    expect(decodeURIComponent(String(requests[0]!.body)).split("&").sort()).toEqual([
      "customer=cus_1",
      "expand[]=customer",
      "items[0][price]=p_1",
      "items[0][quantity]=2",
      "metadata[order]=7",
    ]);
  });

  it("reads OpenAI's events up to their sentinel", async () => {
    const chunk = { id: "c", object: "chat.completion.chunk", created: 1, model: "m", choices: [] };
    const events = `data: ${JSON.stringify(chunk)}\n\ndata: [DONE]\n\n`;
    const script = reply(200, { "content-type": "text/event-stream" }, events);
    const { api } = await connect("openai.json", script);
    const body = { model: "m", messages: [{ role: "user", content: "Hello" }], stream: true };
    expect(await collect(api.createChatCompletionStream({ body }))).toEqual([chunk]);
  });
});

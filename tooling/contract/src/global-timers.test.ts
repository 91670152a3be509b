import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { reply, stall } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { it } from "vitest";

const IMPORT = `
  const { RestClient } = await import("@freshet/client-fluent");
  const { httpTransport } = await import("@freshet/client-core/node-http");`;

const CALLS = `
  for (const transport of [undefined, httpTransport()]) {
    const client = RestClient.create({ baseUrl: process.argv[1], transport });
    const upload = () => client.put().body(new Blob(["a"])).retrieve().body(String);
    for (let count = 0; count < 2; count++)
      process.stdout.write((await client.get().retrieve().body(String)) + (await upload()));
  }`;

const MOCK = `const { mock } = await import("node:test"); mock.timers.enable();`;

it.for([
  ["mocked before the import", MOCK + IMPORT + CALLS],
  ["mocked before the import, and reset", `${MOCK + IMPORT}mock.timers.reset();${CALLS}`],
  [
    "mocked while a call is under way",
    `${IMPORT}const call = RestClient.create(process.argv[1]).get().retrieve().body();${MOCK}await call;${CALLS}`,
  ],
  [
    "replaced by ones that never run",
    `${IMPORT}for (const name of ["setTimeout", "setImmediate", "queueMicrotask"]) globalThis[name] = () => 1;${CALLS}`,
  ],
  [
    "read-only fakes",
    `${IMPORT}Object.defineProperty(globalThis, "setImmediate", { value() {}, writable: false });${CALLS}`,
  ],
  ["deleted", `${IMPORT}delete globalThis.setImmediate; delete globalThis.clearImmediate;${CALLS}`],
])("calls work, and the program exits, with timers %s", async ([, script], context) => {
  const server = await serve(reply(200, {}, "ok"));
  context.expect(await run(script!, server.url)).toBe("ok".repeat(8));
});

it("a late timeout still fires when only setImmediate is fake", async ({ expect }) => {
  const script = `${IMPORT}
    globalThis.setImmediate = () => {};
    const call = RestClient.create(process.argv[1]).get().timeout(20).retrieve().body();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
    process.stdout.write(await call.catch(({ name }) => name));`;
  expect(await run(script, (await serve(stall)).url)).toBe("TimeoutError");
});

async function run(script: string, url: string): Promise<string> {
  const args = ["--input-type=module", "--eval", script, url];
  const cwd = join(import.meta.dirname, "../../../packages/client-fluent");
  return (await promisify(execFile)(process.execPath, args, { cwd, timeout: 20_000 })).stdout;
}

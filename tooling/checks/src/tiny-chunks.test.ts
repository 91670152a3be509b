import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { rawBytes } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { expect, it } from "vitest";

const TEXT = Buffer.alloc(1_000_000, "a");

it.each([
  ["identity", TEXT],
  ["gzip", gzipSync(TEXT, { level: 0 })],
])("reads a megabyte of %s in chunks of one byte, under a heap of 32 MB", async (coding, bytes) => {
  const chunks = bytes.toString("latin1").replace(/./gs, "1\r\n$&\r\n");
  const head = `HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Encoding: ${coding}\r\nTransfer-Encoding: chunked`;
  const server = await serve(rawBytes(`${head}\r\n\r\n${chunks}0\r\n\r\n`));
  const script = `
    import { RestClient } from "@freshet/client-fluent";
    const response = RestClient.create("${server.url}").get().retrieve();
    console.log((await response.body(String)).length);
    for await (const line of response.stream(String)) console.log(line.length);`;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--max-old-space-size=32", "--input-type=module", "-e", script],
    { cwd: join(import.meta.dirname, "../../../apps/demo"), timeout: 25_000 },
  );
  expect(stdout).toBe("1000000\n1000000\n");
});

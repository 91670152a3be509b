import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { early, flood, reply, type Script } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Site, startSite } from "../programs/site.js";
import { runChild } from "../run-child.js";
import type { TransferReport } from "./transfer.js";

const GIB = 1024 ** 3;
const LIMIT_MIB = 100;
const options = { timeout: 300_000 };

let site: Site;
let file: string;
beforeAll(async () => {
  site = await startSite();
  // Sparse, so it takes no room on disk.
  file = join(site.folder, "www", "large.bin");
  writeFileSync(file, "");
  truncateSync(file, GIB);
});
afterAll(() => site?.stop());

async function measure(
  label: string,
  name: string,
  transport: string,
  script: Script,
  subject = file,
) {
  const server = await serve(reply(200), script);
  const behindNginx = `https://127.0.0.1:${site.ports.tls}/to/${new URL(server.url).port}/x`;
  const url = transport === "http2" ? behindNginx : server.url;
  const report = await runChild<TransferReport>(
    "memory/transfer.ts",
    name,
    transport,
    url,
    subject,
  );
  const { addedMiB, peakMiB, liveMiB, seconds } = report;
  const live = liveMiB ? `, ${liveMiB} MiB live` : "";
  console.log(`${label}, ${transport}: +${addedMiB} MiB, peak ${peakMiB} MiB${live}, ${seconds} s`);
  return report;
}

/** Reads nothing at first, so that a client without back-pressure would swell. */
const countBytes = early((response) => {
  let count = 0;
  setTimeout(() => {
    response.req.on("data", (chunk) => {
      count += chunk.length;
    });
    response.req.on("end", () => response.end(`${count}`));
  }, 2000);
});

describe("1 GiB adds under 100 MiB", () => {
  test.each([
    ["file stream", "undici"],
    ["openAsBlob", "undici"],
    ["multipart Blob", "undici"],
    ["multipart stream", "undici"],
    ["file stream", "http2"],
  ])("up: %s, %s", options, async (name, transport) => {
    const { count, addedMiB } = await measure(`1 GiB up, ${name}`, name, transport, countBytes);
    const framing = count - GIB;
    if (name.startsWith("multipart")) expect(framing).toSatisfy((n) => n > 100 && n < 1000);
    else expect(framing).toBe(0);
    expect(addedMiB).toBeLessThan(LIMIT_MIB);
  });

  test.each([
    ["stream(Uint8Array)", "undici"],
    ["body(ReadableStream)", "undici"],
    ["stream(Uint8Array)", "http2"],
    ["stream(Uint8Array)", "fetch"],
  ])("down to a slow reader: %s, %s", options, async (name, transport) => {
    const script = flood(Buffer.alloc(256 * 1024), {}, GIB);
    const { count, addedMiB } = await measure(`1 GiB down, ${name}`, name, transport, script);
    expect(count).toBe(GIB);
    expect(addedMiB).toBeLessThan(LIMIT_MIB);
  });
});

describe("a stream's memory is flat from 100 MB to 1 GB", () => {
  // With its separator, each record has 500 bytes.
  const records = Array.from({ length: 100 }, (_, id) =>
    JSON.stringify({ id, name: "Zoe", tags: ["a", "b"], notes: "x".repeat(440) }).padEnd(499),
  );
  const ndjson = (bytes: number): Script =>
    flood(
      Buffer.from(`${records.join("\n")}\n`),
      { "content-type": "application/x-ndjson" },
      bytes,
    );
  const array =
    (bytes: number): Script =>
    async (response) => {
      const block = Buffer.from(`,${records.join(",")}`);
      response.writeHead(200, { "content-type": "application/json" }).write(`[${records}`);
      for (let sent = block.length; sent < bytes && !response.destroyed; sent += block.length)
        if (!response.write(block)) await new Promise((resolve) => response.once("drain", resolve));
      response.end("]");
    };

  test.each([
    ["NDJSON", ndjson],
    ["JSON array", array],
  ])("%s", options, async (format, script) => {
    const small = await measure(`100 MB of ${format}`, "elements", "undici", script(1e8), "200000");
    const large = await measure(`1 GB of ${format}`, "elements", "undici", script(1e9), "2000000");
    expect([small.count, large.count]).toEqual([200_000, 2_000_000]);
    expect(large.addedMiB).toBeLessThan(LIMIT_MIB);
    // The collector's timing moves the peak. What is live shows a leak of even 3 bytes an element.
    expect(large.addedMiB - small.addedMiB).toBeLessThan(32);
    expect(large.liveMiB! - small.liveMiB!).toBeLessThan(4);
  });
});

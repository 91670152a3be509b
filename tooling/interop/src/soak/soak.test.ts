import { constants, type Http2ServerResponse } from "node:http2";
import {
  cutShort,
  hangUp,
  rawBytes,
  reply,
  replyJson,
  reset,
  type Script,
  stall,
  testIdentity,
  trickle,
} from "@freshet/test-server";
import { serveWith } from "@freshet/test-server/vitest";
import { expect, test } from "vitest";
import { runChild } from "../run-child.js";
import type { SoakReport } from "./make-calls.js";
import { CALLS, type Mishap, POOL_SIZE, planCalls, WAYS } from "./plan.js";

const SEED = Number(process.env.SOAK_SEED ?? 1);
const JSON_TYPE = { "content-type": "application/json" };

const idOf = (url: string) => Number(url.split("/").pop());

const SCRIPTS: Record<Mishap, Script> = {
  reset,
  "hang-up": hangUp,
  "cut-short": cutShort('{"id":', 100, JSON_TYPE),
  "not-http": rawBytes("220 mail ready\r\n"),
  "broken-gzip": reply(200, { ...JSON_TYPE, "content-encoding": "gzip" }, "not gzip at all"),
  "broken-json": reply(200, JSON_TYPE, '{"id":'),
  "status-503": (response, { url }) => response.writeHead(503).end(`${idOf(url)}`),
  stall,
  "abort-before": stall,
  "abort-queued": stall,
  "abort-waiting": stall,
  "abort-reading": trickle(['{"id":'], { headers: JSON_TYPE, ending: "stall" }),
};

const streamOf = (response: unknown) => (response as Http2ServerResponse).stream;
const resetting =
  (code: number): Script =>
  (response) =>
    streamOf(response).close(code);

/** To lose a shared connection would fail lucky calls too, so on HTTP/2 these befall one stream. */
const STREAM_SCRIPTS: Partial<Record<Mishap, Script>> = {
  reset: resetting(constants.NGHTTP2_INTERNAL_ERROR),
  "hang-up": resetting(constants.NGHTTP2_NO_ERROR),
  "cut-short": trickle(['{"id":'], { headers: { ...JSON_TYPE, "content-length": 100 } }),
  "not-http": resetting(constants.NGHTTP2_PROTOCOL_ERROR),
};

test.each(WAYS)(
  "%s: 50,000 calls, 64 at a time on a pool of 8, a tenth of them unlucky",
  async (way) => {
    const plan = planCalls(SEED);
    const isHttp2 = way === "HTTP/2";
    const scripts = { ...SCRIPTS, ...(isHttp2 && STREAM_SCRIPTS) };
    const options = isHttp2 ? ({ protocol: "h2", maxConcurrentStreams: 4 } as const) : {};
    const server = await serveWith(options, (response, request) => {
      const id = idOf(request.url);
      const { mishap } = plan[id]!;
      const script = mishap ? scripts[mishap] : replyJson({ id, sent: String(request.body) });
      if (isHttp2 && id % 500 === 499) streamOf(response).session?.close();
      return script(response, request);
    });

    const { cert } = await testIdentity();
    const report = await runChild<SoakReport>(
      "soak/make-calls.ts",
      server.url,
      `${SEED}`,
      way,
      cert,
    );
    const arrivals = new Uint32Array(CALLS);
    for (const { url } of server.requests) arrivals[idOf(url)]!++;
    const repeats = (method: string, times: number) =>
      plan.filter((call, id) => call.method === method && arrivals[id]! > times).length;
    console.log(
      `Soak on ${way}, seed ${SEED}: ${report.seconds} s, ${server.connections.total} connections, at most ${report.mostSockets} at once, ${repeats("GET", 1)} GETs and ${repeats("POST", 1)} POSTs sent again`,
      report.outcomes,
    );

    expect(report).toMatchObject({
      wrong: [],
      unhandled: [],
      listenersLeft: 0,
      busyAtEnd: [],
      socketsLeft: 0,
    });
    // A connection that the server has retired does not count while its last calls finish.
    if (isHttp2) expect(report.mostSockets).toBeLessThanOrEqual(2 * POOL_SIZE);
    else expect(report.mostSockets).toBe(POOL_SIZE);
    expect(report.outcomes["own reply"]).toBe(CALLS * 0.9);
    expect(Object.values(report.outcomes).reduce((sum, count) => sum + count)).toBe(CALLS);
    expect([repeats("POST", 1), repeats("GET", 2)]).toEqual([0, 0]);
    expect(plan.filter(({ mishap }, id) => mishap === "abort-before" && arrivals[id])).toEqual([]);
    await expect.poll(() => server.connections.open).toBe(0);
  },
  300_000,
);

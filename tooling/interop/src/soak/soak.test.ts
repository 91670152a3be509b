import {
  cutShort,
  hangUp,
  rawBytes,
  reply,
  replyJson,
  reset,
  type Script,
  stall,
  trickle,
} from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { expect, test } from "vitest";
import { runChild } from "../run-child.js";
import type { SoakReport } from "./make-calls.js";
import { CALLS, type Mishap, POOL_SIZE, planCalls } from "./plan.js";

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

test("50,000 calls, 64 at a time on a pool of 8, a tenth of them unlucky", async () => {
  const plan = planCalls(SEED);
  const server = await serve((response, request) => {
    const id = idOf(request.url);
    const { mishap } = plan[id]!;
    const script = mishap ? SCRIPTS[mishap] : replyJson({ id, sent: String(request.body) });
    return script(response, request);
  });

  const report = await runChild<SoakReport>("soak/make-calls.ts", server.url, `${SEED}`);
  const arrivals = new Uint32Array(CALLS);
  for (const { url } of server.requests) arrivals[idOf(url)]!++;
  const repeats = (method: string, times: number) =>
    plan.filter((call, id) => call.method === method && arrivals[id]! > times).length;
  console.log(
    `Soak, seed ${SEED}: ${report.seconds} s, ${server.connections.total} connections, at most ${report.mostSockets} at once, ${repeats("GET", 1)} GETs and ${repeats("POST", 1)} POSTs sent again`,
    report.outcomes,
  );

  expect(report).toMatchObject({
    wrong: [],
    unhandled: [],
    listenersLeft: 0,
    busyAtEnd: [],
    mostSockets: POOL_SIZE,
    socketsLeft: 0,
  });
  expect(report.outcomes["own reply"]).toBe(CALLS * 0.9);
  expect(Object.values(report.outcomes).reduce((sum, count) => sum + count)).toBe(CALLS);
  expect([repeats("POST", 1), repeats("GET", 2)]).toEqual([0, 0]);
  expect(plan.filter(({ mishap }, id) => mishap === "abort-before" && arrivals[id])).toEqual([]);
  await expect.poll(() => server.connections.open).toBe(0);
}, 300_000);

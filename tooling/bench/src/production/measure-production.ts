import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { SCENARIOS } from "../calls/scenarios.js";
import { cpuRatio, type Ratio, race, ratioOf, type Schedule } from "../race.js";
import { ratio, table, verdict } from "../report/markdown.js";
import type { Origins } from "../server.js";

interface Row {
  readonly work: string;
  readonly against: string;
  readonly atMost: number;
  readonly clients: readonly [freshet: string, floor: string];
  readonly scenario?: keyof typeof SCENARIOS;
}

const BARE = {
  against: "bare `dispatch` on an `Agent`",
  clients: ["RestClient", "undici dispatch"],
} as const;

const ROWS: readonly Row[] = [
  {
    work: "A GET with `query`, two headers and a fresh `signal`",
    against: "bare `dispatch`, with `URLSearchParams` and an abort listener",
    atMost: 1.35,
    clients: ["options", "options, by hand"],
  },
  {
    work: "A GET through `retry`, `bearerAuth`, `openTelemetry` and `logging`",
    against: "bare `dispatch`, with the same span, propagation and two log lines",
    atMost: 1.75,
    clients: ["interceptors", "interceptors, by hand"],
  },
  {
    work: "A GET over HTTP/2",
    against: "bare `node:http2`",
    atMost: 1.35,
    clients: ["HTTP/2", "HTTP/2, by hand"],
  },
  { ...BARE, work: "A bare GET, 32 in flight", atMost: 1.15 },
  { ...BARE, work: "A bare GET, 1,000 in flight", atMost: 1.15, scenario: "crowd" },
  { ...BARE, work: "A JSON POST", atMost: 1.25, scenario: "post" },
];

/** A turn is long enough to hold a full collection, which HTTP/2 needs several times a second. */
const SCHEDULE: Schedule = { warmUp: 4000, turn: 400, rounds: 12, heats: 5 };

const FIRST_CALL_TARGETS = { fetch: 1.6, axios: 0.55 };
const FIRST_CALL_ROUNDS = 41;

/** The calls that real services make, each beside the least that could do the same work. */
export async function measureProduction(origins: Origins): Promise<string> {
  const rows: string[][] = [];
  const add = (work: string, against: string, measured: Ratio, atMost: number): void =>
    void rows.push([
      work,
      against,
      ratio(measured),
      `${atMost}x, ${verdict(measured.median, atMost)}`,
    ]);

  for (const { work, against, atMost, clients, scenario = "get" } of ROWS) {
    const jobs = clients.map((client) => ({ kind: "calls", client, origins, scenario }) as const);
    add(work, against, cpuRatio(await race(jobs, SCHEDULE), ...clients), atMost);
  }
  for (const [peer, atMost] of Object.entries(FIRST_CALL_TARGETS)) {
    const ratios = Array.from(
      { length: FIRST_CALL_ROUNDS },
      () => firstCall("RestClient", origins) / firstCall(peer, origins),
    );
    add("From the first import to the first reply, by the clock", peer, ratioOf(ratios), atMost);
  }
  return table(["Work", "Against", "Ratio (middle half)", "Target"], rows);
}

function firstCall(client: string, { origin }: Origins): number {
  const script = join(import.meta.dirname, "first-call.js");
  return Number(execFileSync(process.execPath, [script, client, origin], { encoding: "utf8" }));
}

import { cpuRatio, type Race, race, type Schedule, typical } from "../race.js";
import { barChart } from "../report/chart.js";
import { figure, ratio, table, verdict } from "../report/markdown.js";
import type { Origins } from "../server.js";
import { CALL_CLIENTS } from "./clients.js";
import { SCENARIOS, type Scenario } from "./scenarios.js";

type Name = keyof typeof CALL_CLIENTS;

const FLOOR: Name = "undici dispatch";
const PEERS: readonly Name[] = [FLOOR, "undici.request", "fetch", "axios", "got", "ky"];

const TARGETS: readonly (readonly [client: Name, against: Name, atMost: number])[] = [
  ["RestClient", "undici.request", 1.1],
  ["RestClient", "fetch", 0.25],
  ["RestClient", "axios", 0.25],
  ["RestClient", "got", 0.25],
  ["RestClient", "ky", 0.25],
  ["RestTemplate", "RestClient", 1.2],
  ["WebClient, awaited", "RestClient", 1.2],
  ["Declared interface", "RestClient", 1.2],
  ["RestClient, 5 interceptors", "RestClient", 1.1],
  ["RestClient, 5 async ones", "RestClient", 1.1],
];

/** A turn must be long enough for each lane to make several calls. */
function scheduleFor({ inFlight }: Pick<Scenario, "inFlight">): Schedule {
  return inFlight > 100
    ? { warmUp: 3000, turn: 400, rounds: 15 }
    : { warmUp: 3000, turn: 100, rounds: 31 };
}

function raceOn(
  origins: Origins,
  scenario: string,
  clients: readonly string[],
  schedule: Schedule,
): Promise<Race> {
  return race(
    clients.map((client) => ({ kind: "calls", client, origins, scenario })),
    schedule,
  );
}

/** The small GET, with every client. */
export async function measureCalls(origins: Origins): Promise<{ text: string; chart: string }> {
  const clients = Object.keys(CALL_CLIENTS) as Name[];
  const results = await raceOn(origins, "get", clients, { warmUp: 4000, turn: 100, rounds: 101 });
  const figures = table(
    ["Client", "CPU per call (µs)", "Calls a second", "p50 (ms)", "p99 (ms)"],
    clients.map((client) => [
      client,
      ...(["cpuMicroseconds", "perSecond", "p50Milliseconds", "p99Milliseconds"] as const).map(
        (name) => figure(typical(results, client, name)),
      ),
    ]),
  );
  const ratios = table(
    ["Client", "Against", "CPU ratio (middle half)", "Target"],
    TARGETS.map(([client, against, atMost]) => {
      const measured = cpuRatio(results, client, against);
      return [client, against, ratio(measured), `${atMost}x, ${verdict(measured.median, atMost)}`];
    }),
  );
  const bars = clients.map((label) => ({
    label,
    value: typical(results, label, "cpuMicroseconds"),
    isOurs: !PEERS.includes(label),
  }));
  return {
    text: `${figures}\n\n${ratios}`,
    chart: barChart("Client CPU per small JSON GET, 32 in flight (less is better)", "µs", bars),
  };
}

/** The other kinds of call, with the fluent client and the peers. */
export async function measureScenarios(origins: Origins): Promise<string> {
  const clients = ["RestClient", ...PEERS];
  const rows: string[][] = [];
  for (const [scenario, { title, inFlight }] of Object.entries(SCENARIOS)) {
    if (scenario === "get") continue;
    const results = await raceOn(origins, scenario, clients, scheduleFor({ inFlight }));
    const costs = clients.map((client) => figure(typical(results, client, "cpuMicroseconds")));
    rows.push([title, ratio(cpuRatio(results, "RestClient", FLOOR)), ...costs]);
  }
  return table(["Call", "RestClient against dispatch", ...clients], rows);
}

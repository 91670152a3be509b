import { cpuRatio, race, typical } from "../race.js";
import { figure, ratio, table, verdict } from "../report/markdown.js";
import { FORMATS } from "./readers.js";

export async function measureStreams(origin: string): Promise<string> {
  const rows: string[][] = [];
  for (const { title, file, peer, target } of FORMATS) {
    const clients = ["Freshet", peer];
    const url = `${origin}/${file}`;
    const results = await race(
      clients.map((client) => ({ kind: "stream", client, url })),
      { warmUp: 2000, turn: 200, rounds: 31 },
    );
    const costs = clients.map((client) => figure(typical(results, client, "cpuMicroseconds")));
    const measured = cpuRatio(results, "Freshet", peer);
    rows.push([
      title,
      peer,
      ...costs,
      ratio(measured),
      `${target}x, ${verdict(measured.median, target)}`,
    ]);
  }
  return table(
    [
      "Format",
      "Peer",
      "Freshet (µs an item)",
      "Peer (µs an item)",
      "CPU ratio (middle half)",
      "Target",
    ],
    rows,
  );
}

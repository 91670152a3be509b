import { describe, expect, it } from "vitest";
import { TRANSPORTS } from "./plan/scenario.js";
import { scenarioOf } from "./plan/seeds.js";
import { tableOf } from "./plan/table.js";
import { findFaults } from "./run.js";

describe.concurrent.each(TRANSPORTS)("%s", { timeout: 240_000 }, (transport) => {
  it("keeps its promises for each framing, server and caller", async () => {
    expect(await findFaults(tableOf(transport, "sample"))).toEqual([]);
  });

  it("keeps them with many calls in flight", async () => {
    expect(await findFaults([1, 2, 3, 4].map((seed) => scenarioOf(transport, seed)))).toEqual([]);
  });
});

// The process that makes the calls. It is one of its own, so that its death can be seen.

import { AsyncLocalStorage } from "node:async_hooks";
import { RestClient } from "@freshet/client-fluent";
import { retry } from "@freshet/interceptors";
import { type CallPlan, plainCall, type Scenario } from "../plan/scenario.js";
import { Leaks } from "./leaks.js";
import { makeCall, type Outcome } from "./make-call.js";
import { transportOf } from "./transports.js";
import { uploadOf } from "./uploads.js";

export interface Batch {
  readonly origin: string;
  readonly ca: string;
  readonly scenarios: readonly Scenario[];
}

export interface BatchReport {
  /** By the id of each call. That of the call which follows a scenario is the scenario's name. */
  readonly outcomes: Readonly<Record<string, Outcome>>;
  /** What would have ended a program, and what was left behind. */
  readonly faults: readonly string[];
}

const SCENARIOS_AT_A_TIME = 40;

const leaks = new Leaks();
const running = new AsyncLocalStorage<string>();
let faults: string[] = [];

// Going on after one shows how many cases have it, and which.
for (const event of ["uncaughtException", "unhandledRejection", "warning"] as const)
  process.on(event as "warning", (error) => {
    faults.push(`${running.getStore() ?? "a call"}: ${event}: ${error?.stack ?? error}`);
  });
process.on("message", async (batch: Batch) => process.send?.(await runBatch(batch)));
process.on("disconnect", () => process.exit());

async function runBatch(batch: Batch): Promise<BatchReport> {
  const outcomes: Record<string, Outcome> = {};
  const closers: (() => Promise<unknown>)[] = [];
  faults = [];
  leaks.forget();
  await inLanes(batch.scenarios, SCENARIOS_AT_A_TIME, async (scenario) => {
    closers.push(await running.run(scenario.name, () => runScenario(scenario, batch, outcomes)));
  });
  faults.push(...(await leaks.afterCalls()));
  await Promise.all(closers.map((close) => close()));
  // The pool under fetch is not ours to close.
  if (batch.scenarios[0]?.transport !== "fetch") faults.push(...(await leaks.afterClosing()));
  return { outcomes, faults };
}

/** Returns the function that closes its transport. */
async function runScenario(
  scenario: Scenario,
  { origin, ca }: Batch,
  outcomes: Record<string, Outcome>,
): Promise<() => Promise<unknown>> {
  const { name, calls, retries, clientOptions } = scenario;
  const { transport, dispose } = await transportOf(scenario, ca);
  const interceptors = retries ? [retry({ retries, delay: 1 })] : [];
  const client = RestClient.create({ ...clientOptions, transport, interceptors });
  let isClosed = false;
  const closeTransport = (): Promise<void> => {
    isClosed = true;
    return transport.close();
  };
  const call = (plan: CallPlan): Promise<Outcome> => {
    const controller = new AbortController();
    const { signal } = controller;
    const abort = (): void => controller.abort(new Error("Never mind."));
    leaks.signals.push(signal);
    const body = uploadOf(plan, leaks.openSources);
    return makeCall(plan, { client, origin, body, signal, abort, closeTransport });
  };

  if (scenario.isWarm) await call(plainCall(`before ${name}`));
  await inLanes(calls, scenario.concurrency, async (plan) => {
    outcomes[plan.id] = await call(plan);
  });
  if (!isClosed) outcomes[name] = await call(plainCall(`after ${name}`));
  return () => closeTransport().then(dispose);
}

async function inLanes<Item>(
  items: readonly Item[],
  lanes: number,
  run: (item: Item) => Promise<void>,
): Promise<void> {
  const waiting = items.values();
  const lane = async (): Promise<void> => {
    for (const item of waiting) await run(item);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}

import type { Outcome } from "./client/make-call.js";
import {
  type CallPlan,
  describeCall,
  isHealthy,
  type Scenario,
  type UploadKind,
} from "./plan/scenario.js";
import type { Sighting } from "./server/fault-server.js";

const REPLAYABLE: readonly UploadKind[] = ["none", "text", "bytes", "blob", "factory"];

/** Each way in which a scenario's calls broke a promise. */
export function faultsOf(
  scenario: Scenario,
  outcomes: Readonly<Record<string, Outcome>>,
  sightings: ReadonlyMap<string, Sighting>,
): string[] {
  const faults = scenario.calls.flatMap((call) => {
    const outcome = outcomes[call.id] as Outcome;
    return [
      ...faultsAtServer(call, outcome, sightings.get(call.id)),
      ...faultsOfOutcome(scenario, call, outcome),
    ].map((fault) => `${scenario.name}: ${fault} [${describeCall(call)}]`);
  });
  const next = outcomes[scenario.name];
  // These two hide their connections, so they may use one that the server has just dropped.
  const mayBeStale =
    hidesConnections(scenario) && next?.got === "error" && next.name === "ResourceAccessError";
  if (next && next.got !== "its reply" && !(mayBeStale && !isAllHealthy(scenario)))
    faults.push(`${scenario.name}: the next call got ${describeOutcome(next)}`);
  return faults;
}

function* faultsAtServer(
  call: CallPlan,
  outcome: Outcome,
  sighting: Sighting | undefined,
): Generator<string> {
  const counts = Object.values(sighting?.taken ?? {});
  if (call.upload !== "none" && counts.some((count) => count > 1))
    yield "the server got a POST twice";
  if (sighting?.hasWrongUpload) yield "a wrong upload passed for whole";
  if (outcome.got !== "error" || !outcome.isOurs) return;
  if (outcome.url === undefined) yield `the error does not name its request: ${outcome.message}`;
  if (outcome.wasSent === undefined) yield `the error has no wasSent: ${outcome.message}`;
  if (outcome.wasSent === false && counts.length > 0) yield "wasSent is false, but it arrived";
  if (outcome.wasSent && outcome.code === "ECONNREFUSED")
    yield "wasSent is true, but the connection was refused";
}

function* faultsOfOutcome(scenario: Scenario, call: CallPlan, outcome: Outcome): Generator<string> {
  const isAllowed =
    outcome.got === "error"
      ? isCausedByCaller(scenario, call, outcome) || isCausedByServer(scenario, call, outcome)
      : outcome.got === "its reply"
        ? call.caller !== "meets a limit"
        : outcome.got === "part" && isCutUnnoticeable(scenario, call);
  if (!isAllowed) yield `it got ${describeOutcome(outcome)}`;
}

type Failure = Extract<Outcome, { got: "error" }>;

function isCausedByCaller(scenario: Scenario, call: CallPlan, { name, code }: Failure): boolean {
  if (code === "UND_ERR_DESTROYED" || code === "UND_ERR_CLOSED")
    return scenario.calls.some(({ caller }) => caller === "closes the transport");
  const causes: Readonly<Record<string, boolean>> = {
    "its abort": call.caller === "aborts",
    "its source's": call.upload === "failing stream",
    TimeoutError: call.caller === "times out",
    LimitError: call.caller === "meets a limit",
    RedirectError: call.caller === "follows a redirect" && !REPLAYABLE.includes(call.upload),
  };
  return causes[name] === true;
}

function isCausedByServer(scenario: Scenario, call: CallPlan, { name }: Failure): boolean {
  const { act, at } = call.server;
  if (name === "TimeoutError") return act === "stalls";
  if (name !== "ResourceAccessError") return false;
  // One call's fault may take others on its connection with it.
  if (scenario.calls.length > 1) return !isAllHealthy(scenario);
  // Node's fetch fails a whole reply if the connection closes while the reader is behind.
  if (scenario.transport === "fetch" && act === "closes" && at === "after the body") return true;
  // A reset makes the system drop what has not been read.
  if (act === "refuses the connection" || act === "resets") return true;
  return !isHealthy(call.server) && at !== "start" && at !== "after the body";
}

/** Whether a cut cannot be told from the reply's end. The manual lists those of fetch and a dispatcher. */
function isCutUnnoticeable(scenario: Scenario, call: CallPlan): boolean {
  const { framing, isCompressed, server } = call;
  if (framing !== "until close" && framing !== "HTTP/1.0") return false;
  if (isCompressed && scenario.transport !== "fetch") return false;
  if (server.act === "resets") return hidesConnections(scenario);
  return server.act === "closes" && server.at === "within the body";
}

function hidesConnections({ transport }: Scenario): boolean {
  return transport === "fetch" || transport === "a dispatcher";
}

function isAllHealthy({ calls }: Scenario): boolean {
  return calls.every(({ server }) => isHealthy(server));
}

function describeOutcome(outcome: Outcome): string {
  return outcome.got === "error" ? `${outcome.name}: ${outcome.message}` : outcome.got;
}

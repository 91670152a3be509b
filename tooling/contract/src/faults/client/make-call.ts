import { setTimeout as delay } from "node:timers/promises";
import { type Interceptor, type RestClient, RestClientError } from "@freshet/client-fluent";
import { contentOf } from "../plan/content.js";
import type { CallPlan } from "../plan/scenario.js";
import { SOURCE_FAILURE } from "./uploads.js";

/** How a call ended. A `"part"` is the true start of its reply, which passed for all of it. */
export type Outcome =
  | { readonly got: "its reply" | "part" | "other data" }
  | {
      readonly got: "error";
      /** The error's class, or what of the caller's own it is. */
      readonly name: string;
      readonly code: string | undefined;
      readonly message: string;
      readonly isOurs: boolean;
      readonly url: string | undefined;
      readonly wasSent: boolean | undefined;
    };

interface Means {
  readonly client: RestClient;
  readonly origin: string;
  readonly body: unknown;
  readonly signal: AbortSignal;
  abort(): void;
  closeTransport(): void;
}

/** No call that a server answers takes this long, so one that does has hung. */
const AMPLE = 20_000;
/** How long a caller waits for a server that stalls. */
const BRIEF = 150;

export async function makeCall(plan: CallPlan, means: Means): Promise<Outcome> {
  const { caller, patience } = plan;
  const giveUp =
    caller === "aborts" ? means.abort : caller === "closes the transport" && means.closeTransport;
  const timer = giveUp && patience !== undefined ? setTimeout(giveUp, patience) : undefined;
  try {
    return await read(plan, means, (timer === undefined && giveUp) || undefined);
  } catch (error) {
    const { name, code, message, url, wasSent } = Object(error);
    const own =
      error === SOURCE_FAILURE ? "its source's" : error === means.signal.reason && "its abort";
    const isOurs = error instanceof RestClientError;
    return { got: "error", name: own || name, code, message, isOurs, url, wasSent };
  } finally {
    clearTimeout(timer);
  }
}

async function read(plan: CallPlan, means: Means, onReply?: () => void): Promise<Outcome> {
  const response = requestOf(plan, means, onReply).retrieve();
  if (plan.caller === "wants no body") {
    const { headers } = await response.toBodilessEntity();
    return { got: headers.get("x-id") === plan.id ? "its reply" : "other data" };
  }
  const chunks: Uint8Array[] = [];
  if (plan.caller === "reads slowly" || plan.caller === "breaks") {
    for await (const chunk of response.stream(Uint8Array)) {
      chunks.push(chunk);
      if (plan.caller === "breaks") break;
      if (chunks.length === 1) await delay(200);
    }
  } else chunks.push(await response.body(Uint8Array));

  const [received, whole] = [Buffer.concat(chunks), contentOf(plan.id, plan.replySize)];
  if (!received.equals(whole.subarray(0, received.length))) return { got: "other data" };
  const isEnough = plan.caller === "breaks" ? received.length > 0 : received.equals(whole);
  return { got: isEnough ? "its reply" : "part" };
}

function requestOf(plan: CallPlan, { client, origin, body, signal }: Means, onReply?: () => void) {
  const { caller, server, patience } = plan;
  const wait = server.act === "stalls" ? BRIEF : AMPLE;
  const limit = caller === "times out" ? (patience ?? BRIEF) + 1 : wait;
  // From inside the transport's own callback, which is the most awkward moment.
  const watching: Interceptor = (request, next) =>
    next(onReply ? request.withObserver({ download: { onChunk: onReply } }) : request);
  // The server listens on 127.0.0.1 alone.
  const base = server.act === "refuses the connection" ? origin.replace(".1:", ".2:") : origin;
  const url = new URL(caller === "follows a redirect" ? "/moved" : "/", base);
  url.searchParams.set("plan", JSON.stringify(plan));
  return client
    .mutate()
    .timeout(limit)
    .idleTimeout(limit)
    .maxInMemorySize(caller === "meets a limit" ? plan.replySize >> 2 : Infinity)
    .interceptor(watching)
    .build()
    .method(plan.upload === "none" ? "GET" : "POST")
    .uri(url)
    .signal(signal)
    .body(body);
}

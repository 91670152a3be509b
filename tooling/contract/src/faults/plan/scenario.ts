import type { ClientOptions } from "@freshet/client-core";
import type { UndiciTransportOptions } from "@freshet/client-core/undici";

export const TRANSPORTS = [
  "undici",
  "undici over TLS",
  "HTTP/2",
  "a dispatcher",
  "node:http",
  "node:https",
  "fetch",
] as const;

export const CALLERS = [
  "reads",
  "reads slowly",
  "breaks",
  "aborts",
  "times out",
  "wants no body",
  "meets a limit",
  "follows a redirect",
  "closes the transport",
] as const;

export const UPLOADS = [
  "none",
  "text",
  "bytes",
  "blob",
  "Node.js stream",
  "web stream",
  "generator",
  "factory",
  "Observable",
  "multipart",
  "failing stream",
] as const;

export type TransportName = (typeof TRANSPORTS)[number];
export type Caller = (typeof CALLERS)[number];
export type UploadKind = (typeof UPLOADS)[number];
export type Framing = "length" | "chunked" | "until close" | "HTTP/1.0" | "no length";

/** What a server can do to a connection, or to one stream of HTTP/2. */
export type Act =
  | "finishes"
  | "stalls"
  | "closes"
  | "resets"
  | "GOAWAY"
  | "GOAWAY(INTERNAL_ERROR)"
  | "GOAWAY(REFUSED_STREAM)"
  | "RST_STREAM(NO_ERROR)"
  | "RST_STREAM(CANCEL)"
  | "RST_STREAM(INTERNAL_ERROR)"
  | "RST_STREAM(REFUSED_STREAM)"
  | "GOAWAY(unprocessed)"
  | "refuses the connection";

export interface Behaviour {
  readonly act: Act;
  /** At `"start"` it has not looked at the request, and serves the next try of it well. */
  readonly at: "start" | "before the reply" | "within the body" | "after the body";
  /** Whether it answers before it has read the upload. */
  readonly isEarly?: boolean;
}

/** One call. Its URL carries this to the server, which so needs no script. */
export interface CallPlan {
  /** Unique in its run. It marks the upload and the reply as this call's own. */
  readonly id: string;
  readonly framing: Framing;
  readonly isCompressed: boolean;
  readonly server: Behaviour;
  readonly caller: Caller;
  readonly upload: UploadKind;
  readonly uploadSize: number;
  readonly replySize: number;
  /** Milliseconds until the caller aborts, times out or closes. Unset, it waits for the reply. */
  readonly patience?: number | undefined;
}

/** Calls that share a transport. */
export interface Scenario {
  readonly name: string;
  readonly transport: TransportName;
  readonly calls: readonly CallPlan[];
  /** How many of the calls are in flight at a time. */
  readonly concurrency: number;
  /** Whether the first call finds a connection that has been used. */
  readonly isWarm: boolean;
  readonly retries?: number;
  readonly clientOptions?: Pick<ClientOptions, "totalTimeout">;
  readonly poolOptions?: Pick<
    UndiciTransportOptions,
    "connections" | "keepAlive" | "maxConnectionAge"
  >;
}

export function framingsOf(transport: TransportName): Framing[] {
  return transport === "HTTP/2"
    ? ["length", "no length"]
    : ["length", "chunked", "until close", "HTTP/1.0"];
}

export const FINISHES: Behaviour = { act: "finishes", at: "after the body" };

const ON_ANY_PROTOCOL: Behaviour[] = [
  FINISHES,
  { ...FINISHES, isEarly: true },
  { act: "refuses the connection", at: "start" },
  ...atEachMoment("stalls").filter(({ at }) => at !== "after the body"),
  ...atEachMoment("closes"),
  ...atEachMoment("resets"),
];

const ON_HTTP2: Behaviour[] = [
  { act: "RST_STREAM(REFUSED_STREAM)", at: "start" },
  { act: "GOAWAY(unprocessed)", at: "start" },
  { act: "GOAWAY(REFUSED_STREAM)", at: "before the reply" },
  { act: "RST_STREAM(NO_ERROR)", at: "within the body" },
  { act: "RST_STREAM(NO_ERROR)", at: "after the body", isEarly: true },
  { act: "RST_STREAM(CANCEL)", at: "after the body", isEarly: true },
  ...atEachMoment("GOAWAY"),
  ...atEachMoment("GOAWAY(INTERNAL_ERROR)"),
  ...atEachMoment("RST_STREAM(CANCEL)"),
  ...atEachMoment("RST_STREAM(INTERNAL_ERROR)"),
];

export function behavioursOf(transport: TransportName): Behaviour[] {
  return transport === "HTTP/2" ? [...ON_ANY_PROTOCOL, ...ON_HTTP2] : ON_ANY_PROTOCOL;
}

/** Whether a server in good health may do this, so that it must fail no call. */
export function isHealthy({ act }: Behaviour): boolean {
  return act === "finishes" || act === "GOAWAY";
}

function atEachMoment(act: Act): Behaviour[] {
  const moments = ["before the reply", "within the body", "after the body"] as const;
  return moments.map((at) => ({ act, at }));
}

/** A call that nothing is wrong with. */
export function plainCall(id: string): CallPlan {
  const reply = { framing: "length", isCompressed: false, replySize: 100 } as const;
  return { id, ...reply, server: FINISHES, caller: "reads", upload: "none", uploadSize: 0 };
}

export function describeCall(call: CallPlan): string {
  const { framing, isCompressed, server, caller, upload } = call;
  const early = server.isEarly ? "answers early and " : "";
  const reply = `${framing}${isCompressed ? ", gzip" : ""}`;
  return `${reply} | server ${early}${server.act} ${server.at} | caller ${caller} | upload: ${upload}`;
}

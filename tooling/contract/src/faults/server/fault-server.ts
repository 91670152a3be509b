import { setTimeout as delay } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { contentOf, piecesOf } from "../plan/content.js";
import type { CallPlan, TransportName } from "../plan/scenario.js";
import { listenForHttp1 } from "./http1-server.js";
import { listenForHttp2 } from "./http2-server.js";
import type { Listening, Wire } from "./wire.js";

/** What the server saw of one call. */
export interface Sighting {
  /** How many requests it took, by path. One that it turned away unprocessed does not count. */
  readonly taken: Record<string, number>;
  wasTurnedAway: boolean;
  /** Whether an upload passed for whole that was not. */
  hasWrongUpload: boolean;
}

export interface FaultServer extends Listening {
  readonly sightings: ReadonlyMap<string, Sighting>;
}

/** Does what the plan in each request's URL says, and keeps a record of what it saw. */
export async function startFaultServer(transport: TransportName): Promise<FaultServer> {
  const sightings = new Map<string, Sighting>();
  const serve = (wire: Wire): void => {
    const { pathname, searchParams } = new URL(wire.url, "http://server");
    const plan: CallPlan = JSON.parse(searchParams.get("plan") as string);
    const sighting = sightings.get(plan.id) ?? {
      taken: {},
      wasTurnedAway: false,
      hasWrongUpload: false,
    };
    sightings.set(plan.id, sighting);
    if (plan.server.at === "start" && pathname !== "/moved" && !sighting.wasTurnedAway) {
      sighting.wasTurnedAway = true;
      wire.act(plan.server.act);
      return;
    }
    sighting.taken[pathname] = (sighting.taken[pathname] ?? 0) + 1;
    void (pathname === "/moved" ? redirect(wire, plan) : answer(wire, plan, sighting));
  };
  const isSecure = transport === "undici over TLS" || transport === "node:https";
  const { url, close } = await (transport === "HTTP/2"
    ? listenForHttp2(serve)
    : listenForHttp1(isSecure ? "https" : "http", serve));
  return { url, close, sightings };
}

/** Its own body has the call's framing, and is one that nobody wants. */
async function redirect(wire: Wire, { framing }: CallPlan): Promise<void> {
  await wire.readUpload();
  wire.writeHead(307, { location: wire.url.replace("/moved", "/") }, framing, 5);
  wire.write(Buffer.from("moved"));
  wire.end();
}

async function answer(wire: Wire, plan: CallPlan, sighting: Sighting): Promise<void> {
  const { act, at, isEarly } = plan.server;
  const readUpload = async (): Promise<void> => {
    sighting.hasWrongUpload ||= !isUploadOf(plan, await wire.readUpload());
  };
  // A graceful GOAWAY lets the streams that are under way finish.
  const goesOn = act === "GOAWAY";
  if (!isEarly) await readUpload();
  if (at === "before the reply") wire.act(act);
  if (at === "before the reply" && !goesOn) return;

  const body = bodyOf(plan);
  const half = body.length >> 1;
  const coding: Record<string, string> = plan.isCompressed ? { "content-encoding": "gzip" } : {};
  wire.writeHead(200, { "x-id": plan.id, ...coding }, plan.framing, body.length);
  wire.write(body.subarray(0, half));
  if (at === "within the body") {
    await wire.flushed();
    // Both orders matter: the fault in the packet of the data, and in one of its own.
    if (body.length % 2 === 0) await delay(5);
    wire.act(act);
    if (!goesOn) return;
  }
  wire.write(body.subarray(half));
  wire.end();
  await wire.flushed();
  if (at === "after the body") wire.act(act);
  // As servers do, it then reads the rest, to get to the connection's next request.
  if (isEarly) await delay(20).then(() => wire.readUpload());
}

const compressedFillers = new Map<number, Buffer>();

function bodyOf({ id, replySize, isCompressed }: CallPlan): Buffer {
  if (!isCompressed) return contentOf(id, replySize);
  // A gzip body may have several members, so the large one is made only once.
  const [mark, filler] = piecesOf(id, replySize);
  if (compressedFillers.size > 100) compressedFillers.clear();
  if (!compressedFillers.has(replySize))
    compressedFillers.set(replySize, gzipSync(filler, { level: 1 }));
  return Buffer.concat([gzipSync(mark), compressedFillers.get(replySize) as Buffer]);
}

function isUploadOf({ id, upload, uploadSize }: CallPlan, received: Buffer): boolean {
  if (upload === "none") return received.length === 0;
  const content = contentOf(id, uploadSize);
  return upload === "multipart" ? received.includes(content) : received.equals(content);
}

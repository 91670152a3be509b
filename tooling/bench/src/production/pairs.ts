// Each kind of call twice: as Freshet makes it, and by hand on the barest client that can do the same.

import type { Dispatcher } from "undici";
import type { Call } from "../calls/clients.js";
import type { Pet } from "../payloads.js";
import type { Origins } from "../server.js";

type Client = (origins: Origins) => Promise<Call>;

const HEADERS = { "x-app": "front-desk", "x-tenant": "north" };
const TOKEN = "a-token-of-an-ordinary-length-0123456789";

function dispatch(
  agent: Dispatcher,
  request: Dispatcher.DispatchOptions,
  signal?: AbortSignal,
): Promise<Pet> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let started: Dispatcher.DispatchController | undefined;
    const abort = (): void => started?.abort(signal?.reason);
    signal?.addEventListener("abort", abort);
    agent.dispatch(request, {
      onRequestStart(controller) {
        started = controller;
      },
      onResponseStart() {},
      onResponseData: (_, chunk) => void chunks.push(chunk),
      onResponseEnd() {
        signal?.removeEventListener("abort", abort);
        resolve(parse(chunks));
      },
      onResponseError: (_, error) => reject(error),
    });
  });
}

function parse(chunks: readonly Buffer[]): Pet {
  return JSON.parse(String(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)));
}

/** Registers the real SDK, with its context manager and propagator, and makes a logger. */
async function instruments() {
  const { BatchSpanProcessor, NodeTracerProvider } = await import("@opentelemetry/sdk-trace-node");
  const { default: pino } = await import("pino");
  const processor = new BatchSpanProcessor({
    export: (_, done) => done({ code: 0 }),
    shutdown: async () => {},
  });
  new NodeTracerProvider({ spanProcessors: [processor] }).register();
  return { ...(await import("@opentelemetry/api")), logger: pino({}, { write() {} }) };
}

export const PAIRED_CLIENTS = {
  async "options, by hand"({ origin }) {
    const agent = new (await import("undici")).Agent();
    return (id) => {
      const path = `/pets/${id}?${new URLSearchParams({ kind: "dog", page: String(id) })}`;
      const request = { origin, path, method: "GET", headers: HEADERS };
      return dispatch(agent, request, new AbortController().signal);
    };
  },
  async options({ origin }) {
    const { RestClient, json } = await import("@freshet/client-fluent");
    const client = RestClient.create(origin);
    return (id) =>
      client
        .get()
        .uri("/pets/{id}", id)
        .query({ kind: "dog", page: id })
        .header("x-app", HEADERS["x-app"])
        .header("x-tenant", HEADERS["x-tenant"])
        .signal(new AbortController().signal)
        .retrieve()
        .body(json<Pet>());
  },

  async "interceptors, by hand"({ origin }) {
    const agent = new (await import("undici")).Agent();
    const { context, logger, propagation, SpanKind, trace } = await instruments();
    const tracer = trace.getTracer("bench");
    const { hostname, port } = new URL(origin);
    return async (id) => {
      const path = `/pets/${id}`;
      const startedAt = performance.now();
      const attributes = {
        "http.request.method": "GET",
        "server.address": hostname,
        "server.port": Number(port),
        "url.template": "/pets/{id}",
        "url.full": origin + path,
      };
      const span = tracer.startSpan("GET /pets/{id}", { kind: SpanKind.CLIENT, attributes });
      const active = trace.setSpan(context.active(), span);
      const headers = { authorization: `Bearer ${TOKEN}` };
      propagation.inject(active, headers);
      logger.info(`> GET ${origin}${path}`);
      const pet = await context.with(active, () =>
        dispatch(agent, { origin, path, method: "GET", headers }),
      );
      const elapsed = Math.round(performance.now() - startedAt);
      logger.info(`< 200 OK for GET ${origin}${path} (${elapsed} ms)`);
      span.setAttribute("http.response.status_code", 200).end();
      return pet;
    };
  },
  async interceptors({ origin }) {
    const { RestClient, json } = await import("@freshet/client-fluent");
    const { bearerAuth, logging, retry } = await import("@freshet/interceptors");
    const { openTelemetry } = await import("@freshet/interceptors/otel");
    const { logger } = await instruments();
    const client = RestClient.create({
      baseUrl: origin,
      interceptors: [retry(), bearerAuth(TOKEN)],
      networkInterceptors: [openTelemetry(), logging({ logger })],
    });
    return (id) => client.get().uri("/pets/{id}", id).retrieve().body(json<Pet>());
  },

  async "HTTP/2, by hand"({ secureOrigin, ca }) {
    const session = (await import("node:http2")).connect(secureOrigin, { ca });
    return (id) =>
      new Promise((resolve, reject) => {
        const chunks: Buffer[] = [];
        session
          .request({ ":path": `/pets/${id}` })
          .on("data", (chunk) => chunks.push(chunk))
          .on("end", () => resolve(parse(chunks)))
          .on("error", reject);
      });
  },
  async "HTTP/2"({ secureOrigin, ca }) {
    const { RestClient, json } = await import("@freshet/client-fluent");
    const { undiciTransport } = await import("@freshet/client-core/undici");
    const transport = undiciTransport({ http2: true, tls: { ca } });
    const client = RestClient.create({ baseUrl: secureOrigin, transport });
    return (id) => client.get().uri("/pets/{id}", id).retrieve().body(json<Pet>());
  },
} satisfies Record<string, Client>;

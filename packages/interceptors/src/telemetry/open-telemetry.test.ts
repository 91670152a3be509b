import { ClientResponse, type Interceptor } from "@freshet/client-core";
import { fetchTransport } from "@freshet/client-core/fetch";
import { RestClient } from "@freshet/client-fluent";
import { cutShort, reply, reset, stall, trickle } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { CLIENTS, restClient } from "../fixtures/clients.js";
import { retry } from "../index.js";
import { openTelemetry } from "../otel.js";

// Made before any SDK starts, as in a module that is imported first.
const networkInterceptors = [openTelemetry()];

function startSdk() {
  const spans = new InMemorySpanExporter();
  const exporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const tracerProvider = new NodeTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(spans)],
  });
  const meterProvider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter })],
  });
  return {
    providers: { tracerProvider, meterProvider },
    spans: () => spans.getFinishedSpans(),
    async metric() {
      await meterProvider.shutdown();
      return exporter.getMetrics().at(-1)?.scopeMetrics[0]?.metrics[0];
    },
  };
}

let sdk: ReturnType<typeof startSdk>;
beforeEach(() => {
  sdk = startSdk();
  sdk.providers.tracerProvider.register();
  metrics.setGlobalMeterProvider(sdk.providers.meterProvider);
});
afterEach(() => {
  for (const api of [trace, metrics, propagation, context]) api.disable();
});

describe.each(CLIENTS)("openTelemetry on $name", ({ connect }) => {
  it("makes a child span, propagates it, and labels the histogram by template", async () => {
    const server = await serve(reply(200));
    const send = connect({ baseUrl: server.url, networkInterceptors });
    const parent = trace.getTracer("test").startSpan("parent");
    await context.with(trace.setSpan(context.active(), parent), async () => {
      for (const id of [1, 2]) await send("/pets/{id}?token=ZZ&page=1", { variables: { id } });
    });
    const labels = {
      "http.request.method": "GET",
      "http.response.status_code": 200,
      "server.address": "127.0.0.1",
      "server.port": Number(new URL(server.url).port),
      "url.template": "/pets/{id}",
    };
    const span = sdk.spans()[0]!;
    expect(span).toMatchObject({
      name: "GET /pets/{id}",
      kind: SpanKind.CLIENT,
      status: { code: SpanStatusCode.UNSET },
    });
    expect(span.attributes).toEqual({
      ...labels,
      "url.full": `${server.url}/pets/1?token=REDACTED&page=1`,
    });
    expect(span.parentSpanContext?.spanId).toBe(parent.spanContext().spanId);
    expect(server.requests[0]?.headers.traceparent).toBe(
      `00-${parent.spanContext().traceId}-${span.spanContext().spanId}-01`,
    );
    const metric = await sdk.metric();
    expect(metric?.descriptor).toMatchObject({ name: "http.client.request.duration", unit: "s" });
    expect(metric?.dataPoints.map(({ attributes }) => attributes)).toEqual([labels]);
    const { count, sum, buckets } = metric!.dataPoints[0]!.value as any;
    expect([count, buckets.boundaries[0], buckets.boundaries.at(-1)]).toEqual([2, 0.005, 10]);
    const spanSeconds = sdk
      .spans()
      .reduce((total, { duration }) => total + duration[0] + duration[1] / 1e9, 0);
    expect(sum).toBeGreaterThan(spanSeconds / 2);
    expect(sum).toBeLessThan(spanSeconds + 2);
  });

  it("gives each try its span and its error", async () => {
    const server = await serve(reset, cutShort("abc", 10), reply(404));
    await rejection(
      connect({ baseUrl: server.url, interceptors: [retry({ delay: 0 })], networkInterceptors })(),
    );
    expect(
      sdk
        .spans()
        .map(({ status, attributes }) => [
          status.code,
          attributes["http.request.resend_count"],
          attributes["http.response.status_code"],
          attributes["error.type"],
        ]),
    ).toEqual([
      [SpanStatusCode.ERROR, undefined, undefined, "ECONNRESET"],
      [SpanStatusCode.ERROR, 1, 200, expect.stringMatching(/^UND_ERR/)],
      [SpanStatusCode.ERROR, 2, 404, "404"],
    ]);
  });
});

it("keeps baggage from an untrusted origin", async () => {
  const other = await serve(reply(200));
  const home = await serve(reply(302, { location: other.url }));
  const active = propagation.setBaggage(
    context.active(),
    propagation.createBaggage({ user: { value: "ada" } }),
  );
  await context.with(active, () =>
    restClient({ baseUrl: home.url, networkInterceptors }).get().retrieve().body(),
  );
  expect(home.requests[0]?.headers.baggage).toBe("user=ada");
  expect(other.requests[0]?.headers).toHaveProperty("traceparent");
  expect(other.requests[0]?.headers).not.toHaveProperty("baggage");
  await expect.poll(() => sdk.spans().length).toBe(2);
});

it("ends a stream's span with the stream", async () => {
  const server = await serve(trickle(["a"], { ending: "stall" }));
  const stream = await restClient({ baseUrl: server.url, networkInterceptors })
    .get()
    .retrieve()
    .body(ReadableStream);
  expect(sdk.spans()).toEqual([]);
  await stream.cancel();
  expect(sdk.spans().map(({ name, status }) => [name, status.code])).toEqual([
    ["GET", SpanStatusCode.UNSET],
  ]);
});

it.each([
  [undefined, undefined],
  [new DOMException("late", "TimeoutError"), "TimeoutError"],
])("takes an abort for an error only if it is a timeout (%s)", async (reason, type) => {
  const controller = new AbortController();
  const server = await serve((response, request) => {
    controller.abort(reason);
    stall(response, request);
  });
  await rejection(
    restClient({ baseUrl: server.url, networkInterceptors })
      .get()
      .signal(controller.signal)
      .retrieve()
      .body(),
  );
  await expect
    .poll(() => sdk.spans().map(({ attributes }) => attributes["error.type"]))
    .toEqual([type]);
});

it("reports no status for a last try that got none", async () => {
  const server = await serve(reply(503, { connection: "close" }), reset);
  await rejection(
    restClient({ baseUrl: server.url, interceptors: [openTelemetry(), retry({ delay: 0 })] })
      .get()
      .retrieve()
      .body(),
  );
  expect(
    sdk
      .spans()
      .map(({ attributes }) => [attributes["http.response.status_code"], attributes["error.type"]]),
  ).toEqual([[undefined, "ECONNRESET"]]);
});

it("uses the providers it is given, for an odd method that is answered locally", async () => {
  const own = startSdk();
  const client = restClient({
    interceptors: [openTelemetry(own.providers), async () => ClientResponse.of()],
  });
  await client.method("LOCK").uri("https://ada:ZZ@pets.test/p/{id}{?q}", 1).retrieve().body();
  expect(sdk.spans()).toEqual([]);
  expect(own.spans()[0]).toMatchObject({
    name: "HTTP /p/{id}{?q}",
    attributes: {
      "http.request.method": "_OTHER",
      "http.request.method_original": "LOCK",
      "server.port": 443,
      "url.full": "https://REDACTED:REDACTED@pets.test/p/1",
    },
  });
  expect((await own.metric())?.dataPoints).toHaveLength(1);
});

it.each([
  ["/api/v2", "pets/{id}", "/api/v2/pets/{id}"],
  ["/api/{id}/?key=ZZ", "/pets", "/api/{id}/pets"],
  ["/api", "{/id}", "/api{/id}"],
  ["", "{?id}", "/{?id}"],
])(
  "labels a call under %j to %j with its whole path, and counts a redirect",
  async (base, template, label) => {
    const server = await serve(reply(302, { location: "/moved" }), reply(200));
    const client = restClient({ baseUrl: server.url + base, networkInterceptors });
    await client.get().uri(template, { id: 7 }).retrieve().body();
    expect(
      sdk
        .spans()
        .map(({ attributes }) => [
          attributes["url.template"],
          attributes["http.request.resend_count"],
        ]),
    ).toEqual([
      [label, undefined],
      [label, 1],
    ]);
  },
);

it("does not fail a call for a span processor that throws", async () => {
  const server = await serve(reply(204));
  const onEnd = () => {
    throw new Error("the exporter is broken");
  };
  const processor = { onStart() {}, onEnd, forceFlush: async () => {}, shutdown: async () => {} };
  const tracerProvider = new NodeTracerProvider({ spanProcessors: [processor] });
  const client = RestClient.create({
    baseUrl: server.url,
    networkInterceptors: [openTelemetry({ tracerProvider })],
  });
  expect(await client.get().retrieve().toEntity()).toMatchObject({ status: 204 });
});

it.each([
  ["networkInterceptors", { timeout: 20 }, "ETIMEDOUT"],
  ["networkInterceptors", { totalTimeout: 20 }, "ETIMEDOUT"],
  ["interceptors", { totalTimeout: 20 }, "ETIMEDOUT"],
])("ends the span if a later one of the %s hangs past %j", async (list, limit, type) => {
  const hanging = () => new Promise(() => {});
  const client = RestClient.create({
    baseUrl: "http://clinic.test",
    ...limit,
    [list]: [openTelemetry(), hanging],
  });
  await rejection(client.get().retrieve().body());
  expect(sdk.spans().map(({ attributes }) => attributes["error.type"])).toEqual([type]);
});

it("ends the span of a try that starts after the timeout", async () => {
  const client = RestClient.create({
    baseUrl: "http://clinic.test",
    timeout: 20,
    networkInterceptors: [
      (request, next) => next(request).catch(() => next(request)),
      openTelemetry(),
      () => new Promise(() => {}),
    ],
  });
  await rejection(client.get().retrieve().body());
  await expect.poll(() => sdk.spans().length, { timeout: 2000 }).toBe(2);
});

it.each([
  ["undici", undefined],
  ["fetch", fetchTransport()],
])(
  "leaves one span and one header beside the automatic instrumentation of %s",
  async (_, transport) => {
    const automatic = new UndiciInstrumentation();
    onTestFinished(() => automatic.disable());
    const server = await serve(reply(200));
    const inner: Interceptor = (request, next) => {
      trace.getTracer("test").startSpan("inner").end();
      return next(request);
    };
    const client = restClient({ baseUrl: server.url, transport });
    const traced = client.mutate().interceptor(openTelemetry()).interceptor(inner).build();
    for (const each of [traced, traced, client]) await each.get().retrieve().body();
    const spans = sdk.spans().filter(({ kind }) => kind === SpanKind.CLIENT);
    expect(server.requests.map(({ headers }) => headers.traceparent)).toEqual(
      spans.map((span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`),
    );
    expect(sdk.spans()).toHaveLength(5);
  },
);

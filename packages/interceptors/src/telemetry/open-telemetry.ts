import type { ClientRequest, ExchangeObserver, Interceptor } from "@freshet/client-core";
import { AROUND_SEND } from "@freshet/client-core/engine";
import { HttpMethod, type HttpMethodLike } from "@freshet/http-core";
import {
  type Context,
  context,
  createContextKey,
  type MeterProvider,
  metrics,
  propagation,
  SpanKind,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import { checkOptions, hasMethods, METHODS } from "../checks.js";
import { followReply } from "../follow-reply.js";
import { named } from "../named.js";
import { describeEnd, describeRequest } from "./attributes.js";
import { durationHistogram, tracerOf } from "./instruments.js";

/** Options of {@link openTelemetry}. */
export interface OpenTelemetryOptions {
  /** Makes the spans. The default is the global one. */
  readonly tracerProvider?: TracerProvider | undefined;
  /** Makes the histogram. The default is the global one. */
  readonly meterProvider?: MeterProvider | undefined;
  /** The methods to report by name; others are `_OTHER`. The default is the standard ones. */
  readonly knownMethods?: readonly HttpMethodLike[] | undefined;
}

const STANDARD_METHODS = "CONNECT DELETE GET HEAD OPTIONS PATCH POST PUT QUERY TRACE";

/** The key of `suppressTracing`, which is in the SDK and not in the API. */
const SUPPRESSED = createContextKey("OpenTelemetry SDK Context Key SUPPRESS_TRACING");

/** Keeps the automatic instrumentation of undici or `node:http` from adding a second span and header. */
const UNTRACED_SENDING = {
  [AROUND_SEND]: (send: () => unknown) =>
    context.with(context.active().setValue(SUPPRESSED, true), send),
} as ExchangeObserver;

/**
 * Gives each request a client span, passes its context on in the headers, and records
 * `http.client.request.duration`, by OpenTelemetry's stable HTTP conventions. Both last until the
 * reply's last byte.
 *
 * @example
 * RestClient.builder().baseUrl(url).networkInterceptor(openTelemetry()).build();
 */
export function openTelemetry(options: OpenTelemetryOptions = {}): Interceptor {
  checkOptions("openTelemetry", options, {
    tracerProvider: [(value) => hasMethods(value, "getTracer"), "a TracerProvider"],
    meterProvider: [(value) => hasMethods(value, "getMeter"), "a MeterProvider"],
    knownMethods: METHODS,
  });
  const { tracerProvider, meterProvider } = options;
  const knownMethods =
    options.knownMethods?.map((method) => HttpMethod.valueOf(method).name) ??
    STANDARD_METHODS.split(" ");

  return named("openTelemetry", (request, next) => {
    const startedAt = performance.now();
    const { spanName, labels, attributes } = describeRequest(request, knownMethods);
    const tracer = tracerOf(tracerProvider ?? trace.getTracerProvider());
    const span = tracer.startSpan(spanName, { kind: SpanKind.CLIENT, attributes });
    const active = trace.setSpan(context.active(), span);
    // Propagation is part of what is followed, so that a header that is refused ends the span.
    const send: typeof next = (sent) =>
      context.with(active, () => next(propagated(sent, active).withObserver(UNTRACED_SENDING)));
    return followReply(request, send, {
      onEnd(outcome, head) {
        const seconds = (performance.now() - startedAt) / 1000;
        const result = describeEnd(request, outcome, head);
        if (result["error.type"]) span.setStatus({ code: SpanStatusCode.ERROR });
        span.setAttributes(result).end();
        const histogram = durationHistogram(meterProvider ?? metrics.getMeterProvider());
        histogram.record(seconds, Object.assign(labels, result), active);
      },
    });
  });
}

/** Baggage is the program's own data, so like a credential it goes only to trusted origins. */
function propagated(request: ClientRequest, active: Context): ClientRequest {
  const headers: Record<string, string> = {};
  propagation.inject(request.trusted ? active : propagation.deleteBaggage(active), headers);
  return request.withHeaders(headers);
}

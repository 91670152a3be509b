import type { Histogram, MeterProvider, Tracer, TracerProvider } from "@opentelemetry/api";

const SCOPE = "@freshet/interceptors";

/** In seconds, as the HTTP conventions advise. */
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

/** The provider is looked up for each request, since the SDK may start, or be replaced, at any time. */
function onceForEach<Provider extends object, Instrument>(
  create: (provider: Provider) => Instrument,
): (provider: Provider) => Instrument {
  const made = new WeakMap<Provider, Instrument>();
  return (provider) => {
    if (!made.has(provider)) made.set(provider, create(provider));
    return made.get(provider) as Instrument;
  };
}

export const tracerOf: (provider: TracerProvider) => Tracer = onceForEach((provider) =>
  provider.getTracer(SCOPE),
);

export const durationHistogram: (provider: MeterProvider) => Histogram = onceForEach((provider) =>
  provider.getMeter(SCOPE).createHistogram("http.client.request.duration", {
    description: "Duration of HTTP client requests.",
    unit: "s",
    advice: { explicitBucketBoundaries: BUCKETS },
  }),
);

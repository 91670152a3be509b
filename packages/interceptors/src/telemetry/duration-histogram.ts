import type { Histogram, MeterProvider } from "@opentelemetry/api";

export const SCOPE = "@freshet/interceptors";

/** In seconds, as the HTTP conventions advise. */
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

const histograms = new WeakMap<MeterProvider, Histogram>();

/** Looked up for each request: a meter taken before the SDK starts would never record. */
export function durationHistogram(provider: MeterProvider): Histogram {
  let histogram = histograms.get(provider);
  if (!histogram) {
    histogram = provider.getMeter(SCOPE).createHistogram("http.client.request.duration", {
      description: "Duration of HTTP client requests.",
      unit: "s",
      advice: { explicitBucketBoundaries: BUCKETS },
    });
    histograms.set(provider, histogram);
  }
  return histogram;
}

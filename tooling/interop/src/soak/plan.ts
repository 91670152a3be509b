export const CALLS = 50_000;
export const CONCURRENCY = 64;
export const POOL_SIZE = 8;

export const WAYS = ["HTTP/1.1", "HTTP/2", "httpTransport"] as const;
export type Way = (typeof WAYS)[number];

const MISHAPS = [
  "reset",
  "hang-up",
  "cut-short",
  "not-http",
  "broken-gzip",
  "broken-json",
  "status-503",
  "stall",
  "abort-before",
  "abort-queued",
  "abort-waiting",
  "abort-reading",
] as const;

export type Mishap = (typeof MISHAPS)[number];

export interface PlannedCall {
  readonly method: "GET" | "POST";
  readonly mishap: Mishap | undefined;
}

/** The calls of a soak, by id. Client and server each work them out from the seed. */
export function planCalls(seed: number): PlannedCall[] {
  let state = seed;
  const random = (count: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  let unlucky = 0;
  return Array.from({ length: CALLS }, (_, id) => {
    if (id % 10 === 0) unlucky = id + random(10);
    return {
      method: random(2) ? "POST" : "GET",
      mishap: id === unlucky ? MISHAPS[random(MISHAPS.length)] : undefined,
    };
  });
}

import fc from "fast-check";
import {
  behavioursOf,
  CALLERS,
  type CallPlan,
  FINISHES,
  framingsOf,
  isHealthy,
  type Scenario,
  type TransportName,
  UPLOADS,
} from "./scenario.js";

const CALLS_PER_SEED = 60;

/** Random options, calls and faults, many in flight. An even seed has a healthy server. */
export function scenarioOf(transport: TransportName, seed: number): Scenario {
  const random = fc.record({
    concurrency: fc.constantFrom(2, 8, 20, CALLS_PER_SEED),
    isWarm: fc.boolean(),
    retries: fc.constantFrom(0, 0, 2),
    clientOptions: fc.record({ totalTimeout: fc.constantFrom(undefined, 60_000) }),
    poolOptions: fc.record({
      connections: fc.constantFrom(undefined, undefined, 1, 3),
      keepAlive: fc.constantFrom(undefined, undefined, false as const, 2),
      maxConnectionAge: fc.constantFrom(undefined, undefined, 1, 30),
    }),
    calls: fc.array(callOf(transport, seed), {
      minLength: CALLS_PER_SEED,
      maxLength: CALLS_PER_SEED,
    }),
  });
  const [{ calls, ...rest }] = fc.sample(fc.noBias(random), { seed, numRuns: 1 }) as [
    typeof random extends fc.Arbitrary<infer Value> ? Value : never,
  ];
  return {
    ...rest,
    name: `seed ${seed}`,
    transport,
    calls: calls.map((call, index) => ({ ...call, id: `${seed}.${index}` })),
  };
}

function callOf(transport: TransportName, seed: number): fc.Arbitrary<Omit<CallPlan, "id">> {
  const behaviours = behavioursOf(transport).filter((one) => seed % 2 === 1 || isHealthy(one));
  // Closing ends all the other calls too, so few seeds have it.
  const callers = CALLERS.filter((one) => one !== "closes the transport" || seed % 7 === 0);
  const size = fc.oneof(
    { arbitrary: fc.integer({ min: 200, max: 40_000 }), weight: 6 },
    { arbitrary: fc.integer({ min: 200_000, max: 1_500_000 }), weight: 1 },
  );
  return fc.record({
    framing: fc.constantFrom(...framingsOf(transport)),
    isCompressed: fc.boolean(),
    server: fc.oneof(fc.constant(FINISHES), fc.constantFrom(...behaviours)),
    caller: fc.oneof(fc.constant("reads" as const), fc.constantFrom(...callers)),
    upload: fc.oneof(fc.constant("none" as const), fc.constantFrom(...UPLOADS)),
    uploadSize: size,
    replySize: size,
    patience: fc.option(fc.nat(40), { nil: undefined, freq: 3 }),
  });
}

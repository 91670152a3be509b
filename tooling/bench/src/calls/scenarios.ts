import { FIXED_ID, pet } from "../payloads.js";

export interface Scenario {
  readonly title: string;
  /** The call goes to `/folder/{id}`. */
  readonly folder: string;
  readonly inFlight: number;
  /** With a body, the call is a POST. */
  readonly body?: object;
  /** What a call must give: the reply's `id`, or the status of an error. */
  expected(id: number): number;
}

const SMALL = { folder: "pets", inFlight: 32, expected: (id: number): number => id };

export const SCENARIOS = {
  get: { ...SMALL, title: "Small JSON GET" },
  post: { ...SMALL, title: "JSON POST", body: pet(1) },
  gzip: { ...SMALL, title: "gzip reply", folder: "gzip", expected: () => FIXED_ID },
  missing: { ...SMALL, title: "404", folder: "missing", expected: () => 404 },
  large: { ...SMALL, title: "1 MB body", folder: "large", inFlight: 8, expected: () => FIXED_ID },
  serial: { ...SMALL, title: "One at a time", inFlight: 1 },
  crowd: { ...SMALL, title: "1,000 in flight", inFlight: 1000 },
} satisfies Record<string, Scenario>;

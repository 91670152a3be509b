import { expect, it } from "vitest";
import { cookies } from "./cookies.js";
import * as main from "./index.js";
import { openTelemetry } from "./otel.js";

const makers: Record<string, (...values: any[]) => unknown> = { ...main, cookies, openTelemetry };
const fn = () => "t";

it.each<[string, unknown[], string]>([
  ["retry", [{ retries: -1 }], "Invalid retries for retry()"],
  ["retry", [{ retries: 1.5 }], "Invalid retries"],
  ["retry", [{ delay: Number.NaN }], "Invalid delay"],
  ["retry", [{ statuses: ["503"] }], "Invalid statuses"],
  ["retry", [{ methods: "GET" }], "Invalid methods"],
  ["retry", [{ limit: 3 }], 'Unknown option "limit"'],
  ["retry", [3], "Invalid options"],
  ["logging", [{ level: "debug" }], '"basic" or "headers" or "body"'],
  ["logging", [{ logger: console.log }], "Invalid logger"],
  ["logging", [{ maxBodyLength: Infinity }], "Invalid maxBodyLength"],
  ["logging", [{ redact: "pin" }], "Invalid redact"],
  ["basicAuth", ["a:b", "c"], "no colon"],
  ["basicAuth", ["a", undefined], "Invalid password"],
  ["bearerAuth", [undefined], "Invalid token"],
  ["bearerAuth", [""], "Invalid token"],
  ["bearerAuth", ["t\n"], "line break"],
  ["bearerAuth", [{ token: "t" }], "Invalid refresh"],
  ["bearerAuth", [{ refresh: fn, refreshTimeout: 0 }], "Invalid refreshTimeout"],
  ["queryParams", ["a=b"], "record"],
  ["queryParams", [{ filter: { a: 1 } }], "filter"],
  ["mapErrors", [4040, fn], "Invalid statuses"],
  ["mapErrors", [404], "Invalid last argument"],
  ["mapErrors", [404, {}, fn], "Invalid type"],
  ["progress", [{}], "needs upload, download or both"],
  ["ofRequest", [], "ofRequest()"],
  ["ofResponse", [], "ofResponse()"],
  ["when", [true, fn], "Invalid predicate"],
  ["cookies", [{}], "Invalid jar"],
  ["openTelemetry", [{ tracerProvider: {} }], "Invalid tracerProvider"],
])("%s refuses %j when it is made", (name, values, message) => {
  expect(() => makers[name]!(...values)).toThrow(message);
});

it.each<[string, unknown[]]>([
  ["retry", []],
  ["logging", []],
  ["basicAuth", ["a", ""]],
  ["bearerAuth", ["t"]],
  ["queryParams", [{}]],
  ["mapErrors", [404, fn]],
  ["progress", [{ upload: fn }]],
  ["cookies", []],
  ["openTelemetry", []],
])("%s has its name", (name, values) => {
  expect(makers[name]!(...values)).toHaveProperty("name", name);
});

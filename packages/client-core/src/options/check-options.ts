import { type Check, checkAgainst } from "@freshet/http-core/support";
import { ANY, BOOLEAN, having, isFunction, listOf, RECORD } from "../errors/option-checks.js";
import type { ClientOptions, StatusRule } from "./client-options.js";

function isStatusRule(rule: StatusRule | undefined): boolean {
  return (Number.isInteger(rule?.status) || isFunction(rule?.status)) && isFunction(rule?.handler);
}

const FUNCTIONS: Check = [listOf(isFunction), "a list of functions"];
const LIMIT: Check = [
  (value: unknown) => typeof value === "number" && value > 0,
  "a number above 0, or Infinity for no limit",
];

const CHECKS: Readonly<Record<keyof ClientOptions, Check>> = {
  baseUrl: ANY,
  defaultUriVariables: RECORD,
  encodingMode: ANY,
  defaultHeaders: ANY,
  defaultCookies: RECORD,
  trustedOrigins: [
    listOf((origin: string) => /^\s*https?:\/\/[^*]+$/i.test(origin)),
    "a list of origins, such as https://example.com",
  ],
  uriBuilderFactory: [having("expand"), "a UriBuilderFactory"],
  initializers: FUNCTIONS,
  interceptors: FUNCTIONS,
  networkInterceptors: FUNCTIONS,
  statusHandlers: [listOf(isStatusRule), "a list of { status, handler }"],
  errorHandler: [having("hasError"), "an object with hasError and handleError"],
  messageConverters: [
    (value) => isFunction(value) || listOf(having("supports"))(value),
    "a list of converters, or a function that returns one",
  ],
  transport: [having("send"), "a Transport"],
  timeout: LIMIT,
  totalTimeout: LIMIT,
  idleTimeout: LIMIT,
  maxInMemorySize: LIMIT,
  maxRedirects: [
    (value: number) => value === Infinity || (Number.isInteger(value) && value >= 0),
    "a whole number from 0",
  ],
  decompress: BOOLEAN,
};

/** Refuses a misspelt or mistyped option, which would otherwise be ignored until it matters. */
export function checkOptions(options: ClientOptions): void {
  checkAgainst(CHECKS, options, { kind: "client" });
}

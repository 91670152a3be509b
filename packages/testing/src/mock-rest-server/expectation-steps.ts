import { fieldsOf } from "@freshet/client-core/engine";
import { HttpHeaders, MediaType } from "@freshet/http-core";
import { cookiePairs, kindOf } from "@freshet/http-core/support";
import { isSecretParameter } from "../failure/secrets.js";
import { show } from "../failure/show.js";
import { concealed } from "../matching/conceal.js";
import { JsonPath } from "../matching/json-path.js";
import { unlessContentType, unlessCookieValue, unlessHeader } from "../matching/message-parts.js";
import { refusal, requireFunction, unlessEqual } from "../matching/mismatch.js";
import {
  bodyMatcher,
  expectedFields,
  jsonMatcher,
  partialBodyMatcher,
  type RequestMatcher,
} from "./body-matchers.js";
import type { Expectation } from "./expectation.js";
import type { MockExpectation } from "./mock-expectation.js";
import { checkReply } from "./mock-reply.js";

/** The steps through which a test fills in an expectation. */
export function expectationSteps(expectation: Expectation): MockExpectation {
  const matching = (...matchers: RequestMatcher[]): MockExpectation => {
    expectation.matchers.push(...matchers);
    return steps;
  };
  const bounded = (bounds: Expectation["bounds"]): MockExpectation => {
    checkBounds({ ...expectation.bounds, ...bounds });
    Object.assign(expectation.bounds, bounds);
    return steps;
  };
  const steps: MockExpectation = {
    query: (params) => matching(...queryMatchers(params)),
    header(name, value) {
      // A bad name or value throws now, and not in the code under test.
      unlessHeader(HttpHeaders.EMPTY, name, value);
      return matching(({ headers }) => unlessHeader(headers, name, value));
    },
    headers(headers) {
      for (const field of Object.entries(HttpHeaders.from(headers).toRecord()))
        steps.header(...field);
      return steps;
    },
    headerDoesNotExist: (name) => steps.header(name, []),
    contentType(type) {
      const expected = MediaType.parse(type);
      return matching(({ headers }) => unlessContentType(headers, expected));
    },
    cookie: (name, value) =>
      matching(({ headers }) => {
        const pair = cookiePairs(headers).find((one) => one.startsWith(`${name}=`));
        return unlessCookieValue(name, pair?.slice(name.length + 1), value);
      }),
    body: (expected) => matching(bodyMatcher(expected)),
    bodyContaining: (part) => matching(partialBodyMatcher(part)),
    jsonPath(text, expected) {
      const path = new JsonPath(text);
      return matching(
        jsonMatcher((json) => unlessEqual(`value at ${text}`, path.read(json), expected)),
      );
    },
    andExpect(callback) {
      requireFunction(callback);
      return matching((request) => {
        const result = callback(request);
        if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
          Promise.resolve(result).catch(() => {});
          throw new TypeError(
            "andExpect() cannot wait for a promise. Check in andRespond() instead.",
          );
        }
        return result === false ? refusal("request", "one that it refused") : undefined;
      });
    },

    times: (count) => bounded({ least: count, most: count }),
    atLeast: (count) => bounded({ least: count }),
    atMost: (count) => bounded({ most: count }),
    manyTimes: () => steps.atLeast(1),
    never: () => steps.times(0),

    andRespond(reply) {
      if (typeof reply !== "function") checkReply(reply);
      expectation.responders.push(typeof reply === "function" ? reply : () => reply);
      return steps;
    },
  };
  return steps;
}

function queryMatchers(params: object): RequestMatcher[] {
  if (!/^(?:Object|URLSearchParams)$/.test(kindOf(params)))
    throw new TypeError(`Expected query parameters as a record, not ${kindOf(params)}.`);
  return Object.entries(expectedFields(params)).map(([name, expected]) => ({ url }) => {
    const actual = url.searchParams.has(name) ? fieldsOf(url.searchParams)[name] : undefined;
    const verdict = unlessEqual(`query parameter "${name}"`, actual, expected);
    return concealed(name, verdict, isSecretParameter);
  });
}

function checkBounds(bounds: Expectation["bounds"]): void {
  for (const [bound, count] of Object.entries(bounds)) {
    if (!(Number.isInteger(count) && count >= 0) && !(bound === "most" && count === Infinity))
      throw new TypeError(`Invalid count ${show(count)}: give a whole number, from 0.`);
  }
  const { least = 0, most = Infinity } = bounds;
  if (least > most) throw new TypeError(`No count is at least ${least} and at most ${most}.`);
}

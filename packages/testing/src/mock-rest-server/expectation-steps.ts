import { fieldsOf } from "@freshet/client-core/engine";
import { type HeaderValue, HttpHeaders, type HttpHeadersInit, MediaType } from "@freshet/http-core";
import { cookiePairs, kindOf } from "@freshet/http-core/support";
import { isSecretParameter } from "../failure/secrets.js";
import { show } from "../failure/show.js";
import { concealed } from "../matching/conceal.js";
import { JsonPath } from "../matching/json-path.js";
import { unlessContentType, unlessCookieValue, unlessHeader } from "../matching/message-parts.js";
import { unlessEqual } from "../matching/mismatch.js";
import { requireText, requireValue } from "../matching/required.js";
import {
  bodyMatcher,
  expectedFields,
  jsonMatcher,
  partialBodyMatcher,
  type RequestMatcher,
} from "./body-matchers.js";
import { callbackMatcher } from "./callback-matcher.js";
import type { ExpectedRequest } from "./expected-request.js";
import type { MockExpectation } from "./mock-expectation.js";
import { checkReply } from "./mock-reply.js";

/** The steps through which a test fills in an expectation. */
export function expectationSteps(expectation: ExpectedRequest): MockExpectation {
  const matching = (...matchers: RequestMatcher[]): MockExpectation => {
    expectation.matchers.push(...matchers);
    return steps;
  };
  const bounded = (bounds: ExpectedRequest["bounds"]): MockExpectation => {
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
      for (const field of expectedHeaders(requireValue(headers))) steps.header(...field);
      return steps;
    },
    headerDoesNotExist: (name) => steps.header(name, []),
    contentType(type) {
      const expected = MediaType.parse(type);
      return matching(({ headers }) => unlessContentType(headers, expected));
    },
    cookie(name, value) {
      requireText(name, "a cookie's name");
      requireValue(value);
      return matching(({ headers }) => {
        const pair = cookiePairs(headers).find((one) => one.startsWith(`${name}=`));
        return unlessCookieValue(name, pair?.slice(name.length + 1), value);
      });
    },
    body: (...given) => {
      if (given.length < 1)
        throw new TypeError('Expected a body to compare with. For none, give "".');
      return matching(bodyMatcher(...given));
    },
    bodyContaining: (part) => matching(partialBodyMatcher(part)),
    jsonPath(text, expected) {
      const path = new JsonPath(text);
      requireValue(expected);
      return matching(
        jsonMatcher((json) => unlessEqual(`value at ${text}`, path.read(json), expected)),
      );
    },
    andExpect: (callback) => matching(callbackMatcher(callback)),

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

/** `HttpHeaders` leaves out a name that has no value, which would then go unchecked. */
function expectedHeaders(init: HttpHeadersInit): [string, HeaderValue][] {
  if (typeof init !== "object" || init === null)
    throw new TypeError(`Expected headers as a record or pairs, not ${kindOf(init)}.`);
  const pairs = Symbol.iterator in init ? [...init] : Object.entries(init);
  const [unset] = pairs.find(([, value]) => value === undefined) ?? [];
  if (unset !== undefined)
    throw new TypeError(
      `Expected a value for header "${unset}", not undefined. To ask for none, use headerDoesNotExist().`,
    );
  const headers = new HttpHeaders(pairs as [string, HeaderValue][]);
  const names = new Set(pairs.map(([name]) => name.toLowerCase()));
  return [...names].map((name) => [name, headers.getAll(name)]);
}

function queryMatchers(params: object): RequestMatcher[] {
  if (!/^(?:Object|URLSearchParams)$/.test(kindOf(params)))
    throw new TypeError(`Expected query parameters as a record, not ${kindOf(params)}.`);
  const fields = Object.entries(expectedFields(params));
  return fields.map(([name, expected]) => ({ url }) => {
    const actual = url.searchParams.has(name) ? fieldsOf(url.searchParams)[name] : undefined;
    const verdict = unlessEqual(`query parameter "${name}"`, actual, expected);
    return concealed(name, verdict, isSecretParameter);
  });
}

function checkBounds(bounds: ExpectedRequest["bounds"]): void {
  for (const [bound, count] of Object.entries(bounds)) {
    if (!(Number.isInteger(count) && count >= 0) && !(bound === "most" && count === Infinity))
      throw new TypeError(`Invalid count ${show(count)}: give a whole number, from 0.`);
  }
  const { least = 0, most = Infinity } = bounds;
  if (least > most) throw new TypeError(`No count is at least ${least} and at most ${most}.`);
}

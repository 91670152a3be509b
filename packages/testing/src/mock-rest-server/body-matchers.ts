import type { StandardSchema } from "@freshet/client-core";
import { fieldsOf, isForm, isJson, isSchema, keysOfIssue } from "@freshet/client-core/engine";
import type { QueryParams } from "@freshet/http-core";
import { encodeQuery, kindOf } from "@freshet/http-core/support";
import { show } from "../failure/show.js";
import { answerNow } from "../matching/answer-now.js";
import { parseExactly, withPlainNumbers } from "../matching/exact-json.js";
import { requireVisible } from "../matching/hidden-content.js";
import { isRegExp } from "../matching/message-parts.js";
import { unless, unlessContaining, unlessEqual, type Verdict } from "../matching/mismatch.js";
import { requireText } from "../matching/required.js";
import type { MockRequest } from "./mock-request.js";

export type RequestMatcher = (request: MockRequest) => Verdict;

/** @throws TypeError for a kind of value that cannot be compared. */
export function bodyMatcher(expected: unknown): RequestMatcher {
  if (expected === undefined) return (request) => unlessEqual("body", request.text(), "");
  if (typeof expected === "string" || isRegExp(expected))
    return (request) => unlessEqual("body", request.text(), expected);
  if (ArrayBuffer.isView(expected)) {
    const bytes = new Uint8Array(expected.buffer, expected.byteOffset, expected.byteLength);
    return (request) => unlessEqual("body", request.bytes(), bytes);
  }
  return isSchema(expected) ? schemaMatcher(expected) : valueMatcher(expected, unlessEqual);
}

export function partialBodyMatcher(part: unknown): RequestMatcher {
  if (typeof part !== "string") return valueMatcher(part, unlessContaining);
  requireText(part, "text to look for");
  return (request) =>
    unless(request.text().includes(part), "body", `text with ${show(part)}`, show(request.text()));
}

/** Checks a request's JSON. Any other body is a mismatch. */
export function jsonMatcher(check: (value: unknown) => Verdict): RequestMatcher {
  return (request) => {
    const text = request.text();
    let value: unknown;
    try {
      value = parseExactly(text);
    } catch {
      // What was meant as JSON may hold the very thing that the check looks for.
      const isUndecided = text !== "" && isJson(request.headers.contentType);
      return { subject: "body", expected: "JSON", actual: show(text), isUndecided };
    }
    return check(value);
  };
}

/** The fields that these parameters become on the wire. Patterns and matchers stay as they are. */
export function expectedFields(params: object): Record<string, unknown> {
  if (kindOf(params) === "URLSearchParams") return fieldsOf(params as URLSearchParams);
  requireVisible(params);
  const fields = Object.entries(params).map(([name, value]) => {
    if (isRegExp(value) || kindOf(value) === "Object") return [name, value];
    return [name, fieldsOf(new URLSearchParams(encodeQuery({ value } as QueryParams))).value];
  });
  return Object.fromEntries(fields);
}

function valueMatcher(expected: unknown, compare: typeof unlessEqual): RequestMatcher {
  const kind = kindOf(expected);
  if (!/^(?:Object|Array|URLSearchParams|Number|Boolean|Null)$/.test(kind)) {
    throw new TypeError(
      `Cannot match a body against ${kind}. Give text, bytes, JSON or a form, or look at server.requests.`,
    );
  }
  const asJson = jsonMatcher((value) => compare("body", value, expected));
  return (request) =>
    kind === "URLSearchParams" || (kind === "Object" && isForm(request.headers.contentType))
      ? compare("form", formOf(request), expectedFields(expected as object))
      : asJson(request);
}

function schemaMatcher(schema: StandardSchema): RequestMatcher {
  const check = (value: unknown): Verdict => {
    const result = answerNow(
      schema["~standard"].validate(withPlainNumbers(value)),
      "A schema that matches a body must not be asynchronous.",
    );
    const detail = result.issues
      ?.map((issue) => `At ${["$", ...keysOfIssue(issue)].join(".")}: ${issue.message}`)
      .join("\n");
    if (detail === undefined) return undefined;
    return { subject: "body", expected: "one that fits the schema", actual: show(value), detail };
  };
  return (request) =>
    isForm(request.headers.contentType) ? check(formOf(request)) : jsonMatcher(check)(request);
}

function formOf(request: MockRequest): Record<string, string | string[]> {
  return fieldsOf(new URLSearchParams(request.text()));
}

import { ConversionError, type StandardSchema, ValidationError } from "@freshet/client-core";
import { isSchema } from "@freshet/client-core/engine";
import { HttpHeaders, type HttpHeadersInit, UriTemplateError } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { andThen, type Eventually } from "../and-then.js";
import { guessingAbsence } from "../conversion/guess.js";
import type { Endpoint } from "../definition/endpoint.js";
import { inAnyCase, judge, judgeNoFields, summaryOf, type Verdict } from "../schema.js";
import type { CallOptions, Fields } from "./client-types.js";
import { isDeferred } from "./deferred-body.js";

/** The record that a call takes, whose fields a program without types may have got wrong. */
export type Argument = CallOptions & Partial<Fields<unknown>>;

type Step = (argument: Argument) => Eventually<Argument>;

const FIELDS: ReadonlySet<string> = new Set<keyof Argument>([
  "path",
  "params",
  "body",
  "parts",
  "headers",
  "cookies",
  "attributes",
  "signal",
  "url",
  "method",
  "uriBuilderFactory",
]);

const OPTIONS_OF_OTHERS = /^(?:data|json|query|searchParams|timeout)$/;

/** Makes the function that checks a call's argument, and puts each schema's output in it. */
export function argumentChecker(
  endpoint: Endpoint,
): (given: unknown, second?: unknown) => Eventually<Argument> {
  const { name, path, cookies, params, parts, body, headerSchemas } = endpoint;
  const steps: Step[] = [];
  if (path) steps.push(fieldStep(name, "path", path));
  if (cookies) steps.push(fieldStep(name, "cookies", cookies));
  if (params) steps.push(fieldStep(name, "params", params));
  if (isSchema(body)) steps.push(fieldStep(name, "body", body));
  if (parts) steps.push(fieldStep(name, "parts", parts));
  if (headerSchemas.length > 0) steps.push(headersStep(name, headerSchemas.map(guessingAbsence)));
  return (given = {}, second) => {
    let argument: Eventually<Argument> = checkedShape(name, given);
    if (isMisplaced(second))
      throw new TypeError(
        `${name}() takes one argument. Write ${name}({ path, params, body, headers, signal }).`,
      );
    for (const step of steps) argument = andThen(argument, step);
    return argument;
  };
}

/** Whether a second argument is meant for the call. Libraries pass a context there, and `map` an index. */
function isMisplaced(second: unknown): boolean {
  if (kindOf(second) !== "Object") return kindOf(second) === "AbortSignal";
  const names = Object.keys(second as object);
  return (
    names.length > 0 && names.every((name) => FIELDS.has(name) || OPTIONS_OF_OTHERS.test(name))
  );
}

/** The same kind of error as `fault`, with the method and the field in front. */
export function badField(name: string, field: string, fault: string | Error): Error {
  const message = `${name}(): invalid ${field}. ${typeof fault === "string" ? fault : fault.message}`;
  if (fault instanceof ConversionError) return new ConversionError(message, { cause: fault });
  return fault instanceof UriTemplateError ? new UriTemplateError(message) : new TypeError(message);
}

/** Converts one field, so that a fault names it. */
export function converting<Value>(name: string, field: string, convert: () => Value): Value {
  try {
    return convert();
  } catch (error) {
    throw badField(name, field, error as Error);
  }
}

function checkedShape(name: string, given: unknown): Argument {
  if (kindOf(given) !== "Object") {
    const reason = `Pass one record, such as { path: { id } }, not ${kindOf(given)}.`;
    throw badField(name, "argument", reason);
  }
  const argument = given as Argument;
  for (const field in argument) {
    if (FIELDS.has(field)) continue;
    throw badField(name, `field "${field}"`, `A call takes ${[...FIELDS].join(", ")}.`);
  }
  const { path, cookies, attributes, signal, url, uriBuilderFactory } = argument;
  if (path != null) expectKind(name, "path", path, "Object");
  if (cookies != null) expectKind(name, "cookies", cookies, "Object");
  if (attributes != null) expectKind(name, "attributes", attributes, "Object");
  if (url !== undefined && typeof url !== "string") expectKind(name, "url", url, "URL");
  if (signal && typeof signal.throwIfAborted !== "function")
    throw badField(name, "signal", `Pass an AbortSignal, not ${kindOf(signal)}.`);
  if (uriBuilderFactory && typeof uriBuilderFactory.expand !== "function")
    throw badField(name, "uriBuilderFactory", "Pass a UriBuilderFactory.");
  return argument;
}

function expectKind(name: string, field: string, value: unknown, kind: "Object" | "URL"): void {
  if (kindOf(value) === kind) return;
  const expected = kind === "URL" ? "a template or a URL" : "a record of values by name";
  throw badField(name, field, `Pass ${expected}, not ${kindOf(value)}.`);
}

function fieldStep(name: string, field: keyof Fields<unknown>, given: StandardSchema): Step {
  const schema = guessingAbsence(given);
  return (argument) => {
    const value = argument[field];
    if (field === "body" && isDeferred(value)) return argument;
    // The schema describes the variables of the declared template, and of no other.
    if (field === "path" && argument.url !== undefined) return argument;
    const verdict =
      value === undefined && field !== "body" ? judgeNoFields(schema) : judge(schema, value);
    return andThen(verdict, (ready) => withField(argument, field, outputOf(name, field, ready)));
  };
}

/** A schema adds to the call's headers, and strips none: they may be meant for another layer. */
function headersStep(name: string, schemas: readonly StandardSchema[]): Step {
  return (argument) => {
    const given = (argument.headers ?? {}) as HttpHeadersInit;
    const record = converting(name, "headers", () =>
      Symbol.iterator in given ? HttpHeaders.from(given).toRecord() : given,
    );
    const merged = new Map<string, unknown>();
    const add = (headers: unknown): void => {
      for (const [header, value] of Object.entries(headers ?? {}))
        merged.set(header.toLowerCase(), value);
    };
    add(record);
    const apply = (schema: StandardSchema): Eventually<void> =>
      andThen(
        argument.headers ? judge(schema, inAnyCase(record)) : judgeNoFields(schema),
        (verdict) => add(outputOf(name, "headers", verdict)),
      );
    const done = schemas.reduce<Eventually<void>>(
      (earlier, schema) => andThen(earlier, () => apply(schema)),
      undefined,
    );
    return andThen(done, () => withField(argument, "headers", Object.fromEntries(merged)));
  };
}

/** On Node.js 20, a new key on a spread copy costs a hidden class for each call. */
function withField(argument: Argument, field: keyof Fields<unknown>, value: unknown): Argument {
  const copy: { -readonly [Name in keyof Argument]: Argument[Name] } = Object.assign({}, argument);
  copy[field] = value;
  return copy;
}

function outputOf(name: string, field: string, verdict: Verdict): unknown {
  if (!verdict.issues) return verdict.value;
  const { issues } = verdict;
  throw new ValidationError(`${name}(): invalid ${summaryOf(field, issues)}.`, { issues });
}

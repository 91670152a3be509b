import { isThenable } from "../async/thenable.js";
import { contentKindOf } from "../body/content-kind.js";
import { Form } from "../body/converters/form.js";
import { Multipart } from "../body/write/multipart.js";
import { unwritable } from "../body/write/unwritable.js";
import { describeIssues, isSchema, validate } from "../body-types/standard-schema.js";
import { ValidationError } from "../errors/conversion-error.js";
import { about, errorAbout } from "../errors/messages.js";
import type { EngineRequest } from "./engine-request.js";
import type { RequestSpec } from "./request-spec.js";

/** The value to write: the body, or its schema's output, which may come as a promise. */
export function validatedBody(
  value: unknown,
  { bodySchema }: RequestSpec,
  request: EngineRequest,
): unknown {
  if (!isSchema(bodySchema))
    throw new TypeError(about(request, "the second argument of body() must be a Standard Schema."));
  // A schema for a record takes any object for one, and would give `{}` if all fields are optional.
  const lost = (): Error => unwritable(request, undefined, notForSchema(value));
  const isWrapper = /^(?:stream|observable|promise)$/.test(contentKindOf(value));
  const checked = (output: unknown): unknown => {
    if (output === value || Object(output).constructor !== Object) return output;
    const isEmptied = Object.keys(output as object).length === 0 && holdsEntries(value);
    if (isWrapper || isEmptied) throw lost();
    return output;
  };
  const output = validate(bodySchema, value, (issues) => {
    if (isWrapper) throw lost();
    const text = `the request's body does not match its schema: ${describeIssues(issues)}.`;
    const details = { contentType: request.headers.contentType, issues };
    throw errorAbout(request, text, (message) => new ValidationError(message, details));
  });
  return isThenable(output) ? output.then(checked) : checked(output);
}

function holdsEntries(value: unknown): boolean {
  if (value instanceof Form || value instanceof Multipart) return true;
  return !Array.isArray(value) && Object(value)[Symbol.iterator]?.().next().done === false;
}

function notForSchema(value: unknown): string {
  const kind = contentKindOf(value);
  if (kind === "promise") return "its schema was given a Promise. Await it first";
  return kind === "stream" || kind === "observable"
    ? "a schema is for one value, not for a stream. Validate each element as it is made"
    : "its schema cannot see into it. Give the schema a plain record";
}

import {
  type BodyOf,
  type BodyType,
  ConversionError,
  type Interceptor,
  LimitError,
  type ResponseError,
  type StatusMatcher,
} from "@freshet/client-core";
import { type Check, check, FUNCTION } from "./checks.js";
import { named } from "./named.js";
import { STATUSES, type Statuses, statusTest } from "./statuses.js";

/**
 * Makes your error from a reply's body. `error` is Freshet's own, with the status and headers, and
 * makes a good `cause`. Returning `undefined` lets the reply pass.
 */
export type ErrorMapper<Body = unknown> = (
  body: Body,
  error: ResponseError,
) => Error | undefined | Promise<Error | undefined>;

const BODY_TYPE: Check = [
  (value) => typeof value === "function" || "~standard" in Object(value),
  "a Standard Schema, json(), or a class such as String",
];

/**
 * Fails calls that get these statuses with your own error. The body is read by its Content-Type,
 * and is given as text if that fails.
 *
 * @example
 * mapErrors(404, (_body, cause) => new PetNotFound("No such pet.", { cause }));
 */
export function mapErrors(
  statuses: StatusMatcher | readonly number[],
  toError: ErrorMapper,
): Interceptor;
/**
 * Fails calls that get these statuses with your own error. A reply whose body is not of this type,
 * such as a proxy's error page, passes and gives the usual `ResponseError`.
 *
 * @example
 * mapErrors([400, 422], Fault, (fault, cause) => new InvalidPet(fault.field, { cause }));
 */
export function mapErrors<Type extends BodyType>(
  statuses: StatusMatcher | readonly number[],
  type: Type,
  toError: ErrorMapper<BodyOf<Type>>,
): Interceptor;
export function mapErrors(
  statuses: Statuses,
  ...rest: [ErrorMapper<never>] | [BodyType, ErrorMapper<never>]
): Interceptor {
  const [type, toError] = rest.length === 2 ? rest : [undefined, rest[0]];
  check("mapErrors", "statuses", statuses, STATUSES);
  if (type !== undefined) check("mapErrors", "type", type, BODY_TYPE);
  check("mapErrors", "last argument", toError, FUNCTION);
  const isChosen = statusTest(statuses);

  return named("mapErrors", async (request, next) => {
    const response = await next(request);
    if (!isChosen(response.status)) return response;
    const error = await response.createError();
    let body: unknown;
    try {
      body = await error.bodyAs(type);
    } catch (failure) {
      if (!(failure instanceof ConversionError || failure instanceof LimitError)) throw failure;
      if (type) return response;
      body = error.bodyText;
    }
    const mapped = await toError(body as never, error);
    if (mapped) throw mapped;
    return response;
  });
}

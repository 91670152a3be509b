import { kindOf } from "@freshet/http-core/support";
import { isSubscribable } from "../async/observable.js";
import { isErrorStatus } from "../body/read/status-error.js";
import type { StatusRule } from "../options/client-options.js";
import type { EngineRequest } from "./engine-request.js";
import type { EngineResponse } from "./engine-response.js";

/** Runs the first handler that matches: the call's, then the client's, then the error rule. */
export function handleStatus(
  request: EngineRequest,
  response: EngineResponse,
  ownRules: readonly StatusRule[] | undefined,
): Promise<void> | undefined {
  const { statusHandlers, options } = request.call.settings;
  const rule =
    (ownRules && ruleFor(response.status, ownRules)) ?? ruleFor(response.status, statusHandlers);
  if (rule) return throwIfError(rule.handler(request, response), request);
  if (options.errorHandler || isErrorStatus(response.status))
    return applyErrorRule(request, response);
  return undefined;
}

function ruleFor(actual: number, rules: readonly StatusRule[]): StatusRule | undefined {
  for (const rule of rules) {
    if (typeof rule.status === "number" ? rule.status === actual : rule.status(actual)) return rule;
  }
  return undefined;
}

async function applyErrorRule(request: EngineRequest, response: EngineResponse): Promise<void> {
  const { errorHandler } = request.call.settings.options;
  if (errorHandler && !(await errorHandler.hasError(response))) return;
  if (!errorHandler?.handleError) throw await response.createError();
  await throwIfError(errorHandler.handleError(request, response), request);
}

/** A handler ported from Spring returns its error, or a `Mono` of it, and that must fail the call. */
async function throwIfError(returned: unknown, { call }: EngineRequest): Promise<void> {
  const settled = await returned;
  const isObservable = isSubscribable(settled) && "pipe" in settled;
  const result = isObservable ? await call.lastValueOf(settled) : settled;
  if (result instanceof Error || kindOf(result) === "Error") throw result;
}

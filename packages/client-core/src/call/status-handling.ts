import type { StatusRule } from "../options/client-options.js";
import type { EngineRequest } from "./engine-request.js";
import type { EngineResponse } from "./engine-response.js";

/** Runs the first handler that matches: the call's, then the client's, then the error rule. */
export function handleStatus(
  request: EngineRequest,
  response: EngineResponse,
  ownRules: readonly StatusRule[] | undefined,
): unknown {
  const { statusHandlers, options } = request.call.settings;
  const rule =
    (ownRules && ruleFor(response.status, ownRules)) ?? ruleFor(response.status, statusHandlers);
  if (rule) return rule.handler(request, response);
  if (options.errorHandler || (response.status >= 400 && response.status < 600))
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
  await errorHandler.handleError(request, response);
}

import { HttpEntity } from "@freshet/http-core";
import { isThenable } from "../async/thenable.js";
import { withCallerStack } from "../errors/caller-stack.js";
import type { Settings } from "../options/settings.js";
import { awaitedBody } from "./awaited-body.js";
import { Call } from "./call.js";
import { changedBy, createRequest, validatedBody } from "./create-request.js";
import type { EngineRequest } from "./engine-request.js";
import { BODY, type EngineResponse } from "./engine-response.js";
import { sendHop } from "./hop.js";
import { intercept } from "./interceptor-chain.js";
import type { OpenCalls } from "./open-calls.js";
import { harmless, redirected, willFollow } from "./redirects.js";
import type { RequestSpec } from "./request-spec.js";
import { handleStatus } from "./status-handling.js";

/** A call's last step: what it asks for, and what it makes of the reply. */
export interface Ending {
  readonly accept: string;
  /** Whether it reads the body into memory. */
  readonly buffers: boolean;
  readonly skipsStatusHandlers?: boolean;
  /** Whether the same last step has had a reply already, as for a later page or a reconnection. */
  readonly isSequel?: boolean;
  /** The call's result, or a promise of it. */
  read(response: EngineResponse, request: EngineRequest): unknown;
}

/**
 * The way that every call travels:
 *
 *     spec -> URI, defaults, initializers -> converter writes the body
 *          -> interceptors (once a call) -> redirects -> network interceptors (once a hop)
 *          -> decompression, timeouts -> transport
 *     back: status handlers -> converter reads the body -> schema
 *
 * A step that has nothing to do is not awaited, as each `await` costs a turn of the microtask queue.
 */
export async function runCall<Result>(
  settings: Settings,
  openCalls: OpenCalls,
  spec: RequestSpec,
  ending: Ending,
): Promise<Result> {
  const call = new Call(settings, openCalls, spec, ending);
  try {
    call.holdBody();
    const named = createRequest(call, spec, ending.accept);
    call.open();
    const initialized = changedBy(settings.initializers, named, "an initializer");
    let request = isThenable(initialized) ? await initialized : initialized;

    if (spec.body !== undefined || spec.bodySchema) {
      let body = spec.body instanceof HttpEntity ? spec.body.body : spec.body;
      if (call.hasLateBody) body = (await awaitedBody(body, call)).value;
      if (spec.bodySchema) body = await validatedBody(body, spec, request);
      if (body !== undefined && body !== null) request = request.withBody(body);
    }
    if (spec.requestCallbacks)
      request = await changedBy(spec.requestCallbacks, request, "the request callback");

    const response = await intercept(settings.interceptors, request, runAttempt);

    const handling = ending.skipsStatusHandlers
      ? undefined
      : handleStatus(request, response, spec.statusHandlers);
    if (handling) await call.unlessAborted(handling);
    let result = ending.read(response, request);
    if (isThenable(result)) result = await call.unlessAborted(result);
    call.finish(response[BODY], response);
    return result as Result;
  } catch (error) {
    call.finish();
    call.noteWasSent(error);
    throw withCallerStack(error);
  }
}

/** What the innermost interceptor's `next` runs: every hop, under one `timeout`. */
async function runAttempt(first: EngineRequest): Promise<EngineResponse> {
  const { call } = first;
  const { settings } = call;
  const attempt = call.startAttempt(first);
  const send = (sent: EngineRequest): Promise<EngineResponse> => sendHop(sent, attempt);
  attempt.countWaiter(1);
  try {
    for (let request = call.spec.page?.isForeign ? harmless(first) : first, hop = 1; ; hop++) {
      const response = await intercept(settings.networkInterceptors, request, send, attempt);
      if (!willFollow(response, settings)) return response;
      response.release();
      request = redirected(request, response, hop);
    }
  } catch (error) {
    call.noteWasSent(error);
    throw error;
  } finally {
    attempt.countWaiter(-1);
  }
}

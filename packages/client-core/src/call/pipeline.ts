import { HttpEntity } from "@freshet/http-core";
import { isThenable } from "../async/thenable.js";
import { contentsOf, isSource } from "../body/write/source-body.js";
import { withCallerStack } from "../errors/for-caller.js";
import type { Settings } from "../options/settings.js";
import { awaitedBody, isMono } from "./awaited-body.js";
import type { CallKind } from "./call.js";
import { Call } from "./call.js";
import { changedBy, createRequest } from "./create-request.js";
import type { EngineRequest } from "./engine-request.js";
import { BODY, type EngineResponse } from "./engine-response.js";
import { sendHop } from "./hop.js";
import { intercept } from "./interceptor-chain.js";
import type { OpenCalls } from "./open-calls.js";
import { redirected, willFollow } from "./redirects.js";
import type { RequestSpec } from "./request-spec.js";
import { handleStatus } from "./status-handling.js";
import { harmlessOf } from "./trust.js";
import { validatedBody } from "./validated-body.js";

/** A call's last step: what it asks for, and what it makes of the reply. */
export interface Ending extends CallKind {
  readonly accept: string;
  readonly skipsStatusHandlers?: boolean;
  /** The call's result, or a promise of it. */
  read(response: EngineResponse, request: EngineRequest): unknown;
}

const NO_CONTENTS: readonly unknown[] = [];

/**
 * The way that every call travels:
 *
 *     spec -> URI, defaults, initializers -> converter writes the body
 *          -> interceptors (once a call) -> timeout, redirects -> network interceptors (once a hop)
 *          -> decompression, idleTimeout -> transport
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
    // The call may fail before its body is written, and has to close the streams in it all the same.
    const contents = spec.body === undefined ? NO_CONTENTS : contentsOf(spec.body);
    for (const content of contents) if (isSource(content)) call.ownSource(content);
    if (spec.failure) throw spec.failure.error;
    const named = createRequest(call, spec, ending.accept);
    call.open();
    const initialized = changedBy(settings.initializers, named, "an initializer");
    let request = isThenable(initialized) ? await initialized : initialized;

    if (spec.body !== undefined || spec.bodySchema) {
      let body = spec.body instanceof HttpEntity ? spec.body.body : spec.body;
      if (contents.some(isMono)) body = (await awaitedBody(body, call)).value;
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
    // What interceptors added is dropped too, as it would be after a redirect.
    let request = call.spec.page?.isForeign
      ? first.with({ headers: harmlessOf(first.headers) })
      : first;
    for (let hop = 1; ; hop++) {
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

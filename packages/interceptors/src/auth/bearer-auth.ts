import type { ClientRequest, Interceptor } from "@freshet/client-core";
import { callOf } from "@freshet/client-core/engine";
import { named } from "../named.js";
import { checkedToken } from "./checked-token.js";
import { needsCredentials } from "./needs-credentials.js";
import { type RefreshableToken, TokenKeeper } from "./token-keeper.js";

/**
 * Sends a bearer token to trusted origins: a fixed one, or what a function gives for each request.
 * With `{ token, refresh }`, a 401 is replayed once with a new token, and calls that fail together
 * share one refresh. A request that has its own Authorization keeps it.
 *
 * @example
 * bearerAuth({ token: saved, refresh: async () => (await signIn()).accessToken });
 */
export function bearerAuth(
  token: string | ((request: ClientRequest) => string | PromiseLike<string>) | RefreshableToken,
): Interceptor {
  const authorize =
    typeof token === "function"
      ? asking(token)
      : typeof token === "object" && token !== null
        ? refreshing(new TokenKeeper(token))
        : fixed(checkedToken(token, "token"));
  return named("bearerAuth", (request, next) =>
    needsCredentials(request) ? authorize(request, next) : next(request),
  );
}

function fixed(token: string): Interceptor {
  return (request, next) => next(withToken(request, token));
}

function asking(tokenFor: (request: ClientRequest) => unknown): Interceptor {
  return async (request, next) =>
    next(withToken(request, checkedToken(await tokenFor(request), "result of the function")));
}

function refreshing(keeper: TokenKeeper): Interceptor {
  return async (request, next) => {
    const call = callOf(request);
    // Only a body that has no second chance waits for a refresh that is under way. Any other
    // request may be the very call that refresh() makes.
    if (request.body?.replayable === false) await keeper.settled(call);
    const grant = await keeper.grant(call);
    const response = await next(withToken(request, grant.token));
    // After a redirect, the 401 may come from an origin that never saw the token.
    if (response.status !== 401 || !request.withUrl(response.url).trusted) return response;
    if (!call.canResend) {
      await keeper.grant(call, grant);
      return response;
    }
    response.release();
    const { token } = await keeper.grant(call, grant);
    return next(withToken(request, token));
  };
}

function withToken(request: ClientRequest, token: string): ClientRequest {
  return request.withHeader("Authorization", `Bearer ${token}`);
}

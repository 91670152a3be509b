import type { Interceptor } from "@freshet/client-core";
import { named } from "../named.js";
import { bearerAuth } from "./bearer-auth.js";
import { type ClientCredentialsOptions, checkCredentialOptions } from "./credential-options.js";
import { TokenEndpoint } from "./token-endpoint.js";

/** A token is renewed this long before it expires, or halfway if its life is short. */
const RENEWAL_MARGIN = 30_000;
/** The least time between two early renewals, so that a server that fails is not flooded. */
const RENEWAL_PAUSE = 1000;

/**
 * Sends an OAuth 2 access token to trusted origins, which it gets with the client credentials grant
 * (RFC 6749 §4.4). It renews the token in the background before it expires, and once on a 401.
 * Concurrent calls share one token request. A refusal rejects the call with a `TokenError`.
 *
 * @example
 * clientCredentials({ tokenUrl: "https://id.example/token", clientId, clientSecret, scope: "pets" });
 */
export function clientCredentials(options: ClientCredentialsOptions): Interceptor {
  checkCredentialOptions(options);
  const endpoint = new TokenEndpoint(options);
  let current:
    | { readonly token: string; readonly renewAt: number; readonly expiresAt: number }
    | undefined;
  let asking: Promise<string> | undefined;

  async function ask(): Promise<string> {
    const askedAt = Date.now();
    const { token, lifetime } = await endpoint.request();
    const renewAt = askedAt + Math.max(lifetime - RENEWAL_MARGIN, lifetime / 2);
    current = { token, renewAt, expiresAt: askedAt + lifetime };
    return token;
  }

  function refresh(): Promise<string> {
    asking ??= ask().finally(() => {
      asking = undefined;
    });
    return asking;
  }

  function validToken(): string | undefined {
    if (!current || Date.now() >= current.expiresAt) return undefined;
    if (Date.now() >= current.renewAt) {
      // An early renewal that fails is no reason to fail a call. A later call starts another.
      current = { ...current, renewAt: Date.now() + RENEWAL_PAUSE };
      refresh().catch(() => {});
    }
    return current.token;
  }

  return named(
    "clientCredentials",
    bearerAuth({
      token: validToken,
      refresh,
      // The token request has the limits of its own client.
      refreshTimeout: Infinity,
    }),
  );
}

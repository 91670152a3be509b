import { RestClientError } from "@freshet/client-core";
import { type CallView, sleep } from "@freshet/client-core/engine";
import { check, checkOptions, FUNCTION } from "../checks.js";
import { checkedToken, TOKEN } from "./checked-token.js";

/** One identity's token, and the way to get a new one. */
export interface RefreshableToken {
  /**
   * The token to start with, or a function that reads it from your store before each request.
   * Without one, the first request runs {@link refresh}. So does each that finds the store empty.
   */
  readonly token?:
    | string
    | (() => string | null | undefined | PromiseLike<string | null | undefined>)
    | undefined;
  /** Gets a new token. It never runs twice at once, unless it outlasts {@link refreshTimeout}. */
  readonly refresh: () => string | PromiseLike<string>;
  /** Milliseconds that calls wait for {@link refresh}. The default is 30,000. */
  readonly refreshTimeout?: number | undefined;
}

/** A token as it was handed to one request. */
export interface Grant {
  readonly token: string;
  /** What the option `token` gave at the time. */
  readonly given: string | undefined;
  /** How many refreshes came before it. The text cannot tell, as a refresh may repeat it. */
  readonly generation: number;
}

/** Hands out the token, and has all the requests that it failed share one refresh. */
export class TokenKeeper {
  readonly #options: RefreshableToken;
  #latest: Grant | undefined;
  #refreshing: { readonly given: string | undefined; readonly grant: Promise<Grant> } | undefined;

  constructor(options: RefreshableToken) {
    checkOptions("bearerAuth", options, {
      token: [(value) => typeof value === "function" || TOKEN[0](value), TOKEN[1]],
      refresh: FUNCTION,
      refreshTimeout: [(value) => typeof value === "number" && value > 0, "milliseconds, above 0"],
    });
    check("bearerAuth", "refresh", options.refresh, FUNCTION);
    this.#options = options;
  }

  /** Waits for the refresh that is under way, if one is. */
  async settled(call: CallView): Promise<void> {
    if (this.#refreshing) await waitIn(call, this.#refreshing.grant);
  }

  /** The token to send, or one in place of `refused`. A late refusal finds the refresh done. */
  async grant(call: CallView, refused?: Grant): Promise<Grant> {
    const { token } = this.#options;
    const hasStore = typeof token === "function";
    const before = this.#latest;
    const given = (await (hasStore ? token.call(this.#options) : token)) ?? undefined;
    const latest = this.#latest;
    const generation = latest?.generation ?? 0;
    // An empty store may be a logout, which no earlier token must outlive.
    const isEmpty = given === undefined && (hasStore || !latest);
    // A refresh has ended while the store was being read, so what it gave may be out of date.
    if (isEmpty && latest !== before) return this.grant(call, refused);
    const isStoreNewer = given !== refused?.given && given !== refused?.token;
    const isStillRefused = this.#refreshing
      ? !isStoreNewer || this.#refreshing.given === given
      : !isStoreNewer && refused?.generation === generation;
    if (isEmpty || (refused && isStillRefused)) {
      this.#refreshing ??= { given, grant: this.#refresh(given) };
      const refreshing = this.#refreshing;
      const grant = await waitIn(call, refreshing.grant);
      // One that began before the store changed may be another user's.
      return refreshing.given === given ? grant : this.grant(call);
    }
    // A refreshed token stands in for the given one until the store has something new.
    if (latest && latest.given === given) return latest;
    return { token: checkedToken(given, "result of token()"), given, generation };
  }

  #refresh(given: string | undefined): Promise<Grant> {
    return this.#fetchToken()
      .then((token) => {
        this.#latest = { token, given, generation: (this.#latest?.generation ?? 0) + 1 };
        return this.#latest;
      })
      .finally(() => {
        this.#refreshing = undefined;
      });
  }

  /** A refresh that never settles would otherwise hold every later call for good. */
  async #fetchToken(): Promise<string> {
    const { refreshTimeout = 30_000 } = this.#options;
    const token = this.#options.refresh();
    const settled = new AbortController();
    const expiry = sleep(refreshTimeout, settled.signal, { isBackground: true }).then(() => {
      throw new RestClientError(
        `bearerAuth() got no token from refresh() within refreshTimeout (${refreshTimeout} ms). If refresh() makes a call, give it a client without this interceptor.`,
      );
    });
    try {
      return checkedToken(await Promise.race([token, expiry]), "result of refresh()");
    } finally {
      settled.abort();
    }
  }
}

/** A refresh keeps the process alive only while a call waits for it. */
function waitIn(call: CallView, refresh: Promise<Grant>): Promise<Grant> {
  return call.waitFor?.(refresh) ?? refresh;
}

import type { HttpMethodLike } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import type { BodilessOptions, ExchangeOptions, Nothing, Only } from "./options.js";

/** One method of an interface, as `getExchange` and its like declare it. */
export interface Exchange<Method = HttpMethodLike, Options = ExchangeOptions> {
  /** The HTTP method. */
  readonly method: Method;
  /** What was declared. `httpInterface` checks it. */
  readonly options: Options;
}

/**
 * Declares a GET, which has no body.
 *
 * @example
 * getExchange({ url: "/pets/{id}", returns: Pet });
 */
export function getExchange<const Options extends BodilessOptions = Nothing>(
  options?: Only<Options, BodilessOptions>,
): Exchange<"GET", NoInfer<Options>> {
  return exchange("GET", options as Options);
}

/**
 * Declares a POST.
 *
 * @example
 * postExchange({ url: "/pets", body: NewPet, returns: entityOf(Pet) });
 */
export function postExchange<const Options extends ExchangeOptions = Nothing>(
  options?: Only<Options, ExchangeOptions>,
): Exchange<"POST", NoInfer<Options>> {
  return exchange("POST", options as Options);
}

/** Declares a PUT. */
export function putExchange<const Options extends ExchangeOptions = Nothing>(
  options?: Only<Options, ExchangeOptions>,
): Exchange<"PUT", NoInfer<Options>> {
  return exchange("PUT", options as Options);
}

/** Declares a PATCH. */
export function patchExchange<const Options extends ExchangeOptions = Nothing>(
  options?: Only<Options, ExchangeOptions>,
): Exchange<"PATCH", NoInfer<Options>> {
  return exchange("PATCH", options as Options);
}

/** Declares a DELETE. */
export function deleteExchange<const Options extends ExchangeOptions = Nothing>(
  options?: Only<Options, ExchangeOptions>,
): Exchange<"DELETE", NoInfer<Options>> {
  return exchange("DELETE", options as Options);
}

interface GeneralOptions extends ExchangeOptions {
  /** The HTTP method, such as `"HEAD"` or `"LOCK"`. */
  readonly method: HttpMethodLike;
}

/**
 * Declares a request with any method.
 *
 * @example
 * httpExchange({ method: "HEAD", url: "/photos/{id}", returns: headersOnly });
 */
export function httpExchange<const Options extends GeneralOptions>(
  options: Only<Options, GeneralOptions>,
): Exchange<Options["method"], Omit<Options, "method">> {
  const { method, ...rest } = copyOf<Options>(options);
  return exchange(method, rest);
}

function exchange<Method, Options>(method: Method, options: Options): Exchange<Method, Options> {
  return Object.freeze({ method, options: copyOf(options) });
}

function copyOf<Options>(options: Options): Options {
  if (options === undefined || kindOf(options) === "Object") return Object.freeze({ ...options });
  throw new TypeError(
    `An exchange takes a record of options, such as { url: "/pets" }, not ${kindOf(options)}.`,
  );
}

import type { Interceptor } from "@freshet/client-core";
import { followReply } from "../follow-reply.js";
import { named } from "../named.js";
import { ExchangeLog } from "./exchange-log.js";
import { type LoggingOptions, logSettings } from "./logging-options.js";

/**
 * Logs requests and replies, with the time taken and an id that pairs them. It hides credentials,
 * and copies only the start of a body as it passes, so streams are neither held up nor used up.
 *
 * @example
 * RestClient.builder().interceptor(logging({ logger: pino(), level: "body" })).build();
 */
export function logging(options: LoggingOptions = {}): Interceptor {
  const settings = logSettings(options);
  return named("logging", (request, next) => {
    const log = new ExchangeLog(request, settings);
    return followReply(log.begin(), next, log);
  });
}
